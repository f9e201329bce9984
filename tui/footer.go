package tui

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/muesli/termenv"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/view"
)

const maxNoticeRows = 4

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
	if a.prompt != nil || a.busyRun() != nil && a.notice.text != "" {
		return rows + 2
	}
	return max(rows, 1) + 1
}

func (a *app) drawFooter(area canvas.Area) {
	inner := area.Sub(1, 0, area.W-2, area.H)
	noticeRows := area.H - 2
	switch {
	case a.prompt != nil:
		a.prompt.draw(area.Below(noticeRows))
	case a.notice.text == "" || a.busyRun() != nil:
		a.drawStatus(inner.Sub(0, noticeRows, inner.W, 1))
	default:
		noticeRows++
	}
	inner.Sub(0, 0, inner.W, noticeRows).Paragraph(0, a.notice.spans()...)
	if a.prompt == nil {
		a.drawHints(inner.Below(inner.H - 1))
	}
}

func (a *app) drawStatus(area canvas.Area) {
	switch busy := a.busyRun(); {
	case a.files.loading != nil:
		area.Line(0, 0, canvas.Accent.Say("Reading the graph…"))
	case a.doc == nil:
	case a.hunt != nil && a.hunt.Latest().Graph != nil:
		area.Line(0, 0, (canvas.Accent | canvas.Bold).Say("Hunting: "), canvas.Plain.Say(huntScore(a.hunt.Latest())))
	case a.class.isOnPage() && a.class.isAsking() && a.stage.id.layout != nil:
		area.Line(0, 0, a.handText()...)
	case a.class.isOnPage():
		x := drawBar(area, float64(a.class.at+1)/float64(len(a.class.Pages)))
		area.Line(x, 0, canvas.Plain.Say(a.class.position()))
	case busy != nil:
		drawProgress(area, busy)
	default:
		a.drawPosition(area)
	}
}

// drawBar draws a progress bar at the left, and returns the column after it.
func drawBar(area canvas.Area, share float64) int {
	bar := progress.New(progress.WithoutPercentage(), progress.WithWidth(min(30, area.W/6)),
		progress.WithColorProfile(termenv.Ascii), progress.WithFillCharacters('━', '─')).ViewAs(share)
	done := strings.TrimRight(bar, "─")
	return area.Line(0, 0, canvas.Accent.Say(done), canvas.Border.Say(bar[len(done):])) + 1
}

// drawProgress shows a share only where the total is known.
func drawProgress(area canvas.Area, run *runs.Run) {
	reading, x := run.Progress.Read(), 0
	text := []canvas.Span{canvas.Accent.Say(reading.Task + "…")}
	detail := func(part string) { text = append(text, canvas.Dim.Say(" · "), canvas.Plain.Say(part)) }
	if reading.Task == "" {
		text[0].Text = "working…"
	}
	if reading.Total > 0 {
		share := float64(reading.Done) / float64(reading.Total)
		x = drawBar(area, share)
		detail(fmt.Sprintf("%d%%", int(100*share)))
		if reading.Left > 0 {
			detail(view.Duration(reading.Left) + " left")
		}
	}
	detail("work " + view.Count(float64(reading.Work.Total())))
	if reading.HasBounds && reading.Total == 0 {
		detail("gap " + run.Graph.FormatCost(run.Plan.Params.Problem, reading.Value-reading.LowerBound))
	}
	area.Line(x, 0, text...)
}

func (a *app) drawPosition(area canvas.Area) {
	top := a.cursor.top()
	count := max(1, len(top.run.Steps()))
	x := drawBar(area, float64(top.at+1)/float64(count))
	x = area.Line(x, 0, canvas.Plain.Say(fmt.Sprintf("step %d of %d", top.at+1, count)))
	if a.cursor.playing {
		x = area.Line(x, 0, canvas.Accent.Say(" ▶ playing"))
	}
	result, answered := a.solving.run.Answer()
	if !answered {
		return
	}
	end := area.W
	if change := a.changeText(result); change != nil {
		end = x + 2 + area.Sub(x+2, 0, area.W, 1).Right(area.W-x-2, 0, change...) - 2
	}
	details := []string{view.Duration(result.Elapsed), "work " + view.Count(float64(result.Work.Total()))}
	if result.Status != model.Done {
		details = append([]string{"stopped: " + string(result.Status)}, details...)
	}
	for _, detail := range details {
		if span := canvas.Dim.Say(" · " + detail); x+area.Width(span) <= end {
			x = area.Line(x, 0, span)
		}
	}
}

// changeText says what the last turn of a dial did to the value.
func (a *app) changeText(result model.Result) []canvas.Span {
	s := a.solving
	if s.change == "" {
		return nil
	}
	text := []canvas.Span{canvas.Plain.Say(s.change)}
	if s.before == "" {
		return text
	}
	was, now := s.before, a.graph().FormatCost(a.problem(), result.Value)
	if was == now {
		return append(text, canvas.Dim.Say(": value stays "), canvas.Bold.Say(now))
	}
	return append(text, canvas.Dim.Say(": value "), (canvas.Accent | canvas.Bold).Say(was+" → "+now))
}
