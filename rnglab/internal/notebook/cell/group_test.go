package cell

import (
	"fmt"
	"strings"
	"testing"
)

// runAll returns all that each cell shows and says, and how many executables the cells that printed one had.
func runAll(t *testing.T, sources []string, together bool) (results []string, executables int) {
	n := openIn(t, t.TempDir())
	if together {
		var cells []Cell
		for i, source := range sources {
			cells = append(cells, Cell{i + 1, source})
		}
		n.Prepare(cells)
		n.helpers.Wait()
	}
	seen := map[string]bool{}
	for _, source := range sources {
		var out transcript
		err := n.runWith(t.Context(), source, &out)
		shown, executable, found := strings.Cut(out.String(), "executable: ")
		if found {
			seen[executable] = true
		}
		if err != nil {
			shown += err.Name + ": " + err.Error()
		}
		results = append(results, shown)
	}
	return results, len(seen)
}

const printExecutable = "\nfmt.Print(\"executable: \"); fmt.Print(os.Executable())"

func TestCellsThatAreLinkedTogetherRunAsTheyDoAlone(t *testing.T) {
	t.Parallel()
	sources := []string{
		"%%\nfmt.Print(crypto.MD5.Available())" + printExecutable,
		"func note(s string) int { fmt.Print(s); return 1 }\nvar b, a = note(\"b\") + c, note(\"a\")\nvar c = note(\"c\")\nfunc init_x() { note(\"x\") }",
		"%%\nfmt.Print(crypto.MD5.Available(), len(md5.Sum(nil)))" + printExecutable,
		"%%\nfmt.Print(crypto.MD5.Available())" + printExecutable, // the cell before has registered it, for itself only
		"var c = note(\"C\")\n%% one\nfmt.Print(os.Args)" + printExecutable,
		"func at(i int) int {\n\treturn []int{1}[i]\n}\n%%\nfunc() { at(3) }()",
		"var broken = at(2)",
		"%rm broken\n%%\nselect {}",
		"%%\nfmt.Print(net.ParseIP(\"1.2.3.4\"))",
		"%%\nos.Exit(3)",
		"%%\nmissing()",
		"sort.Ints(nil)",
		"%%\npc, _, _, _ := runtime.Caller(0)\nfmt.Print(runtime.FuncForPC(pc).Name())",
		"%env GREETING hello\n%%\nfmt.Print(os.Getenv(\"GREETING\"))" + printExecutable,
		"%%\nfmt.Print(len(os.Environ()))",
		"%rm init_x\nxs := []int{1, 2}\ndouble := func() { xs[0] *= 2 }",
		"double()\nfmt.Print(xs)",
		"type box[T any] struct{}\ntype point struct{}\n%%\nfmt.Printf(\"%T\", box[point]{})",
	}
	alone, separate := runAll(t, sources, false)
	together, shared := runAll(t, sources, true)
	for i := range sources {
		if together[i] != alone[i] {
			t.Errorf("cell:\n%s\ntogether: %s\nalone:    %s", sources[i], together[i], alone[i])
		}
	}
	if separate != 5 || shared != 1 {
		t.Errorf("five cells had %d executables alone and %d together; has Go changed how packages are initialised?", separate, shared)
	}
	for i, want := range map[int]string{
		0: "false", 2: "true 16", 3: "false", 5: "at cell 6, line 2, in at:", 7: "deadlock", 12: "main.main", 16: "[2 2]", 17: "main.box[main.point]",
	} {
		contains(t, together[i], want)
	}
}

func TestALongNotebookIsPreparedWhileItRuns(t *testing.T) {
	n := open(t)
	var cells []Cell
	for i := range 2*maxAhead + 1 {
		cells = append(cells, Cell{i + 1, fmt.Sprintf("%%%%\nfmt.Print(%d)", i%30)})
	}
	n.Prepare(cells)
	for i, c := range cells {
		n.want(c.Source, fmt.Sprint(i%30))
	}
}
