package shrink

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
	"cutline/algo/internal/width/shapes"
	"cutline/model"
)

func TestReductionKeepsTheOptimum(t *testing.T) {
	reduced := map[model.Problem]int{}
	shapes.Each(500, 9, func(_ *rand.Rand, g *model.Graph, problem model.Problem) {
		if r := Reduce(g, problem, g.N()); r != nil {
			reduced[problem]++
			if got, want := testgraph.Optimum(r.Graph, problem, 0), testgraph.Optimum(g, problem, 0); got != want || r.Graph.N() >= g.N() {
				t.Fatalf("%s of %v is %d, but %d for %v", problem, g.Arcs(), want, got, r.Graph.Arcs())
			}
		}
	})
	if min(reduced[model.Cutwidth], reduced[model.Pathwidth]) < 80 {
		t.Fatalf("too few graphs were reduced: %v", reduced)
	}
}

func TestProjectingAndLiftingAddNoWidth(t *testing.T) {
	shapes.Each(400, 16, func(rng *rand.Rand, g *model.Graph, problem model.Problem) {
		r := Reduce(g, problem, g.N())
		for try := 0; r != nil && try < 10; try++ {
			whole, small := rng.Perm(g.N()), rng.Perm(r.Graph.N())
			if testgraph.Cost(r.Graph, problem, r.Project(whole), 0) > testgraph.Cost(g, problem, whole, 0) {
				t.Fatalf("%s of %v: projecting %v adds width", problem, g.Arcs(), whole)
			}
			if testgraph.Cost(g, problem, r.Lift(small), 0) > testgraph.Cost(r.Graph, problem, small, 0) {
				t.Fatalf("%s of %v: lifting %v adds width", problem, g.Arcs(), small)
			}
		}
	})
}

func TestEachMinorIsNoWiderThanTheLast(t *testing.T) {
	shapes.Each(240, 9, func(_ *rand.Rand, g *model.Graph, problem model.Problem) {
		var sizes []int
		for size := g.N(); size > 0; size-- {
			sizes = append(sizes, size)
		}
		minors, err := Minors(meter.New(testgraph.Job(1)), g, problem, sizes)
		if err != nil || len(minors) != len(sizes) {
			t.Fatal(len(minors), err)
		}
		last := testgraph.Optimum(g, problem, 0)
		for i, minor := range minors {
			width := testgraph.Optimum(minor, problem, 0)
			if width > last || i == 0 && width != last || minor.N() != sizes[i] {
				t.Fatalf("%s of %v: %v has width %d after %d", problem, g.Arcs(), minor.Arcs(), width, last)
			}
			last = width
		}
	})
}

func TestASlightReductionOfALargeGraphIsSkipped(t *testing.T) {
	if r := Reduce(shapes.Grid(9, 9), model.Cutwidth, 50); r != nil {
		t.Errorf("a grid was copied to keep %d of 81 vertices", r.Graph.N())
	}
	if Reduce(shapes.Grid(1, 500), model.Cutwidth, 1) == nil {
		t.Error("a path was not reduced")
	}
}
