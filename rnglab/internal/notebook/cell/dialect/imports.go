package dialect

import (
	"go/token"
	"go/types"
	"path"
	"regexp"
	"strings"
)

// Packages knows what a cell can import.
type Packages interface {
	// Named lists the paths of the packages of a name, the preferred one first.
	Named(name string) []string
	// Has reports whether a package exports a name.
	Has(path, name string) bool
	// Importer gives the types of the packages, or errors.
	Importer(paths []string) types.Importer
}

// An Import is an import that a cell wrote.
type Import struct {
	Position
	Path string
}

// Imports lists the cell's own imports.
func (c *Cell) Imports() []Import {
	var imports []Import
	for _, d := range c.decls {
		if d.kind == token.IMPORT {
			imports = append(imports, Import{c.Source.position(d.start), d.path})
		}
	}
	return imports
}

// NamePackage tells the cell a package's real name, which its path only suggests.
// Call it before the cell goes into a [Memory].
func (c *Cell) NamePackage(path, packageName string) {
	for _, d := range c.decls {
		if d.kind == token.IMPORT && d.path == path && !d.aliased {
			d.names = []name{{text: packageName}}
		}
	}
}

var majorVersion = regexp.MustCompile(`[/.]v[0-9]+$`)

func guessPackageName(importPath string) string {
	return strings.TrimPrefix(path.Base(majorVersion.ReplaceAllString(importPath, "")), "go-")
}
