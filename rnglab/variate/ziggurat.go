package variate

import (
	"math"
	"sync"

	"simlab/rnglab/internal/base/law"
)

// A ziggurat covers a falling density f, with f(0) = 1, by 256 layers of equal
// area (Marsaglia and Tsang, 2000). Layer i is edge[i] wide, and reaches from
// the height f(edge[i]) to f(edge[i+1]). Layer 0 is the base with the tail.
//
// The leading bits of one uniform number pick the layer and the rest a place in
// it. Nearly always that place is under the layer above, and so under the density.
type ziggurat struct{ edge, height [layers + 1]float64 }

const layers = 256

func newZiggurat(f, inverse func(float64) float64, tailStart, tailArea float64) *ziggurat {
	z, area := &ziggurat{}, tailStart*f(tailStart)+tailArea
	z.edge[0], z.edge[1], z.height[1], z.height[layers] = area/f(tailStart), tailStart, f(tailStart), 1
	for i := 2; i < layers; i++ {
		z.height[i] = z.height[i-1] + area/z.edge[i-1]
		z.edge[i] = inverse(z.height[i])
	}
	return z
}

// Where the tails start, so that the 256 layers end at the height 1.
const normalTail, exponentialTail = 3.6541528853610088, 7.69711747013104972

func bell(x float64) float64  { return math.Exp(-x * x / 2) }
func decay(x float64) float64 { return math.Exp(-x) }

var (
	normalLayers = sync.OnceValue(func() *ziggurat {
		inverse := func(y float64) float64 { return math.Sqrt(-2 * math.Log(y)) }
		return newZiggurat(bell, inverse, normalTail, math.SqrtPi/math.Sqrt2*math.Erfc(normalTail/math.Sqrt2))
	})
	exponentialLayers = sync.OnceValue(func() *ziggurat {
		return newZiggurat(decay, func(y float64) float64 { return -math.Log(y) }, exponentialTail, decay(exponentialTail))
	})
)

// place returns the layer that u picks, and a fraction from 0 to 1.
func place(u float64) (layer uint8, fraction float64) {
	i := int(u * layers)
	return uint8(i), u*layers - float64(i)
}

// under reports whether a point of a layer, at the height that u picks, lies under the height y.
func (z *ziggurat) under(layer uint8, u, y float64) bool {
	low, high := z.height[layer], z.height[int(layer)+1]
	return low+u*(high-low) < y
}

type normalZiggurat struct{ law.Scale }

func (r normalZiggurat) run(dst, uniforms []float64) int {
	if r.Log {
		return 0
	}
	z := normalLayers()
	for k, u := range uniforms {
		i, t := place(u)
		x := (2*t - 1) * z.edge[i]
		if !(math.Abs(x) < z.edge[int(i)+1] && u >= 0 && u < 1) {
			return k
		}
		dst[k] = r.Mu + float64(r.Sigma*x)
	}
	return len(uniforms)
}

func (r normalZiggurat) attempt(dst []float64, from *source) []float64 {
	z := normalLayers()
	i, t := place(from.next())
	switch x := (2*t - 1) * z.edge[i]; {
	case math.Abs(x) < z.edge[int(i)+1]:
		return append(dst, r.Of(x))
	case i == 0:
		tail := -law.Normal{Sigma: 1}.Quantile((1 - from.next()) * math.Erfc(normalTail/math.Sqrt2) / 2)
		return append(dst, r.Of(math.Copysign(tail, x)))
	case z.under(i, from.next(), bell(x)):
		return append(dst, r.Of(x))
	}
	return dst
}

type exponentialZiggurat struct{ mean float64 }

func (r exponentialZiggurat) run(dst, uniforms []float64) int {
	z := exponentialLayers()
	for k, u := range uniforms {
		i, t := place(u)
		x := t * z.edge[i]
		if !(x < z.edge[int(i)+1] && u >= 0 && u < 1) {
			return k
		}
		dst[k] = r.mean * x
	}
	return len(uniforms)
}

func (r exponentialZiggurat) attempt(dst []float64, from *source) []float64 {
	z := exponentialLayers()
	i, t := place(from.next())
	switch x := t * z.edge[i]; {
	case x < z.edge[int(i)+1]:
		return append(dst, r.mean*x)
	case i == 0:
		return append(dst, r.mean*(exponentialTail-math.Log1p(-from.next())))
	case z.under(i, from.next(), decay(x)):
		return append(dst, r.mean*x)
	}
	return dst
}
