package peel

import (
	"math"
	"slices"

	"cutline/algo/internal/bitset"
)

// MaxVertices is the size of the largest graph that can be searched.
const MaxVertices = 256

type set = [MaxVertices / 64]uint64

// end is one end of the ordering.
type end uint8

const (
	front end = iota
	back
)

// placed is the vertices peeled off one end, the innermost first.
type placed struct {
	vertex uint8
	outer  *placed
}

// state is a set still to be ordered, and the cheapest known way to peel down to it.
type state struct {
	rest  set
	cost  int64 // of the arcs that are not within rest
	bound int64 // on cost plus the optimum of rest
	ends  [2]*placed
	from  *start

	// Once expanded: the children at both ends. Those at one end are searched,
	// and the others only dominate dearer ways to their sets.
	children []child
	end      end
}

func (at *state) without(v uint8) set {
	rest := at.rest
	bitset.Remove(&rest, int(v))
	return rest
}

// child is a state less one vertex.
type child struct {
	cost, bound int64
	vertex      uint8
	end         end
}

// dead is the bound of a state that is on the way to no optimal ordering.
const dead = math.MaxInt64

// An ascent gives up if, at its last pace, it would need more rounds than its patience.
const (
	mostRounds     = 20 // by then the unit has shrunk a thousandfold
	firstPatience  = 15 // about what the children of a surviving state would cost
	screenPatience = 3  // in a screen, and after one
)

// unitFor is the unit to start a state's ascent with: small beside the gap to close.
func (p *problem) unitFor(at *state, value int64) int64 {
	return min(p.mostUnit, p.scale.Weight(value-at.bound)/3)
}

// climb raises the loaded set's bound until it reaches goal or is unlikely to.
// It returns the highest bound met and the last, both scaled.
func (s *ascent) climb(goal, patience int64) (highest, last int64) {
	for range mostRounds {
		var peak int64
		peak, last = s.Round(goal)
		gain := peak - highest
		if highest = max(highest, peak); highest >= goal || gain*patience < goal-highest || s.meter.Err() != nil {
			break
		}
		s.Rescale(s.Unit*7/10 + 1)
	}
	return highest, last
}

// expand bounds a state and, unless it cannot beat value, lists its children.
func (s *ascent) expand(at *state, value, patience int64) {
	s.load(at.rest, at.from, s.unitFor(at, value))
	highest, last := s.climb(s.scale.Needs(max(value-at.cost, 1)), patience)
	at.from = nil
	if at.bound = max(at.bound, at.cost+s.scale.Proves(highest)); at.bound >= value {
		return
	}
	at.from = save(s.Ascent, at.rest)
	at.children = make([]child, 0, 2*s.Size)
	extra := s.surcharges()
	var burden [2]float64 // a guess at the work below each end's children
	for e := range end(2) {
		gains := s.gains(at.ends[e], e)
		for i, v := range s.vertices {
			against, along := s.arcs(v, e)
			c := child{cost: at.cost + against, vertex: v, end: e}
			c.bound = max(at.bound, c.cost, at.cost+s.scale.Proves(last+extra[e][i]))
			if against > along || s.improvable(at.ends[e], gains, v, e) {
				c.bound = dead
			}
			burden[e] += float64(max(value-c.bound, 0))
			at.children = append(at.children, c)
		}
	}
	if at.end = front; burden[back] < burden[front] {
		at.end = back
	}
	s.meter.Spend(8 * s.Size * s.n)
}

// lead is how much cheaper it is to have u nearer to the end than v.
func (p *problem) lead(u, v uint8, e end) int64 {
	if e == back {
		u, v = v, u
	}
	return p.net[int(u)*p.n+int(v)]
}

// arcs weighs the arcs between v and the loaded set that point backward and
// forward if v goes to one end of it.
func (s *ascent) arcs(v uint8, e end) (against, along int64) {
	for _, u := range s.vertices {
		lead := s.lead(v, u, e)
		against -= min(lead, 0)
		along += max(lead, 0)
	}
	return against, along
}

// gains lists, for each vertex peeled off an end, what it saves by being outside
// those peeled after it.
func (p *problem) gains(inner *placed, e end) (gains []int64) {
	for u := inner; u != nil; u = u.outer {
		var gain int64
		for v := inner; v != u; v = v.outer {
			gain += p.lead(u.vertex, v.vertex, e)
		}
		gains = append(gains, gain)
	}
	return gains
}

// improvable reports whether, with v peeled next, it would be strictly cheaper to
// move v further out, or to move another vertex in past v.
func (p *problem) improvable(inner *placed, gains []int64, v uint8, e end) bool {
	var passed int64
	for _, gain := range gains {
		lead := p.lead(inner.vertex, v, e)
		if passed += lead; passed < 0 || gain+lead < 0 {
			return true
		}
		inner = inner.outer
	}
	return false
}

// order is the ordering of a state with no rest.
func (at *state) order() (order []int) {
	for p := at.ends[front]; p != nil; p = p.outer {
		order = append(order, int(p.vertex))
	}
	slices.Reverse(order)
	for p := at.ends[back]; p != nil; p = p.outer {
		order = append(order, int(p.vertex))
	}
	return order
}
