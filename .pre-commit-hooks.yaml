- id: fmtxvet
  name: fmtxvet
  description: Type-check calls into fmtx, with the fmtxvet of this hook's rev.
  entry: fmtxvet ./...
  language: golang
  types: [go]
  pass_filenames: false

- id: fmtxvet-tool
  name: fmtxvet
  description: Type-check calls into fmtx, with the fmtxvet that go.mod names as a tool.
  entry: go tool fmtxvet ./...
  language: system
  types: [go]
  pass_filenames: false
