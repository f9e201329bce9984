package model_test

import (
	"math"
	"testing"

	"cutline/model"
)

func TestPointsFollowTheirVertices(t *testing.T) {
	g, err := model.NewGraph(model.GraphSpec{
		Labels: []string{"a", "none", "c", "infinite", "past the end"},
		Points: []model.Point{{X: 1, Y: 2}, {Y: math.NaN()}, {X: 3, Y: 4}, {X: math.Inf(-1)}},
	})
	if err != nil {
		t.Fatal(err)
	}
	spec := g.Spec()
	spec.Labels = append(spec.Labels, "new")
	grown, err := model.NewGraph(spec)
	if err != nil {
		t.Fatal(err)
	}
	spec.Points[0].X = 9 // neither graph may share it
	want := map[string]model.Point{"a": {X: 1, Y: 2}, "c": {X: 3, Y: 4}}
	for _, g := range []*model.Graph{g, grown, g.Induced([]int{4, 2, 1, 0})} {
		for v := range g.N() {
			wanted, has := want[g.Label(v)]
			if got, found := g.Point(v); got != wanted || found != has {
				t.Errorf("among %d vertices, %s is at %v, %t", g.N(), g.Label(v), got, found)
			}
		}
	}
}
