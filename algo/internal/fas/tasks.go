package fas

import (
	"errors"

	"cutline/algo/internal/fas/branch"
	"cutline/algo/internal/fas/evolve"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/fas/pack"
	"cutline/algo/internal/fas/peel"
	"cutline/algo/internal/fas/triples"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/schedule"
	"cutline/algo/internal/table"
	"cutline/model"
)

// Densities, as the share of the pairs of vertices that an arc joins, between
// which one method overtakes another on random graphs and LOLIB's matrices.
const (
	matrixDensity  = 0.02    // from here a matrix is read as fast as lists are
	triplesDensity = 0.1     // from here the bound on 3-cycles rises faster than that on all cycles
	denseDensity   = 1.0 / 3 // from here peeling beats branching, and annealing is outdone

)

const (
	tableVertices = 40      // more than any machine has a table for
	restartSize   = 1 << 14 // vertices and arcs, past which seconds hold too few restarts
	// Up to provableVertices the optimum is found at once, and proving it is all the work.
	provableVertices = 100
)

type solver = func(*job.Job, *job.Best) error

// tasks lists what is worth its time on p. No one method is best on all graphs.
func (p *part) tasks(j *job.Job) (tasks []schedule.Task) {
	n := p.g.N
	density := 2 * float64(len(p.g.Arcs)) / (float64(n) * float64(n-1))
	var finders []solver
	if density < denseDensity || n > evolve.MaxVertices {
		finders = append(finders, p.anneal)
	}
	if density < denseDensity && p.g.Size() <= restartSize {
		finders = append(finders, p.restart)
	}
	if density >= matrixDensity && n <= evolve.MaxVertices {
		// The second's runs end halfway between those of the first.
		const quick, long = 100, 1600 // children
		finders = append(finders, p.evolve(0, quick), p.evolve(1, long))
	}
	prove := p.packAndBranch
	if density >= denseDensity && n <= peel.MaxVertices || density >= triplesDensity && n > peel.MaxVertices && n <= triples.MaxVertices {
		prove = p.packTriples
	}

	finding, proving := 2, 14
	if n > provableVertices {
		finding, proving = 10, 6
	}
	for _, run := range finders {
		tasks = append(tasks, schedule.Task{Run: run, Share: int64(max(1, finding/len(finders))), OnlyFinds: true})
	}
	tasks = append(tasks, schedule.Task{Run: prove, Share: int64(proving), Proves: true})
	if n <= tableVertices && table.Bytes(p.asModel(), model.FAS) <= j.Free() {
		const subsetsPerStep = 2 // slower than for a width, as each cell weighs arcs
		tasks = append(tasks, schedule.Task{Run: p.fillTable, Share: 16, Proves: true, Parallel: true, TakesOver: 1 << n / subsetsPerStep})
	}
	for i := range tasks {
		tasks[i].Best = p.best
	}
	return tasks
}

func (p *part) anneal(j *job.Job, best *job.Best) error { return order.Anneal(j, p.g, best) }

func (p *part) restart(j *job.Job, best *job.Best) error { return order.Restart(j, p.g, best) }

func (p *part) evolve(stream uint64, children int) solver {
	return func(j *job.Job, best *job.Best) error { return evolve.Search(j, p.g, best, stream, children) }
}

// packTriples raises the bound on 3-cycles, which alone closes most tables from
// the real world, and then searches.
func (p *part) packTriples(j *job.Job, best *job.Best) error {
	j.Progress.Begin(triples.By, 0)
	memory := j.NewReservation()
	defer memory.Close()
	if memory.Grow(triples.Bytes(p.g.N)) != nil {
		return p.packAndBranch(j, best)
	}
	m := meter.New(j)
	root, mover := triples.NewWhole(m, p.g, best.Order()), order.NewMover(m, p.g)
	for !root.Settled && !best.Closed() && m.Err() == nil {
		root.Step(best)
		// Where the bound is nearly tight, so is the ordering that it points to.
		if gap := best.Value() - best.Bound(); gap > 0 && gap < best.Value()/8 {
			mover.Load(root.Ordering(), 0)
			mover.Polish()
			mover.OfferTo(best, triples.By)
		}
	}
	m.Poll()
	switch {
	case m.Err() != nil || best.Closed():
		return m.Err()
	case p.g.N <= peel.MaxVertices:
		j.Progress.Begin("searching from both ends", 0)
		if err := peel.Search(j, p.g, root.Ascent, best); !errors.Is(err, job.ErrMemory) {
			return err
		}
	case len(root.Listed) > branch.MostCycles:
		return job.ErrTooLarge
	}
	memory.Close()
	return p.packAndBranch(j, best) // which needs less memory
}

// packAndBranch packs cycles as well as can be, and then branches.
func (p *part) packAndBranch(j *job.Job, best *job.Best) error {
	j.Progress.Begin("packing cycles", 0)
	ascent, err := pack.NewAscent(j, p.g)
	if err != nil {
		return err
	}
	err = ascent.Run(best)
	cycles := ascent.Cycles()
	for err == nil && j.Persist && len(cycles) > branch.MostCycles && !best.Closed() {
		err = ascent.Run(best) // for the last fraction of a per cent, as there will be no search
	}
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
