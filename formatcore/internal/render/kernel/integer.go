package kernel

import (
	"encoding/binary"
	"math/bits"
)

var powersOf10 = [...]uint64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

const zeros = '0' * eachByte

// eightDigits returns the decimal digits of v, which is below 1e8, one to a
// byte with the first in the lowest. It halves all the groups at once, by
// multiplications that equal division by 100 and by 10 in that range.
func eightDigits(v uint64) uint64 {
	high := uint64(uint32(v) / 1e4)
	x := high | (v-high*1e4)<<32
	high = x * 10486 >> 20 & 0x0000007F_0000007F
	x = high | (x-high*100)<<16
	high = x * 103 >> 10 & 0x000F000F_000F000F
	return high | (x-high*10)<<8
}

// countDigits returns the number of decimal digits of v.
func countDigits(v uint64) int {
	count := bits.Len64(v|1) * 1233 >> 12 // 1233/4096 is just under log10(2)
	if v|1 >= powersOf10[count] {
		count++
	}
	return count
}

// putDigits writes v as exactly count digits, of which there must be at least one.
func putDigits(buf []byte, at int, v uint64, count int) int {
	if count == 2 { // as in money
		tens := uint32(v) / 10
		binary.LittleEndian.PutUint16(buf[at:], uint16(tens|(uint32(v)-tens*10)<<8|zeros&0xFFFF))
		return at + 2
	}
	if count > 8 {
		at, v, count = putDigits(buf, at, v/1e8, count-8), v%1e8, 8
	}
	binary.LittleEndian.PutUint64(buf[at:], (eightDigits(v)|zeros)>>(uint(64-8*count)&63))
	return at + count
}

// putDecimal writes v with as many digits as it has.
func putDecimal(buf []byte, at int, v uint64) int {
	if v >= 1e8 {
		return putDigits(buf, at, v, countDigits(v))
	}
	digits := eightDigits(v)
	leading := bits.TrailingZeros64(digits|1<<56) &^ 7
	binary.LittleEndian.PutUint64(buf[at:], (digits|zeros)>>(leading&63))
	return at + 8 - leading>>3
}

// PutSigned writes a signed integer.
func (k *Kernel) PutSigned(buf []byte, at int, v int64) int {
	switch {
	case k.input != signedIntegers || v < k.least || v > 0 && uint64(v) > k.greatest:
		return Declined
	case v < 0:
		return k.putInteger(buf, at, '-', -uint64(v))
	case k.plainInt:
		return putDecimal(buf, at, uint64(v))
	}
	return k.putInteger(buf, at, k.integer.Plus, uint64(v))
}

// PutUnsigned writes an unsigned integer.
func (k *Kernel) PutUnsigned(buf []byte, at int, v uint64) int {
	switch {
	case k.input != unsignedIntegers || v > k.greatest:
		return Declined
	case k.plainInt:
		return putDecimal(buf, at, v)
	}
	return k.putInteger(buf, at, k.integer.Plus, v)
}

func (k *Kernel) putInteger(buf []byte, at int, sign byte, abs uint64) int {
	if !k.prefill(buf, at) {
		return Declined
	}
	if k.hasCommas {
		count := countDigits(abs)
		at, after := k.openNumber(buf, at, sign, "", count+(count-1)/3)
		return k.putFill(buf, putWithCommas(buf, at, abs), after)
	}
	if k.integer.Base == 10 {
		count := countDigits(abs)
		at, after := k.openNumber(buf, at, sign, "", count)
		return k.putFill(buf, putDigits(buf, at, abs, count), after)
	}
	if k.integer.Base == 16 {
		count := (bits.Len64(abs|1) + 3) >> 2
		at, after := k.openNumber(buf, at, sign, k.integer.Prefix, count)
		if count > 8 {
			at, count = putHex(buf, at, abs>>32, count-8, k.integer.Upper), 8
		}
		return k.putFill(buf, putHex(buf, at, abs, count, k.integer.Upper), after)
	}
	mask := uint64(k.integer.Base - 1)
	shift := bits.Len64(mask)
	count := (bits.Len64(abs|1) + shift - 1) / shift
	at, after := k.openNumber(buf, at, sign, k.integer.Prefix, count)
	for i := at + count - 1; i >= at; i, abs = i-1, abs>>shift {
		buf[i] = '0' + byte(abs&mask)
	}
	return k.putFill(buf, at+count, after)
}

func putWithCommas(buf []byte, at int, v uint64) int {
	if v < 1000 {
		return putDecimal(buf, at, v)
	}
	at = putWithCommas(buf, at, v/1000)
	buf[at] = ','
	return putDigits(buf, at+1, v%1000, 3)
}

// putHex writes the last count hex digits of v, from 1 to 8.
func putHex(buf []byte, at int, v uint64, count int, upper bool) int {
	v &= 1<<32 - 1
	v = (v | v<<16) & 0x0000FFFF_0000FFFF
	v = (v | v<<8) & 0x00FF00FF_00FF00FF
	v = (v | v<<4) & (0xF * eachByte)
	gap := uint64('a' - '9' - 1)
	if upper {
		gap = 'A' - '9' - 1
	}
	letters := (v + 6*eachByte) >> 4 & eachByte
	binary.BigEndian.PutUint64(buf[at:], (v+zeros+letters*gap)<<(uint(64-8*count)&63))
	return at + count
}

// putInt writes v in plain decimal.
func putInt(buf []byte, at int, v int64) int {
	if v < 0 {
		buf[at] = '-'
		return putDecimal(buf, at+1, -uint64(v))
	}
	return putDecimal(buf, at, uint64(v))
}
