package fmtx_test

import (
	"errors"
	"fmt"
	"io/fs"
	"time"

	"github.com/fmtx/fmtx"
)

func Example() {
	fmtx.Printfln("{:<8}{:>10,.2f}", "total", 1234.5)
	fmtx.Printfln("{:%a %e %b} {::#x}", time.Date(2026, 3, 14, 0, 0, 0, 0, time.UTC), []int{10, 255})
	// Output:
	// total     1,234.50
	// Sat 14 Mar [0xa, 0xff]
}

func ExampleNamed() {
	fmtx.Printfln("{who:*^{width}}", fmtx.Named("who", "Ada"), fmtx.Named("width", 7))
	// Output: **Ada**
}

func ExampleChar() {
	fmtx.Printfln("{0} {0:?} {0:#x}", fmtx.Char('é'))
	// Output: é 'é' 0xe9
}

func ExampleTryFormat() {
	var count any = "seven"
	_, err := fmtx.TryFormat("{:d} items", count) //fmtx:ignore arg-type shows the error
	if fault, ok := errors.AsType[*fmtx.Error](err); ok {
		fmt.Println(fault.Rule, fault.Start, fault.End, fault.Field)
	}
	// Output: arg-type 0 4 {:d}
}

func ExampleErrorf() {
	err := fmtx.Errorf("open {:?}: {:w}", "a.txt", fs.ErrNotExist)
	fmt.Println(err, errors.Is(err, fs.ErrNotExist))
	// Output: open "a.txt": file does not exist true
}

func ExampleTemplate() {
	row := fmtx.MustCompile("{:<6}|{:>4}")
	row.Println("bolts", 12)
	row.Print("nuts", 140)
	// Output:
	// bolts |  12
	// nuts  | 140
}

type Celsius float64

func (c Celsius) AppendSpec(dst []byte, spec fmtx.Spec) ([]byte, error) {
	switch spec.String() {
	case "", "C":
		return spec.Locale().Appendf(dst, "{:.1Lf} °C", float64(c)), nil
	case "F":
		return spec.Locale().Appendf(dst, "{:.1Lf} °F", float64(c)*1.8+32), nil
	}
	return nil, errors.New("want C or F")
}

func ExampleFormatter() {
	fmtx.Printfln("{0} is {0:F}", Celsius(21.5))
	// Output: 21.5 °C is 70.7 °F
}

func ExampleDialect() {
	fmtx.BraceV5.Printfln("{:*=+6}", 42)
	fmtx.Tcl.Printfln("%2$s %1$#x", 255, "mask")
	fmtx.MtFmt.Printfln("{0:q8} {[1:u8|:-]}", 384, []byte{1, 2})
	// Output:
	// +***42
	// mask 0xff
	// 1.5 1-2
}

func ExampleWidth() {
	names := []string{"cache", "データベース"}
	width := 0
	for _, name := range names {
		width = max(width, fmtx.Width(name))
	}
	for _, name := range names {
		fmtx.Printfln("{:<{}} up", name, width)
	}
	// Output:
	// cache        up
	// データベース up
}

func ExampleSci() {
	fmtx.Printfln("{:!3rp}Ω", fmtx.Sci(4712))
	// Output: 4.71 kΩ
}

func ExampleMeasurement() {
	fmtx.Printfln("{0:!2} or {0:!2()}", fmtx.Measurement{Value: 123.456, Uncertainty: 0.789})
	// Output: 123.46 ± 0.79 or 123.46(79)
}

func ExampleCompile() {
	_, err := fmtx.Compile("{} of {1}") //fmtx:ignore syntax shows the error
	fmtx.Printf("{}\n", err)
	// Output: fmtx: syntax: field {1} mixes automatic and manual numbering; give every field an index or a name, or none (at byte 6)
}
