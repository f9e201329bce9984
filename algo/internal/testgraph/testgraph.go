// Package testgraph gives the solvers' tests seeded graphs, and optima that
// owe nothing to the solvers.
package testgraph

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"
	"strconv"

	"cutline/algo/internal/job"
	"cutline/model"
)

// Job is a job with 4 GiB that never stops.
func Job(threads int) *job.Job { return job.New(context.Background(), threads, 4<<30, 1, nil) }

// Identity is the ordering 0, 1, … n−1.
func Identity(n int) []int {
	order := make([]int, n)
	for v := range order {
		order[v] = v
	}
	return order
}

// New builds a graph on n numbered vertices. It panics on a faulty test.
func New(n int, directed bool, arcs []model.Arc) *model.Graph {
	labels := make([]string, n)
	for v := range labels {
		labels[v] = strconv.Itoa(v)
	}
	g, err := model.NewGraph(model.GraphSpec{Labels: labels, Arcs: arcs, Directed: directed})
	if err != nil {
		panic(err)
	}
	return g
}

// Random holds each possible arc with the given chance. Weights are 1 if
// heaviest is 1, and otherwise range from 0 to heaviest.
func Random(rng *rand.Rand, n int, directed bool, chance float64, heaviest int64) *model.Graph {
	var arcs []model.Arc
	for u := range n {
		for v := range n {
			if (u < v || directed && u > v) && rng.Float64() < chance {
				arc := model.Arc{From: u, To: v, Weight: 1}
				if heaviest > 1 {
					arc.Weight = rng.Int64N(heaviest + 1)
				}
				arcs = append(arcs, arc)
			}
		}
	}
	return New(n, directed, arcs)
}

// Mixed draws a graph of 1 to most vertices, of any density and size of weights.
func Mixed(rng *rand.Rand, most int, directed bool) *model.Graph {
	chances := []float64{0, 0.1, 0.15, 0.2, 0.3, 0.3, 0.5, 0.5, 0.8, 1}
	heaviest := []int64{1, 1, 2, 9, 1000, 1e12}
	n := 1 + max(rng.IntN(most), rng.IntN(most))
	return Random(rng, n, directed, chances[rng.IntN(len(chances))], heaviest[rng.IntN(len(heaviest))])
}

// Cost is model.Score, and panics if order is no ordering of g.
func Cost(g *model.Graph, problem model.Problem, order []int, k int) int64 {
	cost, err := model.Score(g, problem, order, k)
	if err != nil {
		panic(err)
	}
	return cost
}

// BruteForce scores every ordering, so it suits up to 7 vertices.
func BruteForce(g *model.Graph, problem model.Problem, k int) int64 {
	order, best := Identity(g.N()), int64(math.MaxInt64)
	var permute func(fixed int)
	permute = func(fixed int) {
		if fixed == len(order) {
			best = min(best, Cost(g, problem, order, k))
		}
		for i := fixed; i < len(order); i++ {
			order[fixed], order[i] = order[i], order[fixed]
			permute(fixed + 1)
			order[fixed], order[i] = order[i], order[fixed]
		}
	}
	permute(0)
	return best
}

// Optimum fills the plain table over subsets, so it suits up to 18 vertices.
func Optimum(g *model.Graph, problem model.Problem, k int) int64 {
	k = model.Params{K: k}.LeftSize(g)
	table := make([]int64, 1<<g.N())
	cheapestCut := int64(math.MaxInt64)
	for set := range table {
		cut, boundary := measure(g, set)
		if bits.OnesCount(uint(set)) == k {
			cheapestCut = min(cheapestCut, cut)
		}
		if set == 0 || problem == model.Cut {
			continue
		}
		best := int64(math.MaxInt64)
		for rest := set; rest != 0; rest &= rest - 1 {
			last := bits.TrailingZeros(uint(rest))
			cost := table[set&^(1<<last)]
			if problem == model.FAS {
				for _, head := range g.Out(last) {
					cost += head.Weight * int64(set>>head.Vertex&1)
				}
			}
			best = min(best, cost)
		}
		switch problem {
		case model.Cutwidth:
			best = max(best, cut)
		case model.Pathwidth:
			best = max(best, boundary)
		case model.OLA:
			best += cut
		}
		table[set] = best
	}
	switch problem {
	case model.Cut:
		return cheapestCut
	case model.FAS:
		return table[len(table)-1] + g.LoopWeight()
	}
	return table[len(table)-1]
}

// measure gives the weight of the arcs into set, and how many vertices they reach.
func measure(g *model.Graph, set int) (cut, boundary int64) {
	for rest := set; rest != 0; rest &= rest - 1 {
		var reached int64
		for _, tail := range g.In(bits.TrailingZeros(uint(rest))) {
			if set>>tail.Vertex&1 == 0 {
				cut += tail.Weight
				reached = 1
			}
		}
		boundary += reached
	}
	return cut, boundary
}
