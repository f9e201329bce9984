package ordering

import (
	"cmp"
	"math"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// drawBoxes draws each vertex as its label. Without lanes, it also joins neighbours.
func drawBoxes(a canvas.Area, s stage, r row, joining bool) {
	gap := s.MarkedGap()
	for place := r.first; joining && place < r.last(); place++ {
		if weight, exists := s.Weight(place, place+1); exists && s.Role(place, place+1) != scene.Outside {
			drawInline(a, s, r, arc{left: place, weight: weight, role: s.Role(place, place+1), lit: s.isLit(place, place+1)})
		}
	}
	for place := r.first; place <= r.last(); place++ {
		v, x := s.Step.Order[place], r.x(place)
		group := s.GroupAt(place)
		ink, open, shut := view.RoleLook(group.Role)
		if group.Role == "" || !r.bracketed {
			open, shut = " ", " "
		}
		if s.LightsVertex(v) {
			ink = canvas.Accent | canvas.Reverse
		} else if group.Ordered && group.Role != model.RoleFixed || group.Role == "" {
			ink |= canvas.Reverse
		}
		left, y := s.glide(a, r, place)
		a.Repeat(left, y, r.boxWidth, " ", ink|canvas.Bold)
		a.Put(left, y, open, ink|canvas.Bold)
		a.Put(left+r.boxWidth-1, y, shut, ink|canvas.Bold)
		label := canvas.Span{Text: s.Label(place), Ink: ink | canvas.Bold}
		a.Line(left+(r.boxWidth-a.Width(label))/2, y, label)
		a.Sub(left, r.y-1, r.boxWidth, 3).Hot(view.HitVertex, v)
		switch {
		case s.moving(place):
		case s.starred != nil && s.starred(v):
			a.Put(x, r.y+1, "★", canvas.Good)
		case s.starred == nil && s.Traits.CountsVertices && s.Waits(place, gap):
			a.Put(x, r.y+1, "●", canvas.Accent)
		}
		if place == s.SelectedPlace() {
			a.Put(x, r.y-1, "◆", canvas.Accent)
		}
	}
}

func (s stage) moving(place int) bool { return s.From != nil && s.From[s.Step.Order[place]] != place }

// glide is where a box stands on its way to its place. Those that pass one another take different rows.
func (s stage) glide(a canvas.Area, r row, place int) (left, y int) {
	if left, y = r.boxLeft(place), r.y; !s.moving(place) {
		return left, y
	}
	was, eased := s.From[s.Step.Order[place]], (1-math.Cos(math.Pi*s.Glide))/2
	from := min(max(r.boxLeft(was), -r.pitch()), a.W+r.pitch())
	if s.Glide > 0.1 && s.Glide < 0.9 {
		y += cmp.Compare(was, place)
	}
	return from + int(math.Round(eased*float64(left-from))), y
}

// drawMarks draws each vertex as its role's shape, or all of them as a band if they are too close for that.
func drawMarks(a canvas.Area, s stage, r row) {
	gap := s.MarkedGap()
	for x := r.x(r.first); x <= r.x(r.last()); x++ {
		place := r.placeAt(x)
		v, group := s.Step.Order[place], s.GroupAt(place)
		ink, _, _ := view.RoleLook(group.Role)
		glyph := view.RoleMark(group)
		switch {
		case s.starred != nil && s.starred(v):
			glyph, ink = "★", canvas.Good
		case r.count > r.width:
			glyph = "━"
		case s.starred == nil && s.Traits.CountsVertices && s.Waits(place, gap):
			ink = canvas.Accent
		}
		if r.count <= r.width && r.x(place) != x {
			glyph, ink = "─", canvas.Border
		}
		a.Put(x, r.y, glyph, ink)
		a.Sub(x, r.y-1, 1, 2).Hot(view.HitVertex, v)
	}
	for _, place := range s.litPlaces() {
		if r.shows(place) {
			a.Put(r.x(place), r.y, "◆", canvas.Accent|canvas.Bold)
		}
	}
}

func (s stage) litPlaces() (places []int) {
	if kind := s.Selection.Kind; kind == workspace.Vertex || kind == workspace.Arc {
		first, last := s.Selection.Places(s.Scene)
		places = append(places, first, last)
	}
	for _, v := range s.Cycle {
		places = append(places, s.Position[v])
	}
	return places
}
