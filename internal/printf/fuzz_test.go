package printf_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/internal/printf"
	"github.com/fmtx/fmtx/internal/tool/printfcheck"
)

var faultRules = []string{"syntax", "option", "arg-type", "arg-missing", "arg-value", "unused-arg"}

// Some of these are no width or no precision. None is '!', which %c would show.
var integers = []int{1, 0, 7, -1, 1e6 + 1, -1e6 - 1}

// checkAgainstFmt holds the findings on a format to what package fmt writes, and
// reports whether that is a fault. Each byte of picks chooses an argument.
func checkAgainstFmt(t *testing.T, format string, picks []byte) bool {
	t.Helper()
	end := 0
	directives, _ := printf.ScanAll(format)
	for _, d := range directives {
		if d.Start < end || d.End <= d.Start || d.End > len(format) || format[d.Start] != '%' {
			t.Fatalf("%q has the misplaced directive %+v", format, d)
		}
		end = d.End
	}

	// Other rules are off because foreign-syntax may stand in for unused-arg.
	call := formatcore.Call{Skip: func(rule string) bool { return !slices.Contains(faultRules, rule) }}
	var values []any
	for _, pick := range picks {
		n := integers[int(pick)%len(integers)]
		values = append(values, n)
		call.Args = append(call.Args, formatcore.Arg{Type: &formatcore.Type{Kind: reflect.Int, Name: "int"}, Constant: int64(n)})
	}
	// To package fmt the two marks are alike, and so each "%!" is its own.
	out := fmt.Sprintf(strings.ReplaceAll(format, "!", "?"), values...)
	fails := strings.Contains(out, "%!")
	for _, likeVet := range []bool{false, true} {
		if findings := printfcheck.Printf(format, call, printfcheck.Options{LikeVet: likeVet}); fails != (len(findings) > 0) {
			t.Fatalf("%q with %v gives %.200q, but the findings are %v", format, values, out, findings)
		}
	}
	return fails
}

func FuzzCheckAgreesWithFmt(f *testing.F) {
	for _, format := range []string{
		"", "%d", "%s", "%w", "%", "%!", "%%!", "%!d(MISSING)", "100%", "% %", "%-+# 08.3x", "%.", "%.d", "%*d", "%.*d", "%*%",
		"%[2]d %d", "%[2]*.[1]*[3]d", "%[0]d", "%[]d", "%[1d", "%[1]2d", "%[1].2d", "%.[1]2d", "%[x]%", "%[3]%%d", "%[3]*%",
		"%99999999999d", "%[99999999999]d", "%日", "%\xff", "{}",
	} {
		for _, picks := range [][]byte{nil, {0}, {3, 0}, {0, 4, 0}} {
			f.Add(format, picks)
		}
	}
	f.Fuzz(func(t *testing.T, format string, picks []byte) {
		if len(format) > 64 || len(picks) > 8 {
			t.Skip("each directive may write megabytes")
		}
		checkAgainstFmt(t, format, picks)
	})
}

func TestCheckAgreesWithFmt(t *testing.T) {
	const count = 30_000
	options := []string{"-", "#", " ", "0", "5", ".", ".", "*", "*", "[1]", "[2]", "[3]", "[0]", "[", "]"}
	letters := strings.Split("ddddvvxcqT%%%swz!", "")
	r := rand.New(rand.NewPCG(1, 2))
	failing := 0
	for range count {
		format := ""
		for range 1 + r.IntN(3) {
			format += "%"
			for range r.IntN(2) * r.IntN(5) {
				format += options[r.IntN(len(options))]
			}
			format += letters[r.IntN(len(letters))]
		}
		picks := make([]byte, r.IntN(4))
		for i := range picks {
			picks[i] = byte(r.IntN(len(integers)))
		}
		if checkAgainstFmt(t, format, picks) {
			failing++
		}
	}
	if failing < count/10 || failing > count*9/10 {
		t.Errorf("%d of %d calls fail, which is too one-sided to show agreement", failing, count)
	}
}
