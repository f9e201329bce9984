package algo

import (
	"cutline/algo/internal/job"
	"cutline/algo/internal/optima"
	"cutline/algo/internal/subset"
	"cutline/model"
)

// run is one of the paper's algorithms at work. Its methods take and return
// vertices of g, also where they work on a subgraph.
type run struct {
	recipe
	job    *job.Job
	g      *model.Graph
	tables *optima.Tables // only while boosting
}

// approximate runs the paper's algorithm. If that is stopped, it returns the
// best ordering seen on the way, with no guarantee.
func approximate(j *job.Job, g *model.Graph, recipe recipe, observe func(model.Step)) (solution, error) {
	r, vertices := &run{recipe: recipe, job: j, g: g}, fileOrder(g.N())
	rec := &recorder{g: g, params: r.Params, observe: observe, guarantee: r.Guarantee}
	rec.open(vertices, j.Progress, loopCost(g, r.Params.Problem))
	found, err := r.solve(vertices, rec)
	if err != nil {
		rec.guarantee = model.Fraction{}
		rec.showOrder(model.Step{Kind: model.StepEnd}, group{vertices: rec.best.Order()})
		return bestSoFar(rec.best), err
	}
	found.guarantee = r.Guarantee
	return found, nil
}

func (r *run) solve(vertices []int, rec *recorder) (solution, error) {
	if err := r.job.Err(); err != nil {
		return solution{}, err
	}
	return r.algorithm.solve(r, vertices, rec)
}

// optimum orders the subgraph on some vertices, given ascending, exactly.
func (r *run) optimum(vertices []int) (solution, error) {
	if len(vertices) <= 1 {
		return solution{order: vertices}, nil
	}
	if r.tables != nil {
		if order, value, covered := r.tables.Optimum(subset.Of(vertices...)); covered {
			return solution{order: order, value: value, bound: value}, nil
		}
	}
	order, value, err := r.algorithm.optimum(r.job, r.g.Induced(vertices), r.Params.Problem)
	if err != nil {
		return solution{}, err
	}
	return solution{order: pick(vertices, order), value: value, bound: value}, nil
}

// withProgress is the same run, reporting its tasks and work elsewhere.
func (r *run) withProgress(progress *model.Progress) *run {
	other, j := *r, *r.job
	j.Progress, other.job = progress, &j
	return &other
}
