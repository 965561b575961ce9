package suggest

import "testing"

func TestNearest(t *testing.T) {
	names := []string{"ls", "list", "minstd", "minstd48271", "randu"}
	for word, want := range map[string]string{
		"lsit": "list", "RANDO": "randu", "min": "minstd", "minstd4827": "minstd48271", "randu2": "randu", "xorshift": "", "": "",
	} {
		if got, ok := Nearest(word, names); got != want || ok != (want != "") {
			t.Errorf("Nearest(%q) = %q, %t, want %q", word, got, ok, want)
		}
	}
}
