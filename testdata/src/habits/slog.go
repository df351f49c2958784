package habits

import (
	"context"
	"log/slog"
)

func logs(ctx context.Context, l *slog.Logger, name string, err error, args []any) {
	slog.Info("user {} paid {}", name, 5)  // want `^foreign-syntax: slog.Info message has {}, but log/slog`
	slog.Info("user %s paid %d", name, 5)  // want `^foreign-syntax: slog.Info message has %s`
	l.ErrorContext(ctx, "failed: %v", err) // want `^foreign-syntax`
	slog.Info("got {} instead of {}", "key", name)
	l.Log(ctx, slog.LevelInfo, "{:d} rows", 5, err)       // want `^foreign-syntax`
	slog.Info("user {name} logged in", name)              // want `^foreign-syntax: slog.Info message has {name}`
	slog.Info("user {name} paid {amount:.2f}", name, 5.5) // want `^foreign-syntax`
	slog.Info("user {name} paid {amount}", "name", name)
	slog.Info("the pattern {name} is bad", name, 5)
	slog.Info("GET /{name}/{value}", name, 5)
	slog.Info("GET /users/{id} is 50% slower", "id", 7)
	slog.Info("the body is {}", "user", name)
	slog.Info("the verb %s is unknown", slog.Int("line", 1))
	slog.Info("the body is {}", args...)
	slog.Info("the body is {}")
	slog.Group("{}", "n", 1)
}
