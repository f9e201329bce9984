// Package edit changes graphs and orderings by hand. Graphs are immutable, so
// each edit returns a new one.
package edit

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"sync"

	"cutline/model"
)

// Vertex finds a vertex by its label.
func Vertex(g *model.Graph, label string) (int, error) {
	for v := range g.N() {
		if g.Label(v) == label {
			return v, nil
		}
	}
	return 0, fmt.Errorf("no vertex is called %q: type its label in full, in quotes if it holds a space", label)
}

// AddVertex adds an isolated vertex.
func AddVertex(g *model.Graph, label string) (*model.Graph, error) {
	spec := g.Spec()
	spec.Labels = append(spec.Labels, label)
	return model.NewGraph(spec)
}

// RemoveVertex removes a vertex and its arcs.
func RemoveVertex(g *model.Graph, label string) (*model.Graph, error) {
	gone, err := Vertex(g, label)
	if err != nil {
		return nil, err
	}
	if g.N() == 1 {
		return nil, errors.New("a graph needs a vertex: add another before you remove this one")
	}
	spec := g.Spec()
	dropArcs(&spec, func(arc model.Arc) bool { return arc.From == gone || arc.To == gone })
	spec.Labels = slices.Delete(spec.Labels, gone, gone+1)
	if spec.Points != nil {
		spec.Points = slices.Delete(spec.Points, gone, gone+1)
	}
	for i := range spec.Arcs {
		for _, end := range []*int{&spec.Arcs[i].From, &spec.Arcs[i].To} {
			if *end > gone {
				*end--
			}
		}
	}
	return model.NewGraph(spec)
}

// RemoveArc removes an arc or edge.
func RemoveArc(g *model.Graph, from, to string) (*model.Graph, error) {
	spec := g.Spec()
	joins := joining(spec, slices.Index(spec.Labels, from), slices.Index(spec.Labels, to))
	if !slices.ContainsFunc(spec.Arcs, joins) {
		return nil, fmt.Errorf("there is no arc from %q to %q: name its tail, then its head", from, to)
	}
	dropArcs(&spec, joins)
	return model.NewGraph(spec)
}

// SetArc gives an arc a decimal weight, adding the arc and its ends if need be.
func SetArc(g *model.Graph, from, to, weight string) (*model.Graph, error) {
	spec := g.Spec()
	units, err := inUnits(&spec, weight)
	if err != nil {
		return nil, err
	}
	for _, label := range []string{from, to} {
		if !slices.Contains(spec.Labels, label) {
			spec.Labels = append(spec.Labels, label)
		}
	}
	arc := model.Arc{From: slices.Index(spec.Labels, from), To: slices.Index(spec.Labels, to), Weight: units}
	at := slices.IndexFunc(spec.Arcs, joining(spec, arc.From, arc.To))
	if at < 0 {
		at, spec.Arcs = len(spec.Arcs), append(spec.Arcs, arc)
	}
	spec.Arcs[at].Weight = units
	if spec.Remainders != nil {
		spec.Remainders = append(spec.Remainders, 0)[:len(spec.Arcs)]
		spec.Remainders[at] = 0
	}
	return model.NewGraph(spec)
}

func joining(spec model.GraphSpec, from, to int) func(model.Arc) bool {
	return func(arc model.Arc) bool {
		return arc.From == from && arc.To == to || !spec.Directed && arc.From == to && arc.To == from
	}
}

func dropArcs(spec *model.GraphSpec, drop func(model.Arc) bool) {
	kept := 0
	for i, arc := range spec.Arcs {
		if drop(arc) {
			continue
		}
		spec.Arcs[kept] = arc
		if spec.Remainders != nil {
			spec.Remainders[kept] = spec.Remainders[i]
		}
		kept++
	}
	spec.Arcs = spec.Arcs[:kept]
	if spec.Remainders != nil {
		spec.Remainders = spec.Remainders[:kept]
	}
}

var weightPattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\d+\.?\d*|\.\d+)$`) })

// inUnits reads a weight, first making spec's unit fine enough to hold it.
func inUnits(spec *model.GraphSpec, weight string) (int64, error) {
	if !weightPattern().MatchString(weight) {
		return 0, fmt.Errorf("%q is no weight: write a number of 0 or more, such as 2 or 0.5", weight)
	}
	tooLong := fmt.Errorf("the weight %s does not fit beside the others: use fewer digits", weight)
	units, _ := new(big.Rat).SetString(weight)
	ten := big.NewRat(10, 1)
	for range spec.Decimals {
		units.Mul(units, ten)
	}
	for ; !units.IsInt(); units.Mul(units, ten) {
		for i := range spec.Arcs {
			if spec.Remainders != nil || spec.Arcs[i].Weight > model.MaxTotalWeight/10 {
				return 0, tooLong
			}
			spec.Arcs[i].Weight *= 10
		}
		spec.Decimals++
	}
	if !units.Num().IsInt64() {
		return 0, tooLong
	}
	return units.Num().Int64(), nil
}
