package algo

import (
	"slices"

	"cutline/model"
)

// fileOrder is the ordering 0, 1, … n−1.
func fileOrder(n int) []int {
	order := make([]int, n)
	for v := range order {
		order[v] = v
	}
	return order
}

// pick translates the vertices of g.Induced(vertices) back to those of g.
func pick(vertices, indices []int) []int {
	picked := make([]int, len(indices))
	for i, index := range indices {
		picked[i] = vertices[index]
	}
	return picked
}

// without lists the vertices that are not taken, in their order.
func without(vertices, taken []int) []int {
	taken = sorted(taken)
	return slices.DeleteFunc(slices.Clone(vertices), func(v int) bool {
		_, found := slices.BinarySearch(taken, v)
		return found
	})
}

func sorted(vertices []int) []int { return slices.Sorted(slices.Values(vertices)) }

// loopCost is what self-loops add to every ordering.
func loopCost(g *model.Graph, problem model.Problem) int64 {
	if problem.Traits().RemovesArcs {
		return g.LoopWeight()
	}
	return 0
}

// costOf is the cost of an ordering of some of g's vertices, within their
// subgraph and without self-loops.
func costOf(g *model.Graph, params model.Params, order []int) int64 {
	if len(order) < g.N() {
		g, order = g.Induced(order), fileOrder(len(order))
	}
	cost, err := model.Score(g, params.Problem, order, params.K)
	if err != nil {
		panic(err) // a solver lost or repeated a vertex
	}
	return cost - loopCost(g, params.Problem)
}

// profileOf is model.Profile within the subgraph on order, which is not empty.
func profileOf(g *model.Graph, problem model.Problem, order []int) []int64 {
	return model.Profile(g.Induced(order), problem, fileOrder(len(order)))
}
