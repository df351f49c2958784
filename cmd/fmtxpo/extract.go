package main

import (
	"cmp"
	"errors"
	"go/token"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fmtx/fmtx/internal/tool/driver"
	"github.com/fmtx/fmtx/internal/tool/finding"
)

// A use is a message at one call.
type use struct {
	finding.Message
	place   token.Position // its file is relative to the working directory
	comment []string       // the lines for translators
}

func extract(patterns []string, options *driver.Options, stdout io.Writer, complaints *log.Logger) int {
	uses, err := findUses(patterns, options)
	for _, u := range uses {
		if u.LeftOut != "" {
			complaints.Printf("%s:%d: warning: the template leaves out a message, because %s", u.place.Filename, u.place.Line, u.LeftOut)
		}
	}
	if uses = slices.DeleteFunc(uses, func(u use) bool { return u.LeftOut != "" }); err == nil {
		_, err = io.WriteString(stdout, template(merge(uses, complaints)))
	}
	if err != nil {
		complaints.Println("fmtxpo:", err)
		return failed
	}
	if len(uses) == 0 {
		complaints.Println(whyNoMessages)
	}
	return succeeded
}

const whyNoMessages = `fmtxpo: found no message, so the template is empty.
A message is a constant that code outside the tests gives to a Printer of fmtx's package catalog, directly or through a wrapper.
Calls of package fmt, of package fmtx and of other translation libraries have none.
Check that the pattern names all your packages, as ./... does, and that no -tags are missing.`

// findUses returns the messages of the packages, without their tests, in the order of their places. It refuses
// code that does not compile, because msgmerge would make the translations of any message that was missed obsolete.
func findUses(patterns []string, options *driver.Options) ([]use, error) {
	dir, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	result, err := driver.Run(options, patterns...)
	if err != nil {
		return nil, err
	}
	if len(result.Errors) > 0 {
		return nil, errors.New(strings.Join(result.Errors, "\n"))
	}
	var uses []use
	sources := sourceFiles{}
	for _, pkg := range result.Packages {
		for _, message := range pkg.Messages {
			place := message.At
			if relative, err := filepath.Rel(dir, place.Filename); err == nil {
				place.Filename = relative
			}
			place.Filename = filepath.ToSlash(place.Filename)
			uses = append(uses, use{message.Message, place, sources.translatorsComment(message.InFile)})
		}
	}
	slices.SortStableFunc(uses, func(a, b use) int {
		return cmp.Or(
			cmp.Compare(a.place.Filename, b.place.Filename), cmp.Compare(a.place.Offset, b.place.Offset),
			cmp.Compare(a.Context, b.Context), cmp.Compare(a.Singular, b.Singular), cmp.Compare(a.Plural, b.Plural),
		)
	})
	return uses, errors.Join(result.Failures...)
}
