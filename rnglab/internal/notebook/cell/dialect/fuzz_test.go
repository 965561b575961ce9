package dialect

import (
	"errors"
	"go/parser"
	"go/token"
	"go/types"
	"testing"
)

// FuzzParse checks that two cells in a row are each refused with a place in
// the cell, or make a program that is valid Go syntax.
func FuzzParse(f *testing.F) {
	seeds := []string{
		"1 + 1", "%% -n=3\nx := 1\nfmt.Println(x)", "import (\n\t\"os\"\n\t. \"math\"\n)", "const (\n\ta = iota\n\tb\n)\nvar c, d = f()",
		"n := 3\ntype p struct{ x int }\nfunc (p) f() {}\np{n}", "func main() {}", "func init_a() {}\n%exec a", "!ls \\\n-l\n//gonb:%list",
		"%%writefile x\n`", "x := `\n%%\n`", "/*\n!ls\n*/ for {}", "func f[T any](x T) {}\n%test", "var b = 2", "func() {}()", "l: for { break l }",
		"x := 1\nf := func() func() int { y := x; return func() int { y++; return y } }", "x := x + 1\nvar z = x\n%%\nx++", "!x", "x?", "//go:debug a=1",
	}
	for i, seed := range seeds {
		f.Add(seeds[(i+4)%len(seeds)], seed)
	}
	f.Fuzz(func(t *testing.T, first, second string) {
		var memory Memory
		for _, text := range []string{first, second} {
			IsComplete(text)
			c, err := Parse(NewSource(text), memory)
			if err != nil {
				if mistake, ok := errors.AsType[*Error](err); !ok || mistake.Line < 1 || mistake.Message == "" {
					t.Fatalf("%q: the error %#v has no place or no message", text, err)
				}
				continue
			}
			memory = memory.With(c)
			program := Compose(memory, c, Options{Packages: noPackages{}})
			if _, err := parser.ParseFile(token.NewFileSet(), "", program.Text, parser.SkipObjectResolution); err != nil {
				t.Fatalf("%q gives a broken program: %v\n%s", text, err, program.Text)
			}
			memory = program.Keeping.Guess()
		}
	})
}

type noPackages struct{}

func (noPackages) Named(string) []string            { return nil }
func (noPackages) Has(string, string) bool          { return false }
func (noPackages) Importer([]string) types.Importer { return nil }
