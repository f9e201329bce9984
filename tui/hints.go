package tui

import (
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
)

// hint is a key worth knowing right now.
type hint struct {
	text    string
	actions []keys.Action
}

func hintFor(text string, actions ...keys.Action) hint { return hint{text, actions} }

// hints lists the keys of the moment, the most useful first.
func (a *app) hints() []hint {
	switch {
	case a.help != nil:
		return []hint{hintFor("scroll", keys.Down, keys.Up), hintFor("close", keys.Cancel)}
	case a.menu != nil:
		return a.menuHints()
	case a.hunt != nil:
		return []hint{hintFor("stop the hunt", keys.Cancel)}
	case a.class.isOnPage():
		return a.lessonHints()
	}
	var hints []hint
	if a.class != nil {
		hints = append(hints, hintFor("back to the lesson", keys.FreePlay))
	}
	if a.doc.isEdited() {
		hints = append(hints, hintFor("save", keys.Save))
	}
	switch {
	case a.hand != nil:
		return append(hints, hintFor("select", keys.Previous, keys.Next), hintFor("move", keys.MoveLeft, keys.MoveRight),
			hintFor("cross", keys.Flip), hintFor("finish", keys.Enter), hintFor("leave", keys.Cancel), hintFor("undo", keys.Undo),
			hintFor("arc", keys.SetArc), hintFor("vertex", keys.AddVertex), hintFor("remove", keys.Remove))
	case a.pane.hasTrials() && !a.onSteps:
		hints = append(hints, hintFor("choose", keys.Down, keys.Up), hintFor("go to it", keys.Enter))
		if a.pane == sweepPane {
			hints = append(hints, hintFor("dial", keys.SweepDial))
		}
		return append(hints, hintFor("export", keys.Export), hintFor("problem", keys.NextProblem), hintFor("back", keys.Cancel))
	}
	return append(hints, a.stepHints()...)
}

func (a *app) menuHints() []hint {
	if a.menu.Filtering() {
		return nil
	}
	hints := []hint{hintFor("choose", keys.Enter), hintFor("move", keys.Down, keys.Up)}
	if len(a.menu.Tabs) > 1 {
		hints = append(hints, hintFor("next tab", keys.Pane), hintFor("filter or path", keys.Find))
	}
	if a.doc != nil {
		hints = append(hints, hintFor("close", keys.Cancel))
	}
	return hints
}

func (a *app) lessonHints() []hint {
	free := hintFor("play freely", keys.FreePlay)
	switch {
	case a.class.isAsking() && a.hand != nil:
		return []hint{hintFor("select", keys.Previous, keys.Next), hintFor("move", keys.MoveLeft, keys.MoveRight),
			hintFor("check", keys.Enter), hintFor("show me", keys.NextPage), free}
	case a.class.isAsking():
		return []hint{hintFor("answer", keys.Enter), hintFor("show me", keys.NextPage), hintFor("back", keys.PrevPage), free}
	}
	return []hint{hintFor("next", keys.NextPage), hintFor("back", keys.PrevPage), free, hintFor("export", keys.Export)}
}

func (a *app) stepHints() []hint {
	var hints []hint
	add := func(applies bool, text string, actions ...keys.Action) {
		if applies {
			hints = append(hints, hint{text, actions})
		}
	}
	works := func(dial model.Dial) bool {
		_, idle := a.solving.run.Plan.Idle[dial]
		return !idle
	}
	step, _ := a.cursor.top().step()
	add(!a.solving.run.Finished(), "stop", keys.Cancel)
	add(a.cursor.playing, "pause", keys.Play)
	add(!a.cursor.playing, "play", keys.Play)
	add(true, "step", keys.Previous, keys.Next)
	add(step.Candidate != nil, "into", keys.Enter)
	add(len(a.cursor.frames) > 1, "out", keys.Out)
	add(works(model.DialEpsilon), "ε", keys.EpsilonDown, keys.EpsilonUp)
	add(works(model.DialAlpha), "α", keys.AlphaDown, keys.AlphaUp)
	add(works(model.DialK), "k", keys.KDown, keys.KUp)
	add(works(model.DialTie) && a.ties() > 1, "tie", keys.Tie)
	add(true, "problem", keys.NextProblem)
	add(true, "open", keys.Open)
	add(true, "method", keys.Method)
	add(a.pane == orderingPane && a.stage.Scene != nil && a.stage.span < a.stage.N(), "scroll", keys.ScrollLeft, keys.ScrollRight)
	add(a.pane <= matrixPane && !a.onSteps, "inspect", keys.Down, keys.Up)
	add(true, "by hand", keys.Hand)
	add(true, "export", keys.Export)
	add(works(model.DialEngine), "engine", keys.Engine)
	add(true, "type", keys.Prompt)
	add(true, "lessons", keys.Lessons)
	return hints
}

func (a *app) drawHints(area canvas.Area) {
	if a.menu != nil && a.menu.Filtering() && a.help == nil {
		area.Line(0, 0, canvas.Dim.Say("Type a name or a path. Enter chooses, and esc leaves the filter."))
		return
	}
	spansOf := func(h hint) []canvas.Span {
		return []canvas.Span{canvas.Bold.Say(a.keymap.Show(h.actions...)), canvas.Dim.Say(" " + h.text)}
	}
	mark := func(h hint, start, end int) {
		area.Sub(start, 0, end-start, 1).Hot(hitAction+string(h.actions[len(h.actions)-1]), 0)
	}
	end := area.W
	if a.help == nil && (a.menu == nil || a.doc == nil) {
		for _, h := range []hint{hintFor("quit", keys.Quit), hintFor("help", keys.Help)} {
			start := area.Right(end, 0, spansOf(h)...)
			mark(h, start, end)
			end = start - 2
		}
	}
	x := 0
	for _, h := range a.hints() {
		if x+area.Width(spansOf(h)...) > end {
			return
		}
		next := area.Line(x, 0, spansOf(h)...)
		mark(h, x, next)
		x = next + 2
	}
}
