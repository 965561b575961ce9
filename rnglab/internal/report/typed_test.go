package report

import "testing"

func TestTypedPowersStayText(t *testing.T) {
	tagged := style{text: same, bold: between("<", ">"), code: between("[", "]"), math: between("{", "}")}
	for text, want := range map[string]string{
		"m = 2**31 or 2**32":            "m = 2**31 or 2**32",
		"x**2+y**2, (m-1)**k, 10**-3":   "x**2+y**2, (m-1)**k, 10**-3",
		"base**exp and rate**(n)":       "base**exp and rate**(n)",
		"2**3**2 and 2 ** 5 or 2 ** 6":  "2**3**2 and 2 ** 5 or 2 ** 6",
		"2**31 is **large** (**very**)": "2**31 is <large> (<very>)",
		"**m = 2**31** and **15**.":     "<m = 2**31> and <15>.",
		"72**3456**01, **34**56":        "72<3456>01, <34>56",
		"un**believ**able f(x)**a b**":  "un<believ>able f(x)<a b>",
		"`2**31` $a**b$ **$x$**":        "[2**31] {a**b} <{x}>",
		"这是**重要**的":                     "这是<重要>的",
	} {
		if got := tagged.render(Typed(text)); got != want {
			t.Errorf("%s shows as %s, want %s", text, got, want)
		}
	}
}
