package algo_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"go.uber.org/goleak"

	"cutline/algo"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// TestMain fails if any test of the package leaves a goroutine running.
func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func checkStopped(t *testing.T, g *model.Graph, result model.Result, optimum int64) {
	t.Helper()
	switch {
	case result.Value != testgraph.Cost(g, result.Params.Problem, result.Order, result.Params.K):
		t.Fatalf("the ordering does not cost %d: %+v", result.Value, result)
	case result.LowerBound > optimum:
		t.Fatalf("the bound is above the optimum %d: %+v", optimum, result)
	case result.Status != model.Done && result.Guarantee.IsSet():
		t.Fatalf("a stopped run makes a promise: %+v", result)
	}
}

func TestARunCancelledAtAnyStepStillAnswers(t *testing.T) {
	defer goleak.VerifyNone(t)
	g := family("weighted-tournament", 8, 1)
	for _, problem := range model.Problems() {
		optimum := testgraph.Optimum(g, problem, 0)
		for _, params := range []model.Params{
			{Method: model.Approx}, {Method: model.Approx, Epsilon: fraction(1, 3)}, {Method: model.Approx, Engine: model.Triangle},
			{Method: model.Approx, Engine: model.Strassen, Epsilon: fraction(2, 1)}, {Method: model.Exact}, {Method: model.Heuristic},
		} {
			params.Problem, params.Threads = problem, 2
			for at := range len(solve(t, g, params).steps) {
				result, last := cancelAt(t, g, params, at)
				checkStopped(t, g, result, optimum)
				if params.Method == model.Approx && at == 0 && result.Status != model.Interrupted || last.Cost != result.Value {
					t.Fatalf("cancelled at step %d: %+v ends on %+v", at, result, last)
				}
			}
		}
	}
}

func cancelAt(t *testing.T, g *model.Graph, params model.Params, at int) (result model.Result, last model.Step) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	progress := new(model.Progress)
	result, err := algo.Solve(ctx, g, params, model.Observer{Progress: progress, Step: func(step model.Step) {
		if last, at = step, at-1; at < 0 {
			cancel()
		}
	}})
	if now := progress.Read(); err != nil || now.Value != result.Value || now.LowerBound != result.LowerBound || now.Work != result.Work {
		t.Fatalf("progress reads %+v for %+v, %v", now, result, err)
	}
	return result, last
}

func TestATimeoutStopsEveryLongTask(t *testing.T) {
	defer goleak.VerifyNone(t)
	for name, c := range map[string]struct {
		g      *model.Graph
		params model.Params
	}{
		"boosting": {family("tournament", 28, 1), model.Params{Method: model.Approx, Epsilon: fraction(1, 4)}},
		"prefixes": {family("tournament", 22, 1), model.Params{Method: model.Approx, Epsilon: fraction(1, 2), Alpha: fraction(1, 2)}},
		"triangle": {family("dense", 36, 1), model.Params{Method: model.Approx, Engine: model.Triangle}},
		"strassen": {family("dense", 27, 1), model.Params{Method: model.Approx, Engine: model.Strassen}},
	} {
		c.params.Timeout = 20 * time.Millisecond
		run := solve(t, c.g, c.params)
		if checkStopped(t, c.g, run.Result, run.Value); run.Status != model.Timeout || run.last().Kind != model.StepEnd {
			t.Errorf("%s: got %+v", name, run.Result)
		}
	}
}

func TestLittleMemoryGivesAnAnswerOrARefusal(t *testing.T) {
	g, answers := family("weighted-tournament", 14, 1), 0
	for _, problem := range model.Problems() {
		optimum := testgraph.Optimum(g, problem, 0)
		for _, method := range model.Methods() {
			for _, memory := range []int64{1, 1 << 10, 1 << 14, 1 << 18} {
				params := model.Params{Problem: problem, Method: method, Epsilon: fraction(1, 3), Memory: memory, Timeout: 50 * time.Millisecond}
				result, err := algo.Solve(t.Context(), g, params, model.Observer{})
				if err == nil {
					checkStopped(t, g, result, optimum)
					answers++
				} else if method != model.Approx || !errors.Is(err, algo.ErrOutOfReach) {
					t.Errorf("%+v: %v", params, err)
				}
			}
		}
	}
	if answers == 0 {
		t.Error("nothing answered")
	}
}

func TestAGraphPastEverySearchIsNotOutOfMemory(t *testing.T) {
	params := model.Params{Problem: model.Cut, Method: model.Exact, Memory: 1 << 40}
	if result, err := algo.Solve(t.Context(), family("sparse-graph", 260, 1), params, model.Observer{}); err != nil || result.Status != model.TooLarge {
		t.Errorf("got %s, %v", result.Status, err)
	}
}

func TestACancelledExpansionSaysSo(t *testing.T) {
	params := model.Params{Method: model.Approx, Epsilon: fraction(1, 3)}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, candidate := range solve(t, figure3, params).all(model.StepCandidate) {
		if err := algo.Expand(ctx, figure3, params, candidate, model.Observer{}); !errors.Is(err, context.Canceled) {
			t.Errorf("candidate %d: got %v", candidate.Candidate.Rank, err)
		}
	}
}

func TestAPanicBecomesAnError(t *testing.T) {
	_, err := algo.Solve(t.Context(), figure2, model.Params{}, model.Observer{Step: func(model.Step) { panic("boom") }})
	if err == nil || !strings.Contains(err.Error(), "boom") {
		t.Errorf("got %v", err)
	}
}

func TestARunThatGivesWayThroughoutEndsWithTheSameAnswer(t *testing.T) {
	var urgent atomic.Bool
	urgent.Store(true)
	g := family("weighted-tournament", 13, 1)
	for _, problem := range model.Problems() {
		params := model.Params{Problem: problem, Method: model.Exact, Threads: 2}
		want, _ := algo.Solve(t.Context(), g, params, model.Observer{})
		got, err := algo.Solve(t.Context(), g, params, model.Observer{GiveWay: &urgent})
		if err != nil || !got.Optimal() || !slices.Equal(got.Order, want.Order) {
			t.Errorf("%s: got %v and %v, not %v", problem, got.Order, err, want.Order)
		}
	}
}
