package nofixes

import (
	"fmt"
	"runtime"
	"strings"

	"github.com/fmtx/fmtx"
)

//fmtx:format
func tracef(format string, args ...any) { fmt.Printf("trace: "+format, args...) } // want `^wrong-dialect: //fmtx:format declares that tracef reads Brace, but its code reads printf.* write //fmtx:format printf`

//fmtx:format printf
func bracef(format string, args ...any) { fmtx.Printf(format, args...) } // want `^wrong-dialect: .* write //fmtx:format brace`

type journal interface {
	//fmtx:format
	notef(format string, args ...any) // want `^wrong-dialect`
	//fmtx:format
	sendf(format string, args ...any)
	//fmtx:format tcl
	evalf(format string, args ...any)
}

type console struct{ journal }

func (console) notef(format string, args ...any) { fmt.Printf(format, args...) }

func relay(j journal, format string, args ...any) { j.sendf("> "+format, args...) }

func declared(j journal, name string) journal {
	tracef("user %s", name)
	tracef("user %d", name)  // want `^arg-type: .* is a string$`
	bracef("user %s", name)  // want `^foreign-syntax`
	j.notef("user %s", name) // The implementation in sight wins.
	j.sendf("user %s", name) // want `^foreign-syntax: .* left over; this rests on //fmtx:format, which declares that sendf reads Brace; .* write //fmtx:format printf$`
	j.evalf("user %v", name) // want `^option: .* declares that evalf reads Tcl`
	relay(j, "%s", name)     // want `^foreign-syntax: .* declares that sendf reads Brace`
	return console{}
}

func generic[Level ~int8, Count int | string](level Level, levels []Level, count Count) {
	fmtx.Format("{:<8s}", level) // want `^arg-type`
	fmtx.Format("{::s}", levels) // want `^arg-type`
	fmtx.Format("{:x}", count)   // want `^arg-type`
}

const isPlan9 = runtime.GOOS == "plan9"

func onOtherSystems(code int, verbose bool) {
	if verbose && isPlan9 {
		fmtx.Format("{:s}", code) // want `^arg-type`
	}
}

func bySwitch(code int) {
	switch runtime.GOOS {
	case "plan9":
		fmtx.Format("{:s}", code) // want `^arg-type`
	}
}

func afterReturn(code int) {
	if !isPlan9 {
		return
	}
	fmtx.Format("{:s}", code) // want `^arg-type`
}

//fmtx:format brace
func lengths(format string, args ...any) {
	if text, ok := args[0].(string); ok {
		fmtx.Printf(format, len(text))
		return
	}
	fmtx.Printf(format, args...)
}

//fmtx:format printf
func homeMade(format string, args ...any) {
	fmt.Println(strings.Replace(format, "%s", fmt.Sprint(args...), 1))
}

func ownCode() {
	lengths("{:d}", "abc") // want `^arg-type`
	homeMade("%s %s", "a") // want `^arg-missing`
}

func onlyCalledElsewhere() { fmtx.Format("{:s}", handle) } // want `^arg-type`
