package algo

import (
	"math"

	"cutline/algo/internal/subset"
	"cutline/model"
)

const (
	noLimit = math.MaxInt64
	// memoBytes is what a remembered solution takes besides its ordering.
	memoBytes = 160
)

// booster runs the levels of the feedback arc set scheme. Three shortcuts leave
// every value as the paper has it: a vertex set is solved once, optima are read
// from tables already filled, and a prefix is skipped if it cannot beat the
// best so far, at its own level or at one above.
type booster struct {
	*run                 // the level on show
	below     *run       // all levels under it, whose countless tasks stay off the screen
	forwarded model.Work // the work of below that the run has counted

	solved   map[subset.Set]solution // a set's size tells its level
	small    map[subset.Set]int64    // the optima of prefixes and their subsets
	reserved int64
}

func newBooster(r *run) *booster {
	r.shelf = r.newShelf(r.g.N())
	return &booster{
		run: r, below: r.withProgress(new(model.Progress)),
		solved: map[subset.Set]solution{}, small: map[subset.Set]int64{},
	}
}

func (b *booster) release() {
	b.forwardWork()
	b.shelf.release()
	b.job.Release(b.reserved)
}

// scheme orders vertices at the given level. If the level's value is not below
// limit, it may stop short and return no order, with limit as the value.
func (b *booster) scheme(vertices []int, level int, limit int64, s *stage) (solution, error) {
	if level == 1 {
		return b.runFor(s).balancedCut(vertices, s)
	}
	return b.boost(subset.Of(vertices...), b.Levels[level-1], limit, s)
}

// boost turns the factor 1+e of the level below into 1+e/(1+e). It tries every
// prefix P, in its best order, before the rest as the level below orders it.
// The rest of P*, the prefix with the cheapest cut, is ordered exactly instead.
//
// If cut(P*) is a small share of the optimum, P* loses at most that share. If
// not, the optimal prefix takes so much of the optimum that little is left for
// the level below to lose on.
func (b *booster) boost(set subset.Set, rung model.Rung, limit int64, s *stage) (solution, error) {
	prefixes, err := b.rankPrefixes(set, rung.PrefixSize, b.runFor(s).job)
	if err != nil {
		return solution{}, err
	}
	defer b.job.Release(rankedPrefixBytes * int64(len(prefixes)))
	contest := b.openContest(set, rung, prefixes, limit, s)

	star := prefixes[0]
	rest, err := b.runFor(s).starRest(set&^star.set, contest.limitFor(star))
	if err != nil {
		return solution{}, err
	}
	contest.enter(star, rest)

	for _, p := range prefixes[1:] {
		if err := b.job.Err(); err != nil {
			return solution{}, err
		}
		// No ordering costs less than StarBound, so the rest makes up what P lacks.
		floor := max(b.shelf.bound(set&^p.set), contest.tally.StarBound-p.cost())
		if p.cost()+floor >= contest.toBeat {
			contest.enter(p, solution{value: floor, bound: floor})
			continue
		}
		if rest, err = b.remembered(set&^p.set, rung.Level-1, contest.limitFor(p)); err != nil {
			return solution{}, err
		}
		rest.bound = max(rest.bound, floor)
		contest.enter(p, rest)
	}
	return contest.choose(), nil
}

// starRest solves the rest of P* exactly: by a table for the shelf if it is
// small enough, as that table bounds the rest of every other prefix. A rest
// that cannot stay below limit is skipped.
func (r *run) starRest(set subset.Set, limit int64) (solution, error) {
	if set.Len() <= r.largestTable() && r.shelf.bound(set) < limit {
		if err := r.shelf.stock(r.job, r.g, set); err != nil {
			return solution{}, err
		}
	}
	if floor := r.shelf.bound(set); floor >= limit {
		return solution{value: floor, bound: floor}, nil
	}
	return r.optimum(set.List())
}

// remembered is scheme for a level that is not on show.
func (b *booster) remembered(set subset.Set, level int, limit int64) (solution, error) {
	found, known := b.solved[set]
	if known && (found.order != nil || found.value >= limit) {
		return found, nil
	}
	if !known {
		if err := b.reserve(memoBytes + 8*int64(set.Len())); err != nil {
			return solution{}, err
		}
	}
	found, err := b.scheme(set.List(), level, limit, nil)
	b.solved[set] = found
	b.forwardWork()
	return found, err
}

func (b *booster) runFor(s *stage) *run {
	if s == nil {
		return b.below
	}
	return b.run
}

func (b *booster) reserve(bytes int64) error {
	err := b.job.Reserve(bytes)
	if err == nil {
		b.reserved += bytes
	}
	return err
}

func (b *booster) forwardWork() {
	b.job.Progress.Count(workSince(b.forwarded, b.below.job.Progress))
	b.forwarded = b.below.job.Progress.Read().Work
}
