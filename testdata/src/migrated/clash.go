package migrated

import (
	"errors"
	f "fmt"
	"io"

	"golang.org/x/text/language"
)

func clash(fmtx int) error {
	return errors.Join(io.EOF, f.Errorf("%d %v", fmtx, language.Und)) // want `^migrate`
}
