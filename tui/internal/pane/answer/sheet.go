package answer

import (
	"cmp"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"cutline/io/scene"
	"cutline/model"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

const (
	// longestShown is how many of an arrangement's edges are worth a place in the margin.
	longestShown = 16
	// mostAtPlace bounds the arcs that the margin tries to draw at one vertex.
	mostAtPlace = 24
)

// entry is an arc of the list, between two places.
type entry struct {
	tail, head int
	weight     int64
	against    int64 // the weight of the opposite arc
	role       scene.Role
	kept       bool
	fresh      bool // the answer before did not cut it
}

func (e entry) length() int { return max(e.tail-e.head, e.head-e.tail) }

// sheet is what the view shows of a scene. Whatever takes time in proportion to
// the graph happens while it is built, so that a frame need not.
type sheet struct {
	*scene.Scene
	source
	ranking bool
	verdict string // set if the scene shows the run's result
	proven  bool

	entries []entry // the kept pairs, then the arcs that cost
	costly  int     // how many are not kept
	notable []int   // the places that have arcs in the margin, ascending
	gap     int     // that alone sets the cost, or -1

	starts, byPlace                  []int32 // for endingAt
	arcWidth, nameWidth, figureWidth int     // of the widest; for names, of those that are never folded
}

// history is what a sheet says of the run behind its scene.
type history struct {
	keep   []model.Pair
	result model.Result
	before []int // the ordering that it replaced, or nil
}

// source tells when a sheet must be built again.
type source struct {
	scene    *scene.Scene
	answered bool  // the scene shows the run's result
	bound    int64 // the best that any run has proven
}

// newSheet lists the arcs that make the cost of a scene.
func newSheet(from source, run history, ranking bool) *sheet {
	s := &sheet{Scene: from.scene, source: from, ranking: ranking, gap: from.scene.DecidingGap()}
	for _, pair := range run.keep {
		s.entries = append(s.entries, entry{tail: s.Position[pair.Before], head: s.Position[pair.After], kept: true})
	}
	costly := costlyArcs(s)
	if from.answered {
		run.result.LowerBound = from.bound
		s.verdict, s.proven = verdict.Line(s.Graph, run.result, len(costly), ranking), run.result.Optimal()
	}
	if from.answered && run.before != nil {
		was := model.Positions(run.before)
		for i, e := range costly {
			costly[i].fresh = was[s.Step.Order[e.tail]] < was[s.Step.Order[e.head]]
		}
	}
	if ranking { // the lesser side of a pair costs in any ranking, and is overruled by none
		costly = slices.DeleteFunc(costly, func(e entry) bool { return e.weight < e.against })
	}
	s.entries, s.costly = slices.Insert(costly, 0, s.entries...), len(costly)
	s.index()
	s.measure()
	return s
}

func costlyArcs(s *sheet) []entry {
	costs := func(arc scene.Arc) bool {
		return arc.Role > scene.Free && (s.gap < 0 || arc.Head <= s.gap && s.gap < arc.Tail)
	}
	count := 0
	for arc := range s.Arcs() {
		if costs(arc) {
			count++
		}
	}
	arcs := make([]entry, 0, count) // growing it would take longer than counting
	for arc := range s.Arcs() {
		if costs(arc) {
			if s.gap >= 0 && s.Split == 0 { // the widest gap looks like a cut where the step has none
				arc.Role = scene.Crossing
			}
			arcs = append(arcs, entry{tail: arc.Tail, head: arc.Head, weight: arc.Weight, role: arc.Role})
		}
	}
	slices.SortFunc(arcs, func(a, b entry) int { return cmp.Or(a.head-b.head, b.tail-a.tail) })
	switch {
	case s.Traits.CountsVertices: // each vertex counts once, for the neighbour that it waits for longest
		arcs = slices.CompactFunc(arcs, func(a, b entry) bool { return a.head == b.head })
	case s.ranking:
		for i, arc := range arcs {
			arcs[i].against, _ = view.Stage{Scene: s.Scene}.Weight(arc.head, arc.tail)
		}
		slices.SortStableFunc(arcs, func(a, b entry) int { return cmp.Compare(b.weight-b.against, a.weight-a.against) })
	case s.sumsLengths():
		slices.SortStableFunc(arcs, func(a, b entry) int { return cmp.Compare(b.weight*int64(b.length()), a.weight*int64(a.length())) })
	}
	return arcs
}

// sumsLengths reports whether each arc pays at every gap that it crosses.
func (s *sheet) sumsLengths() bool { return !s.Traits.RemovesArcs && !s.Traits.Widest && !s.Traits.AtK }

// index lists the entries by the places of their ends.
func (s *sheet) index() {
	s.starts, s.byPlace = make([]int32, s.N()+1), make([]int32, 2*len(s.entries))
	for _, e := range s.entries {
		s.starts[e.tail]++
		s.starts[e.head]++
	}
	for place := range s.N() {
		s.starts[place+1] += s.starts[place]
	}
	for i, e := range slices.Backward(s.entries) {
		for _, place := range [...]int{e.tail, e.head} {
			s.starts[place]--
			s.byPlace[s.starts[place]] = int32(i)
		}
	}
}

// endingAt is the entries with an end at a place, ascending.
func (s *sheet) endingAt(place int) []int32 { return s.byPlace[s.starts[place]:s.starts[place+1]] }

// inMargin is those of them that the margin tries to draw.
func (s *sheet) inMargin(place int) []int32 {
	entries := s.endingAt(place)
	if s.sumsLengths() {
		end, _ := slices.BinarySearch(entries, longestShown)
		return entries[:end]
	}
	return entries[:min(len(entries), mostAtPlace)]
}

// measure finds the notable places, and the widths of the columns.
func (s *sheet) measure() {
	widths := make([]int, s.N())
	s.notable = make([]int, 0, min(s.N(), 2*len(s.entries)+2))
	for place := range widths {
		notable := len(s.inMargin(place)) > 0 || s.gap >= 0 && (place == s.gap || place == s.gap+1)
		if notable || s.ranking || len(s.endingAt(place)) > 0 {
			widths[place] = ansi.StringWidth(model.Printable(s.Label(place)))
		}
		if notable {
			s.notable = append(s.notable, place)
		}
		if notable || s.ranking {
			s.nameWidth = max(s.nameWidth, widths[place])
		}
	}
	for _, e := range s.entries {
		s.arcWidth, s.figureWidth = max(s.arcWidth, widths[e.tail]+widths[e.head]), max(s.figureWidth, ansi.StringWidth(s.figure(e)))
	}
}

func (s *sheet) selectionOf(e entry) workspace.Selection {
	if !s.Graph.Directed() { // an edge is named from its earlier end
		e.tail, e.head = e.head, e.tail
	}
	return workspace.ArcAt(s.Step.Order[e.tail], s.Step.Order[e.head])
}

// find is the entry that a selection names, or -1.
func (s *sheet) find(selection workspace.Selection) int {
	if selection.Kind != workspace.Arc || !s.holds(selection) {
		return -1
	}
	tail, head := s.Position[selection.Index], s.Position[selection.Head]
	if !s.Graph.Directed() && tail < head {
		tail, head = head, tail
	}
	for _, i := range s.endingAt(tail) {
		if s.entries[i].tail == tail && s.entries[i].head == head {
			return int(i)
		}
	}
	return -1
}

// holds reports whether the scene has what a selection names. It may lag behind the picture.
func (s *sheet) holds(selection workspace.Selection) bool {
	return selection.Kind != workspace.Nothing && max(selection.Index, selection.Head) < s.N() &&
		(selection.Kind != workspace.Gap || selection.Index < s.N()-1)
}
