package order

import (
	"cmp"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/meter"
)

// Mover improves an ordering by insertion moves.
//
// Each vertex has a place on a long line of integers. What a vertex costs
// depends only on which of the gaps between its neighbours it lies in, so a move
// takes time by its degree and not by its distance. A vertex lands at a random
// point of its gap even when it gains nothing: that drift opens moves for others.
type Mover struct {
	g      *digraph.Graph
	meter  *meter.Meter
	random rand.PCG

	place []uint64 // the low bits hold the vertex, so no two are equal
	shift int      // the number of those bits
	cost  int64

	start     []int32
	neighbors []neighbor // each vertex's, sorted as of its last move
	gaps      []int64
	odds      []float64
	sorted    []uint64
	counts    []int32
}

type neighbor struct {
	place uint64
	toll  int64 // what it costs to pass this neighbour from left to right
}

const lineBits = 63

// NewMover prepares moves on g, which has no opposite or parallel arcs.
func NewMover(m *meter.Meter, g *digraph.Graph) *Mover {
	mv := &Mover{
		g: g, meter: m, shift: bits.Len(uint(g.N)),
		place: make([]uint64, g.N), sorted: make([]uint64, g.N), counts: make([]int32, 2*g.N+1),
		start: make([]int32, g.N+1), neighbors: make([]neighbor, 2*len(g.Arcs)),
	}
	degree := 0
	for v := range int32(g.N) {
		count := len(g.Links(digraph.Out, v)) + len(g.Links(digraph.In, v))
		mv.start[v+1] = mv.start[v] + int32(count)
		degree = max(degree, count)
	}
	mv.gaps, mv.odds = make([]int64, degree+1), make([]float64, degree+1)
	return mv
}

// Load starts afresh from order. What follows depends on order and seed alone.
func (mv *Mover) Load(order []int, seed uint64) {
	mv.random.Seed(seed, 0)
	mv.meter.Spend(mv.g.Size())
	mv.arrange(order)
	mv.meter.Spend(mv.g.Size())
	list := mv.neighbors[:0]
	for v := range int32(mv.g.N) {
		if !mv.meter.Spend(2 + int(mv.start[v+1]-mv.start[v])) {
			return // and no sweep will move anything
		}
		for side, sign := range [2]int64{digraph.Out: 1, digraph.In: -1} {
			for _, link := range mv.g.Links(digraph.Side(side), v) {
				list = append(list, neighbor{uint64(link.Vertex), sign * mv.g.Arcs[link.Arc].Weight})
			}
		}
	}
}

func (mv *Mover) arrange(order []int) {
	for i, v := range order {
		mv.place[v] = mv.evenly(i, uint64(v))
	}
	mv.cost = mv.g.Cost(order)
}

// Cost is the weight of the backward arcs now.
func (mv *Mover) Cost() int64 { return mv.cost }

// Order is the ordering now.
func (mv *Mover) Order() []int {
	mv.spread()
	order := make([]int, mv.g.N)
	for i, place := range mv.sorted {
		order[i] = int(mv.vertex(place))
	}
	return order
}

// Descend sweeps without ever raising the cost, until patience sweeps in a row
// gain nothing or most are done.
func (mv *Mover) Descend(patience, most int) {
	for idle, sweeps := 0, 0; idle < patience && sweeps < most && mv.cost > 0 && mv.meter.Err() == nil; sweeps++ {
		before := mv.cost
		if sweeps%2 == 1 {
			mv.Shake()
		}
		mv.Sweep(0)
		if idle++; mv.cost < before {
			idle = 0
		}
	}
}

// Polish is a short descent, for an ordering that is nearly as good as moves can make it.
func (mv *Mover) Polish() {
	const patience, most = 3, 30 // by the third idle sweep, a shake has had its chance
	mv.Descend(patience, most)
}

// Sweep moves every vertex once. At temperature 0 it takes a cheapest gap; above
// that, a gap that costs one temperature more is e times less likely.
func (mv *Mover) Sweep(temperature float64) {
	for v := range mv.place {
		list := mv.neighbors[mv.start[v]:mv.start[v+1]]
		if !mv.meter.Spend(16 + 3*len(list)) {
			return
		}
		if len(list) > 0 {
			mv.move(v, list, temperature)
		}
	}
	mv.spread()
	mv.meter.Tried(mv.g.N)
}

func (mv *Mover) move(v int, list []neighbor, temperature float64) {
	mv.refresh(list)
	gaps := mv.gaps[:len(list)+1]
	var toll, now, least int64
	here := mv.place[v]
	gaps[0] = 0
	for i, other := range list {
		toll += other.toll
		gaps[i+1] = toll
		least = min(least, toll)
		if other.place < here {
			now = toll
		}
	}
	gap := mv.choose(gaps, least, temperature)
	low, high := uint64(0), uint64(1)<<(lineBits-mv.shift)
	if gap > 0 {
		low = list[gap-1].place>>mv.shift + 1
	}
	if gap < len(list) {
		high = list[gap].place >> mv.shift
	}
	if low < high {
		offset, _ := bits.Mul64(mv.random.Uint64(), high-low)
		mv.place[v] = (low+offset)<<mv.shift | uint64(v)
		mv.cost += gaps[gap] - now
	}
}

// choose draws a gap, by the odds that the temperature gives to its cost.
func (mv *Mover) choose(gaps []int64, least int64, temperature float64) int {
	const reach = 8 // in temperatures; dearer gaps are too unlikely to matter
	limit := least + int64(min(reach*temperature, math.MaxInt64/4))
	cooling := 1 / (reach*temperature + math.SmallestNonzeroFloat32)
	odds, sum := mv.odds[:len(gaps)], 0.0
	for i, cost := range gaps {
		if cost <= limit {
			// (1 − x/8)⁸ is near enough to exp(−x), and far cheaper.
			p := 1 - float64(cost-least)*cooling
			p *= p
			p *= p
			sum += p * p
		}
		odds[i] = sum
	}
	draw := float64(mv.random.Uint64()>>12) / (1 << 52) * sum
	gap := 0
	for odds[gap] <= draw {
		gap++
	}
	return gap
}

// refresh sorts list by where the neighbours are now. It is mostly sorted already.
func (mv *Mover) refresh(list []neighbor) {
	for i := range list {
		list[i].place = mv.place[mv.vertex(list[i].place)]
	}
	shifts := 24 * len(list)
	for i := 1; i < len(list); i++ {
		moved, at := list[i], i
		for ; at > 0 && list[at-1].place > moved.place; at-- {
			list[at] = list[at-1]
		}
		list[at] = moved
		if shifts -= i - at; shifts < 0 {
			slices.SortFunc(list, func(a, b neighbor) int { return cmp.Compare(a.place, b.place) })
			return
		}
	}
}

// spread spaces the vertices evenly again, by a bucket sort into mv.sorted.
func (mv *Mover) spread() {
	drop := lineBits - mv.shift
	counts := mv.counts[:1<<mv.shift+1]
	clear(counts)
	for _, place := range mv.place {
		counts[place>>drop+1]++
	}
	for i := 1; i < len(counts); i++ {
		counts[i] += counts[i-1]
	}
	for _, place := range mv.place {
		mv.sorted[counts[place>>drop]] = place
		counts[place>>drop]++
	}
	from := int32(0)
	for _, to := range counts {
		if to-from > 1 {
			slices.Sort(mv.sorted[from:to])
		}
		from = to
	}
	for i, place := range mv.sorted {
		mv.place[mv.vertex(place)] = mv.evenly(i, mv.vertex(place))
	}
}

func (mv *Mover) evenly(rank int, vertex uint64) uint64 {
	step := uint64(1) << (lineBits - mv.shift) / uint64(mv.g.N+1)
	return uint64(rank+1)*step<<mv.shift | vertex
}

func (mv *Mover) vertex(place uint64) uint64 { return place & (1<<mv.shift - 1) }
