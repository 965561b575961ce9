package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"simlab/notebooks"
	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/coursework"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/runner"
)

func newCommand() *cobra.Command {
	var author export.Author
	cmd := &cobra.Command{
		Use:   "new NAME",
		Short: "Write a coursework notebook to start from",
		Long: `Write NAME.ipynb, a notebook with lines for your name, ID and course, and one
worked question to replace with your own. It runs as it is. No file is overwritten.`,
		Example: `  rnglab new lab1
  rnglab new "week 3/Lab 2" --name "A. Student" --id 20261234 --course Simulation`,
		Args: oneArgument("a name for the notebook"),
		RunE: func(cmd *cobra.Command, args []string) error {
			dir, file := filepath.Split(args[0])
			if strings.Trim(strings.TrimSuffix(file, runner.Extension), ". ") == "" {
				return wrongCall("%q has no name for the notebook, such as lab1", args[0])
			}
			path := filepath.Join(dir, runner.Name(file)+runner.Extension)
			data, err := coursework.Starter(runner.Name(file), author).Marshal()
			if err != nil {
				return err
			}
			if err := atomicfile.Create(path, data); errors.Is(err, fs.ErrExist) {
				return fmt.Errorf("%s exists already, and is left as it is; choose another name", path)
			} else if err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s. Open it in JupyterLab or VS Code, and when it is finished:\n    rnglab submit %s\n", path, shellWord(path))
			return nil
		},
	}
	addAuthorFlags(cmd, &author)
	return cmd
}

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init DIR",
		Short: "Copy the course notebooks and their data into a folder",
		Long: `Copy the course notebooks and their data into a folder, to read and to change.
No file is overwritten, so running it again brings back only what is missing.`,
		Example: `  rnglab init course`,
		Args:    oneArgument("the folder to copy the course into"),
		RunE: func(cmd *cobra.Command, args []string) error {
			dir, out := args[0], cmd.OutOrStdout()
			if info, err := os.Stat(dir); err == nil && !info.IsDir() {
				return fmt.Errorf("%s is a file, and init needs a folder", dir)
			}
			written, kept, err := runner.CopyNew(dir, notebooks.Files, func(string) bool { return true })
			if err != nil {
				return err
			}
			for _, path := range kept {
				fmt.Fprintf(out, "kept   %s, which differs from the course's\n", path)
			}
			fmt.Fprintf(out, "Wrote %s into the folder %s\nOpen the notebooks in JupyterLab or VS Code, or run them all:\n    rnglab run %s\n",
				runner.Count(len(written), "file"), dir, shellWord(dir))
			return nil
		},
	}
}

// shellWord quotes a path with spaces, in the way that the shells of all systems share.
func shellWord(path string) string {
	if strings.ContainsAny(path, " '&()") {
		return `"` + path + `"`
	}
	return path
}
