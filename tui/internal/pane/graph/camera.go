package graph

import (
	"math"

	"cutline/tui/internal/canvas"
)

// camera is how the user looks at a layout. The zero value shows the whole.
type camera struct {
	zoom   int   // steps in
	center point // in the layout
}

const zoomStep = 1.6

func (c camera) factor() float64 { return math.Pow(zoomStep, float64(c.zoom)) }

// within keeps the view on the layout, and no closer than shows a few vertices.
func (c camera) within(l *layout) camera {
	closest := max(4, 3*math.Sqrt(float64(len(l.vertices))), float64(len(l.vertices))*l.thinness()/4)
	c.zoom = max(0, min(c.zoom, int(math.Log(closest)/math.Log(zoomStep))))
	if c.zoom == 0 {
		return camera{}
	}
	c.center = point{max(-l.size.x/2, min(c.center.x, l.size.x/2)), max(-l.size.y/2, min(c.center.y, l.size.y/2))}
	return c
}

// thinness is the share of the layout's width that a vertex's middling arc would
// take if the vertices stood in one row: 1 for a path, and near 0 for a mesh.
func (l *layout) thinness() float64 {
	if len(l.shortest) == 0 {
		return 0
	}
	middling := float64(l.shortest[len(l.shortest)/2].length)
	return min(1, max(l.size.x, l.size.y)/(middling*float64(len(l.vertices))+1e-30))
}

// fit gives the columns and rows to a unit of the layout that show all of it. The
// shape is kept, except that it is widened, within limits, to make room for names.
func fit(l *layout, room canvas.Area) point {
	w, h := float64(room.W-1), float64(room.H-1)
	if len(l.vertices) > mostMarks {
		return l.scaleFor(w, h, 1)
	}
	widest, longest := 3.5, 0
	if l.shapely() {
		widest = 1.6
	}
	for _, v := range l.vertices {
		longest = max(longest, nameWidth(room, l, v))
	}
	padded, named := h, point{}
	if room.H >= 20 && len(l.vertices) <= few || room.H >= 12 && len(l.vertices) <= toy {
		padded -= 2
	}
	for stretch := 1.0; stretch <= widest && len(l.vertices) <= mostNames; stretch *= 1.25 {
		scale := l.scaleFor(w-min(float64(longest+3), w/8), padded, stretch)
		if p := project(l, room, camera{}, scale, nil); p.spacing == roomy {
			return scale
		} else if p.detail == names {
			named = scale
		}
	}
	if named != (point{}) {
		return named
	}
	margin := min(float64(longest), w/8)
	if l.shapely() {
		return l.scaleFor(w, h, 1)
	}
	scale := l.scaleFor(w-margin, h, widest)
	return point{scale.x, min(tallest*scale.y, h/max(l.size.y, tiny))}
}

const (
	toy     = 8 // vertices that can spare a row above and below
	tiny    = 1e-12
	tallest = 1.5 // how far a computed layout of marks is stretched upward, to have more rows for names
)

// shapely reports whether the shape means something: it is the graph's own, or
// that of a mesh, whose arcs all have about one length.
func (l *layout) shapely() bool {
	const spread = 1.3
	m := len(l.shortest)
	return l.Exact || !l.CyclesOnly && m > few && l.shortest[m*9/10].length <= spread*l.shortest[m/2].length
}

// scaleFor fits the layout into w by h cells, widened by at most a factor.
func (l *layout) scaleFor(w, h, stretch float64) point {
	across, down := max(w, 1)/max(l.size.x, tiny), max(h, 1)/max(l.size.y, tiny)
	down = min(down, across/2)
	return point{min(across, 2*down*stretch), down}
}

// scale zooms a fitted scale, and rounds it down so that all the steps of a lattice take as many cells.
func (c camera) scale(l *layout, fitted point) point {
	scale := point{fitted.x * c.factor(), fitted.y * c.factor()}
	rows := math.Floor(scale.y*l.step + 1e-6)
	if rows < 1 {
		return scale
	}
	return point{math.Floor(rows*scale.x/scale.y+1e-6) / l.step, rows / l.step}
}
