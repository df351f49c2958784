// Package drivertraits lets the program that runs the analyzer tell it what that
// program can do. The defaults are safe under any driver.
package drivertraits

// ShowsAnyFile means that a finding may lie in a file that is not Go code.
// golangci-lint and gopls would drop it.
var ShowsAnyFile bool
