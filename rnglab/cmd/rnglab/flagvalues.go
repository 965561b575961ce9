package main

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"simlab/rnglab/internal/base/integer"
)

// A choice is a flag that takes one of a few words.
type choice struct {
	value *string
	words []string
}

func (c choice) String() string { return *c.value }
func (c choice) Type() string   { return strings.Join(c.words, "|") }

func (c choice) Set(word string) error {
	if !slices.Contains(c.words, word) {
		return fmt.Errorf("it must be %s", strings.Join(c.words, " or "))
	}
	*c.value = word
	return nil
}

// A bounded is a flag that takes a whole number from least to most.
type bounded struct {
	value       *int
	least, most int
}

func (b bounded) String() string { return strconv.Itoa(*b.value) }
func (b bounded) Type() string   { return "int" }

func (b bounded) Set(text string) error {
	n, ok := wholeNumber(text)
	switch {
	case ok && n >= b.least && n <= b.most:
		*b.value = n
		return nil
	case b.most == math.MaxInt:
		return fmt.Errorf("it must be a whole number of at least %d", b.least)
	}
	return fmt.Errorf("it must be a whole number from %d to %d", b.least, b.most)
}

func wholeNumber(text string) (int, bool) {
	n, err := integer.Parse(text)
	if err != nil || n.CmpAbs(big.NewInt(math.MaxInt)) > 0 {
		return 0, false
	}
	return int(n.Int64()), true
}

// readNumbersAsWritten lets every numeric flag of cmd, and of the commands
// under it, take a number as people write it, such as 10^4, 5%, 1/3 or 0,05.
func readNumbersAsWritten(cmd *cobra.Command) {
	wrap := func(f *pflag.Flag) {
		switch _, checked := f.Value.(bounded); {
		case f.Value.Type() == "float64":
			f.Value = realNumber{f.Value}
		case f.Value.Type() == "int" && !checked:
			f.Value = anyInteger{f.Value}
		}
	}
	cmd.Flags().VisitAll(wrap)
	cmd.PersistentFlags().VisitAll(wrap)
	for _, sub := range cmd.Commands() {
		readNumbersAsWritten(sub)
	}
}

type anyInteger struct{ pflag.Value }

func (v anyInteger) Set(text string) error {
	n, ok := wholeNumber(text)
	if !ok {
		return errors.New("it must be a whole number, such as 20, 10,000 or 10^6")
	}
	return v.Value.Set(strconv.Itoa(n))
}

type realNumber struct{ pflag.Value }

var (
	doubtfulComma = regexp.MustCompile(`^[1-9]\d{0,2},\d{3}$`)
	plainDecimal  = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)$`)
)

func (v realNumber) Set(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		return v.Value.Set(text)
	}
	if doubtfulComma.MatchString(text) {
		return fmt.Errorf("the comma can be read in two ways. Write %s or %s", strings.Replace(text, ",", "", 1),
			strings.TrimRight(strings.TrimRight(strings.Replace(text, ",", ".", 1), "0"), "."))
	}
	if number, percent := strings.CutSuffix(text, "%"); percent {
		text = strings.TrimSpace(number) + "/100"
	}
	// The quotient is exact before it is rounded, so that 0.7% is the float nearest 0.007.
	above, below, _ := strings.Cut(strings.ReplaceAll(text, ",", "."), "/")
	if !strings.Contains(text, "/") {
		below = "1"
	}
	if !plainDecimal.MatchString(above) || !plainDecimal.MatchString(below) || strings.Trim(below, "+-0.") == "" {
		return errors.New("it must be a number, such as 0.05, 5% or 1/20")
	}
	x, _ := new(big.Rat).SetString(above)
	y, _ := new(big.Rat).SetString(below)
	quotient, _ := x.Quo(x, y).Float64()
	return v.Value.Set(strconv.FormatFloat(quotient, 'g', -1, 64))
}
