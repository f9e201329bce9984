package order

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
)

const byAnnealing = "simulated annealing"

// Temperatures suit one graph. The factors are the best found on random graphs,
// circuits and a mail network; a fifth more or less does about as well.
type Temperatures struct {
	Cold float64 // a light arc is seldom turned back
	Warm float64 // details change, but the outline stays
	Hot  float64 // the outline just melts
	// Hotter suits hubs, and Hottest weights with a long tail.
	Hotter, Hottest float64
}

// TemperaturesOf samples the weights of g, which has some arcs.
func TemperaturesOf(g *digraph.Graph) Temperatures {
	const samples = 1000 // enough to place the 99th percentile
	var weights []float64
	for i := 0; i < len(g.Arcs); i += 1 + len(g.Arcs)/samples {
		weights = append(weights, float64(g.Arcs[i].Weight))
	}
	slices.Sort(weights)
	light, middling, heavy := weights[len(weights)/5], weights[len(weights)*2/3], weights[len(weights)*99/100]
	// More neighbours make the gaps differ by more.
	crowding := math.Sqrt(float64(len(g.Arcs)) / float64(g.N))
	usual := crowding * middling
	return Temperatures{0.12 * light, max(0.085*usual, 0.12*light), 0.125 * usual, 0.22 * usual, 0.3 * crowding * heavy}
}

// Cool sweeps from one temperature down to another, and then descends. It calls
// swept after each sweep and at the end.
func (mv *Mover) Cool(hot, cold float64, sweeps int, swept func()) {
	for done := 0; done < sweeps && mv.meter.Err() == nil; done++ {
		if done%mv.shakeEvery() == 0 {
			mv.Shake()
		}
		mv.Sweep(hot * math.Pow(cold/hot, float64(done)/float64(sweeps)))
		swept()
	}
	mv.Polish()
	swept()
}

// Anneal reheats the best ordering again and again, until best is closed or j
// stops. Each run is half as long again as the last, and one that finds nothing
// is followed by one from another temperature. g has some arcs, all of positive
// weight and none opposite or parallel.
func Anneal(j *job.Job, g *digraph.Graph, best *job.Best) error {
	const firstRun = 16 // sweeps, which only finish the descent
	mv, t := NewMover(meter.New(j), g), TemperaturesOf(g)
	defer mv.meter.Poll()
	heats := []float64{t.Cold, t.Warm, t.Hot, t.Hotter, t.Hottest}
	for sweeps, heat := firstRun, 0; !best.Closed() && mv.meter.Err() == nil; sweeps += sweeps / 2 {
		before := best.Value()
		mv.Load(best.Order(), j.Seed<<32+uint64(sweeps))
		mv.Cool(heats[heat], t.Cold, sweeps, func() { mv.OfferTo(best, byAnnealing) })
		if best.Value() == before || heat == 0 {
			heat = 1 + heat%(len(heats)-1)
		}
	}
	return mv.meter.Err()
}

// Restart is Anneal from random orderings, in many short runs and a few long ones.
// On up to some thousands of vertices a lucky short run beats any long one. A run
// that does better than all before it is reheated a little, while that pays.
func Restart(j *job.Job, g *digraph.Graph, best *job.Best) error {
	const shortestRun = 250 // sweeps, in which an outline can form
	mv, t := NewMover(meter.New(j), g), TemperaturesOf(g)
	defer mv.meter.Poll()
	random, record := rand.New(rand.NewPCG(j.Seed, 1)), int64(math.MaxInt64)
	offer := func() { mv.OfferTo(best, byAnnealing) }
	for run := uint(1); !best.Closed() && mv.meter.Err() == nil; run++ {
		sweeps := shortestRun << bits.TrailingZeros(run)
		mv.Load(random.Perm(g.N), random.Uint64())
		mv.Cool(t.Hot, t.Cold, sweeps, offer)
		if mv.cost >= record {
			continue
		}
		record = mv.cost
		for before := int64(math.MaxInt64); mv.cost < before; {
			before = mv.cost
			mv.Cool(t.Warm, t.Cold, sweeps, offer)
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
