// Package triangle finds a cheapest (k, n−k)-cut as a lightest triangle, as in
// the paper's Proposition 1 and, with weights, Proposition 5.
//
// The vertices fall into three groups. For each way to share k among them, an
// auxiliary graph has a node for each subset of a group of the right size, so
// that a triangle is a set L. The edges are weighted so that a triangle weighs
// cut(L). Guessing the weights of its edges leaves an unweighted triangle to
// find, which is one product of Boolean matrices.
//
// Large weights would need too many guesses, so they are rounded down to
// multiples of 1, 2, 4, … and each scale looks only for a triangle of fewer
// than 6/ε units. If the finest scale that has one has the unit U > 1, the scale
// before had none, so the optimum is at least 3U/ε. Rounding three edges hides
// less than 3U, which is at most ε times the optimum.
package triangle

import (
	"math"
	"slices"

	"cutline/algo/internal/boolmat"
	"cutline/algo/internal/job"
	"cutline/algo/internal/subset"
	"cutline/model"
)

// MaxVertices is the size of the largest graph whose groups each fit a word.
const MaxVertices = 3 * subset.MaxVertices

// Cut is a set L, ascending, and the true weight of the arcs into it.
type Cut struct {
	Left   []int
	Weight int64
}

// lighter reports whether c is a cut, and lighter than other if that is one too.
func (c Cut) lighter(other Cut) bool {
	return c.Left != nil && (other.Left == nil || c.Weight < other.Weight)
}

// Options says how to search. All fields must be set.
type Options struct {
	Multiply boolmat.Product
	Factor   model.Fraction // 1+ε to round the weights, or 1 for an exact cut

	// OnSplit and then OnScale hear of each round, with its cut if it Found one.
	OnSplit func(model.SplitDetail, Cut)
	OnScale func(model.ScaleDetail, Cut)
}

// scale is the search at one unit, 2^shift, over all splits.
type scale struct {
	shift int
	best  Cut   // the lightest triangle after rounding, if any
	limit int64 // its weight in units, or else the most that the scale can hold
}

func (s scale) detail(units int64) model.ScaleDetail {
	if s.best.Left == nil {
		return model.ScaleDetail{Unit: 1 << s.shift, Units: units}
	}
	return model.ScaleDetail{Unit: 1 << s.shift, Units: units, Found: true, Rounded: s.limit << s.shift}
}

// Cheapest finds an L of k vertices, and the factor within which it is the
// cheapest: 1 if no weight had to be rounded.
func Cheapest(j *job.Job, g *model.Graph, k int, options Options) (Cut, model.Fraction, error) {
	splits, size := Splits(g.N(), k), Measure(g.N(), k)
	if err := j.Reserve(size.Bytes()); err != nil {
		return Cut{}, model.Fraction{}, err
	}
	defer j.Release(size.Bytes())
	j.Progress.Begin("looking for the lightest triangle", int64(size.Edges))

	var best Cut
	scales := scalesFor(g.TotalWeight(), options.Factor)
	for _, split := range splits {
		lightest, err := searchSplit(j, g, split, scales, options.Multiply)
		if err != nil {
			return Cut{}, model.Fraction{}, err
		}
		split.Found = lightest.lighter(best)
		if split.Found {
			best = lightest
		}
		options.OnSplit(split, best)
		j.Progress.Advance(int64(edgesOf(split)))
	}

	finest := slices.IndexFunc(scales, func(s scale) bool { return s.best.Left != nil })
	if options.Factor.Num != options.Factor.Den {
		// Of the scales too fine to hold a triangle, the last stands for all.
		for _, s := range scales[max(0, finest-1):] {
			options.OnScale(s.detail(Units(options.Factor)), s.best)
		}
	}
	if finest == 0 {
		return best, model.Fraction{Num: 1, Den: 1}, nil
	}
	return best, options.Factor, nil
}

// Units is how many different weights an edge can have at one scale.
func Units(factor model.Fraction) int64 {
	epsilon := factor.Num - factor.Den
	if epsilon == 0 {
		return math.MaxInt64
	}
	return (6*factor.Den + epsilon - 1) / epsilon
}

// scalesFor doubles the unit until even the whole graph is light enough.
func scalesFor(total int64, factor model.Fraction) []scale {
	limit := Units(factor)
	scales := []scale{{limit: limit}}
	for total>>(len(scales)-1) >= limit {
		scales = append(scales, scale{shift: len(scales), limit: limit})
	}
	return scales
}

// searchSplit tries one auxiliary graph at every scale, and returns the
// lightest cut that improved a scale, if any did.
func searchSplit(j *job.Job, g *model.Graph, split model.SplitDetail, scales []scale, multiply boolmat.Product) (lightest Cut, err error) {
	h, err := newAuxiliary(j, g, split.Sizes)
	if err != nil {
		return Cut{}, err
	}
	for i := range scales {
		s := &scales[i]
		corners, units, err := h.lightestTriangle(j, s.shift, s.limit, multiply)
		if err != nil {
			return Cut{}, err
		}
		if units == s.limit {
			continue
		}
		s.best, s.limit = h.cutOf(corners), units
		if s.best.lighter(lightest) {
			lightest = s.best
		}
	}
	return lightest, nil
}
