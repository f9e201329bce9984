package tui

import (
	"cmp"
	"errors"
	"time"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/view"
)

const (
	// patience is the longest estimate for which approx is still the default.
	patience = 20 * time.Second
	// referenceTimeout bounds the search for the optimum beside an approximation.
	referenceTimeout = 30 * time.Second
)

// solving is the run on screen, and the runs that it is set beside.
type solving struct {
	run       *runs.Run
	reported  bool      // its end has been told
	reference *runs.Run // looks for the optimum
	change    string    // the last turn of a dial, such as "ε 1 → 0.5"
	before    string    // the value before that, if known
}

func (a *app) problem() model.Problem { return a.solving.run.Plan.Params.Problem }

// prepare plans what params ask for. Where approx is out of reach it plans
// auto instead, and detour says why.
func (a *app) prepare(g *model.Graph, params model.Params) (plan model.Plan, detour, err error) {
	asked := params.Method
	params.Method, params.Threads = cmp.Or(asked, model.Approx), cmp.Or(params.Threads, a.cores)
	plan, err = algo.Prepare(g, params)
	switch {
	case params.Method == model.Approx && errors.Is(err, algo.ErrOutOfReach):
		detour = err
	case err == nil && asked == "" && plan.Time > patience:
		detour = errors.New("approx might take " + view.Duration(plan.Time) + " here; " + a.keymap.Show(keys.Method) + " runs it all the same")
	default:
		return plan, nil, err
	}
	params.Method, params.Left = model.Auto, nil
	plan, err = algo.Prepare(g, params)
	return plan, detour, err
}

// solve replaces the run by the one that params ask for, on the current graph.
// On an error nothing changes.
func (a *app) solve(params model.Params, change string) error {
	plan, detour, err := a.prepare(a.graph(), params)
	if err != nil {
		return err
	}
	old := a.solving
	a.settings.Params, a.hand, a.shelf.parked = params, nil, false
	a.solving = solving{change: change, reference: old.reference}
	if result, answered := old.run.Answer(); answered {
		a.solving.before = old.run.Graph.FormatCost(result.Params.Problem, result.Value)
	} else if old.run != nil {
		a.solving.before = old.before
	}
	if old.run != nil && (old.run.Graph != a.graph() || !runs.SameQuestion(old.run.Plan.Params, plan.Params)) {
		old.reference.Cancel()
		a.solving.reference = nil
		if old.run.Plan.Params.Problem != plan.Params.Problem {
			a.solving.before = ""
		}
	}
	old.run.Cancel()
	a.board.batch.Pause(nil)
	a.board.stale = true
	a.solving.run = a.pool.Solve(a.graph(), plan)
	a.cursor.restart(a.solving.run)
	if detour != nil {
		a.say("Showing auto, because " + detour.Error() + ". " + a.keymap.Show(keys.Component) + " picks a component.")
	}
	return nil
}

func (a *app) rerun() {
	a.pool.Forget(a.solving.run)
	a.complain(a.solve(a.settings.Params, ""))
}

// followRun tells how the run ended, and starts the search for the optimum.
func (a *app) followRun() {
	s := &a.solving
	params := s.run.Plan.Params
	if s.run.Finished() && !s.reported {
		s.reported = true
		result, err := s.run.Result()
		again := a.keymap.Show(keys.Rerun) + " runs it again"
		stop := map[model.Status]string{
			model.Interrupted: "Stopped; " + again + ".",
			model.Timeout:     "Out of time. For more, type " + a.keymap.Show(keys.Prompt) + "timeout 1m.",
			model.OutOfMemory: "The search can go no further within its limits of size and memory.",
		}[result.Status]
		if !a.complain(err) && stop != "" && a.notice.text == "" {
			a.say(stop)
		}
	}
	_, known := a.optimum()
	if known || s.reference != nil || a.hunt != nil || params.Method == model.Exact || params.Method == model.Auto {
		return
	}
	// One thread and a share of the memory, so that the run on screen comes first.
	plan, err := algo.Prepare(a.graph(), model.Params{
		Problem: params.Problem, K: params.K, Seed: params.Seed, Method: model.Auto,
		Timeout: referenceTimeout, Threads: 1, Memory: max(1, params.Memory/4),
	})
	if err == nil {
		s.reference = a.pool.Solve(a.graph(), plan)
	}
}

func (a *app) optimum() (model.Result, bool) {
	if result, answered := a.solving.run.Answer(); answered && result.Optimal() {
		return result, true
	}
	if result, answered := a.solving.reference.Answer(); answered && result.Optimal() {
		return result, true
	}
	return a.pool.Optimum(a.graph(), a.solving.run.Plan.Params)
}

// seeksOptimum reports whether the optimum may still become known.
func (a *app) seeksOptimum() bool {
	_, known := a.optimum()
	return !known && a.solving.reference != nil && !a.solving.reference.Finished()
}

// busyRun is the run whose progress belongs on screen, or nil.
func (a *app) busyRun() *runs.Run {
	if a.doc == nil {
		return nil
	}
	for _, run := range []*runs.Run{a.cursor.top().run, a.solving.run, a.board.batch.Running()} {
		if run != nil && !run.Finished() {
			return run
		}
	}
	return nil
}
