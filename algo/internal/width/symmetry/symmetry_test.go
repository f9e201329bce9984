package symmetry

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/algo/internal/width/shapes"
	"cutline/model"
)

func find(t *testing.T, g *model.Graph, weighted bool, order, steps int) Group {
	t.Helper()
	group, err := Find(g, weighted, Limits{Order: order, Steps: steps, Spend: func(int) error { return nil }})
	if err != nil {
		t.Fatal(err)
	}
	return group
}

func TestElementsAreDistinctAutomorphisms(t *testing.T) {
	shapes.Each(120, 18, func(rng *rand.Rand, g *model.Graph, problem model.Problem) {
		weighted := problem == model.Cutwidth
		group := find(t, g, weighted, 50, 1<<rng.IntN(20))
		weights := map[[2]int]int64{}
		for v := range g.N() {
			for _, head := range g.Out(v) {
				weights[[2]int{v, head.Vertex}] = head.Weight
			}
		}
		seen := map[string]bool{}
		for element := range group.Order() {
			source := make([]int, g.N())
			for v := range source {
				source[v] = int(group.Sources(v)[element])
			}
			for _, arc := range g.Arcs() {
				if weight, ok := weights[[2]int{source[arc.From], source[arc.To]}]; !ok || weighted && weight != arc.Weight {
					t.Fatalf("%v does not keep %v of %v", source, arc, g.Arcs())
				}
			}
			seen[fmt.Sprint(source)] = true
		}
		if len(seen) != group.Order() || group.Order() > 50 {
			t.Fatalf("%v: %d distinct elements of %d", g.Arcs(), len(seen), group.Order())
		}
	})
}

func TestKnownGroups(t *testing.T) {
	var cube []model.Arc
	for v := range 16 {
		for bit := 1; bit <= v; bit *= 2 {
			if v&bit != 0 {
				cube = append(cube, model.Arc{From: v - bit, To: v, Weight: 1})
			}
		}
	}
	for _, c := range []struct {
		g           *model.Graph
		limit, want int
	}{
		{shapes.Grid(5, 5), 1000, 8},
		{shapes.Grid(4, 7), 1000, 4},
		{testgraph.New(16, false, cube), 1000, 384},
		{testgraph.New(16, false, cube), 100, 24},
		{testgraph.New(16, true, cube), 1000, 24},
		{testgraph.New(9, false, nil), 1000, 1},
	} {
		if group := find(t, c.g, true, c.limit, 1<<30); group.Order() != c.want {
			t.Errorf("%v: order %d, want %d", c.g.Arcs(), group.Order(), c.want)
		}
	}
}
