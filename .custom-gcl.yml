version: v2.15.0
plugins:
  - module: github.com/fmtx/fmtx
    import: github.com/fmtx/fmtx/analyzer/golangci
    path: .
