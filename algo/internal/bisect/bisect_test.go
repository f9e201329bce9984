package bisect

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func cutOf(g *model.Graph, left []int) (cut int64) {
	for _, v := range left {
		for _, tail := range g.In(v) {
			if !slices.Contains(left, tail.Vertex) {
				cut += tail.Weight
			}
		}
	}
	return cut
}

// everyCut lists the sets of k vertices whose cut is at most limit, lexicographically.
func everyCut(g *model.Graph, k int, limit int64) (lefts [][]int) {
	for set := range uint(1) << g.N() {
		if bits.OnesCount(set) != k {
			continue
		}
		left := slices.DeleteFunc(testgraph.Identity(g.N()), func(v int) bool { return set>>v&1 == 0 })
		if cutOf(g, left) <= limit {
			lefts = append(lefts, left)
		}
	}
	return canonical(g, lefts)
}

// canonical sorts cuts, after mirroring those that can be so that they hold vertex 0.
func canonical(g *model.Graph, lefts [][]int) [][]int {
	var all [][]int
	for _, left := range lefts {
		if !g.Directed() && 2*len(left) == g.N() && left[0] != 0 {
			left = slices.DeleteFunc(testgraph.Identity(g.N()), func(v int) bool { return slices.Contains(left, v) })
		}
		all = append(all, left)
	}
	slices.SortFunc(all, slices.Compare)
	return slices.CompactFunc(all, slices.Equal)
}

func same(a, b [][]int) bool { return slices.EqualFunc(a, b, slices.Equal) }

func optimum(g *model.Graph, k int) int64 {
	if k == 0 || k == g.N() {
		return 0
	}
	return testgraph.Optimum(g, model.Cut, k)
}

func tournament(rng *rand.Rand, n int, heaviest int64) *model.Graph {
	var arcs []model.Arc
	for u := range n {
		for v := range u {
			ends := [2]int{u, v}
			flip := rng.IntN(2)
			arcs = append(arcs, model.Arc{From: ends[flip], To: ends[1-flip], Weight: 1 + rng.Int64N(heaviest)})
		}
	}
	return testgraph.New(n, true, arcs)
}

func small(rng *rand.Rand, round int) *model.Graph {
	if round%7 == 0 {
		return tournament(rng, 13+rng.IntN(2), []int64{1, 100, 1 << 53}[round%3])
	}
	return testgraph.Mixed(rng, 14, round%2 == 0)
}

func hypercube(dimensions int) *model.Graph {
	var arcs []model.Arc
	for v := range 1 << dimensions {
		for bit := range dimensions {
			if v>>bit&1 == 0 {
				arcs = append(arcs, model.Arc{From: v, To: v | 1<<bit, Weight: 1})
			}
		}
	}
	return testgraph.New(1<<dimensions, false, arcs)
}

func startingBest(g *model.Graph, k int, notify func(job.Change)) *job.Best {
	order := testgraph.Identity(g.N())
	return job.NewBest(order, cutOf(g, order[:k]), notify)
}

func TestCheapestListsEveryTie(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 200 {
		g := small(rng, round)
		k := []int{g.N() / 2, rng.IntN(g.N() + 1)}[rng.IntN(2)]
		weight := optimum(g, k)
		want := everyCut(g, k, weight)
		all, err := Cheapest(testgraph.Job(1), g, k, max(2, len(want)))
		if err != nil || all.Weight != weight || all.More || len(all.Lefts) != len(want) || !same(canonical(g, all.Lefts), want) {
			t.Fatalf("round %d: got %v, %v; want %d, %v", round, all, err, weight, want)
		}
		if g.N() <= lexicalVertices && !same(all.Lefts, want) {
			t.Fatalf("round %d: %v is not in lexicographic order", round, all.Lefts)
		}
		for ties := 1; ties < min(4, len(want)); ties++ {
			if some, _ := Cheapest(testgraph.Job(1), g, k, ties); !some.More || !same(some.Lefts, all.Lefts[:ties]) {
				t.Fatalf("round %d: %v does not open %v", round, some, all)
			}
		}
	}
}

func TestWithinListsDearerCutsToo(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 1))
	for round := range 100 {
		g := small(rng, round)
		k := rng.IntN(g.N() + 1)
		limit := optimum(g, k)*5/4 + int64(round%3-1)
		want := everyCut(g, k, limit)
		got, complete, err := Within(testgraph.Job(1), g, k, limit, len(want))
		if err != nil || !complete || !same(canonical(g, got), want) {
			t.Fatalf("round %d: got %v, %t, %v; want %v", round, got, complete, err, want)
		}
		if some, complete, _ := Within(testgraph.Job(1), g, k, limit, len(want)/2); len(want) > 0 && (complete || !same(some, got[:len(want)/2])) {
			t.Fatalf("round %d: %v, %t does not open %v", round, some, complete, got)
		}
	}
}

func TestExactClosesWithTrueBounds(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 1))
	for round := range 200 {
		g := small(rng, round)
		k := rng.IntN(g.N() + 1)
		want, best := optimum(g, k), startingBest(g, k, nil)
		err := Exact(testgraph.Job(1), g, k, best)
		if err != nil || best.Value() != want || best.Bound() != want || cutOf(g, best.Order()[:k]) != want {
			t.Fatalf("round %d: got %d to %d, %v; want %d", round, best.Bound(), best.Value(), err, want)
		}
	}
}

func TestSwapsKnowTheirCut(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 1))
	for round := range 200 {
		g := small(rng, round)
		k := rng.IntN(g.N() + 1)
		f := newInstance(g, g.Directed() && round%4 == 0)
		left, value := f.swapSearch(testgraph.Job(1), k, 50)
		if cut := cutOf(g, f.ordering(left)[:k]); cut != value {
			t.Fatalf("round %d: swaps claim %d for a cut of %d", round, value, cut)
		}
	}
}

// Small graphs rarely earn their tails, memo or tasks, so those are forced here.
func TestEveryTailIsExactAndKeepsEveryTie(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 1))
	remembered := 0
	for round := range 120 {
		g := testgraph.Random(rng, 13+rng.IntN(3), round%2 == 0, []float64{0.08, 0.15, 0.5}[round%3], []int64{1, 3, 1e12}[round/3%3])
		k := 1 + rng.IntN(g.N()-1)
		s := newSolver(testgraph.Job(1+round%5/4), newInstance(g, round%8 == 0), k)
		s.work.Store(parallelNodes)
		s.allowance.Store(math.MaxInt64)
		s.searchers[0].memo.entries = make([]entry, 256)
		weight := optimum(g, k)
		s.raise = func(bound int64) {
			if bound > weight {
				t.Fatalf("round %d: the bound %d is above %d", round, bound, weight)
			}
		}
		for last := 1 + rng.IntN(5); s.solved > last; s.report() {
			if err := s.solveLongerTail(); err != nil {
				t.Fatal(err)
			}
			tail := g.Induced(s.instance.vertices[s.solved:])
			least, most := s.sizes(s.solved)
			if size := least + rng.IntN(most-least+1); s.tailCuts[s.solved][size] != optimum(tail, size) && s.instance.doubled == 0 {
				t.Fatalf("round %d: tail %d, size %d is wrong", round, s.solved, size)
			}
		}
		found := &leaves{room: 1 << 20, most: g.TotalWeight(), doubled: s.instance.doubled}
		s.attempt(found, math.MaxInt64)
		if want := everyCut(g, k, weight); found.most != weight || !same(canonical(g, s.lefts(found)), want) {
			t.Fatalf("round %d: got %d, %v; want %d, %v", round, found.most, s.lefts(found), weight, want)
		}
		remembered += s.searchers[0].memo.puts
	}
	if remembered == 0 {
		t.Error("the memo was never used")
	}
}

func TestMemoChangesNoTail(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 1))
	for round := range 30 {
		g := testgraph.Random(rng, 26, round%2 == 0, 0.1, 9)
		var tailCuts [2][][]int64
		for i, memory := range []int64{0, 1 << 20} {
			s := newSolver(job.New(context.Background(), 1, memory, 1, nil), newInstance(g, false), everySize)
			s.work.Store(rememberingNodes)
			s.allowance.Store(math.MaxInt64)
			if memory > 0 {
				s.searchers[0].memo.entries = make([]entry, 1<<12)
				s.frontiers = s.instance.frontiers()
				s.searchers[0].explore(0, 13, nil, &leaves{room: 1, most: g.TotalWeight()}) // as an attempt would
			}
			for s.solved > 0 {
				if err := s.solveLongerTail(); err != nil {
					t.Fatal(err)
				}
			}
			tailCuts[i] = s.tailCuts
		}
		if !reflect.DeepEqual(tailCuts[0], tailCuts[1]) {
			t.Fatalf("round %d: got %v with the memo, and %v without", round, tailCuts[1], tailCuts[0])
		}
	}
}

func TestProbesRiseToTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 1))
	for round := range 60 {
		g := small(rng, round)
		k := rng.IntN(g.N() + 1)
		s := newSolver(testgraph.Job(1), newInstance(g, evenlyLinked(g)), k)
		s.raise = func(int64) {}
		s.probe(&leaves{room: 1, most: g.TotalWeight(), doubled: s.instance.doubled}, math.MaxInt64)
		if want := optimum(g, k); s.floor != want {
			t.Fatalf("round %d: got %d, want %d", round, s.floor, want)
		}
	}
}

func TestFloorsAreTrueAtAnyEffort(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 1))
	for round := range 30 {
		g := small(rng, round)
		effort := []int64{1, 300, math.MaxInt64}[round%3]
		floors, exact, err := Floors(testgraph.Job(2), g, effort)
		if err != nil || effort == math.MaxInt64 && !exact {
			t.Fatalf("round %d: got %t, %v", round, exact, err)
		}
		for k, floor := range floors {
			if want := optimum(g, k); floor > want || exact && floor != want {
				t.Fatalf("round %d, size %d: got %d, %t; the optimum is %d", round, k, floor, exact, want)
			}
		}
	}
}

func TestThreadsDoNotChangeTheResult(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 1))
	for i, g := range []*model.Graph{
		testgraph.Random(rng, 42, false, 0.3, 1), testgraph.Random(rng, 44, true, 0.08, 1), tournament(rng, 44, 100), hypercube(6),
	} {
		var first []Cuts
		for _, threads := range []int{1, 2, 5} {
			j, best := testgraph.Job(threads), startingBest(g, g.N()/2, nil)
			cuts, err := Cheapest(j, g, g.N()/2, 5)
			if err := errors.Join(err, Exact(j, g, g.N()/2, best)); err != nil || best.Bound() != cuts.Weight {
				t.Fatalf("graph %d: got %d and %d, %v", i, cuts.Weight, best.Bound(), err)
			}
			got := []Cuts{cuts, {Lefts: [][]int{best.Order()}}}
			if first == nil {
				first = got
			}
			if !reflect.DeepEqual(got, first) || j.Free() != testgraph.Job(1).Free() {
				t.Errorf("graph %d on %d threads: got %v, %d bytes free; want %v", i, threads, got, j.Free(), first)
			}
		}
	}
}

func TestLargestHypercubeIsProven(t *testing.T) {
	g := hypercube(8).Induced(rand.New(rand.NewPCG(8, 1)).Perm(MaxVertices))
	best := startingBest(g, 128, nil)
	if err := Exact(testgraph.Job(1), g, 128, best); err != nil || best.Value() != 128 || best.Bound() != 128 {
		t.Errorf("got %d to %d, %v", best.Bound(), best.Value(), err)
	}
}

func TestStopKeepsTheAnswerAndBound(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(9, 1)), 120, true, 0.05, 1)
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	best := startingBest(g, 60, func(change job.Change) {
		if !change.NewOrder {
			cancel()
		}
	})
	err := Exact(job.New(ctx, 2, 1<<30, 1, nil), g, 60, best)
	if !errors.Is(err, context.Canceled) || best.Bound() == 0 || best.Closed() || cutOf(g, best.Order()[:60]) != best.Value() {
		t.Errorf("got %d to %d, %v", best.Bound(), best.Value(), err)
	}
}

func TestTooManyVerticesAreRefused(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(10, 1)), MaxVertices+1, false, 0.05, 1)
	if _, err := Cheapest(testgraph.Job(1), g, 3, 1); !errors.Is(err, job.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkCheapest(b *testing.B) {
	for _, n := range []int{12, 24, 44} {
		rng := rand.New(rand.NewPCG(1, 1))
		for _, c := range []struct {
			name string
			g    *model.Graph
		}{
			{"sparse", testgraph.Random(rng, n, true, 3/float64(n), 1)},
			{"dense", testgraph.Random(rng, n, true, 0.3, 1)},
			{"tournament", tournament(rng, n, 1)},
		} {
			b.Run(fmt.Sprintf("%s/n=%d", c.name, n), func(b *testing.B) {
				j := testgraph.Job(1)
				for b.Loop() {
					if _, err := Cheapest(j, c.g, n/2, 1); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
