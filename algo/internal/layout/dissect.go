package layout

import "slices"

// care says how hard to look for each cut.
type care struct {
	seeds  int  // starts at the coarsest level
	sweeps int  // of annealing at the finest
	uneven bool // cut stretches off their middle
}

// multilevel finds a cheap left side of size k: it clusters l, splits the
// clusters, and refines that split vertex by vertex.
func (s *search) multilevel(l level, k, total, seeds int) *split {
	const fewEnough = 24
	slack := slices.Max(l.sizes) - 1
	if l.n() <= fewEnough {
		return s.seeded(l, k, total, seeds, slack)
	}
	cluster, sizes := s.cluster(l, int32(min(k, total-k)/4))
	if 10*len(sizes) > 9*l.n() || s.err != nil {
		return s.seeded(l, k, total, seeds, slack)
	}
	coarse := s.multilevel(level{s.contract(l.net, cluster, len(sizes)), sizes}, k, total, seeds)
	if s.err != nil {
		return coarse
	}
	side := make([]uint8, l.n())
	for v, c := range cluster {
		side[v] = coarse.side[c]
	}
	return s.newSplit(l, k, side).refine(slack)
}

// seeded grows the smaller side from random vertices, and keeps the cheapest.
func (s *search) seeded(l level, k, total, seeds int, slack int32) (best *split) {
	for try := 0; try < seeds && (best == nil || s.err == nil); try++ {
		grown := uint8(left)
		if 2*k > total || total-2*k <= 1 && try%2 == 1 {
			grown = right
		}
		side := slices.Repeat([]uint8{1 - grown}, l.n())
		side[s.below(l.n())] = grown
		best = cheaper(best, s.newSplit(l, k, side).refine(slack))
	}
	return best
}

// divide improves on a left side of size k. If stopped, its result is void.
func (s *search) divide(t *net, k int, side []uint8, how care) *split {
	l := finest(t)
	best := s.newSplit(l, k, side).refine(0)
	if how.seeds > 0 && s.err == nil {
		best = cheaper(best, s.multilevel(l, k, t.n(), how.seeds))
	}
	if how.sweeps > 0 && s.err == nil {
		best = cheaper(best, s.newSplit(l, k, slices.Clone(best.side)).anneal(&s.random, how.sweeps, s.heat(splitHeat)).refine(0))
	}
	return best
}

var splitHeat = 1.0

// dissect reorders by cheap cuts: it divides the vertices in two, then each
// side in turn. Links that leave a stretch pull its vertices toward their end,
// so each division minimises the true cut of one gap of the whole ordering.
func (s *search) dissect(order []int32, how care) []int32 {
	order = slices.Clone(order)
	s.dissectStretch(s.induce(s.net, order, positions(order), nil), order, how)
	return order
}

// dissectStretch reorders stretch, whose i-th vertex is vertex i of t.
func (s *search) dissectStretch(t *net, stretch []int32, how care) {
	const shortest, worthClustering = 6, 32
	n := t.n()
	if n <= shortest || s.err != nil {
		return
	}
	k := n / 2
	if how.uneven {
		k = n/3 + s.below(n/3)
	}
	if n < worthClustering {
		how.seeds, how.sweeps = 0, 0
	}
	p := s.divide(t, k, prefixSides(identity(n), k), how)
	if s.err != nil {
		return
	}
	sides := p.members()
	order := slices.Concat(sides[left], sides[right])
	number := positions(order)
	for _, v := range sides[right] {
		number[v] -= int32(k)
	}
	for i, v := range order {
		order[i] = stretch[v]
	}
	copy(stretch, order)
	first, second := s.induce(t, sides[left], number, p.side), s.induce(t, sides[right], number, p.side)
	s.dissectStretch(first, stretch[:k], how)
	s.dissectStretch(second, stretch[k:], how)
}

// induce makes the net of one side, or of all of t if side is nil, with its
// vertices renumbered. A link to the right side is cut once its vertex joins
// the prefix, and one to the left side until it does.
func (m *meter) induce(t *net, vertices, number []int32, side []uint8) *net {
	links := 0
	for _, v := range vertices {
		links += len(t.of(v))
	}
	part := emptyNet(len(vertices), links)
	for _, v := range vertices {
		bias := t.bias[v]
		for _, l := range t.of(v) {
			switch {
			case side == nil || side[l.to] == side[v]:
				part.links = append(part.links, link{number[l.to], l.weight})
			case side[v] == left:
				bias += l.weight
			default:
				bias -= l.weight
			}
		}
		part.finishVertex(bias)
	}
	m.spend(2 * (links + len(vertices)))
	return part
}
