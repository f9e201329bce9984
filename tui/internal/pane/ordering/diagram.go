package ordering

import (
	"cmp"
	"fmt"
	"math"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// draw draws the arc diagram over the cut profile.
func draw(a canvas.Area, s stage) {
	r := layRow(a, s)
	footer, header := 1, 0
	if s.Selection.Kind != workspace.Nothing && a.H >= 18 {
		footer = 2
	}
	if a.H < 8 {
		footer = 0
	}
	if len(s.Groups) > 0 {
		header = 1
	}
	overviewRows := 0
	if r.count < s.N() {
		overviewRows = 1
	}
	body := a.Sub(0, 0, a.W, a.H-footer-overviewRows)
	barRows := min(max(1, (a.H-8)/5), 5)
	lanes := planLanes(s, r, a.W, body.H-header-barRows-1-2-r.nodeRows)
	height := header + lanes.above + 2 + r.nodeRows + lanes.below + barRows + 1
	padding := min(1, (body.H-height)/2)
	if body.H-height >= 6 {
		padding, barRows, height = 1, barRows+1, height+1
	}
	body = body.Centered(body.W, height+2*max(padding, 0))

	r.y = header + padding + lanes.above + 1
	diagram := body.Sub(0, 0, body.W, body.H-barRows-1)
	drawArcs(diagram, s, r, lanes)
	drawGroups(diagram, s, r)
	drawNodes(diagram, s, r)
	drawProfile(body.Below(diagram.H), s, r)
	if overviewRows > 0 {
		drawOverview(a.Sub(0, a.H-footer-1, a.W, 1), s, r)
	}
	drawFooter(a.Below(a.H-footer), s, lanes.hidden)
}

func drawGroups(a canvas.Area, s stage, r row) {
	for _, group := range s.Groups {
		start, end := max(group.Start, r.first), min(group.End, r.first+r.count)
		if start >= end {
			continue
		}
		ink, _, _ := view.RoleLook(group.Role)
		name := " " + string(group.Role) + " "
		if group.Role == cmp.Or(s.Lit, s.Step.Focus) {
			ink |= canvas.Reverse
		}
		left, right := r.x(start)-r.nodeWidth/2, r.x(end-1)+(r.nodeWidth+1)/2
		label := []canvas.Span{(ink | canvas.Bold).Say(name)}
		if size := fmt.Sprintf(" %s ", view.Plural(group.End-group.Start, "vertex", "vertices")); len(name)+len(size)+4 <= right-left {
			label = append(label, canvas.Dim.Say(size))
		}
		a.Repeat(left, 0, right-left, "┄", ink&^canvas.Reverse)
		a.Center((left+right)/2, 0, label...)
		if group.Start > 0 && r.shows(group.Start-1) {
			drawDivider(a, r.gapX(group.Start-1), s.LitCut && group.Start == s.Split)
		}
	}
}

func drawDivider(a canvas.Area, x int, lit bool) {
	ink := canvas.Dim
	if lit {
		ink = canvas.Accent | canvas.Bold
	}
	for y := range a.H {
		if a.Blank(x, y) {
			a.Put(x, y, "┊", ink)
		}
	}
}

func drawNodes(a canvas.Area, s stage, r row) {
	gap, y := s.MarkedGap(), r.y
	for place := r.first; place < r.first+r.count; place++ {
		v := s.Step.Order[place]
		x, lift := r.x(place), 0
		if s.moving(place) {
			eased := (1 - math.Cos(math.Pi*s.Glide)) / 2
			from := min(max(r.x(s.From[v]), -r.pitch), a.W+r.pitch)
			x = from + int(math.Round(eased*float64(x-from)))
			if s.Glide > 0.1 && s.Glide < 0.9 {
				lift = cmp.Compare(s.From[v], place)
			}
		}
		group := s.GroupAt(place)
		ink, open, shut := view.RoleLook(group.Role)
		if group.Role == "" {
			open, shut = " ", " "
		}
		if place == s.SelectedPlace() {
			ink = canvas.Accent | canvas.Reverse
			a.Put(x, y-1, "◆", canvas.Accent)
		} else if group.Ordered && group.Role != model.RoleFixed || group.Role == "" {
			ink |= canvas.Reverse
		}
		node := a.Sub(0, y+lift, a.W, r.nodeRows)
		left, lines := x-r.nodeWidth/2, foldLabel(a, s.Label(place), r.nodeWidth-2, r.nodeRows)
		for line := range r.nodeRows {
			node.Repeat(left, line, r.nodeWidth, " ", ink|canvas.Bold)
		}
		node.Put(left, (r.nodeRows-1)/2, open, ink|canvas.Bold)
		node.Put(left+r.nodeWidth-1, (r.nodeRows-1)/2, shut, ink|canvas.Bold)
		for i, text := range lines {
			node.Text(left+(r.nodeWidth-a.Width(canvas.Plain.Say(text)))/2, i+(r.nodeRows-len(lines))/2, text, ink|canvas.Bold)
		}
		a.Sub(left, y-1, r.nodeWidth, r.nodeRows+2).Hot(view.HitVertex, v)
		if s.Traits.CountsVertices && !s.moving(place) && s.Waits(place, gap) {
			a.Put(x, y+r.nodeRows, "●", canvas.Accent)
		}
	}
}

func (s stage) moving(place int) bool { return s.From != nil && s.From[s.Step.Order[place]] != place }
