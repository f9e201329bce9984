package inside

import (
	"fmt"
	"math"

	"github.com/dustin/go-humanize"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
)

// bins divides the costs of some halves into equal ranges, one for each bar.
type bins struct {
	*halves
	low, step    int64
	count, pitch int
}

func binsFor(h *halves, room canvas.Area) bins {
	const narrowest, widest, probes = 2, 12, 64
	b := bins{halves: h, low: h.Cost(0)}
	// Bars as wide as the costs' common divisor leave no empty ones between.
	var unit int64
	for i, probe := 0, 0; i < h.Len() && probe < probes; i, probe = h.firstFrom(h.Cost(i)+1), probe+1 {
		for other := h.Cost(i) - b.low; other != 0; {
			unit, other = other, unit%other
		}
	}
	unit = max(1, unit)
	span, most := (h.Cost(h.Len()-1)-b.low)/unit+1, int64(max(1, padded(room).W/narrowest))
	b.step = unit * ((span + most - 1) / most)
	b.count = b.holding(h.Len()-1) + 1
	b.pitch = max(1, min(padded(room).W/b.count, widest))
	return b
}

// holding is the bar of a set.
func (b bins) holding(i int) int { return int((b.Cost(i) - b.low) / b.step) }

// first is the first set of a bar, or of a later one if it is empty.
func (b bins) first(bar int) int { return b.firstFrom(b.low + int64(bar)*b.step) }

func (b bins) middle(bar int) int { return bar*b.pitch + (b.pitch-2)/2 }

type mark struct {
	sign, name string
	ink        canvas.Ink
	at         int
}

func (h *halves) marks(a canvas.Area, withOptimum bool) []mark {
	own := mark{"●", "this run's", canvas.Cut, h.Chosen}
	marks := []mark{own}
	switch {
	case h.knowsCheapest() && h.Cost(h.Chosen) == h.Cost(0):
		marks[0] = mark{"▲", "cheapest, and this run's", canvas.Cut, h.Chosen}
	case h.knowsCheapest():
		marks = []mark{{"▲", "cheapest", canvas.Left, 0}, own}
	}
	if withOptimum {
		marks = append(marks, mark{"◆", "the optimum's first " + h.one, canvas.Good, h.Optimal})
		if h.step.Kind == model.StepPrefix {
			marks[len(marks)-1].name = "the optimum's prefix"
		}
	}
	width := 0
	for _, m := range marks {
		width += len(m.name) + len(h.cost(m.at)) + len("x :    ")
	}
	for i := range marks {
		if width-3 > a.W {
			marks[i].name = map[string]string{"▲": "cheapest", "●": "run's", "◆": "optimum's"}[marks[i].sign]
		}
	}
	return marks
}

// drawHistogram draws how many halves have each cut, over the one that is picked.
func drawHistogram(room canvas.Area, h *halves, picked int, withOptimum bool) {
	a, b := padded(room), binsFor(h, room)
	a.Line(0, 0, canvas.Bold.Say(h.title()))
	foot := 1 + min(1, a.H/12) + a.H/24*3
	plot := a.Sub(0, 1+a.H/24, a.W, min(a.H-foot-4-a.H/24, 22))
	under := a.Below(1 + a.H/24 + plot.H)
	b.drawBars(plot, picked)
	b.drawAxis(under, picked)

	taken, x := map[int]bool{}, 0
	for _, m := range h.marks(a, withOptimum) {
		column := b.middle(b.holding(m.at))
		for taken[column] {
			column++
		}
		taken[column] = true
		under.Put(column, 0, m.sign, m.ink|canvas.Bold)
		end := under.Line(x, 2+a.H/24, (m.ink | canvas.Bold).Say(m.sign), canvas.Plain.Say(" "+m.name+": "), canvas.Bold.Say(h.cost(m.at)))
		under.Sub(x, 2+a.H/24, end-x, 1).Hot(hitHalf, m.at)
		x = end + 3
	}
	h.drawPicked(under.Below(3+2*(a.H/24)), picked)
}

func (h *halves) title() string {
	total := view.Count(h.Total)
	switch {
	case h.Total < 1e12:
		total = humanize.Comma(int64(h.Total))
	case math.IsInf(h.Total, 0):
		total = "over 1e308"
	}
	sets := fmt.Sprintf("%s %s, by %s", total, h.many, h.measure)
	if h.one != "half" {
		sets = fmt.Sprintf("%s %s of %s, by %s", total, h.many, view.Plural(h.size, "vertex", "vertices"), h.measure)
	}
	if h.Sampled {
		return fmt.Sprintf("A sample: %s at random of %s", humanize.Comma(int64(h.Len())), sets)
	}
	if h.Total == 1 {
		return "The only " + h.one
	}
	return "All " + sets
}

func (b bins) drawBars(plot canvas.Area, picked int) {
	var tallest int64
	for bar := range b.count {
		tallest = max(tallest, int64(b.first(bar+1)-b.first(bar)))
	}
	for bar := range b.count {
		first, ink := b.first(bar), canvas.Forward
		count := b.first(bar+1) - first
		if count == 0 {
			continue
		}
		if bar == b.holding(picked) {
			ink = canvas.Accent
		}
		height := view.Scaled(int64(count), tallest, 8*(plot.H-1))
		view.Column(plot, bar*b.pitch, plot.H-1, max(1, b.pitch-1), height, ink)
		plot.Sub(bar*b.pitch, 0, b.pitch, plot.H).Hot(hitHalf, first)
		if number := view.Count(float64(count)); len(view.Count(float64(tallest))) < b.pitch || ink == canvas.Accent && b.pitch > len(number) {
			plot.Center(bar*b.pitch+(b.pitch-1)/2, plot.H-1-(height+7)/8, ink.Say(number))
		}
	}
}

// drawAxis labels the bars by their least cost, the picked one first.
func (b bins) drawAxis(a canvas.Area, picked int) {
	a.Repeat(0, 0, b.count*b.pitch-1, "─", canvas.Border)
	label := func(bar int, ink canvas.Ink) {
		text := view.FitNumber(b.g.FormatCost(b.params.Problem, b.low+int64(bar)*b.step), 7)
		start := max(0, min(b.middle(bar)-(len(text)-1)/2, a.W-len(text)))
		for x := max(0, start-1); x < min(a.W, start+len(text)+1); x++ {
			if !a.Blank(x, 1) {
				return
			}
		}
		a.Text(start, 1, text, ink)
	}
	label(b.holding(picked), canvas.Accent|canvas.Bold)
	widest := len(b.cost(b.Len() - 1))
	for bar := 0; bar < b.count; bar += (widest + b.pitch + 1) / b.pitch {
		label(bar, canvas.Dim)
	}
}

func (h *halves) drawPicked(a canvas.Area, picked int) {
	cost, first := h.Cost(picked), h.firstFrom(h.Cost(picked))
	lead := fmt.Sprintf("▶ %s %s, %s of %s: ", h.measure, h.cost(picked), humanize.Comma(int64(picked-first+1)), humanize.Comma(int64(h.firstFrom(cost+1)-first)))
	x := a.Text(0, 0, lead, canvas.Accent|canvas.Bold)
	names := a.Sub(x, 0, a.W, min(a.H, 4))
	// Wrapping wastes some of each line.
	const wasted = 12
	names.Paragraph(0, canvas.Left.Say(view.SetOf(a, h.g, h.Left(picked), names.W*names.H-wasted*(names.H-1))))
}
