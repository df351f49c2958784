module github.com/fmtx/fmtx

go 1.26.0

require (
	golang.org/x/text v0.38.0
	golang.org/x/tools v0.47.0
)

require (
	golang.org/x/mod v0.37.0 // indirect
	golang.org/x/sync v0.21.0 // indirect
)
