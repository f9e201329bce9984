package order

import (
	"math"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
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

	sweeps int // of this run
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

// Run anneals until best is closed or the job stops.
func (a *Annealer) Run(best *job.Best) error {
	mv := a.mover
	defer mv.meter.Poll()
	for heat := 0; !best.Closed() && mv.meter.Err() == nil; a.sweeps += a.sweeps / 2 {
		a.seed++
		before, hot := best.Value(), a.hot[heat]
		mv.Load(best.Order(), a.seed)
		for done := 0; done < a.sweeps && mv.meter.Err() == nil; done++ {
			if done%shakeEvery == 0 {
				mv.Shake()
			}
			mv.Sweep(hot * math.Pow(a.cold/hot, float64(done)/float64(a.sweeps)))
			mv.OfferTo(best, ByAnnealing)
		}
		mv.Descend(3, 12)
		mv.OfferTo(best, ByAnnealing)
		if best.Value() == before || heat == 0 {
			heat = 1 + heat%(len(a.hot)-1)
		}
	}
	return mv.meter.Err()
}

// OfferTo offers the ordering to best.
func (mv *Mover) OfferTo(best *job.Best, by string) {
	if mv.cost < best.Value() {
		best.Offer(mv.Order(), mv.cost, by)
	}
}
