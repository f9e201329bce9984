// Package plane draws a graph in the plane, so that distances on the page follow
// distances in the graph. Weights do not move a vertex, and neither does any
// ordering, so one drawing serves all steps of all runs.
package plane

import (
	"context"

	"cutline/model"
)

// Options says what to draw.
type Options struct {
	// CyclesOnly leaves out the vertices and arcs of a directed graph that lie on no cycle.
	CyclesOnly bool
	// CyclesIfFew does so only if the graph is too large to show its names, and
	// some but at most half of its vertices lie on cycles.
	CyclesIfFew bool
	// Rough, if set, is given a quick first drawing of a graph that takes a while.
	Rough func(model.Drawing)
}

// Draw uses g's own coordinates if most vertices have them. Otherwise it lays
// out each component with its long axis level, and packs them side by side.
// The same graph always gives the same drawing, in about linear time. The only
// error is that of ctx.
func Draw(ctx context.Context, g *model.Graph, opts Options) (model.Drawing, error) {
	drawing := model.Drawing{Component: make([]int32, g.N())}
	if g.Directed() && (opts.CyclesOnly || opts.CyclesIfFew && g.N() > manyVertices) {
		component, count := cyclicComponents(ctx, g)
		if opts.CyclesOnly || count > 0 && 2*count <= g.N() {
			drawing.Component, drawing.CyclesOnly = component, true
		}
	}
	if drawing.Points = ownPoints(g); drawing.Points != nil || ctx.Err() != nil {
		drawing.Exact = true
		return drawing, ctx.Err()
	}
	parts := split(ctx, g, drawing)
	if opts.Rough != nil && size(parts) > roughFrom {
		if rough := layOut(ctx, g, drawing, parts, roughEffort); ctx.Err() == nil {
			opts.Rough(rough)
		}
	}
	return layOut(ctx, g, drawing, parts, effortFor(parts)), ctx.Err()
}

const manyVertices = 150

// roughFrom is the number of vertices and edges past which a drawing takes a noticeable time.
const roughFrom = 1500

// effort is counted in work, never in time, so that the drawing is the same everywhere.
type effort struct {
	allPairsUpTo int // the largest component whose every distance is used
	tries        int // for such a component
	pivots       int // for a larger one
	sweeps       int
}

var roughEffort = effort{allPairsUpTo: 3, tries: 1, pivots: 6}

func effortFor(parts []*part) effort {
	switch size := size(parts); {
	case size <= 400:
		return effort{allPairsUpTo: size, tries: 12}
	case size <= 8000:
		return effort{allPairsUpTo: 600, tries: 1, pivots: 100, sweeps: 60}
	case size <= 80_000:
		return effort{allPairsUpTo: 100, tries: 1, pivots: 60, sweeps: 40}
	case size <= 800_000:
		return effort{allPairsUpTo: 20, tries: 1, pivots: 32, sweeps: 16}
	}
	return effort{allPairsUpTo: 12, tries: 1, pivots: 20, sweeps: 10}
}

func size(parts []*part) (total int) {
	for _, p := range parts {
		total += p.n() + len(p.links)/2
	}
	return total
}

func layOut(ctx context.Context, g *model.Graph, drawing model.Drawing, parts []*part, e effort) model.Drawing {
	shapes := make([][]vector, len(parts))
	for i, p := range parts {
		switch {
		case ctx.Err() != nil:
			return model.Drawing{}
		case p.nearlyComplete():
			shapes[i] = ring(g, p)
			continue
		case p.n() <= e.allPairsUpTo:
			shapes[i] = leastStress(ctx, p, e.tries)
		default:
			shapes[i] = byPivots(ctx, p, e.pivots, e.sweeps)
			spread(ctx, shapes[i], e.sweeps)
		}
		level(shapes[i])
		face(g, p, shapes[i])
	}
	pack(shapes)
	drawing.Points = make([]model.Point, g.N())
	for i, p := range parts {
		for local, v := range p.vertices {
			drawing.Points[v] = model.Point{X: real(shapes[i][local]), Y: imag(shapes[i][local])}
		}
	}
	return drawing
}
