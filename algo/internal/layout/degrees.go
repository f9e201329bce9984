package layout

import (
	"cmp"
	"slices"

	"cutline/model"
)

// mutual is the undirected graph of the pairs that g joins both ways, at the
// lighter weight. No ordering costs more there than in g. Links are heaviest first.
func mutual(g *model.Graph, unit bool) *net {
	t := emptyNet(g.N(), 0)
	if !g.Directed() {
		t = emptyNet(g.N(), 2*g.M())
	}
	for v := range g.N() {
		eachNeighbor(g, v, unit, func(u int, in, out int64) {
			if weight := min(in, out); weight > 0 {
				t.links = append(t.links, link{int32(u), weight})
			}
		})
		t.finishVertex(0)
		if g.Weighted() && !unit {
			slices.SortFunc(t.of(int32(v)), func(a, b link) int { return cmp.Compare(b.weight, a.weight) })
		}
	}
	return t
}

// heaviestStarBound holds for cutwidth: half of a vertex's weight leaves on one side.
func heaviestStarBound(edges *net) int64 {
	var bound int64
	for v := range int32(edges.n()) {
		bound = max(bound, (edges.alone(v)+1)/2)
	}
	return bound
}

// starBound holds for linear arrangement. At most two edges of a vertex have
// each length. Either count every edge from both ends and halve, or give each
// to its end of larger degree.
func starBound(edges *net) int64 {
	var shared, owned int64
	for v := range int32(edges.n()) {
		var count int64
		for i, l := range edges.of(v) {
			shared += l.weight * int64(i/2+1)
			if cmp.Or(cmp.Compare(len(edges.of(v)), len(edges.of(l.to))), cmp.Compare(l.to, v)) > 0 {
				owned += l.weight * (count/2 + 1)
				count++
			}
		}
	}
	return max((shared+1)/2, owned)
}

// lengthBound holds for linear arrangement: only n−d edges can have length d.
func lengthBound(edges *net) int64 {
	weights := make([]int64, 0, len(edges.links)/2)
	for v := range int32(edges.n()) {
		for _, l := range edges.of(v) {
			if v < l.to {
				weights = append(weights, l.weight)
			}
		}
	}
	slices.Sort(weights)
	var bound int64
	length, room := 1, edges.n()-1
	for _, weight := range slices.Backward(weights) {
		if room == 0 {
			length++
			room = edges.n() - length
		}
		bound += weight * int64(length)
		room--
	}
	return bound
}

// degreeFloors bounds the cut of any k vertices, for each k from 0 to n.
func degreeFloors(g *model.Graph, folded *net) []int64 {
	var heaviest int64 // pair of vertices, both arcs together
	for _, l := range folded.links {
		heaviest = max(heaviest, l.weight)
	}
	hub := 0
	for v := range g.N() {
		if min(len(g.In(v)), len(g.Out(v))) > min(len(g.In(hub)), len(g.Out(hub))) {
			hub = v
		}
	}
	into := escaping(g, g.In, heaviest)
	outOf := into
	if g.Directed() {
		outOf = escaping(g, g.Out, heaviest)
	}
	hubInside, hubOutside := unsheltered(g.In(hub), g.N()), unsheltered(g.Out(hub), g.N())
	floors := make([]int64, g.N()+1)
	for k := 1; k < g.N(); k++ {
		floors[k] = max(into[k], outOf[g.N()-k], min(hubInside[k], hubOutside[g.N()-k]))
	}
	return floors
}

// escaping bounds, by size, the weight of a set's arcs that end outside it:
// that of the lightest vertices, less the most that can stay among them.
func escaping(g *model.Graph, arcsOf func(int) []model.Neighbor, heaviest int64) []int64 {
	floors := make([]int64, g.N()+1)
	for v := range g.N() {
		for _, other := range arcsOf(v) {
			floors[v+1] += other.Weight
		}
	}
	slices.Sort(floors)
	var sum int64
	for size, weight := range floors {
		sum += weight
		floors[size] = 0
		if pairs := int64(size) * int64(size-1) / 2; heaviest > 0 && pairs <= sum/heaviest {
			floors[size] = sum - pairs*heaviest
		}
	}
	return floors
}

// unsheltered bounds, by the size of a set that holds a vertex, the weight of
// that vertex's arcs that end outside it.
func unsheltered(arcs []model.Neighbor, n int) []int64 {
	floors := make([]int64, n+1)
	for i, other := range arcs {
		floors[i+1] = other.Weight
	}
	lightest := floors[1 : len(arcs)+1]
	slices.Sort(lightest)
	for i := 1; i < len(lightest); i++ {
		lightest[i] += lightest[i-1]
	}
	slices.Reverse(lightest)
	return floors
}
