package layout

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestEachBoundHoldsOnItsOwn(t *testing.T) {
	eachSmallCase(500, func(g *model.Graph, problem model.Problem, _ int, optimum int64) {
		m := testSearch(t, g, problem, 0)
		edges, unit := mutual(g, false), mutual(g, true)
		for name, bound := range map[model.Problem]map[string]int64{
			model.OLA:      {"stars": starBound(edges), "lengths": lengthBound(edges)},
			model.Cutwidth: {"heaviest star": heaviestStarBound(edges), "degeneracy": m.degeneracy(g, false)},
			model.Pathwidth: {
				"degeneracy": m.degeneracy(g, true), "contraction": m.contractionBound(unit),
				"branches": m.walk(unit, identity(g.N())).branchingBound(),
			},
		}[problem] {
			if bound > optimum {
				t.Fatalf("%s is %d, but %s gives %d on %v", problem, optimum, name, bound, g.Arcs())
			}
		}
	})
}

func TestEachStageOfBoundsHoldsOnItsOwn(t *testing.T) {
	eachSmallCase(300, func(g *model.Graph, problem model.Problem, k int, optimum int64) {
		for i, raise := range []func(*search){(*search).raiseByDegrees, (*search).raiseByCores, (*search).raiseByPaths} {
			s := testSearch(t, g, problem, k)
			if raise(s); s.best.Bound() > optimum {
				t.Fatalf("%s is %d, but stage %d gives %d on %v", problem, optimum, i, s.best.Bound(), g.Arcs())
			}
		}
	})
}

func TestFloorsHoldForEverySet(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for i := range 400 {
		g := testgraph.Mixed(rng, 9, i%2 == 0)
		byDegree := degreeFloors(g, fold(meter.New(testgraph.Job(1)), g, false))
		for set := 1; set < 1<<g.N()-1; set++ {
			var order [2][]int
			for v := range g.N() {
				order[set>>v&1] = append(order[set>>v&1], v)
			}
			k, whole := len(order[0]), append(order[0], order[1]...)
			if cut := model.Profile(g, model.Cut, whole)[k-1]; byDegree[k] > cut {
				t.Fatalf("%v has cut %d, but the floor is %d, in %v", order[0], cut, byDegree[k], g.Arcs())
			}
		}
	}
}

func TestBranchingBoundHoldsOnTrees(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 60 {
		var arcs []model.Arc
		for v := 1; v < 13; v++ {
			arcs = append(arcs, model.Arc{From: v, To: v - 1 - rng.IntN(min(v, 4)), Weight: 1})
		}
		g := testgraph.New(13, false, arcs)
		s := testSearch(t, g, model.Pathwidth, 0)
		if bound := s.walk(s.net, s.permutation(13)).branchingBound(); bound > testgraph.Optimum(g, model.Pathwidth, 0) {
			t.Fatalf("%d is too high for %v", bound, arcs)
		}
	}
	for depth := 2; depth <= 10; depth++ {
		s := testSearch(t, tree(1<<depth-1, 2), model.Pathwidth, 0)
		if bound := s.walk(s.net, s.walk(s.net, identity(s.g.N())).centroids()).branchingBound(); bound != int64(depth/2) {
			t.Errorf("a binary tree of %d levels has pathwidth %d, but got %d", depth, depth/2, bound)
		}
	}
}
