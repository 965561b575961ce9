package assist

import (
	"context"
	"go/token"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
)

// placeholder stands for the name being typed, which may be empty or, so far, a keyword.
const placeholder = "_cursor"

// A Match is one way to complete a name.
type Match struct {
	Text   string
	Kind   string // in JupyterLab's words: "function", "module", "class" and so on
	Detail string // its type, or a line of help
}

// Complete returns what could replace source[start:cursor], the likeliest first.
func Complete(ctx context.Context, session Session, source string, cursor int) (start int, matches []Match) {
	if start, _, ok := commandAround(source, cursor); ok && start < cursor {
		return start, startingWith(source[start:cursor], commands(session))
	}
	if literal, inImport, ok := literalAround(source, cursor); ok {
		if literal.Token != token.STRING {
			return cursor, nil
		}
		start = literal.start + 1
		if inImport {
			return start, startingWith(source[start:cursor], importPaths(ctx, session))
		}
		return start, startingWith(source[start:cursor], files(source[start:cursor]))
	}
	start, end := nameAround(source, cursor)
	p := check(ctx, session, source[:start]+placeholder+source[end:], start+1)
	if p == nil {
		return cursor, nil
	}
	return start, startingWith(source[start:cursor], p.candidates(start < cursor))
}

// startingWith keeps the first match of each text. When none has the prefix's own case, any case will do.
func startingWith(prefix string, all []Match) []Match {
	var exact, folded []Match
	seen := map[string]bool{}
	for _, m := range all {
		switch {
		case seen[m.Text]:
		case strings.HasPrefix(m.Text, prefix):
			exact = append(exact, m)
		case strings.HasPrefix(strings.ToLower(m.Text), strings.ToLower(prefix)):
			folded = append(folded, m)
		}
		seen[m.Text] = true
	}
	if exact == nil {
		return folded
	}
	return exact
}

func commands(session Session) []Match {
	var matches []Match
	help := session.Commands()
	for _, name := range slices.Sorted(maps.Keys(help)) {
		matches = append(matches, Match{name, "magic", help[name]})
	}
	return matches
}

func importPaths(ctx context.Context, session Session) []Match {
	var matches []Match
	packages, _ := session.Packages(ctx) // without a list there is nothing to offer
	for _, pkg := range packages {
		matches = append(matches, Match{Text: pkg.Path, Kind: "module"})
	}
	return sorted(matches)
}

// files lists the folder of a path being typed, such as "data/hun".
func files(typed string) []Match {
	dir, name := path.Split(typed)
	entries, _ := os.ReadDir(path.Clean(dir)) // most strings are not paths
	var matches []Match
	for _, entry := range entries {
		text := dir + entry.Name()
		if entry.IsDir() {
			text += "/"
		}
		if name != "" || !strings.HasPrefix(entry.Name(), ".") {
			matches = append(matches, Match{Text: text, Kind: "path"})
		}
	}
	return matches
}

func sorted(matches []Match) []Match {
	slices.SortStableFunc(matches, func(a, b Match) int { return strings.Compare(a.Text, b.Text) })
	return matches
}
