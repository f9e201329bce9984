// Package model holds cutline's nouns: the graph, the problems, a run's
// parameters, steps and result, and a scorer that works straight from the
// definitions and shares no code with the solvers.
//
// Vertices are numbered from 0, in the order of the file. An ordering is a
// slice that holds every vertex once. Weights and costs are exact integers.
package model

import (
	"errors"
	"fmt"
	"slices"
)

// MaxTotalWeight limits the sum of a graph's weights, so that a solver can add
// a few costs, or double one, without overflow.
const MaxTotalWeight = 1 << 60

// Arc is an arc, or an edge of an undirected graph.
type Arc struct {
	From, To int
	Weight   int64
}

// Neighbor is the far end of an arc, and that arc's weight.
type Neighbor struct {
	Vertex int
	Weight int64
}

// GraphSpec describes a graph to NewGraph.
type GraphSpec struct {
	Name     string
	Labels   []string // one for each vertex, all different
	Arcs     []Arc    // may hold self-loops, and repeats, whose weights add
	Directed bool

	// Decimals sets the unit of every weight to 10^-Decimals.
	Decimals int
	// Remainders is nil unless weights were rounded down to whole units. It
	// then holds what each arc lost, in 10^-18 of a unit.
	Remainders []int64

	// Points is nil, or says where to draw each vertex. A vertex has no place if
	// its point is missing or not finite. No cost depends on it.
	Points []Point
}

// Graph is an immutable graph, safe for concurrent use. The slices that its
// methods return are its own: read them, never change them.
type Graph struct {
	name       string
	labels     []string
	points     []Point // one for each vertex, or nil
	directed   bool
	weighted   bool
	decimals   int
	arcs       []Arc // distinct arcs, then distinct self-loops
	loopsStart int
	remainders []int64 // parallel to arcs, or nil
	total      int64
	loopWeight int64
	out, in    adjacency
}

// NewGraph checks spec and builds its graph. It keeps no part of spec.
func NewGraph(spec GraphSpec) (*Graph, error) {
	if err := spec.check(); err != nil {
		return nil, err
	}
	spec.Labels = slices.Clone(spec.Labels)
	spec.Points = onePointEach(spec.Points, len(spec.Labels))
	return build(spec), nil
}

func (spec GraphSpec) check() error {
	if len(spec.Labels) == 0 {
		return errors.New("the graph is empty: it needs at least one vertex")
	}
	if spec.Decimals < 0 || spec.Remainders != nil && len(spec.Remainders) != len(spec.Arcs) {
		return errors.New("decimals must be 0 or more, and remainders nil or one for each arc")
	}
	seen := make(map[string]struct{}, len(spec.Labels))
	for _, label := range spec.Labels {
		if _, twice := seen[label]; twice {
			return fmt.Errorf("two vertices are called %q: give each its own label", label)
		}
		seen[label] = struct{}{}
	}
	var total int64
	for i, arc := range spec.Arcs {
		switch {
		case min(arc.From, arc.To) < 0 || max(arc.From, arc.To) >= len(spec.Labels):
			return fmt.Errorf("arc %d joins %d and %d, but the vertices are 0 to %d", i, arc.From, arc.To, len(spec.Labels)-1)
		case arc.Weight < 0:
			return fmt.Errorf("arc %d has the negative weight %d: weights are 0 or more", i, arc.Weight)
		case arc.Weight > MaxTotalWeight-total:
			return fmt.Errorf("the weights overflow: their sum passes the limit of %d, so scale them down", int64(MaxTotalWeight))
		case spec.Remainders != nil && (spec.Remainders[i] < 0 || spec.Remainders[i] >= remainderUnit):
			return fmt.Errorf("arc %d has a remainder outside [0, 10^18)", i)
		}
		total += arc.Weight
	}
	return nil
}

// Name is the name of the file or example, for display.
func (g *Graph) Name() string { return g.name }

// N is the number of vertices.
func (g *Graph) N() int { return len(g.labels) }

// M is the number of distinct arcs or edges, without self-loops.
func (g *Graph) M() int { return g.loopsStart }

// Directed reports whether arcs have a direction.
func (g *Graph) Directed() bool { return g.directed }

// Weighted reports whether any arc weighs something other than 1.
func (g *Graph) Weighted() bool { return g.weighted }

// Label is the name of v as the file gave it. Show it through Printable.
func (g *Graph) Label(v int) string { return g.labels[v] }

// Arcs lists each arc or edge once, in the file's order, without self-loops.
func (g *Graph) Arcs() []Arc { return g.arcs[:g.loopsStart:g.loopsStart] }

// Loops lists the self-loops. Only feedback arc set counts them.
func (g *Graph) Loops() []Arc { return g.arcs[g.loopsStart:] }

// Out lists the heads of the arcs that leave v, ascending. An edge is two arcs.
func (g *Graph) Out(v int) []Neighbor { return g.out.of(v) }

// In lists the tails of the arcs that enter v, ascending. An edge is two arcs.
func (g *Graph) In(v int) []Neighbor { return g.in.of(v) }

// TotalWeight is the sum of the weights of Arcs.
func (g *Graph) TotalWeight() int64 { return g.total }

// LoopWeight is the sum of the weights of Loops.
func (g *Graph) LoopWeight() int64 { return g.loopWeight }

// Rounded reports whether the file's weights had too many digits to keep.
func (g *Graph) Rounded() bool { return g.remainders != nil }

// Spec returns a fresh description of g, to change and pass to NewGraph.
func (g *Graph) Spec() GraphSpec {
	return GraphSpec{
		Name: g.name, Labels: slices.Clone(g.labels), Arcs: slices.Clone(g.arcs),
		Directed: g.directed, Decimals: g.decimals, Remainders: slices.Clone(g.remainders),
		Points: slices.Clone(g.points),
	}
}
