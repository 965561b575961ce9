package dataset

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var twelve = []float64{0.44, 0.81, 0.14, 0.05, 0.93, 0.62, 0.37, 0.7, 0.28, 0.56, 0.09, 0.75}

// each writes a line for each value, with {r} for the value, {i} for its number and {x} for 100 times it.
func each(form string, values []float64) string {
	var text strings.Builder
	for i, r := range values {
		text.WriteString(strings.NewReplacer("{r}", fmt.Sprint(r), "{i}", strconv.Itoa(i+1), "{x}", fmt.Sprintf("%.0f", 100*r)).Replace(form) + "\n")
	}
	return text.String()
}

func inBrackets(values []float64) string {
	return strings.ReplaceAll(fmt.Sprintln(values), " ", ", ")
}

func TestHomework(t *testing.T) {
	var cases []struct {
		File   string
		Args   []string
		Values []float64
		MayAsk bool `json:"may_ask"`
	}
	list, err := os.ReadFile("testdata/homework/cases.json")
	if err != nil || json.Unmarshal(list, &cases) != nil || len(cases) < 40 {
		t.Fatalf("found %d cases: %v", len(cases), err)
	}
	for _, c := range cases {
		t.Run(c.File, func(t *testing.T) {
			options := with(UnitInterval())
			if slices.Contains(c.Args, "--column") {
				options = append(options, Column(c.Args[1]))
			} else if slices.Contains(c.Args, "--decimal") {
				options = append(options, DecimalComma())
			}
			if data, err := Read("testdata/homework/"+c.File, options...); c.Values == nil || c.MayAsk && err != nil {
				checkRefused(t, data, err, " --", "dataset.")
			} else {
				checkRead(t, data, err, c.Values)
			}
		})
	}
}

// Whatever a program prints before and after its numbers, they are read, and its last number is accounted for.
func TestWhatSurroundsTheNumbers(t *testing.T) {
	heads := []string{"", "a = 17, c = 43, m = 100\n", "Enter the number of values:\n12\n", "$ ./lcg 27 17\n", "Lab 1: numbers on [0, 1]\n", "{'a': 17, 'm': 100}\n"}
	feet := []string{
		"Done, 7\n", "\nProcess finished with exit code 7\n", "Ortalama: 0.478\nD = 7\n", "Observed: [3, 2, 7]\n", "\nInterval Count\nlow 5\nhigh 7\n",
		"Elapsed time is 7 seconds.\n", "Mean\n0.4783\nruns 7\n",
	}
	bodies := []string{layOut(twelve, 4, " ", "\n"), layOut(twelve, 6, ", ", "\n"), inBrackets(twelve), "Numbers: " + each("{r}", twelve)}
	for _, form := range []string{"{r}", "{i}) {r}", "R[{i}] = {x}/100 = {r}", "({i}, {r})", "Iteration {i}\n{r}", "10:15:01.123 INFO r={r}", `{"r": {r}}`, "[1] {r}"} {
		bodies = append(bodies, each(form, twelve))
	}
	for _, body := range bodies {
		for i, foot := range feet {
			text := heads[i%len(heads)] + body + foot
			t.Run(text, func(t *testing.T) {
				data, err := Parse(text, UnitInterval())
				checkRead(t, data, err, twelve, fmt.Sprintf("%d)", strings.Count(text, "\n")))
			})
		}
	}
}

func TestANamedColumnIsReadWhateverStandsBesideIt(t *testing.T) {
	for _, side := range [][]string{{"checked"}, {"a,17", "m,100"}, {"Mean", "0.478"}, {"a,c,m", "17,43,100"}, {"Bin,O", "0.2,3", "0.4,2", "0.6,2", "0.8,3", "1,2"}} {
		for _, table := range []string{"R\n" + each("{r}", twelve), "i,X,R\n0,27,\n" + each("{i},{x},{r}", twelve)} {
			for _, gap := range []string{",", ",,"} {
				for _, at := range []int{0, 1, 2, 7} {
					lines := strings.Split(strings.TrimSpace(table), "\n")
					for i := range lines {
						cells := strings.Repeat(",", strings.Count(side[0], ","))
						if i >= at && i < at+len(side) {
							cells = side[i-at]
						}
						lines[i] += gap + cells
					}
					text := strings.Join(lines, "\n")
					if data, err := Parse(text, Column("R")); err != nil || !slices.Equal(data.Values, twelve) {
						t.Errorf("%s\ngave %v, %v", text, data, err)
					}
				}
			}
		}
	}
}

// Each file can be read in two ways. The error names a flag, and the flag settles it.
func TestDoubtsAndTheirAnswers(t *testing.T) {
	other, sorted := twenty[:12], slices.Sorted(slices.Values(twelve))
	column := each("{r}", twelve)
	for name, c := range map[string]struct {
		text, says string
		answer     Option
	}{
		"two headings":             {"LCG:\n" + column + "MT:\n" + each("{r}", other), "--lines 2-13", Lines(2, 13)},
		"a heading by name":        {"MT:\n" + each("{r}", other) + "LCG:\n" + column, "2 blocks", Column("LCG")},
		"two lists":                {inBrackets(twelve) + inBrackets(other), "--lines 1", Lines(1, 1)},
		"two lists in a line":      {strings.TrimSpace(inBrackets(twelve)) + " " + inBrackets(other), "--range", Range("A1:L1")},
		"five runs":                {strings.Repeat("Run 1: "+inBrackets(other), 4) + "Run 5: " + inBrackets(twelve), "another sequence", Column("Run 5")},
		"labels start again":       {each("R{i} = {r}", twelve) + each("R{i} = {r}", other), "--lines 1-12", Lines(1, 12)},
		"a second seed":            {"seed = 1\n" + each("r = {r}", twelve) + "seed = 2\n" + each("r = {r}", other), "--lines 2-13", Lines(2, 13)},
		"rows count again":         {"i,r\n" + each("{i},{r}", twelve) + each("{i},{r}", other), "--lines 2-13", Lines(2, 13)},
		"then sorted":              {column + "\n" + each("{r}", sorted), "sorted", Lines(1, 12)},
		"groups in turn":           {"gen,r\n" + each("LCG,{r}\nMT,0.{i}", twelve), "--column LCG", Column("LCG")},
		"labelled rows":            {"LCG," + layOut(twelve, 12, ",", "\n") + "MT," + layOut(other, 12, ",", "\n"), `"LCG" and "MT"`, Column("LCG")},
		"nested keys":              {`{"lcg": {"r": ` + inBrackets(twelve) + `}, "mt": {"r": [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8]}}`, `"lcg.r" and "mt.r"`, Column("lcg")},
		"a result apart":           {column + "\n0.1134\n", "--lines 1-13", Lines(1, 13)},
		"a setting apart":          {"0.05\n\n" + column, "--lines 3-", Lines(3, 0)},
		"integers, then fractions": {each("{x}", twelve) + "\n" + column, "2 blocks", Lines(14, 25)},
		"a prompt with no answer":  {"Enter seed: 0.27\n" + column, "may hold the first value", Lines(2, 0)},
		"an answer in the line":    {"Enter alpha: 0.05 " + layOut(twelve, 12, " ", ""), "--range", Range("D1:O1")},
		"a word, then 0.05":        {"Fehler 0.05\n" + column, "--lines 2-13", Lines(2, 13)},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := Parse(c.text, UnitInterval())
			checkRefused(t, data, err, c.says)
			data, err = Parse(c.text, UnitInterval(), c.answer)
			checkRead(t, data, err, twelve)
		})
	}
}

func TestTotalsWithNoLabel(t *testing.T) {
	grid := layOut(twelve, 4, ",", "\n")
	for text, says := range map[string]string{
		each("{r}", twelve) + "0.478333\n":                                               "the totals below (line 13)",
		each("{r}", twelve) + "5.74\n":                                                   "the totals below (line 13)",
		each("{r}", twelve) + "\n0.478\n0.0877\n":                                        "the totals below (lines 14 to 15)",
		"i,r\n" + each("{i},{r}", twelve) + ",0.48":                                      "the totals below (line 14)",
		grid + "0.55,0.663,0.2,0.5\n":                                                    "the totals below (line 4)",
		"0.44,0.81,0.14,0.05,0.36\n0.93,0.62,0.37,0.7,0.655\n0.28,0.56,0.09,0.75,0.42\n": "beside the values (E1:E3) with the numbers 0.36, 0.655, 0.42",
	} {
		t.Run(text, func(t *testing.T) {
			data, err := Parse(text)
			checkRead(t, data, err, twelve, says)
		})
	}
}

// Chance must not make a value look like a total, or a row like another table.
func TestPlainGridsAreReadWhole(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for i := range 600 {
		values := make([]float64, 12+r.IntN(90))
		for j := range values {
			values[j] = []float64{math.Round(100*r.Float64()) / 100, math.Round(30*r.ExpFloat64()) / 10, float64(1 + r.IntN(6)), []float64{0.02, 0.77, 0.52, 0.27}[j%4]}[i%4]
		}
		text := layOut(values, []int{1, 5, 10}[i%3], " ", "\n")
		if data, err := Parse(text); err != nil || !slices.Equal(data.Values, values) {
			t.Errorf("%s\ngave %v, %v", text, data, err)
		}
	}
}

func TestLinesAndRanges(t *testing.T) {
	table := "Lab 1\ni,X,R\n" + each("{i},{x},{r}", twelve)
	for name, c := range map[string]struct {
		text    string
		options []Option
		want    []float64
		says    string
	}{
		"lines under a header": {table, with(Lines(5, 7), Column("R")), twelve[2:5], `column "R"; only lines 5 to 7`},
		"two spans":            {"0.44\n0.81\npage 2\n0.14\n0.05\n0.93\n7", with(Lines(1, 2), Lines(4, 6)), five, "lines 1 to 2 and lines 4 to 6"},
		"lines keep a sum":     {each("{r}", twelve) + "5.74", with(Lines(1, 0)), append(twelve[:12:12], 5.74), "lines 1 to the end"},
		"far down":             {strings.Repeat("a;b\n", 3*headRows) + each("{r}", five), with(Lines(3*headRows+1, 0)), five, "only lines 3001 to the end"},
		"a column":             {table, with(Range("C3:C7")), five, "only the cells C3:C7"},
		"with its header":      {table, with(Range("$c$2:$c$7")), five, "the text above (line 2)"},
		"a rectangle":          {layOut(twelve, 4, " ", "\n"), with(Range("B2:C3")), []float64{0.62, 0.37, 0.56, 0.09}, "row by row"},
		"empty cells":          {"0.44,1\n,2\n0.81,3", with(Range("A:A")), five[:2], "empty cells (line 2)"},
		"bits":                 {"01101001\n11000000", with(Modulus(2)), []float64{0, .5, .5, 0, .5, 0, 0, .5, .5, .5, 0, 0, 0, 0, 0, 0}, "each digit as a value"},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := Parse(c.text, c.options...)
			checkRead(t, data, err, c.want, c.says)
		})
	}
	for says, options := range map[string][]Option{
		"not of the form":           with(Range("2-101")),
		"top left":                  with(Range("C9:C2")),
		"leave out the lines":       with(Range("C:C"), Column("R")),
		"counted from 1":            with(Lines(0, 5)),
		"no numbers in lines 40 to": with(Lines(40, 50)),
		"no numbers in the cells":   with(Range("F1:F9")),
	} {
		data, err := Parse(table, options...)
		checkRefused(t, data, err, says)
	}
}

// Blocks of one value, and blocks that follow a long one, cross the ends of the rows that are held.
func TestLongLogs(t *testing.T) {
	values := randomValues(3 * headRows)
	for _, text := range []string{each("Step {i}\n{r}", values), each("Step {i}\n  X = {x}\n  r = {r}", values), each("{r}", values) + "Mean 0.5\nCounts\n3 4 5\n"} {
		data, err := Parse(text, Column(map[bool]string{true: "r"}[strings.Contains(text, "X")]))
		checkRead(t, data, err, values)
	}
	data, err := Parse("LCG\n" + each("{r}", values) + "MT\n" + each("{r}", five))
	checkRefused(t, data, err, `line 3002: "MT"`)
}
