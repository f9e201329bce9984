package model_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"cutline/model"
)

func TestTraitsDescribeTheScore(t *testing.T) {
	const n, k = 7, 3
	rng := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		spec := model.GraphSpec{Directed: true}
		for v := range n {
			spec.Labels = append(spec.Labels, strconv.Itoa(v))
			spec.Arcs = append(spec.Arcs, model.Arc{From: v, To: rng.IntN(n), Weight: 2}, model.Arc{From: rng.IntN(n), To: v, Weight: 3})
		}
		g, _ := model.NewGraph(spec)
		order := rng.Perm(n)
		for _, problem := range model.Problems() {
			var want int64
			switch traits, gaps := problem.Traits(), model.Profile(g, problem, order); {
			case traits.Widest:
				want = slices.Max(gaps)
			case traits.AtK:
				want = gaps[k-1]
			case traits.RemovesArcs:
				for _, arc := range model.FeedbackArcs(g, order) {
					want += arc.Weight
				}
			default:
				for _, gap := range gaps {
					want += gap
				}
			}
			if got, err := model.Score(g, problem, order, k); err != nil || got != want || problem.Title() == "" {
				t.Fatalf("%s scores %d (%v), but its traits give %d", problem, got, err, want)
			}
		}
	}
}
