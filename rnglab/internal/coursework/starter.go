// Package coursework makes what a student starts from and hands in: a new
// notebook, and the files of "rnglab submit".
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

const starterAnswer = `**Answer.** Say here, in your own words, what the result means.`

// Starter returns a notebook that runs as it is: a title with the author's
// lines, and a first question to replace.
func Starter(title string, author export.Author) *ipynb.Notebook {
	return &ipynb.Notebook{
		Metadata: ipynb.Object{
			"kernelspec":    ipynb.Object{"display_name": "Go (rnglab)", "language": "go", "name": "rnglab"},
			"language_info": ipynb.Object{"file_extension": ".go", "mimetype": "text/x-go", "name": "go"},
		},
		Cells: []ipynb.Cell{
			{Type: ipynb.Markdown, Source: export.Opening(title, author)},
			{Type: ipynb.Code, Source: starterImports},
			{Type: ipynb.Markdown, Source: starterQuestion},
			{Type: ipynb.Code, Source: starterCode},
			{Type: ipynb.Markdown, Source: starterAnswer},
		},
	}
}
