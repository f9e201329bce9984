package layout

import (
	"cmp"
	"math"
	"slices"

	"cutline/algo/internal/meter"
	"cutline/model"
)

// binning anneals an ordering that is cut into a few bins, in each of which order
// is free. One move can take a vertex anywhere for the cost of a short insertion,
// so the ordering's outline can change on a graph with no geometry to guide it.
// It lowers the sum of the cuts between the bins.
type binning struct {
	*search
	bin []int32
	// By gap between bins: the vertices too many before it, and what one more pays.
	excess, price []float64
	stiffness     float64   // the price of the square of an excess
	costs         []float64 // by bin, for the vertex in hand
}

// More bins make a move slower, and fewer leave more to the insertion moves.
const binCount = 24

// suitsBins wants arcs that span several bins, and many of them. On sparser graphs repeated cuts do as well.
func (s *search) suitsBins() bool {
	const leastDegree, leastSpan = 8, 2
	return s.problem == model.OLA && len(s.net.links) >= leastDegree*s.g.N() &&
		binCount*s.meanLength(positions(s.incumbent())) >= leastSpan*s.g.N()
}

// annealInBins takes about effort steps.
func (s *search) annealInBins(order []int32, effort int64) []int32 {
	n := len(order)
	bins := min(binCount, n)
	b := binning{search: s, bin: make([]int32, n), excess: make([]float64, bins-1), price: make([]float64, bins-1), costs: make([]float64, bins)}
	for place, v := range order {
		b.bin[v] = int32(place * bins / n)
	}
	var sum, squares float64
	for _, l := range s.net.links {
		sum, squares = sum+float64(l.weight), squares+float64(float64(l.weight)*float64(l.weight))
	}
	scale := math.Sqrt(squares / float64(n))
	// Links draw all vertices together by sum/n² a pair, and the stiffness must well outweigh that.
	b.stiffness = 8 * sum / float64(n) / float64(n)
	// A random graph melts at a temperature that grows with the bins. Insertion moves do the coldest part better.
	hot, cold := math.Sqrt(s.heat(0.15)*float64(bins)*scale), math.Sqrt(0.35*scale)
	turns := s.permutation(n)
	for began := s.Spent(); s.Spent()-began < effort && s.Err() == nil; {
		done := float64(s.Spent()-began) / float64(effort)
		root := float64(hot*(1-done)) + float64(cold*done)
		for i := 0; i < n && s.Err() == nil; i++ {
			b.move(turns[i], 1/(root*root))
		}
		for gap, excess := range b.excess {
			b.price[gap] += float64(priceRate * b.stiffness * excess)
		}
		s.Tried(n)
	}
	return b.sorted()
}

// move draws a bin for v, with a chance that falls exponentially with its cost.
func (b *binning) move(v int32, coldness float64) {
	costs, from, links := b.costs, int(b.bin[v]), b.net.of(v)
	clear(costs)
	alone := b.net.bias[v]
	for _, l := range links {
		costs[b.bin[l.to]] += float64(2 * l.weight)
		alone += l.weight
	}
	// Each gap that v passes no longer has it before.
	margin, cost, least := float64(alone)+b.stiffness, 0.0, 0.0
	for gap, excess := range b.excess {
		if gap == from {
			margin -= 2 * b.stiffness
		}
		margin -= costs[gap]
		costs[gap] = cost
		cost -= margin + b.price[gap] + float64(2*b.stiffness*excess)
		if cost < least {
			least = cost
		}
	}
	costs[len(costs)-1] = cost
	to := b.draw(costs, least, coldness)
	for gap := from; gap < to; gap++ {
		b.excess[gap]--
	}
	for gap := to; gap < from; gap++ {
		b.excess[gap]++
	}
	b.bin[v] = int32(to)
	b.Spend(16 + 2*len(links) + 3*len(costs))
}

// sorted orders each bin by what its vertices gain from standing early.
func (b *binning) sorted() []int32 {
	order, rises := identity(len(b.bin)), slices.Clone(b.net.bias)
	for v, own := range b.bin {
		for _, l := range b.net.of(int32(v)) {
			rises[v] += l.weight * int64(cmp.Compare(b.bin[l.to], own))
		}
	}
	meter.Sort(b.Meter, order, func(u, v int32) int {
		return cmp.Or(cmp.Compare(b.bin[u], b.bin[v]), cmp.Compare(rises[u], rises[v]), cmp.Compare(u, v))
	})
	return order
}
