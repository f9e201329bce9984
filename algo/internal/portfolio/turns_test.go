package portfolio

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func cycle(n int, directed bool) *model.Graph {
	arcs := make([]model.Arc, n)
	for v := range arcs {
		arcs[v] = model.Arc{From: v, To: (v + 1) % n, Weight: 1}
	}
	return testgraph.New(n, directed, arcs)
}

// solveCycles has prove solve shuffled cycles of the given sizes from the file's order.
func solveCycles(t *testing.T, j *job.Job, problem model.Problem, prove solver, sizes ...int) (*assembly, error) {
	var pieces []*model.Graph
	for _, n := range sizes {
		pieces = append(pieces, cycle(n, false))
	}
	g := union(rand.New(rand.NewPCG(4, 4)), pieces...)
	a := assemble(g, problem, Components(g), watchedBest(t, g, problem, 0, nil))
	defer a.finish()
	return a, a.solveParts(j, prove)
}

// delayed is exact after some steps that depend on the size.
func delayed(steps map[int]int64) solver {
	return func(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
		if err := j.Charge(steps[g.N()]); err != nil {
			return err
		}
		return solvers[problem].exact(j, g, problem, k, best)
	}
}

func openSizes(a *assembly) (sizes []int) {
	for _, p := range a.parts {
		if !a.settled(p) {
			sizes = append(sizes, len(p.vertices))
		}
	}
	return sizes
}

func TestAHardComponentStarvesNoOther(t *testing.T) {
	rounds := 0
	j, cancel := testgraph.Job(1).Until(func() bool { rounds++; return rounds > 1000 })
	defer cancel()
	a, err := solveCycles(t, j, model.OLA, delayed(map[int]int64{40: 1 << 50, 18: 1 << 28}), 40, 18, 17, 5)
	if !errors.Is(err, context.Canceled) || !slices.Equal(openSizes(a), []int{40}) || a.best.Bound() != 2*(17+16+4) {
		t.Fatalf("got %v, bound %d, with %v open", err, a.best.Bound(), openSizes(a))
	}
}

func TestComponentsThatDoNotFitTogetherAreSolvedInTurn(t *testing.T) {
	const memory = 1 << 30
	greedy := func(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
		if err := j.Reserve(memory * 2 / 3); err != nil {
			return err
		}
		defer j.Release(memory * 2 / 3)
		return delayed(map[int]int64{g.N(): 1 << 28})(j, g, problem, k, best)
	}
	a, err := solveCycles(t, job.New(t.Context(), 1, memory, 1, nil), model.OLA, greedy, 17, 18, 19)
	if err != nil || !a.best.Closed() {
		t.Fatalf("got %v, with %v open", err, openSizes(a))
	}
}

func TestOneComponentOutOfMemoryStopsNoOther(t *testing.T) {
	prove := func(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
		if g.N() == 40 || g.N() == 9 {
			return job.ErrMemory
		}
		return solvers[problem].exact(j, g, problem, k, best)
	}
	a, err := solveCycles(t, testgraph.Job(1), model.OLA, prove, 40, 17, 9, 5)
	if open := slices.Sorted(slices.Values(openSizes(a))); !errors.Is(err, job.ErrMemory) || !slices.Equal(open, []int{9, 40}) {
		t.Fatalf("got %v, with %v open", err, open)
	}
}

func TestThreadsLeaveNoMarkOnAFinishedRun(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 8))
	g := union(rng, testgraph.Random(rng, 22, true, 0.3, 1), testgraph.Random(rng, 23, true, 0.3, 1), testgraph.Random(rng, 24, true, 0.3, 1))
	for _, problem := range []model.Problem{model.FAS, model.Cutwidth, model.Pathwidth, model.OLA} {
		var orders [][]int
		for _, threads := range []int{1, 2, 5} {
			best := watchedBest(t, g, problem, 0, nil)
			if err := Auto(testgraph.Job(threads), g, problem, 0, best); err != nil || !best.Closed() {
				t.Fatalf("%s ended open: %v", problem, err)
			}
			orders = append(orders, best.Order())
		}
		if len(slices.CompactFunc(orders, slices.Equal)) != 1 {
			t.Errorf("%s depends on the threads", problem)
		}
	}
}

// stopAfter is a budget with memory to spare, that cancels after some steps.
type stopAfter struct {
	steps  int64
	cancel func()
}

func (b *stopAfter) Charge(steps int64) {
	if b.steps -= steps; b.steps <= 0 {
		b.cancel()
	}
}

func (b *stopAfter) StepsLeft() int64  { return b.steps }
func (*stopAfter) SpareThreads() int   { return 0 }
func (*stopAfter) Free() int64         { return 1 << 28 }
func (*stopAfter) Reserve(int64) error { return nil }
func (*stopAfter) Release(int64)       {}

func TestMoreStepsNeverGiveAWorseAnswer(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 9))
	g := union(rng, testgraph.Random(rng, 110, true, 0.1, 9), testgraph.Random(rng, 40, true, 0.3, 9))
	for _, problem := range model.Problems() {
		var value, bound int64 = math.MaxInt64, 0
		for steps := int64(1 << 19); steps <= 1<<23; steps *= 4 {
			best := watchedBest(t, g, problem, 0, nil)
			j, cancel := testgraph.Job(1).Child()
			err := Auto(j.Within(&stopAfter{steps, cancel}), g, problem, 0, best)
			if cancel(); !errors.Is(err, context.Canceled) || best.Value() > value || best.Bound() < bound {
				t.Fatalf("%s: %d to %d after %d to %d, %v", problem, best.Bound(), best.Value(), bound, value, err)
			}
			value, bound = best.Value(), best.Bound()
		}
	}
}

func TestAWidthSkipsComponentsThatCannotDecideIt(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	g := union(rng, testgraph.Random(rng, 14, false, 1, 1), testgraph.Random(rng, 60, false, 0.05, 1))
	prove := func(_ *job.Job, part *model.Graph, _ model.Problem, _ int, _ *job.Best) error {
		t.Errorf("a component of %d vertices went to the exact solver", part.N())
		return nil
	}
	best := watchedBest(t, g, model.Cutwidth, 0, nil)
	if err := solveWhole(testgraph.Job(1), g, model.Cutwidth, 0, best, prove); err != nil || best.Value() != 7*7 || !best.Closed() {
		t.Fatalf("got %d to %d, %v", best.Bound(), best.Value(), err)
	}
}

func TestAFloodOfImprovementsIsThinned(t *testing.T) {
	const count = 3000
	g := union(rand.New(rand.NewPCG(6, 6)), slices.Repeat([]*model.Graph{cycle(4, true)}, count)...)
	changes := 0
	best := job.NewBest(identity(g.N()), cost(g, model.FAS, identity(g.N()), 0), func(job.Change) { changes++ })
	if err := Exact(testgraph.Job(1), g, model.FAS, 0, best); err != nil || best.Value() != count || !best.Closed() || changes > 200 {
		t.Fatalf("got %d to %d after %d changes, %v", best.Bound(), best.Value(), changes, err)
	}
}

func TestAutoImprovesWhatItCannotProve(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(7, 7)), 40, false, 0.15, 1)
	quick := watchedBest(t, g, model.OLA, 0, nil)
	if err := Heuristic(job.New(t.Context(), 1, 1, 1, nil), g, model.OLA, 0, quick); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	patient := job.NewBest(quick.Order(), quick.Value(), func(change job.Change) {
		if change.Bound > quick.Bound() {
			cancel()
		}
	})
	if err := Auto(job.New(ctx, 1, 1, 1, nil), g, model.OLA, 0, patient); !errors.Is(err, context.Canceled) {
		t.Fatalf("from %d to %d, got %d to %d, %v", quick.Bound(), quick.Value(), patient.Bound(), patient.Value(), err)
	}
}
