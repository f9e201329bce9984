package fas

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/fas/fixture"
	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func one() int64 { return 1 }

func fileOrder(g *model.Graph, notify func(job.Change)) *job.Best {
	order := testgraph.Identity(g.N())
	return job.NewBest(order, testgraph.Cost(g, model.FAS, order, 0), notify)
}

func checkAnswer(t *testing.T, g *model.Graph, order []int, value int64) {
	t.Helper()
	fixture.CheckMinimal(t, g, order)
	if cost := testgraph.Cost(g, model.FAS, order, 0); cost != value {
		t.Fatalf("the ordering costs %d, not %d", cost, value)
	}
}

// solve runs both solvers, and checks every ordering on the way.
func solve(t *testing.T, j *job.Job, g *model.Graph) (*job.Best, error) {
	t.Helper()
	free := j.Free()
	best := fileOrder(g, func(change job.Change) {
		if change.NewOrder {
			checkAnswer(t, g, change.Order, change.Value)
		}
	})
	err := Heuristic(j, g, best)
	if err == nil {
		err = Exact(j, g, best)
	}
	checkAnswer(t, g, best.Order(), best.Value())
	if j.Free() != free || best.Bound() > best.Value() || err == nil && !best.Closed() {
		t.Fatalf("%d bytes still reserved, bound %d, value %d", free-j.Free(), best.Bound(), best.Value())
	}
	return best, err
}

func TestBothSolversOnSmallGraphs(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		g := testgraph.Mixed(rng, 10, true)
		best, err := solve(t, testgraph.Job(1), g)
		if optimum := testgraph.Optimum(g, model.FAS, 0); err != nil || best.Value() != optimum {
			t.Fatalf("value %d, optimum %d, error %v on %v", best.Value(), optimum, err, g.Arcs())
		}
	}
}

func TestExactAgreesWithTheTablePastItsShortcut(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 30 {
		g := fixture.Oriented(rng, 19, 0.25+rng.Float64(), fixture.Weights(rng))
		best, err := solve(t, testgraph.Job(1), g)
		_, optimum, _ := table.Solve(testgraph.Job(1), g, model.FAS)
		if err != nil || best.Value() != optimum {
			t.Fatalf("value %d, optimum %d, error %v on %v", best.Value(), optimum, err, g.Arcs())
		}
	}
}

// Each copy of the graph is a part of the kernel.
func TestPartsAddUp(t *testing.T) {
	const n, copies = 16, 5
	piece := fixture.Oriented(rand.New(rand.NewPCG(3, 3)), n, 1, one)
	var arcs []model.Arc
	for i := range copies {
		for _, arc := range piece.Arcs() {
			arcs = append(arcs, model.Arc{From: arc.From*copies + i, To: arc.To*copies + i, Weight: 1})
		}
		arcs = append(arcs, model.Arc{From: i, To: (i + 1) % copies}) // a free ring through all
	}
	_, optimum, _ := table.Solve(testgraph.Job(1), piece, model.FAS)
	if best, err := solve(t, testgraph.Job(1), testgraph.New(n*copies, true, arcs)); err != nil || best.Value() != copies*optimum {
		t.Fatalf("value %d, want %d, error %v", best.Value(), copies*optimum, err)
	}
}

// Weights that differ only in their last digit are past floating point. Their
// optimum has the fewest arcs, and among those the fewest heavier ones.
func TestHugeWeightsThatDifferByOne(t *testing.T) {
	const huge, modest = 1e15, 1000
	for n, chance := range map[int]float64{48: 0.15, 24: 0.8} {
		var values []int64
		for _, base := range []int64{modest, huge} {
			rng := rand.New(rand.NewPCG(4, 4))
			best, err := solve(t, testgraph.Job(1), fixture.Oriented(rng, n, chance, func() int64 { return base + rng.Int64N(2) }))
			if err != nil {
				t.Fatal(err)
			}
			values = append(values, best.Value()/base*modest+best.Value()%base)
		}
		if values[0] != values[1] {
			t.Fatalf("optima %v", values)
		}
	}
}

func TestTiesKeepTheFileOrder(t *testing.T) {
	g := testgraph.New(5, true, []model.Arc{
		{From: 0, To: 1, Weight: 1}, {From: 1, To: 2, Weight: 1}, {From: 2, To: 0, Weight: 1}, {From: 3, To: 4, Weight: 5},
	})
	if best, err := solve(t, testgraph.Job(1), g); err != nil || !slices.Equal(best.Order(), testgraph.Identity(5)) {
		t.Fatalf("got %v, error %v", best.Order(), err)
	}
}

func TestTheHeuristicCutsALongCycleAtItsLightestArc(t *testing.T) {
	const n = 300
	rng := rand.New(rand.NewPCG(9, 1))
	for range 20 {
		ring, weights := rng.Perm(n), rng.Perm(n)
		var arcs []model.Arc
		for i, v := range ring {
			arcs = append(arcs, model.Arc{From: v, To: ring[(i+1)%n], Weight: 1 + int64(weights[i])})
		}
		g := testgraph.New(n, true, arcs)
		best := fileOrder(g, nil)
		if err := Heuristic(testgraph.Job(1), g, best); err != nil || best.Value() != 1 {
			t.Fatalf("got %d, error %v", best.Value(), err)
		}
		checkAnswer(t, g, best.Order(), best.Value())
	}
}

func TestEvenATinyRunCountsItsWork(t *testing.T) {
	g, j := fixture.Oriented(rand.New(rand.NewPCG(8, 8)), 6, 1, one), testgraph.Job(1)
	if err := Heuristic(j, g, fileOrder(g, nil)); err != nil || j.Progress.Read().Work.Nodes == 0 {
		t.Fatalf("work %v, error %v", j.Progress.Read().Work, err)
	}
}

func TestThreadsChangeNothing(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	for _, g := range []*model.Graph{fixture.Oriented(rng, 25, 1, one), fixture.Sparse(rng, 90, 290, one)} {
		want, _ := solve(t, testgraph.Job(1), g)
		for _, threads := range []int{2, 5} {
			if got, err := solve(t, testgraph.Job(threads), g); err != nil || !slices.Equal(got.Order(), want.Order()) {
				t.Fatalf("%d threads: %v, not %v, error %v", threads, got.Order(), want.Order(), err)
			}
		}
	}
}

func TestAStopLeavesATrueAnswer(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	for _, g := range []*model.Graph{fixture.Oriented(rng, 60, 1, one), fixture.Sparse(rng, 400, 2000, one)} {
		for last := range 5 {
			ctx, cancel := context.WithCancel(context.Background())
			j, changes := job.New(ctx, 2, 1<<30, 1, nil), 0
			best := fileOrder(g, func(job.Change) {
				if changes++; changes > last {
					cancel()
				}
			})
			err := errors.Join(Heuristic(j, g, best), Exact(j, g, best))
			if cancel(); !errors.Is(err, context.Canceled) || best.Closed() || j.Free() != 1<<30 ||
				best.Value() != testgraph.Cost(g, model.FAS, best.Order(), 0) {
				t.Fatalf("value %d, bound %d, error %v, %d bytes free", best.Value(), best.Bound(), err, j.Free())
			}
		}
	}
}

func TestShortOfMemoryItStillImproves(t *testing.T) {
	g := fixture.Oriented(rand.New(rand.NewPCG(7, 7)), 50, 1, one)
	quick := fileOrder(g, nil)
	if err := Heuristic(testgraph.Job(1), g, quick); err != nil {
		t.Fatal(err)
	}
	best, err := solve(t, job.New(context.Background(), 1, 300<<10, 1, nil), g)
	if !errors.Is(err, job.ErrMemory) || best.Value() >= quick.Value() {
		t.Fatalf("from %d to %d, error %v", quick.Value(), best.Value(), err)
	}
}

func TestShortOfMemoryTheHeuristicStillOrders(t *testing.T) {
	g := fixture.Sparse(rand.New(rand.NewPCG(9, 9)), 300, 1500, one)
	best, err := solve(t, job.New(context.Background(), 1, workingBytes(g)/2, 1, nil), g)
	if !errors.Is(err, job.ErrMemory) || best.Value() > g.TotalWeight()/4 {
		t.Fatalf("value %d, error %v", best.Value(), err)
	}
}

func BenchmarkHeuristic(b *testing.B) {
	for _, n := range []int{10, 10_000, 100_000} {
		g := fixture.Sparse(rand.New(rand.NewPCG(1, 1)), n, 5*n, one)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				if err := Heuristic(testgraph.Job(1), g, fileOrder(g, nil)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkExact(b *testing.B) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, c := range []struct {
		name string
		g    *model.Graph
	}{
		{"tournament-10", fixture.Oriented(rng, 10, 1, one)},
		{"tournament-24", fixture.Oriented(rng, 24, 1, one)},
		{"weighted-32", fixture.Oriented(rng, 32, 1, func() int64 { return 1 + rng.Int64N(100) })},
		{"sparse-100", fixture.Sparse(rng, 100, 300, one)},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				j, best := testgraph.Job(1), fileOrder(c.g, nil)
				if err := errors.Join(Heuristic(j, c.g, best), Exact(j, c.g, best)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
