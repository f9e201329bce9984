package peel

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/fixture"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/fas/triples"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func solve(j *job.Job, g *digraph.Graph, best *job.Best) error {
	root := triples.NewWhole(meter.New(j), g, best.Order())
	root.Step(best)
	return Search(j, g, root.Ascent, best)
}

func TestSearchProvesTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 150 {
		c := fixture.Draw(rng, 3, 12)
		if err := solve(testgraph.Job(1), c.Graph, c.Start(t)); err != nil {
			t.Fatal(err)
		}
	}
}

// With no rounding to find it early, the optimum must survive every rule to the
// last layer: when it is barely better than the best known, and when the bounds
// prune nothing.
func TestPruningKeepsAnOptimalOrdering(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for i := range 200 {
		c := fixture.Draw(rng, 3, 10)
		value := []int64{c.Optimum + 1, c.Total() + 1}[i%2]
		w, root := newWorker(fixture.Meter(), newProblem(c.Graph)), firstStart(rng.Perm(c.N))
		layer := []state{{rest: root.set, from: root}}
		for range c.N {
			for _, siblings := range families(layer) {
				w.expandAll(siblings, value)
			}
			layer = nextLayer(w.meter, layer, 0, value)
			if !slices.ContainsFunc(layer, func(at state) bool { return at.bound <= c.Optimum }) {
				t.Fatalf("every bound passes the optimum %d of %v", c.Optimum, c.Arcs)
			}
		}
		if last := layer[0]; last.cost != c.Optimum || c.Cost(last.order()) != c.Optimum {
			t.Fatalf("ended at %d, not %d, on %v", last.cost, c.Optimum, c.Arcs)
		}
	}
}

// tournament comes with a good ordering, without which little is pruned.
func tournament(seed uint64, n int) (*digraph.Graph, *job.Best) {
	g := digraph.FromModel(fixture.Oriented(rand.New(rand.NewPCG(seed, 0)), n, 1, func() int64 { return 1 }))
	mover := order.NewMover(fixture.Meter(), g)
	mover.Load(testgraph.Identity(n), 0)
	mover.Cool(1, 0.1, 50, func() {})
	return g, job.NewBest(mover.Order(), mover.Cost(), nil)
}

func TestThreadsChangeNothing(t *testing.T) {
	var order []int
	var work int64
	for _, threads := range []int{1, 2, 5} {
		g, best := tournament(1, 27)
		j := testgraph.Job(threads)
		if err := solve(j, g, best); err != nil {
			t.Fatal(err)
		}
		states := j.Progress.Read().Work.Subsets
		if threads == 1 {
			order, work = best.Order(), states
		}
		if !slices.Equal(best.Order(), order) || states != work || states < 50 {
			t.Fatalf("%d threads: %v after %d states, not %v after %d", threads, best.Order(), states, order, work)
		}
	}
}

func TestRunningOutOfMemoryGivesItAllBack(t *testing.T) {
	const memory = 400 << 10
	g, best := tournament(2, 36)
	j := job.New(context.Background(), 2, memory, 1, nil)
	if err := solve(j, g, best); !errors.Is(err, job.ErrMemory) || j.Free() != memory {
		t.Fatalf("error %v, %d bytes free", err, j.Free())
	}
}

// firstStart is centred on an ordering of all vertices.
func firstStart(order []int) *start {
	first, position := new(start), model.Positions(order)
	for a := range order {
		bitset.Add(&first.set, a)
		for b := a + 1; b < len(order); b++ {
			first.centre = append(first.centre, 0)
			if position[b] < position[a] {
				first.centre[len(first.centre)-1] = centreSteps
			}
		}
	}
	return first
}
