package cell

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// These tests run statements as the cells of a notebook, and again as one Go
// program: a single cell under %%, in which nothing is saved or loaded.

func sameAsOneProgram(t *testing.T, declarations string, cells []string) {
	n := open(t)
	// Each cell opens a block, where := can hide an earlier name as it does in a notebook.
	whole := "%%\n" + strings.Join(cells, "\n{\n") + strings.Repeat("\n}", len(cells)-1)
	n.run(declarations)
	want := n.run(whole)
	var got strings.Builder
	for _, source := range cells {
		got.WriteString(n.run(source))
	}
	if got.String() != want || want == "" {
		t.Errorf("the cells:\n%s\nshowed:\n%s\nand one program showed:\n%s", strings.Join(cells, "\n-----\n"), got.String(), want)
	}
}

func TestManyKindsOfValueBehaveAsInOneProgram(t *testing.T) {
	sameAsOneProgram(t, `
type shape interface{ area() float64 }
type square struct{ side float64 }
func (s square) area() float64 { return s.side * s.side }
func (s *square) grow() { s.side++ }
type pair[T any] struct{ a, b T }
var errEmpty = errors.New("empty")
func counter(step int) (func() int, func() func() int) {
	const half, letter = 0.5, 'a'
	n := 0
	return func() int { n += step; return n + int(half*4) + len(string(letter)) }, func() func() int { m := n; return func() int { m++; n--; return m * n } }
}
func double(x int) int { return 2 * x }
func read() error { _, err := bufio.NewReader(strings.NewReader("")).Peek(1 << 20); return err }`, []string{`
huge := new(big.Int).Lsh(big.NewInt(3), 200)
when, now := time.Date(2024, 2, 29, 1, 2, 3, 4, time.FixedZone("east", 3600)), time.Now()
matrix := mat.NewDense(2, 2, []float64{1, 2, 3, 4})
row := matrix.RowView(1)
normal := distuv.Normal{Mu: 1, Sigma: 2, Src: rand.NewPCG(1, 2)}
cdf, draw := normal.CDF, normal.Rand
sq := &square{2}
shapes := []shape{sq, square{3}}
grow, area, asFunc := sq.grow, shapes[0].area, square.area
next, fork := counter(3)
funcs := map[string]func(int) int{"double": double, "negate": func(x int) int { return -x }}
_, syntax := strconv.Atoi("x")
errs := []error{io.EOF, errEmpty, fmt.Errorf("wrapped: %w", errEmpty), syntax, read()}
generic := any(pair[*square]{sq, sq})
text := &strings.Builder{}
text.WriteString("ab")
pattern, digest, out := regexp.MustCompile("a+b"), sha256.New(), bufio.NewWriter(os.Stdout)
queue := list.New()
queue.PushBack(1)
sum := 0
adders := []func(){}
for i := range 3 { adders = append(adders, func() { sum += i; i++ }) }
fmt.Println(next(), draw(), math.Sqrt(2))`, `
grow()
matrix.Set(1, 0, 9)
forked := fork()
text.WriteString("c")
digest.Write([]byte("a"))
queue.PushFront("zero")
out.WriteString("buffered\n")
for _, add := range adders { add() }
funcs["sum"] = func(x int) int { return x + sum }
fmt.Println(huge, when, now.Location() == time.Local, time.Since(now) > 0, cdf(1), draw(), normal.Rand(), next(), forked())`, `
for _, add := range adders { add() }
out.Flush()
fmt.Println(row.AtVec(0), area(), asFunc(*sq), shapes[0] == shape(sq), generic.(pair[*square]).b == sq, forked(), next(), sum)
fmt.Println(funcs["double"](2), funcs["negate"](2), funcs["sum"](2), text, pattern.FindString("caab"), digest.Sum(nil)[:4], queue.Back().Prev().Value)
fmt.Println(errs[0] == io.EOF, errs[1] == errEmpty, errors.Is(errs[2], errEmpty), errors.Is(errs[3], strconv.ErrSyntax), errs[4] == bufio.ErrBufferFull)
when := func() int { return when.Year() + sum }`, `
fmt.Println(when(), cdf(3))`,
	})
}

// A kept name is rewritten where it stands, which must not change how its neighbours are read.
func TestAKeptNameBesideEveryOperatorBehavesAsInOneProgram(t *testing.T) {
	var uses strings.Builder
	for _, operator := range strings.Fields("+ - * / % & | ^ &^ << >> == != < <= > >= /- /* /*1*/+ *- /^") {
		operand := "m"
		if operator == "/*" {
			operator, operand = "/ *", "p"
		}
		fmt.Fprintf(&uses, "{\ny := x%s%s\nfmt.Println(y, m%[1]s%[2]s)\n}\n", operator, operand)
	}
	sameAsOneProgram(t, "func apply(f func() int) int { return f() }", []string{
		"x, m := 20, 4\np, u := &m, []int{8, 9, 10, 11, 12}",
		uses.String() + "share := func(n int) int {\nn /=m\nq := x/m// a comment\nreturn n+q/func() int { return x/m }()\n}\nch := make(chan int, 1)\nch<-m\nfmt.Println(<-ch/m, u[x/m/m:m], -m, ^m, *&m)",
		"m := x/m\nfmt.Println(m)",
		"x := 9\nfmt.Println(x, apply(func() int { return x/m }))",
	})
}

func TestAFunctionDividesByAKeptName(t *testing.T) {
	n := open(t)
	n.run("m := 4")
	n.run("func quarter(x int) int {\ny := x/m\nreturn y\n}\nf := func(x int) int {\ny := x/m\nreturn y\n}")
	n.want("fmt.Print(quarter(20), f(20))", "5 5")
}

// script has statements over a few variables that come to share memory in many
// ways. Each ? and # is a random digit, and every @ of a line is the same one.
var script = []string{
	"s? = append(s?, r.IntN(100))", "s? = s@[min(#, len(s@)):]", "s? = s@[:len(s@)/2]", "s? = s@[:cap(s@)]", "s? = slices.Clip(s?)", "s? = n?.cells[#:]",
	"if len(s@) > 0 { p? = &s@[r.IntN(len(s@))] }", "if len(s@) > 0 { s@[r.IntN(len(s@))] += # }", "*p? += 1 + #", "p? = &n?.cells[#]", "p? = p?",
	"n?.next = n?", "n? = &node{next: n?}", "n? = n?.next", "n?.box = n?", "n?.box = s?", "n?.box = *n?", "n?.box = p?", "n?.box = f?",
	"m[#] = n?", "if found := m[#]; found != nil { n? = found }", "delete(m, #)", "f? = adder(p?)", "f? = n?.total", "*p? = f?()",
	"{ own := s?; f? = func() int { own = append(own, #); return len(own) + *p? } }",
}

func TestRandomStatementsBehaveAsInOneProgram(t *testing.T) {
	const declarations = `
type node struct { cells [4]int; next *node; box any }
func (n *node) total() int { n.cells[0]++; return n.cells[0] + n.cells[3] }
func adder(p *int) func() int { calls := 0; return func() int { calls++; *p += calls; return *p } }
func describe(x any, depth int) any {
	switch x := x.(type) {
	case *node: return describe(*x, depth)
	case node: if depth > 0 { return fmt.Sprint(x.cells, describe(x.next, depth-1), describe(x.box, depth-1)) }; return "..."
	case *int: return *x
	case func() int: return x()
	}
	return x
}`
	const start = `r, m := rand.New(rand.NewPCG(1, 2)), map[int]*node{}
s0, s1, s2 := make([]int, 4, 8), []int{1, 2, 3}, []int(nil)
n0, n1, n2 := &node{}, &node{}, &node{}
n0.next, n1.next, n2.next = n1, n2, n0
p0, p1, p2 := new(int), &s0[1], &n1.cells[2]
f0, f1, f2 := adder(p0), n0.total, func() int { return 0 }`
	for seed := range uint64(3) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			r := rand.New(rand.NewPCG(seed, 0))
			fill := func(line string) string {
				return strings.Map(func(c rune) rune {
					if c == '?' || c == '#' {
						return '0' + r.Int32N(3)
					}
					return c
				}, strings.ReplaceAll(line, "@", fmt.Sprint(r.IntN(3))))
			}
			cells := []string{start}
			for range 6 {
				var lines []string
				for range 4 + r.IntN(12) {
					lines = append(lines, fill(script[r.IntN(len(script))]))
				}
				cells = append(cells, strings.Join(lines, "\n")+fill("\nfmt.Println(s?, *p?, f?(), describe(n?, 3))"))
			}
			sameAsOneProgram(t, declarations, append(cells, "fmt.Println(s0, s1, s2, cap(s0), *p0, *p1, *p2, p0 == p1, n0 == n1, len(m), f0(), f1(), f2(), describe(n2, 4))"))
		})
	}
}
