package triples

import "math"

//go:generate go run -C ../gen . -out ../triples/avx2_amd64.s -stubs ../triples/avx2_amd64.go -pkg triples

// vectorLength is the fewest numbers that longExtremes takes.
const vectorLength = 8

// longExtremes is the vector version of extremes, where there is one.
var longExtremes = extremes

// extremes gives the least and the greatest of bc[i] − ac[i]&mask.
func extremes(bc, ac []int32, mask int32) (low, high int32) {
	low, high = math.MaxInt32, math.MinInt32
	for i, x := range ac[:len(bc)] {
		difference := bc[i] - x&mask
		low, high = min(low, difference), max(high, difference)
	}
	return low, high
}
