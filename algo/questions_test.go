package algo_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cutline/algo"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// truth is what trying every ordering says of those that obey the kept pairs.
type truth struct {
	optimum int64
	best    [][]int
}

func obeys(order []int, keep []model.Pair) bool {
	position := model.Positions(order)
	return !slices.ContainsFunc(keep, func(pair model.Pair) bool { return position[pair.Before] > position[pair.After] })
}

func tryEveryOrdering(g *model.Graph, keep []model.Pair) truth {
	known, order := truth{optimum: math.MaxInt64}, testgraph.Identity(g.N())
	var permute func(fixed int)
	permute = func(fixed int) {
		if fixed == len(order) && obeys(order, keep) {
			cost := testgraph.Cost(g, model.FAS, order, 0)
			if cost < known.optimum {
				known = truth{optimum: cost}
			}
			if cost == known.optimum {
				known.best = append(known.best, slices.Clone(order))
			}
		}
		for i := fixed; i < len(order); i++ {
			order[fixed], order[i] = order[i], order[fixed]
			permute(fixed + 1)
			order[fixed], order[i] = order[i], order[fixed]
		}
	}
	permute(0)
	return known
}

// drawPairs draws pairs that some ordering obeys. They may repeat, and need not be arcs.
func drawPairs(rng *rand.Rand, n, most int) (keep []model.Pair) {
	order := rng.Perm(n)
	for range rng.IntN(most + 1) {
		if a, b := rng.IntN(n), rng.IntN(n); a != b {
			keep = append(keep, model.Pair{Before: order[min(a, b)], After: order[max(a, b)]})
		}
	}
	return keep
}

// forEveryMethod checks seeded runs with and without kept pairs against brute force.
func forEveryMethod(t *testing.T, cases int, check func(t *testing.T, g *model.Graph, run trace, known truth)) {
	for i, method := range model.Methods() {
		t.Run(string(method), func(t *testing.T) {
			rng := rand.New(rand.NewPCG(14, uint64(i)))
			for range cases {
				engine := model.Engines()[rng.IntN(len(model.Engines()))]
				g, params := drawCase(rng, 6, model.Params{Problem: model.FAS, Method: method, Engine: engine})
				params.Keep = drawPairs(rng, g.N(), 4)
				if check(t, g, solve(t, g, params), tryEveryOrdering(g, params.Keep)); t.Failed() {
					t.Fatal(describe(g, params))
				}
			}
		})
	}
}

func checkKept(t *testing.T, g *model.Graph, run trace, optimum int64) {
	t.Helper()
	switch {
	case !obeys(run.Order, run.Params.Keep) || run.Value != testgraph.Cost(g, model.FAS, run.Order, 0):
		t.Errorf("%v breaks a pair, or does not cost %d", run.Order, run.Value)
	case run.LowerBound > optimum || optimum > run.Value:
		t.Errorf("the optimum %d is not between %d and %d", optimum, run.LowerBound, run.Value)
	case run.Guarantee.IsSet() && !within(run.Value, run.Guarantee, run.LowerBound):
		t.Errorf("%d is not within %s of %d", run.Value, run.Guarantee, run.LowerBound)
	case !slices.Equal(run.last().Order, run.Order):
		t.Errorf("the last step shows %v, not %v", run.last().Order, run.Order)
	}
	for _, step := range run.steps {
		if step.Cost > g.TotalWeight() || step.LowerBound > optimum {
			t.Errorf("a step shows the weight of a kept pair: %+v", step)
		}
	}
}

func TestEveryMethodObeysKeptPairsAndKeepsItsPromise(t *testing.T) {
	forEveryMethod(t, 150, func(t *testing.T, g *model.Graph, run trace, known truth) {
		checkKept(t, g, run, known.optimum)
		plan, err := algo.Prepare(g, run.Params)
		if err != nil || !slices.Equal(plan.Params.Keep, run.Params.Keep) {
			t.Errorf("the plan is %+v, %v", plan, err)
		}
		if plan.Guarantee.IsSet() && run.Guarantee != plan.Guarantee || run.Params.Method == model.Auto && !run.Optimal() {
			t.Errorf("the plan promised %s, and the run gave %+v", plan.Guarantee, run.Result)
		}
		for _, step := range run.all(model.StepCandidate) {
			if inside := expand(t, g, run.Params, step).last(); !step.Candidate.Skipped && inside.Cost != step.Candidate.Rest {
				t.Errorf("the rest of %+v costs %d inside", step.Candidate, inside.Cost)
			}
		}
	})
}

func TestARunStoppedAtAnyStepObeysKeptPairs(t *testing.T) {
	forEveryMethod(t, 40, func(t *testing.T, g *model.Graph, whole trace, known truth) {
		for stopAt := range min(len(whole.steps), 6) {
			ctx, cancel := context.WithCancel(t.Context())
			var run trace
			var progress model.Progress
			observe := func(step model.Step) {
				if run.steps = append(run.steps, step); len(run.steps) >= stopAt {
					cancel()
				}
				if now := progress.Read(); now.Value > g.TotalWeight()+g.LoopWeight() || now.LowerBound > known.optimum {
					t.Errorf("progress shows the weight of a kept pair: %+v", now)
				}
			}
			if stopAt == 0 {
				cancel()
			}
			var err error
			if run.Result, err = algo.Solve(ctx, g, whole.Params, model.Observer{Step: observe, Progress: &progress}); err != nil {
				t.Fatal(err)
			}
			cancel()
			checkKept(t, g, run, known.optimum)
		}
	})
}

func TestLargerGraphsObeyManyKeptPairs(t *testing.T) {
	rng := rand.New(rand.NewPCG(14, 9))
	for _, method := range model.Methods() {
		n := map[bool]int{true: 16, false: 30}[method == model.Approx]
		for seed := range uint64(6) {
			g := family("sparse", n, seed)
			run := solve(t, g, model.Params{Method: method, Keep: drawPairs(rng, n, 2*n)})
			checkKept(t, g, run, solve(t, g, model.Params{Method: model.Exact, Keep: run.Params.Keep}).Value)
		}
	}
}

func TestKeptPairsBesideTheHeaviestWeightsDoNotOverflow(t *testing.T) {
	rng := rand.New(rand.NewPCG(14, 10))
	for _, method := range model.Methods() {
		for range 30 {
			g := testgraph.Random(rng, 5, true, 1, model.MaxTotalWeight/20)
			run := solve(t, g, model.Params{Method: method, Keep: drawPairs(rng, 5, 8)})
			known := tryEveryOrdering(g, run.Params.Keep)
			checkKept(t, g, run, known.optimum)
			checkAlternatives(t, g, run, known, false)
		}
	}
}

func TestHeavyWeightsWithACommonUnitStayExact(t *testing.T) {
	const unit = model.MaxTotalWeight/10 - 1
	g := testgraph.New(3, true, []model.Arc{{From: 0, To: 1, Weight: 4 * unit}, {From: 1, To: 2, Weight: 2 * unit}, {From: 2, To: 0, Weight: 3 * unit}})
	if run := solve(t, g, model.Params{Method: model.Exact, Keep: []model.Pair{{Before: 1, After: 2}}}); run.Value != 3*unit || !run.Optimal() {
		t.Errorf("got %+v", run.Result)
	}
}

func TestKeptPairsThatMakeNoSenseAreRefused(t *testing.T) {
	g, keep := lettered("ab bc"), func(pairs ...[2]int) (params model.Params) {
		for _, pair := range pairs {
			params.Keep = append(params.Keep, model.Pair{Before: pair[0], After: pair[1]})
		}
		return params
	}
	ola, left := keep([2]int{0, 1}), keep([2]int{0, 1})
	ola.Problem, left.Method, left.Left = model.OLA, model.Approx, []int{1}
	for want, params := range map[string]model.Params{
		"b -> c -> d -> b":          keep([2]int{0, 1}, [2]int{1, 4}, [2]int{1, 2}, [2]int{2, 3}, [2]int{3, 1}),
		"a -> a":                    keep([2]int{0, 0}),
		"the vertices are 0 to 5":   keep([2]int{0, 6}),
		"linear arrangement":        ola,
		"puts only the second in L": left,
	} {
		_, err := algo.Solve(t.Context(), g, params, model.Observer{})
		_, planned := algo.Prepare(g, params)
		if err == nil || planned == nil || !strings.Contains(err.Error(), want) || errors.Is(err, model.ErrKeptCycle) != strings.Contains(want, "->") {
			t.Errorf("got %v and %v, want %q", err, planned, want)
		}
	}
}

func TestSolvingAgainIsAsGoodAsSolvingAnew(t *testing.T) {
	rng := rand.New(rand.NewPCG(14, 11))
	forEveryMethod(t, 120, func(t *testing.T, g *model.Graph, earlier trace, _ truth) {
		params := earlier.Params
		if params.Keep = drawPairs(rng, g.N(), 2); rng.IntN(2) == 0 {
			params.Keep = append(params.Keep, earlier.Params.Keep...)
		}
		var run trace
		var err error
		if run.Result, err = algo.SolveAgain(t.Context(), g, params, earlier.Result, run.observer()); errors.Is(err, model.ErrKeptCycle) {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		checkKept(t, g, run, tryEveryOrdering(g, params.Keep).optimum)
		if params.Method == model.Exact && !run.Optimal() {
			t.Errorf("%+v is not proven", run.Result)
		}
	})
}

// smallTangles chains copies of a random strong graph of the given size.
func smallTangles(copies, size, loose int) *model.Graph {
	rng, n := rand.New(rand.NewPCG(14, 12)), copies*(size+loose)
	var arcs []model.Arc
	for first := 0; first < n; first += size + loose {
		for v := range size {
			arcs = append(arcs, model.Arc{From: first + v, To: first + (v+1)%size, Weight: 1},
				model.Arc{From: first + v, To: first + (v+1+rng.IntN(size-1))%size, Weight: 1})
		}
	}
	for v := size; v < n; v++ {
		for range 3 {
			arcs = append(arcs, model.Arc{From: rng.IntN(v - v%(size+loose) + 1), To: v, Weight: 1})
		}
	}
	names := rng.Perm(n)
	for i, arc := range arcs {
		arcs[i].From, arcs[i].To = names[arc.From], names[arc.To]
	}
	return testgraph.New(n, true, slices.DeleteFunc(arcs, func(arc model.Arc) bool { return arc.From == arc.To }))
}

func keepingFirstArc(g *model.Graph, result model.Result) model.Params {
	arc := model.FeedbackArcs(g, result.Order)[0]
	result.Params.Keep = []model.Pair{{Before: arc.From, After: arc.To}}
	return result.Params
}

func TestSolvingAgainWorksOnOneTangleOnly(t *testing.T) {
	const size = 12
	g := smallTangles(40, size, 3)
	earlier := solve(t, g, model.Params{Method: model.Exact}).Result
	params := keepingFirstArc(g, earlier)
	again, err := algo.SolveAgain(t.Context(), g, params, earlier, model.Observer{})
	anew, moved := solve(t, g, params), 0
	for place, v := range again.Order {
		if earlier.Order[place] != v {
			moved++
		}
	}
	if err != nil || again.Value != anew.Value || !again.Optimal() || moved > size || again.Work.Total() > anew.Work.Total()/5 {
		t.Errorf("%d vertices moved, with %+v against %+v: %v", moved, again.Work, anew.Work, err)
	}
}

// stepWeight is the load that one step of a cycle can bear, or -1 if there is no such step.
func stepWeight(g *model.Graph, keep []model.Pair, from, to int) int64 {
	if slices.Contains(keep, model.Pair{Before: from, After: to}) {
		return math.MaxInt64
	}
	for _, arc := range g.Spec().Arcs {
		if arc.From == from && arc.To == to {
			return arc.Weight
		}
	}
	return -1
}

// forwardDistance counts the steps of a shortest path that never goes back, or is -1.
func forwardDistance(g *model.Graph, result model.Result, from, to int) int {
	distance := map[int]int{from: 0}
	for _, v := range result.Order {
		for u, far := range maps.Clone(distance) {
			if known, seen := distance[v]; stepWeight(g, result.Params.Keep, u, v) >= 0 && slices.Index(result.Order, u) < slices.Index(result.Order, v) && (!seen || far+1 < known) {
				distance[v] = far + 1
			}
		}
	}
	if far, reached := distance[to]; reached {
		return far
	}
	return -1
}

func TestExplanationsHoldShortestCyclesAndATruePacking(t *testing.T) {
	forEveryMethod(t, 120, func(t *testing.T, g *model.Graph, run trace, known truth) {
		explanation, err := algo.Explain(t.Context(), g, run.Result)
		arcs, position := model.FeedbackArcs(g, run.Order), model.Positions(run.Order)
		if err != nil || !explanation.Complete || len(explanation.Cycles) != len(arcs) {
			t.Fatalf("got %+v, %v", explanation, err)
		}
		for i, cycle := range explanation.Cycles {
			if len(cycle) != forwardDistance(g, run.Result, arcs[i].To, arcs[i].From)+1 {
				t.Errorf("%v is no shortest cycle for %v in %v", cycle, arcs[i], run.Order)
			}
			if alone := algo.Cycle(t.Context(), g, run.Params.Keep, run.Order, arcs[i].From, arcs[i].To); len(alone) != len(cycle) || alone != nil && alone[0] != cycle[0] {
				t.Errorf("on its own, %v closes %v and not %v", arcs[i], alone, cycle)
			}
			for at, v := range cycle {
				next := cycle[(at+1)%len(cycle)]
				if at == 0 && (v != arcs[i].From || next != arcs[i].To) || at > 0 && (position[v] > position[next] || stepWeight(g, run.Params.Keep, v, next) < 0) {
					t.Errorf("%v is no cycle for %v in %v", cycle, arcs[i], run.Order)
				}
			}
		}
		load := map[[2]int]int64{}
		for _, packed := range explanation.Packing {
			for at, v := range packed.Cycle {
				step := [2]int{v, packed.Cycle[(at+1)%len(packed.Cycle)]}
				if load[step] += packed.Amount; packed.Amount <= 0 || load[step] > stepWeight(g, run.Params.Keep, step[0], step[1]) {
					t.Errorf("%v overloads %v", explanation.Packing, step)
				}
			}
		}
		if packed := explanation.Packed(); packed > known.optimum || packed == 0 && known.optimum > 0 {
			t.Errorf("the packing holds %d, and the optimum is %d", packed, known.optimum)
		}
	})
}

func answerOf(g *model.Graph, order []int) string {
	return fmt.Sprint(slices.DeleteFunc(model.FeedbackArcs(g, order), func(arc model.Arc) bool { return arc.Weight == 0 }))
}

func checkAlternatives(t *testing.T, g *model.Graph, run trace, known truth, mustComplete bool) {
	t.Helper()
	missing := map[string]bool{}
	for _, order := range known.best {
		missing[answerOf(g, order)] = true
	}
	delete(missing, answerOf(g, run.Order))
	complete, err := algo.Alternatives(t.Context(), g, run.Result, func(order []int) bool {
		if !missing[answerOf(g, order)] || !obeys(order, run.Params.Keep) {
			t.Errorf("%v is no new best answer beside %v", order, run.Order)
		}
		delete(missing, answerOf(g, order))
		return true
	})
	if err != nil || complete && len(missing) > 0 || mustComplete && !complete {
		t.Errorf("complete is %t with %v missing: %v", complete, missing, err)
	}
}

func TestAlternativesAreExactlyTheOtherBestAnswers(t *testing.T) {
	forEveryMethod(t, 60, func(t *testing.T, g *model.Graph, run trace, known truth) { checkAlternatives(t, g, run, known, true) })
}

func TestAnArcIsNeededExactlyIfEveryBestOrderingCutsIt(t *testing.T) {
	forEveryMethod(t, 100, func(t *testing.T, g *model.Graph, run trace, known truth) {
		var want []model.Need
		for _, arc := range model.FeedbackArcs(g, run.Order) {
			spared := func(order []int) bool { return slices.Index(order, arc.From) < slices.Index(order, arc.To) }
			want = append(want, map[bool]model.Need{true: model.Avoidable, false: model.Needed}[slices.ContainsFunc(known.best, spared)])
		}
		heard := make([]model.Need, len(want))
		needs, err := algo.Needs(t.Context(), g, run.Result, func(arc int, need model.Need) { heard[arc] = need })
		if err != nil || !slices.Equal(needs, want) || !slices.Equal(heard, want) {
			t.Errorf("got %v and %v, want %v: %v", needs, heard, want, err)
		}
	})
}

// Graphs of this size reach the solvers that brute force does not.
func TestOnLargerGraphsTheQuestionsAgreeWithKeepingEachArc(t *testing.T) {
	for name, n := range map[string]int{"sparse": 40, "tournament": 14, "weighted-tournament": 16} {
		g := family(name, n, 14)
		result := solve(t, g, model.Params{Method: model.Exact}).Result
		needs, err := algo.Needs(t.Context(), g, result, nil)
		answers := map[string]bool{answerOf(g, result.Order): true}
		complete, othersErr := algo.Alternatives(t.Context(), g, result, func(order []int) bool {
			if answers[answerOf(g, order)] || testgraph.Cost(g, model.FAS, order, 0) != result.Value {
				t.Errorf("%s: %v is no new best answer", name, order)
			}
			answers[answerOf(g, order)] = true
			return len(answers) < 30
		})
		if err := errors.Join(err, othersErr); err != nil {
			t.Fatal(err)
		}
		for i, arc := range model.FeedbackArcs(g, result.Order) {
			kept := solve(t, g, model.Params{Method: model.Exact, Keep: []model.Pair{{Before: arc.From, After: arc.To}}})
			if dearer := kept.Value > result.Value; dearer != (needs[i] == model.Needed) || complete && !dearer && !answers[answerOf(g, kept.Order)] {
				t.Errorf("%s: keeping %v costs %d beside %d, but its need is %d", name, arc, kept.Value, result.Value, needs[i])
			}
		}
	}
}

func TestPlacesRangeOverAllBestOrderings(t *testing.T) {
	forEveryMethod(t, 100, func(t *testing.T, g *model.Graph, run trace, known truth) {
		want := slices.Repeat([]model.PlaceRange{{First: g.N(), Proven: true}}, g.N())
		for _, order := range known.best {
			for place, v := range order {
				want[v].First, want[v].Last = min(want[v].First, place), max(want[v].Last, place)
			}
		}
		ranges, err := algo.Places(t.Context(), g, run.Result, func(sofar []model.PlaceRange) {
			for v, span := range sofar {
				if span.First < want[v].First || span.Last > want[v].Last || span.Proven && span != want[v] || !span.Proven && span.Last-span.First == g.N()-1 {
					t.Errorf("on the way, vertex %d had %+v, but ends with %+v", v, span, want[v])
				}
			}
		})
		if err != nil || !slices.Equal(ranges, want) {
			t.Errorf("got %v, want %v: %v", ranges, want, err)
		}
	})
}

func TestStoppedQuestionsClaimNothing(t *testing.T) {
	g := family("tournament", 9, 1)
	result := solve(t, g, model.Params{}).Result
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	explanation, explainErr := algo.Explain(ctx, g, result)
	needs, needsErr := algo.Needs(ctx, g, result, nil)
	ranges, placesErr := algo.Places(ctx, g, result, nil)
	complete, err := algo.Alternatives(ctx, g, result, func([]int) bool { return true })
	if err := errors.Join(explainErr, needsErr, placesErr, err); err != nil || explanation.Complete || complete || ranges != nil || slices.Max(needs) != model.NeedUnknown {
		t.Errorf("got %+v, %v, %v, %t, %v", explanation, needs, ranges, complete, err)
	}
}

func TestQuestionsRefuseAResultOfAnotherKind(t *testing.T) {
	g := lettered("ab bc ca")
	for _, result := range []model.Result{{}, solve(t, g, model.Params{Problem: model.OLA}).Result, solve(t, lettered("ab"), model.Params{}).Result} {
		if _, err := algo.Explain(t.Context(), g, result); err == nil {
			t.Errorf("%+v was explained", result)
		}
	}
}

// BenchmarkQuestions has 60,000 vertices, with 100 tangles of 12. Explaining
// should take no longer than solving, and solving again far less than anew.
func BenchmarkQuestions(b *testing.B) {
	g := smallTangles(100, 12, 588)
	result, err := algo.Solve(b.Context(), g, model.Params{}, model.Observer{})
	if err != nil {
		b.Fatal(err)
	}
	keeping := keepingFirstArc(g, result)
	measure := func(name string, work func() (model.Result, error)) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				done, err := work()
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(float64(done.Work.Total()), "work/op")
			}
		})
	}
	measure("solve", func() (model.Result, error) { return algo.Solve(b.Context(), g, model.Params{}, model.Observer{}) })
	measure("explain", func() (model.Result, error) {
		_, err := algo.Explain(b.Context(), g, result)
		return model.Result{}, err
	})
	measure("keep-anew", func() (model.Result, error) { return algo.Solve(b.Context(), g, keeping, model.Observer{}) })
	measure("keep-again", func() (model.Result, error) {
		return algo.SolveAgain(b.Context(), g, keeping, result, model.Observer{})
	})
}
