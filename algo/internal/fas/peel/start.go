package peel

import (
	"cmp"
	"slices"

	"cutline/algo/internal/bitset"
	"cutline/model"
)

// start is where the ascent on a set ended, for its subsets to go on from.
type start struct {
	set     set
	centre  []uint8 // by pairs, row after row
	triples []savedTriple
}

type savedTriple struct {
	a, b, c uint8
	y       float32
}

func (s *start) bytes() int64 { return int64(96 + len(s.centre) + 8*len(s.triples)) }

// load turns to a subset of from.set.
func (s *ascent) load(subset set, from *start, unit int64) {
	for _, t := range s.triples {
		s.listed[s.bit(t)/64] = 0
	}
	s.random.Seed(subset[0], subset[1])
	s.vertices, s.triples = bitset.Append(s.vertices[:0], &subset), s.triples[:0]
	s.size, s.base, s.unit = len(s.vertices), 0, (unit/centreSteps+1)*centreSteps
	var outer [MaxVertices]uint8
	var local [MaxVertices]int16 // of each vertex of from.set, by its rank there, or −1
	around, kept := bitset.Append(outer[:0], &from.set), int16(0)
	for i, v := range around {
		if local[i] = -1; bitset.Has(&subset, int(v)) {
			local[i] = kept
			kept++
		}
	}
	centres, step := from.centre, s.unit/centreSteps
	for i, u := range around {
		row := centres[:len(around)-1-i]
		if centres = centres[len(row):]; local[i] < 0 {
			continue
		}
		pair := int(local[i])*s.size + int(local[i]) + 1
		for j, v := range around[i+1:] {
			if local[i+1+j] >= 0 {
				slope := s.scaled[int(u)*s.n+int(v)]
				s.base -= min(slope, 0)
				s.centre[pair] = int64(row[j]) * step
				s.pull[pair] = s.centre[pair] - slope
				pair++
			}
		}
	}
	for _, saved := range from.triples {
		if a, b, c := local[saved.a], local[saved.b], local[saved.c]; a|b|c >= 0 {
			s.list(int(a), int(b), int(c), int64(saved.y))
		}
	}
	s.meter.Spend(2*len(from.centre) + 5*len(from.triples))
}

func (s *ascent) save(subset set) *start {
	saved := &start{set: subset, centre: make([]uint8, 0, s.size*(s.size-1)/2)}
	steps := centreSteps / float64(s.unit)
	for a := range s.size {
		for _, centre := range s.row(s.centre, a) {
			saved.centre = append(saved.centre, uint8(float64(centre)*steps+0.5))
		}
	}
	s.unlistIdle()
	saved.triples = make([]savedTriple, len(s.triples))
	for i, t := range s.triples {
		saved.triples[i] = savedTriple{t.a, t.b, uint8(t.ac - t.ab + uint16(t.b)), float32(t.y)}
	}
	return saved
}

// rounded lists the set by how much of it the centre puts before each vertex.
func (s *start) rounded() []uint8 {
	var before [MaxVertices]int
	vertices, centres := bitset.Append([]uint8(nil), &s.set), s.centre
	for a, u := range vertices {
		for _, v := range vertices[a+1:] {
			before[u] += int(centres[0])
			before[v] += centreSteps - int(centres[0])
			centres = centres[1:]
		}
	}
	slices.SortStableFunc(vertices, func(u, v uint8) int { return cmp.Compare(before[u], before[v]) })
	return vertices
}

// firstStart is centred on an ordering of all vertices.
func firstStart(order []int) *start {
	first, position := new(start), model.Positions(order)
	for a := range order {
		bitset.Add(&first.set, a)
		for b := a + 1; b < len(order); b++ {
			first.centre = append(first.centre, 0)
			if position[b] < position[a] {
				first.centre[len(first.centre)-1] = centreSteps
			}
		}
	}
	return first
}
