package scene_test

import (
	"slices"
	"testing"

	"cutline/io/scene"
	"cutline/model"
)

func TestTheFocusIsTheMiddleWidestGapOrTheLongestEdges(t *testing.T) {
	focused := func(problem model.Problem, edges ...[2]int) (standOut [][2]int) {
		spec := model.GraphSpec{Labels: []string{"a", "b", "c", "d", "e", "f"}}
		for _, edge := range edges {
			spec.Arcs = append(spec.Arcs, model.Arc{From: edge[0], To: edge[1], Weight: 1})
		}
		g, _ := model.NewGraph(spec)
		focus := scene.New(g, model.Params{Problem: problem}, model.Step{Order: []int{0, 1, 2, 3, 4, 5}}).FocusOn(-1)
		return slices.DeleteFunc(edges, func(edge [2]int) bool { return focus.Role(edge[0], edge[1]) == scene.Free })
	}
	if got := focused(model.Cutwidth, [2]int{0, 1}, [2]int{1, 2}, [2]int{2, 3}, [2]int{3, 4}, [2]int{4, 5}); !slices.Equal(got, [][2]int{{2, 3}}) {
		t.Errorf("on a path, the edges %v stand out", got)
	}
	if got := focused(model.OLA, [2]int{0, 5}, [2]int{5, 1}, [2]int{1, 3}, [2]int{2, 3}); !slices.Equal(got, [][2]int{{0, 5}, {5, 1}}) {
		t.Errorf("of lengths 5, 4, 2 and 1, the edges %v stand out", got)
	}
}
