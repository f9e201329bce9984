package graph

import (
	"slices"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// markOf is a role's shape in one cell, filled so as to stand out among the lines.
func markOf(role model.Role) string {
	if role == "" {
		return "•"
	}
	return view.RoleMark(model.Group{Role: role, Ordered: true})
}

// inkOf is the ink of a vertex, and its group.
func (f *frame) inkOf(v int32) (canvas.Ink, model.Group) {
	group := f.focus.GroupAt(f.Position[v])
	ink, _, _ := view.RoleLook(group.Role)
	if f.LightsVertex(int(v)) || f.waits[v] {
		ink = canvas.Accent
	} else if group.Role == "" && f.p.detail != names && !f.stress[v] {
		ink = canvas.Dim
	}
	return ink, group
}

func (f *frame) drawVertices() {
	if f.p.detail == regions {
		return
	}
	for _, v := range slices.Backward(f.p.visible) {
		if f.p.spots[v].width > 1 {
			f.drawName(v)
		} else {
			f.drawMark(v)
		}
	}
	for _, loop := range f.Graph.Loops() {
		if s, placed := f.p.spots[int32(loop.From)]; placed && f.Traits.RemovesArcs && f.used.free(spot{s.x + s.width, s.y, 1}, 0) {
			f.area.Put(s.x+s.width, s.y, "↺", canvas.Back|canvas.Bold)
			f.used.take(spot{s.x + s.width, s.y, 1})
		}
	}
}

// drawName fills a vertex whose place is settled, as the Ordering view does, while that leaves the arcs in sight.
func (f *frame) drawName(v int32) {
	ink, group := f.inkOf(v)
	_, open, shut := view.RoleLook(group.Role)
	if group.Role == "" {
		open, shut = " ", " "
	}
	settled := group.Ordered && group.Role != model.RoleFixed || len(f.Groups) == 0 && f.focus.Gap < 0 && f.p.spacing == roomy && f.p.camera.zoom == 0
	if f.LightsVertex(int(v)) || group.Role != "" && group.Role == f.Lit || settled && len(f.p.visible) <= few {
		ink |= canvas.Reverse
	}
	s := f.p.spots[v]
	f.area.Text(s.x, s.y, open, ink|canvas.Bold)
	f.area.Text(s.x+1, s.y, f.Graph.Label(int(v)), ink|canvas.Bold)
	f.area.Text(s.x+s.width-1, s.y, shut, ink|canvas.Bold)
}

func (f *frame) drawMark(v int32) {
	ink, group := f.inkOf(v)
	x, y := f.p.at[v].cell()
	f.area.Put(x, y, markOf(group.Role), ink)
	f.used.take(spot{x, y, 1})
}
