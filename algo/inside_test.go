package algo_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo"
	"cutline/algo/internal/subset"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// startingWith is an ordering of g that begins with front.
func startingWith(g *model.Graph, front []int) []int {
	rest := slices.DeleteFunc(testgraph.Identity(g.N()), func(v int) bool { return slices.Contains(front, v) })
	return slices.Concat(front, rest)
}

// bestStart scores every order of some vertices as the start of an ordering.
func bestStart(g *model.Graph, problem model.Problem, front []int, fixed int) (best int64) {
	if fixed < len(front) {
		best = math.MaxInt64
		for i := fixed; i < len(front); i++ {
			next := slices.Clone(front)
			next[fixed], next[i] = next[i], next[fixed]
			best = min(best, bestStart(g, problem, next, fixed+1))
		}
		return best
	}
	if problem == model.FAS && len(front) > 0 {
		return testgraph.Cost(g.Induced(front), problem, testgraph.Identity(len(front)), 0)
	}
	for _, gap := range append(model.Profile(g, problem, startingWith(g, front)), 0)[:len(front)] {
		if problem == model.OLA {
			best += gap
		} else {
			best = max(best, gap)
		}
	}
	return best
}

func TestEveryEntryOfATableIsWhatTheScorerSays(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 0))
	for i := range 80 {
		g, params := drawCase(rng, []int{5, 5, 13}[i%3], model.Params{Problem: model.Problems()[i%4]})
		table, err := algo.FillTable(t.Context(), g, params)
		if err != nil {
			t.Fatal(err)
		}
		for set := range uint64(1) << g.N() {
			endings, least := table.Endings(set), int64(0)
			if set != 0 {
				least = slices.MinFunc(endings, func(a, b algo.Ending) int { return int(max(-1, min(1, a.Cost-b.Cost))) }).Cost
			}
			if table.Entry(set) != least || len(endings) <= 5 && g.N() <= 7 && least != bestStart(g, params.Problem, subset.Set(set).List(), 0) {
				t.Fatalf("entry %b is %d, by %v, for %s", set, table.Entry(set), endings, describe(g, params))
			}
		}
		if whole := g.Induced(testgraph.Identity(g.N())); table.Entry(1<<g.N()-1) != testgraph.Optimum(whole, params.Problem, 0) {
			t.Fatalf("the last entry is not the optimum of %s", describe(g, params))
		}
	}
	if _, err := algo.FillTable(t.Context(), cycle(algo.MaxTableVertices+1, true), model.Params{}); !errors.Is(err, algo.ErrOutOfReach) {
		t.Errorf("a table too large gives %v", err)
	}
}

func TestEveryHalfWeighsWhatTheScorerSays(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 0))
	for i := range 200 {
		g, params := drawCase(rng, 7, model.Params{Problem: model.Problems()[i%5], Method: []model.Method{model.Approx, model.Recursive}[i%2]})
		run := solve(t, g, params)
		for _, step := range slices.Concat(run.all(model.StepCut), run.all(model.StepPrefix)) {
			if g.N() == 1 {
				continue
			}
			halves, err := algo.ListHalves(t.Context(), g, params, step, nil)
			if err != nil {
				t.Fatal(err)
			}
			a, seen := audit{t, g, run.Params, step}, map[subset.Set]bool{}
			part := g.Induced(a.free())
			for i := range halves.Len() {
				left := halves.Left(i)
				seen[subset.Of(left...)] = true
				for place, v := range left {
					left[place] = slices.Index(a.free(), v)
				}
				want := model.Profile(part, params.Problem, startingWith(part, left))[len(left)-1]
				if step.Kind == model.StepPrefix {
					want = bestStart(part, params.Problem, left, 0)
				}
				a.expect(halves.Cost(i) == want && want >= halves.Cost(max(0, i-1)), "the halves ascend by their cuts")
			}
			a.expect(!halves.Sampled && float64(len(seen)) == halves.Total && halves.Len() == len(seen), "every half is listed once")
			a.expect(halves.Cost(halves.Chosen) == step.Cost && step.Cost == halves.Cost(0), "the run's half is a cheapest")
			a.expect(params.Problem == model.Cut || halves.Cost(halves.Optimal) <= a.optimum(a.free()), "the optimum pays for its first half")
		}
	}
}

func TestTooManyHalvesAreSampled(t *testing.T) {
	g, params := cycle(40, false), model.Params{Method: model.Approx}
	halves, err := algo.ListHalves(t.Context(), g, params, solve(t, g, params).all(model.StepCut)[0], nil)
	if err != nil || !halves.Sampled || halves.Len() != 10_000 || halves.Chosen != 0 || halves.Optimal != -1 {
		t.Fatalf("got %d halves, %v", halves.Len(), err)
	}
	if median := halves.Cost(halves.Len() / 2); median != 20 {
		t.Errorf("a random half cuts half of 40 edges, not %d", median)
	}
}

func TestEveryTriangleWeighsItsCut(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 0))
	for range 40 {
		g, params := drawCase(rng, 8, model.Params{Problem: model.Cut, Method: model.Approx, Engine: model.Triangle})
		run := solve(t, g, params)
		for _, step := range run.steps {
			if g.N() == 1 || step.Split == nil && step.Members(model.RoleLeft) == nil {
				continue
			}
			h, err := algo.BuildAuxiliary(t.Context(), g, params, step)
			if err != nil {
				t.Fatal(err)
			}
			a, lightest := audit{t, g, run.Params, step}, int64(math.MaxInt64)
			weigh := func(at [3]int) int64 {
				weight := h.Weight(0, at[0], at[1]) + h.Weight(1, at[1], at[2]) + h.Weight(2, at[2], at[0])
				left := slices.Concat(h.Subset(0, at[0]), h.Subset(1, at[1]), h.Subset(2, at[2]))
				a.expect(weight == testgraph.Cost(g, model.Cut, startingWith(g, left), len(left)), "a triangle weighs its cut")
				return weight
			}
			for i := range h.Nodes(0) * h.Nodes(1) * h.Nodes(2) {
				lightest = min(lightest, weigh([3]int{i % h.Nodes(0), i / h.Nodes(0) % h.Nodes(1), i / h.Nodes(0) / h.Nodes(1)}))
			}
			a.expect(step.Members(model.RoleLeft) == nil || weigh(h.Lit) == step.Cost, "the step's cut is lit")
			a.expect(g.Weighted() || weigh(h.Lit) == lightest, "the lit triangle is the lightest")
		}
	}
}

func TestTheTriangleCountsEveryEdgeThatItWeighs(t *testing.T) {
	run, edges := solve(t, cycle(18, false), model.Params{Problem: model.Cut, Method: model.Approx, Engine: model.Triangle}), int64(0)
	for _, step := range run.all(model.StepSplit) {
		nodes := step.Split.Nodes
		edges += nodes[0]*nodes[1] + nodes[1]*nodes[2] + nodes[2]*nodes[0]
	}
	if run.Work.Subsets < edges {
		t.Errorf("%d edges count as %+v", edges, run.Work)
	}
}

func TestBoostingSaysWhenItFillsTheWholeTable(t *testing.T) {
	filled, credited := 0, 0
	for seed := range uint64(12) {
		run := checkRun(t, family("tournament", 12, seed), model.Params{Method: model.Approx, Epsilon: fraction(1, 8)})
		tables, choice := len(run.all(model.StepTable)), run.last()
		if tables > 1 || choice.Boost.WholeTable != (tables == 1) || (choice.By != "") != (tables == 1 && choice.LowerBound > choice.Boost.StarBound) {
			t.Errorf("%d tables end in %+v by %q", tables, choice.Boost, choice.By)
		}
		filled, credited = filled+tables, credited+min(1, len(choice.By))
	}
	if filled == 0 || credited == 0 {
		t.Errorf("%d runs filled the table, and %d took a bound from it", filled, credited)
	}
}

func TestGrowthFindsTheBaseOfThePlainTable(t *testing.T) {
	small := func(n int) *model.Graph {
		if n > 16 {
			return nil
		}
		return family("tournament", n, 1)
	}
	all, err := algo.MeasureGrowth(t.Context(), small, model.Params{}, nil)
	if err != nil || math.Abs(all[0].Base()-2) > 1e-9 || len(all[2].Sizes) != 6 {
		t.Fatalf("got %+v, %v", all, err)
	}
	if paper := all[1]; paper.Base() < 1.4 || paper.Base() > 1.9 || math.Abs(paper.PaperBase-1.73) > 0.01 {
		t.Errorf("the paper's algorithm grows by %f: %+v", paper.Base(), paper)
	}
}
