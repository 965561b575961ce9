package export

import (
	"strings"
	"testing"
)

// Were the dollar sign in a tag to open a formula, it would take the end of the tag with it.
func TestADollarSignInATagOpensNoFormula(t *testing.T) {
	for source, formulas := range map[string]int{
		`See <abbr title="$">x</abbr>$y$ here.`:                     1,
		`See <abbr title="a$b">x</abbr><abbr title="c$d">y</abbr>.`: 0,
	} {
		page := pageOf(t, Options{}, prose(source))
		if body := page.body(); strings.Count(body, "<math") != formulas || !strings.Contains(body, ">x</abbr>") || page.Warnings != nil {
			t.Errorf("%q becomes %s, with warnings %q", source, body, page.Warnings)
		}
	}
}
