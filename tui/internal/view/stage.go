package view

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/workspace"
)

// Stage is the workspace's picture as the panes draw it, with a lesson's cues.
type Stage struct {
	*scene.Scene
	Index      *workspace.Index
	Selection  workspace.Selection
	Cycle      []int        // vertices in order, lit with the selection
	Kept       []model.Pair // what the user holds in order
	KeepColors bool         // do not fade the arcs outside the selection
	Lit        model.Role   // a group to point at
	LitCut     bool

	From  []int   // while vertices glide, the places that they left
	Glide float64 // from 0 to 1
}

// StageOf reads the picture. Its Scene is nil until there is one.
func StageOf(w *workspace.Workspace) Stage {
	p := &w.Picture
	s := Stage{Scene: p.Scene, Index: p.Index, Selection: p.Selection, Cycle: p.Cycle, KeepColors: w.Hand != nil, From: p.From, Glide: p.Glide}
	if p.Shows(w.Graph()) {
		s.Selection, s.Lit, s.LitCut = cmp.Or(s.Selection, w.Cues.Selection), w.Cues.Group, w.Cues.Cut
	}
	if w.Run != nil && p.Shows(w.Run.Graph) {
		s.Kept = w.Run.Plan.Params.Keep
	}
	return s
}

// SelectedPlace is the place of the selected vertex, or -1.
func (s Stage) SelectedPlace() int {
	if s.Selection.Kind != workspace.Vertex {
		return -1
	}
	return s.Position[s.Selection.Index]
}

// MarkedGap is the gap that the picture is about, or -1.
func (s Stage) MarkedGap() int {
	switch {
	case s.Selection.Kind == workspace.Gap:
		return s.Selection.Index
	case !s.Traits.Widest || s.N() < 2:
	case s.Step.Kind == model.StepPrefix && s.Split > 0:
		return s.Split - 1
	case s.Step.Join != nil || len(s.Groups) == 0:
		return s.Widest
	}
	return -1
}

// Lights reports whether the arc from one place to another belongs to the selection.
func (s Stage) Lights(tail, head int) bool {
	from, to := s.Step.Order[tail], s.Step.Order[head]
	is := func(a, b int) bool { return from == a && to == b || !s.Graph.Directed() && from == b && to == a }
	for i, v := range s.Cycle {
		if is(v, s.Cycle[(i+1)%len(s.Cycle)]) {
			return true
		}
	}
	switch chosen := s.Selection; chosen.Kind {
	case workspace.Vertex:
		return from == chosen.Index || to == chosen.Index
	case workspace.Gap:
		return (tail > head || !s.Graph.Directed()) && min(tail, head) <= chosen.Index && chosen.Index < max(tail, head)
	case workspace.Arc:
		return is(chosen.Index, chosen.Head)
	}
	return false
}

// LightsVertex reports whether a vertex is selected, or lies on the selected arc or its cycle.
func (s Stage) LightsVertex(v int) bool {
	switch chosen := s.Selection; chosen.Kind {
	case workspace.Vertex:
		return v == chosen.Index
	case workspace.Arc:
		return v == chosen.Index || v == chosen.Head || slices.Contains(s.Cycle, v)
	}
	return false
}

// Weight is the weight of the arc from one place to another, if there is one.
func (s Stage) Weight(tail, head int) (int64, bool) {
	heads := s.Graph.Out(s.Step.Order[tail])
	i, found := slices.BinarySearchFunc(heads, s.Step.Order[head], func(n model.Neighbor, v int) int { return cmp.Compare(n.Vertex, v) })
	if !found {
		return 0, false
	}
	return heads[i].Weight, true
}

// KeptArcs yields the places of the kept pairs that are arcs, while they are few enough to mark.
func (s Stage) KeptArcs() iter.Seq2[int, int] {
	const most = 100
	return func(yield func(tail, head int) bool) {
		for _, pair := range s.Kept[:min(len(s.Kept), most)] {
			tail, head := s.Position[pair.Before], s.Position[pair.After]
			if _, isArc := s.Weight(tail, head); isArc && !yield(tail, head) {
				return
			}
		}
	}
}

// Waits reports whether pathwidth counts the vertex at a place in a gap.
func (s Stage) Waits(place, gap int) bool {
	return place <= gap && slices.ContainsFunc(s.Graph.In(s.Step.Order[place]), func(tail model.Neighbor) bool {
		return s.Position[tail.Vertex] > gap
	})
}

// HandText gives the live cost of a layout by hand.
func HandText(s *scene.Scene) []canvas.Span {
	text := []canvas.Span{canvas.Plain.Say("Your ordering costs "), (canvas.Accent | canvas.Bold).Say(s.Cost(s.Value))}
	if s.Split > 0 && !s.Traits.CountsVertices {
		if text = append(text, canvas.Plain.Say(". ")); s.Traits.AtK {
			text = nil
		}
		text = append(text, canvas.Plain.Say(fmt.Sprintf("Your cut into %d + %d weighs ", s.Split, s.N()-s.Split)),
			(canvas.Cut | canvas.Bold).Say(s.Cost(s.Profile[s.Split-1])))
	}
	return append(text, canvas.Plain.Say("."))
}

// Message stands in for a picture that is not there.
func Message(a canvas.Area, text string) { a.Centered(64, 5).Paragraph(1, canvas.Dim.Say(text)) }

// Working is the Message while a picture is being made.
const Working = "Working…"

// Picked is what a click on a vertex or a gap selects.
func Picked(target canvas.Target) (workspace.Selection, bool) {
	if target.Kind == HitGap {
		return workspace.GapAt(target.Index), true
	}
	return workspace.VertexAt(target.Index), target.Kind == HitVertex
}

// Focus is the most telling place: where the selection is, or else the cost.
func (s Stage) Focus() int {
	if s.Selection.Kind != workspace.Nothing {
		first, _ := s.Selection.Places(s.Scene)
		return first
	}
	if gap := s.MarkedGap(); gap >= 0 {
		return gap
	}
	return cmp.Or(s.Split, s.Widest)
}

// LitArcs yields the places of the arcs that a selected vertex or arc lights.
func (s Stage) LitArcs() iter.Seq2[int, int] {
	return func(yield func(tail, head int) bool) {
		chosen := s.Selection
		switch place := s.SelectedPlace(); {
		case chosen.Kind == workspace.Vertex:
			for _, head := range s.Index.Heads(place) {
				if !yield(place, int(head)) {
					return
				}
			}
			for _, tail := range s.Graph.In(chosen.Index) {
				if !s.Graph.Directed() || !yield(s.Position[tail.Vertex], place) {
					return
				}
			}
		case len(s.Cycle) > 0:
			for i, v := range s.Cycle {
				if !yield(s.Position[v], s.Position[s.Cycle[(i+1)%len(s.Cycle)]]) {
					return
				}
			}
		case chosen.Kind == workspace.Arc:
			yield(s.Position[chosen.Index], s.Position[chosen.Head])
		}
	}
}
