package ui

import (
	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/workspace"
)

// Hint is a key worth knowing right now. One without actions is plain advice.
type Hint struct {
	Text    string
	Actions []keys.Action
}

// HintFor makes a hint.
func HintFor(text string, actions ...keys.Action) Hint { return Hint{text, actions} }

// StepHints is the hints of a pane that follows the cursor, with its own among them.
func StepHints(env Env, own ...Hint) []Hint {
	var hints []Hint
	add := func(applies bool, text string, actions ...keys.Action) {
		if applies {
			hints = append(hints, Hint{text, actions})
		}
	}
	w := env.W
	works := func(dial model.Dial) bool {
		_, idle := w.Run.Plan.Idle[dial]
		return !idle
	}
	step, _ := w.Cursor.Top().Step()
	add(!w.Run.Finished(), "stop", keys.Cancel)
	add(w.Cursor.Playing, "pause", keys.Play)
	add(!w.Cursor.Playing, "play", keys.Play)
	add(true, "step", keys.Previous, keys.Next)
	add(w.Cursor.Top().Inside() != workspace.NothingInside, "into", keys.Enter)
	add(len(w.Cursor.Frames) > 1, "out", keys.Out)
	add(works(model.DialDepth), "depth", keys.DepthDown, keys.DepthUp)
	add(w.Detoured, "recursive", keys.DepthUp)
	add(step.Kind == model.StepPart && len(step.Members(step.Focus)) > 1, "approx on it", keys.Approximate)
	add(works(model.DialEpsilon), "ε", keys.EpsilonDown, keys.EpsilonUp)
	add(works(model.DialAlpha), "α", keys.AlphaDown, keys.AlphaUp)
	add(works(model.DialK), "k", keys.KDown, keys.KUp)
	add(works(model.DialTie) && w.Ties() > 1, "tie", keys.Tie)
	add(true, "problem", keys.NextProblem)
	add(true, "open", keys.Open)
	add(true, "method", keys.Method)
	hints = append(hints, own...)
	add(true, "by hand", keys.Hand)
	add(true, "export", keys.Export)
	add(works(model.DialEngine), "engine", keys.Engine)
	add(true, "type", keys.Prompt)
	add(true, "lessons", keys.Lessons)
	return hints
}
