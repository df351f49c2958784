package gettext

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// These limits bound the time and the stack that a rule can take.
const (
	maxForms      = 100
	maxRuleLength = 4096
	maxRuleDepth  = 100
)

var (
	countSetting = regexp.MustCompile(`\bnplurals\s*=\s*([0-9]+)`)
	ruleSetting  = regexp.MustCompile(`\bplural\s*=([^;]*)`)
)

// parsePluralForms parses "nplurals=COUNT; plural=EXPRESSION;".
func parsePluralForms(text string) (*PluralRule, error) {
	if len(text) > maxRuleLength {
		return nil, fmt.Errorf("the rule is longer than the limit of %d bytes", maxRuleLength)
	}
	countMatch, ruleMatch := countSetting.FindStringSubmatch(text), ruleSetting.FindStringSubmatch(text)
	if countMatch == nil || ruleMatch == nil {
		return nil, errors.New(`expected both nplurals and plural, as in "nplurals=2; plural=n != 1;"`)
	}
	count, err := strconv.Atoi(countMatch[1])
	if err != nil || count < 1 || count > maxForms {
		return nil, fmt.Errorf("nplurals is %.20s, but must be from 1 to %d", countMatch[1], maxForms)
	}
	p := ruleParser{rest: strings.TrimSpace(ruleMatch[1])}
	form := p.choice()
	if p.rest != "" {
		p.failExpecting("an operator")
	}
	if p.err != nil {
		return nil, p.err
	}
	return &PluralRule{count: count, form: form}, nil
}

// A ruleParser parses gettext's subset of C. After its first error it behaves as if the rule had ended.
type ruleParser struct {
	rest  string // never starts with a space
	depth int
	err   error
}

type binaryOperator struct {
	token string
	op    operator
}

// precedence lists the binary operators from the loosest to the tightest. A token comes before its prefixes.
var precedence = [][]binaryOperator{
	{{"||", opOr}},
	{{"&&", opAnd}},
	{{"==", opEqual}, {"!=", opNotEqual}},
	{{"<=", opLessOrEqual}, {">=", opGreaterOrEqual}, {"<", opLess}, {">", opGreater}},
	{{"+", opAdd}, {"-", opSubtract}},
	{{"*", opMultiply}, {"/", opDivide}, {"%", opRemainder}},
}

func (p *ruleParser) fail(err error) {
	if p.err == nil {
		p.err = err
	}
	p.rest = ""
}

func (p *ruleParser) failExpecting(want string) {
	if p.rest == "" {
		p.fail(fmt.Errorf("expected %s at the end of the rule", want))
		return
	}
	p.fail(fmt.Errorf("expected %s, but found %.20q", want, p.rest))
}

func (p *ruleParser) accept(token string) bool {
	after, found := strings.CutPrefix(p.rest, token)
	p.rest = strings.TrimLeft(after, " \t")
	return found
}

func (p *ruleParser) expect(token string) {
	if !p.accept(token) {
		p.failExpecting(strconv.Quote(token))
	}
}

// nested calls parse one level deeper.
func (p *ruleParser) nested(parse func() *expression) *expression {
	if p.depth == maxRuleDepth {
		p.fail(fmt.Errorf("the rule is nested deeper than the limit of %d levels", maxRuleDepth))
		return nil
	}
	p.depth++
	defer func() { p.depth-- }()
	return parse()
}

func (p *ruleParser) choice() *expression {
	condition := p.binary(0)
	if !p.accept("?") {
		return condition
	}
	left := p.nested(p.choice)
	p.expect(":")
	return &expression{op: opChoose, condition: condition, left: left, right: p.nested(p.choice)}
}

func (p *ruleParser) binary(level int) *expression {
	if level == len(precedence) {
		return p.operand()
	}
	left := p.binary(level + 1)
	for {
		op, found := p.acceptOneOf(precedence[level])
		if !found {
			return left
		}
		left = &expression{op: op, left: left, right: p.binary(level + 1)}
	}
}

func (p *ruleParser) acceptOneOf(operators []binaryOperator) (operator, bool) {
	for _, candidate := range operators {
		if p.accept(candidate.token) {
			return candidate.op, true
		}
	}
	return 0, false
}

func (p *ruleParser) operand() *expression {
	switch {
	case p.accept("n"):
		return &expression{op: opN}
	case p.accept("!"):
		return &expression{op: opEqual, left: p.nested(p.operand), right: &expression{op: opNumber}}
	case p.accept("("):
		inner := p.nested(p.choice)
		p.expect(")")
		return inner
	}
	digits := strings.TrimSuffix(p.rest, strings.TrimLeft(p.rest, "0123456789"))
	number, err := strconv.ParseUint(digits, 10, 64)
	if err != nil {
		p.failExpecting(`n, "(" or a number of at most 64 bits`)
		return nil
	}
	p.expect(digits)
	return &expression{op: opNumber, number: number}
}
