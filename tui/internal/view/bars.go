package view

import (
	"slices"

	"cutline/tui/internal/canvas"
)

// Bar is one row of a bar chart.
type Bar struct {
	Name, Number string
	Value        int64
	Ink          canvas.Ink
	Current      bool
	Step         int // to go to on a click, or -1
}

// Bars draws a titled bar chart that scrolls to its current row.
func Bars(a canvas.Area, title string, entries []Bar) {
	a.Line(0, 0, canvas.Bold.Say(title))
	a = a.Below(1)
	nameWidth, numberWidth, peak := 0, 0, int64(0)
	for _, e := range entries {
		nameWidth, numberWidth = max(nameWidth, a.Width(canvas.Plain.Say(e.Name))), max(numberWidth, a.Width(canvas.Plain.Say(e.Number)))
		peak = max(peak, e.Value)
	}
	nameWidth = min(nameWidth, max(a.W-numberWidth-9, a.W/2))
	first := Window(slices.IndexFunc(entries, func(e Bar) bool { return e.Current }), len(entries), a.H)
	for y, e := range entries[first:min(len(entries), first+a.H)] {
		ink := canvas.Plain
		if e.Current {
			ink = canvas.Accent | canvas.Bold
			a.Put(0, y, "▶", ink)
		} else if e.Ink == canvas.Border {
			ink = canvas.Dim
		}
		a.Sub(2, y, nameWidth, 1).Line(0, 0, ink.Say(e.Name))
		end := nameWidth + numberWidth + 4
		a.Right(end, y, ink.Say(e.Number))
		a.Repeat(end+1, y, Scaled(e.Value, peak, min(a.W-end-1, 36)), "■", e.Ink)
		if e.Step >= 0 {
			a.Sub(0, y, a.W, 1).Hot(HitStep, e.Step)
		}
	}
}
