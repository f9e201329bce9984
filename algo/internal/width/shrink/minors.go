package shrink

import (
	"cmp"
	"container/heap"
	"maps"
	"slices"
	"strconv"

	"cutline/model"
)

// Bytes is about the most memory that Minors needs for g.
func Bytes(g *model.Graph) int64 { return 500*int64(g.N()) + 200*int64(g.M()) }

// Minors gives a graph for each size, none wider than g, but leaves out those with
// too many arcs to search. The sizes must descend. spend is told of the work as
// it is done, and stops it with an error.
//
// The least connected vertex goes first, so that a hard core is left without the
// fringe that multiplies a search. For undirected pathwidth it is contracted into
// a neighbour. For cutwidth its arcs are paired off, as a gap that an arc from a
// to b crosses is also crossed by a path from a to b. Otherwise it is deleted.
func Minors(g *model.Graph, problem model.Problem, sizes []int, spend func(steps int) error) ([]*model.Graph, error) {
	m, err := newMinor(g, problem, spend)
	if err != nil {
		return nil, err
	}
	var minors []*model.Graph
	left := g.N()
	for _, size := range sizes {
		for ; left > size; left-- {
			if err := spend(stepsPerArc * m.removeWeakest()); err != nil {
				return nil, err
			}
		}
		if m.arcs > mostArcs {
			continue
		}
		minors = append(minors, m.graph())
		if err := spend(stepsPerArc * m.arcs); err != nil {
			return nil, err
		}
	}
	return minors, nil
}

const (
	stepsPerArc = 30
	mostArcs    = 1 << 14
)

// minor is a graph being shrunk. Undirected, its out and in are the same maps.
type minor struct {
	problem  model.Problem
	directed bool
	out, in  []map[int]int64 // nil once removed
	degree   []int64         // weighted, in and out
	arcs     int
	queue    queue
}

func newMinor(g *model.Graph, problem model.Problem, spend func(int) error) (*minor, error) {
	m := &minor{problem: problem, directed: g.Directed(), out: make([]map[int]int64, g.N()), degree: make([]int64, g.N())}
	if m.in = m.out; m.directed {
		m.in = make([]map[int]int64, g.N())
	}
	for v := range g.N() {
		if m.out[v] = map[int]int64{}; m.directed {
			m.in[v] = map[int]int64{}
		}
		if err := spend(stepsPerArc); err != nil {
			return nil, err
		}
	}
	for _, arc := range g.Arcs() {
		if problem == model.Pathwidth {
			arc.Weight = 1
		}
		m.change(arc.From, arc.To, arc.Weight)
		if err := spend(stepsPerArc); err != nil {
			return nil, err
		}
	}
	for v, degree := range m.degree {
		m.queue = append(m.queue, entry{degree, v})
	}
	heap.Init(&m.queue)
	return m, nil
}

func (m *minor) change(from, to int, by int64) {
	m.degree[from] += by
	m.degree[to] += by
	m.arcs -= len(m.out[from])
	if weight := m.out[from][to] + by; weight > 0 {
		m.out[from][to], m.in[to][from] = weight, weight
	} else {
		delete(m.out[from], to)
		delete(m.in[to], from)
	}
	m.arcs += len(m.out[from])
}

// removeWeakest returns about how many arcs it looked at.
func (m *minor) removeWeakest() int {
	weakest := heap.Pop(&m.queue).(entry)
	for m.out[weakest.vertex] == nil || m.degree[weakest.vertex] != weakest.degree {
		weakest = heap.Pop(&m.queue).(entry)
	}
	v := weakest.vertex
	heads, tails := m.weakestFirst(m.out[v]), m.weakestFirst(m.in[v])
	switch {
	case m.problem == model.Cutwidth:
		m.pairOff(v, tails, heads)
	case !m.directed && len(heads) > 0:
		m.contract(heads)
	}
	for _, head := range heads {
		m.change(v, head, -m.out[v][head])
	}
	for _, tail := range tails {
		m.change(tail, v, -m.out[tail][v])
	}
	m.out[v], m.in[v] = nil, nil
	if m.directed {
		heads = append(heads, tails...)
	}
	for _, u := range heads {
		heap.Push(&m.queue, entry{m.degree[u], u})
	}
	return 1 + 3*len(heads)
}

func (m *minor) weakestFirst(neighbors map[int]int64) []int {
	return slices.SortedFunc(maps.Keys(neighbors), func(u, v int) int {
		return cmp.Or(cmp.Compare(m.degree[u], m.degree[v]), u-v)
	})
}

// choices limits how many neighbours are weighed against each other.
const choices = 8

// contract joins a vertex's neighbours to the one that shares the fewest with it.
func (m *minor) contract(neighbors []int) {
	into, fewest := -1, len(neighbors)
	for _, u := range neighbors[:min(len(neighbors), choices)] {
		shared := 0
		for _, other := range neighbors {
			shared += int(m.out[u][other])
		}
		if shared < fewest {
			into, fewest = u, shared
		}
	}
	for _, u := range neighbors {
		if u != into && m.out[into][u] == 0 {
			m.change(into, u, 1)
		}
	}
}

// pairOff replaces paths through v by arcs, first between vertices not yet joined.
func (m *minor) pairOff(v int, tails, heads []int) {
	for _, joinedToo := range []bool{false, true} {
		open := heads
		for _, tail := range tails {
			for len(open) > 0 && m.out[v][open[0]] == 0 {
				open = open[1:]
			}
			for _, head := range open[:min(len(open), choices)] {
				weight := min(m.out[tail][v], m.out[v][head])
				if tail != head && weight > 0 && (joinedToo || m.out[tail][head] == 0) {
					m.change(tail, v, -weight)
					m.change(v, head, -weight)
					m.change(tail, head, weight)
				}
			}
		}
	}
}

func (m *minor) graph() *model.Graph {
	var kept []int
	for v := range m.out {
		if m.out[v] != nil {
			kept = append(kept, v)
		}
	}
	var arcs []model.Arc
	for from, v := range kept {
		for _, head := range slices.Sorted(maps.Keys(m.out[v])) {
			if to, _ := slices.BinarySearch(kept, head); m.directed || from < to {
				arcs = append(arcs, model.Arc{From: from, To: to, Weight: m.out[v][head]})
			}
		}
	}
	return build(len(kept), m.directed, arcs)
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

// queue holds each vertex with its degree, and with degrees that it had before.
type queue []entry

type entry struct {
	degree int64
	vertex int
}

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, k int) { q[i], q[k] = q[k], q[i] }
func (q queue) Less(i, k int) bool {
	return cmp.Or(cmp.Compare(q[i].degree, q[k].degree), q[i].vertex-q[k].vertex) < 0
}
func (q *queue) Push(item any) { *q = append(*q, item.(entry)) }
func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
