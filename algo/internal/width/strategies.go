package width

import (
	"math/rand/v2"

	"cutline/algo/internal/job"
	"cutline/algo/internal/layout"
	"cutline/algo/internal/width/prefix"
	"cutline/model"
)

// strategy is one way to close the gap. It runs until the gap is closed, its
// meter returns an error, or it has nothing left to try.
type strategy struct {
	run    func(*runner) error
	share  int64 // of the steps and of the memory
	proves bool  // given time and memory, it closes any gap
}

// strategiesFor lists the larger shares first, so that two threads finish together.
func strategiesFor(g *model.Graph, problem model.Problem) []strategy {
	if g.N() > prefix.MaxVertices {
		return []strategy{{run: improveLocally, share: 8}, {run: climbMinors, share: 8}}
	}
	provers := []strategy{{descend(false), 8, true}}
	switch {
	case problem == model.Cutwidth && g.N() <= 64:
		provers = []strategy{{descend(false), 4, true}, {meetInTheMiddle, 8, true}}
	case g.Directed():
		provers = []strategy{{descend(false), 6, true}, {descend(true), 6, true}}
	}
	return append(provers, strategy{run: widenBeams, share: 3}, strategy{run: climbMinors, share: 3}, strategy{run: improveLocally, share: 1})
}

// descend searches for anything better than the best, until there is nothing.
func descend(mirrored bool) func(*runner) error {
	return func(r *runner) error {
		search := prefix.New(r.g, prefix.Options{Problem: r.problem, Mirrored: mirrored, Purse: r.purse})
		for r.open() {
			if err := r.decide(r.value-1, search.Decide, "a search over prefixes"); err != nil {
				return err
			}
		}
		return nil
	}
}

// meetInTheMiddle settles cutwidth from the cheap halves. Where that may take
// long it rules out lower limits first, so that the bound rises meanwhile.
func meetInTheMiddle(r *runner) error {
	const quickVertices = 40
	middle := prefix.NewMiddle(r.g, r.purse)
	for r.open() {
		limit := r.value - 1
		if r.g.N() > quickVertices {
			limit = nextLimit(r.bound, r.value)
		}
		if err := r.decide(limit, middle.Decide, "a search from the middle"); err != nil {
			return err
		}
	}
	return nil
}

// nextLimit picks a limit to rule out next: a low one, as those are cheap, or
// the last one once heavy weights leave little between them.
func nextLimit(bound, value int64) int64 {
	gap := value - bound
	if gap <= value/32 {
		return value - 1
	}
	return bound + gap/3
}

// widenBeams looks for better orderings with ever wider beams: one from scratch,
// then one from each end of the best ordering.
func widenBeams(r *runner) error {
	rng := rand.New(rand.NewPCG(r.job.Seed, 0))
	var ends [2]prefix.Search
	for end := range ends {
		ends[end] = prefix.New(r.g, prefix.Options{Problem: r.problem, Mirrored: end == 1, Purse: r.purse})
	}
	var stride int64 // grows while beams succeed, for weights leave many widths to pass
	for misses := 0; r.open(); {
		beam := prefix.Beam{Width: 2 << (misses / 3), Salt: rng.Uint64()}
		if misses%3 > 0 {
			beam.Guide, beam.Keep = r.order, rng.Float64()*rng.Float64()
		}
		before, search := r.value, ends[misses%2]
		order, _, err := r.ask(max(r.value-1-stride, r.bound), func(m *prefix.Meter, limit int64) ([]int, error) {
			return search.Beam(m, limit, beam)
		})
		switch {
		case err != nil:
			return err
		case order != nil:
			r.offer(order, "a beam search")
			stride = before - r.value - 1 + stride/2
		case stride > 0:
			stride /= 8
		default:
			misses++
		}
	}
	return nil
}

// improveLocally runs the local search with doubling effort. That cannot be
// suspended, so it waits first until it has been granted the steps.
func improveLocally(r *runner) error {
	const effortPerStep = 1
	for steps := 1 << 16; r.open(); steps = min(2*steps, 1<<27) {
		if err := r.meter.Spend(steps); err != nil {
			return err
		}
		best := job.NewBest(r.order, r.value, func(change job.Change) {
			if change.NewOrder {
				r.offer(change.Order, change.By)
			}
			r.raise(change.Bound, change.By)
		})
		best.Raise(r.bound, "")
		if err := layout.Improve(r.job, r.g, r.problem, 0, best, int64(steps)*effortPerStep); err != nil {
			return err
		}
	}
	return nil
}
