package cell

import (
	"strings"
	"testing"
)

func TestRemovingATypeRemovesItsMethods(t *testing.T) {
	n := open(t)
	n.run("type die struct{}\nfunc (die) sides() int { return 6 }\nfunc (*die) throw() {}\nfunc coin() int { return 2 }")
	n.run("%rm die")
	if listed := n.run("%list"); strings.Contains(listed, "sides") || strings.Contains(listed, "throw") {
		t.Errorf("a method is left:\n%s", listed)
	}
	n.want("%%\nfmt.Println(coin())", "2\n")
}
