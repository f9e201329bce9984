// Package fas solves feedback arc set: quickly at any size, and exactly as far
// as time allows. Every ordering that it reports is minimal: none of its
// backward arcs can be put back without closing a cycle.
package fas

import (
	"cmp"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/fas/pack"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// What found an ordering or a bound, as the screen shows it.
const (
	byGreedy    = "a greedy ordering"
	byMoves     = "insertion moves"
	byPacking   = "cycle packing"
	byReduction = "reduction rules"
)

// Heuristic orders g in near-linear time and bounds its optimum from below. It
// keeps the ordering in best unless it finds a cheaper one, or that one is not
// minimal.
func Heuristic(j *job.Job, g *model.Graph, best *job.Best) error {
	bytes := workingBytes(g)
	if err := j.Reserve(bytes); err != nil {
		return cmp.Or(greedyOnly(j, g, best), err)
	}
	defer j.Release(bytes)

	m := meter.New(j)
	defer m.Poll()
	c, err := job.Await(j, g.N()+g.M(), func() core { return coreOf(meter.Side(j), g) })
	if err != nil {
		return err
	}
	whole, cyclic, component, paid := c.whole, c.cyclic, c.component, c.paid
	best.Raise(paid, byPacking)

	found := best.Order()
	if !best.Closed() {
		moved, cost, err := descend(m, cyclic, found)
		if err != nil {
			return err
		}
		if paid+cost < best.Value() {
			found = digraph.Grouped(moved, component)
		}
	}
	// Stopped half-way, Minimal still returns an ordering that is no dearer.
	found, _ = order.Minimal(m, whole, found)
	best.Replace(found, whole.Cost(found), byMoves)
	if best.Closed() {
		return m.Err()
	}
	bound, left := quickBound(m, cyclic, found)
	best.Raise(paid+bound, byPacking)
	if left == nil || best.Closed() {
		return m.Err()
	}
	moved, cost, err := descendFromPacking(m, cyclic, left)
	if err == nil && paid+cost < best.Value() {
		if found, err = order.Minimal(m, whole, digraph.Grouped(moved, component)); err == nil {
			best.Offer(found, whole.Cost(found), byPacking)
		}
	}
	return err
}

// core is a graph, and the arcs of it that an ordering has to weigh.
type core struct {
	whole, cyclic *digraph.Graph
	component     []int32
	paid          int64 // by every ordering, for opposite arcs
}

func coreOf(m *meter.Meter, g *model.Graph) (c core) {
	c.whole = digraph.FromModel(g)
	c.cyclic, c.paid = c.whole.Net()
	c.component = c.cyclic.Components(m)
	if m.Err() == nil {
		c.cyclic = c.cyclic.Within(c.component)
	}
	return c
}

// workingBytes is about what the copies of g and the lists over them take.
func workingBytes(g *model.Graph) int64 { return 300*int64(g.N()) + 140*int64(g.M()) }

// greedyOnly is what can be done in well under half of that memory.
func greedyOnly(j *job.Job, g *model.Graph, best *job.Best) error {
	bytes := 200*int64(g.N()) + 36*int64(g.M())
	if err := j.Reserve(bytes); err != nil {
		return err
	}
	defer j.Release(bytes)
	m, whole := meter.New(j), digraph.FromModel(g)
	found, err := order.Greedy(m, whole)
	if err != nil {
		return err
	}
	if whole.Cost(found) >= best.Value() {
		found = best.Order()
	}
	found, err = order.Minimal(m, whole, found)
	best.Replace(found, whole.Cost(found), byGreedy)
	return err
}

// descend improves the cheaper of start and the greedy ordering by insertion moves.
func descend(m *meter.Meter, g *digraph.Graph, start []int) (found []int, cost int64, err error) {
	greedy, err := order.Greedy(m, g)
	if err != nil {
		return nil, 0, err
	}
	if g.Cost(greedy) < g.Cost(start) {
		start = greedy
	}
	found, cost = settle(m, g, start)
	return found, cost, nil
}

// descendFromPacking starts from an ordering that cuts only arcs which packed
// cycles have used up. That finds the light arc of a long cycle, which moves of
// single vertices cannot reach.
func descendFromPacking(m *meter.Meter, g *digraph.Graph, left []int64) (found []int, cost int64, err error) {
	var unspent []digraph.Arc
	for i, arc := range g.Arcs {
		if left[i] > 0 {
			unspent = append(unspent, arc)
		}
	}
	if found, err = order.Greedy(m, digraph.New(g.N, unspent)); err != nil {
		return nil, 0, err
	}
	if found, err = order.Minimal(m, g, found); err != nil {
		return nil, 0, err
	}
	found, cost = settle(m, g, found)
	return found, cost, m.Err()
}

// settle makes insertion moves until they stop paying.
func settle(m *meter.Meter, g *digraph.Graph, start []int) (found []int, cost int64) {
	// Fewer sweeps would save nothing: they leave more for the search that makes it minimal.
	const patience, sweeps = 3, 20
	const spareSweeps, spareArcs = 60, 1 << 22 // for a graph on which they take no time to notice
	mover := order.NewMover(m, g)
	mover.Load(start, 0)
	mover.Descend(patience, sweeps+min(spareSweeps, spareArcs/g.Size()))
	return mover.Order(), mover.Cost()
}

// quickBound packs cycles in linear time, with a little extra for small graphs.
func quickBound(m *meter.Meter, g *digraph.Graph, found []int) (bound int64, left []int64) {
	// Passes over the graph: the first cost about as much as the ordering did, the spare ones under a frame.
	const passes, sparePasses, spareSteps = 12, 200, 1 << 23
	size := int64(g.Size())
	return pack.Greedy(m, g, found, passes*size+min(sparePasses*size, spareSteps))
}
