package layout

import (
	"math"
	"slices"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
)

const left, right = 0, 1

// split divides a level into two sides, and moves vertices between them.
type split struct {
	level
	*meter.Meter
	side   []uint8
	rise   []int64 // what moving each vertex would add to cost
	cost   int64   // the doubled cut of the left side
	excess int32   // how much too large the left side is

	movable [2]*queue.Queue
	moved   []int32
	clock   int32
}

func (s *search) newSplit(l level, k int, side []uint8) *split {
	p := &split{level: l, Meter: s.Meter, side: side, rise: make([]int64, l.n()), excess: int32(-k)}
	for v := range int32(l.n()) {
		var across, within int64
		for _, link := range l.of(v) {
			if side[link.to] == side[v] {
				within += link.weight
			} else {
				across += link.weight
			}
		}
		if p.rise[v] = within - across + l.bias[v]; side[v] == left {
			p.rise[v] -= 2 * l.bias[v]
			p.cost += across + l.bias[v]
			p.excess += l.sizes[v]
		}
	}
	s.Spend(2 * l.bulk())
	return p
}

// flip moves v to the other side.
func (p *split) flip(v int32) {
	p.cost += p.rise[v]
	p.excess += p.shift(v)
	p.side[v], p.rise[v] = 1-p.side[v], -p.rise[v]
	for _, l := range p.of(v) {
		p.rise[l.to] += l.weight * (2 - 4*int64(p.side[l.to]^p.side[v]))
	}
}

// shift is what flipping v adds to the left side's size.
func (p *split) shift(v int32) int32 { return p.sizes[v] * (2*int32(p.side[v]) - 1) }

// flipQueued is flip for a vertex that is in no queue while its neighbours may be.
func (p *split) flipQueued(v int32) {
	p.flip(v)
	for _, l := range p.of(v) {
		if p.movable[p.side[l.to]].Has(l.to) {
			p.enqueue(l.to)
		}
	}
	p.Tried(1)
	p.Spend(queue.Steps * (2 + len(p.of(v))))
}

// enqueue lets the latest vertex win ties, so that a run of moves stays in one place.
func (p *split) enqueue(v int32) {
	p.clock--
	p.movable[p.side[v]].Set(v, p.rise[v], p.clock)
}

// refine brings the excess within slack and lowers the cost, by the passes of
// Fiduccia and Mattheyses. Each vertex of excess counts for price. Only a stop can leave the excess too large.
func (p *split) refine(slack int32, price float64) *split {
	const mostPasses = 8 // later ones gain next to nothing
	rights := 0
	for _, side := range p.side {
		rights += int(side)
	}
	spare := p.n() / 16 // for the moves
	p.movable = [2]*queue.Queue{queue.NewFilling(p.n(), p.n()-rights+spare), queue.NewFilling(p.n(), rights+spare)}
	for v := int32(0); int(v) < p.n() && p.Spend(queue.Steps); v++ {
		p.movable[p.side[v]].Set(v, p.rise[v], v)
	}
	for pass := 0; pass < mostPasses && p.pass(slack, price); pass++ {
	}
	p.movable, p.moved = [2]*queue.Queue{}, nil
	return p
}

// pass moves each vertex at most once, the cheapest first and even uphill, and
// then goes back to the best state that it met. It reports whether that is new.
func (p *split) pass(slack int32, price float64) bool {
	patience := 4 + 2*int(math.Sqrt(float64(p.n()))) // moves without a gain: enough to shift a mesh's cut by a row
	best, keep := int64(math.MaxInt64), 0
	for p.moved = p.moved[:0]; p.Err() == nil; {
		if off := max(p.excess, -p.excess); off <= slack && p.cost+int64(price*float64(off)) < best {
			best, keep = p.cost+int64(price*float64(off)), len(p.moved)
		}
		from := p.movable[p.giver(slack)]
		if from.Len() == 0 || best < math.MaxInt64 && len(p.moved) >= keep+patience {
			break
		}
		v := from.Pop().Vertex
		p.moved = append(p.moved, v)
		p.flipQueued(v)
	}
	if p.Err() != nil {
		return false
	}
	for _, v := range slices.Backward(p.moved[keep:]) {
		p.flipQueued(v)
	}
	for _, v := range p.moved {
		p.enqueue(v)
	}
	return keep > 0
}

// giver is the side that the next move takes from.
func (p *split) giver(slack int32) int {
	switch {
	case p.excess > slack:
		return left
	case p.excess < -slack || p.movable[left].Len() == 0:
		return right
	case p.movable[right].Len() == 0 || before(p.movable[left].Top(), p.movable[right].Top()):
		return left
	}
	return right
}

func before(a, b queue.Item) bool { return a.Key < b.Key || a.Key == b.Key && a.Tie < b.Tie }

// cheaper is the better of two balanced splits, or p on a tie.
func cheaper(p, q *split) *split {
	if p == nil || q.cost < p.cost {
		return q
	}
	return p
}

// prefixSides puts the first k of order on the left.
func prefixSides(order []int32, k int) []uint8 {
	side := make([]uint8, len(order))
	for _, v := range order[k:] {
		side[v] = right
	}
	return side
}

// members lists the vertices of each side, ascending.
func members(side []uint8) (sides [2][]int32) {
	all, count := make([]int32, len(side)), 0
	for _, own := range side {
		count += int(1 - own)
	}
	sides = [2][]int32{all[:0:count], all[count:count]}
	for v, own := range side {
		sides[own] = append(sides[own], int32(v))
	}
	return sides
}

// interleaved spreads each side evenly over a sweep. Flips must keep the sizes
// in balance, so a long run of one side would be unable to move.
func interleaved(side []uint8) []int32 {
	sides, turns := members(side), make([]int32, 0, len(side))
	lefts, rights := int64(len(sides[left])), int64(len(sides[right]))
	for range side {
		from := right
		if int64(len(sides[left]))*rights > int64(len(sides[right]))*lefts || len(sides[right]) == 0 {
			from = left
		}
		turns, sides[from] = append(turns, sides[from][0]), sides[from][1:]
	}
	return turns
}
