package fas

import (
	"cmp"
	"errors"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/kernel"
	"cutline/algo/internal/fas/meter"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/job"
	"cutline/model"
)

// Exact improves best until it is proven optimal. It reduces g to a kernel and
// gives the kernel's parts turns, so that a stop leaves a good answer for all of
// them. If some part is beyond proof in the memory there is, it returns
// job.ErrMemory once nothing improves any more.
func Exact(j *job.Job, g *model.Graph, best *job.Best) error {
	if best.Closed() {
		return nil
	}
	bytes := workingBytes(g)
	if err := j.Reserve(bytes); err != nil {
		return err
	}
	defer j.Release(bytes)

	r := run{meter: meter.New(j), whole: digraph.FromModel(g), best: best}
	var err error
	if r.kernel, err = kernel.Reduce(r.meter, r.whole); err != nil {
		return err
	}
	for i, start := range r.kernel.Project(best.Order()) {
		r.parts = append(r.parts, newPart(j, r.kernel.Parts[i], start, len(r.kernel.Parts) == 1))
	}
	defer func() {
		for _, p := range r.parts {
			p.retire()
		}
	}()
	return r.solve()
}

// run is one call of Exact.
type run struct {
	meter  *meter.Meter
	whole  *digraph.Graph
	kernel *kernel.Kernel
	parts  []*part
	best   *job.Best
}

func (r *run) solve() error {
	// Turns are long enough that reporting after each round costs little.
	const stepsPerArc = 100
	round := stepsPerArc * int64(r.whole.Size())
	open := r.parts
	var shortage error
	for {
		var unfinished []*part
		for _, p := range open {
			switch err := p.advance(max(round/int64(len(open)), stepsPerArc*int64(p.g.Size()))); {
			case errors.Is(err, job.ErrMemory):
				shortage = err
			case err != nil:
				r.reportBound()
				return err
			case !p.best.Closed():
				unfinished = append(unfinished, p)
				continue
			}
			p.retire()
		}
		if err := r.reportOrder(); err != nil {
			return err
		}
		if r.reportBound(); r.best.Closed() {
			return nil
		}
		if open = unfinished; len(open) == 0 {
			return cmp.Or(shortage, errors.New("internal error: the kernel is solved but the graph is not"))
		}
	}
}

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
