package site

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/flow"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/printf"
	"github.com/fmtx/fmtx/internal/tool/printfcheck"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// This file has the third ground. A callee without a language by its body or by a declaration gets one from its calls in
// the package: by the majority of its witnesses, or for one call from that call alone.

// A Habit is what the calls of one callee show of it.
type Habit struct {
	// Name is empty for a function value without one.
	Name string
	// Language is that of the majority, or unknown.
	Language  language.Language
	Witnesses []*Witness
	// WithVerbs counts the calls that write verbs.
	WithVerbs int

	// agreeing has the witnesses that speak for each language.
	agreeing map[language.Language][]*Witness
	// departures counts each way in which calls differ from printf, and comparable the calls that could differ in that way.
	departures, comparable map[string]int
}

// A Witness is a call with a constant message that has verbs or arguments.
type Witness struct {
	Call    *ast.CallExpr
	Message string
	// SpeaksFor is unknown if the call is right in no language.
	SpeaksFor language.Language

	hasVerbs bool
	// misfit is the first finding on it as printf, in a callee that wraps errors.
	misfit *formatcore.Finding
	wraps  bool
	// departure is equal for calls that have the same misfit.
	departure string
}

// IsBadPrintf reports whether its message has verbs that do not fit its arguments.
func (w *Witness) IsBadPrintf() bool { return w.hasVerbs && w.misfit != nil }

// The kinds of calls that are compared, to tell a mistake from the way of a callee. That of wrapping is a departure too.
const (
	anyCall  = "any call"
	wrapping = "an error among the arguments"
)

// An openCall is one without another ground. Its witness is nil if it is none.
type openCall struct {
	wrapper.OpenCall
	habit   *Habit
	witness *Witness
}

func (r *resolver) openCallAt(at inspector.Cursor) *openCall {
	if r.openCalls != nil {
		return r.openCalls[at]
	}
	r.openCalls = map[inspector.Cursor]*openCall{}
	habits := map[wrapper.Callee]*Habit{}
	for _, c := range r.OpenCalls() {
		if habits[c.Callee] == nil {
			habits[c.Callee] = &Habit{Name: c.Callee.Name(), departures: map[string]int{}, comparable: map[string]int{}}
		}
		open := &openCall{OpenCall: c, habit: habits[c.Callee]}
		r.openCalls[c.At] = open
		r.hear(open)
	}
	for _, h := range habits {
		h.agreeing = map[language.Language][]*Witness{}
		for _, w := range h.Witnesses {
			h.agreeing[w.SpeaksFor] = append(h.agreeing[w.SpeaksFor], w)
		}
		h.Language = h.majority()
	}
	return r.openCalls[at]
}

// hear adds a call to the habit of its callee.
func (r *resolver) hear(c *openCall) {
	call, h := c.At.Node().(*ast.CallExpr), c.habit
	if r.writesVerbs(c.At) {
		h.WithVerbs++
	}
	at := c.Use.FormatAt
	if c.Use.Format == nil {
		at = c.Use.ArgsAt
	}
	if at < 0 || at >= len(call.Args) || call.Ellipsis.IsValid() {
		return
	}
	message, isConstant := literal.Value(r.Info, call.Args[at])
	w := &Witness{Call: call, Message: message, hasVerbs: hasVerbs(message)}
	if !isConstant || len(call.Args) == at+1 && (!w.hasVerbs || c.Use.Format == nil) {
		return
	}
	c.witness = w
	if c.Use.Format != nil && !w.hasVerbs && r.hasWholePairs(call) {
		w.SpeaksFor = language.KeyValue
	}
	if !strings.Contains(message, "%") || w.SpeaksFor == language.KeyValue {
		if c.Use.Format == nil {
			h.comparable[anyCall]++
		} else {
			h.Witnesses = append(h.Witnesses, w)
		}
		return
	}
	s := r.siteOf(c.At, c.Use)
	if c.Use.Format == nil {
		r.hearWithoutFormat(s, h, w)
		return
	}
	h.Witnesses = append(h.Witnesses, w)
	w.compareWithPrintf(s.Formats[0].Text.String(), s.Arguments)
	// In "took %vms" the verb runs into a word, so that it counts only if it fits.
	w.hasVerbs = w.hasVerbs || w.misfit == nil && !isSQL(message) && (strings.Contains(message, "%v") || strings.Contains(message, "%s"))
	if !w.hasVerbs {
		return
	}
	h.comparable[anyCall]++
	if w.misfit != nil {
		h.departures[w.departure]++
	} else if c.MayBePrintf {
		w.SpeaksFor = language.Printf
	}
	if slices.ContainsFunc(s.Arguments.Args, func(arg formatcore.Arg) bool { return arg.Type != nil && arg.Type.Error }) {
		h.comparable[wrapping]++
	}
	if w.wraps {
		h.departures[wrapping]++
	}
}

// hasWholePairs reports whether a call returns nothing, and has a value after each key. A key is a constant that ends in a letter or a digit:
//
//	l.Info("connected", "peer", peer, slog.Int("tries", n))
func (r *resolver) hasWholePairs(call *ast.CallExpr) bool {
	sig := r.Info.TypeOf(call.Fun).Underlying().(*types.Signature)
	if !sig.Variadic() || sig.Results().Len() > 0 || len(call.Args) < sig.Params().Len() {
		return false
	}
	for items := call.Args[sig.Params().Len()-1:]; len(items) > 0; items = items[1:] {
		if t := r.Info.TypeOf(items[0]); known.IsAttr(t) || known.IsZapField(t) {
			continue
		}
		key, _ := literal.Value(r.Info, items[0])
		if last, _ := utf8.DecodeLastRuneInString(key); len(items) == 1 || !unicode.IsLetter(last) && !unicode.IsDigit(last) {
			return false
		}
		items = items[1:]
	}
	return true
}

// hearWithoutFormat takes a call of a callee that has only a list. Its departure is to start with verbs that the other items fit:
//
//	l.Info("for user %s", name)
func (r *resolver) hearWithoutFormat(s *Site, h *Habit, w *Witness) {
	h.comparable[anyCall]++
	rest := s.Arguments
	if first := slices.IndexFunc(s.Origins, func(o Origin) bool { return o.Operand != nil }); first == 0 {
		rest.Args, rest.Describe = rest.Args[1:], nil
		w.compareWithPrintf(w.Message, rest)
	}
	if w.hasVerbs = w.hasVerbs && w.misfit == nil && len(rest.Args) < len(s.Arguments.Args); w.hasVerbs {
		h.departures[w.departure]++
	}
}

func (w *Witness) compareWithPrintf(format string, call formatcore.Call) {
	directives, _ := printf.ScanAll(w.Message)
	w.wraps = slices.ContainsFunc(directives, func(d printf.Directive) bool { return d.Verb == 'w' })
	call.Wraps = true
	for _, f := range printfcheck.Printf(format, call, printfcheck.Options{}) {
		if rule.IsError(f.Rule) || f.Rule == "unused-arg" || f.Rule == rule.ForeignSyntax {
			w.misfit, w.departure = &f, f.Rule
			if f.Rule == "arg-type" {
				w.departure = fmt.Sprint(f.Field, call.Args[f.Arg].Type.Kind)
			}
			return
		}
	}
}

// majority needs three witnesses for one language, which are two thirds of all and have at least two messages.
func (h *Habit) majority() language.Language {
	for _, l := range []language.Language{language.Printf, language.KeyValue} {
		agreeing := h.Agreeing(l)
		hasOtherMessage := func(w *Witness) bool { return w.Message != agreeing[0].Message }
		if len(agreeing) >= 3 && 3*len(agreeing) >= 2*len(h.Witnesses) && slices.ContainsFunc(agreeing, hasOtherMessage) {
			return l
		}
	}
	return language.Unknown
}

// Agreeing returns the witnesses that speak for a language.
func (h *Habit) Agreeing(l language.Language) []*Witness { return h.agreeing[l] }

// isWay reports whether a departure is in most of the calls of some kind, and in at least two.
func (h *Habit) isWay(departure, kind string) bool {
	return h.departures[departure] >= 2 && 2*h.departures[departure] > h.comparable[kind]
}

// siteByUsage reports whether usage gives a call a language.
func (r *resolver) siteByUsage(at inspector.Cursor) (*Site, bool) {
	c := r.openCallAt(at)
	if c != nil && c.habit.Language == language.KeyValue && c.Use.Format != nil {
		s := r.siteOf(at, r.UseAsPairs(c.OpenCall))
		s.Habit = c.habit
		return s, true
	}
	if c == nil || !c.MayBePrintf || c.witness != nil && c.witness.SpeaksFor == language.KeyValue {
		return nil, false
	}
	h, use := c.habit, c.Use
	if h.isWay(wrapping, wrapping) {
		use.Traits |= wrapper.Wraps
	}
	s := r.siteOf(at, use)
	s.Habit, s.IsJudgedAlone = h, h.Language != language.Printf || use.Format == nil
	switch w := c.witness; {
	case !s.IsJudgedAlone:
		return s, s.IsSpelledOut || s.KnowsFormats() // A call that passes on a format and a list has nothing to check.
	case !c.HasNoBody:
		return nil, false
	case w == nil:
		return s, use.Format != nil && s.PassesOwnSlice() && (len(h.Witnesses) == 0 || len(h.Agreeing(language.Printf)) > 0 || r.IsCalledWithVerbs(r.Variable(s.Operands[0]), at))
	case !w.hasVerbs || h.isWay(w.departure, anyCall) || mayScan(s.Operands):
		return nil, false
	default:
		return s, w.misfit == nil || slices.Contains(rulesForOneCall, w.misfit.Rule)
	}
}

// mayScan reports whether all the arguments are addresses, as in Scanf("%s", &name).
func mayScan(operands []ast.Expr) bool {
	return len(operands) > 0 && !slices.ContainsFunc(operands, func(operand ast.Expr) bool {
		address, ok := operand.(*ast.UnaryExpr)
		return !ok || address.Op != token.AND
	})
}

// rulesForOneCall are those that may report a call of which only its own message shows the language.
var rulesForOneCall = []string{"arg-missing", "arg-type", "unused-arg"}

// Admits reports whether the ground of a call bears a finding.
func (s *Site) Admits(f formatcore.Finding) bool {
	isStrayVerb := f.Rule == rule.ForeignSyntax && s.OnlyLanguage() == language.Print
	return !s.IsJudgedAlone || isStrayVerb || slices.Contains(rulesForOneCall, f.Rule) || f.Rule == "option" && strings.HasSuffix(f.Field, "w")
}

var placeholderOfSQL = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\$1\b|[=<>(,] ?\?|\bLIKE ['?]`) })

func isSQL(message string) bool { return placeholderOfSQL().MatchString(message) }

// hasVerbs is false for "50%", "a % b", "my%20doc" and SQL.
func hasVerbs(message string) bool {
	_, ok := printfcheck.StrayVerb(message)
	return ok && !isSQL(message)
}

var commonVerb = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`%[+#]?[vsdqwT]`) })

// writesVerbs reports whether a call may have a format. It accepts more than [hasVerbs] does, since it only leads to a note.
func (r *resolver) writesVerbs(call inspector.Cursor) bool {
	return slices.ContainsFunc(r.messagesOf(call), func(message string) bool {
		return hasVerbs(message) || commonVerb().MatchString(message) && !isSQL(message)
	})
}

// messagesOf returns the constant parts of what a call may have for its last string, or else up to the first item of its list.
func (r *resolver) messagesOf(at inspector.Cursor) (messages []string) {
	call := at.Node().(*ast.CallExpr)
	sig := r.Info.TypeOf(call.Fun).Underlying().(*types.Signature)
	first, last := 0, sig.Params().Len()-1
	if i := describe.LastString(sig); i >= 0 {
		first, last = i, i
	}
	for i := first; i <= last && i < len(call.Args); i++ {
		if operand := flow.Operand(at, i); describe.IsString(r.TypeOf(operand)) {
			for _, o := range r.Of(operand) {
				messages = append(messages, o.String())
			}
		}
	}
	return messages
}
