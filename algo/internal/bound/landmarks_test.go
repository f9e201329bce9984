package bound

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestLandmarkFloorsHoldForEverySet(t *testing.T) {
	rng, positive := rand.New(rand.NewPCG(3, 4)), 0
	for i := range 1200 {
		g, problem := testgraph.Mixed(rng, 9, i%2 == 0), []model.Problem{model.Cut, model.Pathwidth}[i/2%2]
		m, n := meter.New(testgraph.Job(1)), g.N()
		l, onlySites := newLandmarks(m, newNetwork(m, g, problem == model.Pathwidth)), i%3 == 0
		l.sites = l.busiest(1 + rng.IntN(n))
		l.route(onlySites, 1+rng.IntN(n), 1+rng.IntN(n))
		floors := l.floors(g)
		if len(l.sites) > 1 && slices.Max(floors) > 0 {
			positive++
		}
		for set := 1; set < 1<<n-1; set++ {
			var sides [2][]int
			for v := range n {
				sides[set>>v&1] = append(sides[set>>v&1], v)
			}
			k := len(sides[0])
			cost := model.Profile(g, problem, slices.Concat(sides[0], sides[1]))[k-1]
			if onlySites {
				k = len(slices.DeleteFunc(slices.Clone(l.sites), func(v int32) bool { return set>>v&1 == 1 }))
			}
			if floors[k] > cost {
				t.Fatalf("%s: %v costs %d, but the floor is %d, in %v", problem, sides[0], cost, floors[k], g.Arcs())
			}
		}
	}
	if positive < 100 {
		t.Errorf("only %d graphs had a floor from several landmarks", positive)
	}
}

func TestLandmarksShowThatARandomGraphIsWide(t *testing.T) {
	const n = 4000
	rng := rand.New(rand.NewPCG(5, 6))
	var arcs []model.Arc
	for range 3 {
		for v, u := range rng.Perm(n) {
			arcs = append(arcs, model.Arc{From: v, To: u, Weight: 1})
		}
	}
	g, j := testgraph.New(n, true, arcs), testgraph.Job(1)
	for problem, least := range map[model.Problem]int64{model.Cut: 40, model.Cutwidth: 40, model.Pathwidth: 30, model.OLA: 20 * n} {
		if bound := boundOf(t, Landmarks, j, g, problem, 0, math.MaxInt32, Unlimited); bound < least {
			t.Errorf("%s: the bound is only %d", problem, bound)
		}
	}
}
