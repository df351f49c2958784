package analyzer_test

import (
	"fmt"
	"strings"
)

// tables draws calls whose format is an entry of a table.
func (s *scenario) tables() string {
	a, b := s.uses()
	another, malformed := s.format(a.lang, a.typ), formatLiteral(a.lang.malformed)
	// All tables have integer keys, so that maps, slices and arrays read alike.
	anyKind := s.one("map[int]string", "[]string", "[...]string")
	loop := func(table string) string {
		return "for _, format := range " + table + " {\n" + a.print("format") + "}\n"
	}

	switch s.IntN(9) {
	case 0: // constant keys
		table := s.packageTable(anyKind, a.format, b.format, s.maybe(2, malformed))
		return a.print(table+"[0]") + b.print(table+"[1]")
	case 1: // an unknown key, and every entry arrives
		caller := s.declareCaller("k int", a.print(s.packageTable(anyKind, a.format, another)+"[k]"))
		return caller + "(0)\n" + caller + "(1)\n"
	case 2: // unknown keys, and each call gets an entry of its own
		table := s.packageTable(anyKind, a.format, b.format, s.maybe(2, malformed))
		return s.declareCaller("k int", a.print(table+"[k]")) + "(0)\n" + s.declareCaller("k int", b.print(table+"[k]")) + "(1)\n"
	case 3: // a loop over all
		start, table := s.table(anyKind, a.format, another)
		return start + loop(table)
	case 4: // a loop that leaves out an entry
		start, table := s.table(anyKind, a.format, s.one(b.format, malformed))
		return start + "for k, format := range " + table + " {\n" +
			s.one("if k == 1 {\ncontinue\n}\n"+a.print("format"), "if k == 0 {\n"+a.print("format")+"}\n") + "}\n"
	case 5: // a deleted entry
		start, table := s.table("map[int]string", a.format, s.one(b.format, malformed))
		remove := "delete(" + table + ", 1)\n"
		if s.IntN(2) == 0 {
			remove = s.declare("Drop", "func $(m map[int]string) { delete(m, 1) }") + "(" + table + ")\n"
		}
		return start + remove + loop(table)
	case 6: // an added or replaced entry
		start, table := s.table("map[int]string", b.format)
		key := s.one("0", "1")
		store := table + "[" + key + "] = " + a.format + "\n"
		switch s.IntN(3) {
		case 0:
			store = "alias := " + table + "\nalias[" + key + "] = " + a.format + "\n"
		case 1:
			store = s.declare("Put", "func $(m map[int]string, k int) { m[k] = "+a.format+" }") + "(" + table + ", " + key + ")\n"
		}
		return start + b.print(table+"[0]") + store + a.print(table+"["+key+"]")
	case 7: // an entry that is appended, perhaps by an importer
		table := s.packageTable("[]string", a.format)
		caller := s.declareCaller("", loop(table))
		return caller + "()\n" + table + " = append(" + table + ", " + another + ")\n" + caller + "()\n"
	}
	// an override for one call, and a default for keys that are missing
	table := s.packageTable("map[int]string", s.format(b.lang, b.typ))
	withDefault := func(u formatUse) string {
		return s.declareCaller("k int", "format, ok := "+table+"[k]\nif !ok {\nformat = "+u.format+"\n}\n"+u.print("format"))
	}
	callA, callB := withDefault(a), withDefault(b)
	return callA + "(1)\n" + callB + "(1)\n" + callB + "(0)\n"
}

// tableLiteral leaves out the entries that are empty.
func tableLiteral(typ string, entries []string) string {
	var body strings.Builder
	for key, entry := range entries {
		if entry != "" {
			fmt.Fprintf(&body, "%d: %s,\n", key, entry)
		}
	}
	return typ + "{\n" + body.String() + "}"
}

func (s *scenario) packageTable(typ string, entries ...string) string {
	return s.declare("Table", "var $ = "+tableLiteral(typ, entries))
}

// table draws a table in a package or a local variable, and the statement that declares the latter.
func (s *scenario) table(typ string, entries ...string) (start, name string) {
	if s.IntN(3) == 0 {
		return "table := " + tableLiteral(typ, entries) + "\n", "table"
	}
	return "", s.packageTable(typ, entries...)
}
