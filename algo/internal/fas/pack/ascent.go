package pack

import (
	"math"
	"math/rand/v2"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/fas/paths"
	"cutline/algo/internal/fas/proximal"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
)

// ByAscent names the Ascent on the screen.
const ByAscent = "fractional cycle packing"

// Ascent nears the best fractional packing, on a graph of any size.
//
// Shares may overload an arc if the excess is paid back: the sum of the shares
// less the sum of the excesses is a true bound, and is worked out in integers.
// Each arc has a price x from 0 to 1, which rises with its load, and each cycle's
// share is adjusted in turn until the prices on it add up to 1. Cycles that are
// cheaper than that join the pool. The price is tied to its last value,
// x = clamp(centre + excess/unit): the proximal point method.
type Ascent struct {
	job    *job.Job
	g      *digraph.Graph
	scale  digraph.Scale
	meter  *meter.Meter
	finder *paths.Finder
	mover  *order.Mover
	random rand.PCG

	schedule     proximal.Schedule
	centre, pull []int64 // by arc; pull is centre + excess
	cycles       []cycle
	arcs, spare  []int32 // of the cycles, end to end
	x            []float64

	root   int32 // where the search for cycles goes on
	passes int   // over all roots, at this unit
}

type cycle struct {
	share       int64 // −1 until its first sweep
	from, count int32
}

const (
	poolShare     = 16  // arcs on pooled cycles, for each vertex and arc of the graph, which bounds the memory
	searchSteps   = 40  // between sweeps, for each of those: finding cycles is the slower half
	cyclesPerRoot = 4   // the next shortest share most of their arcs with these
	recentres     = 4   // between searches
	passesPerUnit = 3   // over all roots, in which the pool catches up with the prices
	overshoot     = 1.3 // 1 would just repair a cycle; a little more converges faster, and 2 not at all
)

func ascentBytes(g *digraph.Graph) int64 { return (140 + 10*poolShare) * int64(g.Size()) }

// NewAscent starts on g, which has some arcs, all of positive weight and none opposite.
func NewAscent(j *job.Job, g *digraph.Graph) (*Ascent, error) {
	if err := j.Reserve(ascentBytes(g)); err != nil {
		return nil, err
	}
	m, arcs := meter.New(j), len(g.Arcs)
	a := &Ascent{
		job: j, g: g, scale: g.Scale(), schedule: proximal.New(g), meter: m, finder: paths.NewFinder(g, 0.01), mover: order.NewMover(m, g),
		centre: make([]int64, arcs), pull: make([]int64, arcs), x: make([]float64, arcs),
	}
	for i, arc := range g.Arcs {
		a.pull[i] = -a.scale.Weight(arc.Weight)
	}
	return a, nil
}

// Release gives back the ascent's memory.
func (a *Ascent) Release() {
	j, bytes := a.job, ascentBytes(a.g)
	*a = Ascent{}
	j.Release(bytes)
}

// Run raises the bound until best is closed, or a run of the schedule gains too
// little. It may be called again for more.
func (a *Ascent) Run(best *job.Best) error {
	defer a.meter.Poll()
	for a.schedule.Settled = false; !a.schedule.Settled && !best.Closed() && a.meter.Err() == nil; {
		a.advance(best)
	}
	return a.meter.Err()
}

// Cycles lists the arcs of each cycle that has a share.
func (a *Ascent) Cycles() (cycles [][]int32) {
	for _, c := range a.cycles {
		if c.share > 0 {
			cycles = append(cycles, a.arcs[c.from:][:c.count])
		}
	}
	return cycles
}

// advance adds cycles and adjusts the shares once.
func (a *Ascent) advance(best *job.Best) {
	a.search()
	a.shuffle()
	a.meter.Tried(len(a.cycles))
	for range recentres {
		a.sweep()
		a.sweep()
		a.schedule.Highest = max(a.schedule.Highest, a.recentre())
	}
	best.Raise(a.scale.Proves(a.schedule.Highest), ByAscent)
	if a.passes >= passesPerUnit && !best.Closed() {
		if a.mover.Round(a.prices(), uint64(a.schedule.Unit)) {
			a.mover.OfferTo(best, ByAscent)
		}
		a.passes = 0
		a.shrinkUnit(best)
	}
}

// shrinkUnit keeps the prices, under the next unit of the schedule.
func (a *Ascent) shrinkUnit(best *job.Best) {
	prices := a.prices()
	a.schedule.Shrink(best)
	for i, x := range prices {
		centre := int64(x * float64(a.schedule.Unit))
		a.pull[i] += centre - a.centre[i]
		a.centre[i] = centre
	}
}

func (a *Ascent) prices() []float64 {
	for i, centre := range a.centre {
		a.x[i] = float64(centre) / float64(a.schedule.Unit)
	}
	return a.x
}

// search pools cheap cycles, from as many roots as it has time for.
func (a *Ascent) search() {
	a.finder.Measure(a.meter, a.prices(), false)
	limit := a.meter.Spent() + searchSteps*int64(len(a.arcs)+a.g.Size())
	effort := 2000 + 200*int(math.Sqrt(float64(a.g.Size())))
	for a.meter.Before(limit) {
		most := min(len(a.g.Links(digraph.Out, a.root)), cyclesPerRoot)
		a.finder.Cycles(a.meter, a.root, most, effort, a.pool)
		if a.root++; int(a.root) == a.g.N {
			a.root = 0
			a.passes++
			return
		}
	}
}

func (a *Ascent) pool(steps []paths.Step) {
	if len(a.arcs)+len(steps) <= poolShare*a.g.Size() {
		a.cycles = append(a.cycles, cycle{from: int32(len(a.arcs)), count: int32(len(steps)), share: -1})
		for _, step := range steps {
			a.arcs = append(a.arcs, step.Arc())
		}
	}
}

// shuffle drops the cycles that lost their share, and puts the rest in a random
// order, in which the ascent converges far faster.
func (a *Ascent) shuffle() {
	rand.New(&a.random).Shuffle(len(a.cycles), func(i, j int) { a.cycles[i], a.cycles[j] = a.cycles[j], a.cycles[i] })
	kept, arcs := a.cycles[:0], a.spare[:0]
	for _, c := range a.cycles {
		if c.share != 0 {
			kept = append(kept, cycle{max(c.share, 0), int32(len(arcs)), c.count})
			arcs = append(arcs, a.arcs[c.from:][:c.count]...)
		}
	}
	a.cycles, a.arcs, a.spare = kept, arcs, a.arcs
	a.meter.Spend(8 * len(kept))
}

// sweep adjusts each share once, a little further than its own cycle asks.
func (a *Ascent) sweep() {
	pull, unit := a.pull, a.schedule.Unit
	for i := range a.cycles {
		c := &a.cycles[i]
		arcs, short := a.arcs[c.from:][:c.count], unit
		for _, arc := range arcs {
			short -= min(max(pull[arc], 0), unit)
		}
		change := max(int64(float64(short)*(overshoot/float64(c.count))), -c.share)
		c.share += change
		for _, arc := range arcs {
			pull[arc] += change
		}
		if !a.meter.Spend(4 + len(arcs)) {
			return
		}
	}
}

// recentre moves each centre to its price, and returns the bound.
func (a *Ascent) recentre() (bound int64) {
	for _, c := range a.cycles {
		bound += c.share
	}
	for i, pull := range a.pull {
		excess, x := pull-a.centre[i], min(max(pull, 0), a.schedule.Unit)
		bound -= max(excess, 0)
		a.centre[i], a.pull[i] = x, x+excess
	}
	a.meter.Spend(len(a.pull))
	return bound
}
