package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/aymanbagabas/go-udiff"
	"github.com/clipperhouse/displaywidth"

	"github.com/fmtx/fmtx/internal/excerpt"
	"github.com/fmtx/fmtx/internal/tool/rewrite"
)

// A style is the parameter of an ANSI escape that sets the colour.
type style string

const (
	bold   style = "1"
	red    style = "1;31"
	green  style = "1;32"
	yellow style = "1;33"
	blue   style = "1;34"
	cyan   style = "1;36"

	thinRed   style = "31"
	thinGreen style = "32"
)

func styleOf(severity string) style {
	switch severity {
	case "error":
		return red
	case "warning":
		return yellow
	}
	return cyan
}

// A drawing is the text of findings as it grows.
type drawing struct {
	strings.Builder
	*Sources
	hasColor bool
	gutter   int // the width of the line numbers of the finding at hand
}

// Pretty draws each finding with its source and its fix, and then counts them.
func Pretty(w io.Writer, findings []Finding, sources *Sources, hasColor bool) error {
	d := &drawing{Sources: sources, hasColor: hasColor}
	for _, f := range findings {
		d.finding(f)
	}
	d.summary(findings)
	_, err := io.WriteString(w, d.String())
	return err
}

func (d *drawing) paint(s style, text string) string {
	if !d.hasColor || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func (d *drawing) finding(f Finding) {
	// A fix may add a line or two below the last one.
	last := max(f.Line, f.EndLine) + 2
	for _, label := range f.Related {
		last = max(last, label.Line)
	}
	d.gutter = len(strconv.Itoa(last))

	color := styleOf(f.Rule.Severity)
	marks := []mark{{Label{Span: f.Span}, '^', color}}
	var elsewhere []Label
	for _, label := range f.Related {
		const nearLines = 8
		if label.File == f.File && label.EndLine > 0 && max(label.Line-f.Line, f.Line-label.Line) <= nearLines {
			marks = append(marks, mark{label, '-', blue})
		} else {
			elsewhere = append(elsewhere, label)
		}
	}
	d.heading(color, f.Rule.Severity+"["+f.Rule.Name+"]", f.Message)
	d.excerpt(marks)
	for _, label := range elsewhere {
		d.heading(cyan, "note", label.Text)
		d.excerpt([]mark{{Label{Span: label.Span}, '-', blue}})
	}
	if f.Chain != "" {
		d.heading(cyan, "via", f.Chain)
	}
	if f.Fix != nil {
		d.heading(green, "fix", f.Fix.Message)
		d.diff(f.Fix.Edits)
	}
	d.WriteByte('\n')
}

func (d *drawing) heading(s style, word, message string) {
	d.WriteString(d.paint(s, word) + d.paint(bold, ": "+shown(message)) + "\n")
}

// row writes a line of an excerpt. A number of 0 is left out.
func (d *drawing) row(number int, separator, text string) {
	label := ""
	if number > 0 {
		label = strconv.Itoa(number)
	}
	line := d.paint(blue, fmt.Sprintf("%*s", d.gutter, label)) + " " + separator + " " + text
	d.WriteString(strings.TrimRight(line, " ") + "\n")
}

// A mark is a span that is underlined with a character.
type mark struct {
	Label
	character rune
	style     style
}

// excerpt draws the lines of some marks in one file. The first gives the place.
func (d *drawing) excerpt(marks []mark) {
	first, bar := marks[0], d.paint(blue, "|")
	place := fmt.Sprintf("%s:%d:%d", shown(d.Relative(first.File)), first.Line, first.Column)
	d.WriteString(strings.Repeat(" ", d.gutter) + d.paint(blue, "-->") + " " + place + "\n")
	slices.SortStableFunc(marks, func(a, b mark) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	for previous := 0; len(marks) > 0; {
		number := marks[0].Line
		count := 1
		for count < len(marks) && marks[count].Line == number {
			count++
		}
		if source, ok := d.line(first.File, number); ok {
			if previous == 0 || number > previous+1 {
				d.row(0, bar, "")
			}
			d.markedLine(source, marks[:count])
		}
		previous, marks = number, marks[count:]
	}
}

// markedLine puts the marks of a line into one row, but starts another after a label or where two overlap.
func (d *drawing) markedLine(source string, marks []mark) {
	bar := d.paint(blue, "|")
	text, shift := clipped(source, marks[0].Column-1)
	d.row(marks[0].Line, bar, shown(text))
	row, used := "", 0
	for _, m := range marks {
		start, end := m.Column-1-shift, len(text)
		if m.EndLine == m.Line {
			end = m.EndColumn - 1 - shift
		}
		start = min(max(start, 0), len(text))
		from := width(text[:start])
		size := max(width(text[:min(max(end, start), len(text))])-from, 1)
		if from < used {
			d.row(0, bar, row)
			row, used = "", 0
		}
		underline := strings.TrimRight(strings.Repeat(string(m.character), size)+" "+shown(m.Text), " ")
		row += strings.Repeat(" ", from-used) + d.paint(m.style, underline)
		used = from + displaywidth.String(underline)
	}
	d.row(0, bar, row)
}

// clipped cuts a very long line down to what is around an offset. It also
// returns how far that has moved the offsets to the left.
func clipped(line string, offset int) (text string, shift int) {
	const before, after, dots = 100, 200, "..."
	if len(line) <= before+after {
		return line, 0
	}
	offset = min(max(offset, 0), len(line))
	start, end := max(offset-before, 0), min(offset+after, len(line))
	for start > 0 && !utf8.RuneStart(line[start]) {
		start--
	}
	for end < len(line) && !utf8.RuneStart(line[end]) {
		end++
	}
	text = line[start:end]
	if end < len(line) {
		text += dots
	}
	if start > 0 {
		return dots + text, start - len(dots)
	}
	return text, 0
}

// shown turns tabs into spaces, so that carets line up whatever the terminal's tab stops are.
func shown(s string) string { return strings.ReplaceAll(Printable(s, false), "\t", "    ") }

func width(s string) int { return displaywidth.String(shown(s)) }

// diff draws the lines that some edits of one file change.
func (d *drawing) diff(edits []rewrite.Edit) {
	if len(edits) == 0 {
		return
	}
	data, err := d.ReadFile(edits[0].File)
	if err != nil {
		return
	}
	var changes []udiff.Edit
	for _, edit := range edits {
		changes = append(changes, udiff.Edit{Start: edit.Start, End: edit.End, New: edit.Text})
	}
	unified, err := udiff.ToUnifiedDiff("", "", string(data), changes, 0)
	if err != nil {
		return
	}
	for _, hunk := range unified.Hunks {
		d.side(hunk.Lines, hunk.FromLine, udiff.Delete, d.paint(red, "-"), thinRed)
		d.side(hunk.Lines, hunk.ToLine, udiff.Insert, d.paint(green, "+"), thinGreen)
	}
}

// side draws the old or the new lines of a hunk together, so that a fix of several lines reads as code.
func (d *drawing) side(lines []udiff.Line, number int, kind udiff.OpKind, sign string, s style) {
	for _, line := range lines {
		switch line.Kind {
		case kind:
			d.row(number, sign, d.paint(s, shown(strings.TrimRight(line.Content, "\r\n"))))
			number++
		case udiff.Equal:
			number++
		}
	}
}

func (d *drawing) summary(findings []Finding) {
	counts, fixable := map[string]int{}, 0
	for _, f := range findings {
		counts[f.Rule.Severity]++
		if f.Fix != nil {
			fixable++
		}
	}
	line := "Found " + excerpt.Count(counts["error"], "error") + " and " + excerpt.Count(counts["warning"], "warning")
	if counts["note"] > 0 {
		line += ", with " + excerpt.Count(counts["note"], "note")
	}
	if len(findings) > 0 {
		line += "; -fix would mend " + strconv.Itoa(fixable)
	}
	d.WriteString(d.paint(bold, line+".") + "\n")
}
