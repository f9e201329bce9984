package tui

import (
	"fmt"
	"strings"

	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/view"
)

const (
	minWidth, minHeight = 40, 12
	// foldWidth is the narrowest screen that has the steps beside the picture.
	foldWidth = 104
)

func (a *app) View() string {
	screen := a.canvas.Begin(a.palette, a.width, a.height)
	if a.width < minWidth || a.height < minHeight {
		screen.Paragraph(0, canvas.Plain.Say(fmt.Sprintf("cutline needs %d×%d cells, and likes 80×24. Enlarge the window, or press %s to quit.", minWidth, minHeight, a.keymap.Show(keys.Quit))))
		return a.canvas.String()
	}
	footer := screen.Below(screen.H - a.footerHeight(screen))
	body := screen.Sub(0, 0, screen.W, screen.H-footer.H)
	if a.doc == nil {
		a.drawStart(body)
	} else {
		a.drawExplorer(body)
	}
	if a.menu != nil && a.doc != nil && a.help == nil {
		body.Fade()
		width := min(body.W-4, map[bool]int{false: 64, true: 100}[len(a.menu.Tabs) > 1])
		a.menu.Draw(body.Centered(width, min(body.H-2, a.menu.Height(body.Sub(0, 0, width-4, 1)))))
	}
	if a.help != nil {
		body.Fade()
		a.drawHelp(body)
	}
	a.drawFooter(footer)
	return a.canvas.String()
}

func (a *app) drawStart(body canvas.Area) {
	const logoRows = 6
	body = body.Centered(min(body.W-2, 104), logoRows+a.menu.Height(body))
	if body.H >= 18 {
		view.Logo(body.Sub(0, 0, body.W, logoRows))
		body = body.Below(logoRows)
	}
	a.menu.Draw(body)
}

func (a *app) drawExplorer(body canvas.Area) {
	a.drawHeader(body.Sub(1, 0, body.W-2, 1))
	body = body.Below(1)
	stage := a.stage.Stage
	meterLit := stage.Scene != nil && a.class.light(&stage)
	stage.KeepColors = a.hand != nil
	walk := a.walk()

	top := body
	if body.H >= 14 && (!a.pane.hasTrials() || a.onSteps) || a.class.isOnPage() {
		top = a.drawExplanation(body, walk, meterLit)
	}

	folded := top.W < foldWidth
	if !folded && !a.pane.hasTrials() && a.hand == nil || !folded && a.onSteps {
		var side canvas.Area
		top, side = top.Columns(top.W-min(46, max(37, top.W/4)), 0)
		walk.HideCode = a.pane == whyPane
		view.Steps(side.Box(focusInk(a.onSteps), canvas.Bold.Say("Steps")), walk)
	}
	inside := top.Box(focusInk(false))
	a.drawTabs(top.Sub(2, 0, top.W-4, 1), folded)
	if folded && a.onSteps {
		view.Steps(inside, walk)
	} else {
		a.drawPane(inside, stage, walk)
	}
}

// drawExplanation draws the box at the foot of body, and returns what is left above it.
func (a *app) drawExplanation(body canvas.Area, walk view.Walk, meterLit bool) canvas.Area {
	title, text := a.explanation(walk)
	meterRows, textRows := 1, 2
	if body.H >= 30 {
		meterRows = 2
	}
	chain := a.chain(walk)
	if a.class.isOnPage() && !meterLit && chain.Found == view.Unknown {
		meterRows = 0 // one idea to a page
	}
	textRows = min(max(textRows, len(body.Sub(0, 0, body.W-4, 1).Wrap(text...))), body.H/3)
	top := body.Sub(0, 0, body.W, body.H-textRows-meterRows-2)
	box := body.Below(top.H).Box(focusInk(a.class.isOnPage()), title...)
	box.Sub(0, 0, box.W, textRows).Paragraph(0, text...)
	if meter := box.Below(textRows); meterLit {
		view.Meter(meter.Sub(2, 0, meter.W, meter.H), chain)
		meter.Put(0, meter.H-1, "▶", canvas.Accent|canvas.Bold)
	} else {
		view.Meter(meter, chain)
	}
	return top
}

func focusInk(focused bool) canvas.Ink {
	if focused {
		return canvas.Accent
	}
	return canvas.Border
}

func (a *app) drawTabs(area canvas.Area, folded bool) {
	type tab struct {
		action keys.Action
		title  string
	}
	tabs := []tab{{keys.Ordering, "Ordering"}, {keys.Matrix, "Matrix"}, {keys.Why, "Why"}, {keys.Compare, "Compare"}, {keys.Sweep, "Sweep"}}
	current := int(a.pane)
	if folded {
		if tabs = append(tabs, tab{keys.Pane, "Steps"}); a.onSteps {
			current = len(tabs) - 1
		}
	}
	x := 0
	for i, tab := range tabs {
		key, title := canvas.Dim, canvas.Plain
		if i == current {
			key, title = canvas.Accent|canvas.Reverse, canvas.Accent|canvas.Reverse|canvas.Bold
		}
		end := area.Line(x, 0, key.Say(" "+a.keymap.Show(tab.action)+" "), title.Say(tab.title+" "))
		area.Sub(x, 0, end-x, 1).Hot(hitAction+string(tab.action), 0)
		x = end + 1
	}
}

func (a *app) drawPane(area canvas.Area, stage view.Stage, walk view.Walk) {
	message := func(text string) { area.Centered(64, 5).Paragraph(1, canvas.Dim.Say(text)) }
	switch {
	case a.pane.hasTrials() && a.board.err != nil:
		message(a.noSweepText())
	case a.pane.hasTrials() && a.board.batch == nil, !a.pane.hasTrials() && stage.Scene == nil:
		message("Working…")
	case a.pane == comparePane:
		view.Compare(area, a.boardView())
	case a.pane == sweepPane:
		view.Sweep(area, a.boardView())
	case a.pane == whyPane:
		// A tall screen has room for the picture that the proof speaks of.
		if pictureRows := min(area.H-16, area.H/2); pictureRows >= 12 {
			if picture := area.Below(area.H - pictureRows); openingPane(stage.Graph) == matrixPane {
				view.Matrix(picture, stage)
			} else {
				view.Ordering(picture, stage)
			}
			area = area.Sub(0, 0, area.W, area.H-pictureRows-1)
		}
		view.Why(area, walk)
	case a.pane == matrixPane:
		view.Matrix(area, stage)
	default:
		a.stage.first, a.stage.span = view.Ordering(area, stage)
	}
}

// explanation is the title and text of the box under the picture.
func (a *app) explanation(walk view.Walk) (title, text []canvas.Span) {
	s := a.stage
	heading := func(name string) []canvas.Span { return []canvas.Span{canvas.Bold.Say(name)} }
	switch c := a.class; {
	case c.isOnPage() && c.fault != nil:
		return heading(c.page().Title.Text), []canvas.Span{canvas.Bad.Say(c.fault.Error())}
	case c.isOnPage() && c.facts != nil:
		return heading(c.page().Title.Text), c.text
	case c.isOnPage() || s.Scene == nil:
		return heading("Working…"), nil
	case s.id.layout != nil:
		return heading("By hand"), append(a.handText(), canvas.Dim.Say(" "+a.keymap.Show(keys.Enter)+" lets the solver finish from your cut."))
	}
	var path []string
	for _, step := range append(walk.Trail[max(0, len(walk.Trail)-2):], s.Step) {
		path = append(path, report.Title(s.Graph, s.Problem, step))
	}
	return heading(strings.Join(path, " › ")), []canvas.Span{canvas.Plain.Say(report.Sentence(s.Graph, s.Problem, s.Step))}
}

// chain is the meter's numbers, which belong to the picture on screen.
func (a *app) chain(walk view.Walk) view.Chain {
	s := a.stage
	if s.Scene != nil && s.id.layout != nil {
		return a.handChain()
	}
	if s.Scene != nil && s.id.run != a.cursor.top().run && len(walk.Trail) == 0 && s.Fixed == 0 {
		held := view.Walk{Graph: s.Graph, Plan: s.id.run.Plan, Steps: s.id.run.Steps(), At: s.id.at, Optimum: view.Unknown}
		if s.Graph == walk.Graph && s.Problem == a.problem() && s.Problem != model.Cut {
			held.Optimum = walk.Optimum
		}
		return held.Chain()
	}
	chain := walk.Chain()
	// A search reports only some of its improvements as steps.
	if reading := a.solving.run.Progress.Read(); walk.Working && a.cursor.following && reading.HasBounds && walk.Plan.Params.Method != model.Approx {
		chain.Bound, chain.Found = reading.LowerBound, reading.Value
	}
	return chain
}
