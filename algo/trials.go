package algo

import (
	"errors"
	"fmt"
	"strconv"

	"cutline/model"
)

const (
	fewestLevelsCompared = 3
	mostLevelsCompared   = 8
	mostPoints           = 20
)

// Comparison lists the runs that set params beside its rivals: the heuristic,
// the approximation (for feedback arc set, level by level), the recursive
// cut, the user's own cut if there is one, and the exact optimum. Each trial has
// a Name and a Plan, and Err if it cannot be run. Pass Plan.Params to Solve for
// its Result.
func Comparison(g *model.Graph, params model.Params) []model.Trial {
	own := params
	if own.Method != model.Recursive {
		own.Method = model.Approx
	}
	if params.Problem.Traits().AtK && len(params.Left) > 0 {
		params.K = len(params.Left)
	}
	params.Left = nil
	by := func(method model.Method) model.Trial {
		rival := params
		rival.Method = method
		if (method == model.Recursive) != (params.Method == model.Recursive) {
			rival.Alpha = model.Fraction{} // it means something else there
		}
		return trial(g, string(method), rival)
	}
	trials := append([]model.Trial{by(model.Heuristic)}, byLevel(g, by(model.Approx))...)
	trials = append(trials, by(model.Recursive))
	if len(own.Left) > 0 {
		trials = append(trials, trial(g, "your cut", own))
	}
	return append(trials, by(model.Exact))
}

// byLevel spreads a run of the feedback arc set scheme over its levels.
func byLevel(g *model.Graph, approx model.Trial) (trials []model.Trial) {
	params, current := approx.Plan.Params, len(approx.Plan.Levels)
	if current == 0 {
		return []model.Trial{approx}
	}
	top := min(max(current, fewestLevelsCompared), usefulLevels(g.N(), params.Alpha))
	for _, level := range spread(top, mostLevelsCompared) {
		at := params
		if level != current {
			at.Epsilon = slackAt(int64(level), roundsWeights(g, params))
		}
		trials = append(trials, trial(g, fmt.Sprint("level ", level), at))
	}
	return trials
}

// Sweep lists runs that differ from params in one dial: ε, α, k or the depth, ascending.
// The trials are as in Comparison. If the dial has no effect, the error is a *SweepError.
func Sweep(g *model.Graph, params model.Params, dial model.Dial) (trials []model.Trial, err error) {
	plan, err := Prepare(g, params)
	if err != nil && !errors.Is(err, ErrOutOfReach) {
		return nil, err
	}
	if reason, idle := plan.Idle[dial]; idle {
		return nil, &SweepError{dial, reason}
	}
	switch dial {
	case model.DialEpsilon:
		for _, params.Epsilon = range epsilonsToSweep(g, plan) {
			trials = append(trials, trial(g, params.Epsilon.String(), params))
		}
	case model.DialAlpha:
		for point := int64(1); point < mostPoints; point++ {
			params.Alpha = model.NewFraction(point, mostPoints)
			trials = append(trials, trial(g, params.Alpha.String(), params))
		}
	case model.DialK:
		for _, params.K = range spread(g.N()-1, mostPoints) {
			trials = append(trials, trial(g, strconv.Itoa(params.K), params))
		}
	case model.DialDepth:
		for _, params.Depth = range spread(draft(g, plan.Params).levelsDownTo(1, g.N()), mostPoints) {
			trials = append(trials, trial(g, strconv.Itoa(params.Depth), params))
		}
	default:
		return nil, fmt.Errorf("%s cannot be swept: use epsilon, alpha, k or depth", dial)
	}
	return trials, nil
}

// epsilonsToSweep gives feedback arc set one ε for each level, as nothing
// changes in between.
func epsilonsToSweep(g *model.Graph, plan model.Plan) (epsilons []model.Fraction) {
	const levels, twentieths = 10, 20
	if len(plan.Levels) > 0 {
		for level := int64(levels); level >= 1; level-- {
			epsilons = append(epsilons, slackAt(level, roundsWeights(g, plan.Params)))
		}
		return epsilons
	}
	for _, num := range []int64{1, 2, 4, 6, 10, 15, 20, 30, 40, 60, 80} {
		epsilons = append(epsilons, model.NewFraction(num, twentieths))
	}
	return epsilons
}

// spread picks up to most of the numbers 1 to top, evenly and with both ends.
func spread(top, most int) []int {
	picked := make([]int, min(top, most))
	for i := range picked {
		picked[i] = 1 + i*(top-1)/max(1, len(picked)-1)
	}
	return picked
}

func trial(g *model.Graph, name string, params model.Params) model.Trial {
	plan, err := Prepare(g, params)
	return model.Trial{Name: name, Plan: plan, Err: err}
}
