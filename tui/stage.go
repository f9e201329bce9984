package tui

import (
	"slices"
	"time"

	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/scene"
	"cutline/tui/internal/view"
)

const (
	glideTime = 320 * time.Millisecond
	// holdTime is how long the last result stays in view while the next is
	// computed, so that a quick run does not flash its first steps.
	holdTime = 250 * time.Millisecond
)

// sceneID says which picture a scene is.
type sceneID struct {
	run    *runs.Run
	at     int
	layout *edit.Layout // if it was made by hand
}

// stage is the picture on screen, and what is selected in it.
type stage struct {
	view.Stage
	id          sceneID
	building    bool
	glideStart  time.Time
	first, span int // the places last drawn
}

// followScene keeps the picture on the cursor, or on the hand's layout.
func (a *app) followScene() {
	s, top := &a.stage, *a.cursor.top()
	if s.From != nil {
		if s.Glide = float64(time.Since(s.glideStart)) / float64(glideTime); s.Glide >= 1 {
			s.From = nil
		}
	}
	id := sceneID{run: top.run, at: top.at}
	step, ready := top.step()
	if a.hand != nil {
		a.shelf.hand, a.shelf.graph = a.hand, a.graph()
		id.at, id.layout = 0, a.hand.Now
		step, ready = a.hand.step(), true
	} else if a.cursor.following && s.Scene != nil && !top.run.Finished() && time.Since(a.cursor.since) < holdTime {
		return
	}
	if !ready || id == s.id || s.building {
		return
	}
	s.building = true
	g, params := top.run.Graph, top.run.Plan.Params
	soon(a, func() (*scene.Scene, error) { return scene.New(g, params.Problem, params.K, step), nil },
		func(built *scene.Scene, err error) {
			s.building, s.id = false, id
			if !a.complain(err) && g == a.graph() {
				s.show(built, a.settings.Animate)
			}
		})
}

func (s *stage) show(next *scene.Scene, animate bool) {
	old := s.Scene
	s.Scene, s.From = next, nil
	switch {
	case old == nil || old.N() != next.N():
		s.deselect()
	case animate && old.Graph == next.Graph && next.N() <= instantSize && !slices.Equal(old.Position, next.Position):
		s.From, s.Glide, s.glideStart = old.Position, 0, time.Now()
	}
	s.keepInSight()
}

func (s *stage) deselect() { s.Selection, s.Center = view.Selection{}, -1 }

// spot numbers vertices and gaps together: place p is 2p, and the gap after it 2p+1.
func (s *stage) spot() (int, bool) {
	switch {
	case s.Scene == nil || s.Selection.Kind == "":
		return 0, false
	case s.Selection.Kind == view.HitGap:
		return 2*s.Selection.Index + 1, true
	}
	return 2 * s.Position[s.Selection.Index], true
}

func (s *stage) moveSelection(by int, withGaps bool) {
	if s.Scene == nil {
		return
	}
	spot, selected := s.spot()
	switch {
	case !selected && by > 0:
		spot = 2 * s.first
	case !selected:
		spot = 2 * (s.first + s.span - 1)
	case withGaps || spot%2 == 1:
		spot += by
	default:
		spot += 2 * by
	}
	if spot = max(0, min(spot, 2*s.N()-2)); spot%2 == 1 {
		s.choose(view.Selection{Kind: view.HitGap, Index: spot / 2})
	} else {
		s.choose(view.Selection{Kind: view.HitVertex, Index: s.Step.Order[spot/2]})
	}
}

func (s *stage) choose(selection view.Selection) {
	s.Selection = selection
	s.keepInSight()
}

func (s *stage) toggleSelection(selection view.Selection) {
	if selection == s.Selection {
		s.Selection = view.Selection{}
	} else if s.Scene != nil && selection.Index < s.N() {
		s.choose(selection)
	}
}

// keepInSight scrolls only when the selection nears an edge.
func (s *stage) keepInSight() {
	if spot, selected := s.spot(); selected {
		if s.Center = s.first + s.span/2; spot/2 <= s.first || spot/2 >= s.first+s.span-1 {
			s.Center = spot / 2
		}
	}
}

func (s *stage) scroll(places int) {
	if s.Scene != nil {
		s.first = max(0, min(s.first+places, s.N()-s.span))
		s.Center = s.first + s.span/2
	}
}

func (a *app) scrollPage(pages int) { a.stage.scroll(pages * max(1, a.stage.span*2/3)) }

// selectedVertex is the selected vertex of the current graph, if there is one.
func (a *app) selectedVertex() (int, bool) {
	return a.stage.Selection.Index, a.stage.Selection.Kind == view.HitVertex && a.stage.isOf(a.graph())
}

func (s *stage) isOf(g *model.Graph) bool { return s.Scene != nil && s.Graph == g }
