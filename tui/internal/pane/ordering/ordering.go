// Package ordering is the view of the vertices in a row, with their arcs and the
// cut at each gap, and the same beside an optimal ordering.
package ordering

import (
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// fewestShown vertices are as close as the view zooms.
const fewestShown = 3

type pane struct{ window view.Viewport }

// New starts fitted to the whole graph.
func New() ui.Pane { return &pane{} }

func (p *pane) stage(env ui.Env) stage {
	s := stage{Stage: view.StageOf(env.W)}
	if s.Scene != nil {
		s.first, s.count = p.window.Places(s.N())
	}
	return s
}

func (p *pane) Draw(env ui.Env) {
	if s := p.stage(env); s.Scene != nil {
		draw(env.Room, s)
	} else {
		view.Message(env.Room, view.Working)
	}
}

func (p *pane) Follow(env ui.Env) intent.Intent {
	p.window.Follow(view.StageOf(env.W), func(s view.Stage) (int, int) { return s.Selection.Places(s.Scene) })
	return nil
}

func (p *pane) Act(env ui.Env, action keys.Action) intent.Intent {
	s := p.stage(env)
	if s.Scene == nil {
		return nil
	}
	by, page := 1, max(1, s.count*2/3)
	if action == keys.Up || action == keys.ScrollLeft || action == keys.PrevPage {
		by = -1
	}
	switch action {
	case keys.Down, keys.Up:
		if s.count > env.Room.W {
			return sweep(env, s, by)
		}
		return ui.Inspect(env, by, s.first+(1-by)/2*(s.count-1), true)
	case keys.ScrollLeft, keys.ScrollRight, keys.PrevPage, keys.NextPage:
		if s.count == s.N() {
			return sweep(env, s, by)
		}
		p.window.Scroll(s.N(), by*page)
	case keys.ZoomIn:
		p.window.Zoom(s.N(), max(s.count/2, fewestShown), p.window.Anchor(s.N(), s.Focus()), 0.5)
	case keys.ZoomOut:
		p.window.Zoom(s.N(), 2*s.count, s.first+s.count/2, 0.5)
	case keys.Labels:
		if s.count < s.N() {
			p.window.Zoom(s.N(), s.N(), 0, 0)
		} else if count := mostNamed(env.Room, s); count < s.N() {
			p.window.Zoom(s.N(), count, s.Focus(), 0.5)
		} else {
			return intent.Say("Every name is in sight. " + env.Keys.Show(keys.ZoomIn) + " zooms in all the same.")
		}
	default:
		return nil
	}
	return intent.Nothing
}

// sweep moves the selected gap along by a column, or by one gap if they are further apart.
func sweep(env ui.Env, s stage, by int) intent.Intent {
	gap := s.Focus()
	if s.Selection.Kind == workspace.Gap {
		gap += by * max(1, s.count/max(env.Room.W, 1))
	}
	return intent.Select(workspace.GapAt(max(0, min(gap, s.N()-2))))
}

// mostNamed is the most vertices round the focus that all have room for their name.
func mostNamed(a canvas.Area, s stage) int {
	const mostRows = 3 // with more, it is hard to tell whose name is whose
	for s.count = min(s.N(), a.W); s.count > fewestShown; s.count -= 1 + s.count/10 {
		s.first = view.Window(s.Focus(), s.N(), s.count)
		if d := layOut(a, s); d.boxWidth > 0 || len(d.names) == s.count && d.below <= mostRows {
			return s.count
		}
	}
	return min(s.N(), fewestShown)
}

func (p *pane) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	s := p.stage(env)
	if s.Scene == nil {
		return nil
	}
	r := layRow(env.Room, s)
	switch picked, hit := view.Picked(pointer.Target); {
	case pointer.Gesture == ui.Drag:
		p.window.Drag(s.N(), float64(-pointer.DX*s.count)/float64(r.width))
	case pointer.Gesture == ui.Wheel && pointer.DY == 0:
		p.window.Scroll(s.N(), pointer.DX*max(1, s.count/10))
	case pointer.Gesture == ui.Wheel:
		p.window.Zoom(s.N(), max(view.WheelZoom(s.count, pointer.DY), fewestShown), r.placeAt(pointer.X), float64(pointer.X)/float64(env.Room.W))
	case hit:
		return intent.Toggle(picked)
	case pointer.Target.Kind == view.HitPlace:
		p.window.Zoom(s.N(), s.count, pointer.Target.Index, 0.5)
	}
	return nil
}

func (p *pane) Hints(env ui.Env) []ui.Hint {
	s, inspect := p.stage(env), ui.HintFor("inspect", keys.Down, keys.Up)
	switch {
	case s.Scene == nil:
		return ui.StepHints(env)
	case s.count < s.N():
		return append([]ui.Hint{ui.HintFor("whole", keys.Labels), ui.HintFor("scroll", keys.ScrollLeft, keys.ScrollRight), ui.HintFor("zoom", keys.ZoomIn, keys.ZoomOut)}, ui.StepHints(env, inspect)...)
	case layRow(env.Room, s).boxWidth == 0:
		return append([]ui.Hint{ui.HintFor("names", keys.Labels), ui.HintFor("sweep", keys.ScrollLeft, keys.ScrollRight)}, ui.StepHints(env, ui.HintFor("zoom", keys.ZoomIn, keys.ZoomOut), inspect)...)
	}
	return ui.StepHints(env, inspect)
}
