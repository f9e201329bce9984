package export_test

import (
	"slices"
	"strings"
	"testing"

	"cutline/algo"
	"cutline/io/export"
	"cutline/io/graphfile"
	"cutline/model"
)

func TestOddLabelsSurviveOtherPrograms(t *testing.T) {
	labels := []string{"%urban", `C:\x`, "x;=1+1"}
	g, err := model.NewGraph(model.GraphSpec{Labels: labels, Directed: true, Arcs: []model.Arc{{From: 0, To: 1, Weight: 1}, {From: 1, To: 2, Weight: 1}}})
	if err != nil {
		t.Fatal(err)
	}
	result, err := algo.Solve(t.Context(), g, model.Params{Method: model.Exact}, model.Observer{})
	if err != nil {
		t.Fatal(err)
	}
	s := export.Subject{Graph: g, Result: result}
	marked := written(t, export.Marked, ".dot", s)
	back, _, err := graphfile.Read(strings.NewReader(marked), "marked.dot", graphfile.Options{})
	if err != nil || !slices.Equal(back.Spec().Labels, labels) || strings.Contains(marked, `"%urban" `) {
		t.Errorf("the labels do not come back (%v) from:\n%s", err, marked)
	}
	if table := written(t, export.Ordering, ".csv", s); !strings.Contains(table, "x;'=1+1") {
		t.Errorf("a formula follows a semicolon in:\n%s", table)
	}
}
