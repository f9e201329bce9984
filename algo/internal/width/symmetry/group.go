// Package symmetry finds automorphisms of a graph, so that a search can skip the
// images of what it has ruled out. It need not find them all, and it checks
// every one against the arcs.
package symmetry

import "slices"

// Group lists all the elements of a group of automorphisms. The zero value is empty.
type Group struct {
	order   int
	sources []uint16 // [v*order+element]: the vertex that the element sends to v
	head    []int
	toHead  [][]int32
}

// Order is the number of elements.
func (g *Group) Order() int { return g.order }

// Sources gives, for each element, the vertex that it sends to v.
func (g *Group) Sources(v int) []uint16 { return g.sources[v*g.order : (v+1)*g.order] }

// ToHead gives the least vertex of v's orbit and the elements that send v there.
// It gives no elements if the group never moves v.
func (g *Group) ToHead(v int) (head int, elements []int32) { return g.head[v], g.toHead[v] }

// BytesPerEntry bounds the memory of a Group and of building it, for each vertex of each element.
const BytesPerEntry = 8

func trivial(n int) Group {
	g := Group{order: 1, sources: make([]uint16, n)}
	for v := range n {
		g.sources[v] = uint16(v)
	}
	return g
}

// extended gives every product of an element of g and one of the movers.
func (g *Group) extended(movers [][]int) Group {
	n := len(g.sources) / g.order
	larger := Group{order: g.order * len(movers), sources: make([]uint16, 0, len(g.sources)*len(movers))}
	for v := range n {
		for _, mover := range movers {
			for _, source := range g.Sources(v) {
				larger.sources = append(larger.sources, uint16(mover[source]))
			}
		}
	}
	return larger
}

func (g *Group) index() {
	n := len(g.sources) / g.order
	g.head, g.toHead = slices.Repeat([]int{-1}, n), make([][]int32, n)
	for head := range n {
		if g.head[head] >= 0 {
			continue
		}
		for element, v := range g.Sources(head) {
			g.head[v], g.toHead[v] = head, append(g.toHead[v], int32(element))
		}
		if len(g.toHead[head]) == g.order {
			g.toHead[head] = nil
		}
	}
}

// transversal gives one product of generators for each place that they can send v to.
func transversal(generators [][]int, v, n int) (movers [][]int, reached []bool) {
	identity := make([]int, n)
	for u := range identity {
		identity[u] = u
	}
	movers, reached = [][]int{identity}, make([]bool, n)
	reached[v] = true
	for next := 0; next < len(movers); next++ {
		for _, generator := range generators {
			if to := generator[movers[next][v]]; !reached[to] {
				product := make([]int, n)
				for u, middle := range movers[next] {
					product[u] = generator[middle]
				}
				movers, reached[to] = append(movers, product), true
			}
		}
	}
	return movers, reached
}
