package hint

// Parts of patterns.
const (
	// syntax matches what is said of a cell that cannot be parsed.
	syntax = `^(expected|unexpected|illegal|missing|syntax error|import path|rune literal|this . is never closed|the cell ends)`

	name    = `[\pL_][\pL\pN_]*`
	operand = `[\pL\pN_.]*(?:\([^()]*\)|\[[^\[\]]*\])|[\pL\pN_.]+`
	integer = `u?int\d*`
	number  = `(?:u?int\d*|float\d+)`
	// given matches the start of "cannot use x (variable of type int)", up to the type.
	given       = `^cannot use (?P<value>.+) \((?:variable|value|constant.*) of (?:\w+ )?type `
	asGenerator = `\) as prng\.Generator value`
)

// InPlaceOfCache is the remedy for a cell that uses GoNB's package cache.
const InPlaceOfCache = "Package cache needs GoNB, and the built-in engine keeps values without it. " +
	"Write `x := compute()` outside any `%%`, and later cells have x without computing it again."

// rules is the table of hints. The first rule that applies gives the remedy.
var rules = []rule{
	// Powers and large numbers.
	{message: `cannot indirect`, line: `(?P<base>` + operand + `)\s*\*\*\s*(?P<exponent>-?(?:` + operand + `))`,
		remedy: "Go has no `**` operator.", more: mistake.power},
	{message: `cannot indirect|` + syntax, line: `[\pL\pN_)\]]\s*\*\*[\s\d(=]`,
		remedy: "Go has no `**` operator. Write `x*x` for a square, `(1<<k)` for a power of 2, and `math.Pow(x, y)` for any other power."},
	{message: `operator \^ not defined|truncated to|mismatched types.*float`,
		line:   `(?P<base>` + operand + `)\^(?P<exponent>-?(?:` + operand + `))`,
		remedy: xorIsNoPower + ".", more: mistake.power},
	{message: `operator \^ not defined`, remedy: xorIsNoPower + ". Write `x*x` for a square, and `math.Pow(x, y)` for any other power."},
	{message: `constant 18446744073709551616\) as uint64 value in struct literal`, line: `\bM\s*:`,
		remedy: "The modulus 2⁶⁴ does not fit in 64 bits. Write `Bits: 64` in place of M."},
	{message: `^cannot use (?P<value>.+) \(untyped int constant.*\) as int value.*\(overflows\)`,
		remedy: "An int holds numbers up to 2⁶³ − 1, and a uint64 up to 2⁶⁴ − 1. For an approximate value, write `float64($value)`. " +
			"For an exact one, use package math/big: `new(big.Int).Lsh(big.NewInt(1), 64)` is 2⁶⁴."},
	{message: `constant 18446744073709551616\).*(as uint64 value.*\(overflows\)|overflows uint64)`,
		remedy: "A uint64 holds numbers up to 2⁶⁴ − 1. Its arithmetic is already modulo 2⁶⁴, so that modulus can be left out."},
	{message: `^(cannot use )?math\.Pow\(.* (is not constant|as ` + integer + ` value)`,
		remedy: "math.Pow gives a float64, and only when the program runs. Write a power of 2 as a shift: `(1<<31)` is 2³¹. Write a power of 10 in full."},

	// Results and errors.
	{message: `^assignment mismatch: 1 variable but (?P<function>.+) returns 2 values`, more: mistake.must},
	{message: `^multiple-value (?P<function>[\pL\pN_.]+)\(.*, error\)\) in single-value context`, more: mistake.must},
	{message: `^assignment mismatch: 2 variables but (?P<function>.+) returns 1 value`,
		remedy: "$function returns only one value, so put only one name on the left."},
	{message: `^assignment mismatch: .* but (?P<function>.+) returns`, remedy: "Put one name on the left for each result.", more: mistake.declaration},
	{message: `^not enough arguments in call to rnglab\.Must`,
		remedy: "rnglab.Must is for a call that returns a value and an error. This call does not, so leave rnglab.Must out."},

	// Generators and samples.
	{message: given + `prng\.LCGParams` + asGenerator,
		remedy: "These are only the parameters of an LCG. Make the generator from them with `rnglab.Must(prng.NewLCG($value))`."},
	{message: given + `\[\]prng\.LCGParams` + asGenerator,
		remedy: "These are only the parameters of the LCGs. Make the generator from them with `rnglab.Must(prng.NewCombined($value...))`."},
	{message: given + `prng\.(?P<kind>\w+)Params` + asGenerator,
		remedy: "These are only parameters. Make the generator from them with `rnglab.Must(prng.New$kind($value))`."},
	{message: given + `func\(\) float64` + asGenerator, remedy: "A function is not yet a generator. Make one from it with `prng.Func($value)`."},
	{message: given + `func\(\) ` + integer + asGenerator,
		remedy: "A generator gives numbers from 0 to 1, so divide by your modulus m: `prng.Func(func() float64 { return float64($value()) / float64(m) })`."},
	{message: given + `\*.*rand.*\.(PCG|ChaCha8)` + asGenerator, remedy: "This is a source of random bits. Make a generator from it with `prng.FromSource($value)`."},
	{message: `^cannot use (?P<value>.+) \(.*\(method \w+ has pointer receiver\)`, remedy: "The method belongs to a pointer, so write `&$value`."},
	{message: given + `\[\]float64` + asGenerator, remedy: "This call takes a generator, and not a sample that was drawn from one."},
	{message: `does not implement prng\.Generator`,
		remedy: "A generator is a value with the method `Float64() float64`, which gives its next number. prng.Func makes one from a function."},
	{message: given + `prng\.LCGParams\) as \[\]float64 value`,
		remedy: "This call takes a sample. Draw one from the LCG, for example 100 numbers: `prng.Sample(rnglab.Must(prng.NewLCG($value)), 100)`."},
	{message: given + `(\*prng\.\w+|prng\.(Generator|Engine|Func)|\*.*rand.*\.Rand)\) as \[\]float64 value`,
		remedy: "This call takes a sample, and not a generator. Draw one, for example 100 numbers: `prng.Sample($value, 100)`."},
	{message: given + `\*prng\.LCG\) as prng\.LCGParams value`, remedy: "This call takes the parameters of an LCG, so leave prng.NewLCG out."},
	{message: `^undefined: rand\.Seed`, remedy: seedRemedy},

	// Types of numbers.
	{message: given + `\[\]` + integer + `\) as \[\]float64 value`,
		remedy: "Go does not convert a whole slice. If the integers are in xs, make `u := make([]float64, len(xs))`, and fill it in a loop with `u[i] = float64(xs[i])`. " +
			"A test of uniformity needs numbers from 0 to 1, so divide each by the modulus."},
	{message: given + `\[\d+\]\w+\) as \[\]\w+ value`, remedy: "This is an array, and a slice is needed. Leave the length out, as in `[]float64{0.1, 0.2}`."},
	{message: given + `float\d+\) as (?P<type>` + integer + `) value`,
		remedy: "Go never converts a number by itself. Write `$type($value)`, which drops the fraction."},
	{message: given + number + `\) as (?P<type>` + number + `) value`, remedy: "Go never converts a number by itself. Write `$type($value)`."},
	{message: `mismatched types`, line: `\bfor\s+(?P<name>` + name + `)\s*:=\s*range\s+(?P<slice>` + name + `)`,
		remedy: "With one name, `range` gives the indexes. For the values, write: `for _, $name := range $slice`."},
	{message: `mismatched types (float\d+ and ` + integer + `|` + integer + ` and float\d+)\)`,
		remedy: "Go never mixes two types of number. Convert the integer first, as in `x / float64(n)`."},
	{message: `mismatched types (?P<type>` + integer + `) and ` + integer + `\)`,
		remedy: "Go never mixes two types of integer. Convert one side to the type of the other, as in `$type(n)`."},
	{message: `\(untyped float constant.*\) (truncated to ` + integer + `|as ` + integer + ` value.*\(truncated\))`,
		remedy: "An integer cannot hold a fraction. Convert the integer with `float64(n)`, or start the variable as a float: `sum := 0.0` and not `sum := 0`."},
	{message: `operator % not defined on .*float`,
		remedy: "In Go, `%` is only for integers, and a number written as 1e9 is a float. Use integers here, or write `math.Mod(x, y)`."},
	{message: `index (?P<value>.+) \(.* float\d+\) must be integer`, remedy: "Write `int($value)`, which drops the fraction."},
	{message: `mismatched types untyped bool and`, line: `[<>]=?[^<>&|]+[<>]`, remedy: "Go compares only two things at a time. Write `0 < x && x < 1`."},
	{message: `mismatched types (untyped )?string and|mismatched types .* and (untyped )?string|operator % not defined on .*string`,
		remedy: "To put a number into text, write `fmt.Sprintf(\"n = %v\", n)`, or print both with `fmt.Println(\"n =\", n)`."},
	{message: `mismatched types \[\]|operator [-+*/] not defined on .*\[\]`,
		remedy: "Go has no arithmetic on a whole slice. Use a loop: `for i := range xs { xs[i] = 2 * xs[i] }`."},
	{message: `^non-boolean condition`, remedy: "A number is not true or false in Go. Compare it, as in: `if n%2 != 0 {`."},

	// Calls and names.
	{message: `^(not enough|too many) arguments in call to (?P<function>.+)`, more: mistake.declaration},
	{message: `^cannot use .* in argument to (?P<function>[^:\s]+)`, more: mistake.declaration},
	{message: `^undefined: cache$`, line: `\bcache\.(Cache|Reset)`, remedy: InPlaceOfCache},
	{message: `^undefined: constraints$`,
		remedy: "Package constraints is not in Go's standard library. Add `import \"golang.org/x/exp/constraints\"`, which needs the internet once. " +
			"Or list the types yourself, as in `[T int | int64 | uint64]`."},
	{message: `^undefined: (?P<name>` + name + `)$`, line: `^\s*func\b[^{]*\((` + name + `(\s*,\s*` + name + `)*\)|(int|double|float)\s)`,
		remedy: "In Go, each parameter has its type after its name, as in: `func next(x int, m int) int {`."},
	{message: `^undefined: (?P<name>` + name + `)$`, line: `^\s*(for\s+)?` + name + `(\s*,\s*` + name + `)*\s*=[^=]`, more: mistake.newVariable},
	{message: `^undefined: (?P<name>` + name + `)$`, more: mistake.foreignName},
	{message: `has no field or method (append|push|push_back)\b`, remedy: "To add x to the slice xs, write: `xs = append(xs, x)`."},
	{message: `^append\(.* is not used`, remedy: "`append` returns the longer slice, so store it: `xs = append(xs, x)`."},
	{message: `\[\].* has no field or method (len|length|size)\b`, remedy: "The length of the slice xs is `len(xs)`."},
	{message: `^undefined: \w+\.(?P<name>` + name + `)$|^name (?P<name>` + name + `) not exported|no field or method (?P<name>` + name + `)\)`,
		more: mistake.nearestMember},
	{message: `index -\d+ .*must not be negative`, remedy: "Go has no negative indexes. The last element of xs is `xs[len(xs)-1]`."},
	{message: `^no new variables on left side`, remedy: "The sign `:=` makes a new variable, and this one exists already. To change it, write `=` without the colon."},
	{message: `^invalid array length (?P<length>.+)|^array length (?P<length>.+) \(.*must be constant`,
		remedy: "The length of an array must be a constant. Make a slice, as in `make([]float64, $length)`."},
	{message: `^there is no main to call|both func main and statements`,
		remedy: "A `func main` runs by itself when its cell runs, so it needs no call. To call a function from other cells, give it another name."},
	{message: `^too many return values`, remedy: "Give the type of each result after the parameters, as in: `func half(x float64) float64 {`."},
	{message: `^missing return`, remedy: "A function with a result must return one in every case. Add a return statement before its last `}`."},

	// The syntax of Python and C.
	{message: syntax, line: `^\s*#\s*include\b`, remedy: "Go has no #include. Leave the line out: a cell imports the packages that it uses by itself."},
	{message: syntax, line: `^\s*#\s*define\b`, remedy: "Go has no #define. Write a constant, as in: `const n = 100`."},
	{message: `^illegal character U\+0023`, remedy: "In Go, a comment starts with `//`."},
	{message: `^illegal character U\+(2212|2013|00D7|00B7|00F7|2264|2265|2260|00A0|200B|00B2)`,
		remedy: "This character probably came with text that was copied from a document. Delete it, and type it again with the signs of the keyboard."},
	{message: syntax, line: `^\s*(import\s+[\w.]+(\s+as\s+\w+)?\s*$|from\s+[\w.]+\s+import\b)`,
		remedy: "In Go, an import has quotation marks: `import \"math\"`. You can leave it out, because a cell imports the packages that it uses by itself."},
	{message: syntax, line: `^\s*def\s`, remedy: "In Go, a function is written like this: `func half(x float64) float64 { return x / 2 }`."},
	{message: syntax, line: `\blambda\b.*:`, remedy: "In Go, a function without a name is written like this: `func(x float64) float64 { return x / 2 }`."},
	{message: syntax, line: `\[.*\bfor\b.*\bin\b`, remedy: "Go has no list comprehension. Use a loop: `for i := range 10 { xs = append(xs, i*i) }`."},
	{message: syntax, line: `\bfor\b.*\brange\s*\([^()]*,`, remedy: "In Go, a loop from a up to b − 1 is written like this: `for i := a; i < b; i++ { ... }`."},
	{message: syntax, line: `\bfor\s+(?P<name>` + name + `)\s+in\s+range\b`, remedy: "In Go, a loop from 0 to n − 1 is written like this: `for $name := range n { ... }`."},
	{message: syntax, line: `\bfor\b.*\sin\s`, remedy: "In Go, a loop over the slice xs is written like this: `for i, x := range xs { ... }`."},
	{message: syntax, line: `\bfor\s*\(.*;`, remedy: "In Go, a for loop has no parentheses and no type: `for i := 0; i < n; i++ { ... }`."},
	{message: syntax, line: `^[\s}]*(while\b|do\s*\{)`, remedy: "Go has no `while`. Write `for` with the condition alone: `for x < 10 { ... }`."},
	{message: syntax, line: `\belif\b`, remedy: "In Go, write `} else if x < 0 {` on one line."},
	{message: syntax, line: `^\s*(if|else|for)\b.*:\s*$`, remedy: "In Go, a block stands between `{` and `}`, with no colon: `if x > 0 { ... }`."},
	{message: syntax, line: `\?.*:|\S\s+if\s[^{]*\selse\s`, remedy: "Go has no conditional expression. Use an if statement: `if x > 0 { y = 1 } else { y = 2 }`."},
	{message: syntax, line: `\s(and|or|not)\s`, remedy: "In Go, write `&&` for \"and\", `||` for \"or\", and `!` for \"not\"."},
	{message: syntax, line: `^\s*else\b`, remedy: "In Go, `else` must be on the same line as the `}` before it: `} else {`."},
	{message: `^missing function body|expecting \{ after|expected '\{', found newline`, remedy: "In Go, the `{` must be at the end of this line, and not on the next one."},
	{message: syntax, line: `^\s*((const|unsigned|long|static)\s+)*(int|long|double|float|void|char|bool|u?int\d+(_t)?|float64)\s+` + name + `\s*\(`,
		remedy: "In Go, a function starts with `func`, and each type comes after its name: `func next(x int) int {`."},
	{message: syntax, line: `^\s*((const|unsigned|long|static)\s+)*(int|long|double|float|char|bool|u?int\d+(_t)?|float64)\s+(?P<name>` + name + `)`,
		remedy: "In Go, the type comes after the name, as in `var $name float64`, or is left out, as in `$name := 5`."},
	{message: `rune literal`, remedy: `In Go, text stands between double quotation marks, as in "hello".`},
	{message: syntax, line: `\bf"`, remedy: "Go has no f-strings. Write `fmt.Printf(\"x = %v\\n\", x)`."},
	{message: syntax, line: `=\s*\[[^\[\]]*\]\s*\*\s*[\d(]`, remedy: "In Go, `make([]float64, n)` gives a slice of n zeros."},
	{message: syntax, line: `[=(,]\s*\[([^\[\]]*\]\s*($|[,)])|[^\[\]]*,)`,
		remedy: "In Go, a list of numbers is a slice, and names its type: `[]float64{0.1, 0.2}`. An empty one is `[]float64{}`."},
	{message: `^expected operand, found '\{'`, remedy: "In Go, the type comes before the braces: `[]float64{0.1, 0.2}` is a slice, and `map[string]int{\"a\": 1}` is a map."},
	{message: `^missing ',' before newline`, remedy: "When a list goes over several lines, every line must end with a comma, and that includes the last one."},
	{message: `^expected boolean expression, found assignment|^expected '==', found '='`, line: `\b(if|for)\b`, remedy: "To compare two values, write `==`."},
	{message: `^expected '==', found '='`, remedy: "Go has no named arguments. Give only the values, in the order of the parameters."},
	{message: `found '(\+\+|--)'`, remedy: "In Go, `i++` is a statement of its own. It cannot be part of an expression, and there is no `++i`."},
	{message: syntax, line: `\((double|float|long|` + number + `)\)\s*[\pL\pN_]`, remedy: "In Go, a conversion is written like a call: `float64(n)`, or `int(x)`."},
	{message: `found (?i:u|l|ul|ll|ull|f)$`, line: `\b[\d.]+(?i:u|l|ul|ll|ull|f)\b`, remedy: "In Go, a number has no letter after it. To choose its type, write for example `uint64(16807)`."},
	{message: `found '~'|^cannot use ~ outside`, remedy: "In Go, `^x` flips the bits of x."},
	{message: `^expected '\(', found`, line: `^\s+func\s+(?P<name>` + name + `)`,
		remedy: "A function cannot be declared inside another. Move it outside, or write `$name := func(...) { ... }`."},
}

// foreignNames holds what to write in Go for the names of Python and C.
var foreignNames = map[string]string{
	"True": "true", "False": "false", "None": "nil", "NULL": "nil", "nullptr": "nil",
	"float": "float64", "double": "float64", "long": "int64", "str": "fmt.Sprint(x)",
	"printf": "fmt.Printf", "puts": "fmt.Println", "cout": "fmt.Println(x)",
	"abs": "math.Abs", "fabs": "math.Abs", "sqrt": "math.Sqrt", "pow": "math.Pow", "exp": "math.Exp", "ln": "math.Log",
	"floor": "math.Floor", "ceil": "math.Ceil", "round": "math.Round", "sin": "math.Sin", "cos": "math.Cos", "pi": "math.Pi", "M_PI": "math.Pi",
	"sum": "floats.Sum(xs)", "mean": "stat.Mean(xs, nil)", "sorted": "slices.Sort(xs), which sorts xs itself", "enumerate": "for i, x := range xs",
	"srand":  "g := prng.NewMT19937(42), and then g.Float64() for each number",
	"random": "g := prng.NewMT19937(42), and then g.Float64() for each number",
	"np":     "prng.Sample for random numbers, package stat for statistics, and loops for the rest",
	"plt":    `package chart, for example chart.Histogram("Title", "x", xs, 10)`,
}
