package peel

import (
	"math/bits"
	"math/rand/v2"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/fas/triples"
	"cutline/algo/internal/meter"
)

// Most states fall to their bound, and siblings differ by one vertex. So a screen
// runs the ascent for up to eight siblings at once, one in each lane of a vector,
// on their parent's set. In each lane the missing vertex has no arcs and is first.
// The survivors go on from where the screen left off.
//
// Lanes have 32 bits, so weights lose their low bits, which keeps bounds true.
// They then add up to 2^26 at most, and each pair has under 64 multipliers of at
// most 2^24, so nothing overflows.
const (
	coarser          = 24 // bits
	mostMultiplier   = 1 << 24
	finestUnit       = 1 << 10 // below which rounding would spoil the ascent
	largestScreened  = 64      // a word has a bit for each third vertex
	smallestScreened = 8       // with fewer, loading the lanes costs more than the ascents
)

type screen struct {
	*problem
	*kernels
	meter  *meter.Meter
	random rand.PCG

	size         int
	rows         [largestScreened]int // the pair a < b is at rows[a] + b
	unit         int32
	base, bounds [laneCount]int64
	centre, pull []lanes
	listed       []uint64    // by pair a, b: a bit for each c
	pairs        [][4]uint16 // of each listed triple: ab, bc, ac, and then a and b as two bytes
	ys           []lanes
}

// run raises the bounds of siblings and gives the survivors better starts. It
// reports whether they suited a screen.
func (s *screen) run(siblings []state, value int64) bool {
	unit := s.unitFor(&siblings[0], value) >> coarser
	size := bitset.Count(&siblings[0].from.set)
	if s.kernels == nil || len(siblings) < 2 || size < smallestScreened || size > largestScreened || unit < finestUnit {
		return false
	}
	s.load(siblings, int32(unit))
	var highest [laneCount]int64
	live := uint32(1)<<len(siblings) - 1
	for round, hopeful := 0, true; round < mostRounds && hopeful && s.meter.Err() == nil; round++ {
		before := highest
		for i := 0; i < triples.Recentres && live != 0; i++ {
			if i == 1 {
				s.scan(live)
			}
			for lane, bound := range s.step(i == triples.Recentres-1)[:len(siblings)] {
				at := &siblings[lane]
				highest[lane] = max(highest[lane], max(bound, 0)<<coarser)
				if at.bound = max(at.bound, at.cost+s.scale.Proves(highest[lane])); at.bound >= value {
					live &^= 1 << lane
				}
			}
		}
		hopeful = false
		for lane, at := range siblings {
			hopeful = hopeful || at.bound < value && (highest[lane]-before[lane])*screenPatience >= s.scale.Needs(value-at.cost)-highest[lane]
		}
	}
	for lane := range siblings {
		if siblings[lane].bound < value {
			siblings[lane].from = s.save(siblings[lane].from.set, lane)
		}
	}
	return true
}

// step sweeps twice and triples.Recentres, and returns the bounds. On request it then shrinks the unit.
func (s *screen) step(shrink bool) *[laneCount]int64 {
	for range 2 {
		s.sweep(s.pull, s.ys, s.pairs, s.unit, s.unit>>1-s.unit>>4, -mostMultiplier, mostMultiplier)
	}
	shift := int32(31)
	if shrink {
		shift = 2
	}
	s.bounds = s.base
	s.debts(&s.bounds, s.ys)
	s.recentre(&s.bounds, s.pull, s.centre, s.unit, shift)
	s.unit -= s.unit >> shift
	s.meter.Spend(3*len(s.ys) + len(s.pull))
	return &s.bounds
}

func everyLane(x int32) lanes { return lanes{x, x, x, x, x, x, x, x} }

func (s *screen) load(siblings []state, unit int32) {
	from := siblings[0].from
	var buffer [largestScreened]uint8
	vertices := bitset.Append(buffer[:0], &from.set)
	s.random.Seed(siblings[0].rest[0], siblings[0].rest[1])
	s.size, s.unit, s.base = len(vertices), unit, [laneCount]int64{}
	s.centre, s.pull, s.listed, s.pairs, s.ys = s.centre[:0], s.pull[:0], s.listed[:0], s.pairs[:0], s.ys[:0]

	var missing [largestScreened]int // the lane without each vertex, or a spare one
	for a, v := range vertices {
		missing[a] = laneCount
		for lane := range siblings {
			if !bitset.Has(&siblings[lane].rest, int(v)) {
				missing[a] = lane
			}
		}
	}
	s.loadPairs(from, vertices, &missing)
	s.loadTriples(from, &missing)
	s.meter.Spend(4*len(s.pull) + 10*len(s.ys))
}

func (s *screen) loadPairs(from *start, vertices []uint8, missing *[largestScreened]int) {
	base, unit := int64(0), s.unit
	for a, u := range vertices {
		s.rows[a] = len(s.pull) - a - 1
		for b := a + 1; b < s.size; b++ {
			pair, slope := len(s.pull), s.scaled[int(u)*s.n+int(vertices[b])]/(1<<coarser)
			centre := int32(int64(from.centre[pair]) * int64(unit) / centreSteps)
			s.centre, s.pull, s.listed = append(s.centre, everyLane(centre)), append(s.pull, everyLane(centre-int32(slope))), append(s.listed, 0)
			base -= min(slope, 0)
			for side, lane := range [2]int{missing[a], missing[b]} {
				if lane < laneCount {
					s.centre[pair][lane], s.pull[pair][lane] = int32(side)*unit, int32(side)*unit
					s.base[lane] += min(slope, 0)
				}
			}
		}
	}
	for lane := range s.base {
		s.base[lane] += base
	}
}

func (s *screen) loadTriples(from *start, missing *[largestScreened]int) {
	for _, t := range from.triples {
		y := everyLane(int32(max(-mostMultiplier, min(t.y/(1<<coarser), mostMultiplier))))
		for _, lane := range [3]int{missing[t.a], missing[t.b], missing[t.c]} {
			if lane < laneCount {
				y[lane] = 0
			}
		}
		pairs := s.list(int(t.a), int(t.b), int(t.c), y)
		ab, bc, ac := &s.pull[pairs[0]], &s.pull[pairs[1]], &s.pull[pairs[2]]
		for lane, y := range &y {
			ab[lane] += y
			bc[lane] += y
			ac[lane] -= y
		}
	}
}

func (s *screen) list(a, b, c int, y lanes) [4]uint16 {
	pairs := [4]uint16{uint16(s.rows[a] + b), uint16(s.rows[b] + c), uint16(s.rows[a] + c), uint16(a<<8 | b)}
	s.listed[pairs[0]] |= 1 << c
	s.pairs, s.ys = append(s.pairs, pairs), append(s.ys, y)
	return pairs
}

func corners(pairs [4]uint16) (a, b, c uint8) {
	return uint8(pairs[3] >> 8), uint8(pairs[3]), uint8(pairs[3] + pairs[2] - pairs[0])
}

// scan lists the triples that the centre of a live lane violates, each at a random place.
func (s *screen) scan(live uint32) {
	kept := 0
	for i := range s.ys {
		if y := &s.ys[i]; y[0]|y[1]|y[2]|y[3]|y[4]|y[5]|y[6]|y[7] != 0 {
			s.pairs[kept], s.ys[kept] = s.pairs[i], *y
			kept++
		} else {
			_, _, c := corners(s.pairs[i])
			s.listed[s.pairs[i][0]] &^= 1 << c
		}
	}
	s.pairs, s.ys = s.pairs[:kept], s.ys[:kept]
	margin := s.unit / triples.Margins
	for a := range s.size {
		for b := a + 1; b < s.size-1; b++ {
			ab, beyond := s.rows[a]+b, s.size-1-b
			found := s.violated(&s.centre[ab], s.centre[s.rows[b]+b+1:][:beyond], s.centre[ab+1:][:beyond], -margin, s.unit+margin, live)
			for found = found << (b + 1) &^ s.listed[ab]; found != 0; found &= found - 1 {
				s.list(a, b, bits.TrailingZeros64(found), lanes{})
				last := len(s.ys) - 1
				other := s.random.Uint64() >> 32 * uint64(last+1) >> 32
				s.pairs[last], s.pairs[other] = s.pairs[other], s.pairs[last]
				s.ys[last], s.ys[other] = s.ys[other], lanes{}
			}
		}
	}
	s.meter.Spend(s.size*s.size*s.size/12 + 2*len(s.ys))
}

func (s *screen) save(parent set, lane int) *start {
	saved := &start{set: parent, centre: make([]uint8, len(s.centre)), triples: make([]savedTriple, 0, len(s.ys)/2)}
	steps := centreSteps / float32(s.unit)
	for pair := range s.centre {
		saved.centre[pair] = uint8(float32(s.centre[pair][lane])*steps + 0.5)
	}
	for i := range s.ys {
		if y := s.ys[i][lane]; y != 0 {
			a, b, c := corners(s.pairs[i])
			saved.triples = append(saved.triples, savedTriple{a, b, c, float32(y) * (1 << coarser)})
		}
	}
	s.meter.Spend(len(s.centre) + 2*len(s.ys))
	return saved
}
