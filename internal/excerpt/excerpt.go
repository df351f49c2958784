// Package excerpt shortens text that a message quotes, so that no message holds
// a huge format or argument whole.
package excerpt

// Clip returns s or, if s is long, its first 60 characters and an ellipsis.
func Clip(s string) string {
	const most = 60
	chars := 0
	for i := range s {
		chars++
		if chars > most {
			return s[:i] + "…"
		}
	}
	return s
}
