package algo

import (
	"cmp"
	"math"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/subset"
	"cutline/model"
)

const (
	rankedPrefixBytes = 24
	smallOptimumBytes = 48
)

// rankedPrefix is a prefix P of a boosting level, with OPT(P) and cut(P).
type rankedPrefix struct {
	set          subset.Set
	optimum, cut int64
}

func (p rankedPrefix) cost() int64 { return p.optimum + p.cut }

// rankPrefixes lists the prefixes of a size: P* first, then the others by what
// they cost on their own. The caller releases the list's memory.
func (b *booster) rankPrefixes(set subset.Set, size int, j *job.Job) (prefixes []rankedPrefix, err error) {
	count := int64(subset.Count(set.Len(), size))
	if err := j.Reserve(rankedPrefixBytes * count); err != nil {
		return nil, err
	}
	j.Progress.Begin("ordering the prefixes", count)
	prefixes = make([]rankedPrefix, 0, count)
	for members := range set.Subsets(size) {
		p := rankedPrefix{set: members}
		if p.optimum, err = b.smallOptimum(members); err != nil {
			return nil, err
		}
		for v := range members.All() {
			p.cut += weightWithin(b.g.In(v), set&^members)
		}
		prefixes = append(prefixes, p)
		if last := len(prefixes) - 1; p.cut < prefixes[0].cut {
			prefixes[0], prefixes[last] = p, prefixes[0]
		}
		j.Progress.Advance(1)
	}
	j.Progress.Count(model.Work{Subsets: count})
	slices.SortFunc(prefixes[1:], func(p, q rankedPrefix) int {
		if j.Err() != nil {
			return 0 // ends a long sort quickly
		}
		return cmp.Or(cmp.Compare(p.cost(), q.cost()), cmp.Compare(p.set, q.set))
	})
	return prefixes, j.Err()
}

// smallOptimum is OPT(set) by the subset table, of which it fills only the
// entries for set and its subsets.
func (b *booster) smallOptimum(set subset.Set) (int64, error) {
	if set.Len() <= 1 {
		return 0, nil
	}
	if optimum, known := b.small[set]; known {
		return optimum, nil
	}
	optimum := int64(math.MaxInt64)
	for last := range set.All() {
		before, err := b.smallOptimum(set &^ subset.Of(last))
		if err != nil {
			return 0, err
		}
		optimum = min(optimum, before+weightWithin(b.g.Out(last), set))
	}
	b.small[set] = optimum
	b.job.Progress.Count(model.Work{Subsets: 1})
	return optimum, cmp.Or(b.job.Err(), b.reserve(smallOptimumBytes))
}

// smallOrder is an ordering that costs smallOptimum(set), once that is known.
func (b *booster) smallOrder(set subset.Set) []int {
	for _, last := range slices.Backward(set.List()) {
		if before := set &^ subset.Of(last); b.small[before]+weightWithin(b.g.Out(last), set) == b.small[set] {
			return append(b.smallOrder(before), last)
		}
	}
	return nil
}

func weightWithin(neighbors []model.Neighbor, set subset.Set) (sum int64) {
	for _, other := range neighbors {
		if set.Has(other.Vertex) {
			sum += other.Weight
		}
	}
	return sum
}
