package algo

import (
	"context"
	"errors"
	"slices"

	"cutline/model"
)

// inside is a run set to work on the subproblem of one of its steps.
type inside struct {
	*run
	vertices []int        // those that are not fixed, ascending
	part     *model.Graph // on them
}

func enter(ctx context.Context, g *model.Graph, params model.Params, step model.Step) (inside, context.CancelFunc, error) {
	recipe, err := prepare(g, params)
	if err != nil {
		return inside{}, nil, err
	}
	if len(params.Keep) > 0 {
		return inside{}, nil, errors.New("a run with kept pairs works on a graph of its own, which cannot be shown")
	}
	if !fits(step, g) {
		return inside{}, nil, errors.New("this step is not from a run on this graph")
	}
	j, cancel := newJob(ctx, recipe.Params, model.Observer{})
	vertices := sorted(step.Subproblem())
	return inside{&run{recipe: recipe, job: j, g: g}, vertices, g.Induced(vertices)}, cancel, nil
}

// fits reports whether a step arranges the vertices of g.
func fits(step model.Step, g *model.Graph) bool {
	astray := func(group model.Group) bool { return group.Start < 0 || group.End < group.Start || group.End > g.N() }
	return slices.Equal(sorted(step.Order), fileOrder(g.N())) && !slices.ContainsFunc(step.Groups, astray)
}

// indices numbers some of the subproblem's vertices as part does, ascending.
func (in inside) indices(vertices []int) []int {
	indices := sorted(vertices)
	for i, v := range indices {
		indices[i], _ = slices.BinarySearch(in.vertices, v)
	}
	return indices
}
