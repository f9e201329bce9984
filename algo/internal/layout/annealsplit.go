package layout

import (
	"math"
	"slices"
)

// annealingHeat is about where a random graph's cut freezes, in spreads of a vertex's pull.
const annealingHeat = 0.6

// priceRate is how fast a price of size follows the excess, in each sweep. A faster one swings.
const priceRate = 0.3

// anneal flips single vertices at falling temperatures. The sizes may drift, at a price.
func (p *split) anneal(rng *random, sweeps int, heat float64) *split {
	var total float64
	for _, l := range p.links {
		total += float64(float64(l.weight) * float64(l.weight))
	}
	// The spread of a vertex's pull, were its neighbours placed at random.
	scale := math.Sqrt(total / float64(p.n()))
	stiffness := scale * min(0.05, 4/math.Sqrt(float64(p.n()))) // keeps the drift small enough to mend for nothing
	turns := interleaved(p.side)
	for sweep := 0; sweep < sweeps && p.Err() == nil; sweep++ {
		p.sweep(rng, turns, scale*heat*cooled(sweep, sweeps), stiffness, 0)
	}
	return p
}

// annealClusters lets a large cluster trade places with many small ones. Size has
// a price, which follows the excess and is passed on from level to level.
func (p *split) annealClusters(rng *random, hot, price float64) float64 {
	const sweeps = 30 // more gain nothing
	drift := float64(slices.Max(p.sizes)) / 2
	stiffness, turns := hot/(drift*drift), interleaved(p.side)
	for sweep := 0; sweep < sweeps && p.Err() == nil; sweep++ {
		p.sweep(rng, turns, hot*cooled(sweep, sweeps), stiffness, price)
		price += float64(priceRate * stiffness * float64(p.excess))
	}
	return price
}

// cooled falls evenly to a temperature at which nothing moves uphill any more.
func cooled(sweep, sweeps int) float64 { return 1 - 0.85*float64(sweep)/float64(sweeps) }

// sweep offers each vertex a flip, under the cost plus price·excess + stiffness·excess².
func (p *split) sweep(rng *random, turns []int32, temperature, stiffness, price float64) {
	for _, v := range turns {
		shift := float64(p.shift(v))
		rise := float64(p.rise[v]) + float64(shift*(price+float64(stiffness*(2*float64(p.excess)+shift))))
		steps := 3
		if rise < coldest*temperature && rng.accepts(rise/temperature) {
			p.flip(v)
			steps += 8 + len(p.of(v))
		}
		if !p.Spend(steps) {
			return
		}
	}
	p.Tried(len(turns))
}
