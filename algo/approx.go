package algo

import (
	"cutline/algo/internal/job"
	"cutline/algo/internal/portfolio"
	"cutline/algo/internal/table"
	"cutline/model"
)

// smallPart is the size up to which a part goes straight to the subset table,
// which is then quicker than any search can start.
const smallPart = 14

// run is one of the paper's algorithms at work. Its methods take and return
// vertices of g, also where they work on a subgraph.
type run struct {
	recipe
	job   *job.Job
	g     *model.Graph
	shelf *shelf // only while boosting
}

// approximate runs the paper's algorithm. If that is stopped, it returns the
// best ordering seen on the way, with no guarantee.
func approximate(j *job.Job, g *model.Graph, recipe recipe, observe func(model.Step)) (solution, error) {
	r, vertices := &run{recipe: recipe, job: j, g: g}, fileOrder(g.N())
	s := &stage{g: g, params: r.Params, observe: observe, guarantee: r.Guarantee}
	s.open(vertices, j.Progress, loopCost(g, r.Params.Problem))
	found, err := r.solve(vertices, s)
	if err != nil {
		s.guarantee = model.Fraction{}
		s.showOrder(model.Step{Kind: model.StepEnd}, group{vertices: s.best.Order()})
		return bestSoFar(s.best), err
	}
	found.guarantee = r.Guarantee
	return found, nil
}

func (r *run) solve(vertices []int, s *stage) (solution, error) {
	if err := r.job.Err(); err != nil {
		return solution{}, err
	}
	switch problem := r.Params.Problem; {
	case problem == model.Cut:
		return r.cutAlone(vertices, s)
	case problem == model.OLA:
		return r.arrange(vertices, s)
	case problem == model.Pathwidth:
		return r.prefixThenRest(vertices, s)
	case r.boosts():
		b := newBooster(r)
		defer b.release()
		return b.scheme(vertices, len(r.Levels), noLimit, s)
	}
	return r.balancedCut(vertices, s)
}

// optimum orders the subgraph on some vertices, given ascending, exactly.
func (r *run) optimum(vertices []int) (solution, error) {
	switch {
	case len(vertices) <= 1:
		return solution{order: vertices}, nil
	case r.shelf != nil && r.shelf.covers(vertices):
		return r.shelf.read(vertices), nil
	}
	solve := portfolio.Optimum
	if r.Params.Problem == model.Pathwidth {
		solve = searchOnly
	} else if len(vertices) <= smallPart {
		solve = table.Solve
	}
	order, value, err := solve(r.job, r.g.Induced(vertices), r.Params.Problem)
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
