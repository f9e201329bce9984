package width

import (
	"errors"
	"sync/atomic"

	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/model"
)

// Rounds are counted in steps for each unit of a strategy's share.
const (
	firstRound   = 1 << 12
	longestRound = 1 << 21
	// Below this, waking another thread takes longer than the work.
	parallelRound = 1 << 13
)

// worthGoingOn decides for a race in which no proof is in reach. It allows a
// start in proportion to the graph, then some times as long as the last progress took.
func worthGoingOn(g *model.Graph, spent, lastProgress int64) bool {
	const least, perArc, patience, most = 1 << 19, 1 << 12, 4, 1 << 29
	return spent < min(max(least+perArc*int64(g.N()+g.M()), patience*lastProgress), most)
}

// race runs strategies in rounds until best is closed.
func race(j *job.Job, g *model.Graph, problem model.Problem, best *job.Best, strategies []strategy) error {
	tableBytes := table.Bytes(g, problem)
	tableFits := problem == model.Cutwidth && tableBytes <= j.Free()
	err := runRounds(j, g, problem, best, strategies, tableFits)
	if !errors.Is(err, errUseTable) {
		return err
	}
	return table.Exact(j, g, problem, best)
}

var errUseTable = errors.New("the subset table is due")

// tableSteps is about how long the subset table takes, counted as rounds are.
func tableSteps(g *model.Graph) int64 {
	const subsetsPerStep = 128
	return 1 << g.N() / subsetsPerStep
}

func runRounds(j *job.Job, g *model.Graph, problem model.Problem, best *job.Best, strategies []strategy, tableFits bool) error {
	j.Progress.Begin("searching over prefixes", 0)
	team, cancel := j.Child()
	defer cancel()
	runners := newRunners(team, g, problem, strategies)
	defer func() {
		for _, r := range runners {
			r.close()
		}
	}()
	var spent, lastProgress int64
	lastGap := best.Value() - best.Bound()
	for !best.Closed() {
		provable := canProve(runners)
		steps := min(max(firstRound, spent/4), longestRound)
		switch {
		case j.Err() != nil:
			return j.Err()
		case tableFits && (!provable || spent+steps > tableSteps(g)):
			return errUseTable
		case !provable && !worthGoingOn(g, spent, lastProgress):
			return job.ErrMemory
		}
		playing := runners
		if spent == 0 {
			playing = runners[:1] // most small graphs need nothing else
		}
		runRound(j.Threads, playing, best, steps, cancel)
		spent += steps
		// With heavy weights a bound can creep up for ever, which is no progress.
		if gap := best.Value() - best.Bound(); gap < lastGap-lastGap/16 {
			lastProgress, lastGap = spent, gap
		}
	}
	return nil
}

func canProve(runners []*runner) bool {
	for _, r := range runners {
		if r.strategy.proves && !r.retired {
			return true
		}
	}
	return false
}

// runRound gives every runner a turn, and merges what they found in a fixed
// order. A proof that best is optimal cuts the round short, as it leaves the
// others nothing to find.
func runRound(threads int, runners []*runner, best *job.Best, steps int64, cancel func()) {
	if steps < parallelRound {
		threads = 1
	}
	var next atomic.Int64
	job.Parallel(min(threads, len(runners)), func(int) {
		for at := next.Add(1) - 1; at < int64(len(runners)); at = next.Add(1) - 1 {
			if runners[at].turn(best, steps); runners[at].bound >= best.Value() {
				cancel()
			}
		}
	})
	for _, r := range runners {
		r.publish(best)
	}
}
