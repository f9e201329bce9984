package algo

import (
	"math"
	"slices"

	"cutline/algo/internal/subset"
	"cutline/model"
)

// shownCandidates is how many of a level's prefixes get a step, besides its winner.
const shownCandidates = 40

// candidates keeps the best prefix and the bound of one boosting level, and
// reports its steps.
type candidates struct {
	booster *booster
	rec     *recorder
	set     subset.Set
	tally   model.BoostDetail
	toBeat  int64 // the best total, or at first the level's limit
	found   bool  // some total was below the limit
	best    candidate
}

// candidate is a prefix with what became of its rest.
type candidate struct {
	model.CandidateDetail
	prefix subset.Set
	rest   []int             // in order, unless Skipped
	tally  model.BoostDetail // just after it was added
}

func (c candidate) total() int64 { return c.Prefix + c.Cut + c.Rest }

func (b *booster) newCandidates(set subset.Set, rung model.Rung, prefixes []prefixSet, limit int64, rec *recorder) *candidates {
	c := &candidates{booster: b, rec: rec, set: set, toBeat: limit, tally: model.BoostDetail{
		Level: rung.Level, PrefixSize: rung.PrefixSize, Prefixes: int64(len(prefixes)), CheapestCut: prefixes[0].cut,
	}}
	if rec != nil {
		rec.showOrder(model.Step{Kind: model.StepLevel, Boost: new(c.tally)}, group{vertices: set.List()})
	}
	c.tally.LeastOverAll = math.MaxInt64
	return c
}

// limitFor is what the rest of a prefix must stay below to matter. A candidate
// that gets a step has no limit, so that the step gives its true total.
func (c *candidates) limitFor(p prefixSet) int64 {
	if c.rec != nil && c.nextRank() < shownCandidates {
		return noLimit
	}
	return c.toBeat - p.cost()
}

func (c *candidates) nextRank() int64 { return c.tally.Tried + c.tally.Skipped }

// add records a prefix, P* first.
func (c *candidates) add(p prefixSet, rest outcome) {
	if c.rec != nil && !c.tally.WholeTable && c.booster.tables.Whole() {
		c.tally.WholeTable = true
		c.rec.showOrder(model.Step{Kind: model.StepTable, Depth: 1, Boost: new(c.tally)}, group{vertices: c.set.List()})
	}
	rank := c.nextRank()
	if rank == 0 {
		c.tally.StarBound = p.optimum + rest.value
	}
	if rest.skipped {
		c.tally.Skipped++
	} else {
		c.tally.Tried++
	}
	c.tally.LeastOverAll = min(c.tally.LeastOverAll, p.cost()+rest.bound)

	leads := p.cost()+rest.value < c.toBeat
	c.toBeat = min(c.toBeat, p.cost()+rest.value)
	added := candidate{prefix: p.set, rest: rest.order, tally: c.tally, CandidateDetail: model.CandidateDetail{
		Rank: rank, Prefix: p.optimum, Cut: p.cut, Rest: rest.value, Star: rank == 0, Skipped: rest.skipped, Best: c.toBeat,
	}}
	if leads {
		c.best, c.found = added, true
	}
	if c.rec != nil {
		c.report(added, leads)
	}
}

func (c *candidates) report(added candidate, leads bool) {
	if added.Star {
		c.booster.job.Progress.Begin("trying the prefixes", c.tally.Prefixes)
	}
	c.booster.job.Progress.Advance(1)
	if added.Rank < shownCandidates {
		c.show(model.Step{Kind: model.StepCandidate, Depth: 1, LowerBound: c.tally.StarBound}, added)
	} else if leads {
		c.rec.offer(c.bestOrder(), c.toBeat)
	}
}

// cheapest ends the level. Some optimal ordering starts with one of the
// prefixes, so the least bound over all of them is a bound for the whole.
func (c *candidates) cheapest() outcome {
	chosen := solution{value: c.toBeat, bound: max(c.tally.StarBound, c.tally.LeastOverAll)}
	if !c.found {
		return outcome{solution: chosen, skipped: true}
	}
	chosen.order = c.bestOrder()
	if c.rec != nil {
		if c.best.Rank >= shownCandidates {
			c.show(model.Step{Kind: model.StepCandidate, Depth: 1}, c.best)
		}
		c.best.tally = c.tally
		choice := model.Step{Kind: model.StepChoice, LowerBound: chosen.bound}
		if c.tally.WholeTable && chosen.bound > c.tally.StarBound {
			choice.By = "the whole subset table"
		}
		c.show(choice, c.best)
	}
	return outcome{solution: chosen}
}

func (c *candidates) bestOrder() []int {
	return slices.Concat(c.booster.prefixes.Order(c.best.prefix), c.best.rest)
}

func (c *candidates) show(step model.Step, shown candidate) {
	step.Cost, step.Boost, step.Candidate = shown.total(), &shown.tally, &shown.CandidateDetail
	rest := group{model.RoleRest, shown.rest, true}
	if shown.Skipped {
		rest = group{model.RoleRest, (c.set &^ shown.prefix).List(), false}
	}
	c.rec.show(step, group{model.RolePrefix, c.booster.prefixes.Order(shown.prefix), true}, rest)
}
