// Package formats has constants for other packages to use as formats.
package formats

const Count = "{:d} items"
