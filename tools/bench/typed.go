package main

import (
	"fmt"
	"strconv"
	"text/template"

	"github.com/fmtx/fmtx"
)

type request struct {
	User string
	Took float64
	ID   int
}

// A heldRequest gives the ID a nested width, which leaves that field to reflection.
type heldRequest struct {
	request
	Width int
}

var (
	typedLine     = fmtx.MustCompileFor[request]("user {User} took {Took:.2f} ms for request {ID}")
	reflectedLine = fmtx.MustCompileFor[heldRequest]("user {User} took {Took:.2f} ms for request {ID:{Width}}")
	textTemplate  = template.Must(template.New("").Parse(`user {{.User}} took {{printf "%.2f" .Took}} ms for request {{.ID}}`))
)

const printfLine = "user %s took %.2f ms for request %d"

func requestLoop(call func(request, *output)) loop {
	return callLoop(func(v *values, out *output) { call(requestOf(v), out) })
}

func requestOf(v *values) request { return request{v.name, float64(v.offset%1e6) / 1000, v.count} }

func appendTyped(r request, out *output) { out.appended = typedLine.Append(out.appended[:0], r) }
func formatTyped(r request, out *output) { out.text = typedLine.Format(r) }
func appendPrintf(r request, out *output) {
	out.appended = fmt.Appendf(out.appended[:0], printfLine, r.User, r.Took, r.ID)
}
func formatPrintf(r request, out *output) { out.text = fmt.Sprintf(printfLine, r.User, r.Took, r.ID) }

func appendReflected(r request, out *output) {
	out.appended = reflectedLine.Append(out.appended[:0], heldRequest{r, 1})
}

func executeTextTemplate(r request, out *output) { out.err = textTemplate.Execute(out.writer(), r) }

func appendRequestByHand(r request, out *output) {
	b := append(append(out.appended[:0], "user "...), r.User...)
	b = strconv.AppendFloat(append(b, " took "...), r.Took, 'f', 2, 64)
	out.appended = strconv.AppendInt(append(b, " ms for request "...), int64(r.ID), 10)
}

func reportTyped() {
	compare := func(measure string, ours, theirs func(request, *output)) {
		ns := race(requestLoop(ours), requestLoop(theirs))
		row(measure, "{:.2f}× ({:.0f} ns, {:.0f} ns)", ns[1]/ns[0], ns[0], ns[1])
	}
	compare("`TemplateFor.Format` against `fmt.Sprintf`", formatTyped, formatPrintf)
	compare("`TemplateFor.Append` against `fmt.Appendf`", appendTyped, appendPrintf)
	compare("the same if one field has a nested width, and is read by reflection", appendReflected, appendPrintf)
	compare("`TemplateFor.Append` against text/template", appendTyped, executeTextTemplate)
	compare("`TemplateFor.Append` against hand-written `strconv` appends", appendTyped, appendRequestByHand)
	ns := race(logLoop(appendTypedLog), logLoop(appendPrintfLog))
	row("`TemplateFor.Append` of a log line against `fmt.Appendf`", "{:.2f}× ({:.0f} ns, {:.0f} ns)", ns[1]/ns[0], ns[0], ns[1])
}
