package cell

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/notebook/assist"
	"simlab/rnglab/internal/notebook/cell/dialect"
)

// Commands lists the special commands, such as "%list", each with a line of help.
func (*Session) Commands() map[string]string {
	help := map[string]string{}
	for name, c := range commands {
		if strings.HasPrefix(name, "%") {
			help[name] = c.help
		}
	}
	return help
}

func (r *run) help([]string) error {
	r.out.printf("A variable made with := keeps its value for later cells, unless it stands under %%%%.\n" +
		"Declarations are remembered too, but a variable declared with var starts afresh in every cell.\n\n")
	for _, name := range slices.Sorted(maps.Keys(commands)) {
		r.out.printf("%-22s %s\n", name+" "+commands[name].usage, commands[name].help)
	}
	r.out.printf("\nWith //gonb: before it, a command is also a legal Go comment.\n")
	return nil
}

// explain shows what Shift-Tab would. A name that is unknown as it stands may be one of package rnglab.
func (r *run) explain(ctx context.Context, c dialect.Command) error {
	for _, name := range []string{c.Text, "rnglab." + c.Text} {
		if page, found := assist.Inspect(ctx, r.session, name, len(name)); found {
			r.out.display(display.Output{Text: map[string]string{"text/plain": page.Text(), "text/markdown": page.Markdown()}}, false)
			return nil
		}
	}
	return fmt.Errorf("there is no help on %s, because nothing has that name; type a package's name and a dot, and press Tab to see what it has", c.Text)
}
