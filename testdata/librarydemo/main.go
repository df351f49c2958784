// Librarydemo reports on a batch of sensors. It has mistakes on purpose, for fmtxvet to find.
package main

import (
	"embed"
	"log"
	"os"
	"time"

	"github.com/fmtx/fmtx"
	"github.com/fmtx/fmtx/catalog"
)

//go:embed po/*.po
var files embed.FS

var messages = catalog.MustLoad(files, "po/*.po", "en")

type sensor struct {
	Name    string
	Channel uint8
	Ohms    float64
}

// warnf needs no annotation: fmtxvet sees that it passes its format on.
func warnf(format string, args ...any) {
	log.Print(fmtx.Format("warning: "+format, args...))
}

func main() {
	lab := "North"
	sensors := []sensor{{"inlet", 1, 4700}, {"outlet", 2, 220e3}}

	fmtx.Printfln("Report of {labb}, {1:%F}", fmtx.Named("lab", lab), time.Now())
	for _, s := range sensors {
		fmtx.Printfln("{:<8} {:>10,d}", s.Name, s.Ohms)
		fmtx.Printfln("{:!3rp}Ω", fmtx.Sci(s.Ohms))
		if s.Ohms > 100e3 {
			warnf("sensor {:d} reads too high", s.Name)
		}

		// These two formats come from the firmware.
		fmtx.MtFmt.Printfln("{1:s} is on channel {0:u8}", s.Channel, s.Name)
		fmtx.MtFmt.Printfln("[{0:s:^12}]", s.Name)
	}
	fmtx.Tcl.Printfln("%v sensors", len(sensors))

	// This call is right, but its German translation is not.
	printer := messages.Printer(os.Getenv("LANG"))
	log.Print(printer.Format("Checked by {name}", fmtx.Named("name", "Ada")))
}
