package clock

import (
	"strconv"
	"time"

	"github.com/fmtx/fmtx/formatcore/internal/number"
)

// countUnits run from coarse to fine.
var countUnits = [...]struct {
	name   string
	size   uint64
	places int
}{{"s", 1e9, 0}, {"ms", 1e6, 3}, {"µs", 1e3, 6}, {"ns", 1, 9}}

// AppendDuration appends the magnitude of d, with a minus before the first
// number if d is negative. DotFraction shows places digits; if places is
// negative, those of the coarsest unit that counts d exactly.
func (p Pattern) AppendDuration(dst []byte, d time.Duration, places int) []byte {
	n := number.FromInt64(int64(d))
	unit := countUnits[0]
	for i := 1; n.Abs%unit.size != 0; i++ {
		unit = countUnits[i]
	}
	if places < 0 {
		places = unit.places
	}
	seconds := n.Abs / 1e9
	clock := timeOfDay{
		hour: int(seconds / 3600 % 24), minute: int(seconds / 60 % 60), second: int(seconds % 60),
		nanosecond: int(n.Abs % 1e9), places: places,
	}
	for i := range p {
		it := &p[i]
		if n.Negative && it.Unit != Nothing && it.Unit != Meridiem && it.Unit != CountUnit {
			dst, n.Negative = append(dst, '-'), false
		}
		switch it.Unit {
		case YearDay:
			dst = strconv.AppendUint(dst, seconds/(24*3600), 10)
		case Count:
			dst = strconv.AppendUint(dst, n.Abs/unit.size, 10)
		case CountUnit:
			dst = append(dst, unit.name...)
		default:
			dst = clock.append(dst, it)
		}
		dst = append(dst, it.Text...)
	}
	return dst
}
