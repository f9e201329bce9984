// Package matrix is the view of the adjacency matrix in the current order.
package matrix

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

type pane struct{}

// New makes the pane.
func New() ui.Pane { return pane{} }

func (pane) Draw(env ui.Env) {
	if s := view.StageOf(env.W); s.Scene != nil {
		draw(env.Room, s)
	} else {
		view.Message(env.Room, view.Working)
	}
}

func (pane) Act(env ui.Env, action keys.Action) intent.Intent {
	switch action {
	case keys.Down:
		return ui.Inspect(env, 1, 0, false)
	case keys.Up:
		return ui.Inspect(env, -1, math.MaxInt, false)
	}
	return nil
}

func (pane) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	if pointer.Gesture == ui.Wheel {
		return ui.Inspect(env, pointer.Notches(), 0, false)
	}
	if picked, hit := view.Picked(pointer.Target); hit && pointer.Gesture == ui.Click {
		return intent.Toggle(picked)
	}
	return nil
}

func (pane) Hints(env ui.Env) []ui.Hint {
	return ui.StepHints(env, ui.HintFor("inspect", keys.Down, keys.Up))
}

// band is some neighbouring rows of the scene's grid, drawn as one. An empty
// band is the line between two groups.
type band struct{ start, end int }

func (b band) isLine() bool { return b.start == b.end }

// bands divides the grid into stretches of size rows that end with their groups.
func bands(s view.Stage, size int) []band {
	ends := []int{s.Index.Grid.Size}
	for _, group := range s.Groups {
		if end := s.Index.Grid.Row(group.End); end > 0 && !slices.Contains(ends, end) {
			ends = append(ends, end)
		}
	}
	slices.Sort(ends)
	var all []band
	start := 0
	for _, end := range ends {
		if start > 0 {
			all = append(all, band{start, start})
		}
		for ; start < end; start = min(start+size, end) {
			all = append(all, band{start, min(start+size, end)})
		}
	}
	return all
}

// draw draws the adjacency matrix in the current order, from row to column:
// cell by cell if it fits, then in half cells, and past that by density.
func draw(a canvas.Area, s view.Stage) {
	const keyWidth = 27
	if s.Selection.Kind != workspace.Nothing {
		a.Sub(0, a.H-1, a.W, 1).Line(0, 0, view.Inspect(s)...)
	}
	picture, key := a.Sub(0, 0, a.W, a.H-1).Columns(a.W-keyWidth-2, 2)
	single, scale, sign := bands(s, 1), "", ""
	switch exact := s.Index.Grid.Size == s.N(); {
	case exact && len(single) < picture.H && 2*len(single)+4 <= picture.W:
		drawCells(picture, s, single)
	case exact && len(pairUp(single)) <= picture.H && len(single)+2 <= picture.W:
		drawHalfCells(picture, s, single)
		sign = "▄"
	default:
		size := 1
		for size < s.Index.Grid.Size && len(bands(s, size)) > min(picture.H, picture.W/2-1) {
			size++
		}
		drawDensity(picture, s, bands(s, size))
		sign, scale = "▓", fmt.Sprintf("a cell spans up to %d vertices", s.Index.Grid.Place(size))
	}
	drawMatrixKey(key, s, sign, scale)
}

// cellLook gives a cell's ink. An edge costs once, so its upper cell stays grey.
func cellLook(s view.Stage, tail, head int) (canvas.Ink, scene.Role) {
	role := s.Role(tail, head)
	if tail < head && role != scene.Outside || role == scene.Edge {
		role = scene.Free
	}
	ink, _ := view.ArcLook(role)
	if role == scene.Free && s.Selection.Kind != workspace.Gap && s.Lights(tail, head) {
		ink = canvas.Accent
	}
	return ink, role
}

func drawCells(a canvas.Area, s view.Stage, all []band) {
	longest := a.Width(canvas.Plain.Say(s.Index.Longest))
	labelWidth := min(longest, 14, a.W-2*len(all)-3)
	wanted := min(max(longest+1, 3), 6)
	if s.ShowsWeights() {
		wanted = max(wanted, min(len(s.Graph.FormatWeight(s.Graph.TotalWeight()))+1, 7))
	}
	rowHeight := 1
	if 2*len(all)+2 <= a.H {
		rowHeight, wanted = 2, max(wanted, 5)
	}
	width := min(wanted, (a.W-labelWidth-3)/len(all))
	a = a.Centered(labelWidth+3+width*len(all), rowHeight*len(all)+1)
	for i, row := range all {
		y, x := (i+1)*rowHeight, labelWidth+3+i*width
		if row.isLine() {
			a.Repeat(labelWidth+3, y, a.W, "┄", canvas.Dim)
			for line := range a.H {
				a.Put(x+(width-1)/2, line, "┊", canvas.Dim)
			}
			continue
		}
		ink, open, shut := view.RoleLook(s.GroupAt(row.start).Role)
		if len(s.Groups) == 0 {
			open, shut = " ", " "
		}
		if row.start == s.SelectedPlace() {
			ink = canvas.Accent | canvas.Reverse
		}
		a.Right(labelWidth+2, y, (ink | canvas.Bold).Say(open+a.Shorten(s.Label(row.start), labelWidth)+shut))
		heading := s.Label(row.start)
		if width > 2 || a.Width(canvas.Plain.Say(heading)) < width {
			a.Center(x+(width-1)/2, 0, (ink | canvas.Bold).Say(a.Shorten(heading, width-1)))
		}
		a.Sub(0, y, a.W, 1).Hot(view.HitVertex, s.Step.Order[row.start])
		for j, col := range all {
			if !col.isLine() {
				a.Center(labelWidth+3+j*width+(width-1)/2, y, cellText(s, row.start, col.start, width-1))
			}
		}
	}
}

func cellText(s view.Stage, tail, head, width int) canvas.Span {
	weight, exists := s.Weight(tail, head)
	if tail == head {
		return canvas.Dim.Say("╲")
	}
	if !exists {
		return canvas.Border.Say("·")
	}
	ink, role := cellLook(s, tail, head)
	sign := map[scene.Role]string{scene.Outside: "○", scene.Free: "○", scene.Backward: "●", scene.Crossing: "■"}[role]
	if role >= scene.Backward {
		ink |= canvas.Bold
	}
	if number := view.FitNumber(s.Graph.FormatWeight(weight), width); s.ShowsWeights() && number != "" {
		return ink.Say(number)
	}
	return ink.Say(sign)
}

// pairUp puts two bands in each row of the screen, except across a line.
func pairUp(all []band) [][]band {
	var rows [][]band
	for _, next := range all {
		if last := len(rows) - 1; last >= 0 && len(rows[last]) == 1 && !rows[last][0].isLine() && !next.isLine() {
			rows[last] = append(rows[last], next)
		} else {
			rows = append(rows, []band{next})
		}
	}
	return rows
}

func drawHalfCells(a canvas.Area, s view.Stage, all []band) {
	rows := pairUp(all)
	width := min(2, (a.W-2)/len(all))
	a = a.Centered(2+width*len(all), len(rows))
	for y, pair := range rows {
		drawBandRow(a, s, y, pair[0], all, width, func(col band) (string, canvas.Ink) {
			var inks [2]canvas.Ink
			for half, row := range pair {
				if _, exists := s.Weight(row.start, col.start); exists {
					inks[half], _ = cellLook(s, row.start, col.start)
				}
			}
			switch top, bottom := inks[0], inks[1]; {
			case top == canvas.Plain && bottom == canvas.Plain:
				return " ", canvas.Plain
			case top == canvas.Plain:
				return "▄", bottom
			case bottom == canvas.Plain:
				return "▀", top
			case top == bottom || a.Palette().Color(bottom) == "" || a.Palette().ASCII:
				return "█", bottom
			}
			return "▀", inks[0] | canvas.On(inks[1])
		})
	}
}

func drawDensity(a canvas.Area, s view.Stage, all []band) {
	a = a.Centered(2+2*len(all), len(all))
	count := func(row, col band) int64 { return int64(s.Index.Grid.Count(row.start, row.end, col.start, col.end)) }
	var fullest int64
	for _, row := range all {
		for _, col := range all {
			fullest = max(fullest, count(row, col))
		}
	}
	for y, row := range all {
		drawBandRow(a, s, y, row, all, 2, func(col band) (string, canvas.Ink) {
			ink, _ := cellLook(s, s.Index.Grid.Place(row.start), s.Index.Grid.Place(col.start))
			if row == col {
				ink = canvas.Dim
			}
			return []string{" ", "░", "▒", "▓", "█"}[view.Scaled(count(row, col), fullest, 4)], ink
		})
	}
}

// drawBandRow draws one row of a large matrix, after its group's initial.
func drawBandRow(a canvas.Area, s view.Stage, y int, row band, all []band, width int, look func(col band) (string, canvas.Ink)) {
	if row.isLine() {
		a.Repeat(2, y, a.W, "┄", canvas.Dim)
		return
	}
	role := s.GroupAt(s.Index.Grid.Place(row.start)).Role
	ink, _, _ := view.RoleLook(role)
	sign := "▏"
	if role == model.RoleLeft || role == model.RoleRight || role == model.RolePrefix {
		sign = string(role)
	}
	if role != "" {
		a.Put(0, y, sign, ink)
	}
	a.Sub(0, y, a.W, 1).Hot(view.HitVertex, s.Step.Order[s.Index.Grid.Place(row.start)])
	for j, col := range all {
		if col.isLine() {
			a.Put(2+j*width, y, "┊", canvas.Dim)
			continue
		}
		glyph, ink := look(col)
		a.Repeat(2+j*width, y, width, glyph, ink)
	}
}

// drawMatrixKey explains the cells. In a large matrix they all share one shape.
func drawMatrixKey(a canvas.Area, s view.Stage, shared, scale string) {
	var lines [][]canvas.Span
	add := func(ink canvas.Ink, sign, meaning string) {
		lines = append(lines, []canvas.Span{ink.Say(cmp.Or(shared, sign) + " "), canvas.Plain.Say(meaning)})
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
		note = "An arc runs from its row to its column, so those below the diagonal point backward."
	} else {
		add(canvas.Forward, "○", "an edge")
	}
	lines = append(append(lines, nil), a.Wrap(canvas.Dim.Say(note))...)
	if scale != "" {
		lines = append(append(lines, nil), a.Wrap(canvas.Dim.Say("░▒▓█ from few to many; "+scale+"."))...)
	}
	a = a.Centered(a.W, len(lines))
	for y, line := range lines {
		a.Line(0, y, line...)
	}
}
