package scene_test

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"cutline/io/scene"
	"cutline/model"
)

func TestRolesAddUpToTheCost(t *testing.T) {
	const n, k = 8, 3
	rng := rand.New(rand.NewPCG(3, 4))
	for round := range 100 {
		spec := model.GraphSpec{Directed: round%2 == 0}
		for v := range n {
			spec.Labels = append(spec.Labels, strconv.Itoa(v))
			spec.Arcs = append(spec.Arcs, model.Arc{From: v, To: rng.IntN(n), Weight: 2}, model.Arc{From: rng.IntN(n), To: v, Weight: 3})
		}
		g, _ := model.NewGraph(spec)
		arcs, step := g.Spec().Arcs, model.Step{Order: rng.Perm(n), Groups: scene.Sides(k, n)}
		for _, problem := range model.Problems() {
			params := model.Params{Problem: problem, K: k}
			if params.Check(g) != nil || problem.Traits().Widest {
				continue
			}
			s := scene.New(g, params, step)
			var cut, cost int64
			for arc := range s.Arcs() {
				weight := arcs[arc.Index].Weight
				if arc.Role == scene.Crossing {
					cut += weight
				}
				if problem == model.OLA {
					weight *= int64(arc.Tail - arc.Head)
				}
				if arc.Role > scene.Free {
					cost += weight
				}
			}
			if cut != s.Profile[k-1] || cost != s.Value {
				t.Fatalf("%s: the roles give a cut of %d and a cost of %d, not %d and %d", problem, cut, cost, s.Profile[k-1], s.Value)
			}
		}
	}
}

func TestOnlyABundleSharesALane(t *testing.T) {
	var lanes scene.Lanes
	for _, c := range []struct {
		scene.Stretch
		lane int
	}{
		{scene.Stretch{Left: 0, Right: 4, Bundle: 1}, 0}, {scene.Stretch{Left: 5, Right: 6}, 0}, {scene.Stretch{Left: 0, Right: 2, Bundle: 1}, 0},
		{scene.Stretch{Left: 1, Right: 3, Bundle: 1}, 1}, {scene.Stretch{Left: 5, Right: 6}, 1}, {scene.Stretch{Left: 0, Right: 3, Bundle: 2}, 2},
	} {
		if lane := lanes.Add(c.Stretch); lane != c.lane {
			t.Errorf("%+v went to lane %d, not %d", c.Stretch, lane, c.lane)
		}
	}
}
