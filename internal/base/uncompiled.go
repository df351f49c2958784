package base

// UncompiledDialect is the dialect of a template that is nil or zero, so that using
// it is a bad call like any other. No language has this number.
const UncompiledDialect = 255
