// Package proof is the two panes that follow an algorithm's reasoning: Why, and the list of steps.
package proof

import (
	"cutline/tui/internal/command"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
)

type pane struct{ draw func(ui.Env) }

// NewWhy shows the pseudo-code and the proof.
func NewWhy() ui.Pane {
	return pane{func(env ui.Env) {
		if env.W.Picture.Scene == nil {
			view.Message(env.Room, view.Working)
		} else {
			drawWhy(env.Room, env.W.Walk())
		}
	}}
}

// NewSteps shows the tree of steps. It leaves the pseudo-code to a view beside it that has it.
func NewSteps() ui.Pane {
	return pane{func(env ui.Env) { drawSteps(env.Room, env.W.Walk(), env.View.Explains) }}
}

func (p pane) Draw(env ui.Env) { p.draw(env) }

func (pane) Hints(env ui.Env) []ui.Hint { return ui.StepHints(env) }

func (pane) Act(env ui.Env, action keys.Action) intent.Intent {
	switch action {
	case keys.Down:
		return intent.StepBy(env.W, 1)
	case keys.Up:
		return intent.StepBy(env.W, -1)
	}
	return nil
}

func (pane) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	switch {
	case pointer.Gesture == ui.Wheel:
		return intent.StepBy(env.W, pointer.Notches())
	case pointer.Gesture != ui.Click || pointer.Target.Kind != view.HitStep:
		return nil
	case pointer.Target.Index == env.W.Cursor.Top().At:
		return command.StepInto(env)
	}
	return intent.StepTo(pointer.Target.Index)
}
