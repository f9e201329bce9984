package algo

import "cutline/model"

// idleDials says why each dial that has no effect on a run has none.
func idleDials(g *model.Graph, r recipe) map[model.Dial]string {
	idle := map[model.Dial]string{}
	because := func(reason string, dials ...model.Dial) {
		for _, dial := range dials {
			if idle[dial] == "" {
				idle[dial] = reason
			}
		}
	}
	p := r.Params
	if p.Problem != model.Cut {
		because("k is the size of L in the cut problem only", model.DialK)
	} else if g.N() == 1 {
		because("one vertex cannot be cut", model.DialK)
	}
	paperDials := []model.Dial{model.DialEpsilon, model.DialAlpha, model.DialEngine, model.DialTie}
	switch {
	case p.Method != model.Approx:
		because("only the approx method uses it", paperDials...)
	case r.givenCut():
		because("this run finishes from your own cut", append(paperDials, model.DialK)...)
	case p.Problem == model.Pathwidth:
		because("pathwidth has the factor 2 at any α, and no ε", model.DialEpsilon)
		because("pathwidth takes a prefix, not a cut", model.DialEngine, model.DialTie)
	case r.boosts():
		because("boosting keeps one cut for each prefix; ties show at level 1", model.DialTie)
	case p.Problem == model.FAS:
		because("level 1 has no prefix; lower ε to boost", model.DialAlpha)
	case p.Problem == model.OLA:
		if p.Alpha.IsSet() {
			because("ε and α are one dial here, and α is set", model.DialEpsilon)
		}
	default:
		because("this problem has no prefix or window to size", model.DialAlpha)
		if !r.rounds() {
			because("the cut is exact; ε applies when triangle or strassen rounds weights", model.DialEpsilon)
		}
	}
	if p.Engine != model.Search {
		because("this engine finds one cut; search lists the ties", model.DialTie)
	}
	return idle
}
