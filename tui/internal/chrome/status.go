package chrome

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/muesli/termenv"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// Status says how the work stands, unless a mode has a status of its own.
func Status(area canvas.Area, w *workspace.Workspace, own *ui.Status) {
	switch busy := w.BusyRun(); {
	case w.Files.IsLoading():
		area.Line(0, 0, canvas.Accent.Say("Reading the graph…"))
	case w.Doc == nil:
	case own != nil && own.Share > 0:
		area.Line(drawBar(area, own.Share), 0, own.Text...)
	case own != nil:
		area.Line(0, 0, own.Text...)
	case busy != nil:
		drawProgress(area, busy)
	default:
		drawPosition(area, w)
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

func drawPosition(area canvas.Area, w *workspace.Workspace) {
	top := w.Cursor.Top()
	count := max(1, len(top.Run.Steps()))
	x := drawBar(area, float64(top.At+1)/float64(count))
	x = area.Line(x, 0, canvas.Plain.Say(fmt.Sprintf("step %d of %d", top.At+1, count)))
	if w.Cursor.Playing {
		x = area.Line(x, 0, canvas.Accent.Say(" ▶ playing"))
	}
	result, answered := w.Run.Answer()
	if !answered {
		return
	}
	end := area.W
	if change := turnText(w, result); change != nil {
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

// turnText says what the last turn of a dial did to the value.
func turnText(w *workspace.Workspace, result model.Result) []canvas.Span {
	if w.Turn.What == "" {
		return nil
	}
	text := []canvas.Span{canvas.Plain.Say(w.Turn.What)}
	if w.Turn.Before == "" {
		return text
	}
	was, now := w.Turn.Before, w.Graph().FormatCost(result.Params.Problem, result.Value)
	if was == now {
		return append(text, canvas.Dim.Say(": value stays "), canvas.Bold.Say(now))
	}
	return append(text, canvas.Dim.Say(": value "), (canvas.Accent | canvas.Bold).Say(was+" → "+now))
}
