package width

import (
	"slices"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/job"
	"cutline/algo/internal/width/prefix"
	"cutline/model"
)

// meetInTheMiddle settles cutwidth from the middle gap outward. The cuts of a
// dense graph peak there, so very few halves are within a tight limit, though a
// vast number of short prefixes are. It lists those halves, and tries to finish
// each one in both directions.
func meetInTheMiddle(r *runner) error {
	const quickVertices = 40
	if r.g.N() > quickVertices {
		if err := raiseToCheapestHalf(r); err != nil {
			return err
		}
	}
	mid := &middle{runner: r, most: 256}
	for end := range mid.ends {
		mid.ends[end] = r.newSearch(r.g, end == 1)
	}
	for r.open() {
		if err := r.decide(r.value-1, mid.decide, "a search from the middle"); err != nil {
			return err
		}
	}
	return nil
}

// raiseToCheapestHalf lifts the bound while the listing is still far off.
func raiseToCheapestHalf(r *runner) error {
	half := r.g.N() / 2
	cut := job.NewBest(r.order, model.Profile(r.g, model.Cutwidth, r.order)[half-1], func(change job.Change) {
		r.raise(change.Bound, "the cheapest half")
	})
	return r.lend(bisectRate(r.g), func(j *job.Job) error { return bisect.Exact(j, r.g, half, cut) })
}

func bisectRate(g *model.Graph) rate { return rate{perNode: 12 + g.N()*g.N()/128} }

type middle struct {
	*runner
	ends [2]prefix.Search

	halves   [][]int // those not yet ruled out, of a listing at no lower a limit
	complete bool
	most     int // in the next listing
}

// decide must be called with limits that never rise.
func (mid *middle) decide(m *prefix.Meter, limit int64) ([]int, error) {
	for {
		for ; len(mid.halves) > 0; mid.halves = mid.halves[1:] {
			if order, err := mid.through(m, limit, mid.halves[0]); order != nil || err != nil {
				return order, err
			}
		}
		if mid.complete {
			return nil, nil
		}
		if err := mid.list(limit); err != nil {
			return nil, err
		}
	}
}

func (mid *middle) list(limit int64) error {
	const bytesPerVertex = 16
	if err := mid.purse.Take(int64(mid.most * mid.g.N() * bytesPerVertex)); err != nil {
		return err
	}
	return mid.lend(bisectRate(mid.g), func(j *job.Job) error {
		halves, complete, err := bisect.Within(j, mid.g, mid.g.N()/2, limit, mid.most)
		if err == nil {
			mid.halves, mid.complete, mid.most = halves, complete, 4*mid.most
		}
		return err
	})
}

// through gives an ordering within the limit that starts with the vertices of left, or nil.
func (mid *middle) through(m *prefix.Meter, limit int64, left []int) ([]int, error) {
	right, err := mid.ends[0].Finish(m, limit, left)
	if right == nil {
		return nil, err
	}
	backward, err := mid.ends[1].Finish(m, limit, right)
	if backward == nil {
		return nil, err
	}
	slices.Reverse(backward)
	return append(backward, right...), nil
}
