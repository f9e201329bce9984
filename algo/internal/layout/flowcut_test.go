package layout

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestFlowsKeepTheSizeAndNeverCostMore(t *testing.T) {
	cheaper := 0
	eachSmallCase(600, func(g *model.Graph, problem model.Problem, k int, optimum int64) {
		if problem != model.Cut {
			return
		}
		s := testSearch(t, g, problem, k)
		for _, part := range []float64{0.3, 0.7, 1} {
			given := s.newSplit(finest(s.net), s.k, prefixSides(s.permutation(g.N()), s.k))
			p := s.reflow(given, part)
			sides := members(p.side)
			cut := testgraph.Cost(g, problem, convert[int](slices.Concat(sides[left], sides[right])), k)
			if len(sides[left]) != s.k || p.cost != 2*cut || p.cost > given.cost || cut < optimum {
				t.Fatalf("%v became %v, at a doubled cost of %d from %d, in %v", given.side, p.side, p.cost, given.cost, g.Arcs())
			}
			if p.cost < given.cost {
				cheaper++
			}
		}
	})
	if cheaper < 200 {
		t.Errorf("only %d cuts became cheaper", cheaper)
	}
}

func TestAFlowStraightensARaggedCut(t *testing.T) {
	const rows, columns = 12, 40
	var arcs []model.Arc
	side := make([]uint8, rows*columns)
	for v := range side {
		if v%columns > 0 {
			arcs = append(arcs, model.Arc{From: v - 1, To: v, Weight: 1})
		}
		if v >= columns {
			arcs = append(arcs, model.Arc{From: v - columns, To: v, Weight: 1})
		}
		if v%columns >= columns/2-3+6*(v/columns/3%2) {
			side[v] = right
		}
	}
	s := testSearch(t, testgraph.New(len(side), false, arcs), model.Cut, 0)
	if p := s.reflow(s.newSplit(finest(s.net), s.k, side), 0.5); p.cost != 2*rows {
		t.Errorf("the cut is %d, not %d", p.cost/2, rows)
	}
}

func TestEvolutionSurvivesAStopAtAnyPoll(t *testing.T) {
	for _, g := range []*model.Graph{grid(60, 50), sparse(600, 1100, true)} {
		for polls := 0; polls < 300; polls += 1 + polls/6 {
			j, best := testgraph.JobStoppedAfter(polls), checkedBest(t, g, model.Cut, 0)
			if err := cmp.Or(Heuristic(j, g, model.Cut, 0, best), Improve(j, g, model.Cut, 0, best, 1<<40)); !errors.Is(err, context.Canceled) && !best.Closed() {
				t.Fatalf("after %d polls: %v", polls, err)
			}
		}
	}
}
