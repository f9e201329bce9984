package plane

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

// pair is two vertices and how far apart they should be.
type pair struct {
	u, v     int32
	distance float64
}

// leastStress minimises the sum over all pairs of (drawn/wanted distance − 1)²,
// by stochastic gradient descent (Zheng, Pawley and Goodman). Of several tries it
// keeps the best by stress and crossings. A try takes time quadratic in the vertices.
func leastStress(ctx context.Context, p *part, tries int) (best []vector) {
	pairs, rng := allPairs(p), rand.New(rand.NewPCG(1, uint64(p.n())))
	least := math.Inf(1)
	for range tries {
		points := make([]vector, p.n())
		for v := range points {
			points[v] = complex(rng.Float64(), rng.Float64())
		}
		descend(ctx, points, pairs, rng)
		if tries == 1 {
			best = points
		} else if flaws := stress(points, pairs) + crossingStress*float64(crossings(p, points)); flaws < least {
			best, least = points, flaws
		}
	}
	keepApart(best, pairs)
	return best
}

// crossingStress is the stress that is as ugly as one crossing.
const crossingStress = 0.3

func allPairs(p *part) []pair {
	pairs := make([]pair, 0, p.n()*(p.n()-1)/2)
	distance, queue := make([]int32, p.n()), make([]int32, p.n())
	for v := range p.n() {
		p.distances(v, distance, queue)
		for u, d := range distance[:v] {
			pairs = append(pairs, pair{int32(u), int32(v), float64(d)})
		}
	}
	return pairs
}

func descend(ctx context.Context, points []vector, pairs []pair, rng *rand.Rand) {
	const rounds, lastRate = 40, 0.02
	diameter := 1.0
	for _, pair := range pairs {
		diameter = max(diameter, pair.distance)
	}
	rate := diameter * diameter
	decay := math.Pow(lastRate/rate, 1.0/(rounds-1))
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		if round%4 == 0 { // shuffling costs more than a round
			rng.Shuffle(len(pairs), func(i, j int) { pairs[i], pairs[j] = pairs[j], pairs[i] })
		}
		for _, pair := range pairs {
			pair.relax(points, min(1, rate/(pair.distance*pair.distance)))
		}
		rate *= decay
	}
}

// relax moves a pair by a share of the way to its distance.
func (p pair) relax(points []vector, share float64) {
	apart := points[p.u] - points[p.v]
	if drawn := length(apart); drawn > 0 {
		move := scaled(apart, share*(drawn-p.distance)/(2*drawn))
		points[p.u] -= move
		points[p.v] += move
	}
}

// keepApart opens up crowded places, so that each vertex has room for its name.
func keepApart(points []vector, pairs []pair) {
	const rounds, shareOfEvenSpacing = 30, 0.62
	_, size := bounds(points)
	room := min(0.8, shareOfEvenSpacing*math.Sqrt(area(size)/float64(len(points))))
	near := slices.DeleteFunc(pairs, func(p pair) bool { return length(points[p.u]-points[p.v]) > 5*room })
	for range rounds {
		for _, pair := range near {
			if pair.distance = room; length(points[pair.u]-points[pair.v]) < room {
				pair.relax(points, 0.7)
			}
		}
	}
}

func stress(points []vector, pairs []pair) (total float64) {
	for _, pair := range pairs {
		off := length(points[pair.u]-points[pair.v])/pair.distance - 1
		total += off * off
	}
	return total
}

func crossings(p *part, points []vector) (count int) {
	var edges [][2]vector
	for v := range p.n() {
		for _, u := range p.neighbors(v) {
			if int(u) < v {
				edges = append(edges, [2]vector{points[u], points[v]})
			}
		}
	}
	straddles := func(e, f [2]vector) bool {
		side := func(q vector) float64 { return real(e[1]-e[0])*imag(q-e[0]) - imag(e[1]-e[0])*real(q-e[0]) }
		return side(f[0])*side(f[1]) < -1e-12
	}
	for i, e := range edges {
		for _, f := range edges[:i] {
			if straddles(e, f) && straddles(f, e) {
				count++
			}
		}
	}
	return count
}
