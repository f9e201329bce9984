package report

import (
	"strings"
	"testing"

	"cutline/model"
)

func TestSentencesCarryTheStepsNumbers(t *testing.T) {
	g, err := model.NewGraph(model.GraphSpec{
		Labels: []string{"a\x1b[2J", "b"}, Directed: true, Decimals: 1,
		Arcs: []model.Arc{{From: 0, To: 1, Weight: 15}, {From: 1, To: 1, Weight: 5}},
	})
	if err != nil {
		t.Fatal(err)
	}
	prefix := []model.Group{{Role: model.RolePrefix, End: 1}, {Role: model.RoleRest, Start: 1, End: 2}}
	for want, step := range map[string]model.Step{
		"as given costs 2.":            {Kind: model.StepStart, Cost: 15},
		"no factor is promised":        {Kind: model.StepCut, Cut: &model.CutDetail{Given: true}},
		"at most 2 times the cheapest": {Kind: model.StepCut, Cut: &model.CutDetail{Factor: model.NewFraction(2, 1)}},
		"rounding lost 0.3":            {Kind: model.StepScale, Cost: 15, Scale: &model.ScaleDetail{Unit: 4, Found: true, Rounded: 12}},
		"self-loops, that is 0.5":      {Kind: model.StepJoin, Join: &model.JoinDetail{}},
		`Skip {a\x1b[2J}`:              {Kind: model.StepCandidate, Groups: prefix, Candidate: &model.CandidateDetail{Skipped: true}},
		"no ordering beats 1.5":        {Kind: model.StepEnd, Cost: 15, LowerBound: 10},
	} {
		step.Order = []int{0, 1}
		if got := Sentence(g, model.FAS, step); !strings.Contains(got, want) || strings.Contains(got, "optimal") {
			t.Errorf("wanted %q in %q", want, got)
		}
	}
}

func TestEveryProblemHasItsProse(t *testing.T) {
	for _, problem := range model.Problems() {
		if words := proseOf[problem]; words.goal == "" || (words.join == nil) != problem.Traits().AtK {
			t.Errorf("%s lacks a goal, or the words for its join", problem)
		}
	}
}
