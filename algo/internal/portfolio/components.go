package portfolio

import (
	"context"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
	"cutline/algo/internal/scc"
	"cutline/model"
)

// Components lists the strong components of a directed graph, or the connected
// ones of an undirected graph, so that no arc runs backward between two of
// them. Of those that may come next, the one that the file names first does.
// Each lists its vertices in ascending order.
func Components(g *model.Graph) [][]int {
	components, _ := FindComponents(job.New(context.Background(), 1, 0, 0, nil), g)
	return components
}

// FindComponents is Components, but returns at once if j stops.
func FindComponents(j *job.Job, g *model.Graph) ([][]int, error) {
	m := meter.New(j)
	heads := func(v int32) []model.Neighbor { return g.Out(int(v)) }
	component, count := scc.Label(m, g.N(), heads, func(head model.Neighbor) int32 { return int32(head.Vertex) })
	if m.Err() != nil {
		return nil, m.Err()
	}
	members, waiting := make([][]int, count), make([]int, count)
	sizes := make([]int, count)
	for _, c := range component {
		sizes[c]++
	}
	store := make([]int, g.N())
	for c, size := range sizes {
		members[c], store = store[:0:size], store[size:]
	}
	for v, c := range component {
		members[c] = append(members[c], v)
	}
	if count == 1 {
		return members, nil
	}
	for _, arc := range g.Arcs() {
		if component[arc.From] != component[arc.To] {
			waiting[component[arc.To]]++
		}
	}
	ready := queue.New(count)
	for c, arcs := range waiting {
		if arcs == 0 {
			ready.Set(int32(c), int64(members[c][0]), 0)
		}
	}
	sorted := make([][]int, 0, count)
	for ready.Len() > 0 {
		c := ready.Pop().Vertex
		sorted = append(sorted, members[c])
		for _, v := range members[c] {
			if !m.Spend(queue.Steps + 2*len(g.Out(v))) {
				return nil, m.Err()
			}
			for _, head := range g.Out(v) {
				if next := component[head.Vertex]; next != c {
					if waiting[next]--; waiting[next] == 0 {
						ready.Set(next, int64(members[next][0]), 0)
					}
				}
			}
		}
	}
	return sorted, m.Err()
}
