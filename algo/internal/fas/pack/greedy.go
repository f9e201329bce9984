// Package pack bounds the feedback arc set from below by packing cycles.
//
// Give each cycle a share, so that the shares through an arc add up to at most
// its weight. Every ordering has a backward arc on every cycle, so it costs at
// least the sum of the shares.
package pack

import (
	"math"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// Greedy packs cycles of positive arcs one by one, the short ones first, in about effort steps
// and a pass over the graph. Any order will do, but a good one has few backward
// arcs to search from. If it is stopped, the bound is still true.
//
// left is the weight of each arc that no cycle took. It is nil unless the
// searches finished, in which case the arcs with some left form no cycle.
func Greedy(m *meter.Meter, g *digraph.Graph, order []int, effort int64) (bound int64, left []int64) {
	p := newPacker(m, g)
	position := model.Positions(order)
	var open []int32
	for i, arc := range g.Arcs {
		if position[arc.From] > position[arc.To] {
			open = append(open, int32(i))
		}
	}
	limit := m.Spent() + effort
	for reach := 8; len(open) > 0 && m.Before(limit); reach *= 3 {
		open = p.pass(open, reach, limit)
	}
	if len(open) > 0 {
		p.walk(m.Spent() + 16*int64(g.Size()))
	} else {
		left = p.left
	}
	m.Tried(p.cycles)
	return p.packed, left
}

type packer struct {
	g      *digraph.Graph
	meter  *meter.Meter
	left   []int64  // each arc's weight that no cycle has taken
	spent  []uint64 // a bit for each arc with none left, which stays in the cache
	packed int64
	cycles int

	marks   []mark
	stamp   uint32
	reached [2][]int32
	cycle   []int32
}

// mark tells which search reached a vertex, and by which arc.
type mark struct {
	stamp uint32
	arc   int32
}

func newPacker(m *meter.Meter, g *digraph.Graph) *packer {
	p := &packer{g: g, meter: m, left: make([]int64, len(g.Arcs)), spent: make([]uint64, len(g.Arcs)/64+1), marks: make([]mark, g.N)}
	for i, arc := range g.Arcs {
		p.left[i] = arc.Weight
	}
	return p
}

// pass packs through the open arcs, and returns those still open. A search that
// may reach few vertices finds only short cycles; where there are hardly any, the
// pass skips most arcs to leave its time to the next.
func (p *packer) pass(open []int32, reach int, limit int64) []int32 {
	const patience, skip = 16, 16 // a sample of one in 16 still notices where short cycles begin again
	unfinished, misses := open[:0], 0
	for i, arc := range open {
		before := p.packed
		tried := p.meter.Before(limit) && (misses < patience || i%skip == 0)
		if !tried || !p.exhaust(arc, reach, limit) {
			unfinished = append(unfinished, arc)
			misses++
		}
		if p.packed > before {
			misses = 0
		}
	}
	return unfinished
}

// exhaust packs cycles through arc, and reports whether no more can be.
func (p *packer) exhaust(arc int32, reach int, limit int64) bool {
	for p.left[arc] > 0 && p.meter.Before(limit) {
		bridge, dry := p.search(p.g.Arcs[arc], reach)
		if bridge < 0 {
			return dry
		}
		p.cycle = append(p.cycle[:0], arc, bridge)
		for a := p.marks[p.g.Arcs[bridge].From].arc; a >= 0; a = p.marks[p.g.Arcs[a].From].arc {
			p.cycle = append(p.cycle, a)
		}
		for a := p.marks[p.g.Arcs[bridge].To].arc; a >= 0; a = p.marks[p.g.Arcs[a].To].arc {
			p.cycle = append(p.cycle, a)
		}
		p.take(p.cycle)
	}
	return p.left[arc] == 0
}

// search goes breadth first from both ends of arc, and returns the arc on which
// the two searches meet, or −1. dry means that there is no such arc at any reach.
func (p *packer) search(arc digraph.Arc, reach int) (bridge int32, dry bool) {
	p.stamp += 2
	for side, v := range [2]int32{digraph.Out: arc.To, digraph.In: arc.From} {
		p.reached[side] = append(p.reached[side][:0], v)
		p.marks[v] = mark{p.stamp + uint32(side), -1}
	}
	var done [2]int
	for done[0]+done[1] < reach {
		side := digraph.Out
		if len(p.reached[digraph.In]) < len(p.reached[digraph.Out]) {
			side = digraph.In
		}
		if done[0] == len(p.reached[0]) || done[1] == len(p.reached[1]) {
			return -1, true
		}
		links, mine := p.g.Links(side, p.reached[side][done[side]]), p.stamp+uint32(side)
		done[side]++
		if !p.meter.Spend(4 + 2*len(links)) {
			break
		}
		for _, link := range links {
			switch seen := &p.marks[link.Vertex]; {
			case p.spent[link.Arc>>6]>>(link.Arc&63)&1 == 1 || seen.stamp == mine:
			case seen.stamp == mine^1:
				return link.Arc, false
			default:
				*seen = mark{mine, link.Arc}
				p.reached[side] = append(p.reached[side], link.Vertex)
			}
		}
	}
	return -1, false
}

// take gives cycle the largest share that fits.
func (p *packer) take(cycle []int32) {
	share := int64(math.MaxInt64)
	for _, arc := range cycle {
		share = min(share, p.left[arc])
	}
	for _, arc := range cycle {
		if p.left[arc] -= share; p.left[arc] == 0 {
			p.spent[arc>>6] |= 1 << (arc & 63)
		}
	}
	p.packed += share
	p.cycles++
}

// walk packs what the searches had no time for: it follows arcs until it meets
// its own trail, packs that cycle, and goes on from there.
func (p *packer) walk(limit int64) {
	tried := make([]int32, p.g.N) // links that are spent or lead to no cycle
	depth := make([]int32, p.g.N) // one more than the place on the trail, or 0
	var trail []int32
	for v := range int32(p.g.N) {
		for depth[v] = 1; p.meter.Before(limit) && p.meter.Spend(2); {
			links := p.g.Links(digraph.Out, v)
			if int(tried[v]) == len(links) {
				if depth[v] = 0; len(trail) == 0 {
					break
				}
				v, trail = p.g.Arcs[trail[len(trail)-1]].From, trail[:len(trail)-1]
				tried[v]++
				continue
			}
			link := links[tried[v]]
			if p.left[link.Arc] == 0 {
				tried[v]++
				continue
			}
			v, trail = link.Vertex, append(trail, link.Arc)
			if depth[v] == 0 {
				depth[v] = int32(len(trail) + 1)
				continue
			}
			cycle := trail[depth[v]-1:]
			trail = trail[:depth[v]-1]
			p.take(cycle)
			for _, arc := range cycle[1:] {
				depth[p.g.Arcs[arc].From] = 0
			}
		}
	}
}
