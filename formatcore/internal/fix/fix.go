// Package fix makes the changes that cure findings, and translates formats of
// package fmt. A change counts only if checking the changed call shows that it
// helps, so nothing here needs to know what fits what.
//
// A program that only formats must not link this package, so it has no
// variables that need initialization at run time.
package fix

import "github.com/fmtx/fmtx/formatcore/internal/rules"

// A Fix is a change to a call. A tool must make all of it or none.
type Fix struct {
	Message string
	Edits   []Edit // of the format, in ascending order
	// Order, if not nil, gives the indexes of the arguments in their new order.
	Order       []int
	Conversions []Conversion
}

// An Edit puts Text in place of the bytes from Start to End.
type Edit struct {
	Start, End int
	Text       string
}

// A Conversion converts an argument to "string", "[]byte" or "int64".
type Conversion struct {
	Arg int
	To  string
}

// For returns a fix or nil for each of findings, which must be all that
// [rules.Check] found in the call. The fixes do not overlap. Where a repair
// would be a guess, For adds it to the finding's message as advice instead.
func For(call *rules.Call, findings []rules.Finding) []*Fix {
	fixes := make([]*Fix, len(findings))
	// A rule that is turned off still tells whether a repair is right.
	all := findings
	if call.Skip != nil && len(findings) > 0 {
		all = new(Fix).findingsAfter(call)
	}
	if len(all) > rules.MaxRepairable {
		return fixes
	}
	// A fix of the whole format would overlap any other.
	for i, finding := range findings {
		fix, advice := wholeFormatFix(call, finding, all)
		if fix != nil && fix.cures(finding.Rule, call, all) {
			fixes[i] = fix
			return fixes
		}
		advise(&findings[i], advice)
	}
	fixedTo := 0
	for i, finding := range findings {
		if finding.Start < fixedTo {
			continue
		}
		fix, advice := fieldFix(call, finding, all)
		advise(&findings[i], advice)
		if fix != nil {
			fixes[i] = fix
			fixedTo = finding.End
		}
	}
	return fixes
}

func advise(finding *rules.Finding, advice string) {
	if advice != "" {
		finding.Message += "; " + advice
	}
}

func wholeFormatFix(call *rules.Call, finding rules.Finding, all []rules.Finding) (fix *Fix, advice string) {
	switch rule := finding.Rule; {
	case rule == rules.ArgOrder.Name && hasMisfit(all):
		return nil, "an argument does not fit its field, so perhaps only the ids are wrong and the arguments should stay in place"
	case rule == rules.ArgOrder.Name:
		return renumber(call), ""
	case rule != rules.ForeignSyntax.Name || call.Dialect.Traits().Percent || finding.Field == rules.DoubledPercent:
		return nil, ""
	case mayHavePlainPercent(call.Format):
		return nil, "write a field in braces for each % that is not meant as text"
	}
	return translateStrays(call), ""
}
