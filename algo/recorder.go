package algo

import (
	"cmp"
	"slices"

	"cutline/algo/internal/job"
	"cutline/model"
)

// recorder reports the steps of an approximation. It also keeps the best
// ordering seen, for a run that is stopped. A nil recorder shows nothing, which is
// how the same code runs deep inside boosting.
type recorder struct {
	g         *model.Graph
	params    model.Params
	observe   func(model.Step) // may be nil
	fixed     []int            // the prefixes of enclosing levels
	guarantee model.Fraction
	best      *job.Best
}

// group is a stretch of vertices on show.
type group struct {
	role     model.Role
	vertices []int
	ordered  bool
}

// open shows the first step, with vertices in the file's order. The bounds
// reported to progress include offset.
func (rec *recorder) open(vertices []int, progress *model.Progress, offset int64) {
	cost := costOf(rec.g, rec.params, vertices)
	progress.SetBounds(cost+offset, offset)
	rec.best = job.NewBest(vertices, cost, func(c job.Change) { progress.SetBounds(c.Value+offset, c.Bound+offset) })
	rec.showOrder(model.Step{Kind: model.StepStart}, group{vertices: vertices})
}

func (rec *recorder) watched() bool { return rec != nil && rec.observe != nil }

// show reports a step that has its own Cost. A lone group with no role stands
// for no groups. The step's LowerBound need only be the newest one.
func (rec *recorder) show(step model.Step, groups ...group) {
	if rec == nil {
		return
	}
	order := chain(groups)
	rec.best.Offer(order, costOf(rec.g, rec.params, order), "")
	rec.best.Raise(step.LowerBound, "")
	if rec.observe == nil {
		return
	}
	if len(rec.fixed) > 0 {
		groups = slices.Insert(slices.Clone(groups), 0, group{model.RoleFixed, rec.fixed, true})
	}
	step.Order, step.Groups = chain(groups), stretches(groups)
	step.LowerBound, step.Guarantee = rec.best.Bound(), rec.guarantee
	rec.observe(step)
}

// showOrder reports a step whose Cost is that of the arrangement shown.
func (rec *recorder) showOrder(step model.Step, groups ...group) {
	if rec != nil {
		step.Cost = costOf(rec.g, rec.params, chain(groups))
		rec.show(step, groups...)
	}
}

// offer keeps an ordering that gets no step of its own.
func (rec *recorder) offer(order []int, value int64) {
	if rec != nil {
		rec.best.Offer(order, value, "")
	}
}

func chain(groups []group) []int {
	var order []int
	for _, each := range groups {
		order = append(order, each.vertices...)
	}
	return order
}

func stretches(groups []group) []model.Group {
	if groups[0].role == "" {
		return nil
	}
	all, end := make([]model.Group, len(groups)), 0
	for i, each := range groups {
		start := end
		end += len(each.vertices)
		all[i] = model.Group{Role: cmp.Or(each.role, model.RoleRest), Start: start, End: end, Ordered: each.ordered}
	}
	return all
}
