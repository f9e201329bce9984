package algo

import (
	"context"
	"errors"

	"cutline/algo/internal/triangle"
	"cutline/model"
)

// Auxiliary is the graph H of Proposition 1 for one split of k among the three
// groups. Column i has a node for each subset of group i of the split's size.
// Side i joins column i to the next, and side 2 leads back to column 0.
type Auxiliary struct {
	Groups [3][]int // the vertices of each group
	Lit    [3]int   // the step's triangle, as a node of each column

	graph    *triangle.Graph
	vertices []int
}

// Nodes is the number of nodes in a column.
func (a *Auxiliary) Nodes(column int) int { return a.graph.Nodes(column) }

// Subset is the vertices that a node puts in L, ascending.
func (a *Auxiliary) Subset(column, node int) []int {
	return pick(a.vertices, a.graph.Subset(column, node))
}

// Weight is that of an edge of a side, before any rounding. The three edges of
// a triangle add up to the cut of its three subsets.
func (a *Auxiliary) Weight(side, from, to int) int64 { return a.graph.Weight(side, from, to) }

// BuildAuxiliary builds the auxiliary graph behind a step of a run on g with
// params, whose engine is triangle or strassen. A step that shows a cut has that
// cut lit. A StepSplit that shows none gets the lightest triangle of its split.
func BuildAuxiliary(ctx context.Context, g *model.Graph, params model.Params, step model.Step) (a *Auxiliary, err error) {
	defer recoverInto(&err)
	in, cancel, err := enter(ctx, g, params, step)
	if err != nil {
		return nil, err
	}
	defer cancel()
	left := in.indices(step.Members(model.RoleLeft))
	switch {
	case in.Params.Method != model.Approx || in.Params.Engine == model.Search || in.givenCut():
		return nil, errors.New("only the engines triangle and strassen build an auxiliary graph")
	case step.Split != nil && !step.Split.Found:
		lightest, err := triangle.LightestOf(in.job, in.part, *step.Split, in.triangleOptions())
		if err != nil {
			return nil, err
		}
		left = lightest.Left
	case len(step.Members(model.RoleRight)) == 0:
		return nil, errors.New("this step shows no triangle")
	}
	a = &Auxiliary{vertices: in.vertices}
	a.graph, a.Lit = triangle.Around(in.part, left)
	for i, each := range threeGroups(in.vertices) {
		a.Groups[i] = each.vertices
	}
	return a, nil
}
