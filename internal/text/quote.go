package text

import (
	"unicode"
	"unicode/utf8"
)

const hexDigits = "0123456789abcdef"

// AppendQuoted appends s between two quotes, escaped as {fmt}'s debug format does.
func AppendQuoted(dst []byte, s string, quote byte) []byte {
	dst = append(dst, quote)
	for len(s) > 0 {
		c, size := utf8.DecodeRuneInString(s)
		switch {
		case c == utf8.RuneError && size == 1:
			dst = appendEscape(dst, 'x', rune(s[0]), 2)
		case c == rune(quote) || c == '\\':
			dst = append(dst, '\\', s[0])
		case c == '\n':
			dst = append(dst, `\n`...)
		case c == '\r':
			dst = append(dst, `\r`...)
		case c == '\t':
			dst = append(dst, `\t`...)
		case unicode.IsPrint(c):
			dst = append(dst, s[:size]...)
		case c < 0x100:
			dst = appendEscape(dst, 'x', c, 2)
		case c < 0x10000:
			dst = appendEscape(dst, 'u', c, 4)
		default:
			dst = appendEscape(dst, 'U', c, 8)
		}
		s = s[size:]
	}
	return append(dst, quote)
}

func appendEscape(dst []byte, letter byte, c rune, digits int) []byte {
	dst = append(dst, '\\', letter)
	for i := digits - 1; i >= 0; i-- {
		dst = append(dst, hexDigits[c>>(4*i)&0xF])
	}
	return dst
}

// Upper turns the ASCII letters of b to upper case in place.
func Upper(b []byte) {
	for i, c := range b {
		if 'a' <= c && c <= 'z' {
			b[i] = c - 'a' + 'A'
		}
	}
}
