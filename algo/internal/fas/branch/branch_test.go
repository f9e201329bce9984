package branch

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/fixture"
	"cutline/algo/internal/fas/simplex"
	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func solve(j *job.Job, g *digraph.Graph, best *job.Best, adjust func(*Tree)) error {
	tree, err := New(j, g, nil)
	if err != nil {
		return err
	}
	defer tree.Release()
	for err == nil && !best.Closed() {
		adjust(tree)
		err = tree.round(best)
	}
	return err
}

// hurry makes dives so short that nodes are handed back and loaded all the time.
func hurry(tree *Tree) { tree.effort, tree.frames = 2000, 2 }

func TestSearchProvesTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	adjustments := []func(*Tree){
		func(*Tree) {},
		hurry,
		func(tree *Tree) { hurry(tree); tree.openLimit, tree.triangles = 0, nil },
	}
	for i := range 90 {
		c := fixture.Draw(rng, 4, 12)
		if err := solve(testgraph.Job(1), c.Graph, c.Start(t), adjustments[i%len(adjustments)]); err != nil {
			t.Fatal(err)
		}
	}
}

// With a value just above the optimum most rows are soon held tight, and the
// optimum must survive that.
func TestATightValueKeepsTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for range 40 {
		whole := fixture.Oriented(rng, 18, 0.5+rng.Float64(), func() int64 { return 1 })
		g := digraph.FromModel(whole)
		_, optimum, _ := table.Solve(testgraph.Job(1), whole, model.FAS)
		best := job.NewBest(nil, optimum+1, nil)
		if err := solve(testgraph.Job(1), g, best, hurry); err != nil || best.Value() != optimum || best.Bound() != optimum {
			t.Fatalf("got %d to %d, not %d (%v) on %v", best.Bound(), best.Value(), optimum, err, g.Arcs)
		}
	}
}

// The programs are steered by the wrong costs here, so that they prove next to
// nothing and branching alone has to find the optimum.
func TestSearchIsRightWhateverTheProgramsDo(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 40 {
		c := fixture.Draw(rng, 4, 5)
		err := solve(testgraph.Job(1), c.Graph, c.Start(t), func(tree *Tree) {
			*tree.costs = *simplex.NewCosts(slices.Repeat([]int64{1}, len(c.Arcs)), len(c.Arcs))
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func tournament(seed uint64, n int) (*digraph.Graph, *job.Best) {
	g := digraph.FromModel(fixture.Oriented(rand.New(rand.NewPCG(seed, 0)), n, 1, func() int64 { return 1 }))
	return g, job.NewBest(testgraph.Identity(n), g.Cost(testgraph.Identity(n)), nil)
}

func TestEveryRowHoldsForEveryOrdering(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	rows := 0
	for range 50 {
		g, _ := tournament(rng.Uint64(), 7)
		tree, _ := New(testgraph.Job(1), g, nil)
		w, x := tree.workers[0], make([]float64, len(g.Arcs))
		for a := range x {
			x[a] = []float64{0, 0.5, 0.5, 0.45, 1}[rng.IntN(5)]
		}
		w.separateTriangles(x)
		w.separateCycles(x, math.MaxInt)
		rows += len(w.cuts.found)
		for range 300 {
			position := model.Positions(rng.Perm(g.N))
			for a, arc := range g.Arcs {
				x[a] = float64(min(max(position[arc.From]-position[arc.To], 0), 1))
			}
			for _, cut := range w.cuts.found {
				if cut.row.Slack(x) < 0 {
					t.Fatalf("%v cuts off an ordering", cut.row)
				}
			}
		}
	}
	if rows < 100 {
		t.Fatalf("only %d rows were tried", rows)
	}
}

// paley is a tournament whose linear program is far from its optimum of 20.
func paley() (*digraph.Graph, *job.Best) {
	const n = 11
	var arcs []digraph.Arc
	for v := range int32(n) {
		for root := int32(1); root <= n/2; root++ {
			arcs = append(arcs, digraph.Arc{From: v, To: (v + root*root) % n, Weight: 1})
		}
	}
	g := digraph.New(n, arcs)
	return g, job.NewBest(testgraph.Identity(n), g.Cost(testgraph.Identity(n)), nil)
}

func TestThreadsChangeNothing(t *testing.T) {
	var order []int
	var work int64
	for _, threads := range []int{1, 2, 5} {
		g, best := paley()
		j := testgraph.Job(threads)
		if err := solve(j, g, best, hurry); err != nil {
			t.Fatal(err)
		}
		nodes := j.Progress.Read().Work.Nodes
		if threads == 1 {
			order, work = best.Order(), nodes
		}
		if !slices.Equal(best.Order(), order) || nodes != work || best.Value() != 20 {
			t.Fatalf("%d threads: %v after %d nodes, not %v after %d", threads, best.Order(), nodes, order, work)
		}
	}
}

func TestRunningOutOfMemoryGivesItAllBack(t *testing.T) {
	const memory = 900 << 10
	g, best := tournament(2, 30)
	j := job.New(context.Background(), 2, memory, 1, nil)
	if err := solve(j, g, best, hurry); !errors.Is(err, job.ErrMemory) || j.Free() != memory {
		t.Fatalf("error %v, %d bytes free", err, j.Free())
	}
}
