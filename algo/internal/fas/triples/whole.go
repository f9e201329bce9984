package triples

import (
	"cmp"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/proximal"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// By names the bound on the screen.
const By = "packing 3-cycles"

// Whole is the ascent on all of a graph.
type Whole struct {
	*Ascent
	proximal.Schedule
	scale digraph.Scale
}

// NewWhole centres an ascent on a good ordering of g, which has up to MaxVertices
// vertices and some arcs, all of positive weight and none opposite.
func NewWhole(m *meter.Meter, g *digraph.Graph, guess []int) *Whole {
	n, position := g.N, model.Positions(guess)
	w := &Whole{NewAscent(m, n), proximal.New(g), g.Scale()}
	w.Reset(n, w.Schedule.Unit, 0)
	slopes := make([]int64, n)
	for a := 0; a < n && m.Spend(4*n); a++ {
		clear(slopes)
		for side, sign := range [2]int64{digraph.Out: 1, digraph.In: -1} {
			for _, link := range g.Links(digraph.Side(side), int32(a)) {
				slopes[link.Vertex] = sign * w.scale.Weight(g.Arcs[link.Arc].Weight)
			}
		}
		for b := a + 1; b < n; b++ {
			centre := int64(0)
			if position[b] < position[a] {
				centre = w.Ascent.Unit
			}
			w.SetPair(a*n+b, slopes[b], centre)
		}
	}
	return w
}

// Step raises best by a few rounds under one unit of the schedule.
func (w *Whole) Step(best *job.Best) {
	const fewestRounds, mostRounds, verticesPerRound = 2, 6, 12 // a larger graph takes longer to follow the unit
	for range max(fewestRounds, min(w.Size/verticesPerRound, mostRounds)) {
		if w.meter.Err() != nil {
			return
		}
		highest, _ := w.Round(w.scale.Needs(best.Value()))
		w.Highest = max(w.Highest, highest)
		best.Raise(w.scale.Proves(w.Highest), By)
	}
	w.Shrink(best)
	w.Rescale(w.Schedule.Unit)
}

// Ordering lists the vertices by how much of the graph the centre puts before each.
func (s *Ascent) Ordering() []int {
	before, order := make([]float64, s.Size), make([]int, s.Size)
	for a := range order {
		order[a] = a
		for i, centre := range s.Row(s.Centre, a) {
			before[a] += float64(centre)
			before[a+1+i] += float64(s.Unit - centre)
		}
	}
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(before[u], before[v]) })
	s.meter.Spend(s.Size * s.Size / 2)
	return order
}
