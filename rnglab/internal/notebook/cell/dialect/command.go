package dialect

import (
	"errors"
	"regexp"
	"strings"
	"unicode"
)

// A Command is a line that starts with % or !, or asks for help on a name with ?.
type Command struct {
	Position
	Name string // such as "%env", "%%", "!", "!*" or "?"
	Text string // what follows the name, with continued lines joined
	Body string // the rest of the cell, for a command that takes it, such as "%%bash"

	span
}

const commentPrefix = "//gonb:"

var question = regexp.MustCompile(`^\s*(\?\??[\pL_][\pL\pN_.]*|[\pL_][\pL\pN_.]*(\(\))?\?\??)\s*$`)

// TakesCell reports whether the rest of the cell is the command's Body.
func (c Command) TakesCell() bool { return len(c.Name) > 2 && strings.HasPrefix(c.Name, "%%") }

// Words splits the command's text at spaces. Double quotes keep words
// together. A backslash is special only inside them, so Windows paths survive.
func (c Command) Words() ([]string, error) {
	var (
		words           []string
		word            strings.Builder
		started, quoted bool
	)
	for i := 0; i < len(c.Text); i++ {
		switch char := c.Text[i]; {
		case char == '"':
			started, quoted = true, !quoted
		case quoted && (strings.HasPrefix(c.Text[i:], `\"`) || strings.HasPrefix(c.Text[i:], `\\`)):
			i++
			word.WriteByte(c.Text[i])
		case quoted || char != ' ' && char != '\t':
			started = true
			word.WriteByte(char)
		case started:
			words, started = append(words, word.String()), false
			word.Reset()
		}
	}
	if quoted {
		return nil, errors.New("a quotation mark is not closed")
	}
	if started {
		words = append(words, word.String())
	}
	return words, nil
}

// findCommands returns a cell's commands, and its Go code: the text with the commands blanked.
func findCommands(src *Source, declared func(string) bool) (commands []Command, code string) {
	var (
		state lineState
		spans []span
	)
	for at := 0; at < len(src.Text); {
		line, _, _ := strings.Cut(src.Text[at:], "\n")
		if !state.startsCommand(line) || isNegation(src.Text, at, declared) {
			state.read(line)
			at += len(line) + 1
			continue
		}
		c := readCommand(src, at)
		commands, spans = append(commands, c), append(spans, c.span)
		at = c.end + 1
	}
	return commands, without(src.Text, spans)
}

func readCommand(src *Source, start int) Command {
	line, rest, _ := strings.Cut(src.Text[start:], "\n")
	end := start + len(line)
	line = strings.TrimPrefix(strings.TrimLeft(line, " \t"), commentPrefix)
	c := Command{Position: src.position(end - len(line))}
	parts := []string{line}
	for strings.HasSuffix(line, `\`) && end < len(src.Text) {
		parts[len(parts)-1] = strings.TrimSuffix(line, `\`)
		line, rest, _ = strings.Cut(rest, "\n")
		parts, end = append(parts, line), end+1+len(line)
	}
	line = strings.Join(parts, " ")
	c.Name = commandName(line)
	c.Text = strings.TrimSpace(line[len(c.Name):])
	if question.MatchString(line) {
		c.Name, c.Text = "?", strings.Trim(line, "?() \t")
	}
	if c.TakesCell() {
		c.Body, end = rest, len(src.Text)
	}
	c.span = span{start, end}
	return c
}

func commandName(line string) string {
	switch {
	case strings.HasPrefix(line, "!*"):
		return "!*"
	case strings.HasPrefix(line, "!"):
		return "!"
	}
	if i := strings.IndexFunc(line, unicode.IsSpace); i >= 0 {
		return line[:i]
	}
	return line
}

// A lineState is what the Go code so far means for the start of the next line.
type lineState struct {
	closer string // what ends the raw string or comment that is open
	last   byte   // the last character of code
}

// startsCommand knows that no line of Go starts with %, but that one may start with !.
func (s *lineState) startsCommand(line string) bool {
	if s.closer != "" {
		return false
	}
	trimmed := strings.TrimLeft(line, " \t")
	if rest, ok := strings.CutPrefix(trimmed, commentPrefix); ok {
		return strings.HasPrefix(rest, "%") || strings.HasPrefix(rest, "!")
	}
	return strings.HasPrefix(trimmed, "%") || question.MatchString(line) ||
		strings.HasPrefix(line, "!") && strings.IndexByte("&|=,:([{", s.last) < 0
}

func (s *lineState) read(line string) {
	for line != "" {
		switch {
		case s.closer != "":
			var closed bool
			if _, line, closed = strings.Cut(line, s.closer); closed {
				s.closer = ""
			}
		case strings.HasPrefix(line, "//"):
			return
		case strings.HasPrefix(line, "/*"):
			s.closer, line = "*/", line[2:]
		case line[0] == '`':
			s.closer, s.last, line = "`", line[0], line[1:]
		case line[0] == '"' || line[0] == '\'':
			s.last, line = line[0], afterQuoted(line)
		case line[0] > ' ':
			s.last, line = line[0], line[1:]
		default:
			line = line[1:]
		}
	}
}

func afterQuoted(text string) string {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			return text[i+1:]
		}
	}
	return ""
}
