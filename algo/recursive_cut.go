package algo

import (
	"context"
	"slices"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/job"
	"cutline/algo/internal/layout"
	"cutline/algo/internal/separator"
	"cutline/model"
)

const (
	// levelSteps is the work that exact cuts may take on one level of the
	// recursion. Each part has its share by size.
	levelSteps = 1 << 27
	// A part of up to alwaysExact vertices is cut exactly whatever its share.
	alwaysExact = 16
	// A level is cut with care, and with bounds, while it and those above hold
	// this many vertices and arcs in all.
	carefulBulk = 1 << 17
)

// cutter is how the recursion cuts a graph, with low to high vertices in L.
type cutter struct {
	exact   func(j *job.Job, g *model.Graph, low, high int) (cut, error)
	inexact func(j *job.Job, g *model.Graph, low, high int, careful bool) (cut, error)
}

var (
	byArcs      = cutter{cheapestInRange, multilevelCut}
	bySeparator = cutter{smallestSeparator, multilevelSeparator}
)

// cutPart cuts p.g: exactly within the part's share of work, and else by multilevel.
func (r *recursion) cutPart(j *job.Job, p part) (cut, error) {
	n := len(p.vertices)
	if r.givenCut() && p.level() == 0 {
		c := cutOf(p.vertices, sorted(r.Params.Left), 0)
		c.weight = model.Profile(p.g, r.Params.Problem, slices.Concat(c.left, c.right))[len(c.left)-1]
		c.detail = model.CutDetail{Ties: 1, Given: true}
		return c, nil
	}
	low, high := r.sizesOfLeft(n)
	if n == 1 {
		return proven(cutOf(fileOrder(n), nil, 0)), nil
	}
	share := levelSteps * int64(n) / int64(r.g.N())
	if n <= alwaysExact {
		share = levelSteps
	}
	// With less, the search rarely ends.
	if hopeful := int64(n * n * min(n, bisect.MaxVertices)); n <= bisect.MaxVertices && share >= hopeful {
		limited, stop := withStepLimit(j, share)
		c, err := r.algorithm.cutter.exact(limited, p.g, low, high)
		stop()
		if err == nil {
			return proven(c), nil
		}
	}
	c, err := r.algorithm.cutter.inexact(j, p.g, low, high, p.level()*(r.g.N()+r.g.M()) <= carefulBulk)
	if c.weight == 0 || low == high && c.weight == c.bound {
		c = proven(c)
	}
	return c, err
}

func proven(c cut) cut {
	c.bound, c.detail = c.weight, model.CutDetail{Factor: one, Ties: 1, MoreTies: true}
	return c
}

// stepLimit is a budget that stops its job once so many steps have been charged.
type stepLimit struct {
	*job.Job
	left int64
	stop context.CancelFunc
}

func (l *stepLimit) StepsLeft() int64 { return max(1, l.left) }

func (l *stepLimit) SpareThreads() int { return 0 }

func (l *stepLimit) Charge(steps int64) {
	l.left -= steps
	if l.left < 0 {
		l.stop()
	}
}

// withStepLimit has one thread, so that the steps always run out at the same place.
func withStepLimit(j *job.Job, steps int64) (*job.Job, context.CancelFunc) {
	child, stop := j.Child()
	child.Threads = 1
	return child.Within(&stepLimit{j, steps, stop}), stop
}

// cheapestInRange is the cheapest cut of any of the sizes, the most balanced among equals.
func cheapestInRange(j *job.Job, g *model.Graph, low, high int) (best cut, err error) {
	for _, k := range sizesToTry(g, low, high) {
		cuts, err := bisect.Cheapest(j, g, k, 1)
		if err != nil {
			return cut{}, err
		}
		if best.right == nil || cuts.Weight < best.weight {
			best = cutOf(fileOrder(g.N()), cuts.Lefts[0], cuts.Weight)
		}
		if best.weight == 0 {
			break
		}
	}
	return best, nil
}

// sizesToTry lists low to high, the most balanced first, without mirror images.
func sizesToTry(g *model.Graph, low, high int) (sizes []int) {
	if low == high {
		return []int{low}
	}
	for _, same := range sizesFromMiddle(g.N(), g.Directed()) {
		if low <= same[0] && same[0] <= high {
			sizes = append(sizes, same[0])
		}
	}
	return sizes
}

// multilevelCut tries a few of the sizes. Every ordering pays for a gap of each,
// so the bound of any holds.
func multilevelCut(j *job.Job, g *model.Graph, low, high int, careful bool) (best cut, err error) {
	// Without an arc that runs backward between components, many cuts cost nothing.
	start, bound := slices.Concat(Components(g)...), int64(0)
	gaps := model.Profile(g, model.Cut, start)
	sizes := sizesToTry(g, low, high)
	cheapest := slices.MinFunc(sizes, func(a, b int) int { return int(min(gaps[a-1], 1) - min(gaps[b-1], 1)) })
	if gaps[cheapest-1] == 0 {
		return cutOf(fileOrder(g.N()), sorted(start[:cheapest]), 0), nil
	}
	for _, k := range slices.Compact([]int{sizes[0], sizes[len(sizes)/2], sizes[max(0, len(sizes)-2)], sizes[len(sizes)-1]}) {
		found := job.NewBest(start, gaps[k-1], nil)
		if careful {
			err = layout.Heuristic(j, g, model.Cut, k, found)
		} else {
			err = layout.Bisect(j, g, k, found)
		}
		if err != nil {
			return cut{}, err
		}
		bound = max(bound, found.Bound())
		if best.right == nil || found.Value() < best.weight {
			best = cutOf(fileOrder(g.N()), sorted(found.Order()[:k]), found.Value())
		}
	}
	best.bound = min(bound, best.weight)
	return best, nil
}

func smallestSeparator(j *job.Job, g *model.Graph, low, high int) (cut, error) {
	left, size, err := separator.Smallest(j, g, low, high)
	return cutOf(fileOrder(g.N()), left, int64(size)), err
}

// multilevelSeparator refines a cheap cut of g, whose arcs all weigh 1.
func multilevelSeparator(j *job.Job, g *model.Graph, low, high int, careful bool) (cut, error) {
	arcs, err := multilevelCut(j, g, low, high, careful)
	if err != nil || arcs.weight == 0 {
		return arcs, err
	}
	left, size, err := separator.Refine(j, g, arcs.left, low, high)
	c, mostArcs := cutOf(fileOrder(g.N()), left, int64(size)), 1
	for v := range g.N() {
		mostArcs = max(mostArcs, len(g.In(v)))
	}
	// Each vertex of a separator takes only its own arcs out of the cut.
	c.bound = min(c.weight, divideUp(arcs.bound, model.NewFraction(int64(mostArcs), 1)))
	return c, err
}

func withUnitWeights(g *model.Graph) *model.Graph {
	if !slices.ContainsFunc(g.Arcs(), func(arc model.Arc) bool { return arc.Weight != 1 }) {
		return g
	}
	spec := model.GraphSpec{Labels: g.Spec().Labels, Arcs: slices.Clone(g.Arcs()), Directed: g.Directed()}
	for i := range spec.Arcs {
		spec.Arcs[i].Weight = 1
	}
	unit, err := model.NewGraph(spec)
	if err != nil {
		panic(err) // g has the same labels and arcs
	}
	return unit
}
