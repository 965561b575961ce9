package export

import (
	"fmt"
	"html"
	"strconv"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	goldhtml "github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"

	"simlab/rnglab/internal/report/tex"
)

// gfm is Markdown as Jupyter reads it. The HTML that it lets through is sanitised afterwards.
var gfm = goldmark.New(
	goldmark.WithExtensions(
		extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)),
		extension.Strikethrough, extension.Linkify, extension.TaskList),
	goldmark.WithRendererOptions(goldhtml.WithUnsafe()))

// markdown renders Markdown with TeX in it. Formulas are swapped for
// placeholders first, so that their underscores, stars and bars are not taken
// for emphasis or for a table's columns. Typed is set for what a person wrote,
// as against what a program showed.
func (r *renderer) markdown(source string, typed bool) string {
	source = strings.ReplaceAll(source, "\r\n", "\n")
	var marked strings.Builder
	start := 0
	for _, f := range findMath(source, codeIn(source), typed) {
		fmt.Fprintf(&marked, "%s%s%dM", source[start:f.start], r.nonce, len(r.maths))
		r.maths, start = append(r.maths, f), f.start+len(f.written)
	}
	marked.WriteString(source[start:])
	var b strings.Builder
	if err := gfm.Convert([]byte(marked.String()), &b); err != nil {
		r.warn("the Markdown is shown as source: %v", err)
		return pre("raw", html.EscapeString(source))
	}
	return r.clean(b.String())
}

// codeIn marks the bytes of source that are code or inside an HTML tag.
func codeIn(source string) []bool {
	code := make([]bool, len(source))
	mark := func(segments ...text.Segment) {
		for _, s := range segments {
			for i := s.Start; i < s.Stop; i++ {
				code[i] = true
			}
		}
	}
	root := gfm.Parser().Parse(text.NewReader([]byte(source)))
	_ = ast.Walk(root, func(n ast.Node, _ bool) (ast.WalkStatus, error) { // which returns no error
		switch n := n.(type) {
		case *ast.FencedCodeBlock, *ast.CodeBlock:
			mark(n.Lines().Sliced(0, n.Lines().Len())...)
		case *ast.RawHTML:
			mark(n.Segments.Sliced(0, n.Segments.Len())...)
		case *ast.Text:
			if n.Parent().Kind() == ast.KindCodeSpan {
				mark(n.Segment)
			}
		}
		return ast.WalkContinue, nil
	})
	return code
}

// expand replaces the placeholders in s with what math makes of their
// formulas, and the text between them with what plain makes of it.
func (r *renderer) expand(s string, plain func(string) string, math func(formula) string) string {
	parts := strings.Split(s, r.nonce)
	parts[0] = plain(parts[0])
	for i := 1; i < len(parts); i++ {
		digits, rest, _ := strings.Cut(parts[i], "M")
		parts[i] = plain(rest)
		if index, err := strconv.Atoi(digits); err == nil && index < len(r.maths) {
			parts[i] = math(r.maths[index]) + parts[i]
		}
	}
	return strings.Join(parts, "")
}

// restore puts formulas back as they were written, where they turn out not to be formulas.
func (r *renderer) restore(s string) string {
	return r.expand(s, func(s string) string { return s }, func(f formula) string { return f.written })
}

func (r *renderer) typeset(f formula) string {
	mathML, err := tex.MathML(f.tex, f.display)
	if err != nil {
		r.warn("%s is shown as source: %v", shorten(f.written, 60), err)
		return `<code class="tex">` + html.EscapeString(f.written) + "</code>"
	}
	if label, err := tex.Plain(f.tex); err == nil {
		mathML = strings.Replace(mathML, "<math", `<math alttext="`+html.EscapeString(label)+`"`, 1)
	}
	if f.display {
		return `<span class="formula fit">` + mathML + "</span>"
	}
	return mathML
}
