// Package coursework takes work round a class: a new notebook or an assigned
// sheet to start from, the files of "rnglab submit", and the table and pages of
// "rnglab collect".
package coursework

import (
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
)

const starterImports = `import (
	"simlab/rnglab"
	"simlab/rnglab/prng"
)`

const starterQuestion = `## Question 1

Are the first 100 numbers of the generator $X_{i+1} = 16807\,X_i \bmod (2^{31} - 1)$, with $X_0 = 2024$, uniform on $[0, 1]$? Use the chi-square test with ten classes and $\alpha = 0.05$.`

const starterCode = `%%
g := rnglab.Must(prng.NewLCG(prng.LCGParams{A: 16807, M: 1<<31 - 1, Seed: 2024}))
sample := prng.Sample(g, 100)
// Numbers from a file: sample := rnglab.Must(dataset.Load("mine.csv"))
rnglab.Show(rnglab.ChiSquare(sample, 10, 0.05))`

const starterPlaceholder = "Say here, in your own words, what the result means."

// Starter returns a notebook that runs as it is: a title with the author's
// lines, and a first question to replace.
func Starter(title string, author export.Author) *ipynb.Notebook {
	return &ipynb.Notebook{
		Metadata: goMetadata(),
		Cells: []ipynb.Cell{
			{Type: ipynb.Markdown, Source: export.Opening(title, author)},
			{Type: ipynb.Code, Source: starterImports},
			{Type: ipynb.Markdown, Source: starterQuestion},
			{Type: ipynb.Code, Source: starterCode},
			{Type: ipynb.Markdown, Source: "**Answer.** " + starterPlaceholder},
		},
	}
}

// goMetadata makes Jupyter open a notebook with our kernel.
func goMetadata() ipynb.Object {
	return ipynb.Object{
		"kernelspec":    ipynb.Object{"display_name": "Go (rnglab)", "language": "go", "name": "rnglab"},
		"language_info": ipynb.Object{"file_extension": ".go", "mimetype": "text/x-go", "name": "go"},
	}
}
