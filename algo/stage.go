package algo

import (
	"cmp"
	"slices"

	"cutline/algo/internal/job"
	"cutline/model"
)

// stage is where an approximation shows its steps. It also keeps the best
// ordering seen, for a run that is stopped. A nil stage shows nothing, which is
// how the same code runs deep inside boosting.
type stage struct {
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
func (s *stage) open(vertices []int, progress *model.Progress, offset int64) {
	cost := costOf(s.g, s.params, vertices)
	progress.SetBounds(cost+offset, offset)
	s.best = job.NewBest(vertices, cost, func(c job.Change) { progress.SetBounds(c.Value+offset, c.Bound+offset) })
	s.showOrder(model.Step{Kind: model.StepStart}, group{vertices: vertices})
}

func (s *stage) watched() bool { return s != nil && s.observe != nil }

// show reports a step that has its own Cost. A lone group with no role stands
// for no groups. The step's LowerBound need only be the newest one.
func (s *stage) show(step model.Step, groups ...group) {
	if s == nil {
		return
	}
	order := chain(groups)
	s.best.Offer(order, costOf(s.g, s.params, order), "")
	s.best.Raise(step.LowerBound, "")
	if s.observe == nil {
		return
	}
	if len(s.fixed) > 0 {
		groups = slices.Insert(slices.Clone(groups), 0, group{model.RoleFixed, s.fixed, true})
	}
	step.Order, step.Groups = chain(groups), stretches(groups)
	step.LowerBound, step.Guarantee = s.best.Bound(), s.guarantee
	s.observe(step)
}

// showOrder reports a step whose Cost is that of the arrangement shown.
func (s *stage) showOrder(step model.Step, groups ...group) {
	if s != nil {
		step.Cost = costOf(s.g, s.params, chain(groups))
		s.show(step, groups...)
	}
}

// offer keeps an ordering that gets no step of its own.
func (s *stage) offer(found solution) {
	if s != nil {
		s.best.Offer(found.order, found.value, "")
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
