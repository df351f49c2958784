package quick

import (
	"encoding/binary"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/text"
)

// declined is the end of a value that was left to the general path.
const declined = -1

// Run writes steps at buf[n:], until one needs the general path or more room.
// It returns the end of the text, and how many steps it finished.
func Run(buf []byte, n int, steps []Step, args []any) (end, done int) {
	for i := range steps {
		s := &steps[i]
		if s.room > len(buf)-n {
			return n, i
		}
		if len(s.text) <= shortLiteral && s.room > 0 {
			*(*[shortLiteral]byte)(buf[n:]) = s.literal
		} else {
			copy(buf[n:], s.text)
		}
		at := n + len(s.text)
		if uint(s.arg) >= uint(len(args)) {
			if s.arg == noField {
				return at, i + 1
			}
			return n, i
		}
		end := declined
		switch v := args[s.arg].(type) {
		case string:
			if s.takes&Strings == 0 || len(v) > len(buf)-n-s.room {
				break
			}
			if s.width == 0 && !s.quote {
				end = at + copy(buf[at:], v)
			} else {
				end = s.putString(buf, at, v)
			}
		case int:
			end = s.putSigned(buf, at, int64(v))
		case float64:
			end = s.putFloat(buf, at, v)
		default:
			end = s.putRarer(buf, at, v)
		}
		if end < 0 {
			return n, i
		}
		n = end
	}
	return n, len(steps)
}

func (s *Step) putRarer(buf []byte, at int, arg any) int {
	switch v := arg.(type) {
	case int64:
		return s.putSigned(buf, at, v)
	case int32:
		return s.putSigned(buf, at, int64(v))
	case int16:
		return s.putSigned(buf, at, int64(v))
	case int8:
		return s.putSigned(buf, at, int64(v))
	case uint:
		return s.putInteger(buf, at, Unsigned, uint64(v))
	case uint64:
		return s.putInteger(buf, at, Unsigned, v)
	case uint32:
		return s.putInteger(buf, at, Unsigned, uint64(v))
	case uint16:
		return s.putInteger(buf, at, Unsigned, uint64(v))
	case uint8:
		return s.putInteger(buf, at, Unsigned, uint64(v))
	case bool:
		if s.takes&Bools != 0 && v {
			return s.putString(buf, at, "true")
		} else if s.takes&Bools != 0 {
			return s.putString(buf, at, "false")
		}
	case time.Time:
		if s.takes&Times != 0 {
			return s.putTime(buf, at, v)
		}
	case []int:
		if s.takes&IntSlices != 0 {
			return s.putInts(buf, at, v)
		}
	}
	return declined
}

func (s *Step) putString(buf []byte, at int, v string) int {
	if s.quote {
		return putQuoted(buf, at, v)
	}
	columns := len(v)
	if !text.IsASCII(v) {
		columns = text.Measure(s.ruler, v)
	}
	before, after := split(s.width-columns, s.textAlign)
	at = s.putFill(buf, at, before)
	return s.putFill(buf, at+copy(buf[at:], v), after)
}

func putQuoted(buf []byte, at int, v string) int {
	quoted := buf[at : at+len(v)+2]
	for i := range len(v) {
		if v[i]-' ' > '~'-' ' || v[i] == '"' || v[i] == '\\' {
			return declined
		}
		quoted[i+1] = v[i]
	}
	quoted[0], quoted[len(v)+1] = '"', '"'
	return at + len(quoted)
}

// split says how much of the padding goes on each side.
func split(padding int, align text.Align) (before, after int) {
	switch padding = max(padding, 0); align {
	case text.Left:
		return 0, padding
	case text.Center:
		return padding / 2, padding - padding/2
	}
	return padding, 0
}

func (s *Step) putFill(buf []byte, at, count int) int {
	for i := 0; i < count; i += 8 {
		binary.LittleEndian.PutUint64(buf[at+i:], s.fill)
	}
	return at + count
}

// openNumber writes what precedes size bytes of digits: padding, sign and
// prefix. It returns where the digits go, and the padding due after them.
func (s *Step) openNumber(buf []byte, at int, sign byte, prefix string, size int) (digits, after int) {
	if sign != 0 {
		size++
	}
	before, after := split(s.width-size-len(prefix), s.numberAlign)
	if s.numberAlign != text.AfterSign {
		at, before = s.putFill(buf, at, before), 0
	}
	if buf[at] = sign; sign != 0 {
		at++
	}
	if prefix != "" {
		buf[at], buf[at+1] = prefix[0], prefix[1]
		at += 2
	}
	return s.putFill(buf, at, before), after
}
