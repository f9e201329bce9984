package layout

import (
	"math"
	"math/bits"
	"slices"

	"cutline/model"
)

// annealer lowers the sum of a line's strains. For linear arrangement a gap's
// strain is its load. A width alone gives moves no direction, as most leave it
// unchanged, so there the strain is a steep power of the load.
type annealer struct {
	*line
	steep        bool
	floor, scale float64   // the load of no strain, and one over the load above it of strain 1
	rises        []float64 // by place, for the vertex in hand

	turns    []int32 // the vertices, as this sweep takes them
	backward bool

	kept      []int32 // the best ordering met
	keptValue int64
}

func (s *search) newAnnealer(order []int32) *annealer {
	a := &annealer{line: s.newLine(order), steep: s.problem != model.OLA, rises: make([]float64, len(order)), kept: slices.Clone(order)}
	a.keptValue = s.value(a.load)
	a.aim(1)
	return a
}

// aim puts the strain on the given top share of the present width.
func (a *annealer) aim(share float64) {
	const fewestArcs = 8 // over a shorter span the strain is too steep to guide a move
	top := float64(slices.Max(a.load))
	span := max(1, min(top, max(share*top, fewestArcs*a.unit())))
	a.floor, a.scale = top-span, 1/span
}

func (a *annealer) strain(load int64) float64 {
	if !a.steep {
		return float64(load)
	}
	x := float64((float64(load) - a.floor) * a.scale)
	x += math.Abs(x) // twice the part above the floor, without a branch
	x *= x
	return float64(x * x)
}

// price fills rises[from:to+1] with what moving v there adds, and returns the best place.
func (a *annealer) price(v, from, to int32) int32 {
	a.measure(v, from, to)
	here, load, margin, rises := a.position[v], a.load, a.margin, a.rises
	best, least := here, 0.0
	rises[here] = 0
	for at, rise := here+1, 0.0; at <= to; at++ {
		rise += a.strain(load[at+1]-margin[at]) - a.strain(load[at])
		if rises[at] = rise; rise < least {
			best, least = at, rise
		}
	}
	for at, rise := here-1, 0.0; at >= from; at-- {
		rise += a.strain(load[at]+margin[at]) - a.strain(load[at+1])
		if rises[at] = rise; rise < least {
			best, least = at, rise
		}
	}
	return best
}

// sweep gives every vertex one move, to the best place if temperature is 0, and
// counts those that moved. Most look within reach places; a few look much further.
func (a *annealer) sweep(reach int, temperature float64) (moved int) {
	const rarest = 1 << 12 // which reaches 256 times as far
	n := len(a.order)
	a.turns = append(a.turns[:0], a.order...)
	if a.backward = !a.backward; a.backward {
		slices.Reverse(a.turns)
	}
	for _, v := range a.turns {
		// Four times as far is eight times as rare.
		far := int32(min(n, reach<<(bits.TrailingZeros64(a.source.Uint64()|rarest)/3*2)))
		here := a.position[v]
		from, to := max(0, here-far), min(int32(n-1), here+far)
		place := a.price(v, from, to)
		if temperature > 0 {
			place = from + int32(a.draw(a.rises[from:to+1], a.rises[place], 1/temperature))
		}
		if place != here {
			a.move(v, place)
			moved++
		}
		a.Tried(1)
		if !a.Spend(16 + 2*len(a.net.of(v)) + 3*int(to-from)) {
			break
		}
	}
	if value := a.value(a.load); value <= a.keptValue {
		a.keptValue = value
		copy(a.kept, a.order)
	}
	return moved
}
