// Package matrix is the view of the adjacency matrix in the current order. An arc runs from its row to its column.
package matrix

import (
	"fmt"
	"slices"

	"cutline/io/scene"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// fewestShown rows are as close as the view zooms.
const fewestShown = 4

type pane struct{ rows, columns view.Viewport }

// New starts fitted to the whole graph.
func New() ui.Pane { return &pane{} }

// stage is the picture, and the square of it that is in sight.
type stage struct {
	view.Stage
	top, left, count int
}

func (p *pane) stage(env ui.Env) stage {
	s := stage{Stage: view.StageOf(env.W)}
	if s.Scene != nil {
		s.top, s.count = p.rows.Places(s.N())
		s.left, _ = p.columns.Places(s.N())
	}
	return s
}

// cross is the row and column that the selection names. For a vertex or a gap they meet on the diagonal.
func cross(s view.Stage) (row, column int) {
	if chosen := s.Selection; chosen.Kind == workspace.Arc {
		return s.Position[chosen.Index], s.Position[chosen.Head]
	}
	return s.Focus(), s.Focus()
}

func (p *pane) Follow(env ui.Env) intent.Intent {
	s := view.StageOf(env.W)
	p.rows.Follow(s, func(s view.Stage) (int, int) { row, _ := cross(s); return row, row })
	p.columns.Follow(s, func(s view.Stage) (int, int) { _, column := cross(s); return column, column })
	return nil
}

// layout is the pane's room, divided.
type layout struct{ picture, key, footer canvas.Area }

// layOut leaves out the key where names need its room.
func layOut(a canvas.Area, s stage) layout {
	const keyWidth, leastPicture, leastZoomed = 25, 44, 90
	l := layout{picture: a.Sub(0, 0, a.W, a.H-1), key: a.Sub(0, 0, 0, 0), footer: a.Below(a.H - 1)}
	if spare := a.W - keyWidth - 2; spare >= leastZoomed || spare >= leastPicture && s.count == s.N() {
		picture, key := l.picture.Columns(a.W-keyWidth-2, 2)
		if cells, fit := layCells(picture, s); !fit || !cells.dropsNames {
			l.picture, l.key = picture, key
		}
	}
	return l
}

func (p *pane) Draw(env ui.Env) {
	s := p.stage(env)
	if s.Scene == nil {
		view.Message(env.Room, view.Working)
		return
	}
	l := layOut(env.Room, s)
	if cells, fit := layCells(l.picture, s); fit {
		cells.draw(s)
		drawKey(l.key, s, "")
	} else {
		drawKey(l.key, s, layDots(l.picture, s).draw(s))
	}
	if s.count < s.N() {
		where := canvas.Dim.Say(fmt.Sprintf("  rows %d–%d, columns %d–%d of %d", s.top+1, s.top+s.count, s.left+1, s.left+s.count, s.N()))
		if s.Selection.Kind == workspace.Nothing || l.footer.Width(append(view.Inspect(s.Stage), where)...) <= l.footer.W {
			l.footer.Right(l.footer.W, 0, where)
		}
	}
	l.footer.Line(0, 0, view.Inspect(s.Stage)...)
}

func (p *pane) Act(env ui.Env, action keys.Action) intent.Intent {
	s := p.stage(env)
	if s.Scene == nil {
		return nil
	}
	by, page := 1, max(1, s.count/2)
	if slices.Contains([]keys.Action{keys.Up, keys.ScrollLeft, keys.ScrollUp, keys.PrevPage}, action) {
		by = -1
	}
	row, column := cross(s.Stage)
	if s.Selection.Kind == workspace.Nothing && (action == keys.ZoomIn || action == keys.Labels) {
		row, column = costliest(s, row, column)
	}
	switch action {
	case keys.Down, keys.Up:
		if s.Selection.Kind == workspace.Arc {
			return intent.Select(workspace.VertexAt(s.Step.Order[max(0, min(row+by, s.N()-1))]))
		}
		return ui.Inspect(env, by, s.top+(1-by)/2*(s.count-1), false)
	case keys.ScrollLeft, keys.ScrollRight:
		if kind := s.Selection.Kind; kind == workspace.Vertex || kind == workspace.Arc {
			return alongRow(s, row, column, by)
		}
		p.columns.Scroll(s.N(), by*page)
	case keys.ScrollUp, keys.ScrollDown:
		p.rows.Scroll(s.N(), by*page)
	case keys.PrevPage, keys.NextPage:
		p.rows.Scroll(s.N(), by*page)
		p.columns.Scroll(s.N(), by*page)
	case keys.ZoomIn:
		p.zoom(s, s.count/2, p.rows.Anchor(s.N(), row), p.columns.Anchor(s.N(), column))
	case keys.ZoomOut:
		p.zoom(s, 2*s.count, s.top+s.count/2, s.left+s.count/2)
	case keys.Labels:
		if s.count < s.N() {
			p.zoom(s, s.N(), 0, 0)
		} else {
			p.zoom(s, mostCells(env.Room, s, row, column), row, column)
			if _, exists := s.Weight(row, column); exists && s.Selection.Kind == workspace.Nothing {
				return intent.Select(workspace.ArcAt(s.Step.Order[row], s.Step.Order[column])) // which names its column too
			}
		}
	default:
		return nil
	}
	return intent.Nothing
}

func (p *pane) zoom(s stage, count, row, column int) {
	p.rows.Zoom(s.N(), max(count, fewestShown), row, 0.5)
	p.columns.Zoom(s.N(), max(count, fewestShown), column, 0.5)
}

// costliest is the heaviest entry in sight of the most important role, or the given one if none costs.
func costliest(s stage, row, column int) (int, int) {
	best, heaviest := scene.Backward, float32(-1)
	for tail := s.top; tail < s.top+s.count; tail++ {
		heads, weights := s.Index.Rows(tail, tail+1)
		for i, head := range heads {
			var weight float32
			if weights != nil {
				weight = weights[i]
			}
			if role := s.entryRole(tail, int(head)); uint(int(head)-s.left) < uint(s.count) && (role > best || role == best && weight > heaviest) {
				best, heaviest, row, column = role, weight, tail, int(head)
			}
		}
	}
	return row, column
}

// alongRow selects the row's next entry to the left or right of a column.
func alongRow(s stage, row, column, by int) intent.Intent {
	heads := s.Index.Heads(row)
	at, found := slices.BinarySearch(heads, int32(column))
	if found || by < 0 {
		at += by
	}
	if at < 0 || at >= len(heads) {
		return intent.Say("This row has no more entries that way.")
	}
	return intent.Select(workspace.ArcAt(s.Step.Order[row], s.Step.Order[heads[at]]))
}

// block is the rows and columns that one cell of the screen covers.
type block struct{ top, bottom, left, right int }

func (p *pane) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	s := p.stage(env)
	if s.Scene == nil {
		return nil
	}
	a := layOut(env.Room, s).picture
	dots := layDots(a, s)
	plot, blockAt := dots.plot, dots.blockAt
	if cells, fit := layCells(a, s); fit {
		plot, blockAt = cells.plot, cells.blockAt
	}
	x, y, within := plot.Within(env.Room, pointer.X, pointer.Y)
	switch picked, hit := view.Picked(pointer.Target); {
	case plot.W == 0 || plot.H == 0:
	case pointer.Gesture == ui.Drag:
		p.rows.Drag(s.N(), float64(-pointer.DY*s.count)/float64(plot.H))
		p.columns.Drag(s.N(), float64(-pointer.DX*s.count)/float64(plot.W))
	case pointer.Gesture == ui.Wheel && pointer.DY == 0:
		p.columns.Scroll(s.N(), pointer.DX*max(1, s.count/10))
	case pointer.Gesture == ui.Wheel:
		x, y = max(0, min(x, plot.W-1)), max(0, min(y, plot.H-1))
		count := max(view.WheelZoom(s.count, pointer.DY), fewestShown)
		p.rows.Zoom(s.N(), count, s.top+y*s.count/plot.H, float64(y)/float64(plot.H))
		p.columns.Zoom(s.N(), count, s.left+x*s.count/plot.W, float64(x)/float64(plot.W))
	case hit:
		return intent.Toggle(picked)
	case within:
		return pick(s, blockAt(s, x, y))
	}
	return nil
}

// pick selects the entry of a block that matters most, or the vertex of its first row if it has none.
func pick(s stage, b block) intent.Intent {
	if b.top < 0 {
		return nil
	}
	picked, best := workspace.VertexAt(s.Step.Order[b.top]), -1
	for row := b.top; row < b.bottom; row++ {
		for _, head := range s.Index.Heads(row) {
			if column := int(head); column >= b.left && column < b.right && int(s.Role(row, column)) > best {
				picked, best = workspace.ArcAt(s.Step.Order[row], s.Step.Order[column]), int(s.Role(row, column))
			}
		}
	}
	return intent.Toggle(picked)
}

func (p *pane) Hints(env ui.Env) []ui.Hint {
	s, inspect := p.stage(env), ui.HintFor("inspect", keys.Down, keys.Up)
	if s.Scene == nil {
		return ui.StepHints(env)
	}
	var own []ui.Hint
	if kind := s.Selection.Kind; kind == workspace.Vertex || kind == workspace.Arc {
		own = append(own, ui.HintFor("along the row", keys.ScrollLeft, keys.ScrollRight))
	} else if s.count < s.N() {
		own = append(own, ui.HintFor("scroll", keys.ScrollLeft, keys.ScrollRight, keys.ScrollUp, keys.ScrollDown))
	}
	if _, fit := layCells(layOut(env.Room, s).picture, s); s.count < s.N() {
		own = append(own, ui.HintFor("whole", keys.Labels), ui.HintFor("zoom", keys.ZoomIn, keys.ZoomOut))
	} else if !fit {
		own = append(own, ui.HintFor("names", keys.Labels), ui.HintFor("zoom", keys.ZoomIn, keys.ZoomOut))
	}
	return append(own, ui.StepHints(env, inspect)...)
}

// entryRole is an entry's role. An edge costs once, so it is free above the diagonal.
func (s stage) entryRole(row, column int) scene.Role {
	role := s.Role(row, column)
	if role == scene.Edge || row < column && role != scene.Outside {
		return scene.Free
	}
	return role
}

// drawKey explains the entries.
func drawKey(a canvas.Area, s stage, scale string) {
	var lines [][]canvas.Span
	add := func(ink canvas.Ink, sign, meaning string) {
		lines = append(lines, []canvas.Span{ink.Say(sign + " "), canvas.Plain.Say(meaning)})
	}
	if s.Split > 0 {
		add(canvas.Cut, "■", "in the cut: lower left")
	}
	note := "Each edge shows twice. The nearer the diagonal, the shorter it is."
	if s.Graph.Directed() {
		if !s.Traits.AtK {
			add(canvas.Back, "●", "backward: lower half")
		}
		add(canvas.Forward, "○", "free")
		if len(s.Kept) > 0 {
			add(canvas.Good, view.KeptMark, "kept")
		}
		note = "An arc runs from its row to its column, so those below the diagonal point backward."
	} else {
		add(canvas.Forward, "○", "an edge")
	}
	lines = append(append(lines, nil), a.Wrap(canvas.Dim.Say(note))...)
	if scale != "" {
		lines = append(append(lines, nil), a.Wrap(canvas.Dim.Say(scale))...)
	}
	a = a.Centered(a.W, len(lines))
	for y, line := range lines {
		a.Line(0, y, line...)
	}
}
