// Package fas solves feedback arc set: quickly at any size, and exactly as far
// as time allows. Every ordering that it reports is minimal: none of its
// backward arcs can be put back without closing a cycle.
package fas

import (
	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/meter"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/fas/pack"
	"cutline/algo/internal/job"
	"cutline/model"
)

// What found an ordering or a bound, as the screen shows it.
const (
	byGreedy  = "a greedy ordering"
	byMoves   = "insertion moves"
	byPacking = "cycle packing"
)

const (
	heuristicSweeps   = 24
	heuristicPatience = 3
	packingEffort     = 200 // steps for each vertex and arc
)

// Heuristic orders g in near-linear time and bounds its optimum from below. It
// keeps the ordering in best unless it finds a cheaper one, or that one is not
// minimal.
func Heuristic(j *job.Job, g *model.Graph, best *job.Best) error {
	m := meter.New(j)
	whole := digraph.FromModel(g)
	net, paid := whole.Net()
	best.Raise(paid, byPacking)
	component, _ := net.Components()
	cyclic := net.Within(component)

	found, err := order.Greedy(m, cyclic)
	if err != nil {
		return err
	}
	if cyclic.Cost(best.Order()) <= cyclic.Cost(found) {
		found = best.Order()
	}
	mover := order.NewMover(m, cyclic, 0)
	mover.Load(found, 0)
	mover.Descend(heuristicPatience, heuristicSweeps)
	found = digraph.Grouped(mover.Order(), component)
	if paid+mover.Cost() >= best.Value() {
		found = best.Order()
	}
	if err := offerMinimal(m, whole, found, best, byMoves); err != nil {
		return err
	}
	best.Raise(paid+pack.Greedy(m, cyclic, found, packingEffort*int64(cyclic.Size())), byPacking)
	return m.Err()
}

// offerMinimal puts back the arcs that found need not cut, and offers the result.
// When stopped half-way it offers what it has, as that is no dearer than found.
func offerMinimal(m *meter.Meter, g *digraph.Graph, found []int, best *job.Best, by string) error {
	found, err := order.Minimal(m, g, found)
	best.Offer(found, g.Cost(found), by)
	return err
}
