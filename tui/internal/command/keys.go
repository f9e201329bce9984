// Package command says what a key or a typed command means when no mode or pane
// has taken it. Each function reads the workspace and returns an intent.
package command

import (
	"errors"

	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// Anywhere handles the actions that need no graph, and that no mode can take.
func Anywhere(env ui.Env, action keys.Action) intent.Intent {
	switch action {
	case keys.Quit:
		return Guard(env, intent.Quit{})
	case keys.Help:
		return intent.Help{}
	case keys.Theme:
		theme := workspace.Cycle([]string{"auto", "dark", "light", "projector", "ascii"}, env.W.Settings.Theme, 1)
		return intent.All{intent.Do(func(w *workspace.Workspace) { w.Settings.Theme = theme }), intent.Say("Theme: " + theme + ".")}
	case keys.Mouse:
		notice := intent.Say("The mouse is on.")
		if env.W.Settings.Mouse {
			notice = "The mouse is off, so you can select text."
		}
		return intent.All{intent.Do(func(w *workspace.Workspace) { w.Settings.Mouse = !w.Settings.Mouse }), notice}
	case keys.Open:
		return OpenMenu(env, ExamplesTab)
	case keys.Lessons:
		return OpenMenu(env, LessonsTab)
	case keys.Prompt:
		return askCommand(env, "")
	}
	return nil
}

// Act handles the actions on the open graph.
func Act(env ui.Env, action keys.Action) intent.Intent {
	for _, group := range []func(ui.Env, keys.Action) intent.Intent{onSteps, onDials, onAnswers, onDocument} {
		if meant := group(env, action); meant != nil {
			return meant
		}
	}
	return nil
}

func onDocument(env ui.Env, action keys.Action) intent.Intent {
	switch doc := env.W.Doc; action {
	case keys.Find:
		return askCommand(env, "find ")
	case keys.AddVertex:
		return askCommand(env, "vertex ")
	case keys.SetArc:
		return askAboutVertex(env, "arc")
	case keys.Remove:
		return askAboutVertex(env, "remove")
	case keys.Undo:
		return revise(env, "undone", doc.Undo, "There is no edit to undo.")
	case keys.Redo:
		return revise(env, "redone", doc.Redo, "There is no edit to redo.")
	case keys.Save:
		return askToSave(env, nil)
	case keys.Export:
		return exportMenu(env, "")
	case keys.Component:
		return Guard(env, intent.Later(func() intent.Intent { return componentMenu(env) }))
	case keys.Hunt:
		return askCommand(env, "hunt 7")
	case keys.FreePlay:
		return intent.Say("No lesson is open: " + env.Keys.Show(keys.Lessons) + " lists them.")
	}
	return nil
}

// refuse fails with a message that names the way out.
func refuse(message string) intent.Intent { return intent.Fail{Err: errors.New(message)} }
