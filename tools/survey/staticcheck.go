package main

import (
	"bytes"
	"encoding/json"
	"log"
)

const staticcheckCommand = "honnef.co/go/tools/cmd/staticcheck@v0.8.2"

// staticcheck returns the findings of staticcheck's two checks of formats.
func (s *subject) staticcheck() ([]finding, error) {
	out, err := s.goCommand(append([]string{"run", staticcheckCommand, "-checks=SA5009,SA1006", "-f=json"}, s.packages...)...)
	if err != nil && len(out) == 0 { // It also fails when it finds something.
		return nil, err
	}
	var findings []finding
	for line := range bytes.Lines(out) {
		var problem struct {
			Code, Message string
			Location      struct {
				File string
				Line int
			}
		}
		if err := json.Unmarshal(line, &problem); err != nil {
			return nil, err
		}
		f := finding{s.relative(problem.Location.File), problem.Location.Line, problem.Code + ": " + problem.Message}
		switch problem.Code {
		case "SA5009", "SA1006":
			findings = append(findings, f)
		case "compile":
			log.Printf("staticcheck left out a package: %v", f)
		}
	}
	return distinct(findings), nil
}
