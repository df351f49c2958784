// Generate writes tables.go and LICENSE-UNICODE into the current directory, out
// of the cldr-json packages. It needs npm and tar.
package main

import (
	"encoding/json"
	"fmt"
	"go/format"
	"log"
	"os"
	"os/exec"
	"path/filepath"
)

// version is the release of cldr-json. The manual and the comment of package
// locale state it too.
const version = "48.0.0"

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	dir, err := os.MkdirTemp("", "cldr")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	cldr := release(dir)
	for _, name := range []string{"cldr-core", "cldr-numbers-full", "cldr-dates-full"} {
		if err := cldr.fetch(name); err != nil {
			return err
		}
	}
	source, err := cldr.tables()
	if err != nil {
		return err
	}
	source, err = format.Source(source)
	if err != nil {
		return err
	}
	licence, err := os.ReadFile(filepath.Join(dir, "cldr-core", "LICENSE"))
	if err != nil {
		return err
	}
	if err := os.WriteFile("LICENSE-UNICODE", licence, 0o644); err != nil {
		return err
	}
	return os.WriteFile("tables.go", source, 0o644)
}

// A release is a directory with a directory for each package of cldr-json.
type release string

func (r release) fetch(name string) error {
	for _, args := range [][]string{
		{"npm", "pack", "--silent", name + "@" + version},
		{"tar", "xzf", name + "-" + version + ".tgz"},
	} {
		cmd := exec.Command(args[0], args[1:]...)
		cmd.Dir = string(r)
		if out, err := cmd.CombinedOutput(); err != nil {
			return fmt.Errorf("%s: %w\n%s", cmd, err, out)
		}
	}
	return os.Rename(filepath.Join(string(r), "package"), filepath.Join(string(r), name))
}

// read decodes the value that keys lead to in a JSON file.
func (r release) read(into any, file string, keys ...string) error {
	data, err := os.ReadFile(filepath.Join(string(r), file))
	if err != nil {
		return err
	}
	for _, key := range keys {
		var object map[string]json.RawMessage
		if err := json.Unmarshal(data, &object); err != nil {
			return fmt.Errorf("%s: at %s: %w", file, key, err)
		}
		data = object[key]
	}
	if err := json.Unmarshal(data, into); err != nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	return nil
}
