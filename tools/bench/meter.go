package main

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strings"

	"github.com/fmtx/fmtx"
)

// A cost is that of a command with all its child processes. The memory is the peak of the largest one.
type cost struct{ seconds, megabytes float64 }

func (c cost) String() string { return fmtx.Format("{:.2f} s, {:,.0f} MB", c.seconds, c.megabytes) }

func against(ours, theirs cost, name string) string {
	return fmtx.Format("{:.2f}× {} ({})", ours.seconds/theirs.seconds, name, theirs)
}

// A meter runs commands. After the first error it runs no more.
type meter struct {
	dir string
	env []string
	err error
}

func (m *meter) run(command ...string) cost {
	if m.err != nil {
		return cost{}
	}
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Env = m.dir, append(os.Environ(), m.env...)
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState == nil || err != nil && !hasOnlyFindings(string(out)) {
		m.err = fmt.Errorf("%s: %w\n%.1000s", strings.Join(command, " "), err, out)
		return cost{}
	}
	return cost{(cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds(), peakMegabytes(cmd.ProcessState)}
}

// inTurns runs each command once in each round, after change if that is not nil, and returns their median costs.
func (m *meter) inTurns(rounds int, change func() error, commands ...[]string) []cost {
	seconds, megabytes := make([][]float64, len(commands)), make([][]float64, len(commands))
	for range rounds {
		if change != nil && m.err == nil {
			m.err = change()
		}
		for i, command := range commands {
			c := m.run(command...)
			seconds[i], megabytes[i] = append(seconds[i], c.seconds), append(megabytes[i], c.megabytes)
		}
	}
	medians := make([]cost, len(commands))
	for i := range medians {
		medians[i] = cost{median(seconds[i]), median(megabytes[i])}
	}
	return medians
}

// hasOnlyFindings tells a linter that fails because it has findings from one that could not finish, and so would look quick.
func hasOnlyFindings(output string) bool {
	failure := regexp.MustCompile(`(?m)panic:|\(compile\)$|^vet: |^fmtxvet: |^go: `)
	return strings.Contains(output, ".go:") && !failure.MatchString(output)
}
