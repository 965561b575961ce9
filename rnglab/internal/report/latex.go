package report

import (
	"fmt"
	"slices"
	"strings"

	"simlab/rnglab/internal/report/tex"
)

var latexStyle = style{
	text: func(text string) string {
		return strings.Join(mapped(strings.Split(text, "\n"), tex.Escape), `\newline `)
	},
	code: func(code string) string { return `\texttt{` + tex.Escape(code) + "}" },
	bold: between(`{\bfseries\boldmath `, "}"),
	math: between("$", "$"),
}

// LaTeX renders the document for the body of a LaTeX file. The figures are
// included from the given files, in order, or left out when there are none.
func (d *Doc) LaTeX(figureFiles []string) string {
	packages := "amsmath,amssymb"
	if len(figureFiles) > 0 {
		packages += ",graphicx"
	}
	return `% The preamble needs \usepackage{` + packages + "}\n" + joinBlocks(d.blocks, func(b block) string {
		if b.kind != figure || len(figureFiles) == 0 {
			return latexBlock(b)
		}
		file := figureFiles[0]
		figureFiles = figureFiles[1:]
		return latexEnvironment("center", `\includegraphics[width=\linewidth,height=0.4\textheight,keepaspectratio]{`+file+"}")
	})
}

func latexEnvironment(name, body string) string {
	return `\begin{` + name + "}\n" + body + "\n" + `\end{` + name + "}"
}

func latexBlock(b block) string {
	switch b.kind {
	case title:
		return `\subsection*{` + latexStyle.render(b.text) + "}"
	case heading:
		return `\subsubsection*{` + latexStyle.render(b.text) + "}"
	case paragraph:
		return `\noindent ` + latexStyle.render(b.text)
	case list:
		items := mapped(b.items, func(item string) string { return `\item ` + latexStyle.render(item) })
		return latexEnvironment("itemize", strings.Join(items, "\n"))
	case formula:
		return `\[ ` + b.text + ` \]`
	case remark, caution, verdict:
		return latexEnvironment("quote", latexStyle.render(b.labelled()))
	case table:
		return latexTable(b.table)
	}
	return ""
}

// latexTable sets a long table as several, since a tabular cannot break across pages.
func latexTable(t Table) string {
	const rowsOnAPage = 36
	line := func(row []string) string { return strings.Join(mapped(row, latexStyle.render), " & ") + ` \\` }
	var lines []string
	for _, row := range t.Rows {
		lines = append(lines, line(row))
	}
	if t.Footer != nil {
		lines = append(lines, `\hline `+line(t.Footer))
	}
	size, spec := latexColumns(t.columns())
	var parts []string
	if t.Caption != "" {
		parts = append(parts, `\noindent `+latexStyle.render(t.Caption)+`\nopagebreak`)
	}
	for page := range slices.Chunk(lines, rowsOnAPage) {
		all := slices.Concat([]string{size + `\begin{tabular}{` + spec + `}\hline`, line(t.Header) + ` \hline`}, page, []string{`\hline\end{tabular}`})
		parts = append(parts, latexEnvironment("center", strings.Join(all, "\n")))
	}
	return strings.Join(parts, "\n")
}

// latexColumns fits the columns to the line, by wrapping long words and by a smaller size.
func latexColumns(columns []column) (size, spec string) {
	const longest = 30
	total := 0
	for _, c := range columns {
		if total += c.width + 2; c.left && c.width > longest {
			total -= c.width - longest
		}
	}
	for _, c := range columns {
		switch {
		case c.left && c.width > longest:
			spec += fmt.Sprintf(`p{%.2f\linewidth}`, 0.95*longest/float64(max(total, 2*longest)))
		case c.left:
			spec += "l"
		default:
			spec += "r"
		}
	}
	switch {
	case total > 90:
		size = `\scriptsize\setlength{\tabcolsep}{3pt}`
	case total > 68:
		size = `\footnotesize\setlength{\tabcolsep}{4pt}`
	}
	return size, spec
}
