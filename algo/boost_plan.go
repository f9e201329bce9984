package algo

import (
	"cmp"
	"math"
	"sync"

	"cutline/algo/internal/subset"
	"cutline/model"
)

// maxLevels is enough for every graph that can be boosted, as each level takes
// at least one vertex away.
const maxLevels = subset.MaxVertices

// planScheme lays out the levels of the feedback arc set scheme.
//
// Once the prefixes leave level 1 a single vertex, the scheme is exact and more
// levels change nothing, so they end there with the guarantee asked for.
func (r *recipe) planScheme(g *model.Graph) {
	n, rounds := g.N(), roundsWeights(g, r.Params)
	r.Epsilon = cmp.Or(r.Params.Epsilon, one)
	if rounds {
		r.cutFactor = onePlus(one)
	}
	wanted := levelsFor(r.Epsilon, rounds)
	r.Levels = make([]model.Rung, min(wanted, int64(usefulLevels(n, r.Params.Alpha))))
	for level := len(r.Levels); level >= 1; level-- {
		rung := model.Rung{Level: level, Vertices: n, Guarantee: onePlus(slackAt(int64(level), rounds))}
		if level > 1 {
			rung.PrefixSize = shareOf(r.alphaAt(level), n)
		}
		r.Levels[level-1] = rung
		n -= rung.PrefixSize
	}
	r.fillBases()
	top := &r.Levels[len(r.Levels)-1]
	top.Guarantee = onePlus(slackAt(wanted, rounds))
	r.Guarantee, r.Base = top.Guarantee, top.Base
	if r.boosts() {
		r.Alpha = r.alphaAt(top.Level)
	}
}

// slackAt is e in a level's guarantee 1+e. It starts at the cut's factor, 1 or
// 2, and 1/e grows by one a level.
func slackAt(level int64, rounds bool) model.Fraction {
	if rounds {
		return model.Fraction{Num: 2, Den: 2*level - 1}
	}
	return model.Fraction{Num: 1, Den: level}
}

// levelsFor is the fewest levels with a slack of at most ε.
func levelsFor(epsilon model.Fraction, rounds bool) int64 {
	num, den := epsilon.Den, epsilon.Num
	if rounds {
		num, den = 2*num+den, 2*den
	}
	return (num + den - 1) / den
}

func usefulLevels(n int, alpha model.Fraction) int {
	if !alpha.IsSet() {
		return min(n, maxLevels)
	}
	levels := 1
	for ; n > 1 && levels < maxLevels; levels++ {
		n -= shareOf(alpha, n)
	}
	return levels
}

func (r *recipe) alphaAt(level int) model.Fraction {
	if r.Params.Alpha.IsSet() {
		return r.Params.Alpha
	}
	return fourDigits(paperSavings()[level])
}

// fillBases gives each level the base of the slower of its two tasks: the exact
// rest of P*, and the level below on the rest of every prefix.
func (r *recipe) fillBases() {
	r.Levels[0].Base = cutBase
	for i := 1; i < len(r.Levels); i++ {
		exponent := 1 - paperSavings()[i+1]
		if alpha := r.Params.Alpha.Float(); alpha > 0 {
			exponent = max(1-alpha, entropy(alpha)+(1-alpha)*math.Log2(r.Levels[i-1].Base))
		}
		r.Levels[i].Base = math.Exp2(exponent)
	}
}

// paperSavings gives, by level, the α for which that level takes 2^((1−α)n).
// From level 2 up it is also the prefix's share: the paper's equation for
// γ = 1/α says that H(α)/(1−α) equals the saving of the level below.
var paperSavings = sync.OnceValue(func() (savings [maxLevels + 1]float64) {
	const halvings, tiny = 50, 1e-150
	savings[1] = 1 - omega/3
	for level := 2; level <= maxLevels; level++ {
		low, high := tiny, savings[level-1]
		for range halvings {
			middle := math.Sqrt(low * high)
			if entropy(middle)/(1-middle) < savings[level-1] {
				low = middle
			} else {
				high = middle
			}
		}
		savings[level] = low
	}
	return savings
})
