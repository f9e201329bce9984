package triangle

import (
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/boolmat"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func weightInto(g *model.Graph, left []int) (weight int64) {
	for _, v := range left {
		for _, tail := range g.In(v) {
			if !slices.Contains(left, tail.Vertex) {
				weight += tail.Weight
			}
		}
	}
	return weight
}

func TestTheCutIsWithinItsFactor(t *testing.T) {
	rng, losses := rand.New(rand.NewPCG(1, 0)), 0
	factors := []model.Fraction{{Num: 1, Den: 1}, {Num: 101, Den: 100}, {Num: 3, Den: 2}, {Num: 2, Den: 1}, {Num: 1001, Den: 1}}
	for i := range 400 {
		g := testgraph.Mixed(rng, 12, i%2 == 0)
		k, splits := min(1+rng.IntN(g.N()), g.N()-1), 0
		var lastFound Cut
		options := Options{
			Multiply: []boolmat.Product{boolmat.Packed, boolmat.Packed, boolmat.Strassen}[i%3], Factor: factors[i%5],
			OnScale: func(model.ScaleDetail, Cut) {},
			OnSplit: func(split model.SplitDetail, cut Cut) {
				if splits++; split.Found {
					lastFound = cut
				}
			},
		}
		cut, factor, err := Cheapest(testgraph.Job(1), g, k, options)
		optimum := testgraph.Optimum(g, model.Cut, k)
		switch {
		case err != nil || len(cut.Left) != k || cut.Weight != weightInto(g, cut.Left):
			t.Fatalf("k = %d on %v: got %+v, %v", k, g.Arcs(), cut, err)
		case cut.Weight*factor.Den > optimum*factor.Num || factor.Float() > options.Factor.Float():
			t.Fatalf("k = %d on %v: %d is not within %s of %d", k, g.Arcs(), cut.Weight, factor, optimum)
		case splits != len(Splits(g.N(), k)) || !slices.Equal(lastFound.Left, cut.Left):
			t.Fatalf("k = %d on %v: %d splits ended on %v, not %v", k, g.Arcs(), splits, lastFound, cut)
		case cut.Weight > optimum:
			losses++
		}
	}
	if losses == 0 {
		t.Error("rounding never lost anything")
	}
}

func TestTrianglesAreTheSetsOfKVertices(t *testing.T) {
	if size := Measure(30, 15); size.Triangles != 155117520 || size.MostEdges != 3*252*252 {
		t.Errorf("got %+v", size)
	}
}
