package triangle

import (
	"math"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/subset"
	"cutline/model"
)

// auxiliary is the graph H of one split. Side i joins the nodes of group i to
// those of the next group.
type auxiliary struct {
	groups [3]group
	sides  [3]side
}

// group is a run of vertices, with a node for each of its subsets of one size.
type group struct {
	start, size int
	nodes       []subset.Set // counted from start
}

func (g group) index(v int) (int, bool) { return v - g.start, g.start <= v && v < g.start+g.size }

type side struct {
	rows, columns int
	weights       []int64 // row by row
	lightest      int64
}

func newGroups(n int, shares [3]int) (groups [3]group) {
	start := 0
	for i, size := range GroupSizes(n) {
		groups[i] = group{start, size, slices.Collect(subset.First(size).Subsets(shares[i]))}
		start += size
	}
	return groups
}

// members lists the vertices of a node.
func (g group) members(node int) []int {
	members := g.nodes[node].List()
	for i := range members {
		members[i] += g.start
	}
	return members
}

func newAuxiliary(j *job.Job, g *model.Graph, shares [3]int) (*auxiliary, error) {
	h := &auxiliary{groups: newGroups(g.N(), shares)}
	for i := range h.sides {
		if err := h.sides[i].weigh(j, g, h.groups[i], h.groups[next(i)]); err != nil {
			return nil, err
		}
	}
	return h, nil
}

// weigh gives each edge the arcs from R to L that run between its two groups
// or inside the first. Round a triangle, that counts every such arc once.
func (s *side) weigh(j *job.Job, g *model.Graph, from, to group) error {
	*s = side{len(from.nodes), len(to.nodes), make([]int64, 0, len(from.nodes)*len(to.nodes)), math.MaxInt64}
	change := make([]int64, to.size)
	for _, chosen := range from.nodes {
		if err := j.Err(); err != nil {
			return err
		}
		base := rowWeights(g, from, to, chosen, change)
		for _, other := range to.nodes {
			weight := edgeWeight(base, change, other)
			s.weights, s.lightest = append(s.weights, weight), min(s.lightest, weight)
		}
		// The node is a set that has been looked at, and so is each edge: the union of its ends.
		j.Progress.Count(model.Work{Subsets: int64(1 + len(to.nodes))})
	}
	return nil
}

func edgeWeight(base int64, change []int64, other subset.Set) int64 {
	for v := range other.All() {
		base += change[v]
	}
	return base
}

// rowWeights gives an edge's weight if all of the second group were in R, and
// sets change to what moving each of that group's vertices into L adds.
func rowWeights(g *model.Graph, from, to group, chosen subset.Set, change []int64) (base int64) {
	clear(change)
	for i := range from.size {
		if !chosen.Has(i) {
			for _, head := range g.Out(from.start + i) {
				if v, across := to.index(head.Vertex); across {
					change[v] += head.Weight
				}
			}
			continue
		}
		for _, tail := range g.In(from.start + i) {
			if v, across := to.index(tail.Vertex); across {
				base += tail.Weight
				change[v] -= tail.Weight
			} else if v, inside := from.index(tail.Vertex); inside && !chosen.Has(v) {
				base += tail.Weight
			}
		}
	}
	return base
}

// cutOf reads a triangle, given as a node of each group, as a cut.
func (h *auxiliary) cutOf(corners [3]int) Cut {
	cut := Cut{Left: []int{}}
	for i, each := range h.groups {
		cut.Left = append(cut.Left, each.members(corners[i])...)
		cut.Weight += h.sides[i].weights[corners[i]*h.sides[i].columns+corners[next(i)]]
	}
	return cut
}
