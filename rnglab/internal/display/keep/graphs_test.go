package keep

import (
	"fmt"
	"hash/maphash"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unsafe"
)

// A vertex has a field of every kind that can refer to another value.
type vertex struct {
	small   int8
	number  float64
	text    string
	next    *vertex
	cell    *float64
	row     []float64
	window  *[2]float64
	grid    [2][3]float64
	others  []vertex
	corners [2]*vertex
	labels  []string
	label   *string
	table   map[any]*vertex
	counts  map[string][]float64
	box     any
	boxAt   *any
	stringy fmt.Stringer
	call    func() float64
	none    []struct{}
}

func (v *vertex) String() string  { return v.text }
func (v *vertex) weight() float64 { return v.number }

// randomGraph makes vertices, and then sets their fields to parts of one another. A seed always gives the same graph.
func randomGraph(seed uint64) []*vertex {
	r := rand.New(rand.NewPCG(seed, 1))
	pool := []*vertex{{}, {}, {}}
	pick := func() *vertex { return pool[r.IntN(len(pool))] }
	for range r.IntN(150) {
		a, b := pick(), pick()
		switch r.IntN(20) {
		case 0:
			pool = append(pool, &vertex{small: int8(r.Int())})
		case 1:
			a.others = make([]vertex, 1+r.IntN(3), 4)
			pool = append(pool, &a.others[r.IntN(len(a.others))])
		case 2:
			a.others = cut(r, b.others)
		case 3:
			a.number, a.grid[r.IntN(2)][r.IntN(3)] = []float64{math.NaN(), math.Copysign(0, -1), r.Float64()}[r.IntN(3)], r.Float64()
		case 4:
			a.text = b.text[r.IntN(len(b.text)+1):] + strings.Repeat("é\x00", r.IntN(2)*r.IntN(40))
		case 5:
			a.next, a.corners[r.IntN(2)] = b, pick()
		case 6:
			a.row = append(b.row, r.Float64(), r.Float64()) //nolint:gocritic // the two are to share an array
		case 7:
			a.row = cut(r, b.row)
		case 8:
			a.row = cut(r, b.grid[r.IntN(2)][:])
		case 9:
			if a.cell = &b.number; len(b.row) > 1 {
				a.cell, a.window = &b.row[r.IntN(len(b.row))], (*[2]float64)(b.row[r.IntN(len(b.row)-1):])
			}
		case 10:
			a.labels = append(cut(r, b.labels), b.text)
			a.label = []*string{&a.labels[0], &b.text}[r.IntN(2)]
		case 11:
			a.table = map[any]*vertex{r.IntN(9): b, b.text: nil, pick(): a, [1]any{pick()}: b}
		case 12:
			a.table, a.counts = b.table, b.counts
		case 13:
			a.counts = map[string][]float64{"row": b.row, "nil": nil, b.text: {}}
		case 14, 15:
			a.box = []any{b, *b, b.row, b.table, b.text, b.box, b.cell, struct{ p *vertex }{b}, struct{}{}, (*vertex)(nil), uint8(3), b.call, &b.grid}[r.IntN(13)]
		case 16:
			a.boxAt, a.stringy = &b.box, pick()
		case 17:
			a.call = b.weight
		case 18:
			a.none = make([]struct{}, r.IntN(3), 5)
		default:
			a.next = nil
		}
	}
	roots := make([]*vertex, 1+r.IntN(4))
	for i := range roots {
		roots[i] = pick()
	}
	return roots
}

func cut[T any](r *rand.Rand, s []T) []T {
	at := []int{r.IntN(cap(s) + 1), r.IntN(cap(s) + 1), r.IntN(cap(s) + 1)}
	slices.Sort(at)
	return s[at[0]:at[1]:at[2]]
}

// A matcher checks that two graphs are the same but for their addresses: every
// value is equal, and two places are one in the first just when they are in the second.
type matcher struct {
	forth, back map[spot]unsafe.Pointer
	err         error
}

type spot struct {
	at  unsafe.Pointer
	typ reflect.Type
}

func (m *matcher) fail(path, why string) {
	if m.err == nil {
		m.err = fmt.Errorf("%s: %s", path, why)
	}
}

// pair notes that two addresses correspond, and reports whether that is news.
func (m *matcher) pair(path string, t reflect.Type, a, b unsafe.Pointer) bool {
	to, seen := m.forth[spot{a, t}]
	if from, taken := m.back[spot{b, t}]; seen != taken || seen && (to != b || from != a) || a == b {
		m.fail(path, "it shares memory differently")
		return false
	}
	m.forth[spot{a, t}], m.back[spot{b, t}] = b, a
	return !seen
}

// open returns a value that may be read though its field is unexported.
func open(v reflect.Value) reflect.Value {
	return reflect.NewAt(v.Type(), v.Addr().UnsafePointer()).Elem()
}

func addressable(v reflect.Value) reflect.Value {
	box := reflect.New(v.Type()).Elem()
	box.Set(v)
	return box
}

func (m *matcher) match(path string, a, b reflect.Value) {
	a, b = open(a), open(b)
	t := a.Type()
	if t != b.Type() {
		m.fail(path, "the types differ")
	}
	if m.err != nil || t.Size() == 0 || !m.pair(path, t, a.Addr().UnsafePointer(), b.Addr().UnsafePointer()) {
		return
	}
	if nilable := slices.Contains([]reflect.Kind{reflect.Pointer, reflect.Slice, reflect.Map, reflect.Interface, reflect.Func}, t.Kind()); nilable && (a.IsNil() || b.IsNil()) {
		if a.IsNil() != b.IsNil() {
			m.fail(path, "only one is nil")
		}
		return
	}
	switch t.Kind() {
	case reflect.Pointer:
		m.match(path, a.Elem(), b.Elem())
	case reflect.Interface:
		m.match(path, addressable(a.Elem()), addressable(b.Elem()))
	case reflect.Struct:
		for i := range t.NumField() {
			m.match(path+"."+t.Field(i).Name, a.Field(i), b.Field(i))
		}
	case reflect.Slice, reflect.Array:
		if a.Len() != b.Len() || a.Cap() != b.Cap() {
			m.fail(path, "the lengths or capacities differ")
			return
		}
		for i := range a.Cap() {
			m.match(fmt.Sprintf("%s[%d]", path, i), a.Slice(0, a.Cap()).Index(i), b.Slice(0, b.Cap()).Index(i))
		}
	case reflect.Map:
		if m.pair(path, reflect.MapOf(reflect.TypeFor[bool](), t), a.UnsafePointer(), b.UnsafePointer()) {
			m.matchMaps(path, a, b)
		}
	case reflect.Func:
		if math.Float64bits(a.Call(nil)[0].Float()) != math.Float64bits(b.Call(nil)[0].Float()) {
			m.fail(path, "the functions differ")
		}
	case reflect.Float64:
		if math.Float64bits(a.Float()) != math.Float64bits(b.Float()) {
			m.fail(path, "the numbers differ")
		}
	default:
		if !a.Equal(b) {
			m.fail(path, "the values differ")
		}
	}
}

// matchMaps pairs the entries by their keys: a map here has one key at most of each type that holds a pointer.
func (m *matcher) matchMaps(path string, a, b reflect.Value) {
	name := func(key reflect.Value) string {
		switch key := key.Interface().(type) {
		case int, string:
			return fmt.Sprintf("%#v", key)
		default:
			return fmt.Sprintf("%T", key)
		}
	}
	keys := map[string]reflect.Value{}
	for _, key := range b.MapKeys() {
		keys[name(key)] = key
	}
	for _, key := range a.MapKeys() {
		other, ok := keys[name(key)]
		if !ok || a.Len() != b.Len() || !b.MapIndex(other).IsValid() {
			m.fail(path, "the keys differ")
			return
		}
		m.match(path+" key", addressable(key), addressable(other))
		m.match(path+"["+name(key)+"]", addressable(a.MapIndex(key)), addressable(b.MapIndex(other)))
	}
}

func sameGraph(a, b []*vertex) error {
	m := &matcher{forth: map[spot]unsafe.Pointer{}, back: map[spot]unsafe.Pointer{}}
	m.match("roots", reflect.ValueOf(&a).Elem(), reflect.ValueOf(&b).Elem())
	return m.err
}

func TestRandomGraphsComeBackExactly(t *testing.T) {
	for seed := range uint64(200) {
		roots := randomGraph(seed)
		addresses := Table{}
		for i := range roots {
			addresses[fmt.Sprint(i)] = new(roots[i])
		}
		back, _, lost := roundTrip(t, addresses)
		if len(lost) > 0 {
			t.Fatalf("seed %d: lost %v", seed, lost)
		}
		loaded := make([]*vertex, len(roots))
		for i := range loaded {
			loaded[i] = back[fmt.Sprint(i)].Elem().Interface().(*vertex)
		}
		if err := sameGraph(randomGraph(seed), loaded); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func TestTheMatcherSeesALostAlias(t *testing.T) {
	shared, apart := []*vertex{{row: make([]float64, 3)}}, []*vertex{{row: make([]float64, 3), cell: new(0.0)}}
	if shared[0].cell = &shared[0].row[1]; sameGraph(shared, apart) == nil {
		t.Error("a pointer into a slice matched one that is not")
	}
}

func TestAFingerprintChangesJustWhenTheGraphDoes(t *testing.T) {
	for seed := range uint64(100) {
		roots := randomGraph(seed)
		hashSeed := maphash.MakeSeed()
		sum := func() uint64 { return fingerprint(reflect.ValueOf(&roots), nil, hashSeed) }
		before := sum()
		if sum() != before {
			t.Fatalf("seed %d: the fingerprint changed by itself", seed)
		}
		if v := roots[0]; v.counts != nil {
			v.counts["nil"] = []float64{}
		} else if len(v.row) > 0 {
			v.row[0] = -1
		} else {
			v.small++
		}
		if sum() == before {
			t.Fatalf("seed %d: a change went unseen", seed)
		}
	}
}
