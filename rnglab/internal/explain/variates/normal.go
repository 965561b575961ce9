package variates

import (
	"fmt"
	"math"
	"slices"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
)

// scaled returns the variate as a formula in the standard normal z.
func scaled(s law.Scale, z string) *formula.Formula {
	template := "mu + sigma*" + z
	if s.Log {
		template = "exp(" + template + ")"
	}
	return formula.Template(template).With(formula.Values{"mu": formula.Exact(s.Mu), "sigma": formula.Exact(s.Sigma)}).Tidy()
}

func isStandard(s law.Scale) bool { return s == law.Scale{Sigma: 1} }

func explainScale(d *report.Doc, s law.Scale) {
	switch {
	case s.Log:
		d.Text("A standard normal variate $Z$ then gives the lognormal variate")
		d.Formula(`X = e^{\mu + \sigma Z} = %s`, scaled(s, "Z").TeX())
	case !isStandard(s):
		d.Text("A standard normal variate $Z$ is then given the right mean and standard deviation.")
		d.Formula(`X = \mu + \sigma Z = %s`, scaled(s, "Z").TeX())
	}
}

// finishPair adds the columns of two standard normals and their variates, and works the attempt i.
func (r *Run) finishPair(d *report.Doc, s *sheet, z1, z2 *formula.Formula, i int, before func()) {
	scale, _ := law.NormalScale(r.law)
	for k, z := range []*formula.Formula{z1, z2} {
		s.add(fmt.Sprint("Z", k+1), fmt.Sprintf("$Z_%d$", k+1), nil, by(z))
	}
	for k := range 2 {
		if !isStandard(scale) {
			s.add(fmt.Sprint("X", k+1), fmt.Sprintf("$X_%d$", k+1), r.x(k), by(scaled(scale, fmt.Sprint("Z", k+1))))
		}
	}
	s.settle()
	if i >= 0 {
		before()
		s.line(d, "Z_1", z1, i, "Z1")
		s.line(d, "Z_2", z2, i, "Z2")
		if !isStandard(scale) {
			s.line(d, "X_1", scaled(scale, "Z1"), i, "X1")
			s.line(d, "X_2", scaled(scale, "Z2"), i, "X2")
		}
	}
	const mostColumns = 8 // that fit a page
	t := s.table(r.Attempts, "pairs")
	if len(t.Header) <= mostColumns {
		d.Table(t)
		return
	}
	cut := slices.Index(t.Header, "$Y$")
	rest := report.Table{Caption: "The accepted pairs go on.", Header: slices.Concat(t.Header[:1], t.Header[cut:])}
	t.Header = append(t.Header[:cut:cut], "Decision")
	for i, row := range t.Rows {
		decision := "reject"
		if r.kept[i].values != nil {
			decision, rest.Rows = report.Bold("accept"), append(rest.Rows, slices.Concat(row[:1], row[cut:]))
		}
		t.Rows[i] = append(row[:cut:cut], decision)
	}
	if d.Table(t); rest.Rows != nil {
		d.Table(rest)
	}
}

func (r *Run) boxMuller(d *report.Doc) {
	scale, _ := law.NormalScale(r.law)
	d.Heading("The method")
	d.Text("Two uniform numbers $U_1$ and $U_2$ give a point in the plane: $U_1$ sets its distance from the origin, and $U_2$ sets its angle. " +
		"The two coordinates of the point are independent standard normal variates. The angle is in radians.")
	d.Formula(`Z_1 = \sqrt{-2 \ln U_1} \cos(2\pi U_2), \qquad Z_2 = \sqrt{-2 \ln U_1} \sin(2\pi U_2)`)
	explainScale(d, scale)
	s := r.attemptSheet(d, "Pair")
	if s == nil {
		return
	}
	s.add("U1", "$U_1$", r.u(0))
	s.add("U2", "$U_2$", r.u(1))
	r.finishPair(d, s, formula.Template("sqrt(-2*ln(U1))*cos(2*pi*U2)"), formula.Template("sqrt(-2*ln(U1))*sin(2*pi*U2)"), 0, func() {
		d.Text("The first pair is $U_1 = %s$ and $U_2 = %s$.", s.tex(0, "U1"), s.tex(0, "U2"))
	})
}

func (r *Run) polar(d *report.Doc) {
	scale, _ := law.NormalScale(r.law)
	d.Heading("The method")
	d.Text("Two uniform numbers give a point $(V_1, V_2)$ in the square from $-1$ to $1$. The square of its distance from the origin is $W$.")
	d.Formula(`V_1 = 2U_1 - 1, \qquad V_2 = 2U_2 - 1, \qquad W = V_1^2 + V_2^2`)
	d.Text("Reject the pair unless $0 < W < 1$, which means that the point is inside the circle. An accepted pair gives two independent standard normal variates.")
	d.Formula(`Y = \sqrt{\frac{-2 \ln W}{W}}, \qquad Z_1 = V_1 Y, \qquad Z_2 = V_2 Y`)
	explainScale(d, scale)
	s := r.attemptSheet(d, "Pair")
	if s == nil {
		return
	}
	v1, v2 := formula.Template("2*U1 - 1"), formula.Template("2*U2 - 1")
	w, y := formula.Template("V1^2 + V2^2"), formula.Template("sqrt(-2*ln(W)/W)")
	s.add("U1", "$U_1$", r.u(0))
	s.add("U2", "$U_2$", r.u(1))
	s.add("V1", "$V_1$", nil, by(v1))
	s.add("V2", "$V_2$", nil, by(v2))
	s.add("W", "$W$", nil, by(w))
	s.add("Y", "$Y$", nil, func(i int, cells formula.Values) float64 {
		if r.kept[i].values == nil {
			return math.NaN()
		}
		return y.With(cells).Value()
	})
	first := slices.IndexFunc(r.kept[:len(s.rows)], func(a attempt) bool { return a.values != nil })
	r.finishPair(d, s, formula.Template("V1*Y"), formula.Template("V2*Y"), first, func() {
		d.Text("Pair %d is the first that is accepted.", first+1)
		s.line(d, "V_1", v1, first, "V1")
		s.line(d, "V_2", v2, first, "V2")
		s.line(d, "W", w, first, "W")
		s.line(d, "Y", y, first, "Y")
	})
	d.Text(`The share of pairs rejected is $%s/%s = %s$. In the long run it is the share of the square that is outside the circle, $1 - \pi/4 = 0.2146$.`,
		report.TeXInt(r.Rejected), report.TeXInt(r.Attempts), report.TeX(report.Num(float64(r.Rejected)/float64(r.Attempts), 4)))
	r.drawCircle(d)
}

func (r *Run) ziggurat(d *report.Doc) {
	d.Heading("The method")
	d.Text("The ziggurat method covers the density with a stack of 256 rectangles of equal area. " +
		"One uniform number picks a rectangle and a place in it. That place is nearly always under the density, and then it is the variate. " +
		"Otherwise a second uniform number decides.")
	d.Remark("The method is made for speed, and not for work by hand. Its rectangles are not shown.")
	if s := r.attemptSheet(d, "Attempt"); s != nil {
		s.add("U", "First $U$", r.u(0))
		s.text("Numbers used", func(i int) string { return report.Int(len(r.kept[i].u)) })
		s.add("X", "$X$", r.x(0))
		d.Table(s.table(r.Attempts, "attempts"))
	}
}
