// Package ola finds optimal linear arrangements.
//
// An arrangement costs the sum of the cuts of its prefixes, and no prefix cuts
// less than the floor of its size: the cheapest such cut in the graph. The search
// grows prefixes a vertex at a time, keeps the cheapest ordering of each set, and
// drops those that lead to no optimal arrangement better than the best known:
//
//   - Swaps. In an optimal arrangement no swap of neighbours helps, so a vertex
//     adds to the cut at least what the one before it added, less the weight
//     between the two. A rising cut must go on rising for a while.
//   - Exchange. A vertex cannot come next if another would already lower the cut by
//     more than it ever can: trading their places would help.
//   - Twins. Vertices that the graph cannot tell apart keep one order.
//   - Halves. One half of an arrangement holds at most half of its excess over the
//     floors. A pass assumes it of the half that it starts from. A directed graph
//     takes a pass from each end; an undirected one is its own mirror image.
//
// A pass keeps only so many prefixes of each size, those with the least bounds.
// The least bound that it drops for want of room is a bound on the optimum, and
// if it drops none the result is proven. Passes widen until then, or until the
// subset table would be cheaper. The same pass, over a stretch of the best
// ordering, is the local search for larger graphs.
package ola

import (
	"cmp"
	"math"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/bound"
	"cutline/algo/internal/job"
	"cutline/algo/internal/layout"
	"cutline/algo/internal/table"
	"cutline/model"
)

const (
	firstWidth = 16      // settles most small graphs
	lastWidth  = 1 << 24 // takes some gigabytes
	growth     = 4       // so that the rounds before the last take a third of its time
	// Extending one prefix takes as long as filling about cellsPerPrefix cells of the table.
	cellsPerPrefix = 400
	// No round may cost more than one part in tableShare of the table.
	tableShare = 3
	// Up to improvedVertices, a narrow pass finds better orderings than local search.
	improvedVertices = 40
	// Narrower rounds are over before anyone could watch them.
	announcedWidth = 1 << 10
)

// Exact improves best until it is proven optimal, or returns an error of job.AtLimit.
func Exact(j *job.Job, g *model.Graph, best *job.Best) error {
	if best.Closed() {
		return nil
	}
	if g.N() > bisect.MaxVertices {
		return job.ErrTooLarge
	}
	if err := search(j, g, best, widestWorthwhile(j, g)); err != nil && !job.AtLimit(err) {
		return err
	}
	return table.Exact(j, g, model.OLA, best)
}

// widestWorthwhile is the width from which the table is the better way, if it fits.
func widestWorthwhile(j *job.Job, g *model.Graph) int {
	if table.Bytes(g, model.OLA) > j.Free() {
		return lastWidth
	}
	return min(lastWidth, 1<<g.N()/(g.N()*cellsPerPrefix*tableShare))
}

// search runs rounds of growing width, up to widest, until best is closed.
func search(j *job.Job, g *model.Graph, best *job.Best, widest int) (err error) {
	var floors []int64
	exact := false
	for width := firstWidth; width <= widest && !best.Closed(); width *= growth {
		if width >= announcedWidth {
			j.Progress.Begin("searching over prefixes", 0)
		}
		if !exact {
			if floors, exact, err = bisect.Floors(j, g, 8*int64(width*g.N())); err != nil {
				return err
			}
			best.Raise(sum(floors), "the cheapest cut of every size")
		}
		if g.N() > improvedVertices {
			if err := improve(j, g, best, floors, width); err != nil {
				return err
			}
			if err := raise(j, g, best, width); err != nil && !job.AtLimit(err) {
				return err
			}
		}
		if err := round(j, g, best, floors, width); err != nil {
			return err
		}
	}
	return nil
}

// improve spends about as long as a round on better orderings alone.
func improve(j *job.Job, g *model.Graph, best *job.Best, floors []int64, width int) error {
	if err := layout.Improve(j, g, model.OLA, 0, best, 200*int64(width*g.N())); err != nil {
		return err
	}
	return reorderStretches(j, g, best, floors, max(firstWidth, width/16))
}

// raise spends about as long as a round on the bounds that need no search.
func raise(j *job.Job, g *model.Graph, best *job.Best, width int) error {
	const converged = 1 << 30 // steps, on a graph small enough to search
	effort := int64(width) * int64(g.N()*g.N()) * stepsPerChild / 2
	if effort > converged {
		return nil
	}
	return cmp.Or(bound.Relax(j, g, model.OLA, 0, best, effort), bound.Route(j, g, model.OLA, 0, best, effort))
}

// round runs a pass from each end that needs one.
func round(j *job.Job, g *model.Graph, best *job.Best, floors []int64, width int) error {
	ends := []bool{false}
	if g.Directed() {
		ends = append(ends, true)
	}
	const by = "the search over prefixes"
	least, vertices := int64(math.MaxInt64), make([]int, g.N())
	for v := range vertices {
		vertices[v] = v
	}
	for _, backward := range ends {
		if best.Closed() {
			return nil
		}
		t := newView(g, oriented(vertices, backward), floors, backward).stretch(0, g.N(), 0)
		t.halved = true
		found, err := t.search(j, best.Value(), width)
		if err != nil {
			return err
		}
		if found.order != nil {
			best.Offer(oriented(found.order, backward), found.cost, by)
		}
		least = min(least, found.dropped)
	}
	best.Raise(min(least, best.Value()), by)
	return nil
}

func sum(values []int64) (total int64) {
	for _, value := range values {
		total += value
	}
	return total
}
