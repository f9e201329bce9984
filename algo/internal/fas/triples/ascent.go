// Package triples bounds the feedback arc set of a dense graph from below, by
// the linear program on its 3-cycles.
//
// For a < b let x(a,b) be 1 if b comes first. An ordering costs
// base + Σ slope(a,b)·x(a,b), and for a < b < c it has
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
// kink, so x is tied to a centre, x = clamp(centre − residue/unit), and the
// centre follows x: the proximal point method. Of the n³/6 triples, fewer than
// n² ever need a multiplier at once, and only those are listed.
package triples

import (
	"math/rand/v2"

	"cutline/algo/internal/meter"
)

const (
	// overshoot is how far a multiplier moves, in 64ths of its triple's violation.
	// A third would just repair it; a little more converges faster.
	overshoot = 28
	// Recentres is the number of them in a round, which also scans once: the two
	// then take about as long.
	Recentres = 3
)

// Triple is a multiplier, and the pairs that it acts on as indices a·Size + b.
type Triple struct {
	ab, bc, ac uint32
	a, b       uint16
	Y          int64
}

// Corners gives the three vertices, ascending.
func (t Triple) Corners() (a, b, c int) { return int(t.a), int(t.b), int(t.ac-t.ab) + int(t.b) }

// Ascent raises the bound on one set of vertices after another, each numbered from 0.
type Ascent struct {
	Size int
	// Unit is the pull that moves x from 0 to 1. A large one moves the multipliers
	// fast, and a small one leaves less noise in the bound.
	Unit   int64
	Centre []int64 // by pair, from 0 to Unit
	Pull   []int64 // centre − residue
	Listed []Triple

	meter       *meter.Meter
	random      rand.PCG
	base        int64
	keys, known []int32 // by pair, for a scan
}

// Bytes is about the most memory that an ascent on n vertices takes.
func Bytes(n int) int64 { return int64(n) * int64(n) * (24 + 48) }

// NewAscent prepares for sets of up to n vertices.
func NewAscent(m *meter.Meter, n int) *Ascent {
	return &Ascent{meter: m, Centre: make([]int64, n*n), Pull: make([]int64, n*n), keys: make([]int32, n*n), known: make([]int32, n*n)}
}

// Reset turns to a new set. SetPair must follow for each of its pairs.
func (s *Ascent) Reset(size int, unit int64, seed uint64) {
	s.Size, s.Unit, s.base, s.Listed = size, unit, 0, s.Listed[:0]
	s.random.Seed(seed, 0)
}

// SetPair gives a pair a·Size + b the weight from a to b less that from b to a, and a centre.
func (s *Ascent) SetPair(pair int, slope, centre int64) {
	s.base -= min(slope, 0)
	s.Centre[pair], s.Pull[pair] = centre, centre-slope
}

// List gives a multiplier to a triple a < b < c that has none.
func (s *Ascent) List(a, b, c int, y int64) {
	t := Triple{uint32(a*s.Size + b), uint32(b*s.Size + c), uint32(a*s.Size + c), uint16(a), uint16(b), y}
	s.Listed = append(s.Listed, t)
	s.Pull[t.ab] += y
	s.Pull[t.bc] += y
	s.Pull[t.ac] -= y
}

// Row is the pairs of a with each higher vertex.
func (s *Ascent) Row(pairs []int64, a int) []int64 { return pairs[a*s.Size+a+1 : (a+1)*s.Size] }

// Round sweeps a few times, looking for new triples once, and returns the highest
// bound met and the last. It stops early at goal.
func (s *Ascent) Round(goal int64) (highest, last int64) {
	for i := 0; i < Recentres && highest < goal; i++ {
		if i == 1 {
			s.scan()
		}
		s.sweep()
		s.sweep()
		last = s.recentre()
		highest = max(highest, last)
		if s.meter.Err() != nil {
			break
		}
	}
	return highest, last
}

// sweep adjusts each listed multiplier once.
func (s *Ascent) sweep() {
	const batch = 1 << 14 // triples between looks at the meter
	pull, unit := s.Pull, s.Unit
	span := unit * overshoot >> 6
	for from := 0; from < len(s.Listed); from += batch {
		listed := s.Listed[from:min(from+batch, len(s.Listed))]
		for i := range listed {
			t := &listed[i]
			ab, bc, ac := pull[t.ab], pull[t.bc], pull[t.ac]
			sum := min(max(ab, 0), unit) + min(max(bc, 0), unit) - min(max(ac, 0), unit)
			y := t.Y - sum*overshoot>>6
			y = max(y, 0) + min(y+span, 0)
			change := y - t.Y
			t.Y, pull[t.ab], pull[t.bc], pull[t.ac] = y, ab+change, bc+change, ac-change
		}
		if !s.meter.Spend(s.tripleSteps() * len(listed)) {
			return
		}
	}
}

// tripleSteps is the cost of a visit to a triple, which rises as the pairs leave the cache.
func (s *Ascent) tripleSteps() int { return min(2+s.Size/256, 8) }

// recentre moves the centre to x, and returns the bound.
func (s *Ascent) recentre() int64 {
	bound, unit := s.base, s.Unit
	for i := range s.Listed {
		bound += min(s.Listed[i].Y, 0)
	}
	for a := range s.Size {
		centres := s.Row(s.Centre, a)
		pulls := s.Row(s.Pull, a)[:len(centres)]
		for i, centre := range centres {
			residue, x := centre-pulls[i], min(max(pulls[i], 0), unit)
			bound += min(residue, 0)
			centres[i], pulls[i] = x, x-residue
		}
	}
	s.meter.Spend(s.Size * s.Size / 2)
	return bound
}

// Rescale changes the unit, and keeps x where it is.
func (s *Ascent) Rescale(unit int64) {
	factor := float64(unit) / float64(s.Unit)
	s.Unit = unit
	for a := range s.Size {
		centres, pulls := s.Row(s.Centre, a), s.Row(s.Pull, a)
		for i, centre := range centres {
			centres[i] = int64(float64(centre) * factor)
			pulls[i] += centres[i] - centre
		}
	}
}
