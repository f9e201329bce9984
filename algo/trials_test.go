package algo_test

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"cutline/algo"
	"cutline/model"
)

func names(trials []model.Trial) string {
	var all []string
	for _, trial := range trials {
		all = append(all, trial.Name)
	}
	return strings.Join(all, ", ")
}

func TestComparisonListsTheRivals(t *testing.T) {
	weighted := family("weighted-tournament", 15, 1)
	for _, c := range []struct {
		g      *model.Graph
		params model.Params
		want   string
	}{
		{figure2, model.Params{}, "level 1, level 2, level 3, recursive"},
		{figure2, model.Params{Method: model.Exact, Epsilon: fraction(1, 4)}, "level 1, level 2, level 3, level 4, recursive"},
		{cycle(2, true), model.Params{}, "level 1, level 2, recursive"},
		{weighted, model.Params{Engine: model.Triangle}, "level 1, level 2, level 3, recursive"},
		{weighted, model.Params{Epsilon: fraction(1, 1e9)}, "level 1, level 3, level 5, level 7, level 9, level 11, level 13, level 15, recursive"},
		{figure2, model.Params{Problem: model.Cut, Left: []int{4}}, "approx, recursive, your cut"},
	} {
		trials := algo.Comparison(c.g, c.params)
		if got := names(trials); got != "heuristic, "+c.want+", exact" {
			t.Errorf("%+v: got %s", c.params, got)
		}
		for _, trial := range trials {
			levels := trial.Plan.Levels
			if trial.Err != nil || trial.Plan.Params.K != len(c.params.Left) || len(levels) > 0 && trial.Name != fmt.Sprint("level ", len(levels)) {
				t.Errorf("%+v: got %+v", c.params, trial)
			}
		}
	}
	for _, trial := range algo.Comparison(family("dense", 300, 1), model.Params{}) {
		if errors.Is(trial.Err, algo.ErrOutOfReach) != strings.HasPrefix(trial.Name, "level") {
			t.Errorf("%s: got %v", trial.Name, trial.Err)
		}
	}
}

func TestSweepTurnsOneDialUpward(t *testing.T) {
	g := family("weighted-tournament", 40, 1)
	for _, c := range []struct {
		params model.Params
		dial   model.Dial
	}{
		{model.Params{}, model.DialEpsilon},
		{model.Params{Engine: model.Triangle}, model.DialEpsilon},
		{model.Params{Epsilon: fraction(1, 2)}, model.DialAlpha},
		{model.Params{Problem: model.OLA}, model.DialEpsilon},
		{model.Params{Problem: model.OLA}, model.DialAlpha},
		{model.Params{Problem: model.Pathwidth}, model.DialAlpha},
		{model.Params{Problem: model.Cut}, model.DialK},
		{model.Params{Method: model.Recursive, Alpha: fraction(1, 2)}, model.DialDepth},
		{model.Params{Method: model.Recursive}, model.DialAlpha},
	} {
		c.params.Method = cmp.Or(c.params.Method, model.Approx)
		trials, err := algo.Sweep(g, c.params, c.dial)
		var values []float64
		for _, trial := range trials {
			p := trial.Plan.Params
			values = append(values, map[model.Dial]float64{model.DialEpsilon: p.Epsilon.Float(), model.DialAlpha: p.Alpha.Float(), model.DialK: float64(p.K), model.DialDepth: float64(p.Depth)}[c.dial])
		}
		if err != nil || !slices.IsSorted(values) || len(slices.Compact(values)) < max(8, len(trials)) || len(trials) > 20 {
			t.Errorf("%+v: got %s, %v", c, names(trials), err)
		}
	}
}

func TestSweepRefusesADialThatDoesNothing(t *testing.T) {
	for dial, want := range map[model.Dial]string{model.DialAlpha: "lower ε", model.DialK: "cut problem only", model.DialTie: "use epsilon, alpha, k or depth"} {
		if _, err := algo.Sweep(figure2, model.Params{Method: model.Approx}, dial); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", dial, err)
		}
	}
}
