package layout

import (
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// Cliques in a row, each joined to the next, have one good outline.
func TestBinsFindTheOutlineFromARandomOrdering(t *testing.T) {
	const groups, size = 6, 20
	var arcs []model.Arc
	for v := range groups * size {
		for u := v + 1; u < min(groups, v/size+2)*size; u++ {
			arcs = append(arcs, model.Arc{From: v, To: u, Weight: 1})
		}
	}
	g := testgraph.New(groups*size, false, arcs)
	s := testSearch(t, g, model.OLA, 0)
	order := convert[int](s.annealInBins(s.permutation(g.N()), 1<<22))
	got, want := testgraph.Cost(g, model.OLA, order, 0), testgraph.Cost(g, model.OLA, testgraph.Identity(g.N()), 0)
	if got > want+want/50 {
		t.Errorf("got %d, but the groups in order cost %d", got, want)
	}
}
