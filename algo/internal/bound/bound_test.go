package bound

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

var problems = []model.Problem{model.Cutwidth, model.OLA, model.Pathwidth, model.Cut}

var methods = map[string]Method{"Route": Route, "Relax": Relax, "Cross": Cross, "Landmarks": Landmarks}

var serves = map[string][]model.Problem{"Route": problems, "Landmarks": problems, "Relax": {model.Cutwidth, model.OLA, model.Cut}, "Cross": {model.Pathwidth}}

// boundOf lets a method go on past the optimum, so that too high a bound shows.
func boundOf(t *testing.T, raise Method, j *job.Job, g *model.Graph, problem model.Problem, k int, value, effort int64) int64 {
	t.Helper()
	best, free := job.NewBest(testgraph.Identity(g.N()), value+1, nil), j.Free()
	if err := raise(j, g, problem, k, best, effort); err != nil && j.Err() == nil {
		t.Fatal(err)
	}
	if j.Free() != free {
		t.Fatalf("%d bytes were not given back", free-j.Free())
	}
	return best.Bound()
}

func TestBoundsHoldAndAreOftenExact(t *testing.T) {
	for name, raise := range methods {
		rng, exact := rand.New(rand.NewPCG(1, 2)), map[model.Problem]int{}
		for i := range 400 {
			g := testgraph.Mixed(rng, 10, i%2 == 0)
			k := rng.IntN(g.N())
			for _, problem := range problems {
				optimum := testgraph.Optimum(g, problem, k)
				bound := boundOf(t, raise, testgraph.Job(1), g, problem, k, optimum, 200_000)
				if bound > optimum {
					t.Fatalf("%s: %s with k = %d is %d, but the bound is %d, on %v", name, problem, k, optimum, bound, g.Arcs())
				}
				if bound > 0 && (bound == optimum || name == "Cross" && bound == optimum-1) {
					exact[problem]++
				}
			}
		}
		for _, problem := range problems {
			if exact[problem] < 10 && slices.Contains(serves[name], problem) {
				t.Errorf("%s: only %d bounds on %s are exact", name, exact[problem], problem)
			}
		}
	}
}

func TestTheHeaviestWeightsGiveTrueBounds(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 9))
	for i := range 100 {
		shape := testgraph.Mixed(rng, 8, i%2 == 0)
		arcs, total := slices.Clone(shape.Arcs()), int64(model.MaxTotalWeight/shape.N())
		for i := range arcs {
			arcs[i].Weight = total >> rng.IntN(1+20*rng.IntN(3))
			total -= arcs[i].Weight / 8 * 8
			total = max(total-8, 0)
		}
		g := testgraph.New(shape.N(), shape.Directed(), arcs)
		for _, problem := range problems {
			optimum := testgraph.Optimum(g, problem, 0)
			for name, raise := range methods {
				if bound := boundOf(t, raise, testgraph.Job(1), g, problem, 0, optimum, 200_000); bound > optimum {
					t.Fatalf("%s: %s is %d, but the bound is %d, on %v", name, problem, optimum, bound, arcs)
				}
			}
		}
	}
}

func grid(side int) *model.Graph {
	var arcs []model.Arc
	for v := range side * side {
		if v%side > 0 {
			arcs = append(arcs, model.Arc{From: v - 1, To: v, Weight: 1})
		}
		if v >= side {
			arcs = append(arcs, model.Arc{From: v - side, To: v, Weight: 1})
		}
	}
	return testgraph.New(side*side, false, arcs)
}

func hypercube(dimensions int) *model.Graph {
	var arcs []model.Arc
	for v := range 1 << dimensions {
		for bit := 1; bit < 1<<dimensions; bit *= 2 {
			if v&bit > 0 {
				arcs = append(arcs, model.Arc{From: v - bit, To: v, Weight: 1})
			}
		}
	}
	return testgraph.New(1<<dimensions, false, arcs)
}

func TestBoundsComeNearKnownOptima(t *testing.T) {
	for _, c := range []struct {
		method         string
		g              *model.Graph
		problem        model.Problem
		least, optimum int64
	}{
		{"Route", grid(16), model.Cut, 16, 16},
		{"Route", grid(16), model.Cutwidth, 16, 17},
		{"Route", grid(16), model.Pathwidth, 11, 16},
		{"Route", grid(6), model.OLA, 150, 200},
		{"Cross", grid(16), model.Pathwidth, 15, 16},
		{"Relax", hypercube(7), model.Cut, 64, 64},
		{"Relax", hypercube(6), model.OLA, 1365, 32 * 63},
	} {
		if bound := boundOf(t, methods[c.method], testgraph.Job(1), c.g, c.problem, 0, c.optimum, 3e7); bound < c.least || bound > c.optimum {
			t.Errorf("%s bounds %s by %d, not %d to %d", c.method, c.problem, bound, c.least, c.optimum)
		}
	}
}

func TestAStopAtAnyPollRaisesNoBound(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(3, 3)), 150, true, 0.1, 9)
	for name, raise := range methods {
		for _, problem := range problems {
			g := g
			if name == "Cross" {
				g = grid(30)
			}
			value := testgraph.Cost(g, problem, testgraph.Identity(g.N()), 0)
			whole := boundOf(t, raise, testgraph.Job(1), g, problem, 0, value, 4e6)
			for polls := 0; polls < 120; polls += 1 + polls/4 {
				j := testgraph.JobStoppedAfter(polls)
				if bound := boundOf(t, raise, j, g, problem, 0, value, 4e6); bound > whole {
					t.Fatalf("%s: a stop raised the bound on %s from %d to %d", name, problem, whole, bound)
				}
			}
		}
	}
}

func TestTooLittleMemoryIsRefused(t *testing.T) {
	g := grid(40)
	for name, raise := range methods {
		best := job.NewBest(testgraph.Identity(g.N()), 40, nil)
		if err := raise(job.New(t.Context(), 1, 1000, 1, nil), g, serves[name][0], 0, best, Unlimited); !errors.Is(err, job.ErrMemory) {
			t.Errorf("%s gave %v", name, err)
		}
	}
}

// The matrix with 2 on its diagonal and −1 beside it has the least eigenvalue 2 − 2cos(π/(n+1)).
func TestFactorTellsWhetherAMatrixIsDefinite(t *testing.T) {
	for n := 1; n <= 13; n++ {
		for _, change := range []float64{-1e-9, 1e-9} {
			matrix := make(triangle, triangleCells(n))
			for i := range n {
				matrix.row(i)[i] = 2*math.Cos(math.Pi/float64(n+1)) + change
				if i > 0 {
					matrix.row(i)[i-1] = -1
				}
			}
			if definite := matrix.factor(meter.New(testgraph.Job(1)), n, func() bool { return true }); definite != (change > 0) {
				t.Errorf("%d rows, least eigenvalue %g: got %v", n, change, definite)
			}
		}
	}
}
