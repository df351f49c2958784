package known

import (
	"go/types"
	"slices"
	"strings"
)

// A Logger says what a logger of keys and values accepts, and what it does with the rest.
type Logger struct {
	// Name is how a message calls it.
	Name string
	// Keys says which types a key may have besides string.
	Keys Keys
	// OnLoneKey and OnBadKey say what it does with a key that has no value, and with one of a wrong type.
	OnLoneKey, OnBadKey string

	manner  Manner
	isMixed bool
}

// Keys is a rule for the types of keys.
type Keys uint8

// The rules.
const (
	OnlyString Keys = iota
	// AnyText is a string type, bytes, or a type with a String or an Error method.
	AnyText
	// StringOrStringer is a string type, or a type with a String method.
	StringOrStringer
	// NoCollection is all but a list, a map and a struct without a method for its text.
	NoCollection
)

var loggers = map[Manner]Logger{
	Slog:      {Name: "log/slog", OnLoneKey: "logs it as a value under !BADKEY", OnBadKey: "logs it as a value under !BADKEY, and takes the next item for a key"},
	Zap:       {Name: "zap", OnLoneKey: "drops it, and logs an error of its own", OnBadKey: "drops the pair, and logs an error of its own"},
	Logr:      {Name: "logr", OnLoneKey: "leaves that to its sink, which marks the value as missing or panics", OnBadKey: "leaves that to its sink, which marks the key as bad or panics"},
	Klog:      {Name: "klog", Keys: AnyText, OnLoneKey: "logs it as a key with the value (MISSING)", OnBadKey: "logs a key that starts with %!s"},
	Hclog:     {Name: "hclog", Keys: AnyText, OnLoneKey: "logs it as a value under EXTRA_VALUE_AT_END", OnBadKey: "logs a key that starts with %!s"},
	HclogWith: {Name: "hclog", OnLoneKey: "logs it as a value under EXTRA_VALUE_AT_END", OnBadKey: "panics"},
	GoKit:     {Name: "go-kit/log", Keys: NoCollection, OnLoneKey: "logs it as a key with the value (MISSING) or null", OnBadKey: "drops the pair in logfmt"},
	Log15:     {Name: "log15", OnLoneKey: "logs it as a key without a value, beside a LOG15_ERROR", OnBadKey: "logs a LOG15_ERROR in place of the pair"},
}

// LoggerOf returns the rules for a callee that leads to some loggers. If those are none or several, only what is wrong for all is a mistake.
func LoggerOf(manner Manner) Logger {
	logger, ok := loggers[manner&Loggers]
	if !ok {
		logger = Logger{Name: "a logger of keys and values", Keys: StringOrStringer, OnLoneKey: "cannot log it as a pair", OnBadKey: "may drop or garble the pair"}
	}
	logger.manner, logger.isMixed = manner&Loggers, !ok
	return logger
}

// TakesAlone reports whether an item of a type needs no key. The item has an index in a list of some length.
func (l Logger) TakesAlone(t types.Type, index, length int) bool {
	switch {
	case IsAttr(t):
		return l.isMixed || l.manner == Slog
	case IsZapField(t):
		return l.isMixed || l.manner == Zap
	case isNamed(t, hclog, "CapturedStacktrace"):
		return (l.isMixed || l.manner == Hclog) && index == length-1
	case isNamed(t, log15, "Ctx"):
		return (l.isMixed || l.manner == Log15) && length == 1
	}
	return false
}

// TakesLoneError reports whether one error needs no key.
func (l Logger) TakesLoneError() bool { return l.manner&Zap != 0 }

// TakesOnlyPairs reports whether nothing stands alone, so that the number of items tells if a value is missing.
func (l Logger) TakesOnlyPairs() bool { return !l.isMixed && l.manner&(Slog|Zap|Hclog|Log15) == 0 }

// IsAttr reports whether t is the Attr of log/slog, or of its forerunner.
func IsAttr(t types.Type) bool { return isNamed(t, slog, "Attr") }

// IsZapField reports whether t is zap.Field.
func IsZapField(t types.Type) bool { return isNamed(t, "go.uber.org/zap/zapcore", "Field") }

func isNamed(t types.Type, paths, name string) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Name() == name && named.Obj().Pkg() != nil && slices.Contains(strings.Split(paths, ","), named.Obj().Pkg().Path())
}
