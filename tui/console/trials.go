package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"cutline/algo"
	"cutline/io/export"
	"cutline/model"
)

// usualTimeout bounds a hunt, and each run of a comparison or sweep, unless --timeout does.
const usualTimeout = 10 * time.Second

func sweepDials() []model.Dial {
	return []model.Dial{model.DialK, model.DialDepth, model.DialEpsilon, model.DialAlpha}
}

// runTrials runs a comparison or a sweep. The result beside the trials may
// prove the optimum, for their true ratios, and tells of an interruption.
func (c *Console) runTrials(ctx context.Context, g *model.Graph, params model.Params, kind export.Kind, dial string) ([]model.Trial, model.Result, error) {
	var beside model.Result
	params.Timeout = cmp.Or(params.Timeout, usualTimeout)
	trials, err := planTrials(g, params, kind, model.Dial(dial))
	if err != nil {
		return nil, beside, err
	}
	for i := range trials {
		trial := &trials[i]
		if trial.Err == nil && ctx.Err() != nil {
			trial.Err = errors.New("interrupted before this run")
		}
		if trial.Err == nil {
			trial.Result, trial.Err = c.solve(ctx, g, trial.Plan.Params, nil)
		}
		trial.Err = withAdvice(trial.Err)
		if trial.Err != nil && ctx.Err() == nil {
			c.warn(fmt.Sprintf("%s was not run: %v", trial.Name, trial.Err))
		} else if status := trial.Result.Status; status == model.Timeout || status == model.OutOfMemory {
			c.warn(fmt.Sprintf("%s stopped early, for which raise --%s", trial.Name, status))
		} else if status == model.TooLarge {
			c.warn(trial.Name + " stopped early, as the graph is too large to prove")
		}
	}
	if kind == export.Sweep && ctx.Err() == nil {
		params.Method, params.Left = model.Auto, nil
		beside, err = c.solve(ctx, g, params, nil)
	}
	if ctx.Err() != nil {
		beside.Status = model.Interrupted
	}
	return trials, beside, err
}

func planTrials(g *model.Graph, params model.Params, kind export.Kind, dial model.Dial) (trials []model.Trial, err error) {
	if err := params.Check(g); err != nil {
		return nil, err
	}
	if kind == export.Comparison {
		return algo.Comparison(g, params), nil
	}
	if dial == model.DialDepth {
		params.Method = cmp.Or(params.Method, model.Recursive)
	}
	params.Method = cmp.Or(params.Method, model.Approx)
	if dial != "" {
		return algo.Sweep(g, params, dial)
	}
	for _, dial := range sweepDials() {
		if trials, err = algo.Sweep(g, params, dial); err == nil {
			return trials, nil
		}
	}
	return nil, errNothingToSweep
}
