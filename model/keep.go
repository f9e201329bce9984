package model

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Pair asks that one vertex come before another. It need not be an arc.
type Pair struct{ Before, After int }

// ErrKeptCycle is matched by the error for kept pairs that no ordering obeys.
var ErrKeptCycle = errors.New("the kept pairs form a cycle")

func (p Params) checkKeep(g *Graph) error {
	if len(p.Keep) == 0 {
		return nil
	}
	if problem := p.ProblemFor(g); !problem.Traits().RemovesArcs {
		return fmt.Errorf("only feedback arc set can keep pairs in order, and this is %s", strings.ToLower(problem.Title()))
	}
	for i, pair := range p.Keep {
		if min(pair.Before, pair.After) < 0 || max(pair.Before, pair.After) >= g.N() {
			return fmt.Errorf("kept pair %d joins %d and %d, but the vertices are 0 to %d", i, pair.Before, pair.After, g.N()-1)
		}
	}
	if cycle := cycleAmong(p.Keep); cycle != nil {
		labels := make([]string, len(cycle))
		for i, v := range cycle {
			labels[i] = Printable(g.Label(v))
		}
		return fmt.Errorf("%w, %s: no ordering obeys them all, so drop one", ErrKeptCycle, strings.Join(labels, " -> "))
	}
	return p.checkLeftKeeps(g)
}

func (p Params) checkLeftKeeps(g *Graph) error {
	if p.Method != Approx && p.Method != Recursive {
		return nil
	}
	inLeft := make(map[int]bool, len(p.Left))
	for _, v := range p.Left {
		inLeft[v] = true
	}
	for _, pair := range p.Keep {
		if inLeft[pair.After] && !inLeft[pair.Before] {
			return fmt.Errorf("%.60q is kept before %.60q, but the cut puts only the second in L: change one of the two",
				g.Label(pair.Before), g.Label(pair.After))
		}
	}
	return nil
}

// cycleAmong finds a cycle of pairs, with its first vertex again at its end, or nil.
func cycleAmong(pairs []Pair) []int {
	untried, onPath := map[int][]int{}, map[int]bool{}
	for _, pair := range pairs {
		untried[pair.Before] = append(untried[pair.Before], pair.After)
	}
	for _, pair := range pairs {
		for path := []int{pair.Before}; len(path) > 0; {
			v := path[len(path)-1]
			onPath[v] = len(untried[v]) > 0
			if !onPath[v] {
				path = path[:len(path)-1]
				continue
			}
			next := untried[v][0]
			untried[v] = untried[v][1:]
			path = append(path, next)
			if onPath[next] {
				return path[slices.Index(path, next):]
			}
		}
	}
	return nil
}
