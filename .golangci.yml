version: "2"

run:
  build-tags: [integration]

linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - fmtx
    - gocritic
    - intrange
    - misspell
    - modernize
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    custom:
      fmtx:
        type: module
        description: Type-checks calls into fmtx.
    errcheck:
      # Like fmt's own printing functions, which errcheck leaves out by itself.
      exclude-functions:
        - github.com/fmtx/fmtx.Printf
        - github.com/fmtx/fmtx.Printfln
        - (github.com/fmtx/fmtx.Dialect).Printfln
        - (*github.com/fmtx/fmtx.Template).Print
        - (*github.com/fmtx/fmtx.Template).Println
    nolintlint:
      require-explanation: true
      require-specific: true

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
  uniq-by-line: false
