package command

import (
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

func onSteps(env ui.Env, action keys.Action) intent.Intent {
	cursor := func(move func(*workspace.Cursor)) intent.Intent {
		return intent.Do(func(w *workspace.Workspace) { move(&w.Cursor) })
	}
	speed := func(by int) intent.Intent {
		return intent.All{cursor(func(c *workspace.Cursor) { c.ChangeSpeed(by) }), intent.Later(func() intent.Intent {
			return intent.Say("Playing shows each step for " + view.Duration(env.W.Cursor.Pace()) + ".")
		})}
	}
	switch action {
	case keys.Play:
		return cursor((*workspace.Cursor).TogglePlay)
	case keys.Next:
		return intent.StepBy(env.W, 1)
	case keys.Previous:
		return intent.StepBy(env.W, -1)
	case keys.First:
		return intent.StepTo(0)
	case keys.Last:
		return cursor((*workspace.Cursor).ToEnd)
	case keys.Slower:
		return speed(-1)
	case keys.Faster:
		return speed(1)
	case keys.Enter:
		return StepInto(env)
	case keys.Approximate:
		return ApproximatePart(env.W.Cursor.Top())
	case keys.Out:
		if !env.View.HasTab() {
			return intent.Back{}
		}
		return cursor((*workspace.Cursor).Leave)
	case keys.Pane:
		return intent.FocusSteps{}
	case keys.Cancel:
		return cancel(env)
	case keys.Rerun:
		return intent.All{intent.Do(func(w *workspace.Workspace) { w.Pool.Forget(w.Run) }), intent.Solve(env.W.Settings.Params, "")}
	}
	return nil
}

// cancel undoes the nearest thing that can be undone by closing or stopping it.
func cancel(env ui.Env) intent.Intent {
	switch w := env.W; {
	case w.Files.IsLoading():
		return intent.Do(func(w *workspace.Workspace) { w.Files.StopLoading() })
	case w.Picture.Selection.Kind != workspace.Nothing:
		return intent.Deselect
	case len(w.Cursor.Frames) > 1 || !env.View.HasTab():
		return onSteps(env, keys.Out)
	case !w.Run.Finished():
		return intent.Do(func(w *workspace.Workspace) { w.Run.Cancel() })
	case env.View.Name != env.Home || env.OnSteps:
		return intent.Show(env.Home)
	}
	return intent.Do((*workspace.Workspace).StopSeeking)
}
