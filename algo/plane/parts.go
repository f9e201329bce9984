package plane

import (
	"context"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/scc"
	"cutline/model"
)

// part is a connected piece of the drawing, as a simple undirected graph. Its
// vertices are numbered breadth first, which keeps neighbours close in memory.
type part struct {
	vertices []int32 // their numbers in the graph
	start    []int32 // of each vertex's links
	links    []int32
}

func (p *part) n() int { return len(p.vertices) }

func (p *part) neighbors(v int) []int32 { return p.links[p.start[v]:p.start[v+1]] }

// cyclicComponents numbers the strong components that hold a cycle, and gives the other vertices -1.
func cyclicComponents(ctx context.Context, g *model.Graph) (component []int32, onCycles int) {
	component, count := scc.Label(meter.New(job.New(ctx, 1, 0, 0, nil)), g.N(),
		func(v int32) []model.Neighbor { return g.Out(int(v)) }, func(head model.Neighbor) int32 { return int32(head.Vertex) })
	if ctx.Err() != nil {
		return component, 0
	}
	cyclic := make([]bool, count)
	for _, arc := range slices.Concat(g.Arcs(), g.Loops()) {
		if component[arc.From] == component[arc.To] {
			cyclic[component[arc.From]] = true
		}
	}
	for v, c := range component {
		if !cyclic[c] {
			component[v] = -1
		} else {
			onCycles++
		}
	}
	return component, onCycles
}

// split finds the parts of what a drawing shows, the largest first.
func split(ctx context.Context, g *model.Graph, drawing model.Drawing) (parts []*part) {
	const pollEvery = 1 << 12
	local := slices.Repeat([]int32{-1}, g.N())
	linkedFrom := slices.Repeat([]int32{-1}, g.N())
	for root := range g.N() {
		if local[root] >= 0 || !drawing.Shows(root, root) {
			continue
		}
		p := &part{vertices: []int32{int32(root)}, start: []int32{0}}
		local[root] = 0
		for i := 0; i < p.n(); i++ {
			if i%pollEvery == 0 && ctx.Err() != nil {
				return nil
			}
			v := p.vertices[i]
			for _, list := range [][]model.Neighbor{g.Out(int(v)), g.In(int(v))} {
				for _, other := range list {
					u := other.Vertex
					if linkedFrom[u] == v || !drawing.Shows(int(v), u) {
						continue
					}
					if local[u] < 0 {
						local[u] = int32(p.n())
						p.vertices = append(p.vertices, int32(u))
					}
					linkedFrom[u] = v
					p.links = append(p.links, local[u])
				}
			}
			p.start = append(p.start, int32(len(p.links)))
		}
		parts = append(parts, p)
	}
	slices.SortStableFunc(parts, func(a, b *part) int { return b.n() - a.n() })
	return parts
}

// distances fills in the number of edges from a source to each vertex. The queue is scratch space.
func (p *part) distances(source int, distance, queue []int32) {
	for v := range distance {
		distance[v] = -1
	}
	distance[source], queue = 0, append(queue[:0], int32(source))
	for i := 0; i < len(queue) && len(queue) < p.n(); i++ {
		next := distance[queue[i]] + 1
		for _, u := range p.neighbors(int(queue[i])) {
			if distance[u] < 0 {
				distance[u], queue = next, append(queue, u)
			}
		}
	}
}
