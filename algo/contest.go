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
	best    candidate // unset while none is below the limit
	toBeat  int64     // the best total, or at first the limit
}

// candidate is a prefix with what became of its rest.
type candidate struct {
	model.CandidateDetail
	prefix subset.Set
	rest   []int             // in order, or nil if skipped
	tally  model.BoostDetail // just after it was entered
}

func (c candidate) total() int64 { return c.Prefix + c.Cut + c.Rest }

func (b *booster) openContest(set subset.Set, rung model.Rung, prefixes []rankedPrefix, limit int64, s *stage) *contest {
	c := &contest{booster: b, stage: s, set: set, toBeat: limit, tally: model.BoostDetail{
		Level: rung.Level, PrefixSize: rung.PrefixSize, Prefixes: int64(len(prefixes)), CheapestCut: prefixes[0].cut,
	}}
	if s != nil {
		s.showOrder(model.Step{Kind: model.StepLevel, Boost: new(c.tally)}, group{vertices: set.List()})
	}
	c.tally.LeastOverAll = math.MaxInt64
	return c
}

// limitFor is what the rest of a prefix must stay below to matter. A candidate
// that gets a step has no limit, so that the step gives its true total.
func (c *contest) limitFor(p rankedPrefix) int64 {
	if c.stage != nil && c.nextRank() < shownCandidates {
		return noLimit
	}
	return c.toBeat - p.cost()
}

func (c *contest) nextRank() int64 { return c.tally.Tried + c.tally.Skipped }

// enter records a prefix, P* first. A rest with no order was skipped.
func (c *contest) enter(p rankedPrefix, rest solution) {
	entry := candidate{prefix: p.set, rest: rest.order, CandidateDetail: model.CandidateDetail{
		Rank: c.nextRank(), Prefix: p.optimum, Cut: p.cut, Rest: rest.value, Skipped: rest.order == nil,
	}}
	if entry.Star = entry.Rank == 0; entry.Star {
		c.tally.StarBound = p.optimum + rest.value
	}
	if entry.Skipped {
		c.tally.Skipped++
	} else {
		c.tally.Tried++
	}
	c.tally.LeastOverAll = min(c.tally.LeastOverAll, p.cost()+rest.bound)

	leads := entry.total() < c.toBeat
	c.toBeat = min(c.toBeat, entry.total())
	if entry.Best, entry.tally = c.toBeat, c.tally; leads {
		c.best = entry
	}
	if c.stage != nil {
		c.announce(entry, leads)
	}
}

func (c *contest) announce(entry candidate, leads bool) {
	if entry.Star {
		c.booster.job.Progress.Begin("trying the prefixes", c.tally.Prefixes)
	}
	c.booster.job.Progress.Advance(1)
	if entry.Rank < shownCandidates {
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
	return solution{order: slices.Concat(c.booster.smallOrder(c.best.prefix), c.best.rest), value: c.toBeat}
}

func (c *contest) show(step model.Step, entry candidate) {
	step.Cost, step.Boost, step.Candidate = entry.total(), &entry.tally, &entry.CandidateDetail
	rest := group{model.RoleRest, entry.rest, true}
	if entry.Skipped {
		rest = group{model.RoleRest, (c.set &^ entry.prefix).List(), false}
	}
	c.stage.show(step, group{model.RolePrefix, c.booster.smallOrder(entry.prefix), true}, rest)
}
