package simplex

import "gonum.org/v1/gonum/floats"

//go:generate go run -C ../gen . -out ../simplex/avx2_amd64.s -stubs ../simplex/avx2_amd64.go -pkg simplex

// The kernels, on vectors of equal length. Faster ones replace them where the
// processor allows.
var (
	dot          = floats.Dot
	addScaled    = floats.AddScaled
	dotAddScaled = dotThenAddScaled
)

func dotThenAddScaled(row []float64, factor float64, other []float64) float64 {
	product := floats.Dot(row, other)
	floats.AddScaled(row, factor, other)
	return product
}
