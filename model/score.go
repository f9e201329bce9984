package model

import (
	"fmt"
	"slices"
)

// Score is the cost of an ordering. k is the size of L for Cut, where 0 means
// half the vertices; the other problems ignore it.
func Score(g *Graph, problem Problem, order []int, k int) (int64, error) {
	cost, err := score(g, problem, order, k, func(arc int) amount { return amount{units: g.arcs[arc].Weight} })
	return cost.units, err
}

// FileScore is Score as a decimal in the file's own weights, before any rounding.
func FileScore(g *Graph, problem Problem, order []int, k int) (string, error) {
	cost, err := score(g, problem, order, k, g.amount)
	if problem.Traits().CountsVertices {
		return decimal(cost, 0), err
	}
	return decimal(cost, g.decimals), err
}

func score(g *Graph, problem Problem, order []int, k int, weigh func(arc int) amount) (amount, error) {
	if err := (Params{Problem: problem, K: k}).Check(g); err != nil {
		return amount{}, err
	}
	if err := checkOrder(g, order); err != nil {
		return amount{}, err
	}
	var cost amount
	position := Positions(order)
	switch problem {
	case FAS:
		for i, arc := range g.arcs {
			if position[arc.From] >= position[arc.To] {
				cost = cost.plus(weigh(i))
			}
		}
	case Cutwidth:
		for _, cut := range cuts(g, position, weigh) {
			if cost.less(cut) {
				cost = cut
			}
		}
	case OLA:
		for _, cut := range cuts(g, position, weigh) {
			cost = cost.plus(cut)
		}
	case Pathwidth:
		cost.units = slices.Max(append(boundaries(g, position), 0))
	case Cut:
		if k = (Params{K: k}).LeftSize(g); k > 0 {
			cost = cuts(g, position, weigh)[k-1]
		}
	default:
		return cost, fmt.Errorf("name a problem to score: %s", oneOf(Problems()))
	}
	return cost, nil
}

// Profile gives what each of the n−1 gaps of a valid ordering holds: for
// pathwidth, the vertices before it with an in-neighbour after it, and
// otherwise the weight of the arcs that cross it backward.
func Profile(g *Graph, problem Problem, order []int) []int64 {
	position := Positions(order)
	if problem.Traits().CountsVertices {
		return boundaries(g, position)
	}
	profile := make([]int64, g.N()-1)
	for gap, cut := range cuts(g, position, func(arc int) amount { return amount{units: g.arcs[arc].Weight} }) {
		profile[gap] = cut.units
	}
	return profile
}

// FeedbackArcs lists the backward arcs of a valid ordering, then the self-loops.
func FeedbackArcs(g *Graph, order []int) []Arc {
	position := Positions(order)
	var backward []Arc
	for _, arc := range g.arcs {
		if position[arc.From] >= position[arc.To] {
			backward = append(backward, arc)
		}
	}
	return backward
}

// Positions inverts a valid ordering: it gives each vertex's place.
func Positions(order []int) []int {
	position := make([]int, len(order))
	for i, v := range order {
		position[v] = i
	}
	return position
}

func cuts(g *Graph, position []int, weigh func(arc int) amount) []amount {
	change := make([]amount, g.N())
	for i, arc := range g.Arcs() {
		tail, head := position[arc.From], position[arc.To]
		if tail > head || !g.directed {
			left, right, weight := min(tail, head), max(tail, head), weigh(i)
			change[left] = change[left].plus(weight)
			change[right] = change[right].plus(weight.negated())
		}
	}
	for gap := 1; gap < len(change); gap++ {
		change[gap] = change[gap].plus(change[gap-1])
	}
	return change[:g.N()-1]
}

func boundaries(g *Graph, position []int) []int64 {
	change := make([]int64, g.N())
	for v, place := range position {
		last := place
		for _, tail := range g.In(v) {
			last = max(last, position[tail.Vertex])
		}
		change[place]++
		change[last]--
	}
	for gap := 1; gap < len(change); gap++ {
		change[gap] += change[gap-1]
	}
	return change[:g.N()-1]
}

func checkOrder(g *Graph, order []int) error {
	seen := make([]bool, g.N())
	for _, v := range order {
		if v < 0 || v >= g.N() {
			return fmt.Errorf("the ordering holds vertex %d, but the vertices are 0 to %d", v, g.N()-1)
		}
		if seen[v] {
			return fmt.Errorf("the ordering holds %q twice: list every vertex once", g.Label(v))
		}
		seen[v] = true
	}
	if v := slices.Index(seen, false); v >= 0 {
		return fmt.Errorf("the ordering lacks %q: list all %d vertices once", g.Label(v), g.N())
	}
	return nil
}
