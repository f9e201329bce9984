package ordering

import (
	"fmt"
	"slices"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// drawProfile draws a bar and a number under each gap. During the window step
// of linear arrangement, they are the cheapest cut of each size instead. Where
// gaps share a column it shows the widest, and only telling ones get a number.
func drawProfile(a canvas.Area, s stage, r row) {
	if s.N() < 2 {
		return
	}
	values, peak := s.Profile, s.Profile[s.Widest]
	if window := s.window(); window != nil {
		values = window.Cuts[1:s.N()]
		peak = slices.Max(values)
	}
	bar := func(gap, x, width int) {
		a.Sub(x-width/2, 0, width, a.H-1).Clear()
		height := view.Scaled(values[gap], peak, 8*(a.H-1))
		view.Column(a, x-width/2, a.H-2, width, height, s.gapInk(gap)&^canvas.Reverse)
		if s.splitsBar(gap) {
			stackShares(a.Sub(x-width/2, 0, width, a.H-1), view.Scaled(s.Step.Join.FromParts, peak, height))
		}
	}
	if pitch := r.pitch(); pitch >= 3 {
		for gap := max(r.first, s.Fixed); gap < min(r.last(), s.End-1); gap++ {
			x := r.gapX(gap)
			bar(gap, x, min(5, (pitch-2)|1))
			a.Center(x, a.H-1, s.gapInk(gap).Say(s.gapNumber(gap, values[gap], pitch-1)))
			a.Sub(x-pitch/2, 0, pitch, a.H).Hot(view.HitGap, gap)
		}
		return
	}
	for x := r.x(r.first); x < r.x(r.last()); x++ {
		start := min(r.first+(x-r.x(r.first))*(r.count-1)/(r.x(r.last())-r.x(r.first)), r.last()-1)
		run := values[start:max(start+1, r.first+(x+1-r.x(r.first))*(r.count-1)/(r.x(r.last())-r.x(r.first)))]
		gap := start + slices.Index(run, slices.Max(run))
		bar(gap, x, 1)
		a.Sub(x, 0, 1, a.H).Hot(view.HitGap, gap)
	}
	// The later of these win the room for their number.
	for _, gap := range []int{slices.Index(values, peak), s.Split - 1, s.MarkedGap()} {
		if gap >= r.first && gap < r.last() {
			bar(gap, r.gapX(gap), 1)
			a.Center(r.gapX(gap), a.H-1, canvas.Plain.Say("   "), s.gapInk(gap).Say(s.gapNumber(gap, values[gap], 15)), canvas.Plain.Say("   "))
		}
	}
}

// splitsBar reports whether a gap's bar is made of what the parts add and what the cut does.
func (s stage) splitsBar(gap int) bool {
	return s.Step.Join != nil && s.Traits.Widest && gap == s.Widest
}

func (s stage) gapNumber(gap int, value int64, width int) string {
	if value < 0 {
		return "·"
	}
	if s.splitsBar(gap) {
		if sum := s.Cost(s.Step.Join.FromParts) + "+" + s.Cost(s.Step.Join.FromCut); len(sum) <= width {
			return sum
		}
	}
	return view.FitNumber(s.Cost(value), width)
}

// stackShares fills a with the cut's share on top of the parts', which is some eighths of a cell high.
func stackShares(a canvas.Area, lower int) {
	for y := a.H - 1; y >= 0; y, lower = y-1, lower-8 {
		switch {
		case lower >= 8:
			a.Repeat(0, y, a.W, "█", canvas.Back)
		case lower > 0 && a.Palette().Color(canvas.Cut) != "":
			a.Repeat(0, y, a.W, view.Eighths[lower], canvas.Back|canvas.On(canvas.Cut))
		case a.Palette().Color(canvas.Cut) == "":
			a.Repeat(0, y, a.W, "▒", canvas.Cut)
		default:
			a.Repeat(0, y, a.W, "█", canvas.Cut)
		}
	}
}

func (s stage) window() *model.WindowDetail {
	if s.Step.Kind != model.StepWindow {
		return nil
	}
	return s.Step.Window
}

func (s stage) gapInk(gap int) canvas.Ink {
	window := s.window()
	switch {
	case gap == s.MarkedGap():
		return canvas.Accent | canvas.Bold | canvas.Reverse
	case window != nil && gap+1 == window.Winner, window == nil && gap+1 == s.Split:
		return canvas.Cut | canvas.Bold
	case window != nil && gap+1 >= window.Low && gap+1 <= window.High:
		return canvas.Left
	}
	return canvas.Dim
}

// drawOverview shows the whole profile in one row, with the part in sight lit.
func drawOverview(a canvas.Area, s stage, r row) {
	if a.H == 0 {
		return
	}
	a.Right(a.W, 0, canvas.Dim.Say(fmt.Sprintf(" %d–%d of %d", r.first+1, r.last()+1, s.N())))
	width := a.W - len(fmt.Sprintf(" %d-%[1]d of %[1]d", s.N()))
	for x := range width {
		start := x * len(s.Profile) / width
		end := max((x+1)*len(s.Profile)/width, start+1)
		glyph, ink := view.Eighths[max(1, view.Scaled(slices.Max(s.Profile[start:end]), s.Profile[s.Widest], 6))], canvas.Border
		if end >= r.first && start <= r.last() {
			if ink = canvas.Accent; a.Palette().Color(canvas.Accent) == "" {
				ink = canvas.Reverse
			}
		}
		a.Put(x, 0, glyph, ink)
		a.Sub(x, 0, 1, 1).Hot(view.HitPlace, start)
	}
}
