package algo_test

import (
	"maps"
	"slices"
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

var (
	figure1 = lettered("ab bc ad de ef fc eb")
	figure2 = lettered("ab bc ca ad de ef fc")
	figure3 = lettered("ab bc ca de ef fd fb fc ad ae af bd be cd ce")
)

func TestTheFiguresOptima(t *testing.T) {
	problems := []model.Problem{model.FAS, model.Cutwidth, model.OLA, model.Pathwidth}
	for g, optima := range map[*model.Graph][]int64{figure1: {0, 0, 0, 0}, figure2: {1, 1, 5, 1}, figure3: {2, 2, 7, 2}} {
		for i, problem := range problems {
			params := model.Params{Problem: problem, Method: model.Exact}
			if got := solve(t, g, params).Value; got != optima[i] || got != testgraph.BruteForce(g, problem, 0) {
				t.Errorf("got %d, want %d for %s", got, optima[i], describe(g, params))
			}
		}
	}
}

func TestFigure1HasItsCuts(t *testing.T) {
	start := solve(t, figure1, model.Params{Problem: model.OLA, Method: model.Approx}).steps[0]
	if cuts := model.Profile(figure1, model.OLA, start.Order); !slices.Equal(cuts, []int64{0, 1, 2, 2, 1}) || start.Cost != 6 {
		t.Errorf("the cuts are %v, at a cost of %d", cuts, start.Cost)
	}
}

// byTie gives the value that each tied half leads to.
func byTie(t *testing.T, g *model.Graph, problem model.Problem, weight int64, ties int) map[string]int64 {
	values := map[string]int64{}
	for tie := range 2 * ties {
		run := solve(t, g, model.Params{Problem: problem, Method: model.Approx, Tie: tie})
		cut := run.all(model.StepCut)[0]
		if want := (model.CutDetail{Factor: fraction(1, 1), Tie: tie % ties, Ties: ties}); *cut.Cut != want || cut.Cost != weight {
			t.Fatalf("tie %d weighs %d with %+v, want %d with %+v", tie, cut.Cost, *cut.Cut, weight, want)
		}
		values[letters(cut.Members(model.RoleLeft))] = run.Value
	}
	return values
}

func TestATieDecidesFigure2(t *testing.T) {
	if got := byTie(t, figure2, model.FAS, 1, 4); !maps.Equal(got, map[string]int64{"abc": 2, "def": 2, "abd": 1, "ade": 1}) {
		t.Errorf("the halves lead to %v", got)
	}
	run := solve(t, figure2, model.Params{Method: model.Approx})
	if letters(run.Order) != "abcdef" || run.Value != 2 || run.LowerBound != 1 || run.Guarantee != fraction(2, 1) {
		t.Errorf("it opens on %+v", run.Result)
	}
}

func TestFigure3HasThreeTiedHalves(t *testing.T) {
	if got := byTie(t, figure3, model.Cutwidth, 2, 3); len(got) != 3 || got["abc"] != 2 && got["abc"] != 3 {
		t.Errorf("the halves lead to %v", got)
	}
	for order, want := range map[*[]int]int64{{0, 1, 2, 3, 4, 5}: 3, {0, 1, 2, 5, 3, 4}: 2} {
		if got := testgraph.Cost(figure3, model.Cutwidth, *order, 0); got != want {
			t.Errorf("%s has cutwidth %d, want %d", letters(*order), got, want)
		}
	}
}

func TestTheHeuristicCountsItsWorkOnATinyGraph(t *testing.T) {
	for _, problem := range model.Problems() {
		if run := solve(t, figure3, model.Params{Problem: problem, Method: model.Heuristic}); run.Work.Total() == 0 {
			t.Errorf("%s counted nothing", problem)
		}
	}
}
