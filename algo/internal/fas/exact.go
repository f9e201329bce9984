package fas

import (
	"cmp"
	"errors"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/kernel"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/schedule"
	"cutline/model"
)

// Exact improves best until it is proven optimal. It reduces g to a kernel and
// gives the kernel's parts turns, so that a stop leaves a good answer for all of
// them. If some part is beyond proof, it returns an error of job.AtLimit once
// nothing improves any more.
func Exact(j *job.Job, g *model.Graph, best *job.Best) error {
	if best.Closed() {
		return nil
	}
	bytes := workingBytes(g)
	if err := j.Reserve(bytes); err != nil {
		return err
	}
	defer j.Release(bytes)

	start := best.Order()
	r, err := job.Await(j, g.N()+g.M(), func() *run { return newRun(meter.Side(j), g, start) })
	if err != nil {
		return err
	}
	r.meter, r.best = meter.New(j), best
	var tasks []schedule.Task
	for _, p := range r.parts {
		if err := p.begin(j); err != nil {
			return err
		}
		if !p.best.Closed() {
			tasks = append(tasks, p.tasks(j)...)
		}
	}
	// Without a proof in reach, annealing gets some thousands of sweeps.
	const patiencePerArc = 1 << 10
	plan := schedule.Plan{Tasks: tasks, Patience: patiencePerArc * int64(r.whole.Size()), Between: r.reportNowAndThen}
	stop := schedule.Run(j, plan)
	r.reportBound()
	if j.Err() == nil {
		stop = cmp.Or(r.reportOrder(), stop)
	}
	r.meter.Poll()
	if best.Closed() {
		return nil
	}
	return cmp.Or(stop, j.Err(), errors.New("internal error: the kernel is solved but the graph is not"))
}

// run is one call of Exact.
type run struct {
	meter  *meter.Meter
	whole  *digraph.Graph
	kernel *kernel.Kernel
	parts  []*part
	best   *job.Best

	nextReport int64 // in the tasks' steps
}

// newRun splits g and its ordering into parts. If m stops it, there are none.
func newRun(m *meter.Meter, g *model.Graph, start []int) *run {
	r := &run{whole: digraph.FromModel(g)}
	var err error
	if r.kernel, err = kernel.Reduce(m, r.whole); err == nil {
		for i, order := range r.kernel.Project(start) {
			r.parts = append(r.parts, newPart(r.kernel.Parts[i], order))
		}
	}
	return r
}

// reportNowAndThen keeps the reports of orderings, for which all tasks wait, to
// a small part of the work.
func (r *run) reportNowAndThen(spent int64) error {
	const workPerReport = 8
	r.reportBound()
	if spent < r.nextReport {
		return nil
	}
	before := r.meter.Spent()
	err := r.reportOrder()
	r.nextReport = spent + workPerReport*(r.meter.Spent()-before)
	if err == nil && r.best.Closed() {
		return errClosed
	}
	return err
}

// errClosed ends the tasks when the bound from before the kernel has met the value.
var errClosed = errors.New("the gap is closed")

// reportOrder offers the parts' orderings as one, made minimal.
func (r *run) reportOrder() error {
	value, by, largest := r.kernel.Paid, byReduction, 0
	orders := make([][]int, len(r.parts))
	for i, p := range r.parts {
		value += p.units.Restore(p.best.Value())
		if orders[i] = p.best.Order(); p.orderBy != "" && p.g.N > largest {
			by, largest = p.orderBy, p.g.N
		}
		p.orderBy = ""
	}
	if value >= r.best.Value() {
		return nil
	}
	found, err := order.Minimal(r.meter, r.whole, r.kernel.Lift(orders))
	if err == nil {
		r.best.Offer(found, r.whole.Cost(found), by)
	}
	return err
}

func (r *run) reportBound() {
	bound, by, largest := r.kernel.Paid, byReduction, 0
	for _, p := range r.parts {
		if bound += p.units.Restore(p.best.Bound()); p.boundBy != "" && p.g.N > largest {
			by, largest = p.boundBy, p.g.N
		}
		p.boundBy = ""
	}
	r.best.Raise(bound, by)
}
