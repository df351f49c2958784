package tcl

import (
	"math"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/number"
	"github.com/fmtx/fmtx/formatcore/internal/plan"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/formatcore/internal/value"
	"github.com/fmtx/fmtx/internal/text"
)

// BindConcrete implements [plan.Spec].
func (s *spec) BindConcrete(t *value.Type) *plan.Plan {
	var p *plan.Plan
	precisionSets := plan.Precision
	switch {
	case s.conversion == 's':
		p = bindAsString(t)
		precisionSets = plan.Cut
	case s.showsFloat() && !isFloat(t) && !t.MayHoldTclInteger():
		return plan.Refuse(s.misfit("a number", t))
	case s.showsFloat():
		p = plan.New(plan.Float)
		p.Float = number.FloatStyle{Letter: s.conversion, Plus: s.plus, Alternate: s.alternate}
		p.Accepts.AsInTcl = true
	case !t.MayHoldTclInteger():
		return plan.Refuse(s.misfit("an integer", t))
	case s.conversion == 'c':
		p = plan.New(plan.Character)
		p.Accepts = plan.Values{Domain: plan.Within32Bits, AsInTcl: true}
		precisionSets = plan.NoSize
	default:
		p = s.bindAsInteger()
	}
	s.addPadding(p)
	s.width.AddTo(p, plan.Count{Sets: plan.Width, Role: "width", Low: -plan.MaxCount, High: plan.MaxCount, AsInTcl: true})
	s.precision.AddTo(p, plan.Count{Sets: precisionSets, Role: "precision", Low: -math.MaxUint32, High: plan.MaxCount, AsInTcl: true})
	p.Idle = s.idleOption()
	return p
}

func (s *spec) showsInteger() bool { return syntax.In(s.conversion, integerConversions) }
func (s *spec) showsFloat() bool   { return syntax.In(s.conversion, floatConversions) }

func (s *spec) isSigned() bool {
	return s.conversion == 'd' || s.conversion == 'i' || s.size == "ll" && s.conversion != 'u'
}

func isFloat(t *value.Type) bool { return t.Class == value.Float || t.Class == value.Sci }

// bindAsString shows any type, because in Tcl every value is a string.
func bindAsString(t *value.Type) *plan.Plan {
	switch {
	case t.Methods != 0:
		return plan.OwnText(t)
	case t.Class == value.String:
		return plan.New(plan.String)
	case t.Class == value.Int || t.Class == value.Uint:
		p := plan.New(plan.Integer)
		p.Int = number.IntStyle{Base: 10}
		return p
	case isFloat(t):
		return plan.New(plan.TclFloat)
	case t.Class == value.Char:
		return plan.New(plan.Character)
	case t.IsBytes():
		return plan.New(plan.Chars)
	}
	p := plan.New(plan.GoText)
	p.Verb.Letter = 'v'
	return p
}

func (s *spec) bindAsInteger() *plan.Plan {
	p := plan.New(plan.Integer)
	p.Int = number.StyleOf(s.conversion, s.alternate)
	if s.isSigned() {
		p.Int.Plus = s.plus
	}
	p.Accepts.AsInTcl = true
	p.Word = plan.Word{Signed: s.isSigned(), BareZero: true}
	switch {
	case s.size == "h":
		p.Word.Bits = 16
	case s.size != "ll":
		p.Word.Bits = 64
	case s.conversion == 'u':
		p.Accepts.Domain = plan.NonNegative
	}
	return p
}

func (s *spec) addPadding(p *plan.Plan) {
	p.Pad = text.Pad{Align: text.Right, Ruler: text.CodePoints}
	if s.left {
		p.Pad.Align = text.Left
	}
	switch {
	case !s.zero:
	case s.showsInteger():
		p.Zeros = !s.precision.Given
	case s.showsFloat():
		p.Zeros = !s.left
	default:
		p.Pad.Fill = "0"
	}
}

// misfit returns the fault of a conversion that does not fit t. Its repair is a
// conversion that fits. There is none if the field asks for more than a plain number,
// as %x does.
func (s *spec) misfit(needs string, t *value.Type) *fault.Fault {
	problem := fault.Needs(needs)
	head := s.source[:s.widthEnd]
	switch {
	case syntax.In(s.conversion, "oxXbc"):
		return problem
	case isFloat(t) && s.precision.Given:
		return problem.Advise("", s.source[:s.precisionEnd]+"f")
	case isFloat(t):
		return problem.Advise("", head+"g")
	case s.precision.Given || t.Class == value.Time: // Text would drop the precision or the unit.
		return problem.WithGuesses(head + "s")
	}
	return problem.Advise("", head+"s")
}

func (s *spec) idleOption() *plan.IdleOption {
	ignored := func(option string) *plan.IdleOption { return plan.Idle(option, "%"+string(s.conversion)+" ignores it") }
	switch {
	case s.left && !s.width.Given:
		return plan.Idle("-", "there is no width")
	case s.zero && !s.width.Given:
		return plan.Idle("0", "there is no width")
	case s.zero && s.showsInteger() && s.precision.Given:
		return plan.Idle("0", "the precision cancels it")
	case s.zero && s.left && s.showsFloat():
		return plan.Idle("0", "the flag - cancels it")
	case s.zero && s.left && s.showsInteger():
		return plan.Idle("-", "the flag 0 cancels it")
	case s.plus != 0 && !s.showsFloat() && (!s.showsInteger() || !s.isSigned()):
		return ignored("a sign")
	case s.alternate && syntax.In(s.conversion, "diucs"):
		return ignored("#")
	case s.precision.Given && s.conversion == 'c':
		return ignored("a precision")
	case s.size != "" && s.size != "l" && !s.showsInteger(): // C programmers write %lf from habit.
		return ignored("a size")
	}
	return nil
}
