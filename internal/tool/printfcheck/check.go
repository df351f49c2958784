// Package printfcheck binds the formats of package fmt to the types of their arguments.
//
// Package fmt is the oracle: a finding under an error rule, or under unused-arg, means that fmt writes
// "%!" for arguments of those types, unless the part at fault is empty. Everything that go vet finds
// besides is a warning. The walk over a type in fit.go follows fmt's own walk over a value.
package printfcheck

import (
	"fmt"
	goversion "go/version"
	"math"
	"reflect"
	"strings"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/printf"
)

// Options say what is known of a call besides its arguments.
type Options struct {
	// GoVersion is that of the call's file, such as "go1.26", or empty.
	GoVersion string
	// LikeVet asks for those findings of go vet that a right program may draw too.
	LikeVet bool
	// IsUnbounded, if not nil, reports whether a type is a type parameter that may be any type.
	IsUnbounded func(*formatcore.Type) bool
	// WrapsOnce means that only the first %w is allowed.
	WrapsOnce bool
	// EndsLine means that the callee adds a newline.
	EndsLine bool
	// Localizes means that the callee is of golang.org/x/text/message. There %m
	// translates a string, and a message without verbs may leave all arguments unused.
	Localizes bool
}

func (o Options) isAtLeast(version string) bool { return goversion.Compare(o.GoVersion, version) >= 0 }

// A checker is the state of one check.
type checker struct {
	formatcore.Call
	Options
	format   string
	findings []formatcore.Finding
	wrapped  int
	// isDerailed means that a directive is at fault in a way that may explain a spare argument.
	isDerailed bool
}

// Printf returns the findings on a format in a call like one of fmt.Printf.
func Printf(format string, call formatcore.Call, options Options) []formatcore.Finding {
	c := checker{Call: call, Options: options, format: format}
	given := len(call.Args)
	if call.Open {
		given = math.MaxInt
	}
	directives, used := printf.ScanCall(format, given)
	for _, d := range directives {
		if d.Letter == 'm' && c.Localizes {
			d.Letter, d.Verb = 's', 's'
		}
		if !c.isDerailed {
			c.directive(d)
		}
		if d.Indexed {
			used = len(call.Args) // Package fmt then lets arguments go unused.
		}
	}
	if !c.isDerailed && used < len(call.Args) && (used > 0 || !c.Localizes) {
		c.spareArguments(used)
	}
	return c.findings
}

func (c *checker) add(rule string, start, end, arg int, message string) {
	if c.Skip == nil || !c.Skip(rule) {
		fault := formatcore.Error{Rule: rule, Start: start, End: end, Field: excerpt.Clip(c.format[start:end]), Message: message}
		c.findings = append(c.findings, formatcore.Finding{Error: fault, Arg: arg})
	}
}

func (c *checker) addAt(d printf.Directive, rule string, arg int, message string) {
	c.add(rule, d.Start, d.End, arg, "field "+excerpt.OneLine(excerpt.Clip(c.format[d.Start:d.End]))+" "+message)
}

func (c *checker) derail(d printf.Directive, rule, message string) {
	c.addAt(d, rule, -1, message)
	c.isDerailed = c.Skip == nil || !c.Skip(rule)
}

// subject returns the words for an argument, and for its type with an article.
func (c *checker) subject(arg int) (name, typeName string) {
	if c.Describe == nil {
		return fmt.Sprint("argument ", arg), "of another type"
	}
	name, typeName = c.Describe(arg)
	return excerpt.Clip(name), excerpt.Article(excerpt.Clip(typeName))
}

func (c *checker) is(arg int) string {
	name, typeName := c.subject(arg)
	return name + " is " + typeName
}

// typeOf returns nil for a type that is not known. Package fmt does not look inside the result of fmtx.Named.
func (c *checker) typeOf(arg int) *formatcore.Type {
	if arg >= len(c.Args) || c.Args[arg].Name != "" {
		return nil
	}
	return c.Args[arg].Type
}

func (c *checker) directive(d printf.Directive) {
	needed := max(d.Width.Star, d.Precision.Star)
	if d.TakesArg() {
		needed = max(needed, d.Arg+1)
	}
	isUnknownVerb := d.TakesArg() && d.Verb == 0
	switch {
	case d.Letter == printf.NoLetter && !d.HasBadIndex:
		c.derail(d, "syntax", "has no verb; write %% for a percent sign")
	case d.HasBadIndex && d.Letter != '%':
		c.derail(d, "syntax", "has an index that is malformed, or that stands before a width or a point")
	case isUnknownVerb && d.Arg >= len(c.Args) && (!c.Open || c.LikeVet):
		c.derail(d, "option", unknownVerb(d))
	case needed > len(c.Args) && !c.Open:
		c.derail(d, "arg-missing", fmt.Sprintf("needs %s, but the call has %d", excerpt.Count(needed, "argument"), len(c.Args)))
	default:
		c.count(d, d.Width, "width")
		c.count(d, d.Precision, "precision")
		if before := len(c.findings); d.TakesArg() {
			if c.verb(d); len(c.findings) > before {
				return
			}
		}
		c.flags(d)
	}
}

func unknownVerb(d printf.Directive) string {
	return fmt.Sprintf("has the unknown verb %q; write %%%% for a percent sign", string(d.Letter))
}

// count checks the argument of a *.
func (c *checker) count(d printf.Directive, count printf.Count, role string) {
	arg := count.Star - 1
	if arg < 0 || c.typeOf(arg) == nil {
		return
	}
	const limit = 1e6
	n, isConstant := c.Args[arg].Constant.(int64)
	if u, ok := c.Args[arg].Constant.(uint64); ok {
		n, isConstant = int64(min(u, math.MaxInt64)), true
	}
	switch name, _ := c.subject(arg); {
	case !eachTerm(c.typeOf(arg), func(t *formatcore.Type) bool { return t.Kind == reflect.Interface || isInteger(t.Kind) }):
		c.addAt(d, "arg-type", arg, "needs an integer as its "+role+", but "+c.is(arg))
	case isConstant && (n > limit || n < -limit || n < 0 && role == "precision"):
		c.addAt(d, "arg-value", arg, fmt.Sprintf("cannot take %s as its %s", name, role))
	case c.LikeVet && c.IsUnbounded != nil && c.IsUnbounded(c.typeOf(arg)):
		c.addAt(d, "surprising", arg, "needs an integer as its "+role+", but the type parameter may stand for any type ("+c.is(arg)+")")
	}
}

func (c *checker) verb(d printf.Directive) {
	t := c.typeOf(d.Arg)
	if d.Verb == 'w' {
		c.wrapped++
		arg := d.Arg
		if arg >= len(c.Args) {
			arg = -1 // It is in a slice whose elements are not known.
		}
		switch {
		case !c.Wraps:
			c.addAt(d, "option", arg, "wraps an error, which only a function like fmt.Errorf can do; write %v")
			return
		case c.WrapsOnce && c.wrapped > 1:
			c.addAt(d, "option", arg, "wraps a second error, but this function wraps only one; write %v")
			return
		}
	}
	if t == nil {
		return
	}
	w := walk{Options: c.Options, verb: d.Letter, isGoSyntax: (d.Verb == 'v' || d.Verb == 'w') && d.Has('#')}
	switch fits := w.fitsArgument(t); {
	case t.Kind == reflect.Func && t.Name == "" && d.Verb != 'p' && d.Verb != 'T' && fits:
		c.addAt(d, "surprising", d.Arg, "shows the address of a function ("+c.is(d.Arg)+"); call it, or write %p")
	case !fits && d.Verb == 0:
		c.addAt(d, "option", d.Arg, unknownVerb(d))
	case !fits && d.Verb == 'w' && t.Error:
		c.addAt(d, "arg-type", d.Arg, "needs an error with a GoString or Format method, but "+c.is(d.Arg)+"; write %w")
	case !fits:
		c.addAt(d, "arg-type", d.Arg, "needs "+needs(d.Verb)+", but "+c.is(d.Arg)+w.where())
	case w.reentered(c.Args[d.Arg], true) != "":
		c.addAt(d, "recursion", d.Arg, recursion(w.reentered(c.Args[d.Arg], true)))
	case w.oddity != "":
		c.addAt(d, "surprising", d.Arg, w.oddity+" ("+c.is(d.Arg)+")")
	case w.isUncertain && c.ListUnchecked:
		c.addAt(d, "unchecked", d.Arg, "depends on the dynamic type of its argument ("+c.is(d.Arg)+")")
	}
}

func recursion(method string) string {
	return "calls the enclosing " + method + " method again; convert the receiver to a type without that method"
}

func needs(verb byte) string {
	switch verb {
	case 'd', 'c', 'U', 'o', 'O':
		return "an integer"
	case 'b':
		return "a number"
	case 'x', 'X':
		return "a number, a string or bytes"
	case 's':
		return "a string, bytes, an error or a Stringer"
	case 'q':
		return "a string, bytes or a character"
	case 't':
		return "a bool"
	case 'p':
		return "a pointer"
	case 'w':
		return "an error"
	}
	return "a float"
}

// idleFlags has, for each verb, the flags that change nothing. A point stands for a precision.
var idleFlags = map[rune]string{'%': "+-# .", 'c': "+# .", 'd': "#", 's': "#", 't': "+# .", 'T': "+# ", 'U': "+ "}

// flags reports a flag that go vet does not know for the verb. A Format method may have a use for any.
func (c *checker) flags(d printf.Directive) {
	if t := c.typeOf(d.Arg); !c.LikeVet || d.TakesArg() && t != nil && (t.FmtFormatter || t.Kind == reflect.Interface && t.Terms == nil) {
		return
	}
	flags := d.Flags
	if d.Precision.Given {
		flags += "."
	}
	if i := strings.IndexAny(flags, idleFlags[d.Letter]); i >= 0 {
		c.addAt(d, "no-effect", -1, fmt.Sprintf("has the option %q, which has no effect on %%%c", flags[i:i+1], d.Letter))
	}
}

func (c *checker) spareArguments(used int) {
	if foreign := formatcore.CheckPrintf(c.format, len(c.Args)); len(foreign) > 0 && (c.Skip == nil || !c.Skip(foreign[0].Rule)) {
		c.findings = append(c.findings, foreign...)
		return
	}
	for arg := used; arg < len(c.Args); arg++ {
		name, typeName := c.subject(arg)
		c.add("unused-arg", 0, 0, arg, "has no field for "+name+" ("+typeName+")")
	}
}
