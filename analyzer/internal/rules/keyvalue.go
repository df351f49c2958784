package rules

import (
	"go/ast"
	"go/types"
	"strconv"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/literal"
	"github.com/fmtx/fmtx/analyzer/internal/site"
	"github.com/fmtx/fmtx/analyzer/internal/wrapper"
	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/rule"
)

// checkPairsCall checks a call of a logger of keys and values. It reports only the first mistake, which often causes the others.
func checkPairsCall(p *Pass, s *site.Site) {
	isOfSlog := describe.IsIn(typeutil.Callee(p.TypesInfo, s.Call), "log/slog")
	if p.Fmt == FmtOff || p.Fmt == FmtExtra && isOfSlog {
		p.excuseIgnores(s)
	}
	if p.Fmt == FmtOff {
		if isOfSlog {
			checkMessageOfPairs(p, s)
		}
		return
	}
	item, problem, isRepetition := p.findBadItem(s)
	switch {
	case p.Fmt == FmtExtra && isOfSlog && s.IsSpelledOut && problem != "" && !isRepetition: // go vet's check of slog reports that.
	case checkMessageOfPairs(p, s):
	case s.PassesOwnSlice():
		checkMissingDots(p, s)
	case problem != "" && len(s.Operands) > 1 && item == s.Operands[len(s.Operands)-1] && describe.IsList(p.TypesInfo.TypeOf(item)):
		name := excerpt.Clip(describe.Source(p.Fset, item))
		p.reportOn(s, newDiagnostic(s.Call, item, rule.Wrapper, "gets "+name+" as one item; append it to the others, and pass that list with ..."))
	case problem != "":
		if item.Pos() < s.Call.Pos() {
			item = s.Call.Args[len(s.Call.Args)-1] // It is in a list that was made earlier.
		}
		p.reportOn(s, newDiagnostic(s.Call, item, rule.KeyValue, problem))
	default:
		checkNilErrors(p, s)
	}
}

// findBadItem goes through the list as the logger does, for as long as it is sure where a key is due.
func (p *Pass) findBadItem(s *site.Site) (item ast.Expr, problem string, isRepetition bool) {
	logger, keys, hasError := s.Logger(), map[string]bool{}, false
	for i := 0; i < len(s.Origins) && s.Origins[i].Value.Valid(); i++ {
		item = s.Origins[i].Value.Node().(ast.Expr)
		t := p.TypesInfo.TypeOf(item)
		if t == nil || t == types.Typ[types.Invalid] {
			break
		}
		if logger.TakesAlone(t, i, len(s.Origins)) {
			if key, opensScope := p.keyOfField(item); opensScope {
				clear(keys)
			} else if keys[key] && key != "" {
				return item, describeRepetition(key), true
			} else {
				keys[key] = true
			}
			continue
		}
		// What an interface holds is not known, and neither is what a wrapper makes of an item.
		isUncertain := types.IsInterface(t) && !describe.IsError(t) || s.Has(wrapper.ChangesArgs) && !describe.IsString(t)
		key, isConstant := literal.Value(p.TypesInfo, item)
		switch {
		case logger.TakesLoneError() && describe.IsError(t) && !hasError:
			hasError = true
			continue
		case isUncertain && !logger.TakesOnlyPairs():
			return nil, "", false
		case i == len(s.Origins)-1 && !s.Arguments.Open && isConstant:
			return item, "has the key " + excerpt.Clip(describe.Source(p.Fset, item)) + " without a value; " + logger.Name + " " + logger.OnLoneKey, false
		case i == len(s.Origins)-1 && !s.Arguments.Open:
			return item, "has " + p.describeWithType(s.Shown(i)) + " where a key is due, and nothing after it; " + logger.Name + " " + logger.OnLoneKey, false
		case !isUncertain && !isKey(t, logger.Keys):
			return item, "has " + p.describeWithType(s.Shown(i)) + " as a key, which must be a string; " + logger.Name + " " + logger.OnBadKey, false
		case isConstant && key != "" && keys[key]:
			return item, describeRepetition(key), true
		}
		keys[key] = keys[key] || isConstant
		i++
	}
	return nil, "", false
}

func (p *Pass) describeWithType(item ast.Expr) string {
	return excerpt.Clip(describe.Source(p.Fset, item)) + " (" + excerpt.Article(describe.TypeName(p.TypesInfo.TypeOf(item), p.Pkg)) + ")"
}

func describeRepetition(key string) string {
	return "has the key " + strconv.Quote(excerpt.Clip(key)) + " twice; most readers of the log keep only one of its values"
}

// keyOfField returns the constant key in a call like slog.Int("n", n), or "". The keys after zap.Namespace are in a scope of their own.
func (p *Pass) keyOfField(item ast.Expr) (key string, opensScope bool) {
	call, ok := item.(*ast.CallExpr)
	if !ok || len(call.Args) == 0 {
		return "", false
	}
	maker := typeutil.StaticCallee(p.TypesInfo, call)
	if maker == nil || !describe.IsIn(maker, "log/slog", "go.uber.org/zap") || known.ParameterNamed(maker, "key") != 1 {
		return "", false
	}
	key, _ = literal.Value(p.TypesInfo, call.Args[0])
	return key, maker.FullName() == "go.uber.org/zap.Namespace"
}

func isKey(t types.Type, keys known.Keys) bool {
	switch underlying := t.Underlying().(type) {
	case *types.Slice, *types.Array, *types.Map, *types.Struct:
		if keys == known.NoCollection {
			return describe.HasMethod(t, "String") || describe.HasMethod(t, "MarshalText") || describe.IsError(t) || types.Identical(t, types.NewSlice(types.Typ[types.Byte]))
		}
		if list, ok := underlying.(*types.Slice); ok && keys == known.AnyText && types.Identical(list.Elem(), types.Typ[types.Byte]) {
			return true
		}
	}
	switch keys {
	case known.OnlyString:
		return types.Identical(types.Default(t), types.Typ[types.String])
	case known.AnyText:
		return describe.IsString(t) || describe.HasMethod(t, "String") || describe.HasMethod(t, "Format") || describe.IsError(t)
	case known.StringOrStringer:
		return describe.IsString(t) || describe.HasMethod(t, "String")
	}
	return true
}

// checkFieldsInPrint reports a zap.Field or a slog.Attr that a call like Print gets after its message, or that it makes just for the call:
//
//	sugar.Error("not sent", zap.Error(err))
func checkFieldsInPrint(p *Pass, s *site.Site) (isReported bool) {
	if s.OnlyLanguage() != language.Print || s.IsJudgedAlone {
		return false
	}
	for i, operand := range s.Operands {
		t := p.TypesInfo.TypeOf(operand)
		call, isMadeHere := operand.(*ast.CallExpr)
		isMadeHere = isMadeHere && !p.syntax.IsConversion(call)
		followsMessage := i > 0 && len(s.Formats[0].Text) > 0
		// An Attr has a String method, so that a program may well print one that it has.
		if known.IsZapField(t) && (isMadeHere || followsMessage) || known.IsAttr(t) && isMadeHere && followsMessage {
			p.reportOn(s, newDiagnostic(s.Call, operand, rule.ForeignSyntax, "takes no keys and values, so it prints "+
				excerpt.Clip(describe.Source(p.Fset, operand))+" as a part of its text; call a method that takes them"))
			return true
		}
	}
	return false
}
