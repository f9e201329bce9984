package tui

import (
	"cmp"
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/tui/internal/chrome"
	"cutline/tui/internal/command"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/overlay/menu"
	"cutline/tui/internal/ui"
)

// topOverlay is the slot of the overlay on top. It holds nil if there is none.
func (a *app) topOverlay() *ui.Overlay {
	switch {
	case a.prompt != nil:
		return &a.prompt
	case a.help != nil:
		return &a.help
	}
	return &a.dialog
}

// press routes a key to the top overlay, or else finds its action's meaning.
func (a *app) press(key tea.KeyMsg) {
	action, top, asking := a.keymap.Action(key), *a.topOverlay(), a.prompt
	a.notice = notice{}
	switch {
	case key.Type == tea.KeyCtrlZ:
		a.queue(suspend(a.terminal.ending))
	case key.Type == tea.KeyCtrlC:
		a.interrupt()
	case top == nil:
		if typed := a.lesson.Type(a.env(), key.Runes); typed != nil {
			a.do(typed)
		} else {
			a.do(a.meaning(action))
		}
	default:
		meant := top.Press(a.envIn(a.measure().body), key)
		if meant == nil {
			meant = a.pastDialog(action)
		}
		if !a.do(meant) && asking != nil {
			a.prompt = asking
		}
	}
}

// pastDialog is the meaning of a key that a dialog has no use for.
func (a *app) pastDialog(action keys.Action) intent.Intent {
	switch {
	case a.w.Doc == nil || action == keys.Help:
		return command.Anywhere(a.env(), action)
	case action == keys.Cancel || action == keys.Quit:
		return intent.Close{}
	}
	return nil
}

// meaning offers an action to the modes, the table of views and the pane in focus, in that order.
func (a *app) meaning(action keys.Action) intent.Intent {
	env := a.env()
	if meant := command.Anywhere(env, action); meant != nil || action == "" || a.w.Doc == nil {
		return meant
	}
	for _, mode := range a.modes() {
		if meant := mode.Act(env, action); meant != nil {
			return meant
		}
	}
	if action == env.View.Name && !env.View.HasTab() {
		return intent.Back{}
	}
	if a.panes.index(action) >= 0 {
		return intent.Show(action)
	}
	l := a.measure()
	if meant := l.focus.pane.Act(a.envIn(l.focus.room), action); meant != nil {
		return meant
	}
	if meant := command.Act(env, action); meant != nil {
		return meant
	}
	for _, placed := range l.panes { // a key that means nothing else goes to the second picture
		if meant := placed.pane.Act(a.envIn(placed.room), action); meant != nil {
			return meant
		}
	}
	return nil
}

// interrupt asks about unsaved edits once. A second Ctrl+C quits, and Run rescues them.
func (a *app) interrupt() {
	if asking, is := a.dialog.(*menu.Menu); is && asking.Title == command.UnsavedTitle {
		a.queue(tea.Quit)
		return
	}
	a.prompt, a.help = nil, nil
	a.do(intent.Act(keys.Quit))
}

// point routes the mouse to the top overlay, a key that it stands for, or the pane under it.
func (a *app) point(msg tea.MouseMsg) intent.Intent {
	pointer, counts := a.pointerOf(msg)
	if !counts {
		return nil
	}
	if pointer.Gesture == ui.Click && a.prompt == nil {
		a.notice = notice{}
	}
	l := a.measure()
	if top := *a.topOverlay(); top != nil {
		pointer.X, pointer.Y, _ = l.body.Locate(msg.X, msg.Y)
		return top.Point(a.envIn(l.body), pointer)
	}
	if action, isKey := chrome.KeyAt(pointer.Target); isKey && pointer.Gesture == ui.Click {
		return intent.Act(action)
	}
	for _, placed := range l.panes {
		var within bool
		pointer.X, pointer.Y, within = placed.room.Locate(msg.X, msg.Y)
		if pointee, takes := placed.pane.(ui.Pointee); within && takes && (!l.caption.Page || placed.isPicture && pointer.Gesture != ui.Wheel) {
			return pointee.Point(a.envIn(placed.room), pointer)
		}
	}
	return nil
}

// pointerOf reads a mouse message, and reports whether it is a gesture at all.
func (a *app) pointerOf(msg tea.MouseMsg) (ui.Pointer, bool) {
	target, _ := a.terminal.canvas.At(msg.X, msg.Y)
	moved := image.Pt(msg.X, msg.Y).Sub(a.pointer)
	a.pointer = image.Pt(msg.X, msg.Y)
	if turn, is := map[tea.MouseButton]image.Point{
		tea.MouseButtonWheelUp: {Y: -1}, tea.MouseButtonWheelDown: {Y: 1}, tea.MouseButtonWheelLeft: {X: -1}, tea.MouseButtonWheelRight: {X: 1},
	}[msg.Button]; is {
		return ui.Pointer{Gesture: ui.Wheel, Target: target, DX: turn.X, DY: turn.Y}, msg.Action == tea.MouseActionPress
	}
	if msg.Action == tea.MouseActionMotion {
		return ui.Pointer{Gesture: ui.Drag, Target: target, DX: moved.X, DY: moved.Y}, msg.Button == tea.MouseButtonLeft
	}
	return ui.Pointer{Gesture: ui.Click, Target: target}, msg.Button == tea.MouseButtonLeft && msg.Action == tea.MouseActionPress
}

// guide gathers what the overlays, the modes and the pane have to say. The first to say a thing wins.
func (a *app) guide() ui.Guide {
	var all ui.Guide
	add := func(next ui.Guide) {
		if !all.Final {
			all.Hints, all.Final = append(all.Hints, next.Hints...), next.Final
		}
		all.About, all.Section = cmp.Or(all.About, next.About), cmp.Or(all.Section, next.Section)
		all.Caption, all.Status = cmp.Or(all.Caption, next.Caption), cmp.Or(all.Status, next.Status)
	}
	env := a.env()
	for _, overlay := range []ui.Overlay{a.help, a.dialog} {
		if overlay != nil {
			add(overlay.Guide(env))
		}
	}
	for _, mode := range a.modes() {
		add(mode.Guide(env))
	}
	if guider, guides := a.panes.all[a.panes.current].(ui.Guider); guides && a.w.Doc != nil && !a.panes.onSteps {
		add(guider.Guide(env))
	}
	all.About, all.Section = cmp.Or(all.About, env.View.About), cmp.Or(all.Section, env.View.Section, keys.StepsSection)
	return all
}
