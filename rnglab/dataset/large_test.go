package dataset

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

func randomValues(n int) []float64 {
	r := rand.New(rand.NewPCG(1, 2))
	values := make([]float64, n)
	for i := range values {
		values[i] = r.Float64()
	}
	return values
}

// layOut writes values in rows of the given width, with a separator after each value but a row's last.
func layOut(values []float64, width int, separator, ending string) string {
	var text []byte
	for i, x := range values {
		if text = strconv.AppendFloat(text, x, 'g', -1, 64); (i+1)%width == 0 {
			text = append(text, ending...)
		} else {
			text = append(text, separator...)
		}
	}
	return string(text)
}

func TestATableFromASlideIsReadRowByRow(t *testing.T) {
	var text strings.Builder
	var want []float64
	for i := range 100 {
		n := (37*i + 34) % 100
		want = append(want, float64(n)/100)
		if fmt.Fprintf(&text, "0.%02d ", n); i%10 == 9 {
			text.WriteString("\n")
		}
	}
	data, err := Parse("Use the chi-square test on these 100 numbers:\n" + text.String())
	checkRead(t, data, err, want, "rows of 10, read row by row")
}

// A megabyte passes the head, from which the layout is decided, and many ends of pieces and chunks.
func TestAMegabyte(t *testing.T) {
	values := randomValues(chunkSize + 4464)
	n := len(values)
	commas := strings.NewReplacer(".", ",")
	for name, text := range map[string]string{
		"column":                     "r\r\n" + layOut(values, 1, "", "\r\n"),
		"line with a trailing comma": layOut(values, n, ",", ","),
		"line of words":              layOut(values, n, " ", "\n"),
		"line with decimal commas":   commas.Replace(layOut(values, n, ";", "")),
		"decimal commas and commas":  commas.Replace(layOut(values, n, ", ", "")),
		"quoted line":                `"` + layOut(values, n, `","`, `"`),
		"two long lines":             layOut(values, n/2, ",", "\n"),
		"rows of ten":                layOut(values, 10, "\t", "\n"),
		"list":                       "[" + layOut(values, n, ", ", "]"),
		"JSON":                       `{"r":[` + layOut(values, n, ",", "]}"),
	} {
		t.Run(name, func(t *testing.T) {
			data, err := Parse(text)
			checkRead(t, data, err, values)
		})
	}
}

func TestFaultsPastTheHead(t *testing.T) {
	column := layOut(randomValues(3*headRows), 1, "", "\n")
	for _, fault := range []string{"0.4x", "NaN", "0,44", "0.4 0.5", "second run below", "..."} {
		data, err := Parse(column + fault + "\n0.5\n")
		checkRefused(t, data, err, "line 3001", fault)
	}
}

func TestLimits(t *testing.T) {
	data, err := Parse(strings.Repeat("7", 3*pieceSize))
	checkRefused(t, data, err, "line 1", "limit of 64 KiB")
	data, err = Parse(strings.Repeat("[", 100) + "0.5, 0.25" + strings.Repeat("]", 100))
	checkRefused(t, data, err, "nested past the limit of 16")

	b := block{survey: &survey{shape: &shape{lane: &lane{reading: &reading{stored: maxValues + 1}}}}}
	checkRefused(t, &Data{}, b.checkLimits(), "more values than the limit of 50000000")

	lines := lineReader{order: &order{}, in: strings.NewReader("0.5\n"), size: maxTextBytes}
	_, err = lines.next()
	checkRefused(t, &Data{}, err, "limit of 2 GiB")
}

func BenchmarkRead(b *testing.B) {
	values := randomValues(1_000_000)
	for name, width := range map[string]int{"column": 1, "line": len(values)} {
		path := filepath.Join(b.TempDir(), name)
		text := layOut(values, width, ",", "\n")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			b.Fatal(err)
		}
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				if _, err := Read(path); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
