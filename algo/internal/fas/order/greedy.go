// Package order finds and improves orderings with few backward arcs.
package order

import (
	"math"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/meter"
)

// Greedy is the ordering of Eades, Lin and Smyth: sinks
// go last, sources go first, and when there is neither, so does the vertex whose
// arcs out most outweigh its arcs in. Ties keep the vertices' own order.
func Greedy(m *meter.Meter, g *digraph.Graph) ([]int, error) {
	weights := make([][2]int64, g.N)
	for _, arc := range g.Arcs {
		weights[arc.From][digraph.Out] += arc.Weight
		weights[arc.To][digraph.In] += arc.Weight
	}
	const source, sink, placed = math.MaxInt64, math.MaxInt64 / 2, math.MinInt64
	urgency := func(v int32) int64 {
		out, in := weights[v][digraph.Out], weights[v][digraph.In]
		switch {
		case in == 0:
			return source
		case out == 0:
			return sink + int64(v)
		}
		return out - in
	}
	queue := newTournament(g.N, urgency)
	order := make([]int, g.N)
	for first, last := 0, g.N-1; first <= last; {
		v, key := queue.winner()
		if key >= sink && key != source {
			order[last] = int(v)
			last--
		} else {
			order[first] = int(v)
			first++
		}
		queue.set(v, placed)
		for side := range digraph.Side(2) {
			for _, link := range g.Links(side, v) {
				if queue.key(link.Vertex) != placed {
					weights[link.Vertex][1-side] -= g.Arcs[link.Arc].Weight
					queue.set(link.Vertex, urgency(link.Vertex))
				}
			}
			if !m.Spend(8 + 8*len(g.Links(side, v))) {
				return nil, m.Err()
			}
		}
	}
	return order, nil
}

type entrant struct {
	key    int64
	vertex int32
}

// tournament is a binary tree whose root holds the highest key, and among
// equals the lowest vertex.
type tournament []entrant

func newTournament(n int, key func(int32) int64) tournament {
	t := make(tournament, 2*n)
	for v := range int32(n) {
		t[n+int(v)] = entrant{key(v), v}
	}
	for i := n - 1; i > 0; i-- {
		t[i] = t.play(i)
	}
	return t
}

func (t tournament) play(i int) entrant {
	a, b := t[2*i], t[2*i+1]
	if a.key > b.key || a.key == b.key && a.vertex < b.vertex {
		return a
	}
	return b
}

func (t tournament) winner() (int32, int64) { return t[1].vertex, t[1].key }

func (t tournament) key(v int32) int64 { return t[len(t)/2+int(v)].key }

func (t tournament) set(v int32, key int64) {
	i := len(t)/2 + int(v)
	t[i].key = key
	for i /= 2; i > 0; i /= 2 {
		winner := t.play(i)
		if t[i] == winner {
			return
		}
		t[i] = winner
	}
}
