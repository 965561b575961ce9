// Package redo redoes the arithmetic of a worked solution from its printed
// figures, as a student with a calculator would. Tests use it.
package redo

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

var (
	formulas = regexp.MustCompile(`(?s)\$\$.+?\$\$|\$(?:\\.|[^$\\])+\$`)
	// layout is TeX that changes no value.
	layout = regexp.MustCompile(`\\(?:left|right|[bB]igg?[lr]?|displaystyle)\b|\\(?:begin|end)\{(?:aligned|gathered)\}|\\[,;! ]|\\\\\s*&|&`)
	// breaks end a chain of equalities.
	breaks = regexp.MustCompile(`\\\\|\\(?:q?quad|le|leq|ge|geq|ne|neq|equiv|to|implies|Rightarrow|iff|mid|nmid|in)\b|[<>,;:]`)
	equals = regexp.MustCompile(`=|\\approx\b`)
	number = regexp.MustCompile(`^-?(\d+)(?:\.(\d+))?(?:\s*\\times\s*10\^\{?(-?\d+)\}?)?\s*(\\%)?$`)
)

// Check finds each chain of equalities that ends in a number, in the formulas of
// a solution's Markdown, and evaluates every link that consists of numbers alone.
// It returns the links that miss that number by more than one unit of its last
// digit, and how many it evaluated. Whole numbers must agree exactly.
func Check(markdown string) (wrong []string, evaluated int) {
	for _, formula := range formulas.FindAllString(strings.ReplaceAll(markdown, `\$`, ""), -1) {
		formula = strings.ReplaceAll(strings.Trim(formula, "$"), "{,}", "")
		formula = strings.ReplaceAll(strings.ReplaceAll(formula, "\n> ", " "), `\\ `, `\\`+"\n")
		for _, chain := range split(layout.ReplaceAllString(formula, " "), breaks) {
			links := split(chain, equals)
			printed := strings.TrimSuffix(strings.TrimSpace(links[len(links)-1]), ".")
			unit, ok := lastUnit(printed)
			if !ok {
				continue
			}
			want, _ := evaluate(printed)
			for _, link := range links[:len(links)-1] {
				got, ok := evaluate(link)
				if !ok {
					continue
				}
				evaluated++
				off := new(big.Rat).Sub(got, want)
				whole := got.IsInt() && !strings.ContainsAny(printed, `.\`) && !strings.Contains(link, ".")
				if off.Abs(off).Cmp(unit) > 0 || whole && off.Sign() != 0 {
					value, _ := got.Float64()
					wrong = append(wrong, fmt.Sprintf("%s comes to %.12g, but is printed as %s", strings.TrimSpace(link), value, printed))
				}
			}
		}
	}
	return wrong, evaluated
}

// split cuts TeX at the matches that stand outside all braces and brackets.
func split(tex string, at *regexp.Regexp) (parts []string) {
	start := 0
	for _, match := range at.FindAllStringIndex(tex, -1) {
		depth := 0
		for _, c := range tex[:match[0]] {
			if strings.ContainsRune("{([", c) {
				depth++
			} else if strings.ContainsRune("})]", c) {
				depth--
			}
		}
		if depth == 0 {
			parts, start = append(parts, tex[start:match[0]]), match[1]
		}
	}
	return append(parts, tex[start:])
}

// lastUnit returns one unit of the last digit of a number, and whether the text is one.
func lastUnit(text string) (*big.Rat, bool) {
	m := number.FindStringSubmatch(text)
	if m == nil {
		return nil, false
	}
	exponent := 0
	_, _ = fmt.Sscan(m[3], &exponent) // there may be none
	return new(big.Rat).SetString(fmt.Sprintf("1e%d", exponent-len(m[2])-len(m[4])))
}
