package layout

import "cutline/model"

// improve shares effort among bounds, fresh starts and annealing.
func (s *search) improve(effort int64) {
	s.raiseByRouting(effort / 8)
	if s.problem == model.Cut {
		s.repeat(effort/3, s.restart)
		s.repeat(effort/2, func() { s.recut(effort / 8) })
		return
	}
	s.repeat(effort/8, s.restart)
	s.repeat(effort/8, func() { s.recut(effort / 8) })
	s.inTurn(
		func() { s.anneal(s.leader, s.heat(0.3), 1.0, effort/4) },
		func() { s.anneal(s.incumbent(), s.heat(0.1), 0.5, effort/4) },
		func() { s.anneal(s.incumbent(), s.heat(0.02), 0.1, effort/8) },
	)
}

// repeat works once, and again while less than effort is spent.
func (s *search) repeat(effort int64, work func()) {
	for began := s.steps; s.going(); {
		if work(); s.steps-began >= effort {
			return
		}
	}
}

// restart builds an ordering afresh, from random choices.
func (s *search) restart() {
	guide := s.permutation(s.g.N())
	if s.below(2) == 0 {
		guide = s.walkFromRim(s.net, guide).order
	}
	order := s.grown(oldestNear+greed(s.below(3)), guide, s.below(2) == 0)
	s.consider(order, "greedy growth")
	if s.problem != model.Pathwidth || s.below(4) == 0 {
		s.tryCuts(order, care{seeds: 4, uneven: s.below(2) == 0})
	}
}

// recut anneals the cuts of the best ordering, for about effort steps.
func (s *search) recut(effort int64) {
	pass := int64(4*s.net.n() + len(s.net.links)/4)
	if s.problem != model.Cut {
		pass *= 6
	}
	s.tryCuts(s.incumbent(), care{sweeps: int(min(effort/pass, 20000)), uneven: s.problem == model.OLA})
}
