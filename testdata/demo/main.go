// Demo prints an invoice. It has mistakes on purpose, for fmtxvet to find.
package main

import (
	"time"

	"github.com/fmtx/fmtx"
)

type item struct {
	Name  string
	Count int
	Price float64
}

func main() {
	customer := "Northwind"
	items := []item{{"Cable", 12, 4.5}, {"Sensor", 3, 1299}}

	fmtx.Printfln("Invoice for {cutsomer}", fmtx.Named("customer", customer))
	fmtx.Printfln("Due {:%Y-%m-%d %K}", time.Now().AddDate(0, 1, 0))
	total := 0.0
	for _, it := range items {
		fmtx.Printfln("{:<10} {:>4d} {:>10,d}", it.Name, it.Count, it.Price)
		total += float64(it.Count) * it.Price
	}
	fmtx.Printfln("Total {:>20,.2f} {}", total)
}
