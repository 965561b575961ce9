package cell

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
	"simlab/rnglab/internal/notebook/cell/hint"
)

var (
	// A diagnostic starts its line with a place; the lines that continue it are indented.
	diagnostic = regexp.MustCompile(`^(?:\S.*?)??` + placePattern + `(?:\[[^\]]*\])?: (?P<message>.*)$`)
	ownFile    = regexp.MustCompile(`\S*` + build.FilePattern + `(:\d+)*:? ?`)
	undefined  = regexp.MustCompile(`^undefined: ([\pL\pN_]+)|^use of package (\S+) without selector`)
)

// compileError words what the compiler said in terms of cells.
func (r *run) compileError(p *plan, err error) error {
	if bad, ok := errors.AsType[*build.ImportError](err); ok {
		return newError("ImportError", bad.Reason, "%remove "+bad.Path+" forgets an import of an earlier cell.")
	}
	failure, ok := errors.AsType[*build.Failure](err)
	if !ok {
		return err
	}
	h, refused := r.session.history, r.refused(p)
	clean := func(text string) string { return dialect.Reword(ownFile.ReplaceAllString(h.reword(text), "")) }
	var lines, advice []string
	var lost *Error // it is reported only if the cell has no mistake, which may be its cause
	isUntyped := func(message string, at dialect.Position) bool {
		variable, ok := p.program.Keeping.UntypedIn(message)
		if ok && lost == nil {
			lost = r.lostError(at, variable)
		}
		return ok
	}
	for line := range strings.SplitSeq(failure.Output, "\n") {
		match := diagnostic.FindStringSubmatch(line)
		at, inCell := h.find(line)
		switch {
		case strings.HasPrefix(line, "# ") || strings.HasPrefix(line, "FAIL"): // the go tool names the package
		case match == nil || !inCell:
			lines = append(lines, strings.ReplaceAll(clean(line), "\t", "    "))
		case strings.HasSuffix(line, ": too many errors"):
			lines = append(lines, "There are more errors.")
		case isUntyped(match[diagnostic.SubexpIndex("message")], at):
		default:
			message := clean(match[diagnostic.SubexpIndex("message")])
			lines = append(lines, r.errorAt("", at, message).Traceback...)
			tip := r.advise(p, at, message)
			if tip == "" {
				tip = hint.For(at, message, refused)
			}
			if tip != "" && !slices.Contains(advice, tip) {
				advice = append(advice, tip)
			}
		}
	}
	if lines == nil && lost != nil {
		return lost
	}
	return newError("CompileError", strings.Join(lines, "\n"), advice...)
}

// advise explains the errors that come from how cells work, and returns "" for others.
func (r *run) advise(p *plan, at dialect.Position, message string) string {
	h := r.session.history
	if at.Source.Label != r.source.Label {
		if name := p.memory.NameAt(at); name != "" {
			return fmt.Sprintf("The code of %s is remembered, and no longer compiles. Declare %s again in this cell, or forget it with %%remove %[2]s.",
				h.cellName(at.Source), name)
		}
	}
	match := undefined.FindStringSubmatch(message)
	if match == nil {
		return ""
	}
	name := match[1] + match[2]
	if local, ok := p.cell.Locals()[name]; ok && p.cell.InDeclaration(at) {
		return fmt.Sprintf("%s is made under %%%% (line %d), where a declared function cannot see it. "+
			"Pass it as an argument, or move that line above the %%%%.", name, local.Line)
	} else if ok {
		return ""
	}
	if name == "gonbui" || name == "widgets" {
		return "Package " + name + " " + needsGoNB + "."
	}
	switch from, ok := h.names[name]; {
	case !ok, from.UnderMain && from.failure != "":
		return ""
	case from.UnderMain:
		return fmt.Sprintf("%s was local to %s (line %d), and is gone: what is made under %%%% or in func main ends with its cell. "+
			"To keep it, write \"%[1]s := ...\" above the %%%%, or in a cell that has no %%%%.", name, h.cellName(from.Source), from.Line)
	case from.failure != "":
		how := map[string]string{"CompileError": "did not compile", "SyntaxError": "did not compile", "Interrupted": "was interrupted"}[from.failure]
		return fmt.Sprintf("%s is made in %s (line %d), but that cell %s, so nothing of it was kept. Correct that cell and run it, and then run this one again.",
			name, h.cellName(from.Source), from.Line, cmp.Or(how, "failed"))
	}
	return ""
}
