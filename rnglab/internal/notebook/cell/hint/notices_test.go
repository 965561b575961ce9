package hint

import (
	"strings"
	"testing"

	"simlab/rnglab/internal/notebook/cell/dialect"
)

// noticesOf puts statements into a program as package dialect does.
func noticesOf(head, statements string) []Notice {
	src := dialect.NewSource(statements)
	return Notices(src, head+"package main\nimport rand \"math/rand\"\nconst old = 2^31\nfunc main() {/*line "+src.Label+":1:1*/"+statements+"\n}")
}

func TestSuspectCodeGetsANotice(t *testing.T) {
	for code, want := range map[string]string{
		"p := prng.LCGParams{A: 16807, M: 2^31 - 1, Seed: 2024}": "2^31 is 29. For the power, write (1<<31).",
		"const m = 2 ^ 31 - 1":                      "(1<<31)",
		"x = (a*x + c) % 2^32":                      "(1<<32)",
		"x = (a*x + c) % (2^32)":                    "(1<<32)",
		"u := float64(x>>3) / (2^29)":               "(1<<29)",
		"a := 2^16 + 3":                             "(1<<16)",
		"n := 10^6":                                 "10^6 is 12. For the power, write 1000000.",
		"n := 5*10^4":                               "write 10000.",
		"eps := 10^-3":                              "write 1e-3.",
		"eps := 10^(-3)":                            "10^(-3) is -9",
		"a := 7^5":                                  "7^5 is 2. For the power, write 16807.",
		"m := 2^k - 1":                              "(1<<k) with integers",
		"p := 2^(b-2)":                              "(1<<(b - 2)) with integers",
		"x = y % 10^d":                              "math.Pow(10, d)",
		"square := x^2":                             "write (x*x).",
		"chi += (o-e)^2 / e":                        "((o - e)*(o - e))",
		"r := x^2 + y^2":                            "For the power",
		"rand.Seed(42)":                             "prng.NewMT19937(42)",
		"y := math.Pow(x, 1/3)":                     "1/3 is 0. For the fraction, write 1.0/3.",
		"y := math.Exp(-1/2 * x * x)":               "-1/2 is 0",
		"v := 1 / 12":                               "1.0/12",
		"x = (a*x + c) % m\nr := float64(x / m)":    "float64(x) / float64(m)",
		"g.x %= g.m\nreturn float64(g.x / g.m)":     "g.x / g.m is always 0",
		"x = x * x % 10000\nu = append(u, x/10000)": "float64(x) / float64(10000)",
		"half := n//2":                              "write n / 2.",
		"x = x // 100":                              "write x / 100.",
		"x = (x * x) // 100 % 10000":                "write (x * x) / 100 % 10000.",
		"seed := 0123456":                           "0123456 is 42798. For the decimal number, write 123456.",
		"g, err := prng.NewMidSquare(0540, 4)":      "0540 is 352",
	} {
		notices := noticesOf("", code)
		if len(notices) == 0 || !strings.Contains(strings.ReplaceAll(notices[0].Text, "`", ""), want) || notices[0].At.Line != strings.Count(code, "\n")+1 {
			t.Errorf("%s\ngot  %v\nwant %q", code, notices, want)
		}
	}
}

func TestCorrectCodeGetsNone(t *testing.T) {
	for _, code := range []string{
		"y := mask ^ 0xff", "y := mask^2", "y := a ^ b", "y := a^b", "y := x ^ 2", "y := x^1", "x ^= 2", "y := ^2", "y := x &^ 2",
		"y := 0b10 ^ 0b11", "y := 0x2^31", "y := seed ^ 12345", "y := seed^12345", "y := 2 ^ x", "y := 5 ^ 3", "y := 2 ^ 3 ^ 5",
		"y := x ^ x>>2 ^ x>>10", "f(0, x>>2^x>>3)", "y := 1<<10 ^ 5", "y := x<<2^7", "y := x&2 ^ 3", "y := 2 ^ 1<<5",
		"y := x%2 ^ 1", "f(0, x%2^z%2)", "y := a[i^2]", "f(x^1, x^2)", "fmt.Println(5&3, 5|3, 5^3)", "y := 2^3 // XOR",
		`fmt.Printf("%04b", 10^6)`, `s := "2^31 - 1"`, "m := 1<<31 - 1 // 2^31 - 1",
		"y := 7 / 2", "y := 1.0 / 3", "y := x * 1 / 2", "fmt.Println(1 / 2)", "y := 0 / 3",
		"hi := x / m\nx = x % m", "x = y % m\nk := x / q", "x += y % m\nk := x / m", "x = y % m\nr := float64(x) / m", "x = y % m\nk := 10 * x / m",
		"x = y % m\nfor x/m < 3 {\nx++\n}", "x = y % m\nif a {\nx += m\nk := x / m\n}",
		"y := 1 + 1 // 2", "y := n // 2", "y := 10//10", "y := (a + b) // the sum", "y := f(x)//2", `y := (a); s := "//2"`,
		"os.Mkdir(d, 0755)", "seed := 007", "seed := 0x10", "seed := 0", "seed := 0o17", "y := x & 0377",
		"rand.New(rand.NewSource(1)).Seed(2)", "rand := rand.New(nil)\nrand.Seed(1)", "g.Seed(1)", "rand.Seed(time.Now().UnixNano())",
	} {
		if notices := noticesOf("", code); notices != nil {
			t.Errorf("%s\ngot %v", code, notices)
		}
	}
	if notices := noticesOf("//go:debug randseednop=0\n", "rand.Seed(1)"); notices != nil {
		t.Errorf("with the directive, got %v", notices)
	}
}

func TestNoticesAreFewAndDistinct(t *testing.T) {
	if notices := noticesOf("", "a := 2^31\nb := 2^31"); len(notices) != 1 {
		t.Errorf("got %v", notices)
	}
	if notices := noticesOf("", "f(2^3, 2^4, 2^5, 2^6, 2^7, 2^8, 2^9)"); len(notices) != maxNotices {
		t.Errorf("got %v", notices)
	}
}
