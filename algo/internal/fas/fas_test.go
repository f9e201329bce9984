package fas

import (
	"math/rand/v2"
	"testing"

	"cutline/algo/internal/job"
	"cutline/algo/internal/testgraph"
	"cutline/model"
)

func fileOrder(g *model.Graph) *job.Best {
	order := testgraph.Identity(g.N())
	return job.NewBest(order, testgraph.Cost(g, model.FAS, order, 0), nil)
}

// checkAnswer fails unless order costs value and its feedback set is minimal.
func checkAnswer(t *testing.T, g *model.Graph, order []int, value int64) {
	t.Helper()
	if cost := testgraph.Cost(g, model.FAS, order, 0); cost != value {
		t.Fatalf("the ordering costs %d, not %d", cost, value)
	}
	position := model.Positions(order)
	for _, arc := range model.FeedbackArcs(g, order) {
		reached := make([]bool, g.N())
		reached[arc.To] = true
		for _, v := range order[position[arc.To]:position[arc.From]] {
			for _, head := range g.Out(v) {
				reached[head.Vertex] = reached[head.Vertex] || reached[v]
			}
		}
		if !reached[arc.From] && arc.Weight > 0 {
			t.Fatalf("%v can be put back", arc)
		}
	}
}

func TestHeuristicBracketsTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		g := testgraph.Mixed(rng, 9, true)
		best := fileOrder(g)
		if err := Heuristic(testgraph.Job(1), g, best); err != nil {
			t.Fatal(err)
		}
		checkAnswer(t, g, best.Order(), best.Value())
		if optimum := testgraph.Optimum(g, model.FAS, 0); best.Bound() > optimum {
			t.Fatalf("bound %d passes the optimum %d of %v", best.Bound(), optimum, g.Arcs())
		}
	}
}
