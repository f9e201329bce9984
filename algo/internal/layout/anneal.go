package layout

import (
	"math"
	"slices"
)

// reach balances the time spent on a window with that spent on the neighbours.
func (s *search) reach() int { return 6 + len(s.net.links)/s.net.n()/2 }

// descend makes the best insertion moves, for at most some sweeps. For a width
// the first half of them lower all gaps, and the rest the widest.
func (s *search) descend(order []int32, sweeps int) {
	a := s.newAnnealer(order)
	for _, share := range []float64{1, 0.1} {
		a.aim(share)
		for sweep := 0; sweep < sweeps/2 && a.sweep(2*s.reach()+8, 0) > 0; sweep++ {
		}
	}
	s.consider(a.kept, "insertion moves")
}

// cooling is one run of annealing.
type cooling struct {
	heat   float64 // the first temperature, in mean strains
	share  float64 // of a width, from the top, that is under strain
	effort int64
}

func (s *search) anneal(order []int32, plan cooling) {
	const by = "annealing"
	a := s.newAnnealer(order)
	a.aim(plan.share)
	reach := s.reach() + min(len(order)/128, 96)
	// A short run could not cool from great heat, so it starts lower.
	const unhurried = 300
	sweeps := float64(plan.effort) / float64(2*len(s.net.links)+len(order)*(16+10*reach))
	hot, cold := a.temperatures(s.heat(plan.heat) * min(1, sweeps/unhurried))
	// The fourth root falls evenly, which is near geometric cooling, and square
	// roots round alike on every machine.
	hot, cold = math.Sqrt(math.Sqrt(hot)), math.Sqrt(math.Sqrt(cold))
	for began := s.Spent(); s.Spent()-began < plan.effort && s.going(); {
		done := float64(s.Spent()-began) / float64(plan.effort)
		root := float64(hot*(1-done)) + float64(cold*done)
		a.sweep(reach, root*root*root*root)
		s.offer(a.kept, a.keptValue, by)
	}
	a.sweep(s.reach(), 0)
	s.offer(a.kept, a.keptValue, by)
}

// temperatures gives the first, by the mean strain, and the last, at which
// one more arc over the widest gap is unlikely.
func (a *annealer) temperatures(heat float64) (hot, cold float64) {
	for _, load := range a.load {
		hot += a.strain(load)
	}
	hot *= heat / float64(len(a.order))
	cold = 0.3 * a.unit()
	if a.steep {
		top := slices.Max(a.load)
		hot, cold = 4*hot, (a.strain(top)-a.strain(top-int64(math.Ceil(a.unit()))))/2
	}
	return max(hot, 2*cold), cold
}
