package fix

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fromprintf"
	"github.com/fmtx/fmtx/formatcore/internal/rules"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/printf"
)

// swapPartner returns an argument that cures a finding by changing places with
// the one at fault. Named arguments have no places to mix up.
func swapPartner(call *rules.Call, finding rules.Finding, all []rules.Finding) (other int, found bool) {
	at := finding.Arg
	if finding.Rule != rules.ArgType.Name || at == rules.NoArg || call.Args[at].Name != "" {
		return 0, false
	}
	// Each trial takes a pass over the call, so only the nearest arguments get one.
	const reach = 16
	for other := max(0, at-reach); other < min(len(call.Args), at+reach+1); other++ {
		if other == at || call.Args[other].Name != "" {
			continue
		}
		swap := &Fix{Order: make([]int, len(call.Args))}
		for i := range swap.Order {
			swap.Order[i] = i
		}
		swap.Order[at], swap.Order[other] = other, at
		// Whether the values are in range has no bearing on what the author meant.
		after := slices.DeleteFunc(swap.findingsAfter(call), func(f rules.Finding) bool { return f.Rule == rules.Narrowing.Name })
		remains := slices.ContainsFunc(after, func(f rules.Finding) bool { return f.Rule == finding.Rule && f.Start == finding.Start })
		if !remains && isCured(finding.Rule, all, after) {
			return other, true
		}
	}
	return 0, false
}

// mayHaveWrongArg reports whether a type may be wrong only because the call has
// an argument too few or too many, which shifts the others.
func mayHaveWrongArg(finding rules.Finding, all []rules.Finding) bool {
	return finding.Rule == rules.ArgType.Name && slices.ContainsFunc(all, func(f rules.Finding) bool {
		return f.Rule == rules.ArgMissing.Name || f.Rule == rules.UnusedArg.Name || f.Rule == rules.ForeignSyntax.Name
	})
}

// hasMisfit reports whether some field does not fit the type of its argument.
func hasMisfit(all []rules.Finding) bool {
	return slices.ContainsFunc(all, func(f rules.Finding) bool { return f.Rule == rules.ArgType.Name })
}

// mayHavePlainPercent reports whether some percent sign of a brace format may be
// meant as text. If the format has a brace field, its author knew the language, so any
// percent sign may be text.
func mayHavePlainPercent(format *syntax.Format) bool {
	if slices.ContainsFunc(format.Fields, func(f syntax.Field) bool { return f.Spec != nil }) {
		return true
	}
	return slices.ContainsFunc(fromprintf.Strays(format), func(d printf.Directive) bool {
		return d.Verb == 0 || d.Verb != '%' && (mayBeProse(format.Source, d) || mayBeURLEscape(format.Source, d.Start))
	})
}

// mayBeProse recognizes the percent signs of "5% off", "5%discount" and LIKE '%son'.
func mayBeProse(format string, d printf.Directive) bool {
	followsNumber := d.Start > 0 && syntax.IsDigit(format[d.Start-1])
	startsWord := d.End < len(format) && syntax.IsLetter(format[d.End])
	if strings.Contains(d.Flags, " ") {
		return followsNumber || startsWord
	}
	isBare := d.End-d.Start == len("%s")
	return isBare && startsWord && (followsNumber || strings.HasSuffix(format[:d.Start], "'"))
}

// mayBeURLEscape reports whether two hex digits follow the percent sign at
// format[at], within a word or within what looks like a URL.
func mayBeURLEscape(format string, at int) bool {
	if at == 0 || at+len("%20") > len(format) {
		return false
	}
	// Control characters are seldom escaped, while widths such as 02 are common.
	code, err := strconv.ParseUint(format[at+1:at+3], 16, 8)
	if err != nil || code < ' ' {
		return false
	}
	word := format[strings.LastIndexAny(format[:at], " \t\n")+1 : at]
	return syntax.IsLetter(format[at-1]) || strings.HasPrefix(word, "/") || strings.Contains(word, "://") || strings.ContainsAny(word, "?&")
}
