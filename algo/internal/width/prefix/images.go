package prefix

import (
	"cmp"
	"math"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/width/symmetry"
)

// images maps all the sets that a group of automorphisms can turn into each
// other to one of them. Any image of a set is as good or as dead as the set.
type images[S bitset.Set] struct {
	group      symmetry.Group
	neighbors  []S
	candidates []int32
	usualSteps int // a running mean
}

// A search looks for symmetry once it has worked so long that the look is cheap beside it.
const (
	setsBeforeSymmetry = 1 << 12
	symmetrySteps      = 1 << 25 // some frames, after which the group found so far is used
	symmetryEntries    = 1 << 22 // vertices in all permutations; more take longer to try than they save
)

// findSymmetry sets s.images, if the graph has automorphisms.
func (s *search[S]) findSymmetry() error {
	entries := min(symmetryEntries, s.memory.Free()/4/symmetry.BytesPerEntry)
	limits := symmetry.Limits{Order: int(entries) / s.n, Steps: symmetrySteps, Spend: s.meter.Check}
	group, err := symmetry.Find(s.graph, s.weighted, limits)
	if err != nil {
		return err
	}
	if s.untilSymmetry = math.MaxInt; group.Order() == 1 {
		return nil
	}
	if err := s.memory.Grow(int64(group.Order()*s.n) * symmetry.BytesPerEntry); err != nil {
		return err
	}
	s.images = &images[S]{group: group, neighbors: make([]S, s.n)}
	for v := range s.n {
		for _, head := range s.graph.Out(v) {
			bitset.Add(&s.images.neighbors[v], head.Vertex)
		}
	}
	return nil
}

// worthIt reports whether a chance to save so many steps pays for an image.
func (im *images[S]) worthIt(steps int) bool { return 2*steps >= im.usualSteps }

// canonical keeps the automorphisms that send one of the set's most distinctive
// members to the head of its orbit, and of those, the ones whose image holds
// vertex 0 if any does, then vertex 1, and so on.
func (im *images[S]) canonical(s *S) (image S, steps int) {
	candidates, n := im.anchored(s), len(im.neighbors)
	if len(candidates) == 0 {
		return *s, n
	}
	for v := 0; v < n && len(candidates) > 1; v++ {
		sources, kept := im.group.Sources(v), 0
		for _, element := range candidates {
			if bitset.Has(s, int(sources[element])) {
				candidates[kept] = element
				kept++
			}
		}
		if steps += len(candidates); kept > 0 {
			candidates = candidates[:kept]
		}
	}
	for v := range n {
		if bitset.Has(s, int(im.group.Sources(v)[candidates[0]])) {
			bitset.Add(&image, v)
		}
	}
	steps += 2 * n
	im.usualSteps += (steps - im.usualSteps) / 16
	return image, steps
}

func (im *images[S]) anchored(s *S) []int32 {
	im.candidates = im.candidates[:0]
	var bestCount, bestHead, bestDegree int
	for rest := *s; bitset.Count(&rest) > 0; {
		v := bitset.Pop(&rest)
		head, elements := im.group.ToHead(v)
		if len(elements) == 0 {
			continue
		}
		degree := bitset.CountCommon(&im.neighbors[v], s)
		rank := cmp.Or(len(elements)-bestCount, head-bestHead, bestDegree-degree)
		if rank < 0 || bestCount == 0 {
			im.candidates, bestCount, bestHead, bestDegree, rank = im.candidates[:0], len(elements), head, degree, 0
		}
		if rank == 0 {
			im.candidates = append(im.candidates, elements...)
		}
	}
	return im.candidates
}
