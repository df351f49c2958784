package number

import (
	"github.com/fmtx/fmtx/internal/localedata"
	"github.com/fmtx/fmtx/internal/text"
)

// AppendPercent appends a number of percent with the percent sign where p puts
// it, and returns where its digits begin.
func (s FloatStyle) AppendPercent(dst []byte, percent float64, p localedata.Punctuation) (out []byte, digits int) {
	dst, digits = s.Append(append(dst, p.Percent.BeforeSign...), percent, 64)
	p.LastGroup, p.OtherGroups = p.Percent.LastGroup, p.Percent.OtherGroups
	dst = Localize(dst, digits, p)
	if before := p.Percent.BeforeDigits; before != "" {
		dst = text.Insert(dst, digits, before, 1)
		digits += len(before)
	}
	return append(dst, p.Percent.AfterDigits...), digits
}
