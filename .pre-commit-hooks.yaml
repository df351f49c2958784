- id: fmtxvet
  name: fmtxvet
  description: Check formats and their translations, with the fmtxvet of this hook's rev.
  entry: fmtxvet ./...
  language: golang
  files: '\.(go|po|mo)$|(^|/)go\.(mod|sum|work)$'
  pass_filenames: false

- id: fmtxvet-tool
  name: fmtxvet
  description: Check formats and their translations, with the fmtxvet that go.mod names as a tool.
  entry: go tool fmtxvet ./...
  language: system
  files: '\.(go|po|mo)$|(^|/)go\.(mod|sum|work)$'
  pass_filenames: false
