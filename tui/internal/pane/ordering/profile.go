package ordering

import (
	"fmt"
	"slices"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// drawProfile draws a bar and a number under each gap. During the window step
// of linear arrangement, they are the cheapest cut of each size instead.
func drawProfile(a canvas.Area, s stage, r row) {
	if s.N() < 2 {
		return
	}
	values, peak := s.Profile, s.Profile[s.Widest]
	window := s.window()
	if window != nil {
		values = window.Cuts[1:s.N()]
		peak = slices.Max(values)
	}
	steps, width := 8*(a.H-1)-2, min(5, (r.pitch-2)|1)
	for gap := max(r.first, s.Fixed); gap < r.first+r.count-1; gap++ {
		x, ink := r.gapX(gap), s.gapInk(gap)
		a.Sub(x-r.pitch/2, 0, r.pitch, a.H).Hot(view.HitGap, gap)
		if values[gap] < 0 {
			a.Put(x, a.H-1, "·", canvas.Border)
			continue
		}
		height := view.Scaled(values[gap], peak, steps)
		view.Column(a, x-width/2, a.H-2, width, height, ink&^canvas.Reverse)
		number := view.FitNumber(s.Cost(values[gap]), r.pitch-1)
		if join := s.Step.Join; join != nil && s.Traits.Widest && gap == s.Widest && width >= 3 {
			// The widest gap stands as two bars: what the part adds, and what the cut does.
			a.Sub(x-width/2, 0, width, a.H-1).Clear()
			view.Column(a, x-width/2, a.H-2, width/2, view.Scaled(join.FromParts, peak, steps), canvas.Back)
			view.Column(a, x+1, a.H-2, width/2, view.Scaled(join.FromCut, peak, steps), canvas.Cut)
			if sum := s.Cost(join.FromParts) + "+" + s.Cost(join.FromCut); len(sum) < r.pitch {
				number = sum
			}
		}
		a.Center(x, a.H-1, ink.Say(number))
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
	places := fmt.Sprintf(" %d–%d of %d", r.first+1, r.first+r.count, s.N())
	width := a.Right(a.W, 0, canvas.Dim.Say(places))
	width = min(width, a.W-len(fmt.Sprintf(" %d-%[1]d of %[1]d", s.N())))
	for x := range width {
		start := x * len(s.Index.Skyline) / width
		end := max((x+1)*len(s.Index.Skyline)/width, start+1)
		place, next := x*s.N()/width, max((x+1)*s.N()/width, x*s.N()/width+1)
		glyph, ink := view.Eighths[max(1, view.Scaled(slices.Max(s.Index.Skyline[start:end]), s.Profile[s.Widest], 6))], canvas.Border
		if next > r.first && place < r.first+r.count {
			ink = canvas.Accent
			if a.Palette().Color(canvas.Accent) == "" {
				ink = canvas.Reverse
			}
		}
		a.Put(x, 0, glyph, ink)
		a.Sub(x, 0, 1, 1).Hot(view.HitPlace, place)
	}
}
