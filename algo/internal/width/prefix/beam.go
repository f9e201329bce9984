package prefix

import (
	"cmp"
	"math"
	"slices"
	"unsafe"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
)

// Beam describes one beam search: it goes through the sets by size, and keeps
// only the cheapest few of each size.
type Beam struct {
	Width int
	Salt  uint64 // breaks ties
	// Guide, if not nil, is an ordering whose start the search keeps: the
	// fraction Keep of what comes before it first passes the limit.
	Guide []int
	Keep  float64
}

type candidate[S bitset.Set] struct {
	node   node[S]
	rank   uint64 // among sets of equal cost
	parent int32  // index of the link that led here, or −1
}

// link is all that is kept of an expanded set: how to get there again.
type link struct {
	parent int32
	move   int16
}

// layer gathers the candidates of one size.
type layer[S bitset.Set] struct {
	candidates []candidate[S]
	full       bool // then its first Width candidates are sorted and distinct
}

func compareCandidates[S bitset.Set](a, b *candidate[S]) int {
	if a.node.cost != b.node.cost {
		return cmp.Compare(a.node.cost, b.node.cost)
	}
	return cmp.Compare(a.rank, b.rank)
}

// trim keeps the best few. Equal ranks are taken for equal sets.
func (l *layer[S]) trim(width int) {
	slices.SortFunc(l.candidates, func(a, b candidate[S]) int { return compareCandidates(&a, &b) })
	l.candidates = slices.CompactFunc(l.candidates, func(a, b candidate[S]) bool { return a.rank == b.rank })
	if l.full = len(l.candidates) >= width; l.full {
		l.candidates = l.candidates[:width]
	}
}

func (s *search[S]) Beam(m *meter.Meter, limit int64, beam Beam) ([]int, error) {
	start, sequence := s.guided(limit, beam)
	if int(start.size) == s.n {
		return s.space.ordering(sequence), nil
	}
	if beam.Width > math.MaxInt32/s.n {
		return nil, job.ErrTooLarge
	}
	// Room for the links and a few layers. Long moves add thin layers further on.
	const linkBytes, layersHeld = 16, 32
	bytes := int64(beam.Width) * int64(s.n*linkBytes+layersHeld*int(unsafe.Sizeof(candidate[S]{})))
	if err := s.memory.Grow(bytes); err != nil {
		return nil, err
	}
	defer s.memory.Shrink(bytes)
	links, err := s.sweep(m, limit, beam, start)
	if links == nil {
		return nil, err
	}
	return s.space.ordering(s.follow(links, limit, start, sequence)), nil
}

// sweep gives links whose last leads to the set of all vertices, or nil.
func (s *search[S]) sweep(m *meter.Meter, limit int64, beam Beam, start node[S]) (links []link, err error) {
	layers := make([]layer[S], s.n+1)
	layers[start.size].candidates = []candidate[S]{{node: start, parent: -1}}
	var children []node[S]
	var nobody S
	for size := range s.n {
		layers[size].trim(beam.Width)
		for i := range layers[size].candidates {
			at := &layers[size].candidates[i]
			links = append(links, link{at.parent, at.node.move})
			var steps int
			children, steps = s.space.expand(&at.node, limit, &nobody, children[:0])
			for c := range children {
				if int(children[c].size) == s.n {
					return append(links, link{int32(len(links) - 1), children[c].move}), nil
				}
				steps += s.admit(&layers[children[c].size], &children[c], len(links)-1, beam)
			}
			if err := visited(m, steps); err != nil {
				return nil, err
			}
		}
		layers[size].candidates = nil
	}
	return nil, nil
}

func (s *search[S]) admit(l *layer[S], child *node[S], parent int, beam Beam) (steps int) {
	if l.full && child.cost > l.candidates[beam.Width-1].node.cost {
		return 1
	}
	const hashBits, stepsToSort = 44, 60
	rank := uint64(s.space.promise(&child.set))<<hashBits | bitset.Hash(&child.set, beam.Salt)>>(64-hashBits)
	steps = (int(child.size) + int(min(child.cost, 20))) * len(child.set) / 2
	entry := candidate[S]{*child, rank, int32(parent)}
	if l.full && compareCandidates(&entry, &l.candidates[beam.Width-1]) >= 0 {
		return steps
	}
	if l.candidates = append(l.candidates, entry); len(l.candidates) >= 2*beam.Width {
		l.trim(beam.Width)
	}
	return steps + stepsToSort
}

// guided gives the set at which a beam starts, and the way there.
func (s *search[S]) guided(limit int64, beam Beam) (start node[S], sequence []int) {
	if beam.Guide == nil {
		return start, nil
	}
	sequence = s.space.sequence(beam.Guide)
	var placed S
	fits := slices.IndexFunc(sequence, func(v int) bool {
		bitset.Add(&placed, v)
		return s.space.cost(&placed) > limit
	})
	if fits >= 0 {
		sequence = slices.Clone(sequence[:int(beam.Keep*float64(fits))])
	}
	start.set, start.size = bitset.Of[S](sequence), int16(len(sequence))
	start.cost = s.space.cost(&start.set)
	return start, sequence
}

// follow appends the vertices on the way from start to the last link.
func (s *search[S]) follow(links []link, limit int64, start node[S], sequence []int) []int {
	var moves []int
	for at := links[len(links)-1]; at.parent >= 0; at = links[at.parent] {
		moves = append(moves, int(at.move))
	}
	for _, move := range slices.Backward(moves) {
		for _, v := range s.space.retrace(&start, limit, move) {
			bitset.Add(&start.set, v)
			sequence = append(sequence, v)
		}
		start.size, start.cost = int16(len(sequence)), s.space.cost(&start.set)
	}
	return sequence
}
