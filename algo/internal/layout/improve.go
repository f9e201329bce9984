package layout

import "cutline/model"

// The least that a stage costs, in passes over the graph. Stages that would
// overshoot the whole effort are left out.
const (
	setupPasses   = 8
	routingPasses = 32
	growthPasses  = 64
	cutsPasses    = 256
)

// improve shares effort among bounds, fresh starts and annealing.
func (s *search) improve(effort int64) {
	passes := effort / int64(s.net.bulk())
	if passes >= routingPasses {
		s.raiseByRouting(effort / 8)
	}
	if s.problem == model.Cut {
		s.repeat(effort/2, func() { s.recut(effort / 4) })
		if passes >= growthPasses {
			s.repeat(effort/3, func() { s.restart(true) })
		}
		return
	}
	if s.problem == model.Pathwidth {
		s.repeat(effort/6, func() { s.reseparate(effort / 6) })
	} else if passes >= cutsPasses {
		s.repeat(effort/6, func() { s.recut(effort / 6) })
	}
	if passes >= growthPasses {
		// Cuts suit pathwidth less than growth does.
		s.repeat(effort/8, func() { s.restart(passes >= 2*cutsPasses && (s.problem != model.Pathwidth || s.below(3) == 0)) })
	}
	s.inTurn(
		func() { s.anneal(s.fresh(passes), schedule{heat: 2, share: 1, effort: effort / 4}) },
		func() { s.anneal(s.incumbent(), schedule{heat: 0.6, share: 0.8, effort: effort / 4}) },
		func() { s.anneal(s.incumbent(), schedule{heat: 0.1, share: 0.25, effort: effort / 8}) },
	)
}

// fresh is the best ordering of this call, if annealing has time to take it past best's.
func (s *search) fresh(passes int64) []int32 {
	const enoughPasses = 8192
	if s.leader == nil || passes < enoughPasses {
		return s.incumbent()
	}
	return s.leader
}

// repeat works once, and again while less than effort is spent.
func (s *search) repeat(effort int64, work func()) {
	for began := s.steps; s.going(); {
		if work(); s.steps-began >= effort {
			return
		}
	}
}

// restart grows an ordering from random choices, and may go on with fresh cuts
// of that one or the best.
func (s *search) restart(withCuts bool) {
	guide := s.permutation(s.g.N())
	if s.below(2) == 0 {
		guide = s.walkFromRim(s.net, guide).order
	}
	order := s.grown(oldestNear+greed(s.below(3)), guide, s.below(2) == 0)
	if s.consider(order, "greedy growth"); !withCuts || !s.going() {
		return
	}
	if s.below(2) == 0 {
		order = s.incumbent()
	}
	s.tryCuts(order, care{seeds: 3, combine: true, uneven: s.below(2) == 0})
}

// recut anneals the cuts of the best ordering, for about effort steps.
func (s *search) recut(effort int64) {
	const mostSweeps = 20_000
	sweep := int64(4*s.net.n() + len(s.net.links)/4)
	if s.problem != model.Cut {
		sweep *= 2 // for the cuts within the sides
	}
	s.tryCuts(s.incumbent(), care{sweeps: int(min(effort/sweep, mostSweeps)), uneven: s.problem == model.OLA})
}
