// Package proof is the panes that follow an algorithm's reasoning: Why, the triangle, and the list of steps.
package proof

import (
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/command"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// stepper moves the cursor for both panes.
type stepper struct{}

type stepsPane struct{ stepper }

// NewSteps shows the tree of steps. It leaves the pseudo-code to a view beside it that has it.
func NewSteps() ui.Pane { return stepsPane{} }

func (stepsPane) Draw(env ui.Env) { drawSteps(env.Room, env.W.Walk(), env.View.Explains) }

type whyPane struct {
	stepper
	triangle trianglePane
}

// NewWhy shows the pseudo-code and the proof.
func NewWhy() ui.Pane { return &whyPane{} }

func (p *whyPane) Follow(env ui.Env) intent.Intent {
	if env.W.Cursor.Top().Inside() != workspace.TriangleInside {
		return nil
	}
	return p.triangle.Follow(env)
}

func (p *whyPane) Draw(env ui.Env) {
	a, w := env.Room, env.W.Walk()
	if a.H > 20 {
		a = a.Sub(1, 1, min(a.W-2, 130), a.H-2)
	}
	switch step := w.Step(); {
	case env.W.Picture.Scene == nil:
		view.Message(env.Room, view.Working)
	case (step.Split != nil || step.Scale != nil) && env.W.Cursor.Top().Inside() == workspace.TriangleInside:
		p.drawWithTriangle(env, a, w)
	default:
		drawWhy(a, w)
	}
}

// drawWithTriangle gives the auxiliary graph the room that it needs, and the pseudo-code what is left.
func (p *whyPane) drawWithTriangle(env ui.Env, a canvas.Area, w workspace.Walk) {
	const codeWidth, gutter = 33, 2
	left, right := a.Columns(max(codeWidth, a.W/3), gutter)
	if p.triangle.of != nil && p.triangle.of.leastWidth(a) > right.W {
		p.triangle.drawIn(env, a, -1)
		return
	}
	heading, paragraphs := proof(w)
	if below := left.Below(drawCode(left, w) + 1); proofHeight(below, paragraphs, 0) <= below.H {
		drawProof(below, heading, paragraphs, 0)
	}
	p.triangle.drawIn(env, right, -1)
}

func (stepper) Hints(env ui.Env) []ui.Hint { return ui.StepHints(env) }

func (stepper) Act(env ui.Env, action keys.Action) intent.Intent {
	switch action {
	case keys.Down:
		return intent.StepBy(env.W, 1)
	case keys.Up:
		return intent.StepBy(env.W, -1)
	}
	return nil
}

func (stepper) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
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
