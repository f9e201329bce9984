package digraph

// Components numbers the strong components from 0, so that no arc leads to a
// lower number. It is Tarjan's algorithm, run against the arcs and without
// recursion.
func (g *Graph) Components() (component []int32, count int) {
	type visit struct{ vertex, next, index int32 }
	const finished = 1<<31 - 1
	component = make([]int32, g.N)
	low := make([]int32, g.N) // 0 until visited
	var path []visit
	var open []int32
	enter := func(v int32) {
		open = append(open, v)
		low[v] = int32(len(open))
		path = append(path, visit{vertex: v, index: low[v]})
	}
	for root := range int32(g.N) {
		if low[root] == 0 {
			enter(root)
		}
		for len(path) > 0 {
			at := &path[len(path)-1]
			if tails := g.Links(In, at.vertex); int(at.next) < len(tails) {
				if tail := tails[at.next].Vertex; low[tail] == 0 {
					enter(tail)
				} else {
					low[at.vertex] = min(low[at.vertex], low[tail])
					at.next++
				}
				continue
			}
			if low[at.vertex] == at.index {
				for _, v := range open[at.index-1:] {
					component[v], low[v] = int32(count), finished
				}
				open = open[:at.index-1]
				count++
			}
			path = path[:len(path)-1]
		}
	}
	return component, count
}

// Within keeps the arcs that have both ends in one component.
func (g *Graph) Within(component []int32) *Graph {
	arcs := make([]Arc, 0, len(g.Arcs))
	for _, arc := range g.Arcs {
		if component[arc.From] == component[arc.To] {
			arcs = append(arcs, arc)
		}
	}
	if len(arcs) == len(g.Arcs) {
		return g
	}
	return New(g.N, arcs)
}

// Grouped sorts order by component, keeping the order within each.
func Grouped(order []int, component []int32) []int {
	start := make([]int32, len(order)+1)
	for _, c := range component {
		start[c+1]++
	}
	for c := range order {
		start[c+1] += start[c]
	}
	sorted := make([]int, len(order))
	for _, v := range order {
		sorted[start[component[v]]] = v
		start[component[v]]++
	}
	return sorted
}
