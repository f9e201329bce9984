package tangle

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"cutline/model"
)

const (
	// mostAttempts is how often a packing that falls short is tried.
	mostAttempts = 24
	// spareSteps is what packing a tangle may take beyond the search for its shortest cycles.
	spareSteps = 1 << 23
)

// pack packs cycles greedily, starting from the shortest, which took so many
// steps to find. A packing proves an answer optimal only if each of its cycles
// holds one cut arc and every cut arc is full, so such cycles go first.
func (f *finder) pack(shortest [][]int32, steps int64) []model.PackedCycle {
	slices.SortStableFunc(shortest, func(a, b []int32) int { return len(a) - len(b) })
	cut, rng := f.cut(), rand.New(rand.NewPCG(1, 1))
	var value int64
	for _, i := range cut {
		value += f.links[i].Weight
	}
	var best packer
	limit := f.meter.Spent() + steps + spareSteps
	for range mostAttempts {
		p := packer{finder: f, limit: limit, load: make([]int64, len(f.links))}
		p.fill(shortest, cut)
		if p.total > best.total {
			best = p
		}
		if best.total == value || !f.meter.Before(limit) {
			break
		}
		// Next time the arcs that came off badly choose first, and all meet other
		// ties. Only the cycles of two arcs stay, as some best packing holds them.
		shortest = slices.DeleteFunc(shortest, func(cycle []int32) bool { return len(cycle) > 2 })
		slices.SortStableFunc(cut, func(a, b int32) int { return cmp.Compare(min(p.room(b), 1), min(p.room(a), 1)) })
		for _, links := range slices.Concat(f.at[out], f.at[in]) {
			rng.Shuffle(len(links), func(a, b int) { links[a], links[b] = links[b], links[a] })
		}
	}
	return best.cycles
}

// packer is one attempt at a packing.
type packer struct {
	*finder
	limit  int64 // of the meter
	load   []int64
	cycles []model.PackedCycle
	total  int64
}

func (p *packer) room(link int32) int64 { return p.links[link].Weight - p.load[link] }

func (p *packer) fill(known [][]int32, cut []int32) {
	for _, cycle := range known {
		p.take(cycle)
	}
	for _, longest := range []int{3, 4, math.MaxInt} {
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
	for p.room(first) > 0 && p.meter.Before(p.limit) {
		cycle := p.shortest(first, longest, func(i int32) bool { return p.room(i) > 0 && usable(i) })
		if cycle == nil {
			return
		}
		p.take(cycle)
	}
}

// take gives a cycle the largest amount that fits.
func (p *packer) take(cycle []int32) {
	amount := int64(math.MaxInt64)
	for _, link := range cycle {
		amount = min(amount, p.room(link))
	}
	if amount == 0 {
		return
	}
	for _, link := range cycle {
		p.load[link] += amount
	}
	p.cycles = append(p.cycles, model.PackedCycle{Cycle: p.vertices(cycle), Amount: amount})
	p.total += amount
}
