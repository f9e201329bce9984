package width

import (
	"math/rand/v2"

	"cutline/algo/internal/bisect"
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
	var leaders []strategy
	switch {
	case problem == model.Cutwidth:
		leaders = cutwidthStrategies(g)
	case g.Directed():
		leaders = []strategy{{descend(false), 6, true}, {descend(true), 6, true}}
	default:
		leaders = []strategy{{descend(false), 8, true}}
	}
	return append(leaders, strategy{run: climbMinors, share: 4}, strategy{run: widenBeams, share: 2}, strategy{run: improveLocally, share: 2})
}

func cutwidthStrategies(g *model.Graph) []strategy {
	const smallVertices, middleVertices, sparseDegree = 32, 80, 10
	n := g.N()
	strategies := []strategy{{descend(false), 4, true}}
	switch {
	case n <= middleVertices:
		strategies = append(strategies, strategy{meetInTheMiddle, 10, true})
	case n <= bisect.MaxVertices:
		strategies = append(strategies, strategy{meetInTheMiddle, 2, true})
	}
	if n > smallVertices && 2*g.M() <= sparseDegree*n {
		strategies = append(strategies, strategy{run: refuteByPieces, share: 6})
	}
	if n > middleVertices && g.Directed() {
		strategies = append(strategies, strategy{descend(true), 4, true})
	}
	return strategies
}

// descend searches for anything better than the best, until there is nothing.
func descend(mirrored bool) func(*runner) error {
	return func(r *runner) error {
		search := r.newSearch(r.g, mirrored)
		for r.open() {
			if err := r.decide(r.value-1, search.Decide, "a search over prefixes"); err != nil {
				return err
			}
		}
		return nil
	}
}

// refuteByPieces raises the bound as far as the connected sets alone can tell.
func refuteByPieces(r *runner) error {
	search := r.newSearch(r.g, false)
	for ceiling := r.value; r.bound < ceiling; ceiling = min(ceiling, r.value) {
		limit := nextLimit(r.bound, ceiling)
		var refuted bool
		_, ended, err := r.ask(limit, func(m *prefix.Meter, limit int64) (_ []int, err error) {
			refuted, err = search.Refute(m, limit)
			return nil, err
		})
		switch {
		case err != nil:
			return err
		case refuted:
			r.raise(limit+1, "the connected pieces of prefixes")
		case ended:
			ceiling = limit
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
		ends[end] = r.newSearch(r.g, end == 1)
	}
	const mostDoublings = 12 // sorting a wider beam would delay a stop
	var stride int64         // grows while beams succeed, for weights leave many widths to pass
	for misses := 0; r.open(); {
		beam := prefix.Beam{Width: 2 << min(misses/3, mostDoublings), Salt: rng.Uint64()}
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

// improveLocally runs the local search and its bounds with doubling effort.
func improveLocally(r *runner) error {
	const mostEffort, stepsPerPoll = 1 << 32, 40_000
	for effort := int64(1<<18 + 64*(r.g.N()+r.g.M())); r.open(); effort += min(effort, mostEffort) {
		best := job.NewBest(r.order, r.value, func(change job.Change) {
			if change.NewOrder {
				r.offer(change.Order, change.By)
			} else {
				r.raise(change.Bound, change.By)
			}
		})
		best.Raise(r.bound, "")
		err := r.lend(rate{perPoll: stepsPerPoll}, func(j *job.Job) error {
			return layout.Improve(j, r.g, r.problem, 0, best, effort)
		})
		if err != nil {
			return err
		}
	}
	return nil
}
