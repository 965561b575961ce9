package dialect

import (
	"go/scanner"
	"go/token"
	"strings"
)

// A lexeme is a token of a cell's Go code.
type lexeme struct {
	token.Token
	offset   int
	implicit bool // a semicolon that stands for the end of a line
	doc      int  // where the comment lines right above the token start, or its offset
}

// A chunk is a declaration or a statement, or the part of one up to a
// semicolon in its header. It includes the comment above it.
type chunk struct {
	span
	keyword   token.Token // IMPORT, CONST, TYPE, VAR, FUNC or PACKAGE; ILLEGAL for a statement
	late      bool        // a statement comes before it
	semicolon bool        // it ends in one that is written
}

// A layout is a cell cut into its parts. Making one never fails, so it also
// serves for a cell that is still being typed.
type layout struct {
	commands []Command
	code     string
	mainAt   int // the offset of the %% line, or -1
	chunks   []chunk
	comments []span      // those that start their lines
	open     []lexeme    // brackets that are never closed
	last     token.Token // the last token
	err      error       // the first bad token or stray bracket
}

// newLayout is told which names earlier cells have declared.
func newLayout(src *Source, declared func(string) bool) *layout {
	l := &layout{mainAt: -1, last: token.SEMICOLON}
	l.commands, l.code = findCommands(src, declared)
	for _, c := range l.commands {
		if l.mainAt < 0 && (c.Name == "%%" || c.Name == "%main") {
			l.mainAt = c.start
		}
	}
	lexemes := l.scan(src)
	first, late := 0, false
	for i, x := range lexemes {
		l.match(src, x)
		if x.Token == token.SEMICOLON && len(l.open) == 0 || x.Token == token.EOF {
			if first < i {
				c := l.newChunk(lexemes[first:i+1], late)
				l.chunks, late = append(l.chunks, c), late || c.keyword == token.ILLEGAL
			}
			first = i + 1
		}
	}
	return l
}

func (l *layout) fail(err error) {
	if l.err == nil {
		l.err = err
	}
}

func (l *layout) scan(src *Source) []lexeme {
	var (
		s       scanner.Scanner
		lexemes []lexeme
		comment span // the latest run of comments that start their lines
	)
	file := token.NewFileSet().AddFile("", -1, len(l.code))
	report := func(at token.Position, message string) { l.fail(src.errorf(at.Offset, "%s", message)) }
	s.Init(file, []byte(l.code), report, scanner.ScanComments)
	for {
		pos, tok, text := s.Scan()
		x := lexeme{Token: tok, offset: file.Offset(pos), implicit: tok == token.SEMICOLON && text != ";"}
		x.doc = x.offset
		if comment.end > 0 && comment.end <= x.offset && isLineBreak(l.code[comment.end:x.offset]) {
			x.doc = comment.start
		}
		comment = span{}
		switch {
		case tok == token.EOF:
			return append(lexemes, x)
		case tok != token.COMMENT:
			lexemes, l.last = append(lexemes, x), tok
		case l.last == token.SEMICOLON:
			comment = span{x.doc, x.offset + len(text)}
			l.comments = append(l.comments, span{x.offset, comment.end})
		}
	}
}

func isLineBreak(gap string) bool { return strings.Trim(gap, " \t") == "\n" }

var closers = map[token.Token]token.Token{token.LPAREN: token.RPAREN, token.LBRACK: token.RBRACK, token.LBRACE: token.RBRACE}

// match keeps track of the open brackets.
func (l *layout) match(src *Source, x lexeme) {
	switch x.Token {
	case token.LPAREN, token.LBRACK, token.LBRACE:
		l.open = append(l.open, x)
	case token.RPAREN, token.RBRACK, token.RBRACE:
		if len(l.open) == 0 {
			l.fail(src.errorf(x.offset, "this %s closes nothing", x.Token))
			return
		}
		opener := l.open[len(l.open)-1]
		l.open = l.open[:len(l.open)-1]
		if closers[opener.Token] != x.Token {
			l.fail(src.errorf(opener.offset, "this %s is not closed before the %s on line %d",
				opener.Token, x.Token, src.position(x.offset).Line))
		}
	}
}

// newChunk takes a chunk's lexemes and the one that ends it.
func (l *layout) newChunk(lexemes []lexeme, late bool) chunk {
	first, end := lexemes[0], lexemes[len(lexemes)-1]
	c := chunk{span: span{first.doc, end.offset}, late: late}
	if c.semicolon = end.Token == token.SEMICOLON && !end.implicit; c.semicolon {
		c.end++
	}
	switch first.Token {
	case token.IMPORT, token.PACKAGE:
		c.keyword = first.Token
	case token.CONST, token.TYPE, token.VAR:
		if l.mainAt < 0 || first.offset < l.mainAt {
			c.keyword = first.Token
		}
	case token.FUNC:
		if declaresFunc(lexemes[1:]) {
			c.keyword = token.FUNC
		}
	}
	return c
}

// declaresFunc tells a declaration from a function literal by what follows
// "func": a name, or a receiver, a name and a parenthesis.
func declaresFunc(rest []lexeme) bool {
	if rest[0].Token != token.LPAREN {
		return rest[0].Token == token.IDENT
	}
	depth := 0
	for i, x := range rest {
		switch x.Token {
		case token.LPAREN:
			depth++
		case token.RPAREN:
			depth--
		}
		if depth == 0 {
			return i+2 < len(rest) && rest[i+1].Token == token.IDENT && rest[i+2].Token == token.LPAREN
		}
	}
	return false
}

// spans lists the chunks for which keep is true.
func (l *layout) spans(keep func(chunk) bool) []span {
	var spans []span
	for _, c := range l.chunks {
		if keep(c) {
			spans = append(spans, c.span)
		}
	}
	return spans
}

func (c chunk) isStatement() bool   { return c.keyword == token.ILLEGAL }
func (c chunk) isDeclaration() bool { return c.keyword != token.ILLEGAL && c.keyword != token.PACKAGE }

// IsComplete reports whether a cell can run as it is, and if not, how to
// indent its next line. A cell with a mistake that more lines cannot mend is complete.
func IsComplete(text string) (complete bool, indent string) {
	src := NewSource(text)
	l := newLayout(src, Memory{}.declares)
	if n := len(l.commands); n > 0 {
		last := l.commands[n-1]
		whole := src.Text[last.start:last.end]
		switch {
		case last.TakesCell():
			return strings.HasSuffix(whole, "\n\n"), ""
		case strings.HasSuffix(whole, `\`):
			return false, ""
		case last.start == l.mainAt && strings.TrimSpace(l.code[last.end:]) == "":
			return false, ""
		}
	}
	var state lineState
	for line := range strings.SplitSeq(l.code, "\n") {
		state.read(line)
	}
	switch {
	case state.closer != "":
		return false, ""
	case l.err != nil || len(l.open) == 0 && l.last == token.SEMICOLON:
		return true, ""
	}
	return false, strings.Repeat("\t", max(len(l.open), 1))
}
