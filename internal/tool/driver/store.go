package driver

import (
	"bytes"
	"crypto/sha256"
	"encoding/gob"
	"os"
	"path/filepath"
	"reflect"
	"slices"

	"github.com/rogpeppe/go-internal/cache"
)

// An entry is the result of a unit, as the cache has it under the unit's key.
type entry struct {
	// Types and Facts are the hashes of its output. They are zero if there is none.
	Types, Facts hash
	details
	// hasCgoFailed keeps the entry out of the cache, since the cause may be a header or a compiler that no key covers.
	hasCgoFailed bool
}

// details are empty for nearly every package.
type details struct {
	Errors       []string // of syntax and types
	MatchedFuncs []string
	Findings     []Finding
	Messages     []Message
	Explanations []string
	// Failure says why the analyzer could not finish.
	Failure string
}

// An output is what importers need of a unit, in its encoded form.
type output struct{ types, facts []byte }

func hashOfBlob(blob []byte) (sum hash) {
	if len(blob) == 0 {
		return sum
	}
	return sha256.Sum256(blob)
}

// A store is the cache. A nil one has nothing, and keeps nothing. Its errors are dropped, since they only cost time.
type store struct{ cache *cache.Cache }

func (r *run) openStore() {
	dir := os.Getenv("FMTXVET_CACHE")
	if dir == "" {
		base, err := os.UserCacheDir()
		if err != nil {
			return
		}
		dir = filepath.Join(base, "fmtxvet")
	}
	if dir == "off" || os.MkdirAll(dir, 0o777) != nil || !r.findBaseKeys() {
		return
	}
	if opened, err := cache.Open(dir); err == nil {
		r.store = &store{opened}
	}
}

// blob returns nil unless the data is there and has its hash. Since it is stored under that hash, the cache's index is not needed.
func (s *store) blob(sum hash) []byte {
	if s == nil {
		return nil
	}
	data, _ := os.ReadFile(s.cache.OutputFile(sum))
	if hashOfBlob(data) != sum {
		return nil
	}
	return data
}

func (s *store) entry(key hash) (e entry, ok bool) {
	if s == nil {
		return e, false
	}
	data, _, _ := s.cache.GetBytes(key)
	if len(data) < len(e.Types)+len(e.Facts) {
		return e, false
	}
	data = data[copy(e.Types[:], data):]
	data = data[copy(e.Facts[:], data):]
	return e, len(data) == 0 || gob.NewDecoder(bytes.NewReader(data)).Decode(&e.details) == nil
}

// put stores the output first, so that a run which is killed leaves no entry without it.
func (s *store) put(in inputs, e entry, out output, isNamed bool) {
	s.putBlob(out.types)
	s.putBlob(out.facts)
	if isNamed {
		s.putEntry(in.key(true), e)
		e.Findings, e.Messages, e.Explanations = nil, nil, nil
	}
	s.putEntry(in.key(false), e)
}

func (s *store) putBlob(blob []byte) {
	if s != nil && len(blob) > 0 {
		_ = s.cache.PutBytes(hashOfBlob(blob), blob)
	}
}

func (s *store) putEntry(key hash, e entry) {
	data := bytes.NewBuffer(slices.Concat(e.Types[:], e.Facts[:]))
	if reflect.ValueOf(e.details).IsZero() || gob.NewEncoder(data).Encode(e.details) == nil {
		_ = s.cache.PutBytes(key, data.Bytes())
	}
}

// trim removes what has not been used for five days. It looks at most once a day.
func (s *store) trim() {
	if s != nil {
		_ = s.cache.Trim()
	}
}
