package cell

import (
	"os"
	"path/filepath"
	"testing"
)

func TestDeclarationsAreRememberedAndReplaced(t *testing.T) {
	n := open(t)
	n.want(`import s "strings"
const (
	zero = iota
	one
	two
)
type word string
var greeting, times = word("hi"), two
func (w word) loud() string { return s.ToUpper(string(w)) }
func say() string { return s.Repeat(greeting.loud(), times) }`, "")
	n.want("%%\nfmt.Print(say())", "HIHI")
	n.want(`func (w word) loud() string { return string(w) + "!" }`, "")
	n.want("var times = 3\nconst one = 10\n%%\nfmt.Print(say(), one, two)", "hi!hi!hi!10 2")
}

func TestACellThatFailsToCompileChangesNothing(t *testing.T) {
	n := open(t)
	n.run("const size = 1")
	n.fails("const size = 2\nfunc f() int { return missing }", "CompileError", "undefined: missing")
	n.want("size", "[result 1]")
	n.fails("f()", "CompileError", "undefined: f")
}

func TestAVarStartsAgainInEveryCell(t *testing.T) {
	n := open(t)
	n.want("var count = 1\nfunc next() int { count++; return count }\n%%\nfmt.Print(next())", "2")
	n.want("%%\nfmt.Print(next())", "2")
}

func TestWaysToWriteMain(t *testing.T) {
	n := open(t)
	n.run("var size = flag.Int(\"size\", 1, \"\")\nfunc report() { fmt.Print(*size, flag.Args()) }")
	n.want("%% -size=2 \"a b\"\nreport()", "2 [a b]")
	n.want("%main -size 3\nreport()", "3 []")
	n.want("%args -size=4\nfunc main() { flag.Parse(); report() }", "4 []")
	n.want("%exec report -size=5", "5 []")
	n.want("//gonb:%%\nreport()", "1 []")
	n.want("const idle = true", "") // no main was remembered
	n.fails("func main() {}\n%%\nreport()", "SyntaxError", "both func main and statements")
}

func TestInitFunctionsRunInEveryLaterProgram(t *testing.T) {
	n := open(t)
	n.want("func init_b() { fmt.Print(\"b\") }\nfunc init_a() { fmt.Print(\"a\") }", "ab")
	n.want("%%\nfmt.Print(\"main\")", "abmain")
}

func TestImportsAreAddedAndDropped(t *testing.T) {
	n := open(t)
	n.want("import (\n\t\"os\"\n\t. \"math\"\n)", "")
	n.want("rand.New(rand.NewPCG(1, 2)).IntN(1)", "[result 0]")
	n.want("rand.New(rand.NewSource(1)).Intn(1)", "[result 0]") // the older package of that name
	n.want("Sqrt(stat.Mean([]float64{3, 5}, nil))", "[result 2]")
	n.fails(`import "simlab/rnglab/prgn"`, "ImportError", `Did you mean "simlab/rnglab/prng"?`)
}

func TestListRemoveAndReset(t *testing.T) {
	n := open(t)
	n.run("const a = 1\nfunc b() {}\ntype c int")
	n.want("%list", "const  a  cell 1\nfunc   b  cell 1\ntype   c  cell 1\n")
	n.want("%remove a\n%rm b\n%ls", "Forgot a.\nForgot b.\ntype  c  cell 1\n")
	n.fails("a", "CompileError", "undefined: a")
	n.want("%reset\n//gonb:%list", "Forgot all declarations and values.\nNothing is remembered.\n")
	contains(t, n.run("%help"), "%%writefile", "%goflags", "//gonb:")
}

func TestEnvironmentAndFolder(t *testing.T) {
	n := open(t)
	write(t, filepath.Join(n.dir, "année 1", "x.txt"), "found")
	n.run("%env COURSE \"sim 101\"\n%cd année 1")
	n.want("text, _ := os.ReadFile(\"x.txt\")\nfmt.Print(os.Getenv(\"COURSE\"), \" \", string(text))", "sim 101 found")
	n.fails("%cd nowhere", "CommandError", "there is no folder")
}

func TestBuildFlags(t *testing.T) {
	n := open(t)
	n.run("var version = \"plain\"\n%goflags \"-ldflags=-X main.version=flagged\"")
	n.want("version", "[result flagged]")
	n.run(`%goflags ""`)
	n.want("version", "[result plain]")
}

func TestTestsAndBenchmarks(t *testing.T) {
	n := open(t)
	contains(t, n.run("func TestSum(t *testing.T) { t.Log(1 + 2) }\n%test"), "--- PASS: TestSum", "cell 1, line 1: 3")
	shown := n.fails("func TestWrong(t *testing.T) {\n\tt.Error(\"no\")\n}\n%test", "TestFailure")
	contains(t, shown, "--- FAIL: TestWrong", "cell 2, line 2: no")
	contains(t, n.run("func BenchmarkNothing(b *testing.B) {}\n%test -test.run=^$ -test.bench=. -test.benchtime=1x"), "BenchmarkNothing")
}

func TestWriteFile(t *testing.T) {
	n := open(t)
	n.run("%%writefile x.csv\n0.44\n%% not a command")
	n.run("%%writefile -a x.csv\n0.81")
	if text, err := os.ReadFile(filepath.Join(n.dir, "x.csv")); string(text) != "0.44\n%% not a command\n0.81\n" {
		t.Errorf("the file holds %q (%v)", text, err)
	}
}

func TestCommandsInStringsAndCommentsAreText(t *testing.T) {
	open(t).want("/*\n%reset\n*/\ntext := `\n%%\n!ls`\nok := true &&\n!false\nfmt.Print(text, ok)", "\n%%\n!lstrue")
}

func TestWhatOnlyGoNBHasIsExplained(t *testing.T) {
	n := open(t)
	n.fails("%wasm", "CommandError", "%wasm needs GoNB")
	n.fails(`import "github.com/janpfeifer/gonb/gonbui/widgets"`, "ImportError", "needs GoNB", "rnglab.Update")
	n.fails("%lsit", "CommandError", "did you mean %list?")
}

func TestIsComplete(t *testing.T) {
	for source, want := range map[string]bool{
		"1 + 1": true, "": true, "%list": true, "func f() {}": true, "x := )": true,
		"1 +": false, "func f() {": false, "x := `text": false, "/* note": false, "f(1,": false,
	} {
		if got, _ := IsComplete(source); got != want {
			t.Errorf("IsComplete(%q) = %t", source, got)
		}
	}
}
