package order

import (
	"math/rand/v2"
	"slices"

	"cutline/algo/internal/fas/digraph"
)

// Shake jumps to a very different ordering in which every forward arc is still
// forward: the order in which a depth-first search from random roots finishes.
// On a sparse graph that frees vertices that their neighbours had boxed in.
func (mv *Mover) Shake() {
	type visit struct{ vertex, next int32 }
	g, random := mv.g, rand.New(&mv.random)
	side := digraph.Side(random.IntN(2))
	order, seen := make([]int, 0, g.N), make([]bool, g.N)
	var path []visit
	for _, root := range random.Perm(g.N) {
		if !seen[root] {
			seen[root], path = true, append(path, visit{vertex: int32(root)})
		}
		for len(path) > 0 {
			at := &path[len(path)-1]
			links := g.Links(side, at.vertex)
			if int(at.next) == len(links) {
				if !mv.meter.Spend(8 + 4*len(links)) {
					return
				}
				order, path = append(order, int(at.vertex)), path[:len(path)-1]
				continue
			}
			v := links[at.next].Vertex
			if at.next++; !seen[v] && mv.place[v] > mv.place[at.vertex] == (side == digraph.Out) {
				seen[v], path = true, append(path, visit{vertex: v})
			}
		}
	}
	if side == digraph.Out {
		slices.Reverse(order)
	}
	mv.arrange(order)
}

// shakeEvery is the sweeps from one Shake to the next. It costs about half a
// sweep, and the fewer neighbours a vertex has, the more it frees.
func (mv *Mover) shakeEvery() int { return min(1+len(mv.g.Arcs)/(4*mv.g.N), 2) }
