package redo

import "testing"

func TestCheck(t *testing.T) {
	for markdown, want := range map[string][2]int{ // wrong, evaluated
		`$$Z = \frac{B - k/3}{s} = \frac{2 - 0.7}{0.62} = 2.14$$`:                             {1, 1},
		`$$Z = \frac{2 - 0.666667}{0.62361} = 2.1381$$`:                                       {0, 1},
		`so $X_1 = (17 \cdot 27 + 43) \bmod 100 = 502 \bmod 100 = 2$ and $2^{10} = 1025$`:     {1, 3},
		`$$X = -\frac{\ln(1 - 0.54)}{0.5} = 1.5531, \qquad \sqrt[4]{16 \times 0.54} = 1.71$$`: {0, 2},
		`$$\begin{aligned} a &= \frac{10{,}000}{3} \\ &= 3333.1 \\ b &= 2 \end{aligned}$$`:    {1, 1},
		`$\left\lfloor \frac{30 - 3}{5} \right\rfloor - 1 = 4$, $\max(0.26,\ 0.21) = 0.21$`:   {1, 2},
		`$1/3 = 3.333\times 10^{-1} > 0.2$, $1/8 = 12.5\%$, $e^{-2} \approx 0.1353$`:          {0, 3},
		`$\sum_{i=1}^{3} x_i = 1 + \cdots + 3 = 7$, $P(D \ge 0.2) = 0.8$, $i = 3$`:            {0, 0},
	} {
		if wrong, evaluated := Check(markdown); len(wrong) != want[0] || evaluated != want[1] {
			t.Errorf("%s: %d evaluated, of which %q are wrong", markdown, evaluated, wrong)
		}
	}
}
