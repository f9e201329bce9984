package prefix

import (
	"cutline/algo/internal/bitset"
	"cutline/model"
)

// cuts is the space of cutwidth. Placing v raises the cut by the weight of all
// its in-arcs, less its ties to the placed vertices, where a tie is the weight
// of the arcs between two vertices in both directions.
//
// A vertex that does not raise the cut is taken without branching. Two rules
// skip branches:
//   - a leaf placed before its only neighbour can wait until just before it, so
//     the neighbour's move begins with as many of its leaves as it needs;
//   - twins, which no other vertex can tell apart, are placed in index order.
type cuts[S bitset.Set] struct {
	all       S
	vertices  []cutVertex[S]
	branching S // the vertices that are not left to a neighbour's move
	hubs      S // the vertices with leaves
	mirrored  bool
	steps     int // to find every rise once

	rises []int64
	trail []int16 // the vertices of the last move
	flow  shares
}

type cutVertex[S bitset.Set] struct {
	inWeight  int64
	terms     []term[S] // add up to the ties
	neighbors S
	strongest int64 // tie
	leaves    S     // all alike
	twin      int   // the one before it, or −1
	ties      []model.Neighbor
}

func newCuts[S bitset.Set](g *model.Graph, mirrored bool) *cuts[S] {
	n := g.N()
	c := &cuts[S]{
		all: bitset.First[S](n), vertices: make([]cutVertex[S], n), mirrored: mirrored,
		rises: make([]int64, n), trail: make([]int16, 0, n),
	}
	_, in := arcs(g, mirrored)
	for v, ties := range tiesOf(g) {
		vertex := &c.vertices[v]
		vertex.ties, vertex.terms = ties, termsOf[S](ties)
		for _, tail := range in(v) {
			vertex.inWeight += tail.Weight
		}
		for _, tie := range ties {
			bitset.Add(&vertex.neighbors, tie.Vertex)
			vertex.strongest = max(vertex.strongest, tie.Weight)
		}
		c.steps += (1 + len(vertex.terms)) * len(c.all)
	}
	c.findLeaves()
	c.findTwins()
	return c
}

// rise is what placing the vertex adds to the cut of a set.
func (v *cutVertex[S]) rise(s *S) int64 {
	rise := v.inWeight
	for i := range v.terms {
		rise -= v.terms[i].weight * int64(bitset.CountCommon(&v.terms[i].members, s))
	}
	return rise
}

func (c *cuts[S]) cost(s *S) (cut int64) {
	var placed S
	for rest := *s; bitset.Count(&rest) > 0; {
		v := bitset.Pop(&rest)
		cut += c.vertices[v].rise(&placed)
		bitset.Add(&placed, v)
	}
	return cut
}

// rim gives the vertices outside a set that have a tie to it.
func (c *cuts[S]) rim(s *S) (reached S) {
	for i := range len(*s) {
		for word := (*s)[i]; word != 0; word &= word - 1 {
			bitset.AddAll(&reached, &c.vertices[bitset.Lowest(i, word)].neighbors)
		}
	}
	return bitset.Minus(&reached, s)
}

func (c *cuts[S]) promise(s *S) int {
	rim := c.rim(s)
	return bitset.Count(&rim)
}

// survey fills c.rises. It gives the vertices that rise by at most room, those
// that one more neighbour may make free, and one that is free already or else −1.
func (c *cuts[S]) survey(placed *S, room int64) (fitting, near S, free int) {
	for i := range len(near) {
		var fits, nearly uint64
		for word := c.all[i] &^ (*placed)[i]; word != 0; word &= word - 1 {
			v := bitset.Lowest(i, word)
			vertex := &c.vertices[v]
			rise := vertex.rise(placed)
			if c.rises[v] = rise; rise <= 0 {
				return c.all, c.all, v
			}
			fits |= word & -word & atMost(rise, room)
			nearly |= word & -word & atMost(rise, vertex.strongest)
		}
		fitting[i], near[i] = fits, nearly
	}
	return fitting, near, -1
}

func (c *cuts[S]) expand(from *node[S], limit int64, asleep *S, children []node[S]) ([]node[S], int) {
	fitting, near, free := c.survey(&from.set, limit-from.cost)
	steps := c.steps
	if free >= 0 {
		if bitset.Has(asleep, free) {
			return children, steps
		}
		c.wakeAfter(&from.set, limit-from.cost, asleep)
		child, work, _ := c.branch(from, &near, free, limit)
		return append(children, child), steps + work
	}
	for i := range len(near) {
		(*asleep)[i] &= fitting[i]
		options := (fitting[i] | c.hubs[i]&^from.set[i]) & c.branching[i] &^ (*asleep)[i]
		for ; options != 0; options &= options - 1 {
			v := bitset.Lowest(i, options)
			if twin := c.vertices[v].twin; twin >= 0 && !bitset.Has(&from.set, twin) {
				continue
			}
			child, work, ok := c.branch(from, &near, v, limit)
			if steps += work; ok {
				children = append(children, child)
			}
		}
	}
	return children, steps
}

func (c *cuts[S]) wake(from *node[S], move int, limit int64, asleep *S) {
	placed := from.set
	bitset.Add(&placed, move)
	c.wakeAfter(&placed, limit-from.cost-c.vertices[move].rise(&from.set), asleep)
}

func (c *cuts[S]) wakeAfter(placed *S, room int64, asleep *S) {
	for i := range len(*asleep) {
		for word := (*asleep)[i]; word != 0; word &= word - 1 {
			(*asleep)[i] &^= word & -word &^ atMost(c.vertices[bitset.Lowest(i, word)].rise(placed), room)
		}
	}
}

func (c *cuts[S]) retrace(from *node[S], limit int64, move int) []int {
	_, near, _ := c.survey(&from.set, 0)
	c.branch(from, &near, move, limit)
	return widened(c.trail)
}

// branch places v and then every vertex that becomes free.
func (c *cuts[S]) branch(from *node[S], near *S, v int, limit int64) (child node[S], steps int, ok bool) {
	child, c.trail = *from, c.trail[:0]
	child.move = int16(v)
	rise := c.rises[v]
	for leaves := bitset.Minus(&c.vertices[v].leaves, &from.set); child.cost+rise > limit; {
		leaf := bitset.Pop(&leaves)
		if leaf < 0 || child.cost+c.rises[leaf] > limit {
			return child, 1, false
		}
		c.place(&child, leaf, c.rises[leaf])
		rise -= c.vertices[leaf].strongest
	}
	child.plain = child.size == from.size
	c.place(&child, v, rise)
	var suspects S
	bitset.AddCommon(&suspects, &c.vertices[v].neighbors, near)
	steps = 2*len(suspects) + c.close(&child, bitset.Minus(&suspects, &child.set))
	return child, steps, true
}

// close places the suspects that are free, and all that they make free.
func (c *cuts[S]) close(child *node[S], suspects S) (steps int) {
	for v := bitset.Pop(&suspects); v >= 0; v = bitset.Pop(&suspects) {
		vertex := &c.vertices[v]
		steps += (1 + len(vertex.terms)) * len(suspects)
		if rise := vertex.rise(&child.set); rise <= 0 {
			c.place(child, v, rise)
			bitset.AddExcept(&suspects, &vertex.neighbors, &child.set)
		}
	}
	return steps
}

func (c *cuts[S]) place(child *node[S], v int, rise int64) {
	bitset.Add(&child.set, v)
	child.cost += rise
	child.size++
	c.trail = append(c.trail, int16(v))
}

// tight holds exactly if the ties among the added vertices can be shared out
// between their ends so that each vertex gets at least its rise over inner.
func (c *cuts[S]) tight(inner, outer *S) bool {
	f := &c.flow
	f.reset(len(c.vertices))
	added := bitset.Minus(outer, inner)
	for rest := added; bitset.Count(&rest) > 0; {
		v := bitset.Pop(&rest)
		f.join(v, c.vertices[v].rise(inner))
		for _, tie := range c.vertices[v].ties {
			if tie.Vertex < v && bitset.Has(&added, tie.Vertex) {
				f.tie(v, tie.Vertex, tie.Weight)
			}
		}
	}
	return f.suffice()
}

func (c *cuts[S]) ordering(sequence []int) []int {
	if c.mirrored {
		return reversed(sequence)
	}
	return sequence
}

func (c *cuts[S]) sequence(ordering []int) []int { return c.ordering(ordering) }
