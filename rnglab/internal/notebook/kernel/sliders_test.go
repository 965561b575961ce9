package kernel

import (
	"fmt"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestControlsRedrawAndTheCellShowsTheStart(t *testing.T) {
	f := newFrontEnd(t)
	shown := f.run("a", `%%
a, p, n, name := uint64(5), 0.5, 100, "b"
rnglab.Interact(func() {
	fmt.Print(a, p, n, " ", name)
	rnglab.Update("u", "first"); rnglab.Update("u", "last")
}, rnglab.Slider("a", &a, 1, 20, 2), rnglab.Slider("p", &p, 0, 1, 0.1), rnglab.Choice("N", &n, 10, 100), rnglab.Choice("name", &name, "a", "b"))
fmt.Print("after ", a)`)
	if !strings.HasPrefix(shown, "[controls][This is the result for a = 5, p = 0.5, N = 100, name = b.") || !strings.HasSuffix(shown, "]5 0.5 100 b[first][]after 5") {
		t.Errorf("the cell showed %q", shown)
	}
	for name, want := range map[string]string{
		"a": "IntSliderModel 5 19 <nil>", "p": "FloatSliderModel 0.5 1 <nil>", "N": "SelectionSliderModel <nil> <nil> 1", "name": "DropdownModel <nil> <nil> 1",
	} {
		s := f.widgets[f.control(name)]
		if got := fmt.Sprintf("%v %v %v %v", s["_model_name"], s["value"], s["max"], s["index"]); got != want {
			t.Errorf("the control %s is %s, want %s", name, got, want)
		}
	}
	f.wantMove("a", "value", 7, "7 0.5 100 b[last]")
	f.wantMove("p", "value", 0.30000000000000004, "7 0.3 100 b[last]")
	f.wantMove("N", "index", 0, "7 0.3 10 b[last]")
	f.wantMove("name", "index", 0, "7 0.3 10 a[last]")
	f.wantMove("a", "value", 1e300, "19 0.3 10 a[last]")
	f.wantMove("a", "value", "many", "19 0.3 10 a[last]")
	f.wantMove("name", "index", nil, "19 0.3 10 a[last]")
	if got := f.widgets[f.control("a")]["value"]; got != 19.0 {
		t.Errorf("the slider stands at %v, and the drawing is for 19", got)
	}
}

func TestFailuresShowInPlace(t *testing.T) {
	f := newFrontEnd(t)
	f.run("a", `func deep(n int) int { return deep(n+1) + 1 }
func main() {
	n := 1
	rnglab.Interact(func() {
		println("aside")
		switch n {
		case 2: rnglab.Show(prng.NewLCG(prng.LCGParams{}))
		case 3: rnglab.Interact(func() {}, rnglab.Slider("m", &n, 0, 9, 1))
		case 4: debug.SetMaxStack(1 << 20); deep(0)
		}
		rnglab.Show(6 / n)
	}, rnglab.Slider("n", &n, 0, 9, 1))
}`)
	f.wantMove("n", "value", 0, "aside\n[error panic: runtime error: integer divide by zero", "cell 1, line 11", "rnglab.Show(6 / n)")
	if got := f.drawing("n"); strings.Contains(got, "called from") {
		t.Errorf("no line of the cell called the drawing: %s", got)
	}
	f.wantMove("n", "value", 2, "[error ", "cell 1, line 7")
	f.wantMove("n", "value", 3, "[error ", "give all the controls to one call")
	f.wantMove("n", "value", 6, "aside\n", "[1]")
	f.wantMove("n", "value", 4, "stack overflow", "Run the cell again")
	if f.widgets[f.control("n")]["disabled"] != true {
		t.Error("the slider can be moved, and its program is gone")
	}
	const sliders = "n := 1\nrnglab.Interact(func() {}, rnglab.Slider(\"late\", &n, 0, 9, 1))\n"
	for ending, part := range map[string]string{`panic("oh")`: "[error panic: oh at cell", "os.Exit(0)": "late = 1"} {
		if shown := f.run("b", sliders+ending); !strings.Contains(shown, part) || f.control("late") != "" {
			t.Errorf("a cell that ends in %s showed %q, and has the slider %q", ending, shown, f.control("late"))
		}
	}
}

func TestMovesSeeKeptValuesAndChangeNone(t *testing.T) {
	f := newFrontEnd(t)
	f.run("a", "xs, i := []int{10, 20, 30}, 0")
	f.run("b", "rnglab.Interact(func() { rnglab.Show(xs[i]) }, rnglab.Slider(\"i\", &i, 0, 2, 1))\nxs[2]++")
	f.wantMove("i", "value", 2, "[31]")
	if got := f.run("c", "xs[1] = 0\nfmt.Print(xs, i)"); got != "[10 0 31] 0" {
		t.Errorf("the next cell showed %q", got)
	}
	f.wantMove("i", "value", 1, "[20]")
}

// gated draws only while its folder has the file "go". It leaves the file "drawing" as it starts.
const gated = `%%
n := 0
rnglab.Interact(func() {
	for n > 0 {
		os.WriteFile("drawing", nil, 0o600)
		if _, err := os.Stat("go"); err == nil { break }
		time.Sleep(time.Millisecond)
	}
	rnglab.Show(n)
}, rnglab.Slider("n", &n, 0, 100, 1))`

func (f *frontEnd) awaitFile(name string) {
	eventually(f.t, name+" exists", func() bool { _, err := os.Stat(filepath.Join(f.dir, name)); return err == nil })
}

func TestMovesThatPileUpAreDroppedAndCellsRunMeanwhile(t *testing.T) {
	f := newFrontEnd(t)
	f.run("a", gated)
	requests := []string{f.drag("n", object{"value": 1})}
	f.awaitFile("drawing")
	for n := 2; n <= 50; n++ {
		requests = append(requests, f.drag("n", object{"value": n}))
	}
	endless := f.begin(nil, `os.WriteFile("go", nil, 0o600); for { time.Sleep(time.Second) }`)
	for _, request := range requests {
		f.await(request)
	}
	if got := f.drawing("n"); got != "[50]" || f.draws != 2 {
		t.Errorf("there were %d drawings, and the last is %s; want 2 and [50]", f.draws, got)
	}
	f.wantMove("n", "value", 7, "[7]")
	if f.idle[endless] {
		t.Errorf("the endless cell has ended with %s", f.shown[endless])
	}
}

func TestAnInterruptStopsOnlyAProgramThatIsDrawing(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the interrupt is sent as a signal")
	}
	f := newFrontEnd(t)
	f.run("a", gated)
	f.run("b", "%%\nm := 0\nrnglab.Interact(func() { rnglab.Show(m) }, rnglab.Slider(\"m\", &m, 0, 9, 1))")
	request := f.drag("n", object{"value": 1})
	f.awaitFile("drawing")
	check(t, f.Cmd.Process.Signal(os.Interrupt))
	if f.await(request); !strings.Contains(f.drawing("n"), "the drawing was stopped") {
		t.Errorf("the drawing is %q", f.drawing("n"))
	}
	f.wantMove("m", "value", 3, "[3]")
}

// listening shows the address at which its program can be reached for as long as it lives.
const listening = `%%
l, n := rnglab.Must(net.Listen("tcp", "127.0.0.1:0")), 0
rnglab.Interact(func() { _ = l.Addr() }, rnglab.Slider("n", &n, 0, 9, 1))
fmt.Print(l.Addr())`

func TestProgramsEnd(t *testing.T) {
	f := newFrontEnd(t)
	launch := func(metadata object, code string) (address string) {
		shown := f.await(f.begin(metadata, code))
		return shown[strings.LastIndex(shown, "]")+1:]
	}
	alive := func(address string) bool {
		conn, err := net.Dial("tcp", address)
		return err == nil && conn.Close() == nil
	}
	wantEnd := func(why, address string, cause func()) {
		t.Helper()
		if !alive(address) {
			t.Fatalf("the program at %q has ended before %s", address, why)
		}
		cause()
		eventually(t, why+" ends the program", func() bool { return !alive(address) })
	}
	wantEnd("running the edited cell", launch(object{"cellId": "a"}, listening), func() { f.run("a", "") })
	wantEnd("deleting the cell", launch(object{"cellId": "a"}, listening), func() { launch(object{"cellId": "b", "deletedCells": []string{"a"}}, "") })
	if len(f.widgets) > 0 {
		t.Errorf("widgets are left: %v", f.widgets)
	}
	var second, last string
	wantEnd("running the same code", launch(nil, listening), func() { second = launch(nil, listening) })
	for i := range maxBoards - 1 {
		last = launch(object{"cellId": fmt.Sprint(i)}, listening)
	}
	wantEnd("the limit", second, func() { f.run("one more", listening) })
	wantEnd("a shutdown", last, func() { check(t, f.Stop()) })
	if !f.Cmd.ProcessState.Success() {
		t.Errorf("the kernel ended with %v", f.Cmd.ProcessState)
	}
}
