package fmtx_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"math/big"
	"os"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/formatcore"
	"github.com/fmtx/fmtx/locale"
)

type recordedCase struct {
	ID, Dialect, Format, Want, Error, Locale string
	Args                                     []recordedArg
}

type recordedArg struct {
	T, Name, Zone string
	V             json.RawMessage
}

func TestRecordedCases(t *testing.T) {
	files, _ := filepath.Glob("testdata/conformance/*.jsonl")
	if len(files) == 0 {
		t.Fatal("no case files")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			for line := range bytes.Lines(must(os.ReadFile(file))) {
				decode[recordedCase](line).run(t)
			}
		})
	}
}

func (c recordedCase) run(t *testing.T) {
	d, _ := formatcore.LookupDialect(c.Dialect)
	var args []any
	for _, arg := range c.Args {
		v := arg.value(recordedType(arg.T), arg.V).Interface()
		if arg.Name != "" {
			v = fmtx.Named(arg.Name, v)
		}
		args = append(args, v)
	}
	got, err := tryAll(t, fmtx.Dialect(d), c.Format, args...)
	if c.Locale != "" && err == nil {
		got = fmtx.Dialect(d).MustCompile(c.Format).In(locale.MustParse(c.Locale)).Format(args...)
	}
	class := ""
	if fault, ok := errors.AsType[*fmtx.Error](err); ok && fault.Rule == "arg-value" {
		class = "value"
	} else if ok {
		class = "static"
	}
	if got != c.Want || class != c.Error {
		t.Errorf("%s: %q of %v = %q, %v; want %q, error %q", c.ID, c.Format, args, got, err, c.Want, c.Error)
	}
}

var recordedTypes = map[string]any{
	"int": 0, "int8": int8(0), "int16": int16(0), "int32": int32(0), "int64": int64(0),
	"uint": uint(0), "uint8": uint8(0), "uint16": uint16(0), "uint32": uint32(0), "uint64": uint64(0),
	"float32": float32(0), "float64": 0.0, "bool": false, "string": "", "bigint": new(big.Int),
	"char": fmtx.Char(0), "measurement": fmtx.Measurement{}, "sci": fmtx.Sci(0), "time": time.Time{}, "duration": time.Duration(0),
}

func recordedType(name string) reflect.Type {
	if elem, ok := strings.CutPrefix(name, "[]"); ok {
		return reflect.SliceOf(recordedType(elem))
	}
	if rest, ok := strings.CutPrefix(name, "map["); ok {
		key, elem, _ := strings.Cut(rest, "]")
		return reflect.MapOf(recordedType(key), recordedType(elem))
	}
	return reflect.TypeOf(recordedTypes[name])
}

func (a recordedArg) value(t reflect.Type, raw json.RawMessage) reflect.Value {
	v := reflect.New(t).Elem()
	switch {
	case t.Kind() == reflect.Slice:
		for _, element := range decode[[]json.RawMessage](raw) {
			v = reflect.Append(v, a.value(t.Elem(), element))
		}
	case t.Kind() == reflect.Map:
		v = reflect.MakeMap(t)
		for _, pair := range decode[[][2]json.RawMessage](raw) {
			v.SetMapIndex(a.value(t.Key(), pair[0]), a.value(t.Elem(), pair[1]))
		}
	case t == reflect.TypeFor[fmtx.Char]():
		v.SetInt(int64([]rune(decode[string](raw))[0]))
	case t == reflect.TypeFor[fmtx.Measurement]():
		for i, part := range decode[[2]json.RawMessage](raw) {
			v.Field(i).Set(a.value(v.Field(i).Type(), part))
		}
	case t == reflect.TypeFor[*big.Int]():
		n, _ := new(big.Int).SetString(decode[string](raw), 10)
		v.Set(reflect.ValueOf(n))
	case t == reflect.TypeFor[time.Time]():
		at := decode[time.Time](raw)
		_, offset := at.Zone()
		v.Set(reflect.ValueOf(at.In(time.FixedZone(a.Zone, offset))))
	case v.CanInt():
		v.SetInt(must(strconv.ParseInt(decode[string](raw), 10, 64)))
	case v.CanUint():
		v.SetUint(must(strconv.ParseUint(decode[string](raw), 10, 64)))
	case v.CanFloat():
		v.SetFloat(must(strconv.ParseFloat(decode[string](raw), t.Bits())))
	default:
		v.Set(reflect.ValueOf(decode[any](raw)))
	}
	return v
}

func decode[T any](raw []byte) (v T) {
	err := json.Unmarshal(raw, &v)
	return must(v, err)
}
