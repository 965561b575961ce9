package dataset

import (
	"slices"
	"strings"
	"unicode"
)

// A match says how well a header or a label answers to the name that the user chose.
type match byte

const (
	unmatched match = iota
	partly          // the name is some of a label's words
	loosely         // in another case
	byPosition
	exactly
)

// matchName also matches what [Write] and reading make of a name.
func matchName(candidate, name string) match {
	switch {
	case candidate == "" || name == "":
		return unmatched
	case candidate == name, strings.Contains(candidate, "'") && candidate == defuse(name), !isPlainASCII(name) && candidate == strings.Map(plainRune, defuse(name)):
		return exactly
	case strings.EqualFold(strings.TrimRight(candidate, ":= "), name):
		return loosely
	}
	return unmatched
}

// findName returns the names that match best.
func findName(names []string, name string) (found []int, best match) {
	for j, candidate := range names {
		if m := matchName(candidate, name); m > best {
			found, best = []int{j}, m
		} else if m == best && m > unmatched {
			found = append(found, j)
		}
	}
	return found, best
}

// matchLabel lets "R" pick the label of "and R1 = 0.44", and "lcg" the key "lcg.values".
func matchLabel(label, name string) match {
	terms := func(text string) string {
		parts := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		return " " + strings.Join(parts, " ") + " "
	}
	m := matchName(label, name)
	if m == unmatched && stem(name) != "" && (strings.Contains(terms(label), terms(name)) || strings.EqualFold(label, stem(name))) {
		return partly
	}
	return m
}

// stem returns the words of a label: "r" for R1, R[2] and r_3.
func stem(label string) string { return strings.ToLower(strings.Join(words(label), " ")) }

// words returns the runs of letters in text, less the "st" of 1st and its like.
func words(text string) (found []string) {
	start := -1
	for i, r := range text + " " {
		switch letter := unicode.IsLetter(r); {
		case letter && start < 0:
			start = i
		case !letter && start >= 0:
			if w := text[start:i]; start == 0 || text[start-1]-'0' > 9 || !slices.Contains([]string{"st", "nd", "rd", "th"}, w) {
				found = append(found, w)
			}
			start = -1
		}
	}
	return found
}

// The words that tell what a number is. They only ever settle what the layout leaves open.
var (
	summaryWord = pattern(`(?i)^\W*(the |sample |grand |sub-?)?(totals?|totale|sum|suma|soma|somme|summe|mean|means|average|avg|media|média|promedio|moyenne|mittelwert|` +
		`median|min|minimum|max|maximum|count|std|stdev|sd|standard deviation|var|variance|varianza|varianz)\b`)
	settingWord = pattern(`(?i)\b(alpha|alfa|level|significance|confidence|critical|seed|modulus|multiplier|increment|parameters?|probability|` +
		`lambda|rate|threshold|tolerance|expected|mean|average|variance|version|time|seconds|secs?|ms)\b|α|λ|^\W*[acmnpkd]\b`)
	pluralWord = pattern(`(?i)\b(numbers|values|randoms|uniforms|variates|samples?|sequence|series|data|list|output|results|are|n[uú]meros|valores|nombres|valeurs|zahlen|werte)\W*(generated|is|are)?\W*$`)
	indexName  = pattern(`(?i)^(|#|i|id|idx|index|no\.?|s\.? ?no?\.?|obs|row|trial|step|unnamed: \d+|x\.\d+|\.\.\.\d+)$`)
	// runWord labels a sequence of its own, and rowWord a part of one.
	runWord = pattern(`(?i)\b(run|sample|seed|generator|gen|sequence|stream|trial|set|replication|experiment)\b`)
	rowWord = pattern(`(?i)^(row|line|r|)$`)
)

func isSummaryWord(cell string) bool {
	return cell != "" && cell[0] > '9' && summaryWord().MatchString(cell)
}

// isUsualSetting reports whether x is what people give as a level or a probability.
func isUsualSetting(x float64) bool {
	return slices.Contains([]float64{0.001, 0.01, 0.02, 0.025, 0.05, 0.1, 0.2, 0.25, 0.5, 0.9, 0.95, 0.99}, x)
}

func isSetting(text string) bool { return settingWord().MatchString(text) }
func isPlural(label string) bool {
	return pluralWord().MatchString(label) && !howMany().MatchString(label)
}
