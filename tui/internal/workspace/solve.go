package workspace

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/runs"
)

const (
	// Patience is the longest estimate for which approx is still the default.
	Patience = 20 * time.Second
	// referenceTimeout bounds the search for the optimum beside an approximation.
	referenceTimeout = 30 * time.Second
)

// Turn is the last turn of a dial.
type Turn struct {
	What   string // such as "ε 1 → 0.5"
	Before string // the value before it, if known
}

// SlowError says that approx could be run, but is estimated to pass Patience.
type SlowError struct{ Time time.Duration }

func (e SlowError) Error() string {
	return "approx might take " + e.Time.Round(time.Second).String() + " here"
}

// Prepare plans what params ask for. Where approx is out of reach it plans
// auto instead, and detour says why.
func (w *Workspace) Prepare(params model.Params) (plan model.Plan, detour, err error) {
	asked := params.Method
	params.Method, params.Threads = cmp.Or(asked, model.Approx), cmp.Or(params.Threads, w.Cores)
	params.Keep = w.Questions.kept.binding(w.Graph(), params)
	plan, err = algo.Prepare(w.Graph(), params)
	switch {
	case params.Method == model.Approx && errors.Is(err, algo.ErrOutOfReach):
		detour = err
	case err == nil && asked == "" && plan.Time > Patience:
		detour = SlowError{plan.Time}
	default:
		return plan, nil, err
	}
	params.Method, params.Left = model.Auto, nil
	plan, err = algo.Prepare(w.Graph(), params)
	return plan, detour, err
}

// Solve replaces the run by the one that params ask for, on the open graph.
// turn says what the user changed. On an error nothing changes.
func (w *Workspace) Solve(params model.Params, turn string) error {
	plan, detour, err := w.Prepare(params)
	if err != nil {
		return err
	}
	old := w.Run
	if result, answered := old.Answer(); answered {
		w.Turn.Before = old.Graph.FormatCost(result.Params.Problem, result.Value)
	}
	if old != nil && (old.Graph != w.Graph() || !runs.SameQuestion(old.Plan.Params, plan.Params)) {
		w.reference.Cancel()
		w.reference = nil
		if old.Plan.Params.Problem != plan.Params.Problem {
			w.Turn.Before = ""
		}
	}
	old.Cancel()
	w.Trials.expire()
	w.Questions.restart(w.Graph())
	params.Keep = nil // Questions holds them
	w.Settings.Params, w.Hand, w.Turn.What, w.reported = params, nil, turn, false
	w.Run = w.Pool.SolveAfter(old, w.Graph(), plan)
	w.Cursor.Restart(w.Run)
	w.Detoured = detour != nil
	if w.Detoured {
		w.tell(Detoured{detour})
	}
	return nil
}

// solveChanged runs params on a graph that has changed, dropping those that no longer fit it.
func (w *Workspace) solveChanged(params model.Params, turn string) error {
	if turn != "" {
		params.Tie, params.Left = 0, nil
	}
	if params.K >= w.Graph().N() {
		params.K = 0
	}
	if params.Check(w.Graph()) != nil {
		params.Problem, params.Left = "", nil
	}
	return w.Solve(params, turn)
}

// updateRun tells how the run ended, and starts the search for the optimum.
func (w *Workspace) updateRun() {
	if w.Run.Finished() && !w.reported {
		w.reported = true
		if result, err := w.Run.Result(); !w.fail(err) && result.Status != model.Done {
			w.tell(Stopped{result.Status})
		}
	}
	params := w.Params()
	if _, known := w.Optimum(); known || w.reference != nil || w.Hunting || params.Method == model.Exact || params.Method == model.Auto {
		return
	}
	// One thread and a share of the memory, so that the run on screen comes first.
	plan, err := algo.Prepare(w.Graph(), model.Params{
		Problem: params.Problem, K: params.K, Keep: params.Keep, Seed: params.Seed, Method: model.Auto,
		Timeout: referenceTimeout, Threads: 1, Memory: max(1, params.Memory/4),
	})
	if err == nil {
		w.reference = w.Pool.Solve(w.Graph(), plan)
	}
}

// Optimum is a proven best answer to the run's question, if any run has found one.
func (w *Workspace) Optimum() (model.Result, bool) {
	for _, run := range []*runs.Run{w.Run, w.reference} {
		if result, answered := run.Answer(); answered && result.Optimal() {
			return result, true
		}
	}
	return w.Pool.Optimum(w.Graph(), w.Params())
}

// SeeksOptimum reports whether the optimum may still become known.
func (w *Workspace) SeeksOptimum() bool {
	_, known := w.Optimum()
	return !known && w.reference != nil && !w.reference.Finished()
}

// StopSeeking gives up the search for the optimum.
func (w *Workspace) StopSeeking() { w.reference.Cancel() }

// BusyRun is the run whose progress belongs on screen, or nil.
func (w *Workspace) BusyRun() *runs.Run {
	if w.Doc == nil {
		return nil
	}
	for _, run := range []*runs.Run{w.Cursor.Top().Run, w.Run, w.Trials.Batch.Running()} {
		if run != nil && !run.Finished() {
			return run
		}
	}
	return nil
}

// Ties is how many cuts tie in this run, or 0 if that is not known yet.
func (w *Workspace) Ties() int {
	steps := w.Run.Steps()
	if i := slices.IndexFunc(steps, func(step model.Step) bool { return step.Cut != nil }); i >= 0 {
		return max(1, steps[i].Cut.Ties)
	}
	return 0
}
