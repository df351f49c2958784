// Package integration tests fmtx through the real go, golangci-lint and gopls,
// which it builds. That takes minutes and needs the module proxy, so the tests
// are behind a build tag:
//
//	go test -tags integration ./integration
package integration
