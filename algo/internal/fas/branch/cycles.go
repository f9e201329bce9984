package branch

import (
	"math"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/paths"
	"cutline/algo/internal/fas/simplex"
	"cutline/algo/internal/meter"
)

// triangle is three arcs that join three vertices. The coefficient is 1 for
// those that point one way round, and −1 for the others.
type triangle [3]simplex.Term

// listTriangles gives the triangles of g, or none if there are more than most.
func listTriangles(m *meter.Meter, g *digraph.Graph, most int) []triangle {
	var triangles []triangle
	closing := make([]simplex.Term, g.N) // from each higher neighbour back to u
	for u := range int32(g.N) {
		higher(g, u, func(w int32, term simplex.Term) { closing[w] = simplex.Term{Var: term.Var, Coef: -term.Coef} })
		higher(g, u, func(v int32, first simplex.Term) {
			m.Spend(len(g.Links(digraph.Out, v)) + len(g.Links(digraph.In, v)))
			higher(g, v, func(w int32, second simplex.Term) {
				if closing[w].Coef != 0 {
					triangles = append(triangles, triangle{first, second, closing[w]})
				}
			})
		})
		higher(g, u, func(w int32, _ simplex.Term) { closing[w].Coef = 0 })
		if len(triangles) > most || m.Err() != nil {
			return nil
		}
	}
	return triangles
}

// higher visits the neighbours of v with a higher number.
func higher(g *digraph.Graph, v int32, visit func(int32, simplex.Term)) {
	for side := range digraph.Side(2) {
		for _, link := range g.Links(side, v) {
			if link.Vertex > v {
				visit(link.Vertex, simplex.Term{Var: link.Arc, Coef: 1 - 2*int32(side)})
			}
		}
	}
}

// cycleRow says that some step of a closed walk goes backward in the ordering.
// A step along arc a does so by x[a], and a step against it by 1 − x[a].
func cycleRow(terms []simplex.Term) simplex.Row {
	row := simplex.Row{Terms: terms, Floor: 1}
	for _, term := range terms {
		row.Floor += min(term.Coef, 0)
	}
	return row
}

// separateTriangles offers the rows of triangles that x violates.
func (w *worker) separateTriangles(x []float64) {
	w.meter.Spend(2 * len(w.triangles))
	for _, t := range w.triangles {
		length := float64(3-t[0].Coef-t[1].Coef-t[2].Coef)/2 +
			float64(t[0].Coef)*x[t[0].Var] + float64(t[1].Coef)*x[t[1].Var] + float64(t[2].Coef)*x[t[2].Var]
		if length > 2+leastViolation {
			t[0].Coef, t[1].Coef, t[2].Coef = -t[0].Coef, -t[1].Coef, -t[2].Coef
		} else if length > 1-leastViolation {
			continue
		}
		w.terms = append(w.terms[:0], t[:]...)
		w.cuts.offer(cycleRow(w.terms), x)
		w.meter.Spend(50)
	}
}

// separateCycles offers rows of longer cycles that x violates, if there are any.
func (w *worker) separateCycles(x []float64, most int) {
	const cyclesPerRoot = 4 // more would share most of their arcs, and be dropped
	w.paths.Measure(w.meter, x, true)
	for v := range int32(w.g.N) {
		w.paths.Cycles(w.meter, v, cyclesPerRoot, math.MaxInt, func(steps []paths.Step) {
			w.terms = w.terms[:0]
			for _, step := range steps {
				w.terms = append(w.terms, simplex.Term{Var: step.Arc(), Coef: 1})
				if step.Against() {
					w.terms[len(w.terms)-1].Coef = -1
				}
			}
			w.cuts.offer(cycleRow(w.terms), x)
		})
		if len(w.cuts.found) > most || w.meter.Err() != nil {
			return
		}
	}
}
