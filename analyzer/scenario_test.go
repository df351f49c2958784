package analyzer_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
)

// scenarioPackages are the packages that all scenarios share, each after those
// that it imports.
var scenarioPackages = []string{"base", "lib", "side", "app"}

// scenarioImports leaves lib and side unaware of each other, so that a value can
// come from a package that is neither above nor below the call.
var scenarioImports = map[string][]string{"lib": {"base"}, "side": {"base"}, "app": {"base", "lib", "side"}}

// In the text of a declaration, @Name refers to a declaration, and #Name to a
// field or method. How they are spelled depends on where everything ends up.
var namePattern = regexp.MustCompile(`[@#][A-Z][A-Za-z]*`)

// memberName returns the name of the field that embeds typ.
func memberName(typ string) string { return "#" + strings.TrimPrefix(typ, "@") }

// A declaration is a function, a variable, or a type with its methods.
type declaration struct {
	name, pkg, text string

	// pinned marks a declaration that makes a call. A call is judged by what its
	// package can see, so moving it may rightly change a finding.
	pinned bool
	inTest bool
}

// A scenario is a small program that is spread over the shared packages.
// Its names end in its number, so it has no bearing on any other.
type scenario struct {
	drawer
	number int
	decls  []declaration // each after those that it refers to; the last is @Run

	sloppy  bool            // some formats do not fit their calls
	onePkg  string          // if not empty, where new declarations go
	private map[string]bool // the names that are not exported, without @ or #
}

// drawScenarios draws scenarios of every kind in turn.
func drawScenarios(seed uint64, count int) []*scenario {
	kinds := []func(*scenario) string{
		(*scenario).interfaces, (*scenario).functionValues, (*scenario).fields,
		(*scenario).library, (*scenario).interfaces, (*scenario).tables, (*scenario).wrappers, (*scenario).variables,
	}
	scenarios := make([]*scenario, count)
	for i := range scenarios {
		// With a stream each, a change to one kind leaves the others as they were.
		s := &scenario{drawer: drawer{rand.New(rand.NewPCG(seed, uint64(i)))}, number: i}
		s.sloppy = s.IntN(2) == 0
		s.onePkg = s.maybe(4, scenarioPackages...)
		text := "func @Run() {\n" + kinds[i%len(kinds)](s) + "}"
		s.decls = append(s.decls, declaration{name: "@Run", pkg: s.place(text), text: text, pinned: true})
		if s.IntN(3) == 0 {
			s.unexport()
		}
		scenarios[i] = s
	}
	return scenarios
}

// declare adds a declaration in which $ stands for its own name, and returns that name.
func (s *scenario) declare(stem, text string) string {
	return s.add(stem, text, s.place(text), false)
}

// declareCaller adds a function that makes calls. It goes where it can also see
// the declarations that are named in inSight.
func (s *scenario) declareCaller(params, body string, inSight ...string) string {
	text := "func $(" + params + ") {\n" + body + "}"
	return s.add("Call", text, s.place(text+strings.Join(inSight, " ")), true)
}

// declareDouble adds code to a test file. The program never runs it, so it must have no bearing on the program's findings.
func (s *scenario) declareDouble(text string) {
	s.add("Double", text, s.place(text), true)
	s.decls[len(s.decls)-1].inTest = true
}

// doubleBody draws a block that records its arguments, or prints them in any language.
func (s *scenario) doubleBody() string {
	return " {\n" + s.one("seen := make(chan []any, 1)\nseen <- args", s.language().printf+"(format, args...)") + "\n}"
}

func (s *scenario) add(stem, text, pkg string, pinned bool) string {
	name := fmt.Sprintf("@%s%c", stem, 'A'+len(s.decls)%26) + strings.Repeat("X", len(s.decls)/26)
	s.decls = append(s.decls, declaration{name, pkg, strings.ReplaceAll(text, "$", name), pinned, false})
	return name
}

// place draws a package that can see all that text refers to.
func (s *scenario) place(text string) string {
	if s.onePkg != "" {
		return s.onePkg
	}
	candidates := slices.Clone(scenarioPackages)
	for _, used := range s.usedBy(text) {
		candidates = slices.DeleteFunc(candidates, func(pkg string) bool {
			return pkg != used.pkg && !slices.Contains(scenarioImports[pkg], used.pkg)
		})
	}
	// Without a lean to the low packages, nearly everything would end in the top one.
	return candidates[min(s.IntN(len(candidates)), s.IntN(len(candidates)))]
}

// usedBy returns the declarations that text refers to.
func (s *scenario) usedBy(text string) []declaration {
	names := namePattern.FindAllString(text, -1)
	return slices.DeleteFunc(slices.Clone(s.decls), func(d declaration) bool { return !slices.Contains(names, d.name) })
}

// unexport makes private each name that only one package mentions.
func (s *scenario) unexport() {
	s.private = map[string]bool{}
	first := map[string]string{"Run": "main"} // the first package to mention a name
	for _, d := range s.decls {
		for _, mention := range namePattern.FindAllString(d.text, -1) {
			switch name := mention[1:]; first[name] {
			case "":
				first[name], s.private[name] = d.pkg, true
			case d.pkg:
			default:
				s.private[name] = false
			}
		}
	}
}
