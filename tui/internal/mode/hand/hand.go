// Package hand is the mode in which the user orders and cuts the graph.
package hand

import (
	"cmp"
	"math"
	"slices"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/command"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// Mode is on while the workspace has a Hand. It keeps the last one when something else takes the screen.
type Mode struct {
	last   *edit.Hand
	lastOf *model.Graph
	// parkedAt is the run on screen when a view without a picture put the layout aside.
	parkedAt *runs.Run
}

// Follow sets the layout aside for a view that cannot show it, and brings it back.
func (m *Mode) Follow(env ui.Env) intent.Intent {
	w := env.W
	if w.Hand != nil {
		m.last, m.lastOf = w.Hand, w.Graph()
	}
	switch parked, shows := m.parkedAt, env.View.Picture || env.View.Outcome; {
	case w.Hand != nil && !shows && !w.Cues.HideLaterSteps:
		m.parkedAt = w.Run
		return intent.Hold(nil)
	case parked != nil && (shows || parked != w.Run):
		if m.parkedAt = nil; parked == w.Run && w.Hand == nil {
			return intent.Hold(m.last)
		}
	}
	return nil
}

// Yield has nothing to do: a new run takes the layout off the screen.
func (m *Mode) Yield(ui.Env) intent.Intent { return nil }

// Act takes the keys that mean something else while the user holds the ordering.
func (m *Mode) Act(env ui.Env, action keys.Action) intent.Intent {
	hand := env.W.Hand
	moves := action == keys.MoveLeft || action == keys.MoveRight || action == keys.Flip
	switch {
	case hand == nil && action == keys.Hand:
		return m.takeOver(env, nil)
	case hand == nil && moves:
		return m.takeOver(env, intent.Later(func() intent.Intent { return move(env, action) }))
	case hand == nil:
		return nil
	case moves:
		return move(env, action)
	}
	switch action {
	case keys.Next:
		return ui.Inspect(env, 1, 0, false)
	case keys.Previous:
		return ui.Inspect(env, -1, math.MaxInt, false)
	case keys.Undo, keys.Redo:
		return intent.Later(func() intent.Intent {
			if action == keys.Undo && hand.Undo() || action == keys.Redo && hand.Redo() {
				return nil
			}
			return intent.Say("No move is left to take back. For edits of the graph, first leave with " + env.Keys.Show(keys.Cancel) + ".")
		})
	case keys.Enter:
		return finish(env.W)
	case keys.NextProblem, keys.PrevProblem:
		return intent.All{command.Act(env, action), intent.Hold(hand)}
	case keys.Hand, keys.Cancel:
		return intent.All{intent.Hold(nil), intent.Deselect}
	case keys.Play, keys.First, keys.Last:
		return intent.All{intent.Hold(nil), intent.Act(action)}
	}
	return nil
}

// takeOver starts from the picture on screen, with a vertex selected.
func (m *Mode) takeOver(env ui.Env, then intent.Intent) intent.Intent {
	w := env.W
	s := w.Picture.Scene
	if !w.Picture.Shows(w.Graph()) || s.N() < 2 {
		return intent.Say("There is nothing to move yet.")
	}
	layout := edit.Layout{Order: s.Step.Order, Split: cmp.Or(s.Split, s.N()/2)}
	taken := intent.All{intent.Do(func(w *workspace.Workspace) { w.Cursor.Restart(w.Run) }), intent.ShowPicture{}}
	if earlier := m.last; earlier != nil && m.lastOf == w.Graph() && earlier.Now.Split > 0 && !slices.Equal(earlier.Now.Order, layout.Order) {
		taken = append(taken, intent.Hold(earlier), change(layout), intent.Say(env.Keys.Show(keys.Undo)+" brings back the ordering that you made before."))
	} else {
		taken = append(taken, intent.Hold(edit.NewHand(layout)))
	}
	if _, selected := w.SelectedVertex(); !selected {
		taken = append(taken, intent.Select(workspace.VertexAt(layout.Order[0])))
	}
	m.parkedAt = nil
	return append(taken, then)
}

func change(layout edit.Layout) intent.Intent {
	const placesToKeep = 2_000_000
	return intent.Do(func(w *workspace.Workspace) { w.Hand.Do(&layout, max(1, placesToKeep/(1000+len(layout.Order)))) })
}

func move(env ui.Env, action keys.Action) intent.Intent {
	v, selected := env.W.SelectedVertex()
	switch layout := *env.W.Hand.Now; {
	case !selected:
		return intent.Say("Select a vertex first, with " + env.Keys.Show(keys.Previous, keys.Next) + ".")
	case action == keys.MoveLeft:
		return change(layout.Move(v, -1))
	case action == keys.MoveRight:
		return change(layout.Move(v, 1))
	case layout.Split == 0:
		return intent.Say("There is no cut here to cross.")
	default:
		if flipped, possible := layout.Flip(v); possible {
			return change(flipped)
		}
		return intent.Say("Each side of the cut needs a vertex.")
	}
}

// finish lets approx order the two sides of the user's cut.
func finish(w *workspace.Workspace) intent.Intent {
	layout, params := w.Hand.Now, w.Settings.Params
	params.Method, params.Left = model.Approx, slices.Sorted(slices.Values(layout.Order[:layout.Split]))
	if w.Params().Problem.Traits().AtK {
		params.K = layout.Split
	}
	if _, detour, err := w.Prepare(params); err != nil || detour != nil {
		return intent.Fail{Err: cmp.Or(err, detour)}
	}
	return intent.All{intent.Solve(params, "your cut"), intent.Deselect}
}

// Guide gives the keys by hand, and the live cost.
func (m *Mode) Guide(env ui.Env) ui.Guide {
	var guide ui.Guide
	if env.W.Hand != nil {
		guide = ui.Guide{
			About: "The ordering is yours: select a vertex and move it, with the cost live. Enter lets the algorithm order both sides of your cut.", Section: keys.HandSection,
			Hints: []ui.Hint{
				ui.HintFor("select", keys.Previous, keys.Next), ui.HintFor("move", keys.MoveLeft, keys.MoveRight), ui.HintFor("cross", keys.Flip),
				ui.HintFor("finish", keys.Enter), ui.HintFor("leave", keys.Cancel), ui.HintFor("undo", keys.Undo),
				ui.HintFor("arc", keys.SetArc), ui.HintFor("vertex", keys.AddVertex), ui.HintFor("remove", keys.Remove),
			},
			Final: true,
		}
	}
	if env.W.Doc.IsEdited() {
		guide.Hints = slices.Insert(guide.Hints, 0, ui.HintFor("save", keys.Save))
	}
	if picture := env.W.Picture; picture.Scene != nil && picture.Origin.Layout != nil {
		finish := canvas.Dim.Say(" " + env.Keys.Show(keys.Enter) + " lets the algorithm finish from your cut.")
		if pair, broken := env.W.Questions.Broken(&picture); broken {
			finish = canvas.Bad.Say(" It breaks the kept pair " + verdict.Arc(picture.Scene.Graph, pair.Before, pair.After) + ".")
		}
		guide.Caption = &ui.Caption{Title: "By hand", Text: append(view.HandText(picture.Scene), finish)}
	}
	return guide
}
