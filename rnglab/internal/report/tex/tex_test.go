package tex

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"
)

// The expected lines are what one would write by hand, with the brackets that keep the meaning.
var plainCases = map[string]string{
	`X_{i+1} = (aX_i + c) \bmod m`:                           "Xᵢ₊₁ = (aXᵢ + c) mod m",
	`\chi_0^2 = \sum_{i=1}^k \frac{(O-E)^2}{E}`:              "χ₀² = ∑_(i=1)^k (O - E)²/E",
	`\frac{\sqrt{13M+7}}{12(M+1)}`:                           "√(13M + 7)/(12(M + 1))",
	`\frac{1}{M+1}\sum R - 0.25`:                             "(1/(M + 1)) ∑ R - 0.25",
	`\frac{2N-1}{3}`:                                         "(2N - 1)/3",
	`\frac{1}{2n}`:                                           "1/(2n)",
	`\frac{\frac ab}{c}`:                                     "(a/b)/c",
	`\frac{-0.19}{0.12} = -1.5`:                              "-0.19/0.12 = -1.5",
	`X = -\frac{1}{\lambda}\ln(1-U)`:                         "X = -(1/λ) ln(1 - U)",
	`\hat\rho_{im}, \bar{x}`:                                 "ρ\u0302_(im), x\u0304",
	`D^+ = \max\{0.26, -1\}`:                                 "D⁺ = max{0.26, -1}",
	`2^{31}-1 = 2{,}147{,}483{,}647`:                         "2³¹ - 1 = 2,147,483,647",
	`x^12`:                                                   "x¹2",
	`D_{0.05}`:                                               "D_0.05",
	`H_0: R \not\sim U[0,1]`:                                 "H₀: R ≁ U[0, 1]",
	`a \equiv 1 \pmod{4}`:                                    "a ≡ 1 (mod 4)",
	`\text{if $x>0$, 5\%}`:                                   "if x > 0, 5%",
	`\left\lfloor \frac{N}{m} \right\rfloor`:                 "⌊N/m⌋",
	`\begin{aligned} a &= 1 \\[2pt] &= 2 \\ \end{aligned}`:   "a = 1\n= 2",
	`\begin{cases} 1, & x>0 \\ 0, & \text{else} \end{cases}`: "{1, x > 0; 0, else}",
	`\mathbb{E}[X] \Big|_0^1`:                                "𝔼[X]|₀¹",
}

func TestPlain(t *testing.T) {
	for src, want := range plainCases {
		if got, err := Plain(src); got != want || err != nil {
			t.Errorf("Plain(%s) = %q, %v; want %q", src, got, err, want)
		}
	}
}

func TestHTML(t *testing.T) {
	got, err := HTML(`R_{(i)} - \mathbf{2}^k < \text{<b>}`)
	if want := "<i>R</i><sub>(<i>i</i>)</sub> − <b>2</b><sup><i>k</i></sup> &lt; &lt;b&gt;"; got != want || err != nil {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}

func TestMathML(t *testing.T) {
	for src, want := range map[string]string{
		`\frac12`:                       `<mfrac><mn>1</mn><mn>2</mn></mfrac>`,
		`x_i^2`:                         `<msubsup><mi>x</mi><mi>i</mi><mn>2</mn></msubsup>`,
		`\sum_i^n`:                      `<munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover>`,
		`\int_0^1`:                      `<msubsup><mo>∫</mo><mn>0</mn><mn>1</mn></msubsup>`,
		`\sqrt[3]x`:                     `<mroot><mi>x</mi><mrow><mn>3</mn></mrow></mroot>`,
		`\Phi`:                          `<mi mathvariant="normal">Φ</mi>`,
		`\hat\rho`:                      `<mover accent="true"><mi>ρ</mi><mo stretchy="false">ˆ</mo></mover>`,
		`\text{a <script>}`:             "<mtext>a\u00a0&lt;script&gt;</mtext>",
		`\begin{pmatrix}1\end{pmatrix}`: `form="prefix">(</mo><mtable><mtr><mtd`,
	} {
		if got, err := MathML(src, true); !strings.Contains(got, want) || err != nil {
			t.Errorf("MathML(%s) = %s, %v; want it to hold %s", src, got, err, want)
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	for src, want := range map[string]string{
		`\href{x}{y}`:                  `\href is not a command`,
		`\begin{tikzcd}\end{tikzcd}`:   "tikzcd is not an environment",
		`\begin{cases}\end{matrix}`:    `\begin{cases} ends with \end{matrix}`,
		`\frac{1}{2`:                   "missing }",
		`\left( x`:                     `missing \right`,
		`x}`:                           "unexpected }",
		`x^1^2`:                        "two ^",
		`a & b`:                        "& outside",
		`95% of`:                       "percent sign",
		strings.Repeat("{", 1000):      "nests more than 100",
		strings.Repeat("x", 1_000_000): "the limit is",
	} {
		if _, err := MathML(src, false); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("MathML(%.30s): error %v, want %q", src, err, want)
		}
	}
}

func TestEscape(t *testing.T) {
	got := Escape(`\input{x} 5% é χ² --a 中`)
	if want := `\textbackslash{}input\{x\} 5\% é $\chi$${}^{2}$ -{}-a {[U+4E2D]}`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// FuzzMathML checks that whatever is accepted gives balanced MathML elements and no others.
func FuzzMathML(f *testing.F) {
	for src := range plainCases {
		f.Add(src)
	}
	f.Fuzz(func(t *testing.T, src string) {
		markup, err := MathML(src, false)
		if _, plainErr := Plain(src); (err == nil) != (plainErr == nil) {
			t.Fatalf("MathML says %v, Plain says %v", err, plainErr)
		}
		// XML, unlike HTML, refuses control characters.
		decoder := xml.NewDecoder(strings.NewReader(strings.Map(func(r rune) rune { return min(max(r, ' '), '~') }, markup)))
		for {
			token, err := decoder.Token()
			if errors.Is(err, io.EOF) {
				return
			}
			if start, ok := token.(xml.StartElement); err != nil || ok && start.Name.Local[0] != 'm' {
				t.Fatalf("%q gives %s: %v", src, markup, err)
			}
		}
	})
}

func TestAnArrayHasItsRules(t *testing.T) {
	got, err := MathML(`\begin{array}{|c||c} \hline x & p \\ \hline 1 & 0.5 \\ \hline \end{array}`, true)
	if err != nil {
		t.Fatal(err)
	}
	for style, want := range map[string]int{"<mtr>": 2, "border-top": 4, "border-bottom": 2, "border-left": 2, "border-right:0.2em double": 2} {
		if n := strings.Count(got, style); n != want {
			t.Errorf("%s stands %d times, want %d, in %s", style, n, want, got)
		}
	}
}
