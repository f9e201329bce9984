package algo

import (
	"errors"
	"fmt"
	"math"

	"github.com/dustin/go-humanize"

	"cutline/model"
)

// ErrOutOfReach is matched by the error for a run that would need far more time
// or memory than it can have. Its message says what would work instead.
var ErrOutOfReach = errors.New("out of reach")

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
		return fmt.Errorf("approx is %w: %s; use %s--method auto", ErrOutOfReach, obstacle, e.wayOut(need))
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

// wayOut is one flag that brings the run within reach, followed by " or ", if there is one.
func (e estimator) wayOut(need needs) string {
	memory := int64(1) << min(62, max(20, int(math.Log2(max(1, need.bytes)))+2))
	for _, change := range []struct {
		applies bool
		flag    string
		apply   func(*model.Params)
	}{
		{memory <= 2*defaultMemory(), fmt.Sprintf("--memory %dMiB", memory>>20), func(p *model.Params) { p.Memory = memory }},
		{e.Params.Engine != model.Search, "--cut-engine search", func(p *model.Params) { p.Engine = model.Search }},
		{e.Params.Alpha.IsSet(), "--alpha auto", func(p *model.Params) { p.Alpha = model.Fraction{} }},
		{len(e.Levels) > 2, "--epsilon 1/2", func(p *model.Params) { p.Epsilon = model.NewFraction(1, 2) }},
		{e.Epsilon.IsSet(), "--epsilon 1", func(p *model.Params) { p.Epsilon = one }},
		{e.Epsilon.IsSet(), "--epsilon 2", func(p *model.Params) { p.Epsilon = onePlus(one) }},
		{e.Params.Problem == model.OLA, "--alpha 0.9", func(p *model.Params) { p.Alpha = model.NewFraction(9, 10) }},
	} {
		if !change.applies {
			continue
		}
		params, other := e.Params, e
		change.apply(&params)
		if other.recipe = draft(e.g, params); other.obstacle(other.whole(), quickRun) == "" {
			return change.flag + " or "
		}
	}
	return ""
}
