package algo

import "cutline/model"

// unusedDials says why each dial that has no effect on a run has none.
type unusedDials map[model.Dial]string

// because gives a reason to those of the dials that have none yet.
func (u unusedDials) because(reason string, dials ...model.Dial) {
	for _, dial := range dials {
		if u[dial] == "" {
			u[dial] = reason
		}
	}
}

func (r recipe) unusedDials(g *model.Graph) unusedDials {
	u := unusedDials{}
	if !r.traits().AtK {
		u.because("k is the size of L in the cut problem only", model.DialK)
	} else if g.N() == 1 {
		u.because("one vertex cannot be cut", model.DialK)
	}
	paperDials := []model.Dial{model.DialEpsilon, model.DialAlpha, model.DialEngine, model.DialTie}
	if r.Params.Method != model.Recursive {
		u.because("only the recursive method uses it", model.DialDepth)
	}
	switch {
	case r.Params.Method == model.Recursive:
		u.because("only the approx method uses it", model.DialEpsilon, model.DialEngine, model.DialTie)
		if r.traits().AtK {
			u.because("this problem is a single cut of k vertices", model.DialDepth, model.DialAlpha)
		}
		if r.givenCut() {
			u.because("this run finishes from your own cut", model.DialK)
		}
	case r.Params.Method != model.Approx:
		u.because("only the approx and recursive methods use it", model.DialAlpha)
		u.because("only the approx method uses it", paperDials...)
	case r.givenCut():
		u.because("this run finishes from your own cut", append(paperDials, model.DialK)...)
	default:
		r.algorithm.unused(r, u)
	}
	if r.Params.Engine != model.Search {
		u.because("this engine finds one cut; search lists the ties", model.DialTie)
	}
	return u
}

func (r recipe) unusedByScheme(u unusedDials) {
	if r.boosts() {
		u.because("boosting keeps one cut for each prefix; ties show at level 1", model.DialTie)
	} else {
		u.because("level 1 has no prefix; lower ε to boost", model.DialAlpha)
	}
}

func (r recipe) unusedByOneCut(u unusedDials) {
	u.because("this problem has no prefix or window to size", model.DialAlpha)
	if !r.rounds() {
		u.because("the cut is exact; ε applies when triangle or strassen rounds weights", model.DialEpsilon)
	}
}

func (r recipe) unusedByArrangement(u unusedDials) {
	if r.Params.Alpha.IsSet() {
		u.because("ε and α are one dial here, and α is set", model.DialEpsilon)
	}
}

func (r recipe) unusedByPathwidth(u unusedDials) {
	u.because("pathwidth has the factor 2 at any α, and no ε", model.DialEpsilon)
	u.because("pathwidth takes a prefix, not a cut", model.DialEngine, model.DialTie)
}
