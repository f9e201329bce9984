package answer

import (
	"fmt"
	"slices"
	"strconv"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

const (
	barWidth   = 12
	rangeWidth = len("places 10 to 20, perhaps more")
)

// rows chooses what the ordering shows in some height: all of it if that fits;
// else the ends of the costly arcs and the selection, with the rest folded.
func (f frame) rows(height int) []row {
	folds := folding{n: f.N(), rule: f.gap + 1}
	first, last, lit := f.focus()
	if f.N()+min(folds.rule, 1) > height && !f.ranking && len(f.notable) > 0 {
		folds.shown = [][]int{f.notable, lit, f.opened}
		folds = folds.filling(height)
	}
	if f.scrolled >= 0 {
		place := min(f.scrolled, f.N()-1)
		return folds.around(place, place, height)
	}
	if _, fits := folds.between(first, last, height); !fits {
		// Both ends of the selection matter more than what lies between them.
		folds.shown, folds.context = [][]int{lit}, 0
		if _, fits = folds.between(first, last, height); !fits {
			folds.shown = [][]int{{first, last}}
		}
		folds = folds.filling(height)
	}
	return folds.around(first, last, height)
}

// focus is the stretch to keep in view, and the places that must not be folded, ascending.
func (f frame) focus() (first, last int, lit []int) {
	const context = 2
	switch {
	case f.selection.Kind == workspace.Arc:
		first, last = f.selection.Places(f.Scene)
		lit = []int{first, last}
		for _, v := range f.cycle {
			lit = append(lit, f.Position[v])
		}
		slices.Sort(lit)
		return first, last, lit
	case f.selection.Kind != workspace.Nothing:
		first, last = f.selection.Places(f.Scene)
		for place := max(0, first-context); place <= min(last+context, f.N()-1); place++ {
			lit = append(lit, place)
		}
		return first, last, lit
	case f.gap >= 0:
		return f.gap, f.gap + 1, nil
	case f.ranking || len(f.entries) == 0:
		return 0, 0, nil
	}
	e := f.entries[min(f.current, len(f.entries)-1)]
	return min(e.head, e.tail), min(e.head, e.tail), nil
}

// orderingWidth is what the ordering would like, with some lanes in its margin.
func (s *sheet) orderingWidth() int {
	const lanes = 6
	width := lanes + arrowWidth + len(strconv.Itoa(s.N())) + gutter + s.nameWidth + gutter
	if s.ranking {
		return width + barWidth + gutter + rangeWidth
	}
	return width + barWidth + 1 + len(s.Cost(s.peak()))
}

func (s *sheet) peak() int64 {
	if len(s.Profile) == 0 {
		return 0
	}
	return s.Profile[s.Widest]
}

func (f frame) drawOrdering(a canvas.Area) {
	rows := f.rows(a.H)
	if len(rows) == 0 {
		return
	}
	a.Hot(hitOrdering, 0)
	digits, names := len(strconv.Itoa(f.N())), 0
	for _, r := range rows {
		if r.isVertex() {
			names = max(names, a.Width(canvas.Plain.Say(f.Label(r.first))))
		}
	}
	// The columns hold still while the rows scroll, if there is room for that.
	lanes := min(mostLanes, max(a.W-digits-names-2*gutter-barWidth-arrowWidth, 2), a.W/4)
	margin := f.margin(rows, lanes)
	left := margin.width()
	if a.W >= f.orderingWidth()+left {
		names = max(names, f.nameWidth)
	}
	margin.draw(a.Sub(0, 0, left, a.H))
	for y, r := range rows {
		line := a.Sub(left, y, a.W, 1)
		switch {
		case r.isRule():
			f.drawRule(line)
		case r.isVertex():
			f.drawVertex(line, r.first, digits, names)
		default:
			line.Line(digits+gutter, 0, canvas.Dim.Say("… "+view.Plural(r.end-r.first, "vertex", "vertices")))
			line.Hot(view.HitPlace, r.first)
		}
	}
}

func (f frame) drawRule(a canvas.Area) {
	name := "the widest gap"
	if f.Traits.AtK {
		name = "the cut"
	}
	x := a.Line(0, 0, canvas.Cut.Say("── "), (canvas.Cut | canvas.Bold).Say(name+": "+f.Cost(f.Profile[f.gap])+" "))
	a.Repeat(x, 0, min(a.W, f.orderingWidth())-x, "─", canvas.Cut)
	a.Hot(view.HitGap, f.gap)
}

func (f frame) drawVertex(a canvas.Area, place, digits, names int) {
	v := f.Step.Order[place]
	ink, _, _ := view.RoleLook(f.GroupAt(place).Role)
	if f.ranking {
		ink = canvas.Plain
	}
	numberInk := canvas.Dim
	if (view.Stage{Selection: f.selection, Cycle: f.cycle}).LightsVertex(v) {
		ink, numberInk = canvas.Accent|canvas.Bold, canvas.Accent|canvas.Bold|canvas.Reverse
	}
	a.Right(digits, 0, numberInk.Say(strconv.Itoa(place+1)))
	a.Line(digits+gutter, 0, ink.Say(a.Tail(f.Label(place), a.W-digits-gutter)))
	a.Hot(view.HitVertex, v)
	if rest := a.Sub(digits+gutter+names+gutter, 0, a.W, 1); f.ranking {
		f.drawRange(rest, place)
	} else if place < len(f.Profile) && !f.Traits.AtK { // there, only one gap counts
		f.drawGap(rest, place)
	}
}

// drawGap shows what the gap below a vertex holds.
func (f frame) drawGap(a canvas.Area, gap int) {
	held, ink := f.Profile[gap], canvas.Back
	digits := len(f.Cost(f.peak()))
	width := min(barWidth, a.W-digits-1)
	switch {
	case width < 0:
		return
	case f.selection == workspace.GapAt(gap):
		ink = canvas.Accent | canvas.Bold
	case held == 0:
		return
	case gap == f.gap:
		ink = canvas.Cut
	case !f.Graph.Directed():
		ink = canvas.Forward
	}
	if width > 0 {
		a.Repeat(digits+1, 0, view.Scaled(held, f.peak(), int(min(int64(width), 2*min(f.peak(), barWidth)))), "■", ink)
	}
	a.Line(max(0, digits-len(f.Cost(held))), 0, canvas.Dim.Say(f.Cost(held)))
	a.Hot(view.HitGap, gap)
}

// drawRange shows where the best rankings put a vertex: as a stretch of a scale
// from first to last, if there is room, and in words.
func (f frame) drawRange(a canvas.Area, place int) {
	if !f.answered {
		return
	}
	span := model.PlaceRange{First: place, Last: place}
	if f.ranges != nil {
		span = f.ranges[f.Step.Order[place]]
	}
	ink, text := canvas.Dim, verdict.Range(place, span)
	if span.First < span.Last {
		ink = canvas.Plain
	}
	if scale := min(f.N(), 3*barWidth, a.W-gutter-rangeWidth); scale >= min(f.N(), barWidth/2) {
		at := func(place int) int { return place * scale / f.N() }
		a.Repeat(0, 0, scale, "·", canvas.Border)
		a.Repeat(at(span.First), 0, at(span.Last)-at(span.First)+1, "━", canvas.Accent)
		a.Put(at(place), 0, "●", canvas.Accent)
		a = a.Sub(scale+gutter, 0, a.W, 1)
	}
	if a.Width(ink.Say(text)) > a.W {
		text = fmt.Sprintf("%d–%d", span.First+1, span.Last+1) + map[bool]string{false: "?"}[span.Proven]
	}
	a.Line(0, 0, ink.Say(text))
}
