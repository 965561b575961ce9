package cell

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"simlab/rnglab/internal/notebook/cell/dialect"
)

const (
	maxCrash  = 256 << 10 // bytes of a crash report that are kept
	maxFrames = 8         // places that an error quotes
)

// The runtime writes a report in small pieces, but each of these in one.
var (
	crashStart = regexp.MustCompile(`panic: |fatal error: |runtime: |SIG[A-Z]+: |unexpected fault address|Exception 0x`)
	goroutine  = regexp.MustCompile(`(?m)^(goroutine \d+ .*\]|runtime stack):$`)
)

// A crashCatcher is a program's standard error. It holds back what may be the
// runtime's report of a crash, until the end shows whether it was.
type crashCatcher struct {
	to   io.Writer
	held []byte
}

func (c *crashCatcher) Write(p []byte) (int, error) {
	start := 0
	if len(c.held) == 0 {
		start = len(p)
		if found := crashStart.FindIndex(p); found != nil {
			start = found[0]
		}
		_, _ = c.to.Write(p[:start]) // a sink never fails
	}
	if len(c.held) < maxCrash {
		c.held = append(c.held, p[start:]...)
		if len(c.held) >= maxCrash && !goroutine.Match(c.held) {
			c.finish(false)
		}
	}
	return len(p), nil
}

// finish returns the report, or passes on what was held if it is none.
func (c *crashCatcher) finish(failed bool) (report string) {
	held := c.held
	c.held = nil
	if failed && goroutine.Match(held) {
		return string(held)
	}
	_, _ = c.to.Write(held)
	return ""
}

// A frame is a call that was under way in a cell.
type frame struct {
	dialect.Position
	function string // or ""
}

// readCrash returns the error of a crash report, and the frames of the first goroutine that was in a cell.
func (h history) readCrash(report string) (*Error, []frame) {
	sections := goroutine.Split(report, -1)
	var message []string
	for line := range strings.SplitSeq(sections[0], "\n") {
		if !strings.HasPrefix(line, "runtime: ") && !strings.HasPrefix(line, "[signal ") {
			message = append(message, strings.TrimSuffix(line, " [recovered, repanicked]"))
		}
	}
	e := newError("Panic", strings.Join(message, "\n"))
	if strings.Contains(e.Message, "stack overflow") {
		e.Traceback = append(e.Traceback, "A function may be calling itself without end.")
	}
	for _, section := range sections[1:] {
		var frames []frame
		lines := strings.Split(section, "\n")
		for i := 1; i < len(lines); i++ {
			if at, ok := h.find(lines[i]); ok {
				frames = append(frames, frame{at, functionName(lines[i-1])})
			}
		}
		if frames != nil {
			return e, frames
		}
	}
	return e, nil
}

var namedFunction = regexp.MustCompile(`^main\.(?:\(\*?([^)\[]+)[^)]*\)\.|([\pL\pN_]+)(?:\[\.\.\.\])?\.)?([\pL_][\pL\pN_]*)(?:\[\.\.\.\])?\(`)

// functionName returns the name that a cell gave the function of a traceback's line, or "".
func functionName(line string) string {
	match := namedFunction.FindStringSubmatch(line)
	if match == nil {
		return ""
	}
	owner, name := match[1]+match[2], match[3]
	switch {
	case owner == "" && (name == "main" || name == "init"), owner != "" && literalName.MatchString(name):
		return ""
	case owner != "":
		return owner + "." + name
	}
	return name
}

var literalName = regexp.MustCompile(`^(func|gowrap|deferwrap)\d+$`)

// callers returns the frames among "file:line" texts.
func (h history) callers(places []string) []frame {
	var frames []frame
	for _, text := range places {
		if at, ok := h.find(text); ok {
			frames = append(frames, frame{Position: at})
		}
	}
	return frames
}

// quoteFrames quotes each line once, innermost first.
func (h history) quoteFrames(frames []frame) []string {
	var (
		lines []string
		seen  []dialect.Position
	)
	for _, f := range frames {
		if slices.Contains(seen, f.Position) {
			continue
		}
		if seen = append(seen, f.Position); len(seen) > maxFrames {
			return append(lines, "and more calls")
		}
		heading := "at "
		if len(seen) > 1 {
			heading = "called from "
		}
		if heading += h.describe(f.Position); f.function != "" {
			heading += ", in " + f.function
		}
		lines = append(append(lines, heading+":"), quote(f.Position)...)
	}
	return lines
}

// startAdvice explains a failure that came before main.
func (r *run) startAdvice(p *plan, frames []frame) []string {
	if len(frames) == 0 {
		return nil
	}
	outermost := frames[len(frames)-1].Position
	if outermost.Source.Label == r.source.Label {
		return []string{"This happened while the cell's declarations were being set up, so none of them is remembered."}
	}
	if name := p.memory.NameAt(outermost); name != "" {
		return []string{fmt.Sprintf("%s is remembered from %s, and is set up afresh in every cell. Declare it again, or forget it with %%remove %[1]s.",
			name, r.session.history.cellName(outermost.Source))}
	}
	return nil
}
