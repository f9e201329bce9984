package tangle

import (
	"math"
	"math/rand/v2"
	"slices"

	"cutline/algo/internal/meter"
	"cutline/model"
)

// A packing that falls short is tried again, this often and within these steps.
const (
	mostAttempts = 24
	stepsToRetry = 1 << 21
)

// Pack packs cycles greedily. A packing proves an answer optimal only if each of
// its cycles holds one cut arc and every cut arc is full, so such cycles go
// first. If m stops it, what it has is still a packing.
func Pack(m *meter.Meter, tangles []*Tangle) (packing []model.PackedCycle) {
	best := make(map[*Tangle][]model.PackedCycle, len(tangles))
	for _, t := range smallestFirst(tangles) {
		if m.Err() == nil {
			best[t] = t.pack(m)
		}
	}
	for _, t := range tangles {
		packing = append(packing, best[t]...)
	}
	return packing
}

func (t *Tangle) pack(m *meter.Meter) []model.PackedCycle {
	f, rng := newFinder(m, t), rand.New(rand.NewPCG(1, 1))
	cut, limit := f.cut(), m.Spent()+stepsToRetry
	var value int64
	for _, i := range cut {
		value += f.links[i].Weight
	}
	var best packer
	for attempt := 0; attempt < mostAttempts && best.total < value && m.Before(limit); attempt++ {
		p := packer{finder: f, tangle: t, load: make([]int64, len(f.links))}
		p.fill(cut, attempt == 0)
		if p.total > best.total {
			best = p
		}
		// The arcs that came off badly choose first next time, and all meet other ties.
		slices.SortStableFunc(cut, func(a, b int32) int { return int(min(p.room(b), 1) - min(p.room(a), 1)) })
		for _, links := range slices.Concat(f.at[out], f.at[in]) {
			rng.Shuffle(len(links), func(a, b int) { links[a], links[b] = links[b], links[a] })
		}
	}
	return best.cycles
}

// packer is one attempt at a packing.
type packer struct {
	*finder
	tangle *Tangle
	load   []int64
	cycles []model.PackedCycle
	total  int64
}

func (p *packer) room(link int32) int64 { return p.links[link].Weight - p.load[link] }

// fill starts with the cycles of two arcs, which some best packing holds.
func (p *packer) fill(cut []int32, shortFirst bool) {
	lengths := []int{2, math.MaxInt}
	if shortFirst {
		lengths = []int{2, 3, 4, 6, math.MaxInt}
	}
	for _, longest := range lengths {
		for _, first := range cut {
			p.exhaust(first, longest, p.uncutWithin(first))
		}
	}
	for _, first := range cut {
		p.exhaust(first, math.MaxInt, func(int32) bool { return true })
	}
}

// exhaust packs cycles through first until it is full or they run out.
func (p *packer) exhaust(first int32, longest int, usable func(int32) bool) {
	for p.room(first) > 0 {
		cycle := p.shortest(first, longest, func(i int32) bool { return p.room(i) > 0 && usable(i) })
		if cycle == nil {
			return
		}
		amount := p.room(first)
		for _, link := range cycle {
			amount = min(amount, p.room(link))
		}
		for _, link := range cycle {
			p.load[link] += amount
		}
		p.cycles = append(p.cycles, model.PackedCycle{Cycle: p.vertices(p.tangle, cycle), Amount: amount})
		p.total += amount
	}
}
