// Package tangle answers questions about a feedback arc set. A tangle is a
// strong component of the arcs and kept pairs together. Every cycle lies in one,
// and the best answers for the graph are the combinations of those for its
// tangles, so each question is put to one tangle at a time.
package tangle

import (
	"cmp"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/scc"
	"cutline/model"
)

// Tangle numbers its vertices by their places in an ordering, so the arcs that
// the ordering cuts are those with From above To.
type Tangle struct {
	Start    int         // where Vertices begin in the ordering of Split
	Vertices []int       // as the graph numbers them
	arcs     []model.Arc // without those that are kept
	kept     []model.Pair
}

// Stretch is the places from Start up to, but without, End.
type Stretch struct{ Start, End int }

// Has reports whether s holds a place.
func (s Stretch) Has(place int) bool { return s.Start <= place && place < s.End }

// Stretches lists the shortest stretches of an ordering that no backward arc or
// pair leaves, apart from single vertices. Each is a union of components.
func Stretches(g *model.Graph, pairs []model.Pair, position []int) (stretches []Stretch) {
	reach := make([]int32, g.N()) // the last place from which something points back here
	note := func(from, to int) { reach[position[to]] = max(reach[position[to]], int32(position[from])) }
	for _, arc := range g.Arcs() {
		note(arc.From, arc.To)
	}
	for _, pair := range pairs {
		note(pair.Before, pair.After)
	}
	start, last := 0, 0
	for place := range reach {
		if last = max(last, int(reach[place])); last > place {
			continue
		}
		if place > start {
			stretches = append(stretches, Stretch{start, place + 1})
		}
		start = place + 1
	}
	return stretches
}

// Split finds the tangles of more than one vertex, in the order of sorted. That
// is order, which obeys keep, with each tangle drawn together and no arc between
// two of them left backward.
func Split(j *job.Job, g *model.Graph, keep []model.Pair, order []int) (sorted []int, tangles []*Tangle, err error) {
	position, m, after := model.Positions(order), meter.New(j), keptAfter(keep)
	sorted = slices.Clone(order)
	for _, stretch := range Stretches(g, nil, position) {
		whole := induce(g, after, order, position, stretch)
		parts := whole.components(m)
		if err := j.Err(); err != nil {
			return nil, nil, err
		}
		for _, part := range parts {
			copy(sorted[part.Start:], part.Vertices)
			if len(part.Vertices) > 1 {
				tangles = append(tangles, part)
			}
		}
	}
	return sorted, tangles, nil
}

// keptAfter lists, for each vertex, those that are kept after it: ascending, and each once.
func keptAfter(keep []model.Pair) map[int][]int {
	after := map[int][]int{}
	for _, pair := range keep {
		after[pair.Before] = append(after[pair.Before], pair.After)
	}
	for v, list := range after {
		slices.Sort(list)
		after[v] = slices.Compact(list)
	}
	return after
}

// induce treats a stretch as one tangle.
func induce(g *model.Graph, keptAfter map[int][]int, order, position []int, stretch Stretch) *Tangle {
	t := &Tangle{Start: stretch.Start, Vertices: order[stretch.Start:stretch.End]}
	local := func(v int) (int, bool) {
		return position[v] - stretch.Start, stretch.Has(position[v])
	}
	for from, v := range t.Vertices {
		kept := keptAfter[v]
		for _, after := range kept {
			if to, inside := local(after); inside {
				t.kept = append(t.kept, model.Pair{Before: from, After: to})
			}
		}
		for _, head := range g.Out(v) {
			to, inside := local(head.Vertex)
			if _, isKept := slices.BinarySearch(kept, head.Vertex); inside && !isKept {
				t.arcs = append(t.arcs, model.Arc{From: from, To: to, Weight: head.Weight})
			}
		}
	}
	return t
}

// components splits t into its strong components, in topological order.
func (t *Tangle) components(m *meter.Meter) []*Tangle {
	heads := make([][]int32, len(t.Vertices))
	for _, arc := range t.links() {
		heads[arc.From] = append(heads[arc.From], int32(arc.To))
	}
	component, count := scc.Label(m, len(heads), func(v int32) []int32 { return heads[v] }, func(v int32) int32 { return v })
	if count == 1 || m.Err() != nil {
		return []*Tangle{t}
	}
	parts, place := make([]*Tangle, count), make([]int, len(heads))
	for i := range parts {
		parts[i] = &Tangle{}
	}
	for v, c := range component {
		place[v] = len(parts[c].Vertices)
		parts[c].Vertices = append(parts[c].Vertices, t.Vertices[v])
	}
	for _, arc := range t.arcs {
		if c := component[arc.From]; c == component[arc.To] {
			parts[c].arcs = append(parts[c].arcs, model.Arc{From: place[arc.From], To: place[arc.To], Weight: arc.Weight})
		}
	}
	for _, pair := range t.kept {
		if c := component[pair.Before]; c == component[pair.After] {
			parts[c].kept = append(parts[c].kept, model.Pair{Before: place[pair.Before], After: place[pair.After]})
		}
	}
	slices.Reverse(parts)
	start := t.Start
	for _, part := range parts {
		part.Start = start
		start += len(part.Vertices)
	}
	return parts
}

// links lists the arcs, then the kept pairs as arcs that bear any load.
func (t *Tangle) links() []model.Arc {
	links := slices.Clip(t.arcs)
	for _, pair := range t.kept {
		links = append(links, model.Arc{From: pair.Before, To: pair.After, Weight: 2 * model.MaxTotalWeight})
	}
	return links
}

// outside translates vertices of t to those of the graph.
func (t *Tangle) outside(vertices []int) []int {
	translated := make([]int, len(vertices))
	for i, v := range vertices {
		translated[i] = t.Vertices[v]
	}
	return translated
}

// key names an arc of t as the graph does.
func (t *Tangle) key(arc model.Arc) model.Pair {
	return model.Pair{Before: t.Vertices[arc.From], After: t.Vertices[arc.To]}
}

// smallestFirst orders tangles so that a hard one holds up no easy ones.
func smallestFirst(tangles []*Tangle) []*Tangle {
	return slices.SortedStableFunc(slices.Values(tangles), func(a, b *Tangle) int { return cmp.Compare(len(a.arcs), len(b.arcs)) })
}

func identity(n int) []int {
	order := make([]int, n)
	for v := range order {
		order[v] = v
	}
	return order
}
