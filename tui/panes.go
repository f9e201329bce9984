package tui

import (
	"slices"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/pane"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// panes is a pane for each view, and which has the focus.
type panes struct {
	home   keys.Action // the view that the graph opened in
	opened bool        // nothing else has been shown since
	rows   int         // about as many as a pane gets

	views   []ui.View
	all     []ui.Pane
	steps   ui.Pane
	current int
	onSteps bool
	// Where the focus was last in a view that has a tab.
	before        int
	beforeOnSteps bool
}

func newPanes() panes {
	p := panes{views: pane.Views(), steps: pane.Steps(), home: pane.Views()[0].Name}
	for _, view := range p.views {
		p.all = append(p.all, view.New())
	}
	return p
}

func (p *panes) view() ui.View { return p.views[p.current] }

// index is the row of a view, or -1.
func (p *panes) index(name keys.Action) int {
	return slices.IndexFunc(p.views, func(view ui.View) bool { return view.Name == name })
}

func (p *panes) showOpening(w *workspace.Workspace) {
	p.home = pane.Opening(w, p.rows)
	p.show(w, p.home)
	p.opened = true
}

func (p *panes) showPicture(w *workspace.Workspace) {
	if p.view().Picture {
		p.show(w, p.view().Name)
	} else {
		p.show(w, pane.Picture(w, p.rows))
	}
}

func (p *panes) show(w *workspace.Workspace, name keys.Action) {
	if p.view().HasTab() {
		p.before, p.beforeOnSteps = p.current, p.onSteps
	}
	p.current, p.onSteps, p.opened = p.index(name), false, false
	w.WantTrials(p.view().Series)
	if p.view().Outcome && w.Hand == nil {
		w.Cursor.ToEnd()
	}
}

func (p *panes) back(w *workspace.Workspace) {
	if !p.view().HasTab() {
		p.show(w, p.views[p.before].Name)
		p.onSteps = p.beforeOnSteps
	}
}

// placedPane is a pane and its room on screen.
type placedPane struct {
	pane      ui.Pane
	room      canvas.Area
	isPicture bool
}

// resize chooses the opening view again if that was done before the window's height was known.
func (p *panes) resize(w *workspace.Workspace, height int) {
	const roundThePane = 11 // header, frames, caption and footer
	blind := p.rows == 0 && p.opened
	if p.rows = max(1, height-roundThePane); blind {
		p.showOpening(w)
	}
}

func (p *panes) place(index int, room canvas.Area) placedPane {
	return placedPane{p.all[index], room, p.views[index].Picture}
}

// share divides a room between the current view, which comes first, and its companion.
func (p *panes) share(w *workspace.Workspace, room canvas.Area) []placedPane {
	var companion ui.Companion
	if choose := p.view().Companion; choose != nil {
		companion = choose(w.Cursor.Top().Run.Graph, room.H)
	}
	other, rows := p.index(companion.Name), companion.Rows
	switch sizer, sizes := p.all[p.current].(ui.Sizer); {
	case other < 0:
		return []placedPane{p.place(p.current, room)}
	case sizes:
		return p.leaveSpare(sizer, other, room)
	case companion.Above:
		return []placedPane{p.place(p.current, room.Below(rows+1)), p.place(other, room.Sub(0, 0, room.W, rows))}
	}
	return []placedPane{p.place(p.current, room.Sub(0, 0, room.W, room.H-rows-1)), p.place(other, room.Below(room.H-rows))}
}

// leaveSpare gives another view the larger of the rooms beside and below the current one, if that is worth having.
func (p *panes) leaveSpare(current ui.Sizer, other int, room canvas.Area) []placedPane {
	const gutter, narrowest, lowest = 3, 44, 12
	width, height := current.Wants(room)
	own, spare := room, room.Sub(0, 0, 0, 0)
	if left, right := room.Columns(width, gutter); right.W >= narrowest && right.H >= lowest {
		own, spare = left, right
	}
	if below := room.Below(height + 1); below.H >= lowest && below.W*below.H > spare.W*spare.H {
		own, spare = room.Sub(0, 0, room.W, height), below
	}
	if spare.W == 0 {
		return []placedPane{p.place(p.current, room)}
	}
	return []placedPane{p.place(p.current, own), p.place(other, spare)}
}
