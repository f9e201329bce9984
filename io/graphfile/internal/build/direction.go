package build

import (
	"cmp"
	"slices"

	"cutline/io/graphfile/internal/text"
)

// settleDirection decides whether the graph is directed, and leaves one link
// for each arc or edge that it has, repeats aside.
func (b *Builder) settleDirection() (directed bool) {
	arcs, edges, cells := b.settleKinds()
	if b.matrix && arcs == 0 && !b.Directed {
		if m := findMirrors(b.links, func(l link) bool { return l.kind == cell }); m.unmatched == 0 && m.uneven == 0 {
			b.drop(m.echoes)
			b.Fact("symmetric")
			b.undirected, cells = true, 0
		}
	}
	if b.Unweighted {
		for i := range b.links {
			b.links[i].weight = Weight{}
		}
	}
	arcs += cells
	switch {
	case b.Undirected, !b.Directed && arcs == 0 && (edges > 0 || b.undirected):
		b.foldEnds(func(link) bool { return true })
		return false
	case edges > 0 && arcs > 0:
		b.foldEnds(link.isEdge)
		b.Note("the file mixes arcs and edges, so the graph is directed and each edge is two arcs")
		b.double(link.isEdge)
	case edges > 0:
		if b.double(func(l link) bool { return l.kind == Mutual }) > 0 {
			b.Note("the file is undirected; --directed made each edge two arcs")
		} else {
			b.Note("the file is undirected; --directed made each edge an arc from its first vertex to its second")
		}
	}
	return true
}

func (b *Builder) settleKinds() (arcs, edges, cells int) {
	plain := Arc
	if b.undirected {
		plain = Edge
	}
	for i := range b.links {
		l := &b.links[i]
		l.kind = cmp.Or(l.kind, plain)
		switch {
		case l.isEdge():
			edges++
		case l.kind == Arc:
			arcs++
		default:
			cells++
		}
	}
	return arcs, edges, cells
}

func (l link) isEdge() bool { return l.kind == Edge || l.kind == Mutual }

// double adds the reverse of each chosen link.
func (b *Builder) double(chosen func(link) bool) (added int) {
	for _, l := range b.links {
		if chosen(l) && l.from != l.to {
			b.Add(Link{int(l.to), int(l.from), Arc, l.weight, int(l.line)})
			added++
		}
	}
	return added
}

// foldEnds makes one edge of an edge that is listed from both ends. If the two
// ends disagree anywhere, the file lists flows each way, and they all add up.
func (b *Builder) foldEnds(chosen func(link) bool) {
	switch m := findMirrors(b.links, chosen); {
	case b.Once && m.uneven > 0:
	case m.uneven > 0:
		b.Note("the two directions between some vertices differ in weight, so opposite arcs were added into one edge")
	case len(m.echoes) > 0:
		b.drop(m.echoes)
		b.Note("%s listed from both ends counted once", text.Count(len(m.echoes), "edge", "edges"))
	}
}

// Symmetric reports whether every link so far has its reverse, of equal
// weight. If so, each such pair becomes one Mutual edge.
func (b *Builder) Symmetric() bool {
	m := findMirrors(b.links, func(link) bool { return true })
	if m.unmatched > 0 || m.uneven > 0 {
		return false
	}
	b.drop(m.echoes)
	for i := range b.links {
		b.links[i].kind = Mutual
	}
	return true
}

func (b *Builder) drop(indices []int32) {
	for _, i := range indices {
		b.links[i].from = -1
	}
	b.links = slices.DeleteFunc(b.links, func(l link) bool { return l.from < 0 })
}

// mirrors sorts the pairs of vertices by how their two directions compare.
type mirrors struct {
	unmatched, uneven int     // pairs listed one way only, and both ways but unequally
	echoes            []int32 // for the even pairs, the links of the direction that came second
}

func findMirrors(links []link, chosen func(link) bool) (m mirrors) {
	for _, group := range byLowerEnd(links, chosen) {
		upper := func(i int32) int32 { return max(links[i].from, links[i].to) }
		slices.SortFunc(group, func(i, j int32) int {
			if order := cmp.Or(cmp.Compare(upper(i), upper(j)), cmp.Compare(links[i].from, links[j].from)); order != 0 {
				return order
			}
			return links[i].weight.compare(links[j].weight)
		})
		for len(group) > 0 {
			first, end := group[0], 1
			for end < len(group) && upper(group[end]) == upper(first) {
				end++
			}
			m.add(links, group[:end])
			group = group[end:]
		}
	}
	return m
}

// add takes the links between one pair, sorted by direction and weight.
func (m *mirrors) add(links []link, pair []int32) {
	turn := slices.IndexFunc(pair, func(i int32) bool { return links[i].from != links[pair[0]].from })
	if turn < 0 {
		m.unmatched++
		return
	}
	there, back := pair[:turn], pair[turn:]
	switch {
	case !slices.EqualFunc(there, back, func(i, j int32) bool { return links[i].weight.compare(links[j].weight) == 0 }):
		m.uneven++
	case slices.Min(there) < slices.Min(back):
		m.echoes = append(m.echoes, back...)
	default:
		m.echoes = append(m.echoes, there...)
	}
}

// byLowerEnd groups the chosen links, without loops, by a counting sort.
func byLowerEnd(links []link, chosen func(link) bool) [][]int32 {
	var sizes []int32
	for _, l := range links {
		if low := int(min(l.from, l.to)); chosen(l) && l.from != l.to {
			sizes = append(sizes, make([]int32, max(0, low+1-len(sizes)))...)
			sizes[low]++
		}
	}
	groups, room := make([][]int32, len(sizes)), make([]int32, len(links))
	for v, size := range sizes {
		groups[v], room = room[:0:size], room[size:]
	}
	for i, l := range links {
		if low := min(l.from, l.to); chosen(l) && l.from != l.to {
			groups[low] = append(groups[low], int32(i))
		}
	}
	return groups
}
