package width

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/job"
	"cutline/algo/internal/schedule"
	"cutline/algo/internal/testgraph"
	"cutline/algo/internal/width/prefix"
	"cutline/algo/internal/width/shapes"
	"cutline/model"

	"go.uber.org/goleak"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// watched starts from the file's order, and fails the test on any false claim.
func watched(t testing.TB, g *model.Graph, problem model.Problem, optimum int64) *job.Best {
	order := testgraph.Identity(g.N())
	return job.NewBest(order, testgraph.Cost(g, problem, order, 0), func(change job.Change) {
		if testgraph.Cost(g, problem, change.Order, 0) != change.Value || change.Bound > optimum || change.By == "" {
			t.Errorf("%s of %v is %d, but got %+v", problem, g.Arcs(), optimum, change)
		}
	})
}

const unknown = model.MaxTotalWeight

func TestSolversCloseAtTheOptimum(t *testing.T) {
	shapes.Each(160, 11, func(_ *rand.Rand, g *model.Graph, problem model.Problem) {
		j, best := testgraph.Job(1), watched(t, g, problem, testgraph.Optimum(g, problem, 0))
		solver := map[model.Problem]func(*job.Job, *model.Graph, *job.Best) error{model.Cutwidth: Cutwidth, model.Pathwidth: Pathwidth}[problem]
		if err := solver(j, g, best); err != nil || !best.Closed() || j.Free() != testgraph.Job(1).Free() {
			t.Fatalf("%s of %v: %v at %d to %d, with %d bytes free", problem, g.Arcs(), err, best.Bound(), best.Value(), j.Free())
		}
	})
}

// alone runs some strategies until done, or for long enough. They are suspended
// at nearly every node, and so are often overtaken by each other.
func alone(g *model.Graph, problem model.Problem, best *job.Best, done func() bool, strategies ...strategy) {
	var tasks []schedule.Task
	for _, run := range strategies {
		task := run.task(g, problem, 1, true)
		tasks = append(tasks, schedule.Task{Share: 1, Proves: true, Run: func(j *job.Job, best *job.Best) error {
			slowed, cancel := j.Until(func() bool { return j.Charge(max(0, j.StepsLeft()-100)) != nil })
			defer cancel()
			return task.Run(slowed, best)
		}})
	}
	rounds := 0
	_ = schedule.Run(testgraph.Job(1), schedule.Plan{Tasks: tasks, Best: best, Between: func(int64) error {
		if rounds++; rounds > 1<<15 || done() {
			return context.Canceled
		}
		return nil
	}})
}

func TestEachStrategyOnItsOwn(t *testing.T) {
	shapes.Each(80, 11, func(_ *rand.Rand, g *model.Graph, problem model.Problem) {
		optimum := testgraph.Optimum(g, problem, 0)
		teams := [][]strategy{{descend(false)}, {descend(true)}, {climbMinors, descend(false), widenBeams}}
		if problem == model.Cutwidth {
			teams = append(teams, []strategy{meetInTheMiddle}, []strategy{meetInTheMiddle, widenBeams})
		}
		for i, team := range teams {
			best := watched(t, g, problem, optimum)
			if alone(g, problem, best, best.Closed, team...); !best.Closed() {
				t.Fatalf("%s of %v: team %d leaves %d to %d", problem, g.Arcs(), i, best.Bound(), best.Value())
			}
		}
		best := watched(t, g, problem, optimum)
		near := func() bool { return best.Bound() >= optimum-1-optimum/16 }
		if alone(g, problem, best, near, climbMinors); !near() {
			t.Fatalf("%s of %v is %d, but minors stop at %d", problem, g.Arcs(), optimum, best.Bound())
		}
		best = watched(t, g, problem, optimum)
		if alone(g, problem, best, func() bool { return best.Value() == optimum }, widenBeams); best.Value() != optimum {
			t.Fatalf("%s of %v is %d, but beams stop at %d", problem, g.Arcs(), optimum, best.Value())
		}
	})
}

func TestTheTableTakesOverWhenNothingCanProve(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(1, 1)), 14, true, 0.5, 1e12)
	best := watched(t, g, model.Cutwidth, testgraph.Optimum(g, model.Cutwidth, 0))
	if err := runTasks(testgraph.Job(2), g, model.Cutwidth, best, []schedule.Task{strategy(widenBeams).task(g, model.Cutwidth, 1, false)}); err != nil || !best.Closed() {
		t.Fatalf("%v at %d to %d", err, best.Bound(), best.Value())
	}
}

func TestSameResultOnAnyNumberOfThreads(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for _, c := range []struct {
		problem model.Problem
		g       *model.Graph
	}{
		{model.Cutwidth, testgraph.Random(rng, 26, false, 0.3, 1e12)},
		{model.Cutwidth, testgraph.Random(rng, 30, true, 0.15, 1)},
		{model.Pathwidth, testgraph.Random(rng, 44, false, 0.3, 1)},
		{model.Pathwidth, testgraph.Random(rng, 36, true, 0.15, 1)},
		{model.Pathwidth, shapes.Scattered(rng, shapes.Grid(7, 10), 70)},
	} {
		var first []int
		for _, threads := range []int{1, 2, 5} {
			best := watched(t, c.g, c.problem, unknown)
			if err := solve(testgraph.Job(threads), c.g, c.problem, best); err != nil || best.Bound() != best.Value() {
				t.Fatalf("%v at %d to %d", err, best.Bound(), best.Value())
			}
			if first == nil {
				first = best.Order()
			} else if !slices.Equal(first, best.Order()) {
				t.Errorf("%s: %v on one thread, %v on %d", c.problem, first, best.Order(), threads)
			}
		}
	}
}

func TestGridsOfSeveralWords(t *testing.T) {
	g := shapes.Scattered(rand.New(rand.NewPCG(3, 3)), shapes.Grid(4, 70), 280)
	for problem, optimum := range map[model.Problem]int64{model.Cutwidth: 5, model.Pathwidth: 4} {
		best := watched(t, g, problem, optimum)
		if err := solve(testgraph.Job(2), g, problem, best); err != nil || best.Value() != optimum {
			t.Errorf("%s: %v at %d to %d", problem, err, best.Bound(), best.Value())
		}
	}
}

func TestAGraphTooLargeToSearchGetsABoundFromItsMinors(t *testing.T) {
	g := shapes.Grid(prefix.MaxVertices/30+1, 30)
	best := watched(t, g, model.Pathwidth, 30)
	if alone(g, model.Pathwidth, best, func() bool { return best.Bound() >= 6 }, climbMinors); best.Bound() < 6 {
		t.Fatalf("the bound is %d", best.Bound())
	}
}

func TestOutOfMemoryLeavesABetterAnswer(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(4, 4)), 64, false, 0.15, 1)
	best := watched(t, g, model.Pathwidth, unknown)
	before := best.Value()
	err := Pathwidth(job.New(context.Background(), 2, 1<<10, 1, nil), g, best)
	if !errors.Is(err, job.ErrMemory) || best.Value() >= before {
		t.Fatalf("%v, with width %d after %d", err, best.Value(), before)
	}
}

func TestTinyGraphsAreSolvedWithoutMemory(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(6, 6)), 14, true, 0.5, 100)
	for _, problem := range []model.Problem{model.Cutwidth, model.Pathwidth} {
		best := watched(t, g, problem, testgraph.Optimum(g, problem, 0))
		if err := solve(job.New(context.Background(), 1, 1, 1, nil), g, problem, best); err != nil || !best.Closed() {
			t.Errorf("%s: %v at %d to %d", problem, err, best.Bound(), best.Value())
		}
	}
}

func TestACreepingBoundDoesNotKeepTheSearchGoing(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(7, 7)), 50, false, 0.3, 1e12)
	creep := func(j *job.Job, best *job.Best) error {
		for best.Bound() < 1000 && j.Charge(1<<14) == nil {
			best.Raise(best.Bound()+1, "creeping")
		}
		return nil
	}
	best := watched(t, g, model.Cutwidth, unknown)
	if err := runTasks(testgraph.Job(1), g, model.Cutwidth, best, []schedule.Task{{Run: creep, Share: 1}}); !errors.Is(err, job.ErrTooLarge) || best.Bound() == 1000 {
		t.Fatalf("%v at the bound %d", err, best.Bound())
	}
}

func TestAStopIsReturned(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(5, 5)), 100, false, 0.1, 1)
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	order := testgraph.Identity(g.N())
	best := job.NewBest(order, testgraph.Cost(g, model.Cutwidth, order, 0), func(job.Change) { cancel() })
	if err := Cutwidth(job.New(ctx, 2, 1<<30, 1, nil), g, best); !errors.Is(err, context.Canceled) {
		t.Fatal(err)
	}
}

func BenchmarkSolve(b *testing.B) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, c := range []struct {
		name    string
		problem model.Problem
		g       *model.Graph
	}{
		{"cutwidth/sparse-30", model.Cutwidth, testgraph.Random(rng, 30, false, 0.14, 1)},
		{"cutwidth/dense-31", model.Cutwidth, testgraph.Random(rng, 31, false, 0.3, 1)},
		{"cutwidth/grid-10x10", model.Cutwidth, shapes.Grid(10, 10)},
		{"pathwidth/sparse-12", model.Pathwidth, testgraph.Random(rng, 12, false, 0.35, 1)},
		{"pathwidth/sparse-56", model.Pathwidth, testgraph.Random(rng, 56, false, 0.073, 1)},
		{"pathwidth/dense-56", model.Pathwidth, testgraph.Random(rng, 56, false, 0.3, 1)},
		{"pathwidth/digraph-70", model.Pathwidth, testgraph.Random(rng, 70, true, 0.043, 1)},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if err := solve(testgraph.Job(2), c.g, c.problem, watched(b, c.g, c.problem, unknown)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
