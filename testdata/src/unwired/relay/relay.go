// Package relay has functions whose bodies matter to usage in another package.
package relay

import "slices"

var (
	sink  func(string, ...any)
	queue chan []any
	bound []any
)

func SetSink(f func(string, ...any)) { sink = f }

func Warnf(format string, args ...any) { sink("warning: "+format, args...) }

func Queue(_ string, args ...any) { queue <- args }

func Bind(_ string, args ...any) { bound = args[1:] }

func Quoted(args []any) []any {
	quoted := slices.Clone(args)
	quoted[0] = "'"
	return quoted
}
