package host

// Clip shortens s for a message, so that none quotes a huge text whole.
func Clip(s string) string {
	const most = 60
	chars := 0
	for i := range s {
		if chars++; chars > most {
			return s[:i] + "…"
		}
	}
	return s
}
