package base

// LibraryPath is the import path of package fmtx, and the path of its module.
const LibraryPath = "github.com/fmtx/fmtx"

// CatalogPath is the import path of package catalog.
const CatalogPath = LibraryPath + "/catalog"
