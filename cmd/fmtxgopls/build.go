package main

import (
	"context"
	"debug/buildinfo"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"time"

	"github.com/fmtx/fmtx/internal/base"
)

const goplsModule = "golang.org/x/tools/gopls"

type builder struct {
	output, version string
	force           bool
	progress        io.Writer
}

func (b *builder) say(format string, args ...any) {
	_, _ = fmt.Fprintf(b.progress, "fmtxgopls: "+format+"\n", args...)
}

func (b *builder) build(ctx context.Context) (err error) {
	if b.output, err = filepath.Abs(b.output); err != nil {
		return err
	}
	if err := b.checkOutput(); err != nil {
		return err
	}
	work, err := os.MkdirTemp("", "fmtxgopls")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(work)) }()

	fmtxDir, err := ownSource(ctx, work)
	if err != nil {
		return err
	}
	if b.version == "" {
		// The go command is asked where it will build, since a module may select another toolchain.
		goVersion, err := runGo(ctx, work, "env", "GOVERSION")
		if err != nil {
			return err
		}
		b.version = defaultVersion(string(goVersion))
	}
	b.say("fetching gopls %s", b.version)
	gopls, err := download(ctx, work, goplsModule, b.version)
	if err != nil && incompatible.MatchString(err.Error()) {
		return b.misfit(err)
	} else if err != nil {
		return fmt.Errorf("cannot fetch gopls %s: %w", b.version, err)
	}
	b.version = gopls.Version
	b.say("adding the analyzer from %s", fmtxDir)
	if err := os.CopyFS(work, os.DirFS(gopls.Dir)); err != nil {
		return err
	}
	if err := addAnalyzer(ctx, work, fmtxDir); err != nil {
		return b.misfit(err)
	}
	b.say("building, which takes about two minutes the first time")
	return b.compile(ctx, work)
}

func (b *builder) misfit(err error) error {
	return fmt.Errorf("gopls %s does not fit the recipe, which is tested with %s: %w", b.version, testedVersions(), err)
}

// incompatible matches a compiler's error, and the go command's refusal of a
// module that needs a newer Go. A lost connection or an interrupt is neither.
var incompatible = regexp.MustCompile(`(?m)^# |requires go >=`)

// checkOutput refuses to replace anything but an earlier build of ours.
func (b *builder) checkOutput() error {
	switch stat, err := os.Stat(b.output); {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !stat.Mode().IsRegular():
		return fmt.Errorf("%s is no regular file; -o needs the path of the program to write", b.output)
	}
	info, err := buildinfo.ReadFile(b.output)
	ours := err == nil && info.Path == goplsModule &&
		slices.ContainsFunc(info.Deps, func(dep *debug.Module) bool { return dep.Path == base.LibraryPath })
	if !ours && !b.force {
		return fmt.Errorf("%s exists, and fmtxgopls did not make it; choose another path, or pass -force", b.output)
	}
	return nil
}

// compile builds beside the output and then renames, so that a failure leaves
// the old program, and a running one is not disturbed.
func (b *builder) compile(ctx context.Context, work string) error {
	if err := os.MkdirAll(filepath.Dir(b.output), 0o777); err != nil {
		return err
	}
	partial := fmt.Sprintf("%s.%d.partial", b.output, os.Getpid())
	done := make(chan error)
	go func() {
		// With -trimpath, the build cache serves a later run in another temporary directory.
		_, err := runGo(ctx, work, "build", "-mod=mod", "-trimpath", "-buildvcs=false",
			"-ldflags=-X main.version="+b.version, "-o", partial, ".")
		done <- err
	}()
	ticks := time.Tick(10 * time.Second)
	for start := time.Now(); ; {
		select {
		case <-ticks:
			b.say("still building (%s)", time.Since(start).Round(time.Second))
		case err := <-done:
			if err != nil && ctx.Err() == nil && incompatible.MatchString(err.Error()) {
				return b.misfit(err)
			} else if err != nil {
				return err
			}
			if err := os.Rename(partial, b.output); err != nil {
				return errors.Join(err, os.Remove(partial))
			}
			b.say("wrote %s", b.output)
			return nil
		}
	}
}
