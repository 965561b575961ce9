package cell

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"simlab/rnglab/internal/display/keep"
	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
)

// errLinkMore is the error of a program that could not load a value, and has done nothing else.
var errLinkMore = errors.New("a kept value needs code that the program lacks")

func (s *Session) valuesDir() string { return filepath.Join(s.keeper.Dir, "values") }

// executeKeeping runs a cell's program, and keeps what it has saved if it ends well.
func (r *run) executeKeeping(ctx context.Context, p *plan, executable build.Executable) error {
	k := p.program.Keeping
	var report keep.Report
	order := filepath.Join(r.session.valuesDir(), rand.Text())
	if k.Active {
		if err := errors.Join(os.MkdirAll(filepath.Dir(order), 0o700), k.Order().Write(order)); err != nil {
			return err
		}
	}
	executable.Env = append(slices.Clip(executable.Env), keep.OrderVariable+"="+order)
	before := r.memory
	r.unkept = k.Changes()
	err := r.execute(ctx, p, executable)
	if k.Active || err != nil {
		var unread error
		if report, unread = keep.ReadReport(order); err == nil {
			err = unread
		}
	}
	failure, failed := errors.AsType[*Error](err)
	switch {
	case failed && report.Retry:
		r.memory = before
		return errLinkMore
	case failed && report.Wanted != "":
		if at, ok := k.Required(report.Wanted); ok {
			r.unkept = nil
			return r.lostError(at, k.Wanted(report))
		}
		what, remedy := r.describeLost(k.Wanted(report))
		return newError(lostName, what, append(failure.Traceback[1:], remedy)...)
	case err != nil:
		return err
	case k.Saves && !report.Saved:
		if r.unkept != nil {
			r.notice("`os.Exit` stopped the cell. " + keepsNothing(r.unkept))
		}
		return nil
	}
	r.memory = k.After(report)
	return nil
}

// sweep removes the files that hold no kept value.
func (s *Session) sweep(memory dialect.Memory) {
	entries, _ := os.ReadDir(s.valuesDir()) // there is none until a value is kept
	files := memory.Files()
	for _, entry := range entries {
		if path := filepath.Join(s.valuesDir(), entry.Name()); !slices.Contains(files, path) {
			_ = os.Remove(path) // the session's folder goes in the end
		}
	}
}

// keepsNothing says what a cell that did not reach its end has left undone.
func keepsNothing(names []string) string {
	return "The cell did not reach its end, so nothing that it did to " + inWords(names) + " is kept. Values from earlier cells are as they were."
}

// inWords lists names as a sentence does.
func inWords(names []string) string {
	const most = 6
	if len(names) > most {
		names = append(names[:most-1:most-1], fmt.Sprintf("%d more", len(names)-most+1))
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}

const lostName = "LostValue"

func (r *run) lostError(at dialect.Position, lost dialect.Lost) *Error {
	what, remedy := r.describeLost(lost)
	e := r.errorAt(lostName, at, what)
	e.Traceback = append(e.Traceback, remedy)
	return e
}

// describeLost says which variable cannot be used and why, and what to do.
func (r *run) describeLost(lost dialect.Lost) (what, remedy string) {
	h, name := r.session.history, lost.Name
	made := h.cellName(lost.Made.Source)
	again := fmt.Sprintf("Run %s again, to make %s anew.", made, name)
	remedy = fmt.Sprintf("Make %s in the cell that uses it. You can also put the code that makes it in a function, and call that here.", name)
	var why string
	switch lost.Cause {
	case keep.Holds:
		why = "it holds " + lost.Detail + ", which cannot outlive its cell"
	case keep.Goroutine:
		why = "a goroutine that can change it was still running when the cell ended"
		remedy = "Wait for the goroutines in the cell that starts them, for example with a sync.WaitGroup, and run that cell again."
	case keep.TooLarge:
		why = "it is too large: the limit is " + lost.Detail
		remedy = fmt.Sprintf("Keep only the results that you need from %s, or write it to a file.", name)
	case keep.ChangedType:
		why, remedy = "it was made with the type "+strings.TrimPrefix(strings.ReplaceAll(lost.Detail, "main.", ""), "*")+", which has been changed or removed since", again
	case keep.ChangedCode:
		why, remedy = "it holds a function that uses something that has been changed or removed since", again
		if lost.Detail != "" {
			why = "it holds " + strings.TrimPrefix(lost.Detail, "main.") + ", which has been changed or removed since"
		}
	case keep.NotLinked:
		why = "it needs " + lost.Detail + ", which this cell's program could not be given"
	case dialect.Unnamed:
		why = "its type, " + lost.Detail + ", cannot be named in another cell"
		remedy += " Converting it to an interface type that it has also works."
	case dialect.Untyped:
		why = "the kernel cannot read the types of this version of Go"
		remedy = "Set the kernel up again with the Go that is installed. Until then, make " + name + " in the cell that uses it."
	case dialect.TooEarly:
		if lost.Made.Source.Label == r.source.Label {
			return fmt.Sprintf("%s is used before line %d gives it a value", name, lost.Made.Line), "Move that line above the call that uses " + name + "."
		}
		return fmt.Sprintf("a var is set up from %s, which %s has made a kept variable since", name, made),
			"Run the cell of that var again. Its value is then worked out once, and kept too."
	default:
		why, remedy = "it could not be stored ("+lost.Detail+")", "See that the disk has room. "+again
	}
	when := ""
	if lost.LostIn != nil && lost.LostIn.Label != lost.Made.Source.Label {
		when = " after " + h.cellName(lost.LostIn)
	}
	return fmt.Sprintf("%s, from %s, could not be kept%s: %s", name, made, when, why), remedy
}

// noteDropped gives a notice for each variable that is not what an earlier cell made of it.
func (r *run) noteDropped(k *dialect.Keeping) {
	h := r.session.history
	for _, d := range k.Dropped() {
		in, under := h.cellName(d.In), "`%%`"
		if d.In.Label == r.source.Label {
			in = fmt.Sprintf("cell %d", r.earlier)
		}
		if d.InMain {
			under = "`func main`"
		}
		if d.Declared == nil {
			r.notice(fmt.Sprintf("The change that %s made to `%s` is gone, because a change under %s ends with its cell. "+
				"Here `%[2]s` has the value from before that change. To keep the change, take %[3]s out of %[1]s and run that cell again.", in, d.Name, under))
			continue
		}
		remedy := fmt.Sprintf("write `%s` in place of that declaration in %s", d.Remedy, h.cellName(d.Declared))
		if d.UnderMain {
			remedy += ", take " + under + " out of " + in
		}
		r.notice(fmt.Sprintf("The change that %s made to `%s` is gone, because `%[2]s` is declared with `var`, and so starts afresh in every cell. "+
			"To keep its value, %s, and run the cells again.", in, d.Name, remedy))
	}
	for _, s := range k.Shadowed() {
		again := s.Declares
		if s.Kind == "var" { // a function follows it to the kept variable from the next cell on
			again = r.source
		}
		r.notice(fmt.Sprintf("There are two things named `%s`. The function `%s` uses the `%s %[1]s` of %[4]s, and not the newer `%[1]s` that `:=` makes. "+
			"To have it use the newer one, run %[5]s again.", s.Name, s.Function, s.Kind, h.cellName(s.Declared), h.cellName(again)))
	}
}
