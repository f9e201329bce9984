package width

import (
	"slices"

	"cutline/algo/internal/width/prefix"
	"cutline/algo/internal/width/shrink"
	"cutline/model"
)

// climbMinors raises the bound to the width of ever larger minors, and at last
// toward that of the graph itself. A graph's hard core is often as wide as the
// whole, and is far cheaper to search.
func climbMinors(r *runner) error {
	if err := r.purse.Take(shrink.Bytes(r.g)); err != nil {
		return err
	}
	minors, err := shrink.Minors(r.g, r.problem, minorSizes(r.g.N()), r.meter.Spend)
	if err != nil {
		return err
	}
	for _, minor := range slices.Backward(minors) {
		if err := exhaust(r, minor, "the width of a smaller graph"); err != nil {
			return err
		}
	}
	if r.g.N() > prefix.MaxVertices {
		return nil
	}
	return exhaust(r, r.g, "ruling out narrower orderings")
}

// minorSizes descends from below n in steps of about a sixth.
func minorSizes(n int) (sizes []int) {
	const smallest = 10
	for size := min(n*5/6, prefix.MaxVertices); size >= smallest; size = size * 5 / 6 {
		sizes = append(sizes, size)
	}
	return sizes
}

// exhaust raises the bound to the width of g, which is r.g or one of its minors.
func exhaust(r *runner, g *model.Graph, by string) error {
	purse := prefix.NewPurse(r.job, r.purse.Left())
	defer purse.Close()
	search := prefix.New(g, prefix.Options{Problem: r.problem, Purse: purse})
	// A beam settles most limits that can be met, where a full search may stray.
	beamFirst := func(m *prefix.Meter, limit int64) ([]int, error) {
		const width = 16
		if order, err := search.Beam(m, limit, prefix.Beam{Width: width}); order != nil || err != nil {
			return order, err
		}
		return search.Decide(m, limit)
	}
	ceiling, limit := r.value, r.bound
	for r.bound < min(ceiling, r.value) {
		if g == r.g && limit >= r.value-1 {
			return nil // descend is asking just this
		}
		order, failed, err := r.ask(limit, beamFirst)
		switch {
		case err != nil:
			return err
		case failed:
			r.raise(limit+1, by)
		case order != nil:
			if ceiling = widthOf(g, r.problem, order); g == r.g {
				r.offer(order, "a search over prefixes")
			}
		}
		limit = climbingLimit(r.bound, min(ceiling, r.value))
	}
	return nil
}

// climbingLimit is nextLimit, but never far above the bound.
func climbingLimit(bound, ceiling int64) int64 { return min(nextLimit(bound, ceiling), bound+bound/16) }
