package main

import (
	"fmt"

	"github.com/fmtx/fmtx"
)

// namedArguments sets names against positions, since package fmt has no names.
var namedArguments = kind{
	name: "three Named arguments",
	ours: func(v *values, out *output) {
		out.text = fmtx.Format("user {user} read {count} bytes of {path}",
			fmtx.Named("user", v.name), fmtx.Named("count", v.count), fmtx.Named("path", v.path))
	},
	theirs: func(v *values, out *output) {
		out.text = fmt.Sprintf("user %s read %d bytes of %s", v.name, v.count, v.path)
	},
}

func reportNamed() {
	ns := race(callLoop(namedArguments.ours), callLoop(namedArguments.theirs))
	row("three `Named` arguments, against `Sprintf` of the same text",
		"{:.2f}× ({:.0f} ns, {:.0f} ns)", ns[1]/ns[0], ns[0], ns[1])
}
