package rewrite

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"slices"

	"github.com/fmtx/fmtx/internal/tool/vetconfig"
)

// isChild is set for the process that [KeepLineEndsUnderGo] starts.
const isChild = "FMTX_FIX_CHILD"

// KeepLineEndsUnderGo serves a tool that go vet -fix or go fix has called on a package with CRLF line ends or a byte order mark. The standard
// driver formats the fixed files, puts them in an archive and exits. So the tool runs itself once more, and then
// mends the archive. It reports whether it has done so, and with which exit status the tool is then to end.
func KeepLineEndsUnderGo(args []string) (status int, isDone bool, err error) {
	if !vetconfig.IsNamedIn(args) || os.Getenv(isChild) != "" {
		return 0, false, nil
	}
	unit, readErr := vetconfig.Read(args) // The driver reports what is wrong with it.
	if readErr != nil || unit.FixArchive == "" || !slices.ContainsFunc(unit.GoFiles, hasCRLFOrMark) {
		return 0, false, nil
	}
	self, err := os.Executable()
	if err != nil {
		return 0, true, err
	}
	child := exec.Command(self, args...)
	child.Stdout, child.Stderr, child.Env = os.Stdout, os.Stderr, append(os.Environ(), isChild+"=1")
	if err := child.Run(); child.ProcessState == nil {
		return 0, true, err
	}
	return child.ProcessState.ExitCode(), true, mendArchive(unit.FixArchive)
}

func hasCRLFOrMark(name string) bool {
	content, _ := os.ReadFile(name)
	return bytes.Contains(content, []byte("\r\n")) || bytes.HasPrefix(content, []byte("\ufeff"))
}

// mendArchive gives each file in an archive the line ends of the file that it is to replace.
func mendArchive(path string) error {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(data) == 0 {
		return nil
	}
	archive, zipErr := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil { // The names are absolute, which a reader may complain of and still read.
		return errors.Join(err, zipErr)
	}
	var mended bytes.Buffer
	writer := zip.NewWriter(&mended)
	for _, file := range archive.File {
		if err := mendEntry(writer, file); err != nil {
			return err
		}
	}
	if err := writer.Close(); err != nil {
		return err
	}
	return os.WriteFile(path, mended.Bytes(), 0o666)
}

func mendEntry(writer *zip.Writer, file *zip.File) error {
	reader, err := file.Open()
	if err != nil {
		return err
	}
	fixed, readErr := io.ReadAll(reader)
	old, oldErr := os.ReadFile(file.Name)
	entry, createErr := writer.Create(file.Name)
	if err := errors.Join(readErr, oldErr, createErr, reader.Close()); err != nil {
		return err
	}
	_, err = entry.Write(WithLineEndsOf(old, fixed))
	return err
}
