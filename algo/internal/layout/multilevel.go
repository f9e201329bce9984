package layout

import "slices"

const (
	fewClusters     = 24  // where clustering ends: a few seeds find the best cut of so many
	clustersPerSide = 6   // at least, or no choice of them comes near the size
	mostGrowth      = 6   // of a cluster in one level, over the mean size, so that no hub swallows its surroundings
	slackShare      = 100 // clusters may miss the size by one part in this many, which finer levels mend for little
	forkGap         = 4   // how much a level must shrink between two forks, for the time to stay linear
)

// care says how hard to look for each cut.
type care struct {
	seeds   int  // starts at the coarsest level
	combine bool // mix the new cut with the old
	sweeps  int  // of annealing at the finest level
	uneven  bool // cut stretches off their middle
	flows   bool // end with a flow over the whole graph

	slack      float64 // the part of a side by which clusters may miss its size, beyond the usual
	price      float64 // of missing it by a vertex, in the best cut's cost for each vertex of a side
	heat       float64 // for annealing the clusters, in mean weights of an arc
	onlyAnneal bool    // and not refine them, which draws a network's cut into its dense core
}

// divider looks for a cheap left side of k among total vertices. If the job
// stops, what its methods return is void.
type divider struct {
	*search
	k, total int
	care
	sizePrice float64 // what annealing has found a vertex on the left to cost
}

func (s *search) newDivider(t *net, k int, how care) *divider {
	return &divider{search: s, k: k, total: t.n(), care: how}
}

// divide improves on a left side of size k.
func (s *search) divide(t *net, k int, side []uint8, how care) *split {
	d, l := s.newDivider(t, k, how), finest(t)
	best := d.refined(l, side)
	if how.seeds > 0 && !s.cramped && s.Err() == nil {
		fresh := d.multilevel(l, t.bulk()/forkGap)
		if how.combine {
			best = cheaper(best, d.combine(l, best, fresh))
		}
		best = cheaper(best, fresh)
	}
	if how.sweeps > 0 && s.Err() == nil {
		warm := s.newSplit(l, k, slices.Clone(best.side))
		best = cheaper(best, warm.anneal(&s.random, how.sweeps, s.heat(annealingHeat)).refine(0, 0))
	}
	if how.flows && !s.cramped && s.Err() == nil {
		best = s.reflow(best, 1)
	}
	return best
}

// refined allows clusters a little imbalance, and single vertices none.
func (d *divider) refined(l level, side []uint8) *split {
	p, slack, smaller := d.newSplit(l, d.k, side), slices.Max(l.sizes)-1, min(d.k, d.total-d.k)
	if slack == 0 {
		return p.refine(0, 0)
	}
	if d.heat > 0 && 2*l.n() < d.total { // finer levels take long and change little
		d.sizePrice = p.annealClusters(&d.random, d.heat*d.unit(), d.sizePrice)
		if d.onlyAnneal {
			return p
		}
	}
	slack = max(slack, min(2*slack, int32(smaller/slackShare)), int32(d.slack*float64(smaller)))
	return p.refine(slack, d.price*float64(2*min(p.cost/2, d.best.Value()))/float64(smaller))
}

// coarsen clusters l, within cells unless that is nil. It fails if l will not shrink.
func (d *divider) coarsen(l level, cells []uint8) (coarse level, cluster []int32, ok bool) {
	if l.n() <= fewClusters || d.Err() != nil {
		return level{}, nil, false
	}
	largest := min(min(d.k, d.total-d.k)/clustersPerSide, mostGrowth*d.total/l.n())
	cluster, sizes := d.cluster(l, int32(largest), cells)
	if 10*len(sizes) > 9*l.n() || d.Err() != nil {
		return level{}, nil, false
	}
	return level{d.contract(l.net, cluster, len(sizes)), sizes}, cluster, true
}

// unfold carries a split of clusters over to their members.
func (d *divider) unfold(l level, cluster []int32, coarse *split) *split {
	if d.Err() != nil {
		return coarse
	}
	side := make([]uint8, l.n())
	for v, c := range cluster {
		side[v] = coarse.side[c]
	}
	return d.refined(l, side)
}

// multilevel clusters l, splits the clusters, and refines that split. Which cut
// comes out depends most on the coarse levels, which are cheap, so a level
// smaller than forkBelow is split twice. Forks lie far enough apart for the
// time to stay linear.
func (d *divider) multilevel(l level, forkBelow int) *split {
	if l.bulk() < forkBelow && l.n() > fewClusters {
		forkBelow = l.bulk() / forkGap
		return cheaper(d.multilevel(l, forkBelow), d.multilevel(l, forkBelow))
	}
	coarse, cluster, ok := d.coarsen(l, nil)
	if !ok {
		return d.seeded(l)
	}
	return d.unfold(l, cluster, d.multilevel(coarse, forkBelow))
}

// seeded grows the smaller side from random vertices, and keeps the cheapest.
func (d *divider) seeded(l level) (best *split) {
	for try := 0; try < d.seeds && (best == nil || d.Err() == nil); try++ {
		grown := uint8(left)
		if 2*d.k > d.total || d.total-2*d.k <= 1 && try%2 == 1 {
			grown = right
		}
		side := slices.Repeat([]uint8{1 - grown}, l.n())
		side[d.below(l.n())] = grown
		best = cheaper(best, d.refined(l, side))
	}
	return best
}

// recombine starts from the sides in the low bit of cells, and clusters only
// where the cells agree, so whole pieces of another cut can replace its own.
func (d *divider) recombine(l level, cells []uint8) *split {
	coarse, cluster, ok := d.coarsen(l, cells)
	if !ok {
		for v := range cells {
			cells[v] &= 1
		}
		return d.refined(l, cells)
	}
	coarseCells := make([]uint8, coarse.n())
	for v, c := range cluster {
		coarseCells[c] = cells[v]
	}
	return d.unfold(l, cluster, d.recombine(coarse, coarseCells))
}
