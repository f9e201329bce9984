package algo_test

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"
	"time"

	"cutline/algo"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// auditTree checks the steps of the recursive method against the definitions.
func auditTree(t *testing.T, g *model.Graph, params model.Params, run trace) {
	t.Helper()
	a, open := audit{t: t, g: g, params: params}, 0
	for _, a.step = range run.steps {
		step, small := a.step, len(a.free()) <= 12
		a.expect(slices.Equal(slices.Sorted(slices.Values(step.Order)), testgraph.Identity(g.N())), "Order is a permutation")
		a.expect(!small || step.LowerBound <= a.optimum(a.free()), "the bound is true")
		a.nesting()
		switch step.Kind {
		case model.StepCut:
			gaps := append([]int64{0}, model.Profile(g.Induced(a.free()), params.Problem, testgraph.Identity(len(a.free())))...)
			a.expect(step.Depth == open && step.Cost == gaps[len(step.Members(model.RoleLeft))], "Cost is what the gap holds")
			a.expect(step.Cut.Factor.IsSet() == (step.Recursion.Bound == step.Cost) || !step.Cut.Factor.IsSet(), "an exact cut is its own bound")
			open++
		case model.StepPart:
			part := step.Members(step.Focus)
			a.expect(step.Depth == open && step.Cost == a.cost(part), "Cost is the part's")
			a.expect(!small || step.Recursion.Bound <= a.optimum(part), "the part's bound is true")
			a.expect(!small || len(step.Recursion.Cuts) > 0 || step.Cost == a.optimum(part), "a small leaf is ordered exactly")
		case model.StepJoin:
			open--
			a.expect(step.Depth == open && step.Cost == a.cost(a.free()) && step.LowerBound == step.Recursion.Bound, "Cost is the cost of Order")
			a.expect(!step.Guarantee.IsSet() || within(step.Cost, step.Guarantee, step.LowerBound), "the promise is kept")
			sum := step.Recursion.Leaves.Cost
			for _, level := range step.Recursion.Cuts {
				a.expect(level.Bound <= step.LowerBound && level.Bound <= level.Cost, "each level is a bound")
				sum += level.Cost
			}
			a.expect(params.Problem == model.OLA || step.Cost <= sum && (params.Problem != model.FAS || step.Cost == sum), "the levels pay for the value")
		default:
			a.expect(step.Kind == model.StepStart && step.Cost == a.cost(a.free()), "only the start is of another kind")
		}
	}
	a.expect(open == 0 || params.Problem == model.Cut, "every cut is joined")
}

// nesting checks that Parts is a binary tree in preorder.
func (a audit) nesting() {
	parts := a.step.Parts
	var walk func() model.Part
	walk = func() model.Part {
		top := parts[0]
		parts = parts[1:]
		if len(parts) > 0 && parts[0].Level > top.Level {
			left, right := walk(), walk()
			a.expect(left.Start == top.Start && left.End == right.Start && right.End == top.End && right.Level == top.Level+1, "a part is its two sides")
		}
		return top
	}
	walk()
	a.expect(len(parts) == 0, "the parts are one tree")
}

// sparse has 3n arcs, between vertices that are up to 2^reach apart on a ring and
// mostly nearer, in a shuffled order.
func sparse(n, reach int, directed bool) *model.Graph {
	rng := rand.New(rand.NewPCG(1, uint64(n)))
	name, arcs := rng.Perm(n), make([]model.Arc, 3*n)
	for i := range arcs {
		u := rng.IntN(n)
		v := (u + 1 + rng.IntN(1<<rng.IntN(reach+1))%(n-1)) % n
		if rng.IntN(2) == 0 {
			u, v = v, u
		}
		arcs[i] = model.Arc{From: name[u], To: name[v], Weight: 1}
	}
	return testgraph.New(n, directed, arcs)
}

func TestDepthOneIsThePapersBalancedCut(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 0))
	for i := range 60 {
		problem := []model.Problem{model.FAS, model.Cutwidth, model.Cut}[i%3]
		g := testgraph.Mixed(rng, 20, problem == model.FAS || i%2 == 0)
		want := solve(t, g, model.Params{Problem: problem, Method: model.Approx})
		got := solve(t, g, model.Params{Problem: problem, Method: model.Recursive, Depth: 1})
		if !slices.Equal(got.Order, want.Order) || got.LowerBound != want.LowerBound || got.Guarantee != want.Guarantee {
			t.Fatalf("got %+v, want %+v on %v", got.Result, want.Result, g.Arcs())
		}
	}
}

func TestRecursionOnALargeGraphIsTrueAndRepeatable(t *testing.T) {
	for i, problem := range model.Problems() {
		// Only the single cut gets a graph on which the exact search uses up its budget, which takes time.
		g := sparse(1100, 2, problem == model.FAS)
		if problem == model.Cut {
			g = sparse(150, 7, false)
		}
		params := model.Params{Problem: problem, Method: model.Recursive, Threads: 1, Alpha: []model.Fraction{{}, fraction(1, 50)}[i%2]}
		run := solve(t, g, params)
		auditTree(t, g, run.Params, run)
		if !within(run.Value, cmp.Or(run.Guarantee, fraction(run.Value, 1)), max(1, run.LowerBound)) || problem == model.Cut && run.Guarantee.IsSet() {
			t.Errorf("%s: %d ≥ %d is called within %s", problem, run.Value, run.LowerBound, run.Guarantee)
		}
		if run.Value != testgraph.Cost(g, problem, run.Order, 0) || run.LowerBound > run.Value || run.Work.Total() == 0 || len(run.steps) > 50 {
			t.Errorf("%s: got %d ≥ %d within %s in %d steps", problem, run.Value, run.LowerBound, run.Guarantee, len(run.steps))
		}
		params.Threads = 3
		if again, err := algo.Solve(t.Context(), g, params, model.Observer{}); err != nil || !slices.Equal(again.Order, run.Order) || again.LowerBound != run.LowerBound {
			t.Errorf("%s depends on threads or observer: %v", problem, err)
		}
		for _, part := range run.all(model.StepPart)[:min(2, len(run.all(model.StepPart)))] {
			inside := expand(t, g, params, part)
			auditTree(t, g, run.Params, inside)
			if last := inside.last(); !slices.Equal(last.Order, part.Order) || last.Cost != part.Cost || !reflect.DeepEqual(last.Recursion, part.Recursion) {
				t.Errorf("%s: the inside of %+v ends in %+v", problem, part.Recursion, last.Recursion)
			}
		}
	}
}

func TestTheDepthIsTheLeastWithExactLeaves(t *testing.T) {
	g := cycle(120, false)
	run := solve(t, g, model.Params{Method: model.Recursive})
	if leaves := run.last().Recursion.Leaves; run.Depth != 3 || leaves.Exact != 8 || run.Guarantee != fraction(4, 1) {
		t.Errorf("got depth %d, leaves %+v and the factor %s", run.Depth, leaves, run.Guarantee)
	}
	run = solve(t, family("dense", 120, 1), model.Params{Method: model.Recursive, Depth: 1})
	if last := run.last().Recursion; last.Leaves.Exact != 0 || last.Cuts[0].Exact != 0 || run.Guarantee.IsSet() {
		t.Errorf("a dense graph is called exact: %+v", last)
	}
}

func TestImbalanceFindsAnUnevenCut(t *testing.T) {
	for _, n := range []int{20, 600} {
		arcs := cycle(n*3/10, false).Spec().Arcs
		for _, arc := range cycle(n*7/10, false).Arcs() {
			arcs = append(arcs, model.Arc{From: arc.From + n*3/10, To: arc.To + n*3/10, Weight: 1})
		}
		for alpha, want := range map[model.Fraction]int64{{}: 2, fraction(39, 100): 2, fraction(2, 5): 0} {
			cut := solve(t, testgraph.New(n, false, arcs), model.Params{Method: model.Recursive, Alpha: alpha, Depth: 1}).all(model.StepCut)[0]
			if cut.Cost != want {
				t.Errorf("%d vertices at α = %s: the cut is %d, not %d", n, alpha, cut.Cost, want)
			}
		}
	}
}

func TestAStoppedRecursionIsNoWorseThanTheFile(t *testing.T) {
	g := family("dense", 40, 1)
	g = g.Induced(solve(t, g, model.Params{Method: model.Heuristic}).Order)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var last model.Step
	result, err := algo.Solve(ctx, g, model.Params{Method: model.Recursive, Depth: 3}, model.Observer{Step: func(step model.Step) {
		last = step
		if step.Kind == model.StepPart {
			stop()
		}
	}})
	given := testgraph.Cost(g, model.FAS, testgraph.Identity(g.N()), 0)
	if err != nil || result.Status != model.Interrupted || result.Value > given || result.LowerBound == 0 || result.Guarantee.IsSet() || !slices.Equal(last.Order, result.Order) {
		t.Errorf("got %+v, %v, where the file's order costs %d", result, err, given)
	}
}

// BenchmarkRecursive sets the recursive method beside the heuristic, on one thread.
func BenchmarkRecursive(b *testing.B) {
	const n = 100_000
	for _, problem := range model.Problems() {
		b.Run(fmt.Sprint(problem), func(b *testing.B) {
			g := sparse(n, 11, problem == model.FAS)
			var took [2]time.Duration
			var results [2]model.Result
			for b.Loop() {
				for i, method := range []model.Method{model.Heuristic, model.Recursive} {
					results[i] = solve(b, g, model.Params{Problem: problem, Method: method, Threads: 1}).Result
					took[i] += results[i].Elapsed
				}
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(took[1])/float64(took[0]), "x-time")
			b.ReportMetric(float64(results[1].Value)/float64(results[0].Value), "x-value")
			b.ReportMetric(float64(memory.Sys>>20), "peak-MiB")
		})
	}
}
