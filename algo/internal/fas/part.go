package fas

import (
	"errors"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/kernel"
	"cutline/algo/internal/fas/meter"
	"cutline/algo/internal/job"
)

// solver is a way to improve a part's answer, a moment at a time.
type solver interface {
	// Advance returns the steps that it took, or job.ErrMemory if it can do no more.
	Advance(best *job.Best) (steps int64, err error)
	Release()
}

// turn is a solver and the steps that it has had.
type turn struct {
	solver
	clock int64
}

// part is one strong component of the kernel. No solver is best on every graph,
// so they take turns, by counted steps so that every run takes the same ones.
type part struct {
	job   *job.Job
	g     *digraph.Graph
	best  *job.Best
	units kernel.Shrinking // from the weights of g and best to the graph's

	orderBy, boundBy string // what last improved best, until that is reported
	alone            bool   // in the kernel, so that the heuristic's bound is on this part
	started          bool
	turns            []turn
	spent            int64
	table            tableStage
}

func newPart(j *job.Job, g *digraph.Graph, start []int, alone bool) *part {
	g, units := kernel.Shrink(g)
	p := &part{job: j, g: g, units: units, alone: alone, table: tableStage{job: j, g: g}}
	p.best = job.NewBest(start, g.Cost(start), func(change job.Change) {
		if change.NewOrder {
			p.orderBy = change.By
		} else {
			p.boundBy = change.By
		}
	})
	return p
}

// advance works for about so many steps. It returns job.ErrMemory if no solver
// can do any more.
func (p *part) advance(steps int64) error {
	for limit := p.spent + steps; p.spent < limit && !p.best.Closed(); {
		var err error
		switch {
		case p.table.due(p.spent):
			err = p.table.solve(p.best)
		case !p.started:
			err = p.start()
		case len(p.turns) > 0:
			err = p.takeTurn()
		default: // the others have given back their memory, so it may fit now
			return p.table.solve(p.best)
		}
		if err != nil && !errors.Is(err, job.ErrMemory) {
			return err
		}
	}
	return nil
}

func (p *part) start() error {
	p.started = true
	m := meter.New(p.job)
	if !p.alone {
		bound, _ := quickBound(m, p.g, p.best.Order())
		p.best.Raise(bound, byPacking)
	}
	p.spent += m.Spent()
	p.turns = append(p.turns, turn{solver: &annealStage{part: p}})
	dense, sparse := suits(p.g)
	if dense {
		p.turns = append(p.turns, turn{solver: &denseStage{part: p, fallBack: !sparse}})
	}
	if sparse {
		p.turns = append(p.turns, turn{solver: &sparseStage{part: p}})
	}
	return m.Err()
}

// takeTurn advances the solver that has had the least.
func (p *part) takeTurn() error {
	next := 0
	for i, t := range p.turns {
		if t.clock < p.turns[next].clock {
			next = i
		}
	}
	steps, err := p.turns[next].Advance(p.best)
	p.turns[next].clock += steps + 1
	p.spent += steps + 1
	if err != nil {
		p.turns[next].Release()
		p.turns = slices.Delete(p.turns, next, next+1)
	}
	return err
}

// retire gives back the solvers' memory.
func (p *part) retire() {
	for _, t := range p.turns {
		t.Release()
	}
	p.turns = nil
}
