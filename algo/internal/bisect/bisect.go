// Package bisect finds the cheapest (k, n−k)-cut by branch and bound.
package bisect

import (
	"math"
	"slices"

	"cutline/algo/internal/job"
	"cutline/model"
)

// MaxVertices is the size of the largest graph that can be searched.
const MaxVertices = 256

// Cuts lists equally cheap cuts.
type Cuts struct {
	Weight int64
	Lefts  [][]int // each ascending
	More   bool    // whether there may be others
}

// Cheapest lists up to ties cheapest sets of k vertices.
func Cheapest(j *job.Job, g *model.Graph, k, ties int) (Cuts, error) {
	if g.N() > MaxVertices {
		return Cuts{}, job.ErrMemory
	}
	cuts := Cuts{Weight: math.MaxInt64}
	var left []int
	inLeft := make([]bool, g.N())
	var nodes int64
	var visit func(v int, cost int64)
	visit = func(v int, cost int64) {
		nodes++
		if cost > cuts.Weight || cost == cuts.Weight && cuts.More || j.Err() != nil {
			return
		}
		if v == g.N() {
			if cost < cuts.Weight {
				cuts = Cuts{Weight: cost}
			}
			if cuts.More = len(cuts.Lefts) == ties; !cuts.More {
				cuts.Lefts = append(cuts.Lefts, slices.Clone(left))
			}
			return
		}
		toward := func(others []model.Neighbor, side bool) (sum int64) {
			for _, other := range others {
				if other.Vertex < v && inLeft[other.Vertex] == side {
					sum += other.Weight
				}
			}
			return sum
		}
		if len(left) < k {
			left, inLeft[v] = append(left, v), true
			visit(v+1, cost+toward(g.In(v), false))
			left, inLeft[v] = left[:len(left)-1], false
		}
		if mirror := v == 0 && !g.Directed() && g.N() == 2*k; !mirror && v-len(left) < g.N()-k {
			visit(v+1, cost+toward(g.Out(v), true))
		}
	}
	visit(0, 0)
	j.Progress.Count(model.Work{Nodes: nodes})
	return cuts, j.Err()
}

// Exact improves best until it is proven optimal.
func Exact(j *job.Job, g *model.Graph, k int, best *job.Best) error {
	cuts, err := Cheapest(j, g, k, 1)
	if err != nil {
		return err
	}
	order := cuts.Lefts[0]
	for v := range g.N() {
		if !slices.Contains(order, v) {
			order = append(order, v)
		}
	}
	best.Offer(order, cuts.Weight, "branch and bound")
	best.Raise(cuts.Weight, "branch and bound")
	return nil
}
