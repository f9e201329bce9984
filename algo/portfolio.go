package algo

import (
	"time"

	"cutline/algo/internal/job"
	"cutline/algo/internal/portfolio"
	"cutline/model"
)

// solveByPortfolio runs the methods that are not the paper's: heuristic, exact and auto.
func solveByPortfolio(j *job.Job, g *model.Graph, r recipe, observe func(model.Step)) (solution, error) {
	p, order := r.Params, fileOrder(g.N())
	cost, loops := costOf(g, p, order), loopCost(g, p.Problem)
	j.Progress.SetBounds(cost+loops, loops)
	steps := improvements{g: g, params: p, observe: observe, guarantee: r.Guarantee, began: time.Now()}
	steps.open(j, order, cost)
	best := job.NewBest(order, cost, func(change job.Change) {
		j.Progress.SetBounds(change.Value+loops, change.Bound+loops)
		steps.record(change)
	})

	solve := portfolio.Exact
	switch p.Method {
	case model.Heuristic:
		solve = portfolio.Heuristic
	case model.Auto:
		solve = portfolio.Auto
	}
	err := solve(j, g, p.Problem, p.K, best)
	found := bestSoFar(best)
	if best.Closed() && p.Method != model.Heuristic {
		found.guarantee, err = one, nil
	}
	steps.end(found)
	return found, err
}

// improvements turns the better orderings and bounds of a run into a bounded number of steps.
type improvements struct {
	g         *model.Graph
	params    model.Params
	observe   func(model.Step) // may be nil
	guarantee model.Fraction
	began     time.Time

	orderings, bounds sampler
}

func (c *improvements) open(j *job.Job, order []int, cost int64) {
	if c.observe == nil {
		return
	}
	c.show(model.Step{Kind: model.StepStart, Order: order, Cost: cost})
	if c.params.Problem.Traits().AtK || j.Err() != nil {
		return
	}
	components, _ := portfolio.FindComponents(j, c.g) // none if j has stopped
	if len(components) <= 1 {
		return
	}
	detail, grouped := model.ComponentsDetail{Count: len(components)}, make([]int, 0, len(order))
	for _, component := range components {
		detail.Largest = max(detail.Largest, len(component))
		grouped = append(grouped, component...)
	}
	c.show(model.Step{Kind: model.StepComponents, Order: grouped, Cost: costOf(c.g, c.params, grouped), Components: &detail})
}

func (c *improvements) record(change job.Change) {
	kind, sample := model.StepBound, &c.bounds
	if change.NewOrder {
		kind, sample = model.StepOrdering, &c.orderings
	}
	if c.observe != nil && sample.admits(change.By, time.Since(c.began)) {
		c.show(model.Step{Kind: kind, Order: change.Order, Cost: change.Value, LowerBound: change.Bound, By: change.By})
	}
}

// end shows the last ordering and bound if they were held back, then the result.
func (c *improvements) end(found solution) {
	if c.observe == nil {
		return
	}
	show := func(kind model.StepKind, by string) {
		c.show(model.Step{Kind: kind, Order: found.order, Cost: found.value, LowerBound: found.bound, By: by})
	}
	if c.orderings.holding {
		show(model.StepOrdering, c.orderings.lastBy)
	}
	if c.bounds.holding {
		show(model.StepBound, c.bounds.lastBy)
	}
	c.guarantee = found.guarantee
	show(model.StepEnd, "")
}

func (c *improvements) show(step model.Step) {
	step.Guarantee = c.guarantee
	if k := c.params.K; c.params.Problem.Traits().AtK && step.Kind != model.StepStart {
		step.Groups = []model.Group{{Role: model.RoleLeft, End: k}, {Role: model.RoleRight, Start: k, End: c.g.N()}}
	}
	c.observe(step)
}

// sampler picks a few events from a stream of unknown length, spread over all
// of it: the first ones, then one whenever their count or the time has doubled.
type sampler struct {
	seen, admitted int
	nextSeen       int
	nextTime       time.Duration
	holding        bool // the latest event was not admitted
	lastBy         string
}

func (t *sampler) admits(by string, elapsed time.Duration) bool {
	const first, most, settled = 10, 30, 250 * time.Millisecond
	t.seen++
	t.lastBy = by
	due := t.seen <= first || t.seen >= t.nextSeen || elapsed >= max(t.nextTime, settled)
	t.holding = !due || t.admitted == most
	if t.holding {
		return false
	}
	t.admitted++
	t.nextSeen, t.nextTime = 2*t.seen, 2*elapsed
	return true
}
