package fix

import (
	"reflect"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/rules"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

// cures reports whether the fix leaves the call fewer findings under rule than
// it had before, and no more under any other.
func (fix *Fix) cures(rule string, call *rules.Call, before []rules.Finding) bool {
	return isCured(rule, before, fix.findingsAfter(call))
}

func isCured(rule string, before, after []rules.Finding) bool {
	allowed := map[string]int{rule: -1}
	for _, finding := range before {
		allowed[finding.Rule]++
	}
	for _, finding := range after {
		allowed[finding.Rule]--
		if allowed[finding.Rule] < 0 {
			return false
		}
	}
	return true
}

// findingsAfter returns the errors and warnings that the call would have after the fix.
func (fix *Fix) findingsAfter(call *rules.Call) []rules.Finding {
	format := call.Dialect.Parse(fix.edited(call.Format.Source))
	fixed := *call
	fixed.Format = &format
	fixed.ListUnchecked = false
	fixed.Skip = nil
	fixed.Args = slices.Clone(call.Args)
	for to, from := range fix.Order {
		fixed.Args[to] = call.Args[from]
	}
	for _, conversion := range fix.Conversions {
		fixed.Args[conversion.Arg] = rules.Arg{Value: value.Value{Type: conversion.resultType()}}
	}
	return rules.Check(&fixed)
}

// edited returns the format with the edits made.
func (fix *Fix) edited(format string) string {
	var b strings.Builder
	at := 0
	for _, edit := range fix.Edits {
		b.WriteString(format[at:edit.Start])
		b.WriteString(edit.Text)
		at = edit.End
	}
	b.WriteString(format[at:])
	return b.String()
}

func (c Conversion) resultType() *value.Type {
	switch c.To {
	case "string":
		return value.NewType(reflect.String, "", 0)
	case "int64":
		return value.NewType(reflect.Int64, "", 0)
	}
	bytes := value.NewType(reflect.Slice, "", 0)
	bytes.Elem = value.NewType(reflect.Uint8, "", 0)
	return bytes
}
