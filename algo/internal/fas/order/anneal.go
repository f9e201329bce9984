package order

import (
	"math"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/meter"
	"cutline/algo/internal/job"
)

// ByAnnealing names the Annealer on the screen.
const ByAnnealing = "simulated annealing"

// Annealer looks for cheaper orderings by simulated annealing. Each run reheats
// the best ordering known and cools it more slowly than the run before. A run
// that finds nothing is followed by one from another temperature.
type Annealer struct {
	mover *Mover
	seed  uint64
	hot   [4]float64 // the first is for the first run, which only finishes the descent
	cold  float64

	sweeps, done   int // of this run
	before         int64
	heat, failures int
}

// NewAnnealer prepares runs on g, which has some arcs, all of positive weight
// and none opposite or parallel.
func NewAnnealer(j *job.Job, g *digraph.Graph) *Annealer {
	const samples, firstRun = 1000, 16
	var weights []float64
	for i := 0; i < len(g.Arcs); i += 1 + len(g.Arcs)/samples {
		weights = append(weights, float64(g.Arcs[i].Weight))
	}
	slices.Sort(weights)
	light, middling, heavy := weights[len(weights)/5], weights[len(weights)*2/3], weights[len(weights)*99/100]
	// More neighbours make the gaps differ by more.
	crowding := math.Sqrt(float64(len(g.Arcs)) / float64(g.N))
	return &Annealer{
		mover: NewMover(meter.New(j), g), seed: j.Seed << 32, sweeps: firstRun,
		hot: [4]float64{0.12 * light, 0.13 * crowding * middling, 0.22 * crowding * middling, 0.3 * crowding * heavy}, cold: 0.12 * light,
	}
}

// Record counts the runs since the last that found something, and the sweeps of this one.
func (a *Annealer) Record() (failures, sweeps int) { return a.failures, a.sweeps }

// Advance sweeps for a moment, and returns the steps that it took.
func (a *Annealer) Advance(best *job.Best) (steps int64, err error) {
	const moment = 1 << 18
	mv := a.mover
	start := mv.meter.Spent()
	if a.done == 0 {
		a.seed++
		a.before = best.Value()
		mv.Load(best.Order(), a.seed)
	}
	for hot := a.hot[a.heat]; a.done < a.sweeps && mv.meter.Before(start+moment); a.done++ {
		if a.done%shakeEvery == 0 {
			mv.Shake()
		}
		mv.Sweep(hot * math.Pow(a.cold/hot, float64(a.done)/float64(a.sweeps)))
		mv.OfferTo(best, ByAnnealing)
	}
	if a.done == a.sweeps {
		a.finish(best)
	}
	return mv.meter.Spent() - start, mv.meter.Err()
}

func (a *Annealer) finish(best *job.Best) {
	a.mover.Descend(3, 12)
	a.mover.OfferTo(best, ByAnnealing)
	if best.Value() < a.before {
		a.failures = 0
	} else {
		a.failures++
	}
	if a.failures > 0 || a.heat == 0 {
		a.heat = 1 + a.heat%(len(a.hot)-1)
	}
	a.sweeps, a.done = a.sweeps*3/2, 0
}

// OfferTo offers the ordering to best.
func (mv *Mover) OfferTo(best *job.Best, by string) {
	if mv.cost < best.Value() {
		best.Offer(mv.Order(), mv.cost, by)
	}
}
