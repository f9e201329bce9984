package algo_test

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"cutline/algo"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func TestHuntFindsTheFullFactorTwoAndShrinksIt(t *testing.T) {
	for vertices := 6; vertices <= 8; vertices++ {
		var heard []algo.Find
		params := model.Params{Problem: model.FAS, Timeout: time.Minute, Seed: uint64(vertices)}
		worst, err := algo.Hunt(t.Context(), params, vertices, true, func(f algo.Find) { heard = append(heard, f) })
		if err != nil || worst.Value != 2*worst.Optimum || worst.Optimum == 0 || worst.Guarantee != fraction(2, 1) {
			t.Fatalf("on %d vertices: got %+v, %v", vertices, worst, err)
		}
		if len(heard) == 0 || heard[len(heard)-1].Graph != worst.Graph || worst.Graph.N() > vertices {
			t.Fatalf("the last of %d reports is not the result", len(heard))
		}
		checkFind(t, worst, params)
		for i := range worst.Graph.M() {
			g := testgraph.New(worst.Graph.N(), true, slices.Delete(worst.Graph.Spec().Arcs, i, i+1))
			if value := solve(t, g, model.Params{Method: model.Approx}).Value; value > 0 && value == 2*testgraph.Optimum(g, model.FAS, 0) {
				t.Errorf("arc %d of %v is not needed", i, worst.Graph.Arcs())
			}
		}
	}
}

func checkFind(t *testing.T, find algo.Find, params model.Params) {
	t.Helper()
	params.Method, params.Timeout = model.Approx, 0
	run := checkRun(t, find.Graph, params)
	if run.Value != find.Value || find.Optimum != testgraph.Optimum(find.Graph, params.Problem, 0) || run.Guarantee != find.Guarantee {
		t.Errorf("the hunt claims %+v, but a run gives %+v", find, run.Result)
	}
}

func TestAStoppedHuntReturnsATrueFind(t *testing.T) {
	for _, problem := range model.Problems() {
		ctx, cancel := context.WithCancel(t.Context())
		params := model.Params{Problem: problem, Engine: model.Triangle}
		worst, err := algo.Hunt(ctx, params, 6, problem == model.FAS, func(algo.Find) { cancel() })
		if cancel(); err != nil {
			t.Fatal(err)
		}
		checkFind(t, worst, params)
	}
	params := model.Params{Problem: model.OLA, Timeout: 20 * time.Millisecond}
	worst, err := algo.Hunt(t.Context(), params, 7, true, nil)
	if err != nil {
		t.Fatal(err)
	}
	checkFind(t, worst, params)
}

func TestAHuntThatFindsNoLossStillEndsOnARatio(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	worst, err := algo.Hunt(ctx, model.Params{Epsilon: fraction(1, 10)}, 4, true, func(f algo.Find) {
		if f.Optimum > 0 {
			cancel()
		}
	})
	if err != nil || worst.Value != worst.Optimum || worst.Optimum == 0 {
		t.Errorf("got %+v, %v", worst, err)
	}
}

func TestHuntNamesWhatIsWrong(t *testing.T) {
	for _, c := range []struct {
		params   model.Params
		vertices int
		want     string
	}{
		{model.Params{}, 1, "cannot use 1 vertices"},
		{model.Params{}, 27, "cannot use 27 vertices"},
		{model.Params{Problem: model.Cut}, 6, "nothing to hunt"},
		{model.Params{Problem: model.FAS}, 6, "needs a directed graph"},
		{model.Params{Timeout: -time.Second}, 6, "cannot be negative"},
		{model.Params{Problem: model.Cut, Engine: model.Triangle, K: 6}, 6, "out of range"},
	} {
		if _, err := algo.Hunt(t.Context(), c.params, c.vertices, false, nil); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}
