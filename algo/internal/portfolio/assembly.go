package portfolio

import (
	"cmp"
	"slices"

	"cutline/algo/internal/job"
	"cutline/model"
)

// part is a component of more than one vertex.
type part struct {
	vertices     []int
	stretch      []int // its share of the whole ordering
	order        []int // the same, numbered as in its own graph
	value, bound int64
}

// assembly joins the parts' answers into answers for the whole graph. With the
// components in order no arc between two of them costs anything, so the whole
// costs the sum of the parts or, for the two widths, as much as the widest.
//
// One part is worked on at a time, and its Best reports one change at a time,
// so an assembly needs no lock.
type assembly struct {
	g       *model.Graph
	problem model.Problem
	widest  bool // the whole costs as much as its widest part
	best    *job.Best
	parts   []*part
	order   []int
	bound   int64

	orderBy, boundBy string // what made the latest change, until it is published
	published        int    // changes, since the count last started over
	pending          int    // changes
	pendingVertices  int    // in the parts of those changes
}

// assemble starts from the file's order within each component.
func assemble(g *model.Graph, problem model.Problem, components [][]int, best *job.Best) *assembly {
	a := &assembly{g: g, problem: problem, widest: problem.Traits().Widest, best: best, order: slices.Concat(components...)}
	position := model.Positions(a.order)
	costs := placeCosts(g, problem, a.order, position)
	fileOrder := identity(g.N())
	for _, vertices := range components {
		if len(vertices) == 1 {
			continue
		}
		from := position[vertices[0]]
		to := from + len(vertices)
		p := &part{vertices: vertices, stretch: a.order[from:to], order: fileOrder[:len(vertices)]}
		for _, cost := range costs[from:to] {
			p.value = a.join(p.value, cost)
		}
		a.parts = append(a.parts, p)
	}
	a.orderBy = "sorting the components"
	a.publish()
	return a
}

// placeCosts shares an ordering's cost among its places.
func placeCosts(g *model.Graph, problem model.Problem, order, position []int) []int64 {
	if !problem.Traits().RemovesArcs {
		return append(model.Profile(g, problem, order), 0)
	}
	costs := make([]int64, g.N())
	for _, arc := range g.Arcs() {
		if position[arc.From] > position[arc.To] {
			costs[position[arc.From]] += arc.Weight
		}
	}
	return costs
}

func (a *assembly) join(x, y int64) int64 {
	if a.widest {
		return max(x, y)
	}
	return x + y
}

// goal is the value at which work on p can end.
func (a *assembly) goal(p *part) int64 {
	if a.widest {
		return a.bound
	}
	return p.bound
}

func (a *assembly) settled(p *part) bool { return p.value <= a.goal(p) }

// costliestFirst sorts parts so that those that matter most to the whole lead.
func costliestFirst(parts []*part) []*part {
	return slices.SortedStableFunc(slices.Values(parts), func(p, q *part) int { return cmp.Compare(q.value, p.value) })
}

// bestOf follows the work on p. For a width, its bound is that of the whole graph.
func (a *assembly) bestOf(p *part) *job.Best {
	best := job.NewBest(p.order, p.value, func(c job.Change) { a.record(p, c) })
	best.Raise(a.goal(p), "")
	return best
}

// run has solve work on p alone.
func (a *assembly) run(j *job.Job, p *part, solve solver) error {
	return a.runOn(j, p, a.bestOf(p), solve)
}

func (a *assembly) runOn(j *job.Job, p *part, best *job.Best, solve solver) error {
	// By its share of the vertices, as counting the arcs would itself take a pass.
	size := len(p.vertices) * (1 + a.g.M()/a.g.N())
	own, err := job.Await(j, size, func() *model.Graph { return a.g.Induced(p.vertices) })
	if err != nil {
		return err
	}
	return solve(j, own, a.problem, 0, best)
}

func (a *assembly) record(p *part, c job.Change) {
	switch {
	case c.NewOrder && c.Value <= p.value:
		p.adopt(c.Order, c.Value)
		a.orderBy = c.By
	case !c.NewOrder && c.Bound > a.goal(p):
		a.bound += c.Bound - a.goal(p)
		p.bound, a.boundBy = c.Bound, c.By
	default:
		return
	}
	// Publishing takes time for the whole graph, so a flood is thinned: to one
	// change in every so many, or to those that took as long themselves.
	const thinning = 8
	a.pending++
	a.pendingVertices += len(p.vertices)
	if a.pending > a.published/thinning || 2*a.pendingVertices >= a.g.N() {
		a.publish()
	}
}

func (p *part) adopt(order []int, value int64) {
	p.order, p.value = order, value
	for i, v := range order {
		p.stretch[i] = p.vertices[v]
	}
}

func (a *assembly) value() int64 {
	var value int64
	for _, p := range a.parts {
		value = a.join(value, p.value)
	}
	return value
}

// publish passes on to best whatever has changed.
func (a *assembly) publish() {
	if a.orderBy != "" {
		a.best.Offer(a.order, a.value(), a.orderBy)
	}
	a.best.Raise(a.bound, a.boundBy)
	a.published += a.pending
	a.orderBy, a.pending, a.pendingVertices = "", 0, 0
}

// finish leaves the assembled ordering in best even where an earlier one ties
// with it. Only this one is sure to have a minimal feedback set, and not to
// depend on when the others were published.
func (a *assembly) finish() {
	a.publish()
	a.best.Replace(a.order, a.value(), "joining the components")
}

func identity(n int) []int {
	order := make([]int, n)
	for v := range order {
		order[v] = v
	}
	return order
}
