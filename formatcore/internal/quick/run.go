package quick

import (
	"strconv"
	"time"
)

// declined is the end of a value that was left to the general path.
const declined = -1

// Run writes steps at buf[n:], until one needs the general path or more room.
// It returns the end of the text, and how many steps it finished.
func Run(buf []byte, n int, steps []Step, args []any) (length, done int) {
	for i := range steps {
		s := &steps[i]
		if s.room > len(buf)-n {
			return n, i
		}
		if s.isShort {
			*(*[shortLiteral]byte)(buf[n:]) = s.literal
		} else {
			s.putFill(buf, n+copy(buf[n:], s.text), s.width)
		}
		at := n + len(s.text)
		if uint(s.arg) >= uint(len(args)) {
			if s.arg == noField {
				return at, i + 1
			}
			return n, i
		}
		var end int
		if s.widthArg != noField {
			end = s.putWithNestedWidth(buf, at, args)
		} else {
			switch v := args[s.arg].(type) {
			case string:
				end = s.putString(buf, at, v)
			case int:
				end = s.putSigned(buf, at, int64(v))
			case float64:
				end = s.putFloat(buf, at, v)
			default:
				end = s.put(buf, at, v)
			}
		}
		if end < 0 {
			return n, i
		}
		n = end
	}
	return n, len(steps)
}

func (s *Step) putWithNestedWidth(buf []byte, at int, args []any) int {
	if s.takes == 0 || s.widthArg >= len(args) {
		return declined
	}
	width, ok := args[s.widthArg].(int)
	if !ok || width < 0 || width > min(maxWidth, len(buf)-at-slack) {
		return declined
	}
	sized := *s
	sized.width = width
	s.putFill(buf, at, width)
	return sized.put(buf, at, args[s.arg])
}

// put writes any argument. Run tries the commonest types itself, to save a call.
func (s *Step) put(buf []byte, at int, arg any) int {
	switch v := arg.(type) {
	case string:
		return s.putString(buf, at, v)
	case float64:
		return s.putFloat(buf, at, v)
	case int:
		return s.putSigned(buf, at, int64(v))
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
		if s.takes&Bools != 0 {
			return s.putText(buf, at, strconv.FormatBool(v))
		}
	case time.Duration:
		if s.takes&Durations != 0 {
			return s.putText(buf, at, v.String())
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
