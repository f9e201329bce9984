package tui

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/view"
)

// hitAction starts the kind of a click that stands for a key; the action follows.
const hitAction = "action:"

func (a *app) point(msg tea.MouseMsg) {
	if msg.Action != tea.MouseActionPress || a.prompt != nil {
		return
	}
	target, _ := a.canvas.At(msg.X, msg.Y)
	switch msg.Button {
	case tea.MouseButtonWheelUp, tea.MouseButtonWheelLeft:
		a.wheel(target, -1)
	case tea.MouseButtonWheelDown, tea.MouseButtonWheelRight:
		a.wheel(target, 1)
	case tea.MouseButtonLeft:
		a.notice = notice{}
		a.click(target)
	}
}

func (a *app) wheel(target canvas.Target, by int) {
	switch {
	case a.help != nil:
		a.help.top += by
	case a.menu != nil:
		a.menu.Move(by)
	case a.class.isOnPage():
	case target.Kind == view.HitStep || target.Kind == view.HitStepPane:
		a.stepBy(by)
	case a.pane == orderingPane:
		a.stage.scroll(2 * by)
	default:
		a.moveRow(by)
	}
}

func (a *app) click(target canvas.Target) {
	switch {
	case a.help != nil:
		a.help = nil
	case a.menu != nil:
		a.choose(a.menu.Click(target))
	case strings.HasPrefix(target.Kind, hitAction):
		a.act(keys.Action(strings.TrimPrefix(target.Kind, hitAction)))
	case target.Kind == view.HitVertex || target.Kind == view.HitGap:
		a.stage.toggleSelection(view.Selection{Kind: target.Kind, Index: target.Index})
	case target.Kind == view.HitPlace:
		a.stage.Center = target.Index
	case a.class.isOnPage():
	case target.Kind == view.HitStep && target.Index == a.cursor.top().at:
		a.stepInto()
	case target.Kind == view.HitStep:
		a.stepTo(target.Index)
	case target.Kind == view.HitTrial && target.Index == a.board.selected:
		a.goToTrial()
	case target.Kind == view.HitTrial:
		a.board.move(target.Index - a.board.selected)
	}
}
