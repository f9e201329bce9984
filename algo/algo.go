// Package algo solves vertex-ordering problems: by the exponential-time
// approximations of Bentert, Fomin, Inamdar and Saurabh, by their cut repeated,
// exactly, or by a fast heuristic. Every answer carries a lower bound that
// proves its quality.
//
// Solve is the way in. Prepare says what a run would do without doing it. Expand,
// FillTable, ListHalves and BuildAuxiliary look inside a step.
package algo

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"time"

	"cutline/algo/internal/job"
	"cutline/algo/internal/portfolio"
	"cutline/model"
)

// Solve orders g as params ask, and tells observer of each step.
//
// A run stopped by ctx, its timeout or its memory limit still returns its best
// ordering and bound, with that Status and a nil error. An error means that
// the parameters are wrong or, if it matches ErrOutOfReach, that the run
// cannot be done; Prepare returns the same error.
func Solve(ctx context.Context, g *model.Graph, params model.Params, observer model.Observer) (result model.Result, err error) {
	defer recoverInto(&err)
	if len(params.Keep) > 0 {
		return solveKeeping(ctx, g, params, observer)
	}
	began := time.Now()
	recipe, err := prepare(g, params)
	if err != nil {
		return model.Result{}, err
	}
	j, cancel := newJob(ctx, recipe.Params, observer)
	defer cancel()
	workBefore := j.Progress.Read().Work

	found, stop := methods[recipe.Params.Method](j, g, recipe, observer.Step)

	loops := loopCost(g, recipe.Params.Problem)
	result = model.Result{
		Params: recipe.Params, Order: append([]int(nil), found.order...),
		Value: found.value + loops, LowerBound: found.bound + loops, Guarantee: found.guarantee, Depth: found.depth,
		Work: workSince(workBefore, j.Progress), Elapsed: time.Since(began),
	}
	j.Progress.SetBounds(result.Value, result.LowerBound)
	if result.Status, err = statusOf(stop); err != nil {
		return model.Result{}, err
	}
	return result, nil
}

var methods = map[model.Method]func(*job.Job, *model.Graph, recipe, func(model.Step)) (solution, error){
	model.Approx: approximate, model.Recursive: cutRecursively,
	model.Exact: solveByPortfolio, model.Heuristic: solveByPortfolio, model.Auto: solveByPortfolio,
}

// Components lists the strong components of a directed graph, in an order that
// leaves no arc between them going backward, or the connected components of an
// undirected one.
func Components(g *model.Graph) [][]int { return portfolio.Components(g) }

// solution is an ordering of some vertices with its cost and a lower bound,
// both without self-loops.
type solution struct {
	order        []int
	value, bound int64
	guarantee    model.Fraction // set only on the solution of a whole run
	depth        int            // the same, for the recursive method
}

func bestSoFar(best *job.Best) solution {
	return solution{order: best.Order(), value: best.Value(), bound: best.Bound()}
}

func newJob(ctx context.Context, params model.Params, observer model.Observer) (*job.Job, context.CancelFunc) {
	cancel := func() {}
	if params.Timeout > 0 {
		ctx, cancel = context.WithTimeout(ctx, params.Timeout)
	}
	j := job.New(ctx, params.Threads, params.Memory, params.Seed, observer.Progress)
	j.Urgent = observer.GiveWay
	return j, cancel
}

func statusOf(stop error) (model.Status, error) {
	switch {
	case stop == nil:
		return model.Done, nil
	case errors.Is(stop, context.DeadlineExceeded):
		return model.Timeout, nil
	case errors.Is(stop, context.Canceled):
		return model.Interrupted, nil
	case errors.Is(stop, job.ErrMemory):
		return model.OutOfMemory, nil
	case errors.Is(stop, job.ErrTooLarge):
		return model.TooLarge, nil
	}
	return "", stop
}

func workSince(before model.Work, progress *model.Progress) model.Work {
	now := progress.Read().Work
	return model.Work{
		Subsets:         now.Subsets - before.Subsets,
		Nodes:           now.Nodes - before.Nodes,
		Multiplications: now.Multiplications - before.Multiplications,
	}
}

// recoverInto turns a panic into an error, so that a faulty solver cannot take
// a full-screen program down with it.
func recoverInto(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("internal error, please report it: %v\n%s", cause, debug.Stack())
	}
}
