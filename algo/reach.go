package algo

import (
	"fmt"
	"math"

	"github.com/dustin/go-humanize"

	"cutline/model"
)

const (
	// longestRun is generous, as the estimate is rough and a run can be stopped.
	longestRun = 24 * 60 * 60
	// quickRun is what a suggested run should stay within.
	quickRun = 60
	year     = 365 * longestRun
)

// checkReach fills in the estimates of an approximation, and refuses a hopeless one.
func checkReach(g *model.Graph, r *recipe) error {
	e := estimator{*r, g, largestComponent(g)}
	need := e.whole()
	r.Time, r.Memory = need.duration(), need.memory()
	if obstacle := e.obstacle(need, longestRun); obstacle != "" {
		return e.refusal(obstacle, need)
	}
	return nil
}

// obstacle says why a run cannot be done in so many seconds, or nothing if it can.
func (e estimator) obstacle(need needs, seconds float64) string {
	const absurd = 1 << 50
	switch {
	case need.limit > 0:
		return fmt.Sprintf("%s is past its limit of %d", need.slowest, need.limit)
	case need.memory() > e.Params.Memory && need.bytes < absurd:
		return fmt.Sprintf("%s needs about %s, and the memory limit is %s",
			need.largest, humanize.IBytes(uint64(need.memory())), humanize.IBytes(uint64(e.Params.Memory)))
	case need.seconds > year || need.bytes >= absurd:
		return fmt.Sprintf("%s could take years", need.slowest)
	case need.seconds > seconds:
		return fmt.Sprintf("%s could take days", need.slowest)
	}
	return ""
}

// refusal looks for one change that brings the run within reach.
func (e estimator) refusal(obstacle string, need needs) *ReachError {
	memory := int64(1) << min(62, max(20, int(math.Log2(max(1, need.bytes)))+2))
	for _, change := range []struct {
		applies        bool
		setting, value string
		apply          func(*model.Params)
	}{
		{memory <= 2*defaultMemory(), "memory", fmt.Sprintf("%dMiB", memory>>20), func(p *model.Params) { p.Memory = memory }},
		{e.Params.Engine != model.Search, "cut-engine", "search", func(p *model.Params) { p.Engine = model.Search }},
		{e.Params.Alpha.IsSet(), "alpha", "auto", func(p *model.Params) { p.Alpha = model.Fraction{} }},
		{len(e.Levels) > 2, "epsilon", "1/2", func(p *model.Params) { p.Epsilon = model.NewFraction(1, 2) }},
		{e.Epsilon.IsSet(), "epsilon", "1", func(p *model.Params) { p.Epsilon = one }},
		{e.Epsilon.IsSet(), "epsilon", "2", func(p *model.Params) { p.Epsilon = onePlus(one) }},
		{e.traits().OneDial, "alpha", "0.9", func(p *model.Params) { p.Alpha = model.NewFraction(9, 10) }},
	} {
		if !change.applies {
			continue
		}
		params, other := e.Params, e
		change.apply(&params)
		other.recipe = draft(e.g, params)
		if other.obstacle(other.whole(), quickRun) == "" {
			return &ReachError{Obstacle: obstacle, Setting: change.setting, Value: change.value, Params: params}
		}
	}
	return &ReachError{Obstacle: obstacle}
}
