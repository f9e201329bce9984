package triangle

import (
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/subset"
	"cutline/model"
)

// Graph is an auxiliary graph to look at. It weighs an edge only when asked.
type Graph struct {
	g      *model.Graph
	groups [3]group
}

// Around gives the auxiliary graph in which a set L is a triangle, and its corners.
func Around(g *model.Graph, left []int) (h *Graph, corners [3]int) {
	var chosen [3]subset.Set
	for i, each := range newGroups(g.N(), [3]int{}) {
		for _, v := range left {
			if index, inside := each.index(v); inside {
				chosen[i] |= subset.Of(index)
			}
		}
	}
	h = &Graph{g, newGroups(g.N(), [3]int{chosen[0].Len(), chosen[1].Len(), chosen[2].Len()})}
	for i, each := range h.groups {
		corners[i] = slices.Index(each.nodes, chosen[i])
	}
	return h, corners
}

// Nodes is the number of nodes for a group.
func (h *Graph) Nodes(group int) int { return len(h.groups[group].nodes) }

// Subset lists the vertices of a node.
func (h *Graph) Subset(group, node int) []int { return h.groups[group].members(node) }

// Weight is that of the edge from a node of a group to a node of the next.
func (h *Graph) Weight(group, from, to int) int64 {
	first, second := h.groups[group], h.groups[next(group)]
	change := make([]int64, second.size)
	return edgeWeight(rowWeights(h.g, first, second, first.nodes[from], change), change, second.nodes[to])
}

// LightestOf searches one split on its own, as Cheapest would if it came first.
func LightestOf(j *job.Job, g *model.Graph, split model.SplitDetail, options Options) (Cut, error) {
	bytes := Size{MostEdges: edgesOf(split)}.Bytes()
	if err := j.Reserve(bytes); err != nil {
		return Cut{}, err
	}
	defer j.Release(bytes)
	return searchSplit(j, g, split, scalesFor(g.TotalWeight(), options.Factor), options.Multiply)
}
