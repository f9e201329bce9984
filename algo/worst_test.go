package algo_test

import (
	"fmt"
	"strings"
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/assets"
	"cutline/io/graphfile"
	"cutline/model"
)

func TestTheShippedWorstCasesHaveTheirRatios(t *testing.T) {
	cases := map[string]struct {
		engine         model.Engine
		epsilon        model.Fraction
		value, optimum int64
	}{
		"fas":              {value: 2, optimum: 1},
		"boosting":         {epsilon: fraction(1, 2), value: 3, optimum: 2},
		"fas-rounded":      {engine: model.Triangle, epsilon: fraction(2, 1), value: 141, optimum: 48},
		"cutwidth":         {value: 2, optimum: 1},
		"cutwidth-rounded": {engine: model.Triangle, value: 147, optimum: 55},
		"ola":              {value: 23, optimum: 17},
		"ola-directed":     {value: 15, optimum: 8},
		"ola-rounded":      {engine: model.Triangle, value: 644, optimum: 359},
		"pathwidth":        {value: 2, optimum: 1},
		"cut":              {engine: model.Triangle, value: 189, optimum: 96},
	}
	for _, example := range assets.Examples() {
		name, worst := strings.CutPrefix(example.Source, "example:worst-")
		if !worst {
			continue
		}
		g, _, err := assets.Open(example.Source, nil, graphfile.Options{}, 1)
		if err != nil {
			t.Fatal(err)
		}
		want := cases[name]
		delete(cases, name)
		run := checkRun(t, g, model.Params{Problem: example.Problem, Method: model.Approx, Engine: want.engine, Epsilon: want.epsilon})
		if optimum := testgraph.Optimum(g, example.Problem, 0); run.Value != want.value || optimum != want.optimum {
			t.Errorf("%s: got %d for an optimum of %d, want %+v", name, run.Value, optimum, want)
		}
		if !strings.Contains(example.About, fmt.Sprintf("%d where %d", want.value, want.optimum)) {
			t.Errorf("%s is described as %q", name, example.About)
		}
	}
	if len(cases) > 0 {
		t.Errorf("these are not shipped: %v", cases)
	}
}
