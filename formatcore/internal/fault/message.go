package fault

import "github.com/fmtx/fmtx/internal/excerpt"

// A Subject is the argument that a fault is about, as a message names it. The
// zero Subject stands for a fault that is about no argument.
type Subject struct{ Name, TypeName string }

// A Report is a fault with its place in a format and its whole message.
type Report struct {
	Rule       string
	Start, End int    // the bytes of the format that are at fault
	Field      string // their text, cut short if it is very long
	Message    string
	Cause      error
}

// Report words f as a fault of the bytes of format from start to end.
func (f *Fault) Report(format string, start, end int, about Subject) *Report {
	r := &Report{Rule: f.Rule, Start: start, End: end, Field: excerpt.Clip(format[start:end]), Cause: f.Cause}
	if f.InLiteral {
		r.Message = "format " + f.Explain(about)
	} else {
		r.Message = "field " + excerpt.OneLine(r.Field) + " " + f.Explain(about)
	}
	return r
}

// Explain returns the words that follow the name of the field.
func (f *Fault) Explain(about Subject) string {
	message := f.Reason
	typeName := excerpt.Clip(about.TypeName)
	switch {
	case about.Name == "":
	case f.Found == "is "+about.Name: // The argument is a literal, so its name is its value.
		message += ", not " + about.Name + " (" + excerpt.Article(typeName) + ")"
	case f.Found != "":
		message += ", but " + about.Name + " (" + typeName + ") " + f.Found
	case f.Rule == ArgType:
		message += ", but " + about.Name + " is " + excerpt.Article(typeName)
	default:
		message += " (" + about.Name + " is " + excerpt.Article(typeName) + ")"
	}
	if f.Advice != "" {
		message += "; " + f.Advice
	}
	return message
}
