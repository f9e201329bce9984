package chrome

import (
	"strings"

	"cutline/io/report"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// Caption is the box under the picture: what it shows in words, over the meter.
type Caption struct {
	ui.Caption
	chain               view.Chain
	meterLit            bool
	textRows, meterRows int
}

// NewCaption fits the step's caption, or a mode's own, into the foot of body.
func NewCaption(body canvas.Area, w *workspace.Workspace, own *ui.Caption) Caption {
	if own == nil {
		own = stepCaption(w)
	}
	c := Caption{Caption: *own, chain: view.ChainOf(w), meterLit: w.Cues.Meter, meterRows: 1}
	if body.H >= 30 {
		c.meterRows = 2
	}
	rows := len(body.Inside().Wrap(c.Text...))
	for _, paragraph := range c.More {
		rows += len(body.Inside().Wrap(paragraph...))
	}
	c.textRows = min(max(2, rows), body.H/3)
	if c.Page {
		c.fitPage(body, w, rows)
	}
	return c
}

// fitPage puts a lesson's words first and its picture second. The meter must not answer an open question.
func (c *Caption) fitPage(body canvas.Area, w *workspace.Workspace, rows int) {
	const frames, leastPicture, goodPicture = 4, 3, 10
	c.textRows = max(c.textRows, min(rows, body.H-frames-leastPicture))
	cramped := body.H-frames-c.textRows-c.meterRows < goodPicture
	if !c.meterLit && (c.chain.Found == workspace.Unknown || w.Cues.HideCosts || cramped) {
		c.meterRows = 0
	}
}

func stepCaption(w *workspace.Workspace) *ui.Caption {
	s, trail := w.Picture.Scene, w.Walk().Trail
	if s == nil || w.Picture.Origin.Layout != nil {
		return &ui.Caption{Title: view.Working}
	}
	var path []string
	for _, step := range append(trail[max(0, len(trail)-2):], workspace.Entered{Step: s.Step, Graph: s.Graph}) {
		path = append(path, report.Title(step.Graph, s.Problem, step.Step))
	}
	return &ui.Caption{Title: strings.Join(path, " › "), Text: []canvas.Span{canvas.Plain.Say(report.Sentence(s.Graph, s.Problem, s.Step))}}
}

// Height includes the frame.
func (c Caption) Height() int { return c.textRows + c.meterRows + 2 }

// Draw fills area.
func (c Caption) Draw(area canvas.Area) {
	box := area.Box(FrameInk(c.Page), canvas.Bold.Say(c.Title))
	text := box.Sub(0, 0, box.W, c.textRows)
	y := text.Paragraph(0, c.Text...)
	for _, paragraph := range c.More {
		y = text.Paragraph(y, paragraph...)
	}
	meter := box.Below(c.textRows)
	if c.meterLit {
		meter.Put(0, meter.H-1, "▶", canvas.Accent|canvas.Bold)
		meter = meter.Sub(2, 0, meter.W, meter.H)
	}
	view.Meter(meter, c.chain)
}
