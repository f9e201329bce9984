package layout

import (
	"math/bits"
	"math/rand/v2"
)

// coldest is the rise, in temperatures, past which a move has no chance.
const coldest = 12

const chanceSteps = 32 // entries of chances for each temperature

// chances holds e^−x, from products alone so that every machine has the same.
var chances = func() (table [coldest*chanceSteps + 1]float64) {
	const step = 0.9692332344763441 // e^(−1/32)
	table[0] = 1
	for i := 1; i < len(table)-1; i++ {
		table[i] = table[i-1] * step
	}
	return table
}()

// chance is about e^−x, for x ≥ 0.
func chance(x float64) float64 {
	if x < coldest {
		return chances[int(x*chanceSteps)]
	}
	return 0
}

// random draws straight from a PCG, as rand.Rand's interface would cost more than a move.
type random struct{ source rand.PCG }

// below is a number in [0, n), or 0 if n is.
func (r *random) below(n int) int {
	high, _ := bits.Mul64(r.source.Uint64(), uint64(n))
	return int(high)
}

// fraction is a number in [0, 1).
func (r *random) fraction() float64 { return float64(int64(r.source.Uint64()>>11)) / (1 << 53) }

// accepts decides on a move that rises by x temperatures.
func (r *random) accepts(x float64) bool { return x < 0 || r.fraction() < chance(x) }

// draw picks an index with a chance that falls exponentially with its cost, and uses up costs.
func (r *random) draw(costs []float64, least, coldness float64) int {
	total := 0.0
	for i, cost := range costs {
		total += chance((cost - least) * coldness)
		costs[i] = total
	}
	mark := r.fraction() * total
	for i, upTo := range costs {
		if upTo > mark {
			return i
		}
	}
	return len(costs) - 1
}

// heat varies a temperature between half and all of most.
func (r *random) heat(most float64) float64 { return most * (1 + r.fraction()) / 2 }

func (r *random) permutation(n int) []int32 {
	order := make([]int32, n)
	for v := range n {
		other := r.below(v + 1)
		order[v] = order[other]
		order[other] = int32(v)
	}
	return order
}
