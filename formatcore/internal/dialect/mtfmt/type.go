package mtfmt

import (
	"strings"

	"github.com/fmtx/fmtx/formatcore/internal/fault"
	"github.com/fmtx/fmtx/formatcore/internal/syntax"
	"github.com/fmtx/fmtx/internal/excerpt"
)

// A fieldType is the type that a field declares.
type fieldType struct {
	name     string
	letter   byte // i for every integer type; otherwise the first of the name
	bits     int  // of the raw integer
	unsigned bool
	fraction int // how many of the bits lie after the point
}

// maxFraction keeps a bit for the sign or the whole part.
const maxFraction = 31

func parseType(s *syntax.Scanner) (fieldType, *fault.Fault) {
	name := s.Rest()
	if end := strings.IndexAny(name, ":|"); end >= 0 {
		name = name[:end]
	}
	s.Pos += len(name)
	t := fieldType{name: name, bits: 32}
	r := &syntax.Scanner{Text: name}
	t.letter = r.TakeOne("iuqFsct")
	switch t.letter {
	case 'i', 'u':
		t.letter, t.unsigned, t.bits = 'i', t.letter == 'u', r.Number().Value
		if name[1:] == "8" || name[1:] == "16" || name[1:] == "32" {
			return t, nil
		}
	case 'q', 'F':
		if problem := t.parseFixed(r); problem != nil || r.Done() && len(name) > 1 {
			return t, problem
		}
	case 's', 'c', 't':
		if r.Done() {
			return t, nil
		}
	}
	return t, fault.New(fault.Option, "has the unknown type %q", excerpt.Clip(name)).
		Advise("MtFmt's types are i8, i16, i32, u8, u16, u32, qN, FI.N, s, c and t")
}

// parseFixed reads the N of qN, or the I.N of FI.N, and the u after it.
func (t *fieldType) parseFixed(r *syntax.Scanner) *fault.Fault {
	first := r.Number()
	if !first.Given {
		return nil
	}
	whole := first.Value
	if t.letter == 'q' {
		whole, t.fraction = 0, first.Value
	} else if syntax.IsDigit(r.Peek(1)) && r.Take(".") {
		t.fraction = r.Number().Value
	}
	t.unsigned = r.Take("u")
	if t.fraction > maxFraction || whole > t.bits-t.fraction || whole+t.fraction == 0 {
		return fault.New(fault.Option, "needs from 1 to %d bits in its type, and at most %d after the point", t.bits, maxFraction)
	}
	return nil
}

// family returns what all fields of one id must share.
func (t fieldType) family() fieldType {
	t.name, t.fraction = "", 0
	return t
}

func (t fieldType) isNumber() bool { return t.letter == 'i' || t.letter == 'q' || t.letter == 'F' }

// bounds returns the range of the raw integer.
func (t fieldType) bounds() (low, high int64) {
	if t.unsigned {
		return 0, 1<<t.bits - 1
	}
	return -1 << (t.bits - 1), 1<<(t.bits-1) - 1
}
