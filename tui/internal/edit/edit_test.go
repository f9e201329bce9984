package edit

import (
	"slices"
	"testing"

	"cutline/model"
)

func TestAFinerWeightRescalesTheOthersExactly(t *testing.T) {
	g, _ := model.NewGraph(model.GraphSpec{Labels: []string{"a", "b"}, Arcs: []model.Arc{{From: 0, To: 1, Weight: 3}}})
	g, err := SetArc(g, "b", "c", "0.25")
	if err != nil || g.FileWeight(0) != "3" || g.FileWeight(1) != "0.25" {
		t.Fatalf("the graph is %v: %v", g.Spec(), err)
	}
	if g, err = SetArc(g, "b", "a", "7"); err != nil || g.M() != 2 || g.FileWeight(0) != "7" {
		t.Errorf("reweighing an edge from its other end gives %v: %v", g.Spec(), err)
	}
	for _, weight := range []string{"-1", "1e3", "NaN", "99999999999999999999", "0.0000000000000000000001"} {
		if _, err := SetArc(g, "a", "c", weight); err == nil {
			t.Errorf("the weight %s was taken", weight)
		}
	}
}

func TestRemovingAVertexKeepsTheOtherArcsWhole(t *testing.T) {
	g, _ := model.NewGraph(model.GraphSpec{
		Labels: []string{"a", "b", "c"}, Directed: true,
		Arcs: []model.Arc{{From: 0, To: 1, Weight: 1}, {From: 2, To: 1, Weight: 2}}, Remainders: []int64{1, 5e17},
	})
	g, err := RemoveVertex(g, "a")
	if err != nil || !slices.Equal(g.Arcs(), []model.Arc{{From: 1, To: 0, Weight: 2}}) || g.FileWeight(0) != "2.5" {
		t.Errorf("the graph is %v: %v", g.Spec(), err)
	}
}

func TestFlipCrossesTheCutButEmptiesNoSide(t *testing.T) {
	flipped, possible := Layout{[]int{0, 1, 2}, 2}.Flip(0)
	if !possible || flipped.Split != 1 || !slices.Equal(flipped.Order, []int{1, 0, 2}) {
		t.Errorf("the layout is %v", flipped)
	}
	if _, possible := flipped.Flip(1); possible {
		t.Error("L was emptied")
	}
}
