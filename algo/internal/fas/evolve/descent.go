package evolve

import (
	"math/bits"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/meter"
)

// matrix is a graph as a table of tolls.
type matrix struct {
	g         *digraph.Graph
	n, stride int
	shift     int     // the low bits that the weights lost
	tolls     []int32 // at u·stride + v, what v pays to pass u from left to right
}

// newMatrix tabulates g. Weights too large
// for 32 bits lose their low bits, which only steers the search a little worse.
func newMatrix(m *meter.Meter, g *digraph.Graph) *matrix {
	x := &matrix{g: g, n: g.N, stride: (g.N + lanes - 1) / lanes * lanes}
	x.tolls = make([]int32, x.n*x.stride)
	degrees, heaviest := make([]int64, g.N), int64(0)
	for _, arc := range g.Arcs {
		degrees[arc.From] += arc.Weight
		degrees[arc.To] += arc.Weight
		heaviest = max(heaviest, degrees[arc.From], degrees[arc.To])
	}
	x.shift = max(0, bits.Len64(uint64(heaviest))-30)
	for _, arc := range g.Arcs {
		if !m.Spend(4) {
			break
		}
		weight := int32(max(1, arc.Weight>>x.shift))
		x.tolls[int(arc.To)*x.stride+int(arc.From)], x.tolls[int(arc.From)*x.stride+int(arc.To)] = weight, -weight
	}
	return x
}

func (x *matrix) row(v uint16) []int32 { return x.tolls[int(v)*x.stride:][:x.stride] }

// descent improves an ordering by insertion moves.
type descent struct {
	*matrix
	meter       *meter.Meter
	order       []uint16
	seats       []seat
	score       int64 // the backward weight less the forward weight
	sums        []int32
	least, gaps [lanes]int32
}

// seat is where a vertex is, and the tolls of all that are before it.
type seat struct{ place, paid int32 }

func newDescent(m *meter.Meter, x *matrix) *descent {
	return &descent{matrix: x, meter: m, order: make([]uint16, x.n), seats: make([]seat, x.n), sums: make([]int32, x.stride)}
}

// load takes up what is in d.order.
func (d *descent) load() {
	clear(d.sums)
	d.score = 0
	for i, v := range d.order {
		d.seats[v] = seat{int32(i), d.sums[v]}
		d.score += int64(d.sums[v])
		addRow(d.sums, d.row(v))
	}
	d.meter.Spend(d.n * (2 + d.stride/16))
}

// descend moves vertices until none can gain. The best gaps of a block of vertices
// are found together, so each is only a hint once the first has moved.
func (d *descent) descend(first int) {
	blocks := d.stride / lanes
	for block, quiet := first, 0; quiet < blocks && d.meter.Err() == nil; block = (block + 1) % blocks {
		cheapestGaps(&d.least, &d.gaps, d.tolls[block*lanes:], d.stride, d.order)
		steps, before := d.n*(2+d.n/512), d.score
		for lane := range min(lanes, d.n-block*lanes) {
			if v := block*lanes + lane; d.least[lane] < d.seats[v].paid {
				steps += d.moveToward(uint16(v), int(d.gaps[lane]))
			}
		}
		d.meter.Spend(steps)
		quiet++
		if d.score < before {
			quiet = 0
		}
	}
}

// moveToward moves v to the cheapest place on the way to a gap, or a little past
// it, and returns the steps that it took.
func (d *descent) moveToward(v uint16, gap int) int {
	const past = 4 // by which the moves of others may have shifted the gap
	row, from := d.row(v), int(d.seats[v].place)
	to, sum, gain := from, int32(0), int32(0)
	if gap > from {
		for i, u := range d.order[from+1 : min(gap+past, d.n)] {
			sum += row[u]
			if sum > gain {
				to, gain = from+1+i, sum
			}
		}
	} else {
		for i := from - 1; i >= max(gap-past, 0); i-- {
			sum -= row[d.order[i]]
			if sum > gain {
				to, gain = i, sum
			}
		}
	}
	d.move(v, to)
	return 24 + 3*max(gap-from, from-gap)
}

func (d *descent) move(v uint16, to int) {
	row, order, seats, from := d.row(v), d.order, d.seats, int(d.seats[v].place)
	var gain int32
	for i := from; i < to; i++ {
		u := order[i+1]
		order[i] = u
		seats[u].place--
		seats[u].paid -= row[u]
		gain += row[u]
	}
	for i := from; i > to; i-- {
		u := order[i-1]
		order[i] = u
		seats[u].place++
		seats[u].paid += row[u]
		gain -= row[u]
	}
	order[to], seats[v] = v, seat{int32(to), seats[v].paid - gain}
	d.score -= 2 * int64(gain)
}
