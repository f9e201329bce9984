// Package inside is the views that a step opens into: a part's subset table,
// and the halves behind a cut.
package inside

import (
	"context"
	"errors"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// subject is what a view has computed for the step nearest to the cursor.
type subject[T any] struct {
	latest runs.Latest[question, *T]
	found  bool // the run has such a step
}

type question struct {
	frame        workspace.Frame
	knowsOptimum bool
}

// follow starts on the nearest step that opens into inside, unless it has already.
func (s *subject[T]) follow(env ui.Env, inside workspace.Inside, knowsOptimum bool, work func(context.Context, workspace.Frame) (*T, error)) {
	var frame workspace.Frame
	frame, s.found = env.W.Cursor.Top().Nearest(inside)
	if s.found {
		s.latest.Want(env.W.Pool, question{frame, knowsOptimum}, func(ctx context.Context) (*T, error) { return work(ctx, frame) })
	}
}

// shown is what to draw, or nil.
func (s *subject[T]) shown() *T {
	if !s.found {
		return nil
	}
	return s.latest.Value
}

// atStep moves the cursor to the step on show, for something that starts from
// it. A picture left over from another step starts nothing.
func (s *subject[T]) atStep(frame workspace.Frame, then intent.Intent) intent.Intent {
	if !s.latest.Current() {
		return intent.Nothing
	}
	return intent.All{intent.StepTo(frame.At), then}
}

// drawAbsence says why nothing is shown.
func (s *subject[T]) drawAbsence(env ui.Env, missing string) {
	switch err := s.latest.Err; {
	case !s.found && env.W.Cursor.Top().Run.Finished():
		view.Message(env.Room, missing)
	case s.found && s.latest.Current() && err != nil && !errors.Is(err, context.Canceled):
		view.Message(env.Room, "This cannot be opened: "+view.Sentence(err.Error()))
	default:
		view.Message(env.Room, view.Working)
	}
}

func padded(a canvas.Area) canvas.Area {
	if a.H > 20 {
		return a.Sub(1, 1, a.W-2, a.H-2)
	}
	return a
}
