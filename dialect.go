package fmtx

import (
	"io"
	"os"

	"github.com/fmtx/fmtx/formatcore"
)

// A Dialect is a format language.
type Dialect uint8

// The dialects. They are constants so that fmtxvet can see which one a call uses.
const (
	// Brace is the language of {fmt} and std::format, with additions for Go.
	Brace = Dialect(formatcore.Brace)
	// BraceV5 is the language of {fmt} 5.
	BraceV5 = Dialect(formatcore.BraceV5)
	// Tcl is the language of Tcl 8.6's format command.
	Tcl = Dialect(formatcore.Tcl)
	// MtFmt is the language of the embedded C library MtFmt, whose fields declare their types.
	MtFmt = Dialect(formatcore.MtFmt)
)

// String returns the name of the dialect's constant.
func (d Dialect) String() string { return formatcore.Dialect(d).String() }

func (d Dialect) parse(format string) *formatcore.Format {
	return formatcore.Prepare(formatcore.Dialect(d), format)
}

// Format returns the formatted arguments, with a marker at each fault.
func (d Dialect) Format(format string, args ...any) string {
	s, _ := d.parse(format).Text(args, formatcore.Locale{})
	return s
}

// TryFormat returns the formatted arguments, or "" and an [*Error].
func (d Dialect) TryFormat(format string, args ...any) (string, error) {
	return strictly(d.parse(format).Text(args, formatcore.Locale{}))
}

// Appendf appends to dst what [Dialect.Format] returns.
func (d Dialect) Appendf(dst []byte, format string, args ...any) []byte {
	dst, _ = d.parse(format).Append(dst, args, formatcore.Locale{})
	return dst
}

// Fprintf writes what [Dialect.Format] returns to w, in one call of Write. It
// returns the number of bytes written, and the error of a failed or short
// write or the [*Error] of a bad call.
func (d Dialect) Fprintf(w io.Writer, format string, args ...any) (int, error) {
	return d.parse(format).Print(w, args, formatcore.Locale{}, "")
}

// Printf is [Dialect.Fprintf] to standard output.
func (d Dialect) Printf(format string, args ...any) (int, error) {
	return d.Fprintf(os.Stdout, format, args...)
}

// Printfln is [Dialect.Printf] with a newline at the end.
func (d Dialect) Printfln(format string, args ...any) (int, error) {
	return d.parse(format).Print(os.Stdout, args, formatcore.Locale{}, "\n")
}

// Compile parses a format for repeated use. It returns an [*Error] if the
// format is wrong whatever the arguments are. In the brace dialects the type
// of an argument decides what its spec means, so a bad spec shows only on use.
func (d Dialect) Compile(format string) (*Template, error) {
	parsed := d.parse(format)
	if err := parsed.Err(); err != nil {
		return nil, err
	}
	return &Template{format: parsed}, nil
}

// MustCompile is like [Dialect.Compile], but panics with the error.
func (d Dialect) MustCompile(format string) *Template {
	t, err := d.Compile(format)
	if err != nil {
		panic(err)
	}
	return t
}

func strictly(s string, err error) (string, error) {
	if err != nil {
		return "", err
	}
	return s, nil
}
