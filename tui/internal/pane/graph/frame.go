package graph

import (
	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// frame is one picture in the making.
type frame struct {
	view.Stage
	emphasis
	p    *projection
	area canvas.Area
	dots *canvas.Dots

	used    taken
	marked  map[spot]bool // by a vertex
	written []spot        // the names beside marks

	parts   scene.Parts
	strokes []stroke       // in rising rank
	stress  map[int32]bool // the ends of those above the backdrop
	hidden  bool           // some costly arcs in view are left out
}

// The ranks of what is drawn in dots, from the bottom up.
const (
	backdropRank uint8 = iota
	keptRank
	costlyRank
	cutRank
	litRank
	chosenRank
)

func (f *frame) draw() {
	f.dots, f.used = f.area.Dots(), newTaken(f.area.W, f.area.H)
	f.marked = make(map[spot]bool, len(f.p.spots))
	for _, s := range f.p.spots {
		f.used.take(s)
		f.marked[s] = true
	}
	f.parts = f.focus.Parts(len(f.p.visible))
	seams := f.chooseStrokes()
	if f.p.detail == regions {
		f.drawRegions()
	}
	f.drawLines()
	f.drawSeams(seams)
	f.drawVertices()
	f.drawArrowheads()
	if f.p.detail != names {
		f.drawSomeNames()
	}
	if f.p.detail == names || len(f.p.visible) <= few {
		f.drawWeights()
	}
}
