package wrapper

import (
	"go/types"

	"github.com/fmtx/fmtx/analyzer/internal/describe"
	"github.com/fmtx/fmtx/analyzer/internal/known"
	"github.com/fmtx/fmtx/analyzer/internal/language"
	"github.com/fmtx/fmtx/analyzer/internal/value"
)

// readPairs returns the reading that a call of a logger of keys and values gives the function around it. The items that the
// function adds must be whole pairs, and then make no difference to its callers. A list that is not known is taken to be whole:
//
//	slog.Info(message, slices.Concat([]any{"part", name}, l.fields, pairs)...)
func (g *Graph) readPairs(f *function, use Use, list *types.Var) Reading {
	if list == nil || len(use.Args) == 0 {
		return opaque
	}
	own := restOf(f.numberOf(list))
	for _, o := range use.Args {
		count, isKeyDue := 0, true
		for _, item := range o.Items {
			at, _ := item.Expr()
			switch {
			case item.IsRest && !isKeyDue:
				return opaque
			case item == own, item.IsRest && item.Param.Var() == list:
				count++
			case item.IsRest, isKeyDue && at.Valid() && use.Logger().TakesAlone(g.TypeOf(at), 0, 1):
			case isKeyDue && at.Valid() && use.Logger().TakesLoneError() && describe.IsError(g.TypeOf(at)):
			default:
				isKeyDue = !isKeyDue
			}
		}
		if count != 1 || !isKeyDue {
			return opaque
		}
	}
	return Reading{
		State: Formats, Traits: use.Traits &^ (Vetted | EndsLine), Ground: use.Ground,
		Language: value.DialectValue(language.KeyValue), Args: value.ListValue(own),
	}
}

// Logger returns the rules for the keys and values of a reading.
func (r Reading) Logger() known.Logger { return known.LoggerOf(known.Manner(r.Traits & Loggers)) }
