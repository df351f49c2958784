// Package pairs has loggers of keys and values that lead to log/slog, or are out of sight.
package pairs

import (
	"fmt"
	"log"
	"log/slog"
	"slices"
)

type name string

func direct(l *slog.Logger, user name, key string, item any, err error) {
	slog.Error("failed", err)             // want `^key-value: slog.Error has err \(an error\) where a key is due, and nothing after it; log/slog logs it as a value under !BADKEY$`
	l.With("user").Info("came")           // want `^key-value: l.With has the key "user" without a value`
	l.Info("came", user, 1)               // want `^key-value: l.Info has user \(a name\) as a key, which must be a string`
	l.Info("came", "id", 1, "id", 2)      // want `^key-value: l.Info has the key "id" twice`
	l.Info("failed: %v", "err", err)      // want `^foreign-syntax`
	l.Info("came", []any{"user"}...)      // want `^key-value`
	log.Print("came", slog.Int("age", 3)) // want `^foreign-syntax: log.Print takes no keys and values`
	l.Info("came", key, 1, "a key", 2, slog.Int("age", 3), key, 3)
	l.Info("came", item, "user", 1)
	fmt.Println(slog.Int("age", 3))
}

type scoped struct{ fields []any }

func (s scoped) Info(message string, pairs ...any) {
	slog.Info(message, slices.Concat([]any{slog.Int("n", 1), "part", "a"}, s.fields, pairs, []any{"end", true})...)
}

func valueFirst(message string, items ...any) {
	slog.Info(message, append([]any{"value"}, items...)...)
}

func undotted(message string, pairs ...any) {
	slog.Info(message, pairs) // want `^wrapper`
}

type Logger interface {
	Info(message string, pairs ...any)
}

type field struct{ key string }

// converting has items of its own that stand alone.
type converting struct{ next *slog.Logger }

func (c converting) Note(message string, items ...any) {
	converted := make([]any, len(items))
	for i, item := range items {
		if converted[i] = item; item == (field{"on"}) {
			converted[i] = slog.Bool("on", true)
		}
	}
	c.next.Info(message, converted...)
}

type promoted struct{ *slog.Logger }

func wrapped(err error) {
	scoped{}.Info("failed", err)         // want `^key-value`
	Logger(scoped{}).Info("failed", err) // want `^key-value: .* !BADKEY$`
	promoted{}.Warn("failed", err)       // want `^key-value`
	warn := slog.Warn
	warn("failed", err) // want `^key-value`
	valueFirst("failed", err)
	converting{}.Note("failed", field{"on"})
	converting{}.Note("failed", "err") // want `^key-value`
}

type Unseen interface {
	Debug(message string, pairs ...any)
	Do(command string, args ...any) error
	//fmtx:format keyvalue
	With(pairs ...any) Unseen
}

func unseen(u Unseen, user name, err error) {
	u.Debug("one", "n", 1)
	u.Debug("two", "n", 2, slog.Int("m", 2))
	u.Debug("three", "n", 3)
	u.Debug("four", "n", 4)
	u.Debug("five", user, 5)
	u.Debug("failed", err) // want `^key-value: .* rests on usage: most calls of Debug in this package are right as keyvalue$`
	u.With(1, 2)           // want `^key-value: .* rests on //fmtx:format`
	u.Do("SET", "a", 1)
	u.Do("ADD", "b", 1)
	u.Do("ADD", "c", 1)
	u.Do("GET", "a")
}

func appended(message string, pairs ...any) {
	slog.Info(message, "n", 1, pairs)            // want `^wrapper: slog.Info gets pairs as one item`
	slog.Info(message, slog.Int("n", 1), "n", 2) // want `^key-value: slog.Info has the key "n" twice`
	slog.Info("100%done")
}
