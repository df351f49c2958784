package doubles

import (
	"os"
	"testing"
)

type spy struct{ seen []any }

func (s *spy) auditf(_ string, args ...any) { s.seen = append(s.seen, args...) }

type testLog struct{ *testing.T }

func (l testLog) Observe(event string, args ...any) { l.Logf("observed: "+event, args...) }

func TestSave(t *testing.T) {
	var s spy
	audit, debugf, layout = &s, s.auditf, os.Getenv("LAYOUT")
	save(testLog{t}, "x")
	testLog{t}.Observe("%d", "x") // want `^arg-type`
}
