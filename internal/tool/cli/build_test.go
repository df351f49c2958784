package cli

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestTheBuildIDIsThatOfTheGoCommand(t *testing.T) {
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	id, err := exec.Command("go", "tool", "buildid", program).Output()
	if err != nil {
		t.Fatal(err)
	}
	if got, want := BuildID(), fmt.Sprintf("%x", sha256.Sum256([]byte(strings.TrimSpace(string(id))))); got != want {
		t.Errorf("got %s, want %s, the hash of %s", got, want, id)
	}
}

func TestExecutablesWithoutABuildIDAreToldApart(t *testing.T) {
	head := strings.Repeat("\x00", headSize)
	if first, second := buildIDOf(strings.NewReader(head+"1")), buildIDOf(strings.NewReader(head+"2")); first == second {
		t.Errorf("both are %q", first)
	}
}
