package algo_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

var (
	epsilons = []model.Fraction{{}, {}, fraction(1, 1e9), fraction(1, 10), fraction(1, 4), fraction(1, 2), fraction(2, 3), fraction(2, 1), fraction(1e9, 1)}
	alphas   = []model.Fraction{{}, {}, {}, fraction(1, 1e9), fraction(1, 4), fraction(1, 2), fraction(3, 4), fraction(1e9-1, 1e9)}
)

// drawCase draws a graph that suits the problem, at times with self-loops, and any dials.
func drawCase(rng *rand.Rand, most int, params model.Params) (*model.Graph, model.Params) {
	g := testgraph.Mixed(rng, most, params.Problem == model.FAS || rng.IntN(2) == 0)
	if v := rng.IntN(4 * g.N()); v < g.N() {
		g = testgraph.New(g.N(), g.Directed(), append(g.Spec().Arcs, model.Arc{From: v, To: v, Weight: 3}))
	}
	params.Epsilon, params.Alpha = epsilons[rng.IntN(len(epsilons))], alphas[rng.IntN(len(alphas))]
	params.Tie, params.Threads = rng.IntN(3), 1+rng.IntN(2)
	if params.Method == model.Recursive {
		params.Depth = rng.IntN(6)
	}
	if params.Problem == model.Cut {
		params.K = rng.IntN(g.N())
	}
	return g, params
}

// checkRun checks lower bound ≤ optimum ≤ value ≤ guarantee × lower bound, and the steps.
func checkRun(t *testing.T, g *model.Graph, params model.Params) trace {
	t.Helper()
	run := solve(t, g, params)
	params = run.Params
	a := audit{t: t, g: g, params: params, step: run.last()}
	optimum := testgraph.Optimum(g, params.Problem, params.K)
	a.expect(run.Status == model.Done, "the run finished")
	a.expect(run.Value == testgraph.Cost(g, params.Problem, run.Order, params.K), "the ordering costs what is reported")
	a.expect(run.LowerBound <= optimum && optimum <= run.Value, "the optimum lies between bound and value")
	a.expect(!run.Guarantee.IsSet() || within(run.Value, run.Guarantee, run.LowerBound), "the guarantee holds")
	a.expect(slices.Equal(a.step.Order, run.Order) && a.step.Guarantee == run.Guarantee, "the last step is the result")
	a.expect(run.Value-a.step.Cost == run.LowerBound-a.step.LowerBound, "steps leave out only the self-loops")
	auditSteps(t, g, params, run)
	return run
}

func TestEveryProblemMethodAndEngineProvesItsAnswer(t *testing.T) {
	for _, problem := range model.Problems() {
		for _, method := range model.Methods() {
			for _, engine := range model.Engines() {
				t.Run(string(problem)+"/"+string(method)+"/"+string(engine), func(t *testing.T) {
					rng, cases := rand.New(rand.NewPCG(1, uint64(len(t.Name())))), 10
					if method == model.Approx || method == model.Recursive && engine == model.Search {
						cases = 100
					}
					for range cases {
						g, params := drawCase(rng, 9, model.Params{Problem: problem, Method: method, Engine: engine})
						checkPromise(t, g, checkRun(t, g, params))
					}
				})
			}
		}
	}
}

// checkPromise compares a run's guarantee with its plan and with the paper.
func checkPromise(t *testing.T, g *model.Graph, run trace) {
	t.Helper()
	a := audit{t: t, g: g, params: run.Params, step: run.last()}
	plan, err := algo.Prepare(g, run.Params)
	a.expect(err == nil, "Prepare agrees with Solve")
	switch run.Params.Method {
	case model.Heuristic:
		a.expect(!run.Guarantee.IsSet(), "the heuristic promises nothing")
	case model.Recursive:
		want := map[model.Problem]model.Fraction{model.FAS: fraction(int64(run.Depth)+1, 1), model.Cutwidth: fraction(int64(run.Depth)+1, 1), model.Cut: fraction(1, 1)}
		a.expect(run.Guarantee == want[run.Params.Problem] && run.Depth <= plan.Depth, "exact cuts and leaves earn depth + 1")
	case model.Approx:
		a.expect(run.Guarantee.IsSet() && run.Guarantee == plan.Guarantee, "the plan's promise is the result's")
		a.expect(run.Guarantee.Float() <= papersFactor(g, plan)*(1+1e-12), "the promise is at least the paper's")
	default:
		a.expect(run.Optimal() && run.Guarantee == fraction(1, 1), "the run is proven optimal")
	}
}

func papersFactor(g *model.Graph, plan model.Plan) float64 {
	epsilon, alpha := plan.Epsilon.Float(), plan.Alpha.Float()
	switch plan.Params.Problem {
	case model.FAS, model.Cut:
		return 1 + epsilon
	case model.OLA:
		if alpha*float64(g.N()) < 4 {
			return plan.Guarantee.Float() // the window cannot be as wide as the paper's
		}
		return 1 + map[bool]float64{true: 1, false: 0.5}[g.Directed()]/(1-alpha)
	}
	return 2 + epsilon
}

func TestDeepBoostingWithManyPrefixesProvesItsAnswer(t *testing.T) {
	for seed := range uint64(12) {
		g := family([]string{"dense", "tournament", "weighted-tournament"}[seed%3], 12, seed)
		checkRun(t, g, model.Params{Method: model.Approx, Epsilon: fraction(1, 3+int64(seed%2)), Alpha: fraction(1, 6)})
	}
}

func TestTheUsersCutIsFinishedWithTrueBoundsAndNoPromise(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 0))
	for _, problem := range model.Problems() {
		for i := range 80 {
			g, params := drawCase(rng, 8, model.Params{Problem: problem, Method: []model.Method{model.Approx, model.Recursive}[i%2]})
			if g.N() == 1 {
				continue
			}
			params.Left = rng.Perm(g.N())[:1+rng.IntN(g.N()-1)]
			run := checkRun(t, g, params)
			front := slices.Sorted(slices.Values(run.Order[:len(params.Left)]))
			if run.Guarantee.IsSet() || !slices.Equal(front, slices.Sorted(slices.Values(params.Left))) {
				t.Fatalf("got %+v for %s", run.Result, describe(g, params))
			}
		}
	}
}

func TestTheEnginesAgreeWhereTheyAreExact(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 0))
	for range 40 {
		g := testgraph.Random(rng, 2+rng.IntN(13), rng.IntN(2) == 0, rng.Float64(), 1)
		params := model.Params{Problem: model.Cut, Method: model.Approx, K: rng.IntN(g.N())}
		want := solve(t, g, params).Value
		for _, params.Engine = range model.Engines() {
			if run := solve(t, g, params); run.Value != want || !run.Optimal() || run.Work.Total() == 0 {
				t.Fatalf("got %+v, want %d for %s", run.Result, want, describe(g, params))
			}
		}
	}
}

func TestResultsDependOnNeitherThreadsNorObserver(t *testing.T) {
	g := family("weighted-tournament", 14, 1)
	for _, problem := range model.Problems() {
		for _, method := range model.Methods() {
			params := model.Params{Problem: problem, Method: method, Epsilon: fraction(1, 3), Threads: 1}
			want := solve(t, g, params)
			params.Threads = 3
			got, err := algo.Solve(t.Context(), g, params, model.Observer{})
			if err != nil || !slices.Equal(got.Order, want.Order) || got.LowerBound != want.LowerBound {
				t.Errorf("%s by %s: got %+v, %v, want %+v", problem, method, got, err, want.Result)
			}
		}
	}
}
