// Package ordering is the view of the vertices in a row, with their arcs and the cut at each gap.
package ordering

import (
	"cutline/io/scene"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// stage is the picture and how the user is looking at it.
type stage struct {
	view.Stage
	Center     int // the place to keep in the middle, or -1 for the most telling one
	FullLabels bool
}

type pane struct {
	center     int
	fullLabels bool
	followed   workspace.Selection
	followedIn *scene.Scene
}

// New starts on the most telling stretch.
func New() ui.Pane { return &pane{center: -1} }

func (p *pane) stage(env ui.Env) stage { return stage{view.StageOf(env.W), p.center, p.fullLabels} }

func (p *pane) Draw(env ui.Env) {
	if s := p.stage(env); s.Scene != nil {
		draw(env.Room, s)
	} else {
		view.Message(env.Room, view.Working)
	}
}

// Follow scrolls only when the selection nears an edge.
func (p *pane) Follow(env ui.Env) intent.Intent {
	picture := &env.W.Picture
	s, chosen := picture.Scene, picture.Selection
	switch {
	case s == nil || s == p.followedIn && chosen == p.followed:
	case chosen.Kind != workspace.Nothing:
		r := layRow(env.Room, p.stage(env))
		place, _ := chosen.Places(s)
		if p.center = r.first + r.count/2; place <= r.first || place >= r.first+r.count-1 {
			p.center = place
		}
	case p.followed.Kind != workspace.Nothing || p.followedIn == nil || p.followedIn.Graph != s.Graph:
		p.center = -1
	}
	p.followed, p.followedIn = chosen, s
	return nil
}

func (p *pane) Act(env ui.Env, action keys.Action) intent.Intent {
	s := p.stage(env)
	if s.Scene == nil {
		return nil
	}
	r := layRow(env.Room, s)
	page := max(1, r.count*2/3)
	switch action {
	case keys.Down:
		return ui.Inspect(env, 1, r.first, true)
	case keys.Up:
		return ui.Inspect(env, -1, r.first+r.count-1, true)
	case keys.ScrollLeft, keys.PrevPage:
		p.scroll(s, r, -page)
	case keys.ScrollRight, keys.NextPage:
		p.scroll(s, r, page)
	case keys.Labels:
		p.fullLabels = !p.fullLabels
	default:
		return nil
	}
	return intent.Nothing
}

func (p *pane) scroll(s stage, r row, places int) {
	p.center = max(0, min(r.first+places, s.N()-r.count)) + r.count/2
}

func (p *pane) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	s := p.stage(env)
	picked, hit := view.Picked(pointer.Target)
	switch {
	case s.Scene == nil || pointer.Gesture == ui.Drag:
	case pointer.Gesture == ui.Wheel:
		p.scroll(s, layRow(env.Room, s), 2*pointer.Notches())
	case hit:
		return intent.Toggle(picked)
	case pointer.Target.Kind == view.HitPlace:
		p.center = pointer.Target.Index
	}
	return nil
}

func (p *pane) Hints(env ui.Env) []ui.Hint {
	own := []ui.Hint{ui.HintFor("scroll", keys.ScrollLeft, keys.ScrollRight), ui.HintFor("inspect", keys.Down, keys.Up)}
	if s := p.stage(env); s.Scene == nil || layRow(env.Room, s).count == s.N() {
		own = own[1:]
	}
	return ui.StepHints(env, own...)
}
