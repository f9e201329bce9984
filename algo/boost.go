package algo

import (
	"cmp"
	"math"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/optima"
	"cutline/algo/internal/subset"
	"cutline/model"
)

const (
	noLimit     = math.MaxInt64
	prefixBytes = 24
	// memoBytes is what a remembered outcome takes besides its ordering.
	memoBytes = 160
)

// approximationScheme orders vertices within 1+ε of the least feedback arc set
// (Theorem 1, and Theorem 3 with rounded weights).
func (r *run) approximationScheme(vertices []int, rec *recorder) (solution, error) {
	if !r.boosts() {
		return r.balancedCut(vertices, rec)
	}
	b := newBooster(r)
	defer b.release()
	found, err := b.atLevel(subset.Of(vertices...), len(r.Levels), noLimit, rec)
	return found.solution, err
}

// booster runs the levels of the scheme. Three shortcuts leave every value as
// the paper has it: a vertex set is solved once, optima are read from tables
// already filled, and a prefix is skipped if it cannot beat the best so far, at
// its own level or at one above.
type booster struct {
	*run                 // the level on show
	below     *run       // all levels under it, whose countless tasks stay off the screen
	forwarded model.Work // the work of below that the run has counted

	prefixes *optima.Small
	solved   map[subset.Set]outcome // a set's size tells its level
	reserved int64
}

// outcome is a solution, unless its set was skipped because it cannot cost less
// than some limit. It then has no order, and its value is one that it cannot beat.
type outcome struct {
	solution
	skipped bool
}

func skippedAt(floor int64) outcome { return outcome{solution{value: floor, bound: floor}, true} }

// prefixSet is a prefix P, with OPT(P) and cut(P).
type prefixSet struct {
	set          subset.Set
	optimum, cut int64
}

func (p prefixSet) cost() int64 { return p.optimum + p.cut }

// atLevel is the induction of Theorem 1, with Lemma 1 as its base. It may skip
// a set whose value at this level is not below limit.
func (b *booster) atLevel(set subset.Set, level int, limit int64, rec *recorder) (outcome, error) {
	if level > 1 {
		return b.boost(set, b.Levels[level-1], limit, rec)
	}
	found, err := b.runFor(rec).balancedCut(set.List(), rec)
	return outcome{solution: found}, err
}

// boost is the induction step: it turns the factor 1+e of the level below into
// 1+e/(1+e). It tries every prefix P of αn vertices, in its best order, before
// the rest as the level below orders it. The rest of P*, the prefix with the
// cheapest cut, is ordered exactly instead.
//
// If cut(P*) is a small share of the optimum, P* loses at most that share. If
// not, the optimal prefix takes so much of the optimum that little is left for
// the level below to lose on.
func (b *booster) boost(set subset.Set, rung model.Rung, limit int64, rec *recorder) (outcome, error) {
	prefixes, err := b.allPrefixes(b.runFor(rec).job, set, rung.PrefixSize)
	if err != nil {
		return outcome{}, err
	}
	defer b.job.Release(prefixBytes * int64(len(prefixes)))
	tried := b.newCandidates(set, rung, prefixes, limit, rec)

	star := prefixes[0]
	rest, err := b.runFor(rec).exactRest(set&^star.set, tried.limitFor(star))
	if err != nil {
		return outcome{}, err
	}
	tried.add(star, rest)

	for _, p := range prefixes[1:] {
		rest, err := b.approximateRest(set&^p.set, p, tried)
		if err != nil {
			return outcome{}, err
		}
		tried.add(p, rest)
	}
	return tried.cheapest(), nil
}

// allPrefixes lists the prefixes of a size: P* first, then the others by what
// they cost on their own. The caller releases the list's memory.
func (b *booster) allPrefixes(j *job.Job, set subset.Set, size int) (prefixes []prefixSet, err error) {
	count := int64(subset.Count(set.Len(), size))
	if err := j.Reserve(prefixBytes * count); err != nil {
		return nil, err
	}
	j.Progress.Begin("ordering the prefixes", count)
	prefixes = make([]prefixSet, 0, count)
	for members := range set.Subsets(size) {
		p := prefixSet{set: members}
		if p.optimum, err = b.prefixes.Optimum(members); err != nil {
			return nil, err
		}
		for v := range members.All() {
			p.cut += (set &^ members).Weigh(b.g.In(v))
		}
		prefixes = append(prefixes, p)
		if p.cut < prefixes[0].cut {
			prefixes[0], prefixes[len(prefixes)-1] = p, prefixes[0]
		}
		j.Progress.Advance(1)
	}
	j.Progress.Count(model.Work{Subsets: count})
	slices.SortFunc(prefixes[1:], func(p, q prefixSet) int {
		if j.Err() != nil {
			return 0 // ends a long sort quickly
		}
		return cmp.Or(cmp.Compare(p.cost(), q.cost()), cmp.Compare(p.set, q.set))
	})
	return prefixes, j.Err()
}

// exactRest orders the rest of P* exactly, unless that cannot stay below limit.
// It prefers a table, as that bounds the rest of every other prefix.
func (r *run) exactRest(rest subset.Set, limit int64) (outcome, error) {
	if r.tables.Bound(rest) < limit {
		if err := r.tables.Fill(r.job, rest); err != nil {
			return outcome{}, err
		}
	}
	if floor := r.tables.Bound(rest); floor >= limit {
		return skippedAt(floor), nil
	}
	exact, err := r.optimum(rest.List())
	return outcome{solution: exact}, err
}

// approximateRest orders the rest of p by the level below, unless p cannot win.
func (b *booster) approximateRest(rest subset.Set, p prefixSet, tried *candidates) (outcome, error) {
	if err := b.job.Err(); err != nil {
		return outcome{}, err
	}
	// No ordering costs less than StarBound, so the rest makes up what P lacks.
	floor := max(b.tables.Bound(rest), tried.tally.StarBound-p.cost())
	if p.cost()+floor >= tried.toBeat {
		return skippedAt(floor), nil
	}
	found, err := b.remembered(rest, tried.tally.Level-1, tried.limitFor(p))
	found.bound = max(found.bound, floor)
	return found, err
}

// remembered is atLevel for a level that is not on show.
func (b *booster) remembered(set subset.Set, level int, limit int64) (outcome, error) {
	found, known := b.solved[set]
	if known && (!found.skipped || found.value >= limit) {
		return found, nil
	}
	if !known {
		bytes := memoBytes + 8*int64(set.Len())
		if err := b.job.Reserve(bytes); err != nil {
			return outcome{}, err
		}
		b.reserved += bytes
	}
	found, err := b.atLevel(set, level, limit, nil)
	b.solved[set] = found
	b.forwardWork()
	return found, err
}

func newBooster(r *run) *booster {
	r.tables = optima.NewTables(r.g, len(r.Levels), r.Params.Memory)
	return &booster{
		run: r, below: r.withProgress(new(model.Progress)),
		prefixes: optima.NewSmall(r.job, r.g), solved: map[subset.Set]outcome{},
	}
}

func (b *booster) release() {
	b.forwardWork()
	b.tables.Release()
	b.prefixes.Release()
	b.job.Release(b.reserved)
}

func (b *booster) runFor(rec *recorder) *run {
	if rec == nil {
		return b.below
	}
	return b.run
}

func (b *booster) forwardWork() {
	b.job.Progress.Count(workSince(b.forwarded, b.below.job.Progress))
	b.forwarded = b.below.job.Progress.Read().Work
}
