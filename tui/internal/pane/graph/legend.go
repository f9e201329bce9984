package graph

import (
	"fmt"
	"strings"

	"github.com/dustin/go-humanize"

	"cutline/tui/internal/canvas"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

func number(count int) string { return humanize.Comma(int64(count)) }

// drawFooter explains the selection or else the signs, and says what the picture leaves out.
func (f *frame) drawFooter(a canvas.Area, rough, alone bool) {
	if notes := f.notes(rough); len(notes) > 0 {
		for len(notes) > 1 && a.Width(canvas.Dim.Say(strings.Join(notes, " · "))) > a.W/2 {
			notes = notes[:len(notes)-1]
		}
		a = a.Sub(0, 0, a.Right(a.W, 0, canvas.Dim.Say(strings.Join(notes, " · ")))-2, 1)
	}
	items := f.legend()
	if f.Selection.Kind != workspace.Nothing && alone { // else the view beside it does
		items = nil
		for _, span := range view.Inspect(f.Stage) {
			items = append(items, []canvas.Span{span})
		}
	}
	x := 0
	for _, item := range items {
		if x+a.Width(item...) > a.W { // a name is whole or absent
			break
		}
		x = a.Line(x, 0, item...)
	}
}

// notes come in falling importance.
func (f *frame) notes(rough bool) (notes []string) {
	add := func(applies bool, note string) {
		if applies {
			notes = append(notes, note)
		}
	}
	_, arcs := view.ArcWords(f.Graph)
	kept := "shortest"
	if f.Graph.Weighted() {
		kept = "heaviest"
	}
	add(rough, "drawing…")
	add(f.p.CyclesOnly, fmt.Sprintf("only cycles: %s of %s vertices", number(len(f.p.vertices)), number(f.N())))
	add(f.hidden, "only the "+kept+" drawn")
	add(f.p.camera.zoom > 0, "×"+view.Count(f.p.camera.factor()))
	add(f.p.omitted && !f.hidden, "other "+arcs+" thinned out")
	return notes
}

func (f *frame) legend() (items [][]canvas.Span) {
	add := func(applies bool, ink canvas.Ink, sign, meaning string) {
		if applies {
			items = append(items, []canvas.Span{canvas.Plain.Say(strings.Repeat(" ", 3*min(len(items), 1))), ink.Say(sign), canvas.Dim.Say(" " + meaning)})
		}
	}
	line := "━━"
	if f.Graph.Directed() {
		line = "━▶"
	}
	crossing := "in the cut"
	if f.Selection.Kind == workspace.Gap {
		crossing = "across the gap"
	} else if f.focus.Gap >= 0 {
		crossing = "across the widest gap"
	}
	add(f.focus.Gap >= 0 || f.Split > 0, canvas.Cut, line, number(len(f.cut))+" "+crossing)
	add(f.waiting > 0, canvas.Accent, "◆", number(f.waiting)+" waiting")
	if f.Graph.Directed() {
		add(f.focus.Gap < 0 && !f.Traits.AtK && (f.Split == 0 || len(f.costly) > 0), canvas.Back, "─▶", number(len(f.costly))+" backward")
	} else {
		add(len(f.costly) > 0, canvas.Back, "──", fmt.Sprintf("%s of length %s or more", number(len(f.costly)), number(f.focus.LongFrom)))
	}
	add(f.Traits.RemovesArcs && len(f.Graph.Loops()) > 0, canvas.Back, "↺", view.Plural(len(f.Graph.Loops()), "self-loop", "self-loops"))
	add(len(f.Kept) > 0, canvas.Good, "─▶", number(len(f.Kept))+" kept")
	for place := 0; place < f.N(); {
		group := f.focus.GroupAt(place)
		ink, open, shut := view.RoleLook(group.Role)
		name, sign := string(group.Role), markOf(group.Role)
		if f.focus.Gap >= 0 {
			name = "prefix"
		}
		if f.p.detail == names {
			sign = open + shut
		} else if s := f.shadeAt(place); f.p.detail == regions {
			ink, sign = s.ink, f.dots.Shade(s.sparse)
		}
		add(group.Role != "", ink, sign, name+" "+number(group.End-group.Start))
		place = group.End
	}
	add(len(f.parts) > 2, canvas.Plain, number(len(f.parts)), "parts shown")
	add(f.banded(), canvas.Dim, f.dots.Shade(false)+f.dots.Shade(true), "tenths of the ordering")
	return items
}
