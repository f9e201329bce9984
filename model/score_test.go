package model

import (
	"slices"
	"strings"
	"testing"
)

func TestFigureOneInLetterOrder(t *testing.T) {
	g, order := lettered(t, 6, true, "ab bc ad de ef fc eb"), []int{0, 1, 2, 3, 4, 5}
	if got := Profile(g, Cutwidth, order); !slices.Equal(got, []int64{0, 1, 2, 2, 1}) {
		t.Errorf("the cuts are %v", got)
	}
	for problem, want := range map[Problem]int64{FAS: 2, Cutwidth: 2, OLA: 6, Pathwidth: 2, Cut: 2} {
		if got, err := Score(g, problem, order, 0); got != want || err != nil {
			t.Errorf("%s costs %d, not %d: %v", problem, got, want, err)
		}
	}
	if got := FeedbackArcs(g, order); !slices.Equal(got, []Arc{{5, 2, 1}, {4, 1, 1}}) {
		t.Errorf("the feedback arcs are %v", got)
	}
}

func TestAStarTellsTheProblemsApart(t *testing.T) {
	g := lettered(t, 4, false, "ab ac ad aa")
	for problem, want := range map[Problem]int64{Cutwidth: 3, OLA: 6, Pathwidth: 1, Cut: 2} {
		if got, err := Score(g, problem, []int{0, 1, 2, 3}, 0); got != want || err != nil {
			t.Errorf("%s costs %d, not %d: %v", problem, got, want, err)
		}
	}
}

func TestScoreNamesWhatIsWrong(t *testing.T) {
	g := lettered(t, 3, true, "ab")
	for want, order := range map[string][]int{`"a" twice`: {0, 0, 1}, `lacks "c"`: {0, 1}, "vertex 3": {0, 1, 3}} {
		if _, err := Score(g, FAS, order, 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("wanted an error with %s, got %v", want, err)
		}
	}
}

func TestFileScoreRestoresWhatRoundingTook(t *testing.T) {
	const sixTenths = 600_000_000_000_000_000
	g, err := NewGraph(GraphSpec{
		Labels: []string{"a", "b", "c"}, Directed: true, Decimals: 2,
		Arcs: []Arc{{1, 0, 5}, {2, 0, 100}}, Remainders: []int64{sixTenths, sixTenths},
	})
	if err != nil {
		t.Fatal(err)
	}
	for problem, want := range map[Problem]string{FAS: "1.062", Cutwidth: "1.062", OLA: "2.068", Pathwidth: "1"} {
		if got, _ := FileScore(g, problem, []int{0, 1, 2}, 0); got != want {
			t.Errorf("%s costs %s, not %s", problem, got, want)
		}
	}
	if g.FormatWeight(100) != "1" || g.FormatWeight(0) != "0" || g.FileWeight(0) != "0.056" {
		t.Errorf("weights show as %s, %s and %s", g.FormatWeight(100), g.FormatWeight(0), g.FileWeight(0))
	}
}
