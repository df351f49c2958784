package fmtx

import "io"

// Format returns the arguments formatted in [Brace], with a marker at each fault.
func Format(format string, args ...any) string { return Brace.Format(format, args...) }

// TryFormat returns the arguments formatted in [Brace], or "" and an [*Error].
func TryFormat(format string, args ...any) (string, error) { return Brace.TryFormat(format, args...) }

// Appendf appends to dst what [Format] returns.
func Appendf(dst []byte, format string, args ...any) []byte {
	return Brace.Appendf(dst, format, args...)
}

// Fprintf writes what [Format] returns to w; see [Dialect.Fprintf].
func Fprintf(w io.Writer, format string, args ...any) (int, error) {
	return Brace.Fprintf(w, format, args...)
}

// Printf is [Fprintf] to standard output.
func Printf(format string, args ...any) (int, error) { return Brace.Printf(format, args...) }

// Printfln is [Printf] with a newline at the end.
func Printfln(format string, args ...any) (int, error) { return Brace.Printfln(format, args...) }

// Compile parses a [Brace] format for repeated use; see [Dialect.Compile].
func Compile(format string) (*Template, error) { return Brace.Compile(format) }

// MustCompile is like [Compile], but panics with the error.
func MustCompile(format string) *Template { return Brace.MustCompile(format) }
