package cli

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime"
)

// headSize is the part of an executable within which the Go linker writes the build ID.
const headSize = 32 << 10

// BuildID returns a text that is another for each build of the running program, or "" if its file cannot be read.
func BuildID() string {
	path, err := os.Executable()
	if runtime.GOOS == "linux" {
		path, err = "/proc/self/exe", nil // The file under its name may have been replaced since it started.
	}
	file, openErr := os.Open(path)
	if err != nil || openErr != nil {
		return ""
	}
	defer func() { _ = file.Close() }()
	return buildIDOf(file)
}

// buildIDOf hashes the whole executable only if the go command has not put its own hashes into the head.
// That takes longer than the check of a small package.
func buildIDOf(executable io.Reader) string {
	head, err := io.ReadAll(io.LimitReader(executable, headSize))
	if err != nil {
		return ""
	}
	if id := regexp.MustCompile(`([\w-]{20}/){3}[\w-]{20}`).Find(head); id != nil {
		return fmt.Sprintf("%x", sha256.Sum256(id))
	}
	sum := sha256.New()
	sum.Write(head)
	if _, err := io.Copy(sum, executable); err != nil {
		return ""
	}
	return fmt.Sprintf("%x", sum.Sum(nil))
}
