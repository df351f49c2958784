package foreign

import (
	"regexp"
	"strconv"
	"strings"
)

var (
	// The groups are the argument, the path, the conversion and the spec.
	pythonField = regexp.MustCompile(`(?s)^\{([^.\[!:{}]*)((?:\.[^.\[!:{}]+|\[[^\]]+\])*)(![rsa])?(?::((?:[^{}]|\{[^{}]*\})*))?\}`)
	// The groups are the alignment, the sign, z, #, the grouping, the precision and the type.
	pythonSpec  = regexp.MustCompile(`(?s)^(?:.?([<>=^]))?([-+ ]?)(z?)(#?)\d*([,_]?)(\.\d+)?([bcdeEfFgGnosxX%]?)$`)
	nestedField = regexp.MustCompile(`\{[^{}]*\}`)

	pythonTypes = verbTable{"s": String, "bcdoxX": Int, "eEfFgGn%": Int | Float}
)

// PythonBrace reads a format of Python's str.format.
func PythonBrace(source string) Format {
	var r braceReader
	for at := 0; at < len(source) && r.Fault == ""; {
		switch rest := source[at:]; {
		case strings.HasPrefix(rest, "{{") || strings.HasPrefix(rest, "}}"):
			at += 2
		case rest[0] == '}':
			return r.failed("%s closes no field; write }} for a literal brace", "}")
		case rest[0] == '{':
			at += r.field(rest, at)
		default:
			at++
		}
	}
	return r.Format
}

type braceReader struct {
	Format
	next       int
	isNumbered bool
}

// field reads the field that rest starts with, and returns its length.
func (r *braceReader) field(rest string, at int) int {
	groups := pythonField.FindStringSubmatch(rest)
	if groups == nil {
		if end := strings.IndexByte(rest, '}'); end >= 0 {
			r.Format = r.failed("field %s is malformed in Python", rest[:end+1])
		} else {
			r.Format = r.failed("field %s is not closed", rest)
		}
		return 0
	}
	whole, isConverted, spec := groups[0], groups[3] != "", groups[4]
	f := specField(spec)
	f.Start, f.End = at, at+len(whole)
	if isConverted {
		if f.Accepts&String == 0 {
			r.Format = r.failed("field %s converts to a string, which its spec does not fit", whole)
		}
		f.Accepts = Any
	}
	r.add(f, groups)
	for _, nested := range nestedField.FindAllString(spec, -1) {
		if inner := pythonField.FindStringSubmatch(nested); inner != nil {
			size := f.size(0)
			size.Accepts = Any
			r.add(size, inner)
		} else {
			r.Format = r.failed("field %s is malformed in Python", whole)
		}
	}
	return len(whole)
}

// add gives a field its argument.
func (r *braceReader) add(f Field, groups []string) {
	id := groups[1]
	f.Path = groups[2]
	if id == "" {
		f.Index = r.next
		r.next++
	} else if n, err := strconv.ParseUint(id, 10, 30); err == nil {
		f.Index, r.isNumbered = int(n), true
	} else {
		f.Name = id
	}
	if r.isNumbered && r.next > 0 {
		r.Format = r.failed("field %s mixes automatic and manual numbering", groups[0])
	}
	r.Fields = append(r.Fields, f)
}

// specField returns what a spec asks of its argument. One that no built-in type takes is for a type's own __format__.
func specField(spec string) Field {
	if spec == "" {
		return Field{Accepts: Any}
	}
	if nestedField.MatchString(spec) {
		// An argument may supply any part of the spec.
		return Field{Accepts: Any, Rounds: strings.Contains(spec, ".") && !strings.HasSuffix(spec, "s")}
	}
	groups := pythonSpec.FindStringSubmatch(spec)
	if groups == nil {
		if strings.Contains(strings.TrimSuffix(spec, "%"), "%") {
			return Field{Accepts: Date}
		}
		return Field{Accepts: Other}
	}
	align, sign, z, alternate, grouping, precision, letter := groups[1], groups[2], groups[3], groups[4], groups[5], groups[6], groups[7]
	f := pythonTypes.field(0, 0, letter, false)
	f.Rounds = precision != "" && letter != "s"
	if letter == "" {
		f.Accepts = Int | Float | String
	}
	if align == "=" || sign+z+alternate+grouping != "" {
		f.Accepts &^= String
	}
	if precision+z != "" && !strings.ContainsAny(letter, "eEfFgG%") {
		f.Accepts &^= Int
	}
	isUngrouped := strings.ContainsAny(letter, "cn") || grouping == "," && f.Base != 0
	if f.Accepts == 0 || grouping != "" && isUngrouped || letter == "c" && sign+alternate != "" {
		f.Accepts = Other
	}
	return f
}
