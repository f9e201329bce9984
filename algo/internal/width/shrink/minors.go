package shrink

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/minor"
	"cutline/algo/internal/queue"
	"cutline/model"
)

// Bytes is about the most memory that Minors needs for g.
func Bytes(g *model.Graph) int64 { return 500*int64(g.N()) + 200*int64(g.M()) }

// Minors gives a graph for each size, none wider than g, but leaves out those with
// too many arcs to search. The sizes must descend.
//
// The least connected vertex goes first, so that a hard core is left without the
// fringe that multiplies a search. For undirected pathwidth it is contracted into
// a neighbour. For cutwidth its arcs are paired off, as a gap that an arc from a
// to b crosses is also crossed by a path from a to b. Otherwise it is deleted.
func Minors(m *meter.Meter, g *model.Graph, problem model.Problem, sizes []int) ([]*model.Graph, error) {
	var rest shrinking
	if problem == model.Pathwidth && !g.Directed() {
		rest = newContraction(m, g)
	} else {
		rest = newDeletion(m, g, problem)
	}
	var minors []*model.Graph
	left := g.N()
	for _, size := range sizes {
		for ; left > size && m.Err() == nil; left-- {
			rest.removeWeakest()
		}
		if m.Err() == nil && rest.M() <= mostArcs {
			minors = append(minors, rest.graph())
			m.Spend(stepsPerArc * rest.M())
		}
	}
	return minors, m.Err()
}

const (
	stepsPerArc = 30      // a change to two maps
	mostArcs    = 1 << 14 // a denser minor of up to 1,024 vertices is past any search
)

// shrinking is a graph that loses one vertex at a time.
type shrinking interface {
	removeWeakest()
	M() int
	graph() *model.Graph
}

type contraction struct {
	*minor.Graph
	n int
}

func newContraction(m *meter.Meter, g *model.Graph) contraction {
	lists := make([][]int32, g.N())
	for v := 0; v < g.N() && m.Spend(4+2*len(g.Out(v))); v++ {
		for _, u := range g.Out(v) {
			lists[v] = append(lists[v], int32(u.Vertex))
		}
	}
	return contraction{minor.New(m, lists), g.N()}
}

func (c contraction) removeWeakest() { c.Contract() }

func (c contraction) graph() *model.Graph {
	var kept []int32
	for v := range int32(c.n) {
		if c.Has(v) {
			kept = append(kept, v)
		}
	}
	var arcs []model.Arc
	for from, v := range kept {
		for _, u := range c.Neighbors(v) {
			if to, _ := slices.BinarySearch(kept, u); from < to {
				arcs = append(arcs, model.Arc{From: from, To: to, Weight: 1})
			}
		}
	}
	return build(len(kept), false, arcs)
}

// deletion is a weighted graph being shrunk. Undirected, its out and in are the same maps.
type deletion struct {
	meter    *meter.Meter
	problem  model.Problem
	directed bool
	out, in  []map[int]int64 // nil once removed
	degree   []int64         // weighted, in and out
	arcs     int
	left     *queue.Queue
}

func newDeletion(m *meter.Meter, g *model.Graph, problem model.Problem) *deletion {
	n := g.N()
	d := &deletion{meter: m, problem: problem, directed: g.Directed(), out: make([]map[int]int64, n), degree: make([]int64, n), left: queue.New(n)}
	d.in = d.out
	if d.directed {
		d.in = make([]map[int]int64, n)
	}
	for v := 0; v < n && m.Spend(stepsPerArc); v++ {
		d.out[v] = map[int]int64{}
		if d.directed {
			d.in[v] = map[int]int64{}
		}
	}
	for _, arc := range g.Arcs() {
		if !m.Spend(stepsPerArc) {
			break
		}
		if problem == model.Pathwidth {
			arc.Weight = 1
		}
		d.change(arc.From, arc.To, arc.Weight)
	}
	for v, degree := range d.degree {
		d.left.Set(int32(v), degree, int32(v))
	}
	return d
}

func (d *deletion) M() int { return d.arcs }

func (d *deletion) change(from, to int, by int64) {
	d.degree[from] += by
	d.degree[to] += by
	d.arcs -= len(d.out[from])
	if weight := d.out[from][to] + by; weight > 0 {
		d.out[from][to], d.in[to][from] = weight, weight
	} else {
		delete(d.out[from], to)
		delete(d.in[to], from)
	}
	d.arcs += len(d.out[from])
}

func (d *deletion) removeWeakest() {
	v := int(d.left.Pop().Vertex)
	heads, tails := d.weakestFirst(d.out[v]), d.weakestFirst(d.in[v])
	if d.problem == model.Cutwidth {
		d.pairOff(v, tails, heads)
	}
	for _, head := range heads {
		d.change(v, head, -d.out[v][head])
	}
	for _, tail := range tails {
		d.change(tail, v, -d.out[tail][v])
	}
	d.out[v], d.in[v] = nil, nil
	if d.directed {
		heads = append(heads, tails...)
	}
	for _, u := range heads {
		d.left.Set(int32(u), d.degree[u], int32(u))
	}
	d.meter.Spend(stepsPerArc * (1 + 3*len(heads)))
}

func (d *deletion) weakestFirst(neighbors map[int]int64) []int {
	return slices.SortedFunc(maps.Keys(neighbors), func(u, v int) int {
		return cmp.Or(cmp.Compare(d.degree[u], d.degree[v]), u-v)
	})
}

// choices is how many heads a tail is tried with, which keeps a hub's removal linear.
const choices = 8

// pairOff replaces paths through v by arcs, first between vertices not yet joined.
func (d *deletion) pairOff(v int, tails, heads []int) {
	for _, joinedToo := range []bool{false, true} {
		open := heads
		for _, tail := range tails {
			for len(open) > 0 && d.out[v][open[0]] == 0 {
				open = open[1:]
			}
			for _, head := range open[:min(len(open), choices)] {
				weight := min(d.out[tail][v], d.out[v][head])
				if tail != head && weight > 0 && (joinedToo || d.out[tail][head] == 0) {
					d.change(tail, v, -weight)
					d.change(v, head, -weight)
					d.change(tail, head, weight)
				}
			}
		}
	}
}

func (d *deletion) graph() *model.Graph {
	var kept []int
	for v := range d.out {
		if d.out[v] != nil {
			kept = append(kept, v)
		}
	}
	var arcs []model.Arc
	for from, v := range kept {
		for _, head := range slices.Sorted(maps.Keys(d.out[v])) {
			if to, _ := slices.BinarySearch(kept, head); d.directed || from < to {
				arcs = append(arcs, model.Arc{From: from, To: to, Weight: d.out[v][head]})
			}
		}
	}
	return build(len(kept), d.directed, arcs)
}

// build makes a graph whose arcs weigh no more in all than those of a valid one.
func build(n int, directed bool, arcs []model.Arc) *model.Graph {
	labels := make([]string, n)
	for v := range labels {
		labels[v] = strconv.Itoa(v)
	}
	g, err := model.NewGraph(model.GraphSpec{Labels: labels, Arcs: arcs, Directed: directed})
	if err != nil {
		panic(err)
	}
	return g
}
