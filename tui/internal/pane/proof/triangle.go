package proof

import (
	"context"
	"errors"
	"slices"

	"cutline/algo"
	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// auxiliary is the auxiliary graph behind a step.
type auxiliary struct {
	*algo.Auxiliary
	g    *model.Graph
	step model.Step
	// borrowed is set if the step has no triangle of its own, and shows the next one found.
	borrowed bool
}

// triangleSource is the step whose triangle is drawn for a frame.
func triangleSource(frame workspace.Frame) (workspace.Frame, bool) {
	ahead := slices.IndexFunc(frame.Run.Steps()[frame.At:], func(step model.Step) bool {
		return step.Split != nil || step.Scale != nil && step.Scale.Found
	})
	return workspace.Frame{Run: frame.Run, At: frame.At + ahead}, ahead >= 0
}

// trianglePane lets the user move the corners of the lit triangle.
type trianglePane struct {
	latest runs.Latest[workspace.Frame, *auxiliary]
	found  bool // the run has such a step

	of      *auxiliary // that corners belong to
	corners [3]int
	column  int
}

// NewTriangle shows the auxiliary graph of the step at the cursor.
func NewTriangle() ui.Pane { return &trianglePane{} }

func (p *trianglePane) Follow(env ui.Env) intent.Intent {
	frame, found := env.W.Cursor.Top().Nearest(workspace.TriangleInside)
	source := frame
	if found {
		source, found = triangleSource(frame)
	}
	if p.found = found; found {
		p.latest.Want(env.W.Pool, frame, func(ctx context.Context) (*auxiliary, error) {
			step, _ := frame.Step()
			shown, _ := source.Step()
			built, err := algo.BuildAuxiliary(ctx, frame.Run.Graph, frame.Run.Plan.Params, shown)
			if err != nil {
				return nil, err
			}
			return &auxiliary{built, frame.Run.Graph, step, source != frame}, nil
		})
	}
	if h := p.latest.Value; h != p.of {
		p.of = h
		if h != nil {
			p.corners = h.Lit
		}
	}
	return nil
}

func (p *trianglePane) Act(_ ui.Env, action keys.Action) intent.Intent {
	if !p.found || p.of == nil {
		return nil
	}
	switch action {
	case keys.Down:
		p.move(1)
	case keys.Up:
		p.move(-1)
	case keys.ScrollRight:
		p.column = (p.column + 1) % len(p.corners)
	case keys.ScrollLeft:
		p.column = (p.column + 2) % len(p.corners)
	case keys.Enter:
		p.corners = p.of.Lit
	default:
		return nil
	}
	return intent.Nothing
}

func (p *trianglePane) move(by int) {
	p.corners[p.column] = max(0, min(p.corners[p.column]+by, p.of.Nodes(p.column)-1))
}

func (p *trianglePane) Point(_ ui.Env, pointer ui.Pointer) intent.Intent {
	switch {
	case !p.found || p.of == nil:
	case pointer.Gesture == ui.Wheel:
		p.move(pointer.Notches())
	case pointer.Gesture == ui.Click && pointer.Target.Kind == hitNode:
		p.column = pointer.Target.Index % len(p.corners)
		p.move(pointer.Target.Index/len(p.corners) - p.corners[p.column])
	}
	return nil
}

func (p *trianglePane) Draw(env ui.Env) {
	a := env.Room
	if a.H > 20 {
		a = a.Sub(1, 1, a.W-2, a.H-2)
	}
	p.drawIn(env, a, p.column)
}

// drawIn marks the corner in one column as movable, or none for -1.
func (p *trianglePane) drawIn(env ui.Env, a canvas.Area, column int) {
	switch err := p.latest.Err; {
	case p.found && p.of != nil:
		drawAuxiliary(a, p.of, p.corners, column)
	case p.found && p.latest.Current() && err != nil && !errors.Is(err, context.Canceled):
		view.Message(a, "This cannot be opened: "+view.Sentence(err.Error()))
	case !p.found && env.W.Cursor.Top().Run.Finished():
		view.Message(a, "This run builds no auxiliary graph. "+env.Keys.Show(keys.Engine)+" turns approx to the triangle engine.")
	default:
		view.Message(a, view.Working)
	}
}

func (p *trianglePane) Hints(ui.Env) []ui.Hint {
	return []ui.Hint{
		ui.HintFor("step", keys.Previous, keys.Next), ui.HintFor("corner", keys.Down, keys.Up), ui.HintFor("column", keys.ScrollLeft, keys.ScrollRight),
		ui.HintFor("back", keys.Out), ui.HintFor("lightest", keys.Enter), ui.HintFor("ε", keys.EpsilonDown, keys.EpsilonUp),
	}
}

// Guide tells the step whose graph is shown, which the cursor may have left.
func (p *trianglePane) Guide(env ui.Env) ui.Guide {
	if !p.found || p.of == nil {
		return ui.Guide{}
	}
	g, problem := p.of.g, env.W.Params().Problem
	return ui.Guide{Caption: &ui.Caption{
		Title: report.Title(g, problem, p.of.step) + " › its auxiliary graph", Text: []canvas.Span{canvas.Plain.Say(report.Sentence(g, problem, p.of.step))},
	}}
}
