package tex

import (
	"strings"
	"sync"
)

// symbolLists gives, for each kind, pairs of a command and its character.
// Where two commands share a character, the first is the one that Escape writes.
var symbolLists = []struct {
	kind   kind
	limits bool
	pairs  string
}{
	{letter, false, `alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ
		iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ
		upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω ell ℓ`},
	{upright, false, `Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
		infty ∞ partial ∂ nabla ∇ emptyset ∅ varnothing ∅ forall ∀ exists ∃ neg ¬ lnot ¬ prime ′
		ldots … dots … dotsc … cdots ⋯ dotsb ⋯ vdots ⋮ ddots ⋱ surd √ checkmark ✓ square □ blacksquare ■
		top ⊤ angle ∠ dagger † % % $ $ # # & & _ _`},
	{binary, false, `times × cdot · div ÷ pm ± mp ∓ ast ∗ star ⋆ circ ∘ bullet • oplus ⊕ otimes ⊗
		cup ∪ cap ∩ setminus ∖ wedge ∧ land ∧ vee ∨ lor ∨ bmod mod`},
	{relation, false, `le ≤ leq ≤ leqslant ⩽ ge ≥ geq ≥ geqslant ⩾ ne ≠ neq ≠ lt < gt > ll ≪ gg ≫ approx ≈ sim ∼
		nsim ≁ simeq ≃ cong ≅ equiv ≡ propto ∝ doteq ≐ lesssim ≲ gtrsim ≳ in ∈ notin ∉ ni ∋ subset ⊂ subseteq ⊆
		supset ⊃ supseteq ⊇ mid ∣ nmid ∤ parallel ∥ perp ⊥ to → rightarrow → leftarrow ← gets ←
		leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ implies ⟹ Longrightarrow ⟹ iff ⟺
		Longleftrightarrow ⟺ longrightarrow ⟶ mapsto ↦ uparrow ↑ downarrow ↓ nearrow ↗ searrow ↘
		therefore ∴ because ∵`},
	{punctuation, false, `colon :`},
	{bracket, false, `{ { } } lbrace { rbrace } lbrack [ rbrack ] langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋
		lceil ⌈ rceil ⌉ vert | lvert | rvert | | ‖ Vert ‖ lVert ‖ rVert ‖ backslash \`},
	{bigOperator, true, `sum ∑ prod ∏ bigcup ⋃ bigcap ⋂ bigoplus ⨁`},
	{bigOperator, false, `int ∫ iint ∬ iiint ∭ oint ∮`},
	{function, true, `max max min min sup sup inf inf lim lim limsup limsup liminf liminf gcd gcd det det Pr Pr`},
	{function, false, `log log ln ln lg lg exp exp sin sin cos cos tan tan cot cot sec sec csc csc arcsin arcsin
		arccos arccos arctan arctan sinh sinh cosh cosh tanh tanh arg arg deg deg dim dim ker ker`},
	{space, false, `, 0.167em : 0.222em > 0.222em ; 0.278em ! 0em enspace 0.5em quad 1em qquad 2em`},
}

// A symbolTable looks symbols up by command and by character.
type symbolTable struct {
	byCommand map[string]node
	commandOf map[string]string
}

var symbols = sync.OnceValue(func() symbolTable {
	t := symbolTable{map[string]node{}, map[string]string{}}
	for _, list := range symbolLists {
		fields := strings.Fields(list.pairs)
		for i := 0; i < len(fields); i += 2 {
			command, text := fields[i], fields[i+1]
			t.byCommand[command] = node{kind: list.kind, text: text, limits: list.limits}
			if _, taken := t.commandOf[text]; !taken {
				t.commandOf[text] = command
			}
		}
	}
	return t
})

// An accent is a mark set over or under a formula.
type accent struct {
	kind kind
	mark string
	wide bool
}

var accents = map[string]accent{
	"hat": {over, "^", false}, "widehat": {over, "^", true},
	"bar": {over, "¯", false}, "overline": {over, "¯", true},
	"tilde": {over, "~", false}, "widetilde": {over, "~", true},
	"vec": {over, "→", false}, "overrightarrow": {over, "→", true},
	"dot": {over, "˙", false}, "ddot": {over, "¨", false},
	"check": {over, "ˇ", false}, "breve": {over, "˘", false},
	"acute": {over, "´", false}, "grave": {over, "`", false},
	"overbrace": {over, "⏞", true}, "underbrace": {under, "⏟", true},
	"underline": {under, "_", true},
}

// combining gives the character that puts an accent on a letter of plain text.
var combining = map[string]string{
	"^": "\u0302", "¯": "\u0304", "~": "\u0303", "→": "\u20d7", "˙": "\u0307",
	"¨": "\u0308", "ˇ": "\u030c", "˘": "\u0306", "´": "\u0301", "`": "\u0300",
}

var negations = map[string]string{"=": "≠", "∼": "≁", "≡": "≢", "∈": "∉", "∣": "∤", "≈": "≉", "≤": "≰", "≥": "≱", "<": "≮", ">": "≯", "⊂": "⊄"}

// alphabets gives the capitals A to Z of the fonts that have characters of their own.
var alphabets = map[string]string{
	"mathbb":  "𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ",
	"mathcal": "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵",
}

const (
	bold      = "font-weight:bold"
	italic    = "font-style:italic"
	monospace = "font-family:monospace"
	sans      = "font-family:sans-serif"
	boxed     = "border:0.06em solid;padding:0.2em"
)

// textStyles and mathStyles give the CSS of the commands that change font.
var (
	textStyles = map[string]string{
		"text": "", "textrm": "", "textnormal": "", "mbox": "",
		"textbf": bold, "textit": italic, "emph": italic, "texttt": monospace, "textsf": sans,
	}
	mathStyles = map[string]string{"mathrm": "", "mathbf": bold, "mathit": italic, "mathtt": monospace, "mathsf": sans}
)

// An environment is a table with the given column alignment and delimiters.
type environment struct {
	columns, left, right string
	display              bool
}

var environments = map[string]environment{
	"cases": {"l", "{", "", false}, "array": {"c", "", "", false},
	"aligned": {"rl", "", "", true}, "align": {"rl", "", "", true}, "split": {"rl", "", "", true},
	"gathered": {"c", "", "", true}, "gather": {"c", "", "", true}, "equation": {"c", "", "", true},
	"matrix": {"c", "", "", false}, "smallmatrix": {"c", "", "", false},
	"pmatrix": {"c", "(", ")", false}, "bmatrix": {"c", "[", "]", false}, "Bmatrix": {"c", "{", "}", false},
	"vmatrix": {"c", "|", "|", false}, "Vmatrix": {"c", "‖", "‖", false},
}

// These list the characters that have a raised or a lowered form, each before that form.
const (
	superscriptPairs = "0⁰1¹2²3³4⁴5⁵6⁶7⁷8⁸9⁹+⁺-⁻(⁽)⁾nⁿiⁱ"
	subscriptPairs   = "0₀1₁2₂3₃4₄5₅6₆7₇8₈9₉+₊-₋(₍)₎iᵢ"
)

// mapPairs replaces each character of s by the one at an offset of +1 or -1
// from it in pairs. It reports false when one has no partner there.
func mapPairs(s, pairs string, offset int) (string, bool) {
	list := []rune(pairs)
	var b strings.Builder
next:
	for _, r := range s {
		for i := (1 - offset) / 2; i < len(list); i += 2 {
			if list[i] == r {
				b.WriteRune(list[i+offset])
				continue next
			}
		}
		return "", false
	}
	return b.String(), true
}
