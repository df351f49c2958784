package main

import (
	"go/version"
	"regexp"
	"strings"
)

// tested lists the versions of gopls that the integration tests run, newest
// first. Each has the version from the go line of its go.mod.
var tested = []struct{ gopls, needs string }{
	{"v0.24.0", "go1.27.0"},
	{"v0.23.0", "go1.26.0"},
}

// goRelease finds the release in a GOVERSION, which may also name experiments, a vendor or a commit.
var goRelease = regexp.MustCompile(`go\d+(\.\d+)*((beta|rc)\d+)?`)

// defaultVersion returns the newest tested gopls that a version of Go can build.
// If there is none, it returns the oldest, and the go command says what that needs.
func defaultVersion(goVersion string) string {
	for _, t := range tested {
		if version.Compare(goRelease.FindString(goVersion), t.needs) >= 0 {
			return t.gopls
		}
	}
	return tested[len(tested)-1].gopls
}

// testedVersions lists the tested versions for a message.
func testedVersions() string {
	var versions []string
	for _, t := range tested {
		versions = append(versions, t.gopls)
	}
	return strings.Join(versions, " and ")
}
