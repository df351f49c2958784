package analyzer_test

import (
	"fmt"
	"go/format"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fmtx/fmtx/internal/base"
)

// lowerSuffix names the lower half of a package, which only moved declarations
// are in. Whatever sees one half sees the other, so a move hides nothing from a
// call and shows it nothing new.
const lowerSuffix = "low"

var qualifierPattern = regexp.MustCompile(`\b([a-z]+)\.[A-Z]`)

// importPaths maps each qualifier that a scenario may use to its package.
func importPaths() map[string]string {
	paths := map[string]string{"cmp": "cmp", "fmt": "fmt", "json": "encoding/json", "strings": "strings", "fmtx": base.LibraryPath}
	for _, pkg := range scenarioPackages {
		paths[pkg], paths[pkg+lowerSuffix] = "user/"+pkg, "user/"+pkg+lowerSuffix
	}
	return paths
}

// spell turns the names in text into those that package pkg has to write.
func (s *scenario) spell(text, pkg string) string {
	return namePattern.ReplaceAllStringFunc(text, func(mention string) string {
		name := fmt.Sprint(mention[1:], s.number)
		if s.private[mention[1:]] {
			return strings.ToLower(name[:1]) + name[1:]
		}
		if used := s.usedBy(mention); len(used) > 0 && used[0].pkg != pkg {
			return used[0].pkg + "." + name
		}
		return name
	})
}

// goFile returns a file with the given declarations, and the imports that they need.
func goFile(t *testing.T, pkg, body string) string {
	t.Helper()
	paths, imports := importPaths(), ""
	for _, match := range qualifierPattern.FindAllStringSubmatch(body, -1) {
		if importPath, ok := paths[match[1]]; ok {
			imports += fmt.Sprintf("%q\n", importPath)
			delete(paths, match[1])
		}
	}
	if imports != "" {
		imports = "import (\n" + imports + ")\n"
	}
	source, err := format.Source([]byte("package " + pkg + "\n" + imports + body))
	if err != nil {
		t.Fatalf("%v in:\n%s", err, body)
	}
	return string(source)
}

// files returns the scenario's file in each package that it has a part in.
func (s *scenario) files(t *testing.T) map[string]string {
	t.Helper()
	bodies := map[string]string{}
	for _, d := range s.decls {
		name := fmt.Sprintf("%s/s%d.go", d.pkg, s.number)
		if d.inTest {
			name = strings.Replace(name, ".go", "_test.go", 1)
		}
		bodies[name] += "\n" + s.spell(d.text, d.pkg) + "\n"
	}
	files := map[string]string{}
	for name, body := range bodies {
		files[name] = goFile(t, path.Dir(name), body)
	}
	return files
}

// source returns the scenario's files as one text, for the message of a failure.
func (s *scenario) source(t *testing.T) string {
	t.Helper()
	var text strings.Builder
	files := s.files(t)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		text.WriteString("-- " + name + " --\n" + files[name])
	}
	return text.String()
}

// scenarioSeparator is printed before the output of each scenario.
const scenarioSeparator = "\f"

// scenarioFiles returns a program that runs all the scenarios.
func scenarioFiles(t *testing.T, scenarios []*scenario) map[string]string {
	t.Helper()
	files := map[string]string{}
	var calls strings.Builder
	for _, s := range scenarios {
		maps.Copy(files, s.files(t))
		fmt.Fprintf(&calls, "fmt.Print(%q)\n%s()\n", scenarioSeparator, s.spell("@Run", "main"))
	}
	files["main.go"] = goFile(t, "main", "func main() {\n"+calls.String()+"}\n")

	// Blank imports keep what a package sees from depending on the draw.
	for _, pkg := range scenarioPackages {
		lower := "package " + pkg + lowerSuffix + "\n"
		for _, imported := range scenarioImports[pkg] {
			lower += fmt.Sprintf("import _ %q\n", "user/"+imported)
		}
		files[path.Join(pkg+lowerSuffix, "imports.go")] = lower
		files[path.Join(pkg, "imports.go")] = fmt.Sprintf("package %s\nimport _ %q\n", pkg, "user/"+pkg+lowerSuffix)
	}
	return files
}
