package names

import f "github.com/fmtx/fmtx"

func names(name, other string, width int) {
	f.Format("{name}", name) // want `^arg-missing: .* with fmtx.Named\("name", …\)$`

	f.Format("{name:{width}} {name}", name, width) // want `^arg-missing` `^arg-missing`

	// These have no fix.

	f.Format("{name}", other) // want `^arg-missing: .*fmtx.Named`

	f.Format("{name:d}", name) // want `^arg-missing`

	f.Format("no user {} at /users/{name}", name) // want `^arg-missing`

	f.Format("/users/{name}: no user {}", name) // want `^arg-missing` `^syntax`

	f.Format("/users/{width} failed for %d", width) // want `^arg-missing` `^foreign-syntax`

	f.TryFormat("{name}", name) // want `^arg-missing`
}

func hidden(name string) {
	format := f.Format
	f := 1
	format("{name} {1}", name, f) // want `^arg-missing`
}
