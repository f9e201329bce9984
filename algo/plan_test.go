package algo_test

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"cutline/algo"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestPrepareFillsInTheDefaults(t *testing.T) {
	plan, err := algo.Prepare(cycle(7, false), model.Params{})
	p := plan.Params
	if err != nil || p.Problem != model.Cutwidth || p.Method != model.Auto || p.Engine != model.Search ||
		p.Timeout != 10*time.Second || p.Memory <= 0 || p.Threads <= 0 || p.Seed != 1 || p.Epsilon.IsSet() {
		t.Errorf("got %+v, %v", plan, err)
	}
	if plan, _ = algo.Prepare(cycle(7, false), model.Params{Problem: model.Cut, Method: model.Exact}); plan.Params.K != 3 || plan.Params.Timeout != 0 {
		t.Errorf("got %+v", plan)
	}
}

func TestBadParametersAreNamed(t *testing.T) {
	huge := testgraph.New(4, true, []model.Arc{{From: 0, To: 1, Weight: model.MaxTotalWeight}})
	for want, c := range map[string]struct {
		g      *model.Graph
		params model.Params
	}{
		"no graph":         {nil, model.Params{}},
		"must be above 0":  {figure2, model.Params{Epsilon: fraction(0, 1)}},
		"between 0 and 1":  {figure2, model.Params{Alpha: fraction(1, 1)}},
		"use 1 to 5":       {figure2, model.Params{Problem: model.Cut, K: 6}},
		"a directed graph": {cycle(4, false), model.Params{Problem: model.FAS}},
		"overflow":         {huge, model.Params{Problem: model.OLA}},
		"distinct vertice": {figure2, model.Params{Method: model.Approx, Left: []int{1, 1}}},
	} {
		if _, err := algo.Solve(t.Context(), c.g, c.params, model.Observer{}); err == nil || !strings.Contains(err.Error(), want) || errors.Is(err, algo.ErrOutOfReach) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestWhatIsOutOfReachIsRefusedWithAWayOut(t *testing.T) {
	for _, c := range []struct {
		g      *model.Graph
		params model.Params
		want   string
	}{
		{cycle(100_000, true), model.Params{}, "cutting 100000 vertices is past its limit of 256; use nothing"},
		{cycle(100_000, true), model.Params{Epsilon: fraction(1, 1e9), Alpha: fraction(1, 1e9)}, "boosting on 100000 vertices is past its limit of 64"},
		{cycle(100_000, true), model.Params{Problem: model.Pathwidth}, "ordering 79560 vertices exactly is past its limit of 256"},
		{cycle(70, true), model.Params{Epsilon: fraction(1, 2)}, "use epsilon 1."},
		{cycle(200, true), model.Params{Engine: model.Triangle}, "past its limit of 192"},
		{family("dense", 200, 1), model.Params{Problem: model.OLA}, "could take years"},
		{family("dense", 48, 1), model.Params{Engine: model.Strassen}, "use cut-engine search"},
		{family("sparse", 40, 1), model.Params{Epsilon: fraction(1, 2), Alpha: fraction(1, 2)}, "every prefix of 20 vertices needs about"},
		{family("tournament", 100, 1), model.Params{}, "ordering 50 vertices exactly"},
		{family("tournament", 40, 1), model.Params{Epsilon: fraction(1, 10)}, "use epsilon 1/2"},
		{family("dense", 30, 1), model.Params{Engine: model.Triangle, Memory: 1 << 20}, "cutting 30 vertices needs about 7.3 MiB, and the memory limit is 1.0 MiB; use memory 16MiB"},
	} {
		c.params.Method = model.Approx
		plan, err := algo.Prepare(c.g, c.params)
		reach, ok := errors.AsType[*algo.ReachError](err)
		if !ok || !errors.Is(err, algo.ErrOutOfReach) || strings.Contains(err.Error(), "--") {
			t.Errorf("got %v, want %q", err, c.want)
			continue
		}
		if got := reach.Obstacle + "; use " + cmp.Or(reach.Setting, "nothing") + " " + reach.Value + "."; !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
		if _, err := algo.Prepare(c.g, reach.Params); reach.Setting != "" && err != nil {
			t.Errorf("%+v does not help: %v", reach, err)
		}
		if _, again := algo.Solve(t.Context(), c.g, c.params, model.Observer{}); again == nil || again.Error() != err.Error() {
			t.Errorf("Solve says %v, but Prepare %v", again, err)
		}
		if plan.Params.Problem == "" || plan.Idle == nil || len(plan.Levels) > 64 {
			t.Errorf("beside %v, the plan is %+v", err, plan)
		}
	}
}

func TestAnIdleDialChangesNothing(t *testing.T) {
	turns := map[model.Dial]func(*model.Params){
		model.DialEpsilon: func(p *model.Params) { p.Epsilon = fraction(1, 7) },
		model.DialAlpha:   func(p *model.Params) { p.Alpha = fraction(6, 7) },
		model.DialK:       func(p *model.Params) { p.K = 0 },
		model.DialEngine:  func(p *model.Params) { p.Engine = model.Strassen },
		model.DialTie:     func(p *model.Params) { p.Tie++ },
		model.DialDepth:   func(p *model.Params) { p.Depth += 2 },
	}
	rng := rand.New(rand.NewPCG(6, 0))
	for i := range 150 {
		g, params := drawCase(rng, 8, model.Params{Problem: model.Problems()[i%5], Method: []model.Method{model.Approx, model.Approx, model.Recursive}[i%3], Engine: model.Engines()[i%2]})
		plan, _ := algo.Prepare(g, params)
		want := solve(t, g, params)
		for dial := range plan.Idle {
			turned := params
			turns[dial](&turned)
			if got := solve(t, g, turned); !slices.Equal(got.Order, want.Order) || got.Guarantee != want.Guarantee {
				t.Fatalf("%s is called idle for %s", dial, describe(g, params))
			}
		}
	}
}

func TestTheArrangementsFactorsAreThePapers(t *testing.T) {
	for directed, want := range map[bool]float64{true: 2.72, false: 1.86} {
		plan, _ := algo.Prepare(cycle(10_000, directed), model.Params{Problem: model.OLA, Method: model.Approx})
		if got := plan.Guarantee.Float(); got > want || got < want-0.005 || plan.Base > 1.73 {
			t.Errorf("directed %t: factor %f in %fⁿ", directed, got, plan.Base)
		}
		plan, _ = algo.Prepare(cycle(10_000, directed), model.Params{Problem: model.OLA, Method: model.Approx, Epsilon: fraction(1, 4)})
		if limit := map[bool]float64{true: 2.25, false: 1.75}[directed]; plan.Guarantee.Float() > limit || plan.Guarantee.Float() < limit-0.005 {
			t.Errorf("directed %t: factor %f at ε = 1/4", directed, plan.Guarantee.Float())
		}
	}
}

func TestTheHeaviestWeightsDoNotOverflow(t *testing.T) {
	for _, problem := range model.Problems() {
		for _, engine := range model.Engines() {
			spec := family("tournament", 7, 1).Spec()
			for i := range spec.Arcs {
				spec.Arcs[i].Weight = model.MaxTotalWeight/21/map[bool]int64{true: 7, false: 1}[problem == model.OLA] - int64(i)
			}
			for _, epsilon := range []model.Fraction{fraction(1, 1e9), fraction(1e9, 1e9-1), fraction(1e9, 1)} {
				checkRun(t, testgraph.New(7, true, spec.Arcs), model.Params{Problem: problem, Method: model.Approx, Engine: engine, Epsilon: epsilon})
			}
		}
	}
}
