package peel

import (
	"math/rand/v2"

	"cutline/algo/internal/meter"
)

// The bound on a set of vertices. For a < b let x(a,b) be 1 if b comes first.
// An ordering costs base + Σ slope(a,b)·x(a,b), and for a < b < c it has
//
//	0 ≤ x(a,b) + x(b,c) − x(a,c) ≤ 1.
//
// Give each triple a multiplier y of either sign, and move y times its sum out
// of the slopes, leaving residues. Every ordering then costs at least
//
//	base + Σ min(0, y) + Σ min(0, residue).
//
// That holds for any multipliers, and they are integers, so it is exact. Good
// ones come from coordinate ascent. On the bound itself that would stall at a
// kink, so x is tied to a centre by a spring, x = clamp(centre − residue/unit),
// and the centre follows x: the proximal point method.

// triple is a multiplier, and the pairs that it acts on as indices a·size + b.
type triple struct {
	ab, bc, ac uint16
	a, b       uint8
	y          int64
}

const (
	// overshoot is how far a multiplier moves, in 64ths of its triple's violation.
	// A third would just repair it.
	overshoot   = 28
	margins     = 20  // a scan ignores violations this many times smaller than 1
	recentres   = 3   // in a round
	centreSteps = 240 // in a saved centre
)

// ascent raises the bound on one set after another. It numbers a set's vertices from 0.
type ascent struct {
	*problem
	meter  *meter.Meter
	random rand.PCG

	vertices []uint8
	size     int
	base     int64
	unit     int64   // the stiffness of the spring
	centre   []int64 // from 0 to unit
	pull     []int64 // centre − residue
	triples  []triple
	listed   []uint64 // a bit for each triple in triples
}

func newAscent(m *meter.Meter, p *problem) *ascent {
	n := p.n
	return &ascent{
		problem: p, meter: m, listed: make([]uint64, n*n*n/64+1),
		centre: make([]int64, n*n), pull: make([]int64, n*n),
	}
}

// row is the pairs of a with each higher vertex.
func (s *ascent) row(pairs []int64, a int) []int64 { return pairs[a*s.size+a+1 : (a+1)*s.size] }

func (s *ascent) bit(t triple) int { return int(t.a)*s.size*s.size + int(t.bc) }

func (s *ascent) list(a, b, c int, y int64) {
	t := triple{uint16(a*s.size + b), uint16(b*s.size + c), uint16(a*s.size + c), uint8(a), uint8(b), y}
	s.listed[s.bit(t)/64] |= 1 << (s.bit(t) % 64)
	s.triples = append(s.triples, t)
	s.pull[t.ab] += y
	s.pull[t.bc] += y
	s.pull[t.ac] -= y
}

func (s *ascent) unlistIdle() {
	kept := s.triples[:0]
	for _, t := range s.triples {
		if t.y != 0 {
			kept = append(kept, t)
		} else {
			s.listed[s.bit(t)/64] &^= 1 << (s.bit(t) % 64)
		}
	}
	s.triples = kept
}

// scan lists the triples that the centre violates, each at a random place:
// ascent in a regular order converges far more slowly.
func (s *ascent) scan() {
	s.unlistIdle()
	margin := s.unit / margins
	width := uint64(s.unit + 2*margin)
	for a := range s.size {
		fromA := s.row(s.centre, a)
		for i, ab := range fromA {
			b := a + 1 + i
			ac := fromA[i+1:]
			for j, bc := range s.row(s.centre, b)[:len(ac)] {
				if uint64(ab+margin+bc-ac[j]) > width {
					s.enlist(a, b, b+1+j)
				}
			}
		}
		if !s.meter.Spend(len(fromA) * len(fromA) / 4) {
			return
		}
	}
}

func (s *ascent) enlist(a, b, c int) {
	if bit := (a*s.size+b)*s.size + c; s.listed[bit/64]>>(bit%64)&1 == 0 {
		s.list(a, b, c, 0)
		last := len(s.triples) - 1
		other := below(&s.random, last+1)
		s.triples[last], s.triples[other] = s.triples[other], s.triples[last]
	}
}

// below draws a number from 0 to n−1.
func below(random *rand.PCG, n int) uint64 { return random.Uint64() >> 32 * uint64(n) >> 32 }

// sweep adjusts each listed multiplier once, a little further than its own triple asks.
func (s *ascent) sweep() {
	pull, unit := s.pull, s.unit
	span := unit * overshoot >> 6
	for i := range s.triples {
		t := &s.triples[i]
		ab, bc, ac := pull[t.ab], pull[t.bc], pull[t.ac]
		sum := min(max(ab, 0), unit) + min(max(bc, 0), unit) - min(max(ac, 0), unit)
		y := t.y - sum*overshoot>>6
		y = max(y, 0) + min(y+span, 0)
		change := y - t.y
		t.y, pull[t.ab], pull[t.bc], pull[t.ac] = y, ab+change, bc+change, ac-change
	}
	s.meter.Spend(2 * len(s.triples))
}

// recentre moves the centre to x, and returns the bound.
func (s *ascent) recentre() int64 {
	bound, unit := s.base, s.unit
	for _, t := range s.triples {
		bound += min(t.y, 0)
	}
	for a := range s.size {
		centres := s.row(s.centre, a)
		pulls := s.row(s.pull, a)[:len(centres)]
		for i, centre := range centres {
			residue, x := centre-pulls[i], min(max(pulls[i], 0), unit)
			bound += min(residue, 0)
			centres[i], pulls[i] = x, x-residue
		}
	}
	s.meter.Spend(s.size * s.size / 2)
	return bound
}

// surcharges gives how much the bound rises if a vertex must be first or last.
func (s *ascent) surcharges() (extra [2][MaxVertices]int64) {
	for a := range s.size {
		pulls := s.row(s.pull, a)
		for i, centre := range s.row(s.centre, a) {
			b, residue := a+1+i, centre-pulls[i]
			extra[front][a] -= min(residue, 0)
			extra[back][b] -= min(residue, 0)
			extra[front][b] += max(residue, 0)
			extra[back][a] += max(residue, 0)
		}
	}
	return extra
}

// loosen changes the unit, and keeps x where it is.
func (s *ascent) loosen(unit int64) {
	factor := float64(unit) / float64(s.unit)
	s.unit = unit
	for a := range s.size {
		centres, pulls := s.row(s.centre, a), s.row(s.pull, a)
		for i, centre := range centres {
			centres[i] = int64(float64(centre) * factor)
			pulls[i] += centres[i] - centre
		}
	}
}

// round sweeps a few times, looking for new triples once, and returns the highest
// bound met and the last. It stops early at goal.
func (s *ascent) round(goal int64) (highest, last int64) {
	for i := 0; i < recentres && highest < goal; i++ {
		if i == 1 {
			s.scan()
		}
		s.sweep()
		s.sweep()
		last = s.recentre()
		highest = max(highest, last)
	}
	return highest, last
}
