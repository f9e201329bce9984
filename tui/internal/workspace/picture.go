package workspace

import (
	"slices"
	"time"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/edit"
)

const (
	glideTime = 320 * time.Millisecond
	// holdTime is how long the last result stays in view while the next is
	// computed, so that a quick run does not flash its first steps.
	holdTime = 250 * time.Millisecond
)

// HandStep is the kind of a step that shows a layout made by hand.
const HandStep model.StepKind = "by hand"

// Origin says what a scene shows: a frame's step, or a layout made by hand.
type Origin struct {
	Frame  Frame
	Layout *edit.Layout
}

// Picture is the scene on screen, and what is selected in it. On a large
// graph it is built in the background, so it may lag behind the cursor.
type Picture struct {
	Scene  *scene.Scene // nil until the first is built
	Index  *Index
	Origin Origin

	Selection Selection
	Cycle     []int // vertices in order: a cycle to light with the selection

	From  []int   // while vertices glide, the places that they left
	Glide float64 // from 0 to 1

	building   bool
	glideStart time.Time
}

// Shows reports whether there is a scene, and it is of g.
func (p *Picture) Shows(g *model.Graph) bool { return p.Scene != nil && p.Scene.Graph == g }

// Lags reports whether a newer scene is being built.
func (p *Picture) Lags() bool { return p.building }

func (p *Picture) clear() {
	p.Scene, p.Index, p.Origin = nil, nil, Origin{}
	p.Select(Selection{})
}

// update keeps the scene on the cursor, or on the layout by hand.
func (p *Picture) update(w *Workspace, now time.Time) {
	if p.From != nil {
		if p.Glide = float64(now.Sub(p.glideStart)) / float64(glideTime); p.Glide >= 1 {
			p.From = nil
		}
	}
	top := w.Cursor.Top()
	origin := Origin{Frame: top}
	step, ready := top.Step()
	if w.Hand != nil {
		origin = Origin{Frame{Run: top.Run}, w.Hand.Now}
		step, ready = stepOf(*w.Hand.Now), true
	} else if w.Cursor.Following && p.Scene != nil && !top.Run.Finished() && now.Sub(w.Cursor.Since) < holdTime {
		return
	}
	if !ready || origin == p.Origin || p.building || w.Cues.Turning && p.Shows(top.Run.Graph) {
		return
	}
	p.building = true
	g, params := top.Run.Graph, top.Run.Plan.Params
	soon(w, func() (Picture, error) {
		built := scene.New(g, params, step)
		return Picture{Scene: built, Index: NewIndex(built)}, nil
	}, func(built Picture, err error) {
		p.building, p.Origin = false, origin
		if !w.fail(err) && g == w.Cursor.Top().Run.Graph {
			p.show(built, w.Settings.Animate, now)
		} else if err == nil {
			p.Origin = Origin{}
		}
	})
}

func stepOf(layout edit.Layout) model.Step {
	step := model.Step{Kind: HandStep, Order: layout.Order}
	if layout.Split > 0 {
		step.Groups = scene.Sides(layout.Split, len(layout.Order))
	}
	return step
}

func (p *Picture) show(built Picture, animate bool, now time.Time) {
	old, next := p.Scene, built.Scene
	p.Scene, p.Index, p.From = next, built.Index, nil
	switch {
	case old == nil || old.N() != next.N() || old.Graph != next.Graph && p.Selection.Kind == Arc:
		p.Select(Selection{})
	case animate && old.Graph == next.Graph && IsSmall(next.Graph) && !slices.Equal(old.Position, next.Position):
		p.From, p.Glide, p.glideStart = old.Position, 0, now
	}
}
