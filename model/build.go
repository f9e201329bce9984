package model

import "slices"

// adjacency stores all neighbour lists end to end.
type adjacency struct {
	start     []int
	neighbors []Neighbor
}

func (a adjacency) of(v int) []Neighbor {
	return a.neighbors[a.start[v]:a.start[v+1]:a.start[v+1]]
}

// sort puts each list in ascending order. A list is small enough to stay in
// the cache, which makes this quicker than a counting sort over all of them.
func (a adjacency) sort() {
	for v := range len(a.start) - 1 {
		slices.SortFunc(a.of(v), func(x, y Neighbor) int { return x.Vertex - y.Vertex })
	}
}

// build makes the graph of a valid spec.
func build(spec GraphSpec) *Graph {
	g := &Graph{name: spec.Name, labels: spec.Labels, points: spec.Points, directed: spec.Directed, decimals: spec.Decimals}
	g.merge(spec)
	g.weigh()
	g.out = gather(g.N(), func(add func(int, Neighbor)) {
		for _, arc := range g.Arcs() {
			add(arc.From, Neighbor{arc.To, arc.Weight})
			if !g.directed {
				add(arc.To, Neighbor{arc.From, arc.Weight})
			}
		}
	})
	g.out.sort()
	if g.in = g.out; g.directed {
		g.in = g.out.transposed()
	}
	return g
}

// weigh sums up the weights of g.arcs.
func (g *Graph) weigh() {
	unit := unitWeight(g.decimals)
	for _, arc := range g.arcs {
		g.weighted = g.weighted || arc.Weight != unit || g.Rounded()
		if arc.From == arc.To {
			g.loopWeight += arc.Weight
		} else {
			g.total += arc.Weight
		}
	}
}

// merge fills g.arcs: repeats join their first appearance, and loops go last.
func (g *Graph) merge(spec GraphSpec) {
	first := firstAppearances(spec)
	g.arcs = make([]Arc, 0, len(spec.Arcs))
	rounded := slices.ContainsFunc(spec.Remainders, func(r int64) bool { return r != 0 })
	place := make([]int, len(spec.Arcs))
	for _, loops := range []bool{false, true} {
		g.loopsStart = len(g.arcs)
		for i, arc := range spec.Arcs {
			if (arc.From == arc.To) != loops {
				continue
			}
			if first[i] == i {
				place[i] = len(g.arcs)
				g.arcs = append(g.arcs, Arc{From: arc.From, To: arc.To})
				if rounded {
					g.remainders = append(g.remainders, 0)
				}
			}
			at := place[first[i]]
			g.arcs[at].Weight += arc.Weight
			if rounded {
				sum := g.amount(at).plus(amount{remainder: spec.Remainders[i]})
				g.arcs[at].Weight, g.remainders[at] = sum.units, sum.remainder
			}
		}
	}
}

// firstAppearances gives, for each arc, the index of the first with the same ends.
func firstAppearances(spec GraphSpec) []int {
	n := len(spec.Labels)
	byTail := gather(n, func(add func(int, Neighbor)) {
		for i, arc := range spec.Arcs {
			if !spec.Directed && arc.From > arc.To {
				arc.From, arc.To = arc.To, arc.From
			}
			add(arc.From, Neighbor{arc.To, int64(i)})
		}
	})
	first := make([]int, len(spec.Arcs))
	for i := range first {
		first[i] = i
	}
	seen := make([]struct{ tail, arc int }, n)
	for v := range n {
		for _, head := range byTail.of(v) {
			mark := &seen[head.Vertex]
			if mark.tail != v+1 {
				mark.tail, mark.arc = v+1, int(head.Weight)
			} else {
				first[head.Weight] = mark.arc
			}
		}
	}
	return first
}

// gather sorts what each yields into n lists. It calls each twice.
func gather(n int, each func(add func(list int, item Neighbor))) adjacency {
	start := make([]int, n+2)
	each(func(list int, _ Neighbor) { start[list+2]++ })
	for v := range n {
		start[v+2] += start[v+1]
	}
	neighbors := make([]Neighbor, start[n+1])
	each(func(list int, item Neighbor) {
		neighbors[start[list+1]] = item
		start[list+1]++
	})
	return adjacency{start[:n+1], neighbors}
}

// transposed gives the lists of the reversed arcs, each ascending.
func (a adjacency) transposed() adjacency {
	n := len(a.start) - 1
	return gather(n, func(add func(int, Neighbor)) {
		for v := range n {
			for _, other := range a.of(v) {
				add(other.Vertex, Neighbor{v, other.Weight})
			}
		}
	})
}
