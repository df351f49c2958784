// Package store does not know which logger main will give it.
package store

import "os"

type Logger interface {
	Warnf(format string, args ...any)
}

type Store struct {
	Log  Logger
	Path string
}

func (s Store) Load() []byte {
	data, err := os.ReadFile(s.Path)
	if err != nil {
		s.Log.Warnf("cannot read %s: %v", err)
	}
	return data
}
