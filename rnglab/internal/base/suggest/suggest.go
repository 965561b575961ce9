// Package suggest finds the valid name that a mistyped one most likely meant.
package suggest

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// longest bounds the work spent on text that cannot be a name.
const longest = 100

// Nearest returns the name that is closest to word, ignoring case, and whether
// any is close enough to be worth offering. The earlier name wins a tie.
func Nearest(word string, names []string) (string, bool) {
	if word == "" || len(word) > longest {
		return "", false
	}
	word = strings.ToLower(word)
	best, least := "", float64(utf8.RuneCountInString(word)/2+1)
	for _, name := range names {
		if d := distance(word, strings.ToLower(name)); d < least {
			best, least = name, d
		}
	}
	return best, best != ""
}

// distance counts edits. Two neighbours swapped are one edit, and a name cut
// short or run on is a little more than one.
func distance(word, name string) float64 {
	d := float64(levenshtein.ComputeDistance(word, name))
	switch {
	case d == 2 && swapped(word, name):
		return 1
	case min(len(word), len(name)) > 1 && (strings.HasPrefix(name, word) || strings.HasPrefix(word, name)):
		return min(d, 1.5)
	}
	return d
}

func swapped(word, name string) bool {
	for i := range len(word) - 1 {
		if word[:i]+word[i+1:i+2]+word[i:i+1]+word[i+2:] == name {
			return true
		}
	}
	return false
}

// Hint ends an error message about word: `did you mean "name"?` when a name is
// close, and otherwise the list of names to choose from.
func Hint(word string, names []string) string {
	if name, ok := Nearest(word, names); ok {
		return fmt.Sprintf("did you mean %q?", name)
	}
	return "choose from " + strings.Join(names, ", ")
}
