package layout

import "cutline/model"

// Efforts, in passes over the graph, below which a stage would overshoot or gain nothing.
const (
	setupPasses  = 8
	growthPasses = 64
	cutsPasses   = 128
	amplePasses  = 1024 // for fresh cuts and hot annealing
)

// improve shares effort among the stages, those that pay soonest first. Each is
// the one that some kind of graph needs: without it, values there are 0.5 to 4% higher.
func (s *search) improve(effort int64) {
	if s.problem == model.Cut {
		s.evolveCuts(effort)
		return
	}
	// Annealing pays only at its end, so a run of over a second opens with a shorter one.
	const long = 1 << 29
	if effort > long {
		s.improve(effort / 4)
		effort -= effort / 4
	}
	passes := effort / int64(s.net.bulk())
	ample, cutting := passes >= amplePasses, effort/2
	if ample {
		cutting = effort / 6
	}
	binned := passes >= cutsPasses && s.going() && s.suitsBins()
	switch {
	case binned:
		order := s.annealInBins(s.incumbent(), effort/2)
		s.consider(order, "annealing in bins")
		s.anneal(order, cooling{heat: 0.2, share: 1, effort: effort / 4})
	case s.problem == model.Pathwidth:
		s.repeat(cutting, func() { s.reseparate(cutting) })
	case passes >= cutsPasses:
		s.repeat(cutting/2, func() { s.recut(cutting) })
	}
	if passes >= growthPasses {
		// Cuts suit pathwidth less than growth does.
		s.repeat(effort/8, func() { s.restart(ample && (s.problem != model.Pathwidth || s.below(3) == 0)) })
	}
	if ample && !binned {
		s.inTurn(
			func() { s.anneal(s.leader, cooling{heat: 2, share: 1, effort: effort / 4}) },
			func() { s.anneal(s.incumbent(), cooling{heat: 0.6, share: 0.8, effort: effort / 4}) },
		)
	}
	if s.going() {
		s.anneal(s.incumbent(), cooling{heat: 0.1, share: 0.25, effort: effort / 8})
	}
}

// repeat works once, and again while less than effort is spent.
func (s *search) repeat(effort int64, work func()) {
	for began := s.Spent(); s.going(); {
		if work(); s.Spent()-began >= effort {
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
	s.tryCuts(order, care{seeds: 3, combine: true, uneven: s.below(2) == 0, flows: s.g.Directed() && s.below(2) == 0})
}

// recut anneals the cuts of the best ordering, for about effort steps.
func (s *search) recut(effort int64) {
	const mostSweeps = 20_000
	sweep := 2 * int64(4*s.net.n()+len(s.net.links)/4) // twice, for the cuts within the sides
	s.tryCuts(s.incumbent(), care{sweeps: int(min(effort/sweep, mostSweeps)), uneven: s.problem == model.OLA})
}
