// Package carried passes the library's source from package rnglab, the only
// one placed to embed it, to package library, which unpacks it.
package carried

import "io/fs"

// Source is set by package rnglab. The files are behind a method so that the
// linker leaves them out of every program that does not call it.
var Source interface{ LibraryFiles() fs.FS }
