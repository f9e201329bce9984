package tui

import (
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/menu"
)

// press routes a key to whatever is on top.
func (a *app) press(key tea.KeyMsg) {
	action := a.keymap.Action(key)
	a.notice = notice{}
	switch {
	case key.Type == tea.KeyCtrlZ:
		a.queue(tea.Suspend)
	case key.Type == tea.KeyCtrlC:
		a.interrupt()
	case a.prompt != nil:
		a.pressInPrompt(key)
	case a.help != nil:
		a.pressInHelp(action)
	case a.menu != nil:
		a.pressInMenu(key, action)
	case a.class.isAsking() && a.class.facts != nil && a.hand == nil && len(key.Runes) == 1 && unicode.IsDigit(key.Runes[0]):
		a.askAnswer(string(key.Runes))
	default:
		a.act(action)
	}
}

func (a *app) pressInMenu(key tea.KeyMsg, action keys.Action) {
	chosen, used := a.menu.Press(key, action)
	switch {
	case used:
		a.choose(chosen)
	case a.doc != nil && (action == keys.Cancel || action == keys.Quit):
		a.menu = nil
	case a.doc == nil || action == keys.Help:
		a.actAnywhere(action)
	}
}

func (a *app) choose(item *menu.Item) {
	if item == nil {
		return
	}
	if !item.StaysOpen && a.doc != nil {
		a.menu = nil
	}
	item.Choose()
}

func (a *app) act(action keys.Action) {
	if action == "" || a.actAnywhere(action) || a.actInHunt(action) || a.actInLesson(action) || a.actByHand(action) {
		return
	}
	if handler := a.handlers()[action]; handler != nil {
		handler()
	}
}

// actAnywhere handles the actions that need no graph.
func (a *app) actAnywhere(action keys.Action) bool {
	handler := map[keys.Action]func(){
		keys.Quit:    a.quit,
		keys.Help:    func() { a.help = &help{} },
		keys.Theme:   a.nextTheme,
		keys.Mouse:   a.toggleMouse,
		keys.Open:    func() { a.showOpenMenu(examplesTab) },
		keys.Lessons: func() { a.showOpenMenu(lessonsTab) },
		keys.Prompt:  func() { a.askCommand("") },
	}[action]
	if handler != nil {
		handler()
	}
	return handler != nil
}

func (a *app) handlers() map[keys.Action]func() {
	with := func(handler func(int), amount int) func() { return func() { handler(amount) } }
	dial := func(dial model.Dial, by int) func() { return func() { a.turnDial(dial, by) } }
	show := func(p pane) func() { return func() { a.showPane(p) } }
	ask := func(command string) func() { return func() { a.askAboutVertex(command) } }
	return map[keys.Action]func(){
		keys.Play: a.togglePlay, keys.Enter: a.enter, keys.Out: a.stepOut, keys.Cancel: a.cancel, keys.Rerun: a.rerun,
		keys.Next: with(a.stepBy, 1), keys.Previous: with(a.stepBy, -1),
		keys.First: with(a.stepTo, 0), keys.Last: a.stepToEnd,
		keys.Slower: with(a.changeSpeed, -1), keys.Faster: with(a.changeSpeed, 1),

		keys.NextProblem: with(a.turnProblem, 1), keys.PrevProblem: with(a.turnProblem, -1), keys.Method: a.turnMethod,
		keys.Engine: dial(model.DialEngine, 1), keys.Tie: dial(model.DialTie, 1),
		keys.EpsilonDown: dial(model.DialEpsilon, -1), keys.EpsilonUp: dial(model.DialEpsilon, 1),
		keys.AlphaDown: dial(model.DialAlpha, -1), keys.AlphaUp: dial(model.DialAlpha, 1),
		keys.KDown: dial(model.DialK, -1), keys.KUp: dial(model.DialK, 1),
		keys.SeedDown: with(a.turnSeed, -1), keys.SeedUp: with(a.turnSeed, 1),
		keys.Smaller: with(a.resize, -1), keys.Larger: with(a.resize, 1),

		keys.Ordering: show(orderingPane), keys.Matrix: show(matrixPane), keys.Why: show(whyPane),
		keys.Compare: show(comparePane), keys.Sweep: show(sweepPane), keys.SweepDial: a.nextSweepDial,
		keys.Pane: func() { a.onSteps = !a.onSteps },
		keys.Down: with(a.moveRow, 1), keys.Up: with(a.moveRow, -1),
		keys.ScrollLeft: with(a.scrollPage, -1), keys.ScrollRight: with(a.scrollPage, 1),
		keys.PrevPage: with(a.scrollPage, -1), keys.NextPage: with(a.scrollPage, 1),
		keys.Find:   func() { a.askCommand("find ") },
		keys.Labels: func() { a.stage.FullLabels = !a.stage.FullLabels },

		keys.AddVertex: func() { a.askCommand("vertex ") }, keys.SetArc: ask("arc"), keys.Remove: ask("remove"),
		keys.Undo: a.undo, keys.Redo: a.redo, keys.Save: func() { a.askToSave(func() {}) },
		keys.Export: a.showExportMenu, keys.Component: a.showComponents,
		keys.Hunt:     func() { a.askCommand("hunt 7") },
		keys.FreePlay: func() { a.say("No lesson is open: " + a.keymap.Show(keys.Lessons) + " lists them.") },
	}
}

// moveRow moves within the pane that has the focus.
func (a *app) moveRow(by int) {
	switch {
	case a.onSteps || a.pane == whyPane:
		a.stepBy(by)
	case a.pane.hasTrials():
		a.board.move(by)
	default:
		a.stage.moveSelection(by, a.pane == orderingPane)
	}
}

func (a *app) enter() {
	if a.pane.hasTrials() && !a.onSteps {
		a.goToTrial()
	} else {
		a.stepInto()
	}
}

// cancel undoes the nearest thing that can be undone by closing or stopping it.
func (a *app) cancel() {
	switch run := a.solving.run; {
	case a.files.loading != nil:
		a.files.stopLoading()
	case a.stage.Selection.Kind != "":
		a.stage.deselect()
	case len(a.cursor.frames) > 1:
		a.stepOut()
	case !run.Finished():
		run.Cancel()
	case a.pane != orderingPane || a.onSteps:
		a.showPane(orderingPane)
	default:
		a.solving.reference.Cancel()
	}
}

func (a *app) quit() { a.guardEdits(func() { a.queue(tea.Quit) }) }

// interrupt asks about unsaved edits once. A second Ctrl+C quits, and Run rescues them.
func (a *app) interrupt() {
	if a.menu != nil && a.menu.Title == unsavedTitle {
		a.queue(tea.Quit)
		return
	}
	a.prompt, a.help = nil, nil
	a.quit()
}
