package known

import (
	"cmp"
	"go/types"
	"slices"

	"github.com/fmtx/fmtx/analyzer/internal/language"
)

const (
	printf = language.Printf
	plain  = language.Print
	pairs  = language.KeyValue

	redact = "github.com/cockroachdb/redact"
	slog   = "log/slog,golang.org/x/exp/slog"
	hclog  = "github.com/hashicorp/go-hclog"
	gokit  = "github.com/go-kit/log,github.com/go-kit/kit/log"
	log15  = "github.com/inconshreveable/log15,github.com/inconshreveable/log15/v3,gopkg.in/inconshreveable/log15.v2"
)

// rows is the table of well-known functions. The paths and the receivers are joined by commas, and an empty receiver stands for the package's own functions.
var rows = []struct {
	paths, receivers, names string
	Function
}{
	{"fmt", "", "Errorf", Function{printf, Vetted | Wraps, OnlyReads}},
	{"fmt", "", "Sprintf", Function{printf, Vetted, Sprintf}},
	{"fmt", "", "Sprint", Function{plain, Vetted, Sprint}},
	{"fmt", "", "Appendf Fprintf Printf", Function{printf, Vetted, OnlyReads}},
	{"fmt", "", "Append Fprint Print", Function{plain, Vetted, OnlyReads}},
	{"fmt", "", "Appendln Fprintln Println Sprintln", Function{plain, Vetted | EndsLine, OnlyReads}},
	{"log", ",Logger", "Fatalf Panicf Printf", Function{printf, Vetted, OnlyReads}},
	{"log", ",Logger", "Fatal Panic Print", Function{plain, Vetted, OnlyReads}},
	{"log", ",Logger", "Fatalln Panicln Println", Function{plain, Vetted | EndsLine, OnlyReads}},
	{"testing", "common,TB", "Errorf Fatalf Logf Skipf", Function{printf, Vetted, OnlyReads}},
	{"testing", "common,TB", "Error Fatal Log Skip", Function{plain, Vetted, OnlyReads}},

	{slog, ",Logger", "Debug DebugContext Error ErrorContext Group Info InfoContext Log Warn WarnContext With", Function{pairs, Slog, 0}},
	{slog, "Record", "Add", Function{pairs, Slog, 0}},
	{"go.uber.org/zap", "SugaredLogger", "DPanicw Debugw Errorw Fatalw Infow Logw Panicw Warnw With WithLazy", Function{pairs, Zap, 0}},
	{"github.com/go-logr/logr", "Logger,LogSink,InfoLogger", "Error Info WithValues", Function{pairs, Logr, 0}},
	{"k8s.io/klog/v2", ",Verbose", "ErrorS ErrorSDepth InfoS InfoSDepth LoggerWithValues", Function{pairs, Klog, 0}},
	{hclog, "Logger", "Debug Error Info Log Trace Warn", Function{pairs, Hclog, 0}},
	{hclog, "Logger", "With", Function{pairs, HclogWith, 0}},
	{gokit, ",Logger,LoggerFunc,SwapLogger", "Log With WithPrefix WithSuffix", Function{pairs, GoKit, 0}},
	{log15, ",Logger", "Crit Debug Error Info New Warn", Function{pairs, Log15, 0}},

	// redact has a copy of package fmt. The two functions of cockroachdb's errors test for
	// an empty format, which would look as if they printed plain text. All others lead to these.
	{redact, "", "HelperForErrorf", Function{printf, Redacts | Wraps, 0}},
	{redact, "", "Fprintf Sprintf", Function{printf, Redacts, 0}},
	{redact, "", "Fprint Sprint", Function{plain, Redacts, 0}},
	{redact + "/interfaces", "SafeWriter", "Printf", Function{printf, Redacts, 0}},
	{redact + "/interfaces", "SafeWriter", "Print", Function{plain, Redacts, 0}},
	{redact + "/builder", "StringBuilder", "Printf", Function{printf, Redacts, 0}},
	{redact + "/builder", "StringBuilder", "Print", Function{plain, Redacts, 0}},
	{"github.com/cockroachdb/errors/errutil", "", "WrapWithDepthf", Function{printf, Redacts, 0}},
	{"github.com/cockroachdb/errors/safedetails", "", "WithSafeDetails", Function{printf, Redacts, 0}},

	{"golang.org/x/text/message", "Printer", "Fprintf Printf Sprintf", Function{printf, Translates | Localizes, 0}},
	{"golang.org/x/text/message", "Printer", "Fprint Print Sprint", Function{plain, Localizes, 0}},
	{"golang.org/x/text/message", "Printer", "Fprintln Println Sprintln", Function{plain, Localizes | EndsLine, 0}},

	{"bytes", "Buffer", "WriteByte WriteRune WriteString", Function{Effect: Writes}},
	{"bytes", "Buffer", "Grow", Function{Effect: Resizes}},
	{"bytes", "Buffer", "String", Function{Effect: Builds}},
	{"cmp", "", "Or", Function{Effect: ChoosesFirst}},
	{"encoding/hex", "", "EncodeToString", Function{Effect: MakesDigits}},
	{"encoding/json", ",Encoder", "Encode Marshal MarshalIndent", Function{Effect: OnlyReads}},
	{"github.com/pkg/errors,github.com/cockroachdb/errors", "", "WithMessagef Wrapf", Function{Effect: Annotates}},
	{"io/fs", "", "Sub", Function{Effect: Descends}},
	{"maps", "", "Equal Keys", Function{Effect: OnlyReads}},
	{"maps", "", "All Clone Values", Function{Effect: CopiesElements}},
	{"maps", "", "Copy", Function{Effect: CopiesInto}},
	{"reflect", "", "DeepEqual", Function{Effect: OnlyReads}},
	{"reflect", "", "TypeOf ValueOf", Function{Effect: Inspects}},
	{"runtime", "", "Goexit", Function{Effect: Exits}},
	{"slices", "", "Contains Equal Index", Function{Effect: OnlyReads}},
	{"slices", "", "All Values", Function{Effect: CopiesElements}},
	{"slices", "", "Clone", Function{Effect: Clones}},
	{"slices", "", "Clip Grow", Function{Effect: Resizes}},
	{"slices", "", "Concat", Function{Effect: Concatenates}},
	{"slices", "", "Insert", Function{Effect: Inserts}},
	{"strconv", "", "FormatBool FormatFloat FormatInt FormatUint Itoa", Function{Effect: MakesDigits}},
	{"strings", "", "Contains", Function{Effect: Searches}},
	{"strings", "", "HasPrefix HasSuffix", Function{Effect: LooksAtEnds}},
	{"strings", "", "Join", Function{Effect: Joins}},
	{"strings", "Builder", "WriteByte WriteRune WriteString", Function{Effect: Writes}},
	{"strings", "Builder", "Grow", Function{Effect: Resizes}},
	{"strings", "Builder", "String", Function{Effect: Builds}},
	{"strings", "", "Repeat", Function{Effect: Repeats}},
	{"strings", "", "Replace ReplaceAll", Function{Effect: Replaces}},
	{"strings", "Replacer", "Replace", Function{Effect: ReplacesPairs}},
	{"strings", "", "ToLower ToUpper", Function{Effect: ChangesCase}},
	{"strings", "", "Trim TrimLeft TrimPrefix TrimRight TrimSpace TrimSuffix", Function{Effect: Trims}},
	{"sync", "", "OnceValue OnceValues", Function{Effect: Memoizes}},
	{"syscall", "", "Exit", Function{Effect: Exits}},
	{"time", "Duration", "String", Function{Effect: MakesDigits}},
}

// families are the packages that have too many variadic functions to list, all made alike.
var families = map[string]func(*types.Func) Function{
	"github.com/stretchr/testify/assert":  assertion,
	"github.com/stretchr/testify/require": assertion,
	"github.com/sirupsen/logrus":          logrusMethod,
	"github.com/leonelquinteros/gotext":   gotextLookup,
}

// gotextLookup knows Get, GetN, GetC and their kin. Each calls package fmt only if it has arguments.
func gotextLookup(fn *types.Func) Function {
	if singular, _ := MessageOf(fn); !fn.Exported() || singular == 0 || !types.IsInterface(lastParameter(fn).(*types.Slice).Elem()) {
		return Function{}
	}
	return Function{printf, Translates | MayBePlain, LooksUp}
}

func lastParameter(fn *types.Func) types.Type {
	return fn.Signature().Params().At(fn.Signature().Params().Len() - 1).Type()
}

// MessageOf returns the numbers of the parameters with the message of a function that translates, and with its plural form or 0.
func MessageOf(fn *types.Func) (singular, plural int) {
	return cmp.Or(ParameterNamed(fn, "str"), ParameterNamed(fn, "key")), ParameterNamed(fn, "plural")
}

// assertion knows those of testify by their parameters. Each hands its message to one function,
// which takes a lone item as plain text, and otherwise the first item as a format for the others.
func assertion(fn *types.Func) Function {
	switch last := fn.Signature().Params().Len(); {
	case !fn.Exported():
	case ParameterNamed(fn, "msgAndArgs") == last:
		return Function{Language: language.Message}
	case last > 1 && ParameterNamed(fn, "msg") == last-1:
		return Function{Language: printf, Manner: MayBePlain}
	}
	return Function{}
}

// HeadingOf returns the number of the parameter that a well-known function prints as it is, although it stands where a format could, or 0.
func HeadingOf(fn *types.Func) int { return ParameterNamed(fn, "failureMessage") }

// logrusMethod knows the interfaces of logrus. They describe its own loggers, but only its tests convert those to them.
func logrusMethod(fn *types.Func) Function {
	sig := fn.Signature()
	switch {
	case sig.Recv() == nil || !types.IsInterface(sig.Recv().Type()):
		return Function{}
	case sig.Params().Len() == 1:
		return Function{Language: plain}
	}
	return Function{Language: printf}
}

// ParameterNamed returns the number of a parameter, counted from 1, or 0 if there is none.
func ParameterNamed(fn *types.Func, name string) int {
	return 1 + slices.IndexFunc(slices.Collect(fn.Signature().Params().Variables()), func(v *types.Var) bool { return v.Name() == name })
}
