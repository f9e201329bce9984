package layout

import (
	"slices"

	"cutline/model"
)

// separator is a prefix, as a set, under moves that lower its boundary.
// Insertion moves reach only so far, while these bring a vertex from anywhere.
type separator struct {
	g       *model.Graph
	side    []uint8
	outside []int32 // each vertex's in-neighbours on the right
	excess  int     // how much the left side has grown
}

func newSeparator(g *model.Graph, side []uint8) *separator {
	p := &separator{g: g, side: side, outside: make([]int32, g.N())}
	for v := range p.outside {
		for _, tail := range g.In(v) {
			p.outside[v] += int32(side[tail.Vertex])
		}
	}
	return p
}

// rise is what flipping v adds to the boundary.
func (p *separator) rise(v int) int {
	own := int32(p.side[v])
	rise := -int(min(p.outside[v], 1)) // on the way from left to right
	for _, head := range p.g.Out(v) {
		if p.outside[head.Vertex] == own && p.side[head.Vertex] == left {
			rise++
		}
	}
	return rise * int(1-2*own)
}

func (p *separator) flip(v int) {
	change := 1 - 2*int32(p.side[v])
	p.side[v], p.excess = 1-p.side[v], p.excess-int(change)
	for _, head := range p.g.Out(v) {
		p.outside[head.Vertex] += change
	}
}

// reseparate anneals the widest gap of the best ordering for about effort
// steps, and grows a new ordering through it.
func (s *search) reseparate(effort int64) {
	order, n := s.incumbent(), s.g.N()
	loads := s.loads(order, positions(order))
	p := newSeparator(s.g, prefixSides(order, slices.Index(loads, slices.Max(loads))))
	const stiffness = 0.02 // the price of the square of the excess
	hot, turns := s.heat(0.5), convert[int](interleaved(p.side))
	for began := s.Spent(); s.Spent()-began < effort && s.Err() == nil; {
		temperature := hot * (1 - 0.8*float64(s.Spent()-began)/float64(effort))
		for _, v := range turns {
			if !s.Spend(6 + len(s.g.Out(v))) {
				return
			}
			drift := 1 + 2*p.excess*(2*int(p.side[v])-1)
			if s.accepts((float64(p.rise(v)) + float64(stiffness*float64(drift))) / temperature) {
				p.flip(v)
			}
		}
		s.Tried(n)
	}
	set := boundaryGrowth(s.g)
	for v, side := range p.side {
		if side == left { // wait for the whole of the right side
			set.rise[v] += int64(n)
		}
	}
	s.consider(s.tightened(reversed(s.grow(set, cheapestLeft, reversed(order)))), "annealing the widest gap")
}
