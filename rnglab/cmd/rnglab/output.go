package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"simlab/rnglab"
	"simlab/rnglab/internal/report"
)

var formats = []string{"text", "markdown", "latex", "html", "json"}

// An output holds the flags of a command that prints a worked solution.
type output struct {
	json    bool
	format  string
	figures string
}

// addOutputFlags gives cmd its --json, --format and --figures, and checks them before it runs.
func addOutputFlags(cmd *cobra.Command) *output {
	o := &output{}
	flags := cmd.Flags()
	flags.BoolVar(&o.json, "json", false, "print the numbers as one JSON object")
	flags.StringVar(&o.format, "format", "text", "print the solution as "+strings.Join(formats, "|"))
	flags.StringVar(&o.figures, "figures", "", "save the pictures as `PREFIX`-1.png and so on; Markdown and LaTeX then link them")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if !slices.Contains(formats, o.format) {
			return wrongCall("--format is %q; it must be one of %s", o.format, strings.Join(formats, ", "))
		}
		if o.json && flags.Changed("format") && o.format != "json" {
			return wrongCall("--json prints the numbers, and --format %s prints the worked solution; give only one of them", o.format)
		}
		o.json = o.json || o.format == "json"
		return nil
	}
	return o
}

// print writes the solution, with notes (plain text) under its title, or with
// --json the value numbers, which is most often the solution itself.
func (o *output) print(cmd *cobra.Command, s rnglab.Solution, numbers any, notes ...string) error {
	doc := report.Of(s)
	for _, note := range slices.Backward(notes) {
		doc.Preface("%s", report.Quote(note))
	}
	files, err := o.saveFigures(doc)
	if err != nil {
		return err
	}
	if o.json {
		encoder := json.NewEncoder(cmd.OutOrStdout())
		encoder.SetEscapeHTML(false)
		encoder.SetIndent("", "  ")
		return encoder.Encode(numbers)
	}
	var text string
	switch o.format {
	case "markdown":
		text = doc.Markdown(files)
	case "latex":
		text = doc.LaTeX(files)
	case "html":
		if text, err = doc.HTML(); err != nil {
			return err
		}
	default:
		text = doc.Plain()
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), text)
	return err
}

func (o *output) saveFigures(doc *report.Doc) (files []string, err error) {
	if o.figures == "" {
		return nil, nil
	}
	charts, err := doc.Charts()
	if err != nil {
		return nil, err
	}
	for i, c := range charts {
		file := fmt.Sprintf("%s-%d.png", o.figures, i+1)
		picture, err := c.PNG()
		if err != nil {
			return nil, err
		}
		if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
			return nil, err
		}
		if err := os.WriteFile(file, picture, 0o644); err != nil {
			return nil, err
		}
		files = append(files, filepath.ToSlash(file))
	}
	return files, nil
}
