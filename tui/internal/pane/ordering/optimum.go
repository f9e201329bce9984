package ordering

import (
	"math"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// optimumPane sets the picture over an optimal ordering. Every proof argues
// about that ordering's first half, so its vertices are starred in both.
type optimumPane struct {
	best      view.Stage // its Scene is nil until it is built
	requested *int       // the first entry of the ordering that it is built from
}

// NewOptimum shows the optimum beside the result.
func NewOptimum() ui.Pane { return &optimumPane{} }

func (p *optimumPane) Follow(env ui.Env) intent.Intent {
	optimum, known := env.W.Optimum()
	if !known || p.requested == &optimum.Order[0] {
		return nil
	}
	g := env.W.Graph()
	p.best, p.requested = view.Stage{}, &optimum.Order[0]
	return intent.Soon(env.W, g, func() intent.Intent {
		half := g.N() / 2
		if optimum.Params.Problem.Traits().AtK {
			half = optimum.Params.K
		}
		s := scene.New(g, optimum.Params, model.Step{Order: optimum.Order, Groups: scene.Sides(half, g.N())})
		best := view.Stage{Scene: s, Index: workspace.NewIndex(s)}
		return intent.Later(func() intent.Intent {
			if p.requested == &optimum.Order[0] {
				p.best = best
			}
			return nil
		})
	})
}

// missing says why there is nothing to show, if that is so.
func (p *optimumPane) missing(env ui.Env) string {
	w := env.W
	switch _, known := w.Optimum(); {
	case w.Cues.HideOptimum:
		return "The optimum stays hidden until the question is answered."
	case !known && (w.SeeksOptimum() || !w.Run.Finished()):
		return "Looking for the optimum…"
	case !known && w.Params().Method == model.Exact:
		return "The search ended before it proved the optimum. " + env.Keys.Show(keys.Rerun) + " runs it again."
	case !known:
		return "No run has proven the optimum of this graph. Type " + env.Keys.Show(keys.Prompt) + "method exact to search until one does."
	case len(w.Cursor.Frames) > 1:
		return "The optimum is the whole graph's: " + env.Keys.Show(keys.Out) + " goes back out to it."
	case p.best.Scene == nil || !w.Picture.Shows(p.best.Graph):
		return view.Working
	}
	return ""
}

func (p *optimumPane) Draw(env ui.Env) {
	if reason := p.missing(env); reason != "" {
		view.Message(env.Room, reason)
		return
	}
	a, mine, best := env.Room, view.StageOf(env.W), p.best
	best.Selection, best.Cycle = mine.Selection, mine.Cycle
	starred := func(v int) bool { return best.Position[v] < best.Split }
	name := "This step"
	if env.W.Hand != nil {
		name = "Yours"
	}
	title := func(name string, s view.Stage, cut string) []canvas.Span {
		text := []canvas.Span{canvas.Bold.Say(name), canvas.Plain.Say(" costs "), (canvas.Accent | canvas.Bold).Say(s.Cost(s.Value))}
		if s.Split > 0 {
			text = append(text, canvas.Plain.Say("; "+cut+" "), (canvas.Cut | canvas.Bold).Say(s.Cost(s.Profile[s.Split-1])))
		}
		return text
	}
	word := map[bool]string{false: "cuts", true: "has waiting:"}[best.Traits.CountsVertices]
	titles := [][]canvas.Span{title(name, mine, "its first part "+word), title("An optimum", best, "its first half, ★, "+word)}
	for i, s := range []view.Stage{mine, best} {
		half := a.Sub(0, i*(a.H+1)/2, a.W, a.H/2)
		whole, end := stage{Stage: s, count: s.N(), starred: starred}, half.Line(0, 0, titles[i]...)
		if lanes := layOut(half.Below(1), whole).lanes; lanes == nil && s.Graph.Directed() || lanes != nil && lanes.hidden > 0 {
			if note := canvas.Dim.Say("  free arcs left out"); end+half.Width(note) <= half.W {
				half.Right(half.W, 0, note)
			}
		}
		draw(half.Below(1), whole)
	}
}

func (p *optimumPane) Act(env ui.Env, action keys.Action) intent.Intent {
	switch action {
	case keys.Down:
		return ui.Inspect(env, 1, 0, true)
	case keys.Up:
		return ui.Inspect(env, -1, math.MaxInt, true)
	}
	return nil
}

func (p *optimumPane) Point(_ ui.Env, pointer ui.Pointer) intent.Intent {
	if picked, hit := view.Picked(pointer.Target); hit && pointer.Gesture == ui.Click {
		return intent.Toggle(picked)
	}
	return nil
}

func (p *optimumPane) Hints(env ui.Env) []ui.Hint {
	return append([]ui.Hint{ui.HintFor("back", env.View.Name)}, ui.StepHints(env, ui.HintFor("inspect", keys.Down, keys.Up))...)
}
