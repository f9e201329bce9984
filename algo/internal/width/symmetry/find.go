package symmetry

import (
	"cmp"
	"slices"

	"cutline/model"
)

// Limits bounds the work of Find.
type Limits struct {
	Order int // of the group
	Steps int // after which it settles for the group that it has
	// Spend is told of the work as it is done, and stops Find with an error.
	Spend func(steps int) error
}

// finder works by colour refinement. It singles out one vertex after another
// until all colours differ. Then, from the last such choice back to the first, it
// looks for other choices that lead to the same colours.
type finder struct {
	g        *model.Graph
	weighted bool
	limits   Limits
	err      error
	path     []choice
	final    []uint64 // the colours after the last choice
}

type choice struct {
	before  []uint64
	vertex  int
	outcome uint64 // the sum of the colours after it
}

// Find gives a group of automorphisms, which keep weights too if weighted. It
// leaves out swaps of twins: they are many, and a search has cheaper ways to skip them.
func Find(g *model.Graph, weighted bool, limits Limits) (Group, error) {
	f := &finder{g: g, weighted: weighted, limits: limits}
	f.final = f.refined(twinRanks(g))
	for v := sharedColour(f.final); v >= 0 && f.going(); v = sharedColour(f.final) {
		after := f.singledOut(f.final, v)
		f.path, f.final = append(f.path, choice{f.final, v, sum(after)}), after
	}
	group := trivial(g.N())
	var generators [][]int
	for depth, chosen := range slices.Backward(f.path) {
		movers, reached := transversal(generators, chosen.vertex, g.N())
		for v, colour := range chosen.before {
			if reached[v] || colour != chosen.before[chosen.vertex] {
				continue
			}
			if found := f.follow(chosen.before, depth, v); found != nil {
				generators = append(generators, found)
				movers, reached = transversal(generators, chosen.vertex, g.N())
			}
		}
		if !f.going() || group.order*len(movers) > limits.Order {
			break
		}
		group = group.extended(movers)
		f.spend(len(group.sources) / 2)
	}
	group.index()
	return group, f.err
}

func (f *finder) going() bool { return f.err == nil && f.limits.Steps > 0 }

func (f *finder) spend(steps int) {
	if f.limits.Steps -= steps; f.err == nil {
		f.err = f.limits.Spend(steps)
	}
}

// follow singles out v in place of the choice at depth, and gives an
// automorphism that does the same, or nil.
func (f *finder) follow(colours []uint64, depth, v int) []int {
	if !f.going() {
		return nil
	}
	if colours = f.singledOut(colours, v); sum(colours) != f.path[depth].outcome {
		return nil
	}
	if depth+1 == len(f.path) {
		return f.automorphism(colours)
	}
	next := f.path[depth+1]
	for u, colour := range colours {
		if colour == next.before[next.vertex] {
			if found := f.follow(colours, depth+1, u); found != nil {
				return found
			}
		}
	}
	return nil
}

// automorphism matches the final colours with these, if that keeps every arc.
func (f *finder) automorphism(colours []uint64) []int {
	image, to := make([]int, len(colours)), byColour(colours)
	for rank, v := range byColour(f.final) {
		image[v] = to[rank]
	}
	for _, arc := range f.g.Arcs() {
		heads := f.g.Out(image[arc.From])
		at, found := slices.BinarySearchFunc(heads, image[arc.To], func(head model.Neighbor, v int) int { return head.Vertex - v })
		if !found || f.weighted && heads[at].Weight != arc.Weight {
			return nil
		}
	}
	return image
}

func (f *finder) singledOut(colours []uint64, v int) []uint64 {
	colours = slices.Clone(colours)
	colours[v] = mix(colours[v] + 1)
	return f.refined(colours)
}

// refined mixes the neighbours' colours into each, until that parts no more vertices.
func (f *finder) refined(colours []uint64) []uint64 {
	next := make([]uint64, len(colours))
	for before, now := 0, distinct(colours); now > before && f.err == nil; before, now = now, distinct(colours) {
		for v, colour := range colours {
			next[v] = mix(mix(colour+f.gather(colours, f.g.Out(v))) + f.gather(colours, f.g.In(v)))
		}
		colours, next = next, colours
		const stepsToSort = 10
		f.spend(f.g.M() + stepsToSort*len(colours))
	}
	return colours
}

func (f *finder) gather(colours []uint64, neighbors []model.Neighbor) (total uint64) {
	for _, neighbor := range neighbors {
		colour := colours[neighbor.Vertex]
		if f.weighted {
			colour ^= mix(uint64(neighbor.Weight))
		}
		total += mix(colour)
	}
	return total
}

// twinRanks numbers the vertices that have the same neighbours, apart from each other.
func twinRanks(g *model.Graph) []uint64 {
	ranks, seen := make([]uint64, g.N()), map[[2]uint64]uint64{}
	for v := range ranks {
		var open [2]uint64
		for side, neighbors := range [][]model.Neighbor{g.Out(v), g.In(v)} {
			for _, neighbor := range neighbors {
				open[side] += mix(uint64(neighbor.Vertex))
			}
		}
		closed := [2]uint64{open[0] + mix(uint64(v)), open[1] + mix(uint64(v))}
		ranks[v] = mix(seen[open] + seen[closed])
		seen[open]++
		seen[closed]++
	}
	return ranks
}

// sharedColour gives the first vertex of the commonest colour, or −1 if all differ.
func sharedColour(colours []uint64) int {
	counts := make(map[uint64]int, len(colours))
	for _, colour := range colours {
		counts[colour]++
	}
	first, most := -1, 1
	for v, colour := range colours {
		if counts[colour] > most {
			first, most = v, counts[colour]
		}
	}
	return first
}

func byColour(colours []uint64) []int {
	vertices := make([]int, len(colours))
	for v := range vertices {
		vertices[v] = v
	}
	slices.SortFunc(vertices, func(u, v int) int { return cmp.Compare(colours[u], colours[v]) })
	return vertices
}

func distinct(colours []uint64) int {
	colours = slices.Clone(colours)
	slices.Sort(colours)
	return len(slices.Compact(colours))
}

func sum(colours []uint64) (total uint64) {
	for _, colour := range colours {
		total += colour
	}
	return total
}

func mix(x uint64) uint64 {
	x = (x + 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>29) * 0x94d049bb133111eb
	return x ^ x>>32
}
