package algo_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo"
	"cutline/algo/internal/subset"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// literalScheme is the paper's recursion with no shortcut.
func literalScheme(t *testing.T, g *model.Graph, set subset.Set, rungs []model.Rung) int64 {
	if len(rungs) == 1 {
		return solve(t, g.Induced(set.List()), model.Params{Method: model.Approx}).Value
	}
	optimum := func(part subset.Set) int64 { return testgraph.Optimum(g.Induced(part.List()), model.FAS, 0) }
	cut := func(prefix subset.Set) int64 {
		order := slices.Concat(prefix.List(), (set &^ prefix).List())
		return testgraph.Cost(g.Induced(order), model.Cut, testgraph.Identity(len(order)), prefix.Len())
	}
	prefixes := slices.Collect(set.Subsets(rungs[len(rungs)-1].PrefixSize))
	star := slices.MinFunc(prefixes, func(p, q subset.Set) int { return int(cut(p) - cut(q)) })
	best := optimum(star) + cut(star) + optimum(set&^star)
	for _, p := range prefixes {
		best = min(best, optimum(p)+cut(p)+literalScheme(t, g, set&^p, rungs[:len(rungs)-1]))
	}
	return best
}

func TestTheShortcutsLeaveThePapersValue(t *testing.T) {
	rng, losses := rand.New(rand.NewPCG(4, 0)), 0
	for i := range 60 {
		g := testgraph.Random(rng, 9+rng.IntN(2), true, 0.4, 1e6)
		params := model.Params{Method: model.Approx, Epsilon: fraction(1, 2)}
		switch i % 6 {
		case 0:
			params.Epsilon = fraction(1, 3)
		case 1:
			params.Alpha = fraction(1, 5)
		}
		if i%30 == 2 {
			params.Epsilon = fraction(1, 5)
		}
		plan, _ := algo.Prepare(g, params)
		got, want := solve(t, g, params).Value, literalScheme(t, g, subset.First(g.N()), plan.Levels)
		if got != want {
			t.Fatalf("got %d, want %d for %s", got, want, describe(g, params))
		}
		if got > testgraph.Optimum(g, model.FAS, 0) {
			losses++
		}
	}
	if losses == 0 {
		t.Error("every run was optimal, so an exact solver would pass too")
	}
}

func TestTenLevelsFillAFewTablesAtMost(t *testing.T) {
	const n = 18
	for seed := range uint64(40) {
		g := family("tournament", n, seed)
		run := solve(t, g, model.Params{Method: model.Approx, Epsilon: fraction(1, 10)})
		if run.Work.Subsets > 3<<n || !within(run.Value, run.Guarantee, run.LowerBound) {
			t.Errorf("seed %d: got %d above %d, after %d subsets", seed, run.Value, run.LowerBound, run.Work.Subsets)
		}
	}
}

func TestExpandRetellsEachCandidate(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 0))
	for i := range 60 {
		g, params := drawCase(rng, 9, model.Params{Problem: model.FAS, Method: model.Approx, Engine: model.Engines()[i%3]})
		params.Epsilon = fraction(1, 2+rng.Int64N(3))
		for run := solve(t, g, params); run.last().Kind == model.StepChoice; {
			candidates := append(run.all(model.StepCandidate), run.last())
			for _, candidate := range candidates[max(0, len(candidates)-3):] {
				checkExpansion(t, g, params, candidate)
			}
			run = checkExpansion(t, g, params, candidates[rng.IntN(len(candidates))])
		}
	}
}

func checkExpansion(t *testing.T, g *model.Graph, params model.Params, candidate model.Step) trace {
	inside := expand(t, g, params, candidate)
	auditSteps(t, g, params, inside)
	a, last := audit{t: t, g: g, params: params, step: candidate}, inside.last()
	fixed := slices.Concat(candidate.Members(model.RoleFixed), candidate.Members(model.RolePrefix))
	for _, step := range inside.steps {
		a.expect(slices.Equal(step.Members(model.RoleFixed), fixed), "the enclosing prefixes stay fixed")
	}
	if candidate.Candidate.Skipped {
		a.expect(last.Cost >= candidate.Candidate.Rest, "a skipped candidate could not have won")
	} else {
		a.expect(last.Cost == candidate.Candidate.Rest && slices.Equal(last.Order, candidate.Order), "the expansion ends where the candidate did")
	}
	a.expect(candidate.Candidate.Star == (last.Kind == model.StepPart), "only P* has an exact rest")
	return inside
}

func TestExpandRefusesOtherSteps(t *testing.T) {
	params := model.Params{Method: model.Approx, Epsilon: fraction(1, 2)}
	run := solve(t, figure2, params)
	for name, err := range map[string]error{
		"no candidate":  algo.Expand(t.Context(), figure2, params, run.steps[0], model.Observer{}),
		"another graph": algo.Expand(t.Context(), cycle(5, true), params, run.last(), model.Observer{}),
		"no boosting":   algo.Expand(t.Context(), figure2, model.Params{Method: model.Approx}, run.last(), model.Observer{}),
	} {
		if err == nil || err.Error() != "this step has nothing inside: pick a boosting candidate of the same run" {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestALevelShowsFewStepsAndAlwaysItsWinner(t *testing.T) {
	lateWinners := 0
	for seed := range uint64(6) {
		g, params := family("weighted-tournament", 16, seed), model.Params{Method: model.Approx, Epsilon: fraction(1, 2), Alpha: fraction(1, 4)}
		run := solve(t, g, params)
		winner := run.last().Candidate
		shown := slices.ContainsFunc(run.all(model.StepCandidate), func(step model.Step) bool { return *step.Candidate == *winner })
		if len(run.steps) > 44 || !shown || run.last().Boost.Prefixes != 1820 {
			t.Fatalf("%d steps for %+v; winner shown: %t", len(run.steps), run.last().Boost, shown)
		}
		if winner.Rank >= 40 {
			checkExpansion(t, g, run.Params, run.last())
			lateWinners++
		}
	}
	if lateWinners == 0 {
		t.Error("no winner came late, so that case is untested")
	}
}

func TestEpsilonPicksTheFewestLevels(t *testing.T) {
	for _, c := range []struct {
		engine             model.Engine
		epsilon, guarantee model.Fraction
		levels             int
	}{
		{model.Search, fraction(1000, 1), fraction(2, 1), 1},
		{model.Search, model.Fraction{}, fraction(2, 1), 1},
		{model.Search, fraction(99, 100), fraction(3, 2), 2},
		{model.Search, fraction(1, 10), fraction(11, 10), 10},
		{model.Search, fraction(1, 1e9), fraction(1e9+1, 1e9), 14},
		{model.Triangle, fraction(2, 1), fraction(3, 1), 1},
		{model.Triangle, fraction(1, 1), fraction(5, 3), 2},
		{model.Triangle, fraction(2, 5), fraction(7, 5), 3},
	} {
		plan, err := algo.Prepare(family("weighted-tournament", 14, 1), model.Params{Method: model.Approx, Engine: c.engine, Epsilon: c.epsilon})
		if err != nil || len(plan.Levels) != c.levels || plan.Guarantee != c.guarantee {
			t.Errorf("%+v: got %d levels for %s, %v", c, len(plan.Levels), plan.Guarantee, err)
		}
	}
}

func TestAlphaSolvesThePapersEquation(t *testing.T) {
	alphas, bases := []float64{0, 0.03167, 0.003253, 0.0002417}, []float64{1.7299, 1.9566, 1.9955, 1.9997}
	for i := range alphas {
		plan, _ := algo.Prepare(figure2, model.Params{Method: model.Approx, Epsilon: fraction(1, int64(i+1))})
		if plan.Alpha.Float() != alphas[i] || math.Abs(plan.Base-bases[i]) > 0.00005 {
			t.Errorf("level %d has α = %s and base %f", i+1, plan.Alpha, plan.Base)
		}
	}
}
