package fas

import (
	"errors"
	"strconv"

	"cutline/algo/internal/fas/branch"
	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/kernel"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/fas/pack"
	"cutline/algo/internal/fas/peel"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/schedule"
	"cutline/algo/internal/table"
	"cutline/model"
)

const (
	tinyVertices  = 14 // its table takes less time than preparing any search
	tableVertices = 40 // more than any machine has a table for
)

// part is one strong component of the kernel.
type part struct {
	g     *digraph.Graph
	best  *job.Best
	units kernel.Shrinking // from the weights of g and best to the graph's

	orderBy, boundBy string // what last improved best, until that is reported
}

func newPart(g *digraph.Graph, start []int) *part {
	g, units := kernel.Shrink(g)
	p := &part{g: g, units: units}
	p.best = job.NewBest(start, g.Cost(start), func(change job.Change) {
		if change.NewOrder {
			p.orderBy = change.By
		} else {
			p.boundBy = change.By
		}
	})
	return p
}

// begin solves a tiny part at once.
func (p *part) begin(j *job.Job) error {
	if p.g.N <= tinyVertices {
		if err := p.fillTable(j, p.best); !job.AtLimit(err) {
			return err
		}
	}
	return j.Err()
}

// tasks lists what is worth its time on p. No one search is best on all graphs.
func (p *part) tasks(j *job.Job) []schedule.Task {
	tasks := []schedule.Task{{Run: p.anneal, Share: 4}}
	density := 2 * float64(len(p.g.Arcs)) / (float64(p.g.N) * float64(p.g.N-1))
	dense := p.g.N <= peel.MaxVertices && density >= 1.0/3
	sparse := !dense || density < 0.55
	if dense {
		tasks = append(tasks, schedule.Task{Share: 12, Proves: true, Run: func(j *job.Job, best *job.Best) error {
			err := p.peel(j, best)
			if errors.Is(err, job.ErrMemory) && !sparse {
				return p.packAndBranch(j, best) // which needs less
			}
			return err
		}})
	}
	if sparse {
		tasks = append(tasks, schedule.Task{Run: p.packAndBranch, Share: 12, Proves: true})
	}
	if p.g.N <= tableVertices && table.Bytes(p.asModel(), model.FAS) <= j.Free() {
		const subsetsPerStep = 2
		tasks = append(tasks, schedule.Task{Run: p.fillTable, Share: 16, Proves: true, Parallel: true, TakesOver: 1 << p.g.N / subsetsPerStep})
	}
	for i := range tasks {
		tasks[i].Best = p.best
	}
	return tasks
}

func (p *part) anneal(j *job.Job, best *job.Best) error { return order.NewAnnealer(j, p.g).Run(best) }

func (p *part) peel(j *job.Job, best *job.Best) error {
	j.Progress.Begin("searching from both ends", 0)
	search, err := peel.New(j, p.g, best.Order())
	if err != nil {
		return err
	}
	defer search.Release()
	return search.Run(best)
}

// packAndBranch packs cycles as well as can be, and then branches.
func (p *part) packAndBranch(j *job.Job, best *job.Best) error {
	j.Progress.Begin("packing cycles", 0)
	m := meter.New(j)
	bound, _ := quickBound(m, p.g, best.Order())
	best.Raise(bound, byPacking)
	ascent, err := pack.NewAscent(j, p.g)
	if err != nil {
		return err
	}
	err = ascent.Run(best)
	cycles := ascent.Cycles()
	ascent.Release()
	if err != nil || best.Closed() {
		return err
	}
	j.Progress.Begin("branching on arcs", 0)
	tree, err := branch.New(j, p.g, cycles)
	if err != nil {
		return err
	}
	defer tree.Release()
	return tree.Run(best)
}

func (p *part) fillTable(j *job.Job, best *job.Best) error {
	return table.Exact(j, p.asModel(), model.FAS, best)
}

func (p *part) asModel() *model.Graph {
	spec := model.GraphSpec{Directed: true, Labels: make([]string, p.g.N), Arcs: make([]model.Arc, len(p.g.Arcs))}
	for v := range spec.Labels {
		spec.Labels[v] = strconv.Itoa(v)
	}
	for i, arc := range p.g.Arcs {
		spec.Arcs[i] = model.Arc{From: int(arc.From), To: int(arc.To), Weight: arc.Weight}
	}
	g, err := model.NewGraph(spec)
	if err != nil {
		panic(err) // a part weighs no more than the graph that it came from
	}
	return g
}
