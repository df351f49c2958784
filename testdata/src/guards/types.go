package guards

import (
	"reflect"

	"github.com/fmtx/fmtx"
)

func switched[T int | int64 | string](v T, list []T) {
	fmtx.Printfln("{:d}", v) // want `arg-type`
	switch any(v).(type) {
	case int, int64:
		fmtx.Printfln("{:d} {::d}", v, list)
		fmtx.Printfln("{:s}", v) // want `arg-type`
	default:
		fmtx.Printfln("{:s}", v)
		fmtx.Printfln("{::d}", list) // want `arg-type`
	}
}

func asserted[T int | string](v T) {
	if _, ok := any(v).(int); ok {
		fmtx.Printfln("{:d}", v)
		fmtx.Printfln("{:s}", v)
		return
	}
	fmtx.Printfln("{:s}", v)
	fmtx.Printfln("{:d}", v)
}

func byOtherValues[T ~int | ~string](v T, list []T) {
	var zero T
	switch any(zero).(type) {
	case int:
		fmtx.Printfln("{:d}", v)
	}
	switch any(*new(T)).(type) {
	case string:
		fmtx.Printfln("{:d}", v)
	}
	switch any(list).(type) {
	case []int:
		fmtx.Printfln("{::d}", list)
	}
}

func byKind[T ~int | ~string](v T) {
	switch reflect.TypeFor[T]().Kind() {
	case reflect.Int:
		fmtx.Printfln("{:d}", v)
	default:
		fmtx.Printfln("{:d}", v)
	}
	if kind := reflect.ValueOf(v).Kind(); kind != reflect.Int {
		fmtx.Printfln("{:s}", v)
	}
}

func choosesFormat[T int | string](v T) {
	format := "{:s}"
	if _, ok := any(v).(int); ok {
		format = "{:d}"
	}
	fmtx.Printfln(format, v)
}

func isInt[T any]() bool { return reflect.TypeFor[T]() == reflect.TypeFor[int]() }

func byPredicate[T int | string](v T, list []T) {
	if isInt[T]() {
		fmtx.Printfln("{:d} {::d}", v, list)
	}
}

func otherParameter[T, U int | string](v T, u U) {
	if _, ok := any(u).(int); ok {
		fmtx.Printfln("{:d}", v)
	}
}

func fitsNoTerm[T int | float64](v T, list []T) {
	if isInt[T]() {
		fmtx.Printfln("{0:d} {0:.2f} {0} {1::d}", v, list)
		fmtx.Printfln("{:s}", v)     // want `arg-type`
		fmtx.Printfln("{::s}", list) // want `arg-type`
	}
}
