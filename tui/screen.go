package tui

import (
	"fmt"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/chrome"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

const (
	minWidth, minHeight = 40, 12
	// foldWidth is the narrowest screen that has the steps beside the picture.
	foldWidth     = 104
	maxNoticeRows = 4
)

// layout is where everything stands in the window.
type layout struct {
	guide        ui.Guide
	body, footer canvas.Area

	// The rest is set only while a graph is open. A box that is not shown is empty.
	mainBox, stepsBox, captionBox canvas.Area
	caption                       chrome.Caption
	panes                         []placedPane
	focus                         placedPane
}

// measure lays the window out without drawing, for those who need to know their room.
func (a *app) measure() layout {
	return a.layOut(canvas.Ruler(a.terminal.palette, max(a.terminal.width, minWidth), max(a.terminal.height, minHeight)))
}

func (a *app) layOut(screen canvas.Area) layout {
	l := layout{guide: a.guide(), footer: screen.Below(screen.H - a.footerHeight(screen))}
	l.body = screen.Sub(0, 0, screen.W, screen.H-l.footer.H)
	if a.w.Doc == nil {
		return l
	}
	l.mainBox = l.body.Below(1)
	followsCursor := a.panes.view().Series == workspace.NoSeries && !a.panes.view().Outcome
	if own := l.guide.Caption; l.mainBox.H >= 14 && (followsCursor || a.panes.onSteps) || own != nil && own.Page {
		l.caption = chrome.NewCaption(l.mainBox, a.w, own)
		l.captionBox = l.mainBox.Below(l.mainBox.H - l.caption.Height())
		l.mainBox = l.mainBox.Sub(0, 0, l.mainBox.W, l.mainBox.H-l.captionBox.H)
	}
	folded := screen.W < foldWidth
	if !folded && (followsCursor && a.w.Hand == nil || a.panes.onSteps) {
		l.mainBox, l.stepsBox = l.mainBox.Columns(screen.W-min(46, max(37, screen.W/4)), 0)
	}
	if folded && a.panes.onSteps {
		l.panes = []placedPane{{pane: a.panes.steps, room: l.mainBox.Inside()}}
	} else {
		l.panes = a.panes.share(a.w, l.mainBox.Inside())
	}
	if l.stepsBox.W > 0 {
		l.panes = append(l.panes, placedPane{pane: a.panes.steps, room: l.stepsBox.Inside()})
	}
	if l.focus = l.panes[0]; a.panes.onSteps {
		l.focus = l.panes[len(l.panes)-1]
	}
	return l
}

func (a *app) View() string {
	defer a.w.Pool.Urgent.Store(false)
	t := &a.terminal
	screen := t.canvas.Begin(t.palette, t.width, t.height)
	if t.width < minWidth || t.height < minHeight {
		screen.Paragraph(0, canvas.Plain.Say(fmt.Sprintf("cutline needs %d×%d cells, and likes 80×24. Enlarge the window, or press %s to quit.", minWidth, minHeight, a.keymap.Show(keys.Quit))))
		return t.frame()
	}
	l := a.layOut(screen)
	if a.w.Doc != nil {
		a.drawExplorer(l)
	}
	if a.dialog != nil && (a.help == nil || a.w.Doc == nil) {
		a.dialog.Draw(a.envIn(l.body))
	}
	if a.help != nil {
		a.help.Draw(a.envIn(l.body))
	}
	a.drawFooter(l)
	return t.frame()
}

func (a *app) drawExplorer(l layout) {
	chrome.Header(l.body.Sub(1, 0, l.body.W-2, 1), a.w)
	if l.captionBox.H > 0 {
		l.caption.Draw(l.captionBox)
	}
	if l.stepsBox.W > 0 {
		l.stepsBox.Box(chrome.FrameInk(a.panes.onSteps), canvas.Bold.Say("Steps"))
	}
	l.mainBox.Box(canvas.Border)
	chrome.Tabs(l.mainBox.Sub(2, 0, l.mainBox.W-4, 1), a.env(), l.body.W < foldWidth)
	for _, placed := range l.panes {
		placed.pane.Draw(a.envIn(placed.room))
	}
}

func (n notice) spans() []canvas.Span {
	if n.isError {
		return []canvas.Span{(canvas.Bad | canvas.Bold).Say("✗ "), canvas.Bad.Say(n.text)}
	}
	return []canvas.Span{canvas.Accent.Say(n.text)}
}

// footerHeight is the status and the hints, or the prompt, under any notice.
// A notice of one row takes the place of the status, unless that is needed.
func (a *app) footerHeight(screen canvas.Area) int {
	rows := min(len(screen.Sub(0, 0, screen.W-2, 1).Wrap(a.notice.spans()...)), maxNoticeRows)
	if a.prompt != nil || a.w.BusyRun() != nil && a.notice.text != "" {
		return rows + 2
	}
	return max(rows, 1) + 1
}

func (a *app) drawFooter(l layout) {
	inner := l.footer.Sub(1, 0, l.footer.W-2, l.footer.H)
	noticeRows := inner.H - 2
	switch {
	case a.prompt != nil:
		a.prompt.Draw(a.envIn(l.footer.Below(noticeRows)))
	case a.notice.text == "" || a.w.BusyRun() != nil:
		chrome.Status(inner.Sub(0, noticeRows, inner.W, 1), a.w, l.guide.Status)
	default:
		noticeRows++
	}
	inner.Sub(0, 0, inner.W, noticeRows).Paragraph(0, a.notice.spans()...)
	if a.prompt != nil {
		return
	}
	hints := l.guide.Hints
	if !l.guide.Final {
		hints = append(hints, l.focus.pane.Hints(a.envIn(l.focus.room))...)
	}
	chrome.Hints(inner.Below(inner.H-1), a.keymap, hints, a.help == nil && (a.dialog == nil || a.w.Doc == nil))
}
