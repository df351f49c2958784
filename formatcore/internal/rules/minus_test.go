package rules_test

import (
	"errors"
	"fmt"
	"regexp"
	"testing"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/formatcore/internal/dialect"
	"github.com/fmtx/fmtx/formatcore/internal/rules"
	"github.com/fmtx/fmtx/formatcore/internal/value"
)

func TestAdviceOnMinusPrintsWhatPrintfWould(t *testing.T) {
	check := func(spec string, arg any) []rules.Finding {
		format := dialect.Brace.Parse("{:" + spec + "}")
		return rules.Check(&rules.Call{Format: &format, Dialect: dialect.Brace, Args: []rules.Arg{{Value: value.Value{Type: value.Of(arg).Type}}}})
	}
	advice := regexp.MustCompile(`; write (.+) in place of .+ to align left$`)
	plain, signed := []string{"-", "-0", "0-"}, []string{"-", "-0", "0-", "-+", "+-", "- ", "-+0", "+ -"}
	for _, c := range []struct {
		arg          any
		flags, tails []string
	}{
		{42, signed, []string{"d", "x", "X", "o", "b"}},
		{42, plain, []string{"", "v", "c", "T"}},
		{42, []string{"-#", "#-", "-#0"}, []string{"x", "o", "b"}},
		{uint(42), plain, []string{"", "d", "x"}},
		{1.5, signed, []string{"f", ".2f", ".1e", ".3g"}},
		{1.2345678, plain, []string{"", "g", "v"}},
		{time.Unix(1e9, 0).UTC(), plain, []string{"s", "v"}},
		{"abc", plain, []string{"", "s", ".2s", "q", "v"}},
		{true, plain, []string{"", "t", "v"}},
		{[]byte("ab"), plain, []string{"s", "x"}},
		{errors.New("bad"), plain, []string{"", "s", "v"}},
		{time.March, plain, []string{"", "s", "d"}},
		{time.Second, plain, []string{"", "s", "v"}},
	} {
		for _, flags := range c.flags {
			for _, tail := range c.tails {
				spec, directive := flags+"9"+tail, "%"+flags+"9"+tail
				if tail == "" {
					directive += "v"
				}
				findings := check(spec, c.arg)
				if len(findings) != 1 || !advice.MatchString(findings[0].Message) {
					t.Errorf("{:%s} of %T has the findings %v", spec, c.arg, findings)
					continue
				}
				left := advice.FindStringSubmatch(findings[0].Message)[1]
				got, want := fmtx.Format("{:"+left+"}", c.arg), fmt.Sprintf(directive, c.arg)
				if after := check(left, c.arg); got != want || len(after) > 0 {
					t.Errorf("{:%s} of %T is advised {:%s}, which prints %q for %q, with the findings %v", spec, c.arg, left, got, want, after)
				}
			}
		}
	}
	if findings := check("-6s", true); len(findings) != 1 || advice.FindStringSubmatch(findings[0].Message)[1] != "<6" {
		t.Errorf("{:-6s} of a bool has the findings %v", findings)
	}
}
