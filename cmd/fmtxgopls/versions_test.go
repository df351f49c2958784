package main

import "testing"

func TestDefaultVersion(t *testing.T) {
	for goVersion, want := range map[string]string{
		"go1.25.3":                   "v0.23.0",
		"go1.26.0":                   "v0.23.0",
		"go1.26.8\n":                 "v0.23.0",
		"go1.27rc2":                  "v0.23.0",
		"go1.27.0":                   "v0.24.0",
		"go1.27.5\n":                 "v0.24.0",
		"go1.27.5 X:jsonv2":          "v0.24.0",
		"go1.27.5-X:nodwarf5":        "v0.24.0",
		"go1.28-devel_0a1b2c3 Mon":   "v0.24.0",
		"devel go1.28-0a1b2c3 +0000": "v0.24.0",
		"go1.100.0":                  "v0.24.0",
		"unknown":                    "v0.23.0",
	} {
		if got := defaultVersion(goVersion); got != want {
			t.Errorf("%q gives %s, want %s", goVersion, got, want)
		}
	}
}
