package view

import (
	"math"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/workspace"
)

// Viewport is a stretch of the ordering that the user has zoomed in on. The zero value is all of it.
type Viewport struct {
	first float64 // a drag moves it by less than a place
	count int

	graph    *model.Graph
	scene    *scene.Scene
	selected workspace.Selection
}

// Places is the stretch, in an ordering of n vertices.
func (v *Viewport) Places(n int) (first, count int) {
	if v.count <= 0 || v.count >= n {
		return 0, n
	}
	return max(0, min(int(math.Round(v.first)), n-v.count)), v.count
}

// Zoom shows count places, with one of them at some share of the way across.
func (v *Viewport) Zoom(n, count, place int, share float64) {
	if v.count, v.first = count, float64(place)+0.5-share*float64(count); count >= n {
		v.count = 0
	}
	v.Drag(n, 0)
}

// Anchor is the place to zoom in on: the one that matters if it is in sight, and else the middle.
func (v *Viewport) Anchor(n, matters int) int {
	if first, count := v.Places(n); matters < first || matters >= first+count {
		return first + count/2
	}
	return matters
}

// Scroll moves the stretch by some places.
func (v *Viewport) Scroll(n, places int) { v.Drag(n, float64(places)) }

// Drag moves it by any distance.
func (v *Viewport) Drag(n int, places float64) {
	v.first = max(0, min(v.first+places, float64(n-v.count)))
}

// Follow goes back to the whole for a graph of another size, and otherwise keeps
// in sight the places that a selection covers, or the first if they are too far apart.
func (v *Viewport) Follow(s Stage, covered func(Stage) (first, last int)) {
	if s.Scene == nil || s.Scene == v.scene && s.Selection == v.selected {
		return
	}
	if v.graph != s.Graph && (v.graph == nil || v.graph.Name() != s.Graph.Name() || v.graph.N() != s.N()) {
		v.count = 0
	}
	if v.graph, v.scene, v.selected = s.Graph, s.Scene, s.Selection; s.Selection.Kind == workspace.Nothing {
		return
	}
	first, count := v.Places(s.N())
	if from, to := covered(s); from <= first || to >= first+count-1 {
		if to-from >= count {
			to = from
		}
		v.Zoom(s.N(), count, (from+to)/2, 0.5)
	}
}

// WheelZoom is the count after a notch of the wheel: up zooms in.
func WheelZoom(count, notch int) int {
	if notch < 0 {
		return count * 3 / 4
	}
	return count*4/3 + 1
}
