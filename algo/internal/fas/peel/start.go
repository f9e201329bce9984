package peel

import (
	"cutline/algo/internal/bitset"
	"cutline/algo/internal/fas/triples"
	"cutline/algo/internal/meter"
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

func (s *start) bytes() int64 { return int64(96 + len(s.centre) + 8*cap(s.triples)) }

// centreSteps is the fineness of a saved centre, which has a byte for each pair.
const centreSteps = 240

// ascent bounds one set after another.
type ascent struct {
	*problem
	*triples.Ascent
	meter    *meter.Meter
	vertices []uint8
}

func newAscent(m *meter.Meter, p *problem) *ascent {
	return &ascent{problem: p, Ascent: triples.NewAscent(m, p.n), meter: m}
}

// load turns to a subset of from.set.
func (s *ascent) load(subset set, from *start, unit int64) {
	s.vertices = bitset.Append(s.vertices[:0], &subset)
	step := unit/centreSteps + 1
	s.Reset(len(s.vertices), step*centreSteps, bitset.Hash(&subset, 0))
	var outer [MaxVertices]uint8
	var local [MaxVertices]int16 // of each vertex of from.set, by its rank there, or −1
	around, kept := bitset.Append(outer[:0], &from.set), int16(0)
	for i, v := range around {
		local[i] = -1
		if bitset.Has(&subset, int(v)) {
			local[i] = kept
			kept++
		}
	}
	centres := from.centre
	for i, u := range around {
		row := centres[:len(around)-1-i]
		centres = centres[len(row):]
		if local[i] < 0 {
			continue
		}
		pair := int(local[i])*s.Size + int(local[i]) + 1
		for j, v := range around[i+1:] {
			if local[i+1+j] >= 0 {
				s.SetPair(pair, s.scaled[int(u)*s.n+int(v)], int64(row[j])*step)
				pair++
			}
		}
	}
	for _, saved := range from.triples {
		if a, b, c := local[saved.a], local[saved.b], local[saved.c]; a|b|c >= 0 {
			s.List(int(a), int(b), int(c), int64(saved.y))
		}
	}
	s.meter.Spend(2*len(from.centre) + 5*len(from.triples))
}

// save keeps where s, the ascent on a set, has got to.
func save(s *triples.Ascent, of set) *start {
	saved := &start{set: of, centre: make([]uint8, 0, s.Size*(s.Size-1)/2), triples: make([]savedTriple, 0, len(s.Listed))}
	steps := centreSteps / float64(s.Unit)
	for a := range s.Size {
		for _, centre := range s.Row(s.Centre, a) {
			saved.centre = append(saved.centre, uint8(float64(centre)*steps+0.5))
		}
	}
	for _, t := range s.Listed {
		if a, b, c := t.Corners(); t.Y != 0 {
			saved.triples = append(saved.triples, savedTriple{uint8(a), uint8(b), uint8(c), float32(t.Y)})
		}
	}
	return saved
}

// surcharges gives how much the bound rises if a vertex must be first or last.
func (s *ascent) surcharges() (extra [2][MaxVertices]int64) {
	for a := range s.Size {
		pulls := s.Row(s.Pull, a)
		for i, centre := range s.Row(s.Centre, a) {
			b, residue := a+1+i, centre-pulls[i]
			extra[front][a] -= min(residue, 0)
			extra[back][b] -= min(residue, 0)
			extra[front][b] += max(residue, 0)
			extra[back][a] += max(residue, 0)
		}
	}
	return extra
}
