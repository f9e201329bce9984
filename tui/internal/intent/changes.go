package intent

import (
	"context"

	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/workspace"
)

// Do is a change that cannot fail.
func Do(change func(*workspace.Workspace)) Intent {
	return Change(func(w *workspace.Workspace) error {
		change(w)
		return nil
	})
}

// Solve replaces the run. turn says what the user changed.
func Solve(params model.Params, turn string) Intent {
	return Change(func(w *workspace.Workspace) error { return w.Solve(params, turn) })
}

// Select replaces the selection.
func Select(selection workspace.Selection) Intent {
	return Do(func(w *workspace.Workspace) { w.Picture.Select(selection) })
}

// Deselect selects nothing.
var Deselect = Select(workspace.Selection{})

// Toggle selects something, or lets go of it if it is selected.
func Toggle(selection workspace.Selection) Intent {
	return Do(func(w *workspace.Workspace) {
		if w.Picture.Selection == selection {
			w.Picture.Select(workspace.Selection{})
		} else {
			w.Picture.Select(selection)
		}
	})
}

// StepTo shows a step, in place of any layout by hand.
func StepTo(step int) Intent {
	return Do(func(w *workspace.Workspace) {
		w.Cursor.To(step)
		w.Hand = nil
	})
}

// StepBy moves the cursor by some steps.
func StepBy(w *workspace.Workspace, steps int) Intent { return StepTo(w.Cursor.Top().At + steps) }

// Hold shows a layout by hand, or for nil the cursor's step again.
func Hold(hand *edit.Hand) Intent { return Do(func(w *workspace.Workspace) { w.Hand = hand }) }

// Background does work in a worker, and then what that returns. Quitting waits
// for the work, so a file is never half written.
func Background(w *workspace.Workspace, work func() Intent) Intent {
	return Later(func() Intent {
		task := runs.Start(w.Pool, func(context.Context) (Intent, error) { return work(), nil })
		return Poll(func() Intent {
			if !task.Finished() {
				return nil
			}
			outcome, err := task.Result()
			if err != nil {
				return Fail{err}
			}
			return All{outcome}
		})
	})
}

// Soon is Background for a pass over g, unless g is small enough to do it at once.
func Soon(w *workspace.Workspace, g *model.Graph, work func() Intent) Intent {
	if workspace.IsSmall(g) {
		return Later(work)
	}
	return Background(w, work)
}
