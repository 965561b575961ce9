package variate_test

import (
	"fmt"
	"log"

	"simlab/rnglab/variate"
)

func ExampleLibstdcxx() {
	exponential, err := variate.NewExponential(0.2)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(variate.Inverse(variate.Libstdcxx(2341), exponential.Quantile, 3))
	// Output: [13.293589714325229 6.019177953053309 4.378806228200696] <nil>
}

func ExampleDiscrete() {
	demand, err := variate.NewDiscrete([]float64{0, 1, 2}, []float64{0.5, 0.3, 0.2})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(variate.Transform([]float64{0.44, 0.81, 0.14, 0.73}, demand.Quantile))
	// Output: [0 2 0 1] <nil>
}

func ExampleAcceptReject() {
	density := func(x float64) float64 { return 60 * x * x * x * (1 - x) * (1 - x) }
	proposal, err := variate.NewUniform(0, 1)
	if err != nil {
		log.Fatal(err)
	}
	_, err = variate.NewAcceptReject(density, proposal, 2)
	fmt.Println(err)

	method, err := variate.NewAcceptReject(density, proposal, 2.0736)
	if err != nil {
		log.Fatal(err)
	}
	trial, err := method.Try(0.2311, 0.4565)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("ratio %.4f, accepted %v\n", trial.Ratio, trial.Accepted)
	// Output:
	// the envelope does not cover the density: at x = 0.6, p(x) is 2.0736 and C·q(x) is 2; C is 2 and must be at least 2.0736
	// ratio 0.8131, accepted true
}

func ExampleParse() {
	d, err := variate.Parse("triangular low=1 mode=2 high=5")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("F(2) = %v, and U = 0.3125 gives %.4f", d.CDF(2), d.Quantile(0.3125))
	// Output: F(2) = 0.25, and U = 0.3125 gives 2.1277
}
