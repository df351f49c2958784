package rule

import "github.com/fmtx/fmtx/formatcore"

// An Example is Go code with a finding under some rule.
type Example struct{ Title, Code string }

// printfExamples are for the rules that apply to package fmt too. The example in the table of rules is in a dialect of fmtx.
var printfExamples = map[string]string{
	"syntax": `fmt.Printf("%d of 100%", 3)  // wrong
fmt.Printf("%d of 100%%", 3) // right`,
	"option": `fmt.Printf("failed: %w", os.ErrClosed) // wrong
fmt.Printf("failed: %v", os.ErrClosed) // right`,
	"arg-type": `fmt.Printf("%d", "Ada") // wrong
fmt.Printf("%s", "Ada") // right`,
	"arg-missing": `fmt.Printf("%s has %d", "Ada")    // wrong
fmt.Printf("%s has %d", "Ada", 3) // right`,
	"arg-value": `fmt.Printf("%.*f", -1, 2.5) // wrong
fmt.Printf("%.*f", 1, 2.5)  // right`,
	"unused-arg": `fmt.Printf("failed:", os.ErrClosed)    // wrong
fmt.Printf("failed: %v", os.ErrClosed) // right`,
	ForeignSyntax: `fmt.Println("%d files", 3)  // wrong
fmt.Printf("{} files\n", 3) // wrong
fmt.Printf("%d files\n", 3) // right`,
	"no-effect": `fmt.Printf("%#d", 3) // wrong
fmt.Printf("%d", 3)  // right`,
	Surprising: `count := new(3)
fmt.Printf("%v files", count)  // wrong
fmt.Printf("%v files", *count) // right`,
	"recursion": `type Code int

func (c Code) String() string { return fmt.Sprintf("code %v", c) } // wrong`,
	Unchecked: `fmt.Printf(os.Args[0], 3) // listed, with -unchecked`,
	NonConstant: `fmt.Printf(os.Args[0])       // wrong
fmt.Printf("%s", os.Args[0]) // right`,
	Wrapper: `func notef(format string, args ...any)  { fmt.Printf(format, args) }    // wrong
func alertf(format string, args ...any) { fmt.Printf(format, args...) } // right`,
	UnusedIgnore: `fmt.Printf("%d", 3) //fmtx:ignore arg-type this call has since been corrected`,
}

// Examples returns those of a rule, with that for package fmt first.
func Examples(r formatcore.Rule) []Example {
	if code, ok := printfExamples[r.Name]; ok {
		return []Example{{"With package fmt", code}, {"With package fmtx", r.Example}}
	}
	return []Example{{"Example", r.Example}}
}
