//go:build !plan9

package nofixes

var handle int
