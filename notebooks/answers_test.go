package notebooks_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var folded = regexp.MustCompile(`(?s)<details>.*?</details>`)

// answersOf returns the folded answers of the notebook with the given number, such as "05".
func answersOf(t *testing.T, number string) string {
	t.Helper()
	names, err := filepath.Glob(number + "-*.ipynb")
	if err != nil || len(names) != 1 {
		t.Fatalf("notebook %s is %v: %v", number, names, err)
	}
	var notebook struct{ Cells []struct{ Source []string } }
	if err := json.Unmarshal(must(os.ReadFile(names[0])), &notebook); err != nil {
		t.Fatal(err)
	}
	var answers []string
	for _, cell := range notebook.Cells {
		answers = append(answers, folded.FindAllString(strings.Join(cell.Source, ""), -1)...)
	}
	return strings.Join(strings.Fields(strings.Join(answers, " ")), " ")
}

// checkAnswers fails unless the notebook's folded answers hold each phrase. A
// test puts the numbers that it has worked out into the phrases.
func checkAnswers(t *testing.T, number string, phrases ...string) {
	t.Helper()
	answers := answersOf(t, number)
	for _, phrase := range phrases {
		if !regexp.MustCompile(`(^|\D)` + regexp.QuoteMeta(phrase) + `($|\D)`).MatchString(answers) {
			t.Errorf("no answer in notebook %s says %q", number, phrase)
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
