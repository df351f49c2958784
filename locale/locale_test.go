package locale_test

import (
	"strings"
	"testing"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/locale"
)

func Example() {
	for _, tag := range []string{"en-US", "de-DE", "en-IN"} {
		fmtx.Printfln("{} {}", tag, locale.MustParse(tag).Format("{:.2Lf}", 1234567.5))
	}
	// Output:
	// en-US 1,234,567.50
	// de-DE 1.234.567,50
	// en-IN 12,34,567.50
}

func TestEveryLanguageAgreesWithXText(t *testing.T) {
	for _, tag := range display.Supported.Tags() {
		latin, err := tag.SetTypeForKey("nu", "latn")
		if err != nil {
			t.Fatal(err)
		}
		want := message.NewPrinter(latin).Sprint(number.Decimal(987654321.25))
		if got := locale.MustParse(tag.String()).Format("{:L}", 987654321.25); got != want {
			t.Errorf("%s gives %q, want %q", tag, got, want)
		}
	}
}

func TestWideSeparatorIsOneColumn(t *testing.T) {
	if got, want := locale.MustParse("fr").Format("{:7L}", 1234), "  1\u00a0234"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestIdentity(t *testing.T) {
	if locale.MustParse("C") != (fmtx.Locale{}) || locale.MustParse("de_de") != locale.MustParse(language.MustParse("de-DE").String()) {
		t.Error("equal locales differ")
	}
	if _, err := locale.Parse("no such tag"); err == nil || !strings.Contains(err.Error(), "no such tag") {
		t.Errorf("a bad tag gives %v", err)
	}
}
