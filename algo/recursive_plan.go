package algo

import (
	"math"

	"cutline/model"
)

const (
	// leafEntries is how many entries the tables of all leaves may have together.
	leafEntries  = 1 << 28
	smallestLeaf = 10
)

// mostImbalance keeps the depth logarithmic.
var mostImbalance = model.NewFraction(9, 10)

// planRecursion settles the depth. It promises no factor, which only a run can earn.
func (r *recipe) planRecursion(n int) {
	r.Depth = 1
	if r.traits().AtK {
		return
	}
	r.Alpha = r.Params.Alpha
	if r.Alpha.Float() > mostImbalance.Float() {
		r.Alpha = mostImbalance
	}
	r.leafSize = smallestLeaf
	for size := r.leafSize + 1; float64(max(2*size, n))/float64(size)*math.Exp2(float64(size)) <= leafEntries; size++ {
		r.leafSize = size
	}
	if r.Params.Depth == 0 {
		r.Depth = r.levelsDownTo(r.leafSize, n)
	} else {
		r.Depth = min(r.Params.Depth, r.levelsDownTo(1, n))
	}
}

// levelsDownTo is the least depth at which no part of n vertices is larger than size.
func (r recipe) levelsDownTo(size, n int) int {
	low, _ := r.sizesOfLeft(n)
	if r.givenCut() {
		low = min(len(r.Params.Left), n-len(r.Params.Left))
	}
	depth := 1
	for n -= low; n > size; depth++ {
		low, _ = r.sizesOfLeft(n)
		n -= low
	}
	return depth
}

// sizesOfLeft is how many of n vertices a recursive cut may put in L: half, or
// with an imbalance α anything that leaves neither side under (1−α)n/2.
func (r recipe) sizesOfLeft(n int) (low, high int) {
	switch {
	case r.traits().AtK:
		return r.Params.K, r.Params.K
	case !r.Alpha.IsSet():
		return n / 2, n / 2
	}
	twice := 2 * r.Alpha.Den
	low = min(n/2, int(((r.Alpha.Den-r.Alpha.Num)*int64(n)+twice-1)/twice))
	return low, n - low
}
