package order

import (
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/fixture"
	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestMinimalOnlyPutsArcsBack(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range 600 {
		n := 1 + rng.IntN(30)
		if i%100 == 0 {
			n = 1000 // enough backward arcs for hubs
		}
		g := fixture.Sparse(rng, n, n+rng.IntN(4*n), func() int64 { return rng.Int64N(3) })
		compact, start := digraph.FromModel(g), rng.Perm(n)
		found, _ := Minimal(fixture.Meter(), compact, start)
		fixture.CheckMinimal(t, g, found)
		position := model.Positions(start)
		for _, arc := range model.FeedbackArcs(g, found) {
			if position[arc.From] < position[arc.To] {
				t.Fatalf("%v turned backward", arc)
			}
		}
		if again, _ := Minimal(fixture.Meter(), compact, found); !slices.Equal(again, found) {
			t.Fatalf("the minimal %v became %v", found, again)
		}
	}
}

func TestLineKeepsItsLabelsRising(t *testing.T) {
	const n = 200
	rng := rand.New(rand.NewPCG(2, 2))
	want := testgraph.Identity(n)
	l := newLine(want)
	for i := range 3000 {
		// Crowding one spot uses up its labels again and again.
		at, from := []int{0, 1, n / 2, n - 1}[i/750], rng.IntN(n)
		v, anchor := want[from], l.end()
		if want = slices.Insert(slices.Delete(want, from, from+1), at, v); at > 0 {
			anchor = int32(want[at-1])
		}
		l.moveAfter(anchor, int32(v))
		for i := 1; i < n; i++ {
			if l.label[want[i-1]] >= l.label[want[i]] {
				t.Fatalf("labels do not rise at %d", i)
			}
		}
	}
	if !slices.Equal(l.order(), want) {
		t.Fatalf("got %v, want %v", l.order(), want)
	}
}

func TestMovesKeepTheirCostAndNeverRaiseItWhenCold(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for range 200 {
		g, _ := digraph.FromModel(fixture.Oriented(rng, 1+rng.IntN(40), rng.Float64(), fixture.Weights(rng))).Net()
		mover := NewMover(fixture.Meter(), g)
		mover.Load(rng.Perm(g.N), 1)
		for _, move := range []func(){func() { mover.Sweep(0) }, mover.Shake} {
			mover.Sweep(float64(g.Total()) * rng.Float64() / 10)
			before := mover.Cost()
			if move(); mover.Cost() > before || mover.Cost() != g.Cost(mover.Order()) {
				t.Fatalf("from %d to %d, really %d", before, mover.Cost(), g.Cost(mover.Order()))
			}
		}
	}
}

func TestRoundingAFeedbackSetCostsNoMore(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for range 200 {
		g, _ := digraph.FromModel(fixture.Oriented(rng, 1+rng.IntN(20), rng.Float64(), fixture.Weights(rng))).Net()
		mover := NewMover(fixture.Meter(), g)
		mover.Load(rng.Perm(g.N), 1)
		mover.Descend(10, 100)
		cost, position, x := mover.Cost(), model.Positions(mover.Order()), make([]float64, len(g.Arcs))
		for i, arc := range g.Arcs {
			if position[arc.From] > position[arc.To] {
				x[i] = 1
			}
		}
		if !mover.Round(x, 1) || mover.Cost() > cost {
			t.Fatalf("rounding gave %d from %d", mover.Cost(), cost)
		}
	}
}

func TestGreedyKeepsASortedGraphAsItIs(t *testing.T) {
	g := digraph.New(5, []digraph.Arc{{From: 0, To: 3, Weight: 1}, {From: 1, To: 2, Weight: 9}, {From: 1, To: 4, Weight: 1}})
	if found, _ := Greedy(fixture.Meter(), g); !slices.Equal(found, testgraph.Identity(5)) {
		t.Fatalf("got %v", found)
	}
}

func TestAnnealingReachesTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	for i := range 60 {
		c := fixture.Draw(rng, 6, 10)
		best, polls := c.Start(t), 0
		j, cancel := testgraph.Job(1).Until(func() bool { polls++; return best.Value() == c.Optimum || polls > 2000 })
		_ = []func(*job.Job, *digraph.Graph, *job.Best) error{Anneal, Restart}[i%2](j, c.Graph, best) // only the stop ends it
		if cancel(); best.Value() > c.Optimum {
			t.Fatalf("stuck at %d above %d on %v", best.Value(), c.Optimum, c.Arcs)
		}
	}
}
