package table

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func problemsFor(g *model.Graph) []model.Problem {
	problems := []model.Problem{model.Cutwidth, model.OLA, model.Pathwidth}
	if g.Directed() {
		problems = append(problems, model.FAS)
	}
	return problems
}

// check runs Solve and Exact, and returns Solve's ordering.
func check(t *testing.T, g *model.Graph, problem model.Problem, threads int, want int64) []int {
	t.Helper()
	j := testgraph.Job(threads)
	free := j.Free()
	order, value, err := Solve(j, g, problem)
	if err != nil || value != want || testgraph.Cost(g, problem, order, 0) != want {
		t.Fatalf("%s of %v: got %d, %v, %v; want %d", problem, g.Arcs(), value, order, err, want)
	}
	for _, start := range [][]int{testgraph.Identity(g.N()), order} {
		best := job.NewBest(start, testgraph.Cost(g, problem, start, 0), nil)
		err := Exact(j, g, problem, best)
		if err != nil || best.Bound() != want || testgraph.Cost(g, problem, best.Order(), 0) != want {
			t.Fatalf("%s of %v from %v: got %d, %v; want %d", problem, g.Arcs(), start, best.Bound(), err, want)
		}
	}
	if j.Free() != free {
		t.Fatalf("%d bytes were not released", free-j.Free())
	}
	return order
}

func TestSmallGraphsMatchThePlainTable(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 200 {
		g := testgraph.Mixed(rng, 12, round%2 == 0)
		for _, problem := range problemsFor(g) {
			check(t, g, problem, 1, testgraph.Optimum(g, problem, 0))
		}
	}
}

// The whole table is checked above, and here vouches for sizes past the plain one.
func TestMeetingInTheMiddleMatchesTheWholeTable(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 1))
	widths := map[int]bool{}
	for round := range 24 {
		heaviest := []int64{1, 50, 1e5, 1e12}[round/2%4]
		g := testgraph.Random(rng, 18+round/8-round/2%4*3/4, round%2 == 0, 0.1+0.3*rng.Float64(), heaviest)
		for _, problem := range problemsFor(g) {
			in := newInstance(g, problem, math.MaxInt64)
			if _, high := in.split(in.n); high >= meetingHigh {
				widths[in.cellBytes] = true
			}
			all, err := in.engine().fill(testgraph.Job(2), in)
			if err != nil {
				t.Fatal(err)
			}
			check(t, g, problem, 1, all.units(firstBits(in.n))*in.unit)
			all.free()
		}
	}
	if len(widths) != 4 {
		t.Errorf("only cells of these sizes met in the middle: %v", widths)
	}
}

func TestThreadsDoNotChangeTheOrdering(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 1))
	for _, directed := range []bool{false, true} {
		g := testgraph.Random(rng, 21, directed, 0.2, 1)
		for _, problem := range problemsFor(g) {
			first, _, _ := Solve(testgraph.Job(1), g, problem)
			for _, threads := range []int{2, 5} {
				if order, _, err := Solve(testgraph.Job(threads), g, problem); err != nil || !slices.Equal(order, first) {
					t.Errorf("%s on %d threads: got %v, %v; want %v", problem, threads, order, err, first)
				}
			}
		}
	}
}

// One heavy pair of arcs puts cuts and optima on either side of each cell's limit.
func TestEdgesOfEveryWidth(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 1))
	for _, edge := range []int64{math.MaxUint8, math.MaxUint16, math.MaxInt32, math.MaxUint32, 1 << 55} {
		for below := range int64(24) {
			light := testgraph.Random(rng, 5+3*rng.IntN(3), below%2 == 0, 0.15, 1)
			for _, heavy := range [][]model.Arc{
				{{From: 0, To: 4, Weight: edge + 2 - below}},
				{{From: 0, To: 4, Weight: (edge - below) / 2}, {From: 4, To: 0, Weight: edge / 2}},
			} {
				g := testgraph.New(light.N(), light.Directed(), append(heavy, light.Arcs()...))
				for _, problem := range problemsFor(g) {
					check(t, g, problem, 1, testgraph.Optimum(g, problem, 0))
				}
			}
		}
	}
}

func TestCommonFactorKeepsCellsNarrow(t *testing.T) {
	plain := testgraph.Random(rand.New(rand.NewPCG(5, 1)), 12, true, 0.3, 1)
	arcs := slices.Clone(plain.Arcs())
	for i := range arcs {
		arcs[i].Weight = 1e9
	}
	scaled := testgraph.New(12, true, arcs)
	if got, want := Bytes(scaled, model.FAS), Bytes(plain, model.FAS); got != want {
		t.Errorf("got %d bytes, want %d", got, want)
	}
	check(t, scaled, model.FAS, 1, 1e9*testgraph.Optimum(plain, model.FAS, 0))
}

func TestFASAnswersForEverySubset(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 1))
	for round := range 40 {
		g := testgraph.Mixed(rng, 14, true)
		if round == 0 {
			g = testgraph.Random(rng, 21, true, 0.4, 100) // filled in parallel
		}
		filled, err := FillFAS(testgraph.Job(3), g)
		if err != nil {
			t.Fatal(err)
		}
		for range 5 {
			set := rng.Uint64()&firstBits(g.N()) | 1
			order := filled.Order(set)
			part := g.Induced(order)
			want := testgraph.Optimum(part, model.FAS, 0)
			cost := testgraph.Cost(part, model.FAS, testgraph.Identity(part.N()), 0)
			if filled.Optimum(set) != want || cost != want || !slices.Equal(slices.Sorted(slices.Values(order)), listed(set)) {
				t.Fatalf("round %d, set %b: got %d and %v; want %d", round, set, filled.Optimum(set), order, want)
			}
		}
		filled.Release()
	}
}

func TestTiesKeepTheFilesOrder(t *testing.T) {
	for _, n := range []int{3, 9, 20} {
		g := testgraph.New(n, true, nil)
		for _, problem := range problemsFor(g) {
			if order := check(t, g, problem, 2, 0); !slices.IsSorted(order) {
				t.Errorf("%s: got %v", problem, order)
			}
		}
	}
}

func TestMemoryIsRefusedBeforeAnyWork(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 1))
	for _, n := range []int{10, 30, maxVertices, 300} {
		g := testgraph.Random(rng, n, true, 0.3, 1e12)
		j := job.New(context.Background(), 1, min(Bytes(g, model.FAS)-1, 1<<30), 1, nil)
		_, _, solveErr := Solve(j, g, model.FAS)
		_, fillErr := FillFAS(j, g)
		if !errors.Is(solveErr, job.ErrMemory) || !errors.Is(fillErr, job.ErrMemory) || j.Progress.Read().Work.Subsets != 0 {
			t.Errorf("%d vertices: got %v and %v", n, solveErr, fillErr)
		}
	}
	if got := Bytes(testgraph.Random(rng, 32, true, 0.5, 100), model.OLA); got > 12<<30 {
		t.Errorf("a weighted arrangement of 32 vertices needs %d bytes", got)
	}
}

func TestStoppedJobDoesNoWork(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	j := job.New(ctx, 2, 4<<30, 1, nil)
	g := testgraph.Random(rand.New(rand.NewPCG(8, 1)), 28, true, 0.3, 1)
	_, _, solveErr := Solve(j, g, model.OLA)
	_, fillErr := FillFAS(j, g)
	if !errors.Is(solveErr, context.Canceled) || !errors.Is(fillErr, context.Canceled) {
		t.Errorf("got %v and %v", solveErr, fillErr)
	}
	if done := j.Progress.Read().Work.Subsets; done != 0 || j.Free() != 4<<30 {
		t.Errorf("filled %d cells and left %d bytes", done, j.Free())
	}
}

func TestProgressEndsAtItsTotal(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 1))
	for _, directed := range []bool{false, true} {
		j := testgraph.Job(2)
		if _, _, err := Solve(j, testgraph.Random(rng, 24, directed, 0.5, 1), model.OLA); err != nil {
			t.Fatal(err)
		}
		now := j.Progress.Read()
		if now.Total == 0 || now.Done != now.Total || !directed && now.Work.Subsets > 1<<24*6/10 {
			t.Errorf("directed %t: got %+v", directed, now)
		}
	}
}

func BenchmarkSolve(b *testing.B) {
	for _, n := range []int{4, 8, 12, 16, 22, 28} {
		for _, directed := range []bool{false, true} {
			g := testgraph.Random(rand.New(rand.NewPCG(1, 1)), n, directed, 0.3, 1)
			for _, problem := range problemsFor(g) {
				b.Run(fmt.Sprintf("%s/n=%d/directed=%t", problem, n, directed), func(b *testing.B) {
					j := testgraph.Job(runtime.GOMAXPROCS(0))
					for b.Loop() {
						if _, _, err := Solve(j, g, problem); err != nil {
							b.Fatal(err)
						}
					}
				})
			}
		}
	}
}
