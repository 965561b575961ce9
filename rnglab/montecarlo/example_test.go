package montecarlo_test

import (
	"fmt"
	"log"

	"simlab/rnglab/montecarlo"
	"simlab/rnglab/prng"
)

func ExampleEstimate() {
	sumIsSmall := func(g prng.Generator) bool { return g.Float64()+g.Float64() < 0.5 }
	r, err := montecarlo.Estimate(montecarlo.Numbers(0.1, 0.2, 0.7, 0.1, 0.3, 0.3, 0.9, 0.5), sumIsSmall, 4)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(r.Hits, r.Estimate)
	// Output: 1 0.25
}
