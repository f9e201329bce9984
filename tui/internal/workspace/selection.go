package workspace

import "cutline/io/scene"

// Kind is what sort of thing is selected.
type Kind int

// The kinds.
const (
	Nothing Kind = iota
	Vertex
	Gap
	Arc
)

// Selection is the one thing that is lit in every view. Vertices and arcs are
// the graph's, so they stay selected when the ordering changes.
type Selection struct {
	Kind  Kind
	Index int // the vertex, the gap, or the arc's tail
	Head  int // of an arc
}

// VertexAt selects a vertex.
func VertexAt(v int) Selection { return Selection{Kind: Vertex, Index: v} }

// GapAt selects the gap after a place.
func GapAt(gap int) Selection { return Selection{Kind: Gap, Index: gap} }

// ArcAt selects the arc from one vertex to another.
func ArcAt(tail, head int) Selection { return Selection{Kind: Arc, Index: tail, Head: head} }

// Places is the stretch of the ordering that s covers, both ends included.
func (s Selection) Places(in *scene.Scene) (first, last int) {
	switch s.Kind {
	case Gap:
		return s.Index, s.Index + 1
	case Arc:
		tail, head := in.Position[s.Index], in.Position[s.Head]
		return min(tail, head), max(tail, head)
	}
	return in.Position[s.Index], in.Position[s.Index]
}

// Select replaces the selection, unless the scene has no such thing.
func (p *Picture) Select(selection Selection) {
	exists := p.Scene != nil && min(selection.Index, selection.Head) >= 0 && max(selection.Index, selection.Head) < p.Scene.N() &&
		(selection.Kind != Gap || selection.Index < p.Scene.N()-1)
	if (exists || selection.Kind == Nothing) && selection != p.Selection {
		p.Selection, p.Cycle = selection, nil
	}
}

// Neighbor is the vertex or gap some steps along the ordering from a selection.
func (p *Picture) Neighbor(from Selection, by int, withGaps bool) Selection {
	// Spots number vertices and gaps together: place i is 2i, and the gap after it 2i+1.
	first, _ := from.Places(p.Scene)
	spot := 2 * first
	switch {
	case from.Kind == Gap:
		spot += 1 + by
	case withGaps:
		spot += by
	default:
		spot += 2 * by
	}
	if spot = max(0, min(spot, 2*p.Scene.N()-2)); spot%2 == 1 {
		return GapAt(spot / 2)
	}
	return VertexAt(p.Scene.Step.Order[spot/2])
}

// SelectedVertex is the selected vertex of the open graph, if there is one.
func (w *Workspace) SelectedVertex() (int, bool) {
	return w.Picture.Selection.Index, w.Picture.Selection.Kind == Vertex && w.Picture.Shows(w.Graph())
}
