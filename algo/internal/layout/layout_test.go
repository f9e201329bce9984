package layout

import (
	"cmp"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

var problems = []model.Problem{model.Cutwidth, model.OLA, model.Pathwidth, model.Cut}

// checkedBest starts from the file's order, and fails the test on any offer
// whose value is not its score.
func checkedBest(t testing.TB, g *model.Graph, problem model.Problem, k int) *job.Best {
	order := testgraph.Identity(g.N())
	return job.NewBest(order, testgraph.Cost(g, problem, order, k), func(c job.Change) {
		if cost := testgraph.Cost(g, problem, c.Order, k); cost != c.Value {
			t.Fatalf("%s by %s: offered %d, costs %d, on %v", problem, c.By, c.Value, cost, g.Arcs())
		}
	})
}

// eachSmallCase visits seeded small graphs of every kind, with their optima.
func eachSmallCase(count int, visit func(g *model.Graph, problem model.Problem, k int, optimum int64)) {
	rng := rand.New(rand.NewPCG(1, 2))
	for i := range count {
		g := testgraph.Mixed(rng, 10, i%2 == 0)
		k := rng.IntN(g.N())
		for _, problem := range problems {
			visit(g, problem, k, testgraph.Optimum(g, problem, k))
		}
	}
}

func checkEncloses(t *testing.T, g *model.Graph, problem model.Problem, k int, optimum int64) {
	t.Helper()
	best, j := checkedBest(t, g, problem, k), testgraph.Job(1)
	if err := errors.Join(Heuristic(j, g, problem, k, best), Improve(j, g, problem, k, best, 40_000)); err != nil {
		t.Fatal(err)
	}
	if best.Bound() > optimum || best.Value() < optimum {
		t.Fatalf("%s, k %d: %d ≤ %d ≤ %d fails on %v", problem, k, best.Bound(), optimum, best.Value(), g.Arcs())
	}
}

func TestAnswersEncloseTheOptimum(t *testing.T) {
	eachSmallCase(300, func(g *model.Graph, problem model.Problem, k int, optimum int64) {
		checkEncloses(t, g, problem, k, optimum)
	})
}

func testSearch(t testing.TB, g *model.Graph, problem model.Problem, k int) *search {
	return newSearch(testgraph.Job(1), g, problem, k, checkedBest(t, g, problem, k), 1)
}

func TestShapesReachTheirOptima(t *testing.T) {
	for _, c := range []struct {
		name    string
		g       *model.Graph
		problem model.Problem
		effort  int64 // 0 for the heuristic alone
		optimum int64
		proven  bool
	}{
		{"path", tree(500, 1), model.OLA, 0, 499, true},
		{"star", tree(201, 200), model.OLA, 0, 100 * 101, true},
		{"star", tree(201, 200), model.Cutwidth, 0, 100, true},
		{"star", tree(201, 200), model.Cut, 0, 100, true},
		{"ternary tree", tree(364, 3), model.Pathwidth, 0, 5, true},
		{"grid", grid(20, 30), model.Cutwidth, 0, 21, false},
		{"grid", grid(20, 30), model.Pathwidth, 0, 20, false},
		{"grid", grid(20, 30), model.Cut, 0, 20, false},
		{"hypercube", hypercube(7), model.OLA, 0, 64 * 127, false},
		{"planted cut", planted(2000, 4, 25), model.Cut, 0, 25, false},
		{"grid", grid(8, 10), model.Cut, 1 << 24, 8, false},
		{"grid", grid(6, 6), model.OLA, 1 << 22, 200, false},
	} {
		best, j := checkedBest(t, c.g, c.problem, 0), testgraph.Job(1)
		if err := errors.Join(Heuristic(j, c.g, c.problem, 0, best), Improve(j, c.g, c.problem, 0, best, c.effort)); err != nil {
			t.Fatal(err)
		}
		if best.Value() != c.optimum || c.proven && !best.Closed() {
			t.Errorf("%s of a %s is %d, but got %d to %d", c.problem, c.name, c.optimum, best.Bound(), best.Value())
		}
	}
}

func TestATieKeepsTheFileOrder(t *testing.T) {
	var cycle []model.Arc
	for v := range 9 {
		cycle = append(cycle, model.Arc{From: v, To: (v + 1) % 9, Weight: 1})
	}
	g := testgraph.New(9, false, cycle)
	for _, problem := range problems {
		best := checkedBest(t, g, problem, 0)
		if err := Heuristic(testgraph.Job(1), g, problem, 0, best); err != nil || !slices.IsSorted(best.Order()) {
			t.Errorf("%s: got %v, %v", problem, best.Order(), err)
		}
	}
}

func TestAStopAtAnyPollLeavesATrueAnswer(t *testing.T) {
	for _, problem := range problems {
		g := sparse(100, 300, true)
		if problem == model.OLA {
			g = sparse(100, 600, true) // dense enough for bins
		}
		solve := func(polls int) (*job.Best, error) {
			j, best := testgraph.JobStoppedAfter(polls), checkedBest(t, g, problem, 0)
			return best, cmp.Or(Heuristic(j, g, problem, 0, best), Improve(j, g, problem, 0, best, 1<<21))
		}
		whole, _ := solve(math.MaxInt)
		for polls := 0; ; polls += 1 + polls/3 {
			best, err := solve(polls)
			if err == nil && !slices.Equal(best.Order(), whole.Order()) {
				t.Fatalf("%s: two runs differ", problem)
			}
			if best.Bound() > whole.Bound() {
				t.Fatalf("%s: a stop raised the bound from %d to %d", problem, whole.Bound(), best.Bound())
			}
			if err == nil {
				break
			}
		}
	}
}

func TestTightMemorySufficesAndLessIsRefused(t *testing.T) {
	g := tree(80_000, 1)
	for memory, want := range map[int64]error{1 << 10: job.ErrMemory, 8 << 20: nil} {
		j := job.New(t.Context(), 1, memory, 1, nil)
		if err := Heuristic(j, g, model.Cutwidth, 0, job.NewBest(testgraph.Identity(g.N()), math.MaxInt64, nil)); !errors.Is(err, want) || j.Free() != memory {
			t.Errorf("with %d bytes, got %v and %d left", memory, err, j.Free())
		}
	}
}

func BenchmarkHeuristicAt100Vertices(b *testing.B) {
	g := sparse(100, 300, false)
	for _, problem := range problems {
		b.Run(string(problem), func(b *testing.B) {
			for b.Loop() {
				if err := Heuristic(testgraph.Job(1), g, problem, 0, job.NewBest(testgraph.Identity(g.N()), math.MaxInt64, nil)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestTheHeaviestWeightsDoNotOverflow(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 9))
	for i := range 60 {
		shape := testgraph.Mixed(rng, 9, i%2 == 0)
		for _, problem := range problems {
			total := int64(model.MaxTotalWeight)
			if problem == model.OLA {
				total /= int64(shape.N())
			}
			arcs := slices.Clone(shape.Arcs())
			for i := range arcs {
				arcs[i].Weight = total / int64(1+rng.IntN(min(3, len(arcs)-i)))
				total -= arcs[i].Weight
			}
			g := testgraph.New(shape.N(), shape.Directed(), arcs)
			checkEncloses(t, g, problem, 0, testgraph.Optimum(g, problem, 0))
		}
	}
}
