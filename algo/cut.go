package algo

import (
	"slices"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/boolmat"
	"cutline/algo/internal/triangle"
	"cutline/model"
)

// mostTies is how many equally cheap cuts are listed for Params.Tie.
const mostTies = 64

// cut is a split of some vertices into L and R, both ascending.
type cut struct {
	left, right []int
	weight      int64 // of the arcs from R to L
	bound       int64 // no cut of this size is cheaper
	detail      model.CutDetail
}

func (c cut) groups() []group {
	return []group{{role: model.RoleLeft, vertices: c.left}, {role: model.RoleRight, vertices: c.right}}
}

// cutOf builds the cut whose L is given as indices into vertices.
func cutOf(vertices, left []int, weight int64) cut {
	left = pick(vertices, left)
	return cut{left: left, right: without(vertices, left), weight: weight}
}

// cutAlone solves the (k, n−k)-cut as a problem of its own (Proposition 1, or
// with rounded weights Proposition 5).
func (r *run) cutAlone(vertices []int, rec *recorder) (solution, error) {
	c, err := r.chooseCut(vertices, r.Params.K, rec)
	return solution{order: slices.Concat(c.left, c.right), value: c.weight, bound: c.bound}, err
}

// chooseCut shows the cut to go on from: the user's own, or a cheapest L of k vertices.
func (r *run) chooseCut(vertices []int, k int, rec *recorder) (c cut, err error) {
	switch {
	case r.givenCut():
		c = cutOf(vertices, sorted(r.Params.Left), 0)
		c.weight = costOf(r.g, model.Params{Problem: model.Cut, K: len(c.left)}, slices.Concat(c.left, c.right))
		c.detail = model.CutDetail{Ties: 1, Given: true}
	case r.boosts():
		c, err = r.cheapestCut(vertices, k, 1, rec)
	default:
		c, err = r.cheapestCut(vertices, k, mostTies, rec)
	}
	if err == nil && rec != nil {
		rec.show(model.Step{Kind: model.StepCut, Cost: c.weight, LowerBound: c.bound, Cut: new(c.detail)}, c.groups()...)
	}
	return c, err
}

// cheapestCut asks the engine for an L of k vertices, within the factor c of the cheapest.
func (r *run) cheapestCut(vertices []int, k, ties int, rec *recorder) (cut, error) {
	if r.Params.Engine == model.Search {
		return r.cutBySearch(vertices, k, ties)
	}
	return r.cutByTriangle(vertices, k, rec)
}

func (r *run) cutBySearch(vertices []int, k, ties int) (cut, error) {
	cuts, err := bisect.Cheapest(r.job, r.g.Induced(vertices), k, ties)
	if err != nil {
		return cut{}, err
	}
	tie := r.Params.Tie % len(cuts.Lefts)
	c := cutOf(vertices, cuts.Lefts[tie], cuts.Weight)
	c.bound = c.weight
	c.detail = model.CutDetail{Factor: one, Tie: tie, Ties: len(cuts.Lefts), MoreTies: cuts.More}
	return c, nil
}

func (r recipe) triangleOptions() triangle.Options {
	options := triangle.Options{Multiply: boolmat.Packed, Factor: r.cutFactor}
	if r.Params.Engine == model.Strassen {
		options.Multiply = boolmat.Strassen
	}
	return options
}

func (r *run) cutByTriangle(vertices []int, k int, rec *recorder) (cut, error) {
	options, thirds := r.triangleOptions(), threeGroups(vertices)
	rec.showOrder(model.Step{Kind: model.StepGroups}, thirds...)
	showRound := func(step model.Step, found bool, lightest triangle.Cut) {
		step.Depth, step.Cost = 1, lightest.Weight
		if found {
			rec.show(step, cutOf(vertices, lightest.Left, lightest.Weight).groups()...)
		} else {
			rec.showOrder(step, thirds...)
		}
	}
	options.OnSplit = func(split model.SplitDetail, lightest triangle.Cut) {
		showRound(model.Step{Kind: model.StepSplit, Split: &split}, split.Found, lightest)
	}
	options.OnScale = func(scale model.ScaleDetail, lightest triangle.Cut) {
		showRound(model.Step{Kind: model.StepScale, Scale: &scale}, scale.Found, lightest)
	}
	lightest, factor, err := triangle.Cheapest(r.job, r.g.Induced(vertices), k, options)
	if err != nil {
		return cut{}, err
	}
	c := cutOf(vertices, lightest.Left, lightest.Weight)
	c.bound = divideUp(c.weight, factor)
	c.detail = model.CutDetail{Factor: factor, Ties: 1, MoreTies: true}
	return c, nil
}

func threeGroups(vertices []int) []group {
	var groups []group
	sizes := triangle.GroupSizes(len(vertices))
	for i, role := range []model.Role{model.RoleFirst, model.RoleSecond, model.RoleThird} {
		groups = append(groups, group{role: role, vertices: vertices[:sizes[i]]})
		vertices = vertices[sizes[i]:]
	}
	return groups
}
