package keep

import (
	"bytes"
	"container/list"
	"fmt"
	"io"
	"maps"
	"math"
	"math/big"
	oldrand "math/rand"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
	"unsafe"
)

// roundTrip saves the variables at some addresses, and loads each file by itself.
func roundTrip(t testing.TB, addresses Table) (back map[string]reflect.Value, files int, lost map[string]Loss) {
	t.Helper()
	AllowFunctions()
	roots := map[string]reflect.Value{}
	for name, address := range addresses {
		roots[name] = reflect.ValueOf(address)
	}
	values, losses := save(roots, anchorsByAddress(nil), filepath.Join(t.TempDir(), "values"))
	names := map[string][]string{}
	for _, v := range values {
		names[v.Path] = append(names[v.Path], v.Name)
	}
	back, lost = map[string]reflect.Value{}, map[string]Loss{}
	for path := range names {
		loaded, more := load(path, names[path], Program{})
		maps.Copy(back, loaded)
		losses = append(losses, more...)
	}
	for _, loss := range losses {
		lost[loss.Name] = loss
	}
	runtime.GC() // it would free or trip over what was made with the wrong type
	return back, len(names), lost
}

// again returns a value that has been through two files, as it is after two cells.
func again[T any](t testing.TB, value T) T {
	t.Helper()
	for range 2 {
		back, _, lost := roundTrip(t, Table{"v": &value})
		if len(lost) > 0 {
			t.Fatalf("a %T is lost: %v", value, lost)
		}
		value = back["v"].Elem().Interface().(T)
	}
	return value
}

type tally struct{ n int }

func (t *tally) add() int { t.n++; return t.n }
func (t tally) get() int  { return t.n }

// TestToolchain checks all that this package relies on and the language does not promise.
func TestToolchain(t *testing.T) {
	s := make([]int, 2, 3)
	if h := (*sliceHeader)(unsafe.Pointer(&s)); h.data != unsafe.Pointer(&s[0]) || h.len != 2 || h.cap != 3 {
		t.Errorf("a slice is laid out as %+v", h)
	}
	var direct, indirect any = &s, tally{7}
	if (*interfaceHeader)(unsafe.Pointer(&direct)).data != unsafe.Pointer(&s) || *(*tally)((*interfaceHeader)(unsafe.Pointer(&indirect)).data) != (tally{7}) {
		t.Error("an interface is laid out otherwise")
	}
	if hidden := reflect.TypeOf(oldrand.NewSource(1)); !slices.Contains(typesNamed(hidden.String(), "*math/rand.rngSource"), hidden) {
		t.Error("an unexported type is not found by its name")
	}
	if got, want := functionNamed("strings.ToUpper"), reflect.ValueOf(strings.ToUpper).Pointer(); got != want {
		t.Errorf("a function is found at %#x, want %#x", got, want)
	}
	counter := &tally{1}
	var writer io.Writer = &bytes.Buffer{}
	type functions struct {
		counter        *tally
		add, get, lone func() int
		root           func(float64) float64
		write          func([]byte) (int, error)
		writer         io.Writer
	}
	f := again(t, functions{counter, counter.add, counter.get, func() int { return 5 }, math.Sqrt, writer.Write, writer})
	if _, _ = f.write([]byte("x")); fmt.Sprint(f.add(), f.get(), f.counter.n, counter.n, f.lone(), f.root(9), f.writer) != "2 1 2 1 5 3 x" {
		t.Errorf("functions came back as %+v", f)
	}
}

func TestGeneratorsGoOnInMidSequence(t *testing.T) {
	for _, g := range []interface{ Float64() float64 }{
		oldrand.New(oldrand.NewSource(1)), rand.New(rand.NewPCG(1, 2)), rand.New(rand.NewChaCha8([32]byte{3})),
	} {
		g.Float64()
		for i, back := 0, again(t, g); i < 1000; i++ {
			if got, want := back.Float64(), g.Float64(); got != want {
				t.Fatalf("number %d is %v, want %v", i, got, want)
			}
		}
	}
}

func TestTypesOfTheStandardLibrary(t *testing.T) {
	if n := new(big.Int).Lsh(big.NewInt(-3), 200); again(t, n).Cmp(n) != 0 {
		t.Error("a big.Int changed")
	}
	now := time.Now()
	if back := again(t, now); back != now.Round(0) {
		t.Errorf("%v came back as %v", now, back)
	}
	if again(t, io.EOF) != io.EOF || again[io.Writer](t, os.Stdout) != os.Stdout { //nolint:errorlint // identity is what is tested
		t.Error("a sentinel is not itself")
	}
	type guarded struct {
		sync.Mutex
		latest atomic.Pointer[tally]
		pool   sync.Pool
		text   strings.Builder
	}
	g := &guarded{}
	g.latest.Store(&tally{4})
	g.pool.Put(&tally{})
	g.text.WriteString("a")
	g = again(t, g)
	if g.text.WriteString("b"); !g.TryLock() || g.latest.Load().n != 4 || g.text.String() != "ab" {
		t.Errorf("got %+v", g)
	}
}

func TestWhatCannotBeKeptIsNamedAndSparesTheRest(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "f"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close() //nolint:errcheck // nothing was written
	shared := &tally{1}
	for want, value := range map[string]any{
		"a channel": make(chan int), "an open file": file, "an unsafe.Pointer": unsafe.Pointer(shared), "a timer": time.AfterFunc(time.Hour, func() {}),
		"package reflect": reflect.TypeFor[int](), "whose state cannot be read": func() int { return shared.n }, "generic code": slices.Max[[]int],
	} {
		holder := map[*tally][]any{shared: {1, value}}
		back, _, lost := roundTrip(t, Table{"holder": &holder, "shared": &shared})
		if loss := lost["holder"]; loss.Cause != Holds || !strings.Contains(loss.Detail, want) || len(back) != 1 || !back["shared"].IsValid() {
			t.Errorf("%s: got %v, and lost %v", want, back, lost)
		}
	}
	if again(t, struct{ c chan int }{}).c != nil {
		t.Error("a nil channel changed")
	}
}

func TestOnlyVariablesThatShareMemoryShareAFile(t *testing.T) {
	all, text := make([]int, 10), strings.Repeat("long ", 100)
	part, element, other, empty := all[3:4], &all[9], []int{1}, all[:0:0]
	if _, files, _ := roundTrip(t, Table{"all": &all, "part": &part, "element": &element, "other": &other, "empty": &empty, "text": &text}); files != 4 {
		t.Errorf("got %d files", files)
	}
}

func TestLongChainsAndManySlicesOfOneArray(t *testing.T) {
	const n = 20_000
	chain, nested, suffixes := list.New(), any(nil), make([][]string, n)
	words := slices.Repeat([]string{strings.Repeat("a", 1<<16)}, n)
	for i := range n {
		chain.PushBack(i)
		nested, suffixes[i] = [2]any{nested, nested}, words[n-1-i:]
	}
	back, _, lost := roundTrip(t, Table{"chain": &chain, "nested": &nested, "suffixes": &suffixes})
	if len(lost) > 0 || back["chain"].Elem().Interface().(*list.List).Back().Value != n-1 {
		t.Errorf("lost %v", lost)
	}
}

func TestADamagedFileLosesItsVariables(t *testing.T) {
	numbers := make([]float64, 100)
	values, _ := save(map[string]reflect.Value{"u": reflect.ValueOf(&numbers)}, nil, filepath.Join(t.TempDir(), "values"))
	if err := os.Truncate(values[0].Path, 500); err != nil {
		t.Fatal(err)
	}
	if back, lost := load(values[0].Path, []string{"u"}, Program{}); len(back) > 0 || len(lost) != 1 || lost[0].Cause != Storage {
		t.Errorf("got %v, and lost %v", back, lost)
	}
}

func BenchmarkChain(b *testing.B) {
	for _, n := range []int{1e4, 1e5, 1e6} {
		chain := list.New()
		for range n {
			chain.PushBack(nil)
		}
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				roundTrip(b, Table{"chain": &chain})
			}
		})
	}
}
