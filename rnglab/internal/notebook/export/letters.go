package export

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"unicode"
)

var everydayNames = map[string]string{"Han": "Chinese", "Hangul": "Korean", "Arabic": "Arabic or Persian"}

// MissingScripts names the scripts in the page, such as Devanagari, for which
// this machine has no font, so that a PDF printed here shows boxes. It asks
// fontconfig, as the browser does. Windows and macOS come with such fonts.
func (p *Page) MissingScripts(ctx context.Context) []string {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return nil
	}
	const firstBeyondCyrillic = 0x530
	samples, seen := map[string]rune{}, map[rune]bool{}
	for _, r := range string(p.HTML) {
		if r < firstBeyondCyrillic || seen[r] || !unicode.IsLetter(r) {
			continue
		}
		seen[r] = true
		for name, script := range unicode.Scripts {
			if samples[name] == 0 && name != "Common" && name != "Latin" && unicode.Is(script, r) {
				samples[name] = r
			}
		}
	}
	var missing []string
	for _, name := range slices.Sorted(maps.Keys(samples)) {
		fonts, err := exec.CommandContext(ctx, "fc-list", fmt.Sprintf(":charset=%x", samples[name]), "family").Output()
		if err == nil && strings.TrimSpace(string(fonts)) == "" {
			missing = append(missing, fmt.Sprintf("%s (such as %c)", cmp.Or(everydayNames[name], name), samples[name]))
		}
	}
	return missing
}
