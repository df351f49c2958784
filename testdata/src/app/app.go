// Package app puts one more package between a wrapper and its caller.
package app

import "github.com/fmtx/fmtx/testdata/src/logs"

type Server struct{ *logs.Logger }

func Warnf(format string, args ...any) { logs.Infof("warning: "+format, args...) }
