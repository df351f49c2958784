// Package importpath gives the path by which the core and the tools recognize
// the library's types and functions.
package importpath

// Library is the import path of package fmtx, and the path of its module.
const Library = "github.com/fmtx/fmtx"

// Catalog is the import path of package catalog.
const Catalog = Library + "/catalog"
