package tex

import (
	"slices"
	"strings"
)

const wordSpace = "0.333em"

// command reads the arguments of the command of that name.
func (p *parser) command(name string) *node {
	if symbol, ok := symbols().byCommand[name]; ok {
		return &symbol
	}
	if a, ok := accents[name]; ok {
		isBrace := strings.HasSuffix(name, "brace")
		return &node{kind: a.kind, text: a.mark, wide: a.wide, limits: isBrace, children: []*node{p.argument()}}
	}
	if css, ok := textStyles[name]; ok {
		return style(css, p.text())
	}
	if css, ok := mathStyles[name]; ok {
		return style(css, straighten(p.argument()))
	}
	if capitals, ok := alphabets[name]; ok {
		return respell(p.argument(), []rune(capitals))
	}
	if size := strings.ToLower(strings.TrimRight(name, "lrm")); size == "big" || size == "bigg" || name == "middle" {
		return p.delimiter()
	}
	return p.construction(name)
}

func (p *parser) construction(name string) *node {
	switch name {
	case " ", "\n":
		return leaf(space, wordSpace)
	case "frac", "tfrac", "dfrac", "cfrac":
		f := branch(fraction, p.argument(), p.argument())
		f.wide = name == "dfrac" || name == "cfrac"
		return f
	case "binom", "tbinom", "dbinom":
		return branch(binomial, p.argument(), p.argument())
	case "sqrt":
		var index *node
		if p.accept("[") {
			index = p.sequence("]")
			p.expect("]")
		}
		return branch(root, p.argument(), index)
	case "left":
		left, body := p.delimiter(), p.sequence("")
		p.expect(`\right`)
		return branch(fenced, left, body, p.delimiter())
	case "begin":
		return p.environment()
	case "operatorname":
		limits := p.accept("*")
		return &node{kind: function, text: linearText(p.argument(), false), limits: limits}
	case "boldsymbol", "bm":
		return style(bold, p.argument())
	case "boxed":
		return style(boxed, p.argument())
	case "overset", "stackrel", "underset":
		return p.stacked(name == "underset")
	case "not":
		return p.negated()
	case "mod":
		return branch(row, leaf(space, "0.667em"), leaf(function, "mod"), leaf(space, wordSpace), p.scripted())
	case "pmod":
		return branch(row, leaf(space, "0.444em"), leaf(bracket, "("), leaf(upright, "mod"),
			leaf(space, wordSpace), p.argument(), leaf(bracket, ")"))
	case "tag":
		return branch(row, leaf(space, "2em"), leaf(bracket, "("), p.text(), leaf(bracket, ")"))
	}
	return p.fail(`\%s is not a command that rnglab typesets`, name)
}

func (p *parser) stacked(below bool) *node {
	mark, base := p.argument(), p.argument().only()
	base.limits, base.wide = true, true
	if below {
		return branch(scripts, base, mark, nil)
	}
	return branch(scripts, base, nil, mark)
}

func (p *parser) negated() *node {
	negation, ok := negations[p.argument().only().text]
	if !ok {
		return p.fail(`\not must stand before a relation such as = or \sim`)
	}
	return leaf(relation, negation)
}

// delimiter reads what follows \left or \big; a full stop stands for none.
func (p *parser) delimiter() *node {
	d := p.argument()
	switch {
	case d.text == ".":
		return leaf(bracket, "")
	case d.kind == bracket || slices.Contains([]string{"/", "<", ">", "∣"}, d.text):
		return leaf(bracket, d.text)
	}
	return p.fail(`\left, \right and \big need a bracket after them`)
}

func (p *parser) environment() *node {
	name := p.rawGroup()
	env, ok := environments[strings.TrimSuffix(name, "*")]
	if !ok {
		return p.fail("%s is not an environment that rnglab typesets", name)
	}
	layout := ""
	if name == "array" {
		layout = strings.ReplaceAll(p.rawGroup(), " ", "")
		env.columns = strings.ReplaceAll(layout, "|", "")
		if env.columns == "" || strings.Trim(env.columns, "lcr") != "" {
			return p.fail("the columns of an array must be l, c or r, with | for a rule")
		}
	}
	body := p.rows(env.columns)
	body.rules = columnRules(layout)
	body.wide = env.display
	p.expect(`\end`)
	if end := p.rawGroup(); end != name {
		return p.fail(`\begin{%s} ends with \end{%s}`, name, end)
	}
	if env.left == "" {
		return body
	}
	return branch(fenced, leaf(bracket, env.left), body, leaf(bracket, env.right))
}

// columnRules counts the bars before each column of a layout such as c|c, and after the last.
func columnRules(layout string) map[int]int {
	rules, column := map[int]int{}, 0
	for _, r := range layout {
		if r == '|' {
			rules[column]++
		} else {
			column++
		}
	}
	return rules
}

// rawGroup returns the source between a pair of braces.
func (p *parser) rawGroup() string {
	p.expect("{")
	for i, open := 0, 1; i < len(p.rest); i++ {
		switch p.rest[i] {
		case '\\':
			i++
		case '{':
			open++
		case '}':
			if open--; open == 0 {
				raw := p.rest[:i]
				p.rest = p.rest[i+1:]
				return raw
			}
		}
	}
	p.fail("missing }")
	return ""
}

var unescaper = strings.NewReplacer(`\%`, "%", `\$`, "$", `\#`, "#", `\&`, "&", `\_`, "_", `\{`, "{", `\}`, "}",
	`\ `, " ", `\,`, " ", `\;`, " ", "~", " ", "\n", " ", "{", "", "}", "")

// text reads the argument of \text, which may have $formulas$ inside.
func (p *parser) text() *node {
	const dollar = "\x00"
	parts := branch(row)
	for i, part := range strings.Split(strings.ReplaceAll(p.rawGroup(), `\$`, dollar), "$") {
		part = strings.ReplaceAll(part, dollar, `\$`)
		if i%2 == 1 {
			inner := parser{rest: part, depth: p.depth}
			parts.children = append(parts.children, inner.sequence(""))
			if inner.peek() != "" || inner.err != nil {
				return p.fail(`cannot typeset $%s$ inside \text`, part)
			}
			continue
		}
		if part = unescaper.Replace(part); strings.Contains(part, `\`) {
			return p.fail(`commands inside \text are not typeset: %s`, part)
		}
		parts.children = append(parts.children, leaf(words, part))
	}
	return parts.only()
}

func style(css string, n *node) *node {
	if css == "" {
		return n
	}
	return &node{kind: styled, text: css, children: []*node{n}}
}

func straighten(n *node) *node {
	n.walk(func(n *node) {
		if n.kind == letter {
			n.kind = upright
		}
	})
	return n
}

func respell(n *node, capitals []rune) *node {
	n.walk(func(n *node) {
		if n.kind == letter && len(n.text) == 1 && "A" <= n.text && n.text <= "Z" {
			n.kind, n.text = upright, string(capitals[n.text[0]-'A'])
		}
	})
	return n
}
