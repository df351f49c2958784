package flagged

type outOfSight interface {
	Info(message string, kv ...any)
	Errorf(format string, args ...any)
	Exec(query string, args ...any) error
	Queue(query string, args ...any)
}

func tooFewCalls(l outOfSight, err error) {
	l.Info("not saved", err) // want `^unchecked: l.Info gets arguments and no verbs, but following stops .*; if it takes keys and values, declare Info with //fmtx:format keyvalue; write printf`
	l.Info("saved")
	l.Errorf("not saved:", err) // want `^unchecked: l.Errorf gets arguments and no verbs, .* declare Errorf with //fmtx:format printf$`
	l.Errorf("not saved: %d", 1)
	l.Exec("insert", 1)
	l.Queue("DELETE FROM t WHERE id = $1", 1)
}
