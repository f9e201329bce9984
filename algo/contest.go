package algo

import (
	"math"
	"slices"

	"cutline/algo/internal/subset"
	"cutline/model"
)

// shownCandidates is how many of a level's prefixes get a step, besides its winner.
const shownCandidates = 40

// contest keeps the score of one boosting level, and shows it.
type contest struct {
	booster *booster
	stage   *stage
	set     subset.Set
	tally   model.BoostDetail
	best    candidate
}

// candidate is a prefix with what became of its rest.
type candidate struct {
	model.CandidateDetail
	prefix subset.Set
	rest   []int             // in order, or nil if skipped
	tally  model.BoostDetail // just after it was entered
}

func (c candidate) total() int64 { return c.Prefix + c.Cut + c.Rest }

func (b *booster) openContest(set subset.Set, rung model.Rung, prefixes []rankedPrefix, s *stage) *contest {
	c := &contest{booster: b, stage: s, set: set, tally: model.BoostDetail{
		Level: rung.Level, PrefixSize: rung.PrefixSize, Prefixes: int64(len(prefixes)), CheapestCut: prefixes[0].cut,
	}}
	if s != nil {
		s.showOrder(model.Step{Kind: model.StepLevel, Boost: new(c.tally)}, group{vertices: set.List()})
	}
	c.tally.LeastOverAll = math.MaxInt64
	return c
}

// enter records a prefix whose rest was ordered. The first must be P*.
func (c *contest) enter(p rankedPrefix, rest solution) {
	if c.tally.Tried == 0 {
		c.tally.StarBound = p.optimum + rest.value
		if c.stage != nil {
			c.booster.job.Progress.Begin("trying the prefixes", c.tally.Prefixes)
		}
	}
	c.tally.Tried++
	c.record(p, rest)
}

// skip records a prefix whose rest costs at least floor, too much to win.
func (c *contest) skip(p rankedPrefix, floor int64) {
	c.tally.Skipped++
	c.record(p, solution{value: floor, bound: floor})
}

func (c *contest) record(p rankedPrefix, rest solution) {
	c.tally.LeastOverAll = min(c.tally.LeastOverAll, p.cost()+rest.bound)
	rank := c.tally.Tried + c.tally.Skipped - 1
	entry := candidate{prefix: p.set, rest: rest.order, tally: c.tally, CandidateDetail: model.CandidateDetail{
		Rank: rank, Prefix: p.optimum, Cut: p.cut, Rest: rest.value, Star: rank == 0, Skipped: rest.order == nil,
	}}
	leads := entry.Star || entry.total() < c.best.total()
	if entry.Best = c.best.total(); leads {
		entry.Best = entry.total()
		c.best = entry
	}
	if c.stage == nil {
		return
	}
	c.booster.job.Progress.Advance(1)
	if rank < shownCandidates {
		c.show(model.Step{Kind: model.StepCandidate, Depth: 1, LowerBound: c.tally.StarBound}, entry)
	} else if leads {
		c.stage.offer(c.winner())
	}
}

// choose ends the level. Some optimal ordering starts with one of the prefixes,
// so the least bound over all of them is a bound for the whole.
func (c *contest) choose() solution {
	chosen := c.winner()
	chosen.bound = max(c.tally.StarBound, c.tally.LeastOverAll)
	if c.stage != nil {
		if c.best.Rank >= shownCandidates {
			c.show(model.Step{Kind: model.StepCandidate, Depth: 1}, c.best)
		}
		c.best.tally = c.tally
		c.show(model.Step{Kind: model.StepChoice, LowerBound: chosen.bound}, c.best)
	}
	return chosen
}

func (c *contest) winner() solution {
	return solution{order: slices.Concat(c.booster.smallOrder(c.best.prefix), c.best.rest), value: c.best.total()}
}

func (c *contest) show(step model.Step, entry candidate) {
	step.Cost, step.Boost, step.Candidate = entry.total(), &entry.tally, &entry.CandidateDetail
	rest := group{model.RoleRest, entry.rest, true}
	if entry.Skipped {
		rest = group{model.RoleRest, (c.set &^ entry.prefix).List(), false}
	}
	c.stage.show(step, group{model.RolePrefix, c.booster.smallOrder(entry.prefix), true}, rest)
}
