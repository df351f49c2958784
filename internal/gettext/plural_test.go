package gettext

import (
	"math"
	"strings"
	"testing"
)

func TestPluralRules(t *testing.T) {
	const none = -1
	for _, c := range []struct {
		header string
		forms  map[int]int
	}{
		{"nplurals=1; plural=0", map[int]int{0: 0, 1: 0, 9: 0}},
		{"nplurals=2; plural=(n != 1);", map[int]int{0: 1, 1: 0, 2: 1, -1: 0, math.MinInt: 1}},
		{"plural = n>1 ; nplurals = 2", map[int]int{0: 0, 1: 0, 2: 1}},
		{
			"nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
			map[int]int{0: 2, 1: 0, 4: 1, 5: 2, 11: 2, 12: 2, 21: 0, 22: 1, 111: 2, -21: 0},
		},
		{
			"nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;",
			map[int]int{0: 0, 1: 1, 2: 2, 10: 3, 99: 4, 102: 5},
		},
		{"nplurals=9; plural=1+n*2-6/3/2", map[int]int{1: 2, 4: 8, 5: none}},
		{"nplurals=2; plural=n==1 || n==2 && n==3", map[int]int{1: 1, 2: 0}},
		{"nplurals=2; plural=n < 2 == 0", map[int]int{1: 0, 2: 1}},
		{"nplurals=3; plural=!n + !!n*2", map[int]int{0: 1, 7: 2}},
		{"nplurals=2; plural=n-2 > 5", map[int]int{1: 1, 2: 0}}, // Arithmetic is unsigned.
		{"nplurals=3; plural=n ? n>1 ? 2 : 1 : 0", map[int]int{0: 0, 1: 1, 2: 2}},
		{"nplurals=2; plural=1/n", map[int]int{0: none, 1: 1}},
		{"nplurals=2; plural=1%n ? 0 : 1", map[int]int{0: none, 1: 1}},
		{"nplurals=2; plural=n && 4/n", map[int]int{0: 0, 2: 1}},
		{"nplurals=2; plural=!n || 4/n", map[int]int{0: 1, 5: 0}},
	} {
		rule, err := parsePluralForms(c.header)
		if err != nil {
			t.Errorf("%s: %v", c.header, err)
			continue
		}
		for n, want := range c.forms {
			if got, ok := rule.Form(n); ok != (want != none) || got != max(want, 0) {
				t.Errorf("%s: Form(%d) = %d, %t; want %d", c.header, n, got, ok, want)
			}
		}
	}
}

func TestBadPluralRules(t *testing.T) {
	const start = "nplurals=2; plural="
	for header, want := range map[string]string{
		"nplurals=2":                            "both nplurals and plural",
		"nplurals=0; plural=0":                  "from 1 to 100",
		"nplurals=101; plural=0":                "from 1 to 100",
		start:                                   "at the end",
		start + "(n":                            `expected ")"`,
		start + "n ? 1":                         `expected ":"`,
		start + "n = 1":                         "expected an operator",
		start + "-n":                            `found "-n"`,
		start + strings.Repeat("9", 20):         "64 bits",
		start + strings.Repeat("(", 101):        "nested deeper",
		start + strings.Repeat("!", 101):        "nested deeper",
		start + strings.Repeat("n?0:", 101):     "nested deeper",
		start + strings.Repeat("n+", 3e3) + "n": "longer than",
	} {
		if _, err := parsePluralForms(header); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %q", header, err, want)
		}
	}
}

func FuzzPluralForms(f *testing.F) {
	f.Add("nplurals=3; plural=n%10==1 && n!=11 ? 0 : !(n/2<=4 || n*3-1>7) ? 1 : 2;", 21)
	f.Add("nplurals=2; plural=1/n", 0)
	f.Fuzz(func(t *testing.T, header string, n int) {
		rule, err := parsePluralForms(header)
		if err != nil {
			return
		}
		if form, _ := rule.Form(n); form < 0 || form >= rule.Count() {
			t.Errorf("Form(%d) = %d, of %d", n, form, rule.Count())
		}
	})
}
