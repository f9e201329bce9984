package prefix

import (
	"math/bits"
	"slices"

	"cutline/algo/internal/bitset"
	"cutline/model"
)

// tiesOf lists each vertex's ties above 0, by ascending neighbour.
func tiesOf(g *model.Graph) [][]model.Neighbor {
	lists := make([][]model.Neighbor, g.N())
	all := make([]model.Neighbor, 0, 2*g.M())
	for v := range lists {
		start := len(all)
		for out, in := g.Out(v), g.In(v); len(out)+len(in) > 0; {
			if len(out) == 0 || len(in) > 0 && in[0].Vertex < out[0].Vertex {
				out, in = in, out
			}
			tie := out[0]
			if out = out[1:]; len(in) > 0 && in[0].Vertex == tie.Vertex {
				tie.Weight, in = tie.Weight+in[0].Weight, in[1:]
			}
			if tie.Weight > 0 {
				all = append(all, tie)
			}
		}
		lists[v] = all[start:len(all):len(all)]
	}
	return lists
}

// term is a weight that counts once for each placed vertex of a set.
type term[S bitset.Set] struct {
	members S
	weight  int64
}

// termsOf groups ties by their weight, or by its bits if that takes fewer terms.
func termsOf[S bitset.Set](ties []model.Neighbor) []term[S] {
	var terms []term[S]
	var usedBits int64
	for _, tie := range ties {
		usedBits |= tie.Weight
	}
	for _, tie := range ties {
		at := slices.IndexFunc(terms, func(t term[S]) bool { return t.weight == tie.Weight })
		if at < 0 {
			at, terms = len(terms), append(terms, term[S]{weight: tie.Weight})
		}
		bitset.Add(&terms[at].members, tie.Vertex)
		if len(terms) > bits.OnesCount64(uint64(usedBits)) {
			return bitPlanes[S](ties, usedBits)
		}
	}
	return terms
}

func bitPlanes[S bitset.Set](ties []model.Neighbor, usedBits int64) (planes []term[S]) {
	for ; usedBits != 0; usedBits &= usedBits - 1 {
		plane := term[S]{weight: usedBits & -usedBits}
		for _, tie := range ties {
			if tie.Weight&plane.weight != 0 {
				bitset.Add(&plane.members, tie.Vertex)
			}
		}
		planes = append(planes, plane)
	}
	return planes
}

// findLeaves gives each vertex its first leaf and all others of the same weights.
func (c *cuts[S]) findLeaves() {
	c.branching = c.all
	for v := range c.vertices {
		leaf := &c.vertices[v]
		if len(leaf.ties) != 1 || leaf.inWeight == 0 {
			continue
		}
		hub := &c.vertices[leaf.ties[0].Vertex]
		others := hub.leaves
		first := bitset.Pop(&others)
		if len(hub.ties) > 1 && (first < 0 || c.alike(first, v)) {
			bitset.Add(&hub.leaves, v)
			bitset.Add(&c.hubs, leaf.ties[0].Vertex)
			bitset.Remove(&c.branching, v)
		}
	}
}

func (c *cuts[S]) findTwins() {
	for v := range c.vertices {
		c.vertices[v].twin = -1
		for u := v - 1; u >= 0 && bitset.Has(&c.branching, v); u-- {
			if c.alike(u, v) {
				c.vertices[v].twin = u
				break
			}
		}
	}
}

// alike reports whether swapping u and v leaves every cut as it is.
func (c *cuts[S]) alike(u, v int) bool {
	a, b := &c.vertices[u], &c.vertices[v]
	if a.inWeight != b.inWeight || len(a.ties) != len(b.ties) || bitset.CountExcept(&a.neighbors, &b.neighbors) > 1 {
		return false
	}
	at := 0
	for _, tie := range a.ties {
		if tie.Vertex == v {
			continue
		}
		if b.ties[at].Vertex == u {
			at++
		}
		if b.ties[at] != tie {
			return false
		}
		at++
	}
	return true
}
