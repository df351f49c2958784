package value

// maxTraced bounds the mentions of variables and functions that one search for plain text, for a test of it
// or for the output of a call looks at. Each call has a search of its own, so without it the time would be quadratic.
const maxTraced = 500

// A budget counts the mentions that a search has looked at. When it is used up, the search gives the answer that reports nothing.
type budget struct{ spent int }

// spend reports whether the search may look at some more mentions.
func (b *budget) spend(mentions int) bool {
	b.spent += 1 + mentions
	return b.spent <= maxTraced
}
