// Package trials is the two views that set runs side by side: Compare and Sweep.
package trials

import (
	"errors"
	"math"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

type pane struct {
	selected int
	batch    *runs.Batch // that selected belongs to
}

// New shows the workspace's trials, whichever series they are.
func New() ui.Pane { return &pane{} }

// Follow opens new trials on the one most like the run on screen.
func (p *pane) Follow(env ui.Env) intent.Intent {
	if batch := env.W.Trials.Batch; batch != p.batch {
		if p.batch = batch; batch != nil {
			p.selected = nearest(env.W)
		}
	}
	return nil
}

func nearest(w *workspace.Workspace) int {
	current, trials := w.Run.Plan, w.Trials.Batch.Trials
	if current.Params.Method == model.Auto && w.Trials.Of == workspace.Comparison {
		current.Params.Method = model.Exact
	}
	distance := func(plan model.Plan) float64 {
		if plan.Params.Method != current.Params.Method || len(plan.Params.Left) != len(current.Params.Left) {
			return math.Inf(1)
		}
		return math.Abs(plan.Epsilon.Float()-current.Epsilon.Float()) + math.Abs(plan.Alpha.Float()-current.Alpha.Float()) +
			math.Abs(float64(plan.Params.K-current.Params.K)) + math.Abs(float64(plan.Params.Tie-current.Params.Tie)) +
			math.Abs(float64(plan.Depth-current.Depth)) + math.Abs(plan.Guarantee.Float()-current.Guarantee.Float())
	}
	best := 0
	for i, trial := range trials {
		if distance(trial.Plan) < distance(trials[best].Plan) {
			best = i
		}
	}
	return best
}

func (p *pane) Act(env ui.Env, action keys.Action) intent.Intent {
	switch action {
	case keys.Down:
		p.move(1)
	case keys.Up:
		p.move(-1)
	case keys.Enter:
		return p.goToTrial(env.W)
	default:
		return nil
	}
	return intent.Nothing
}

func (p *pane) move(by int) {
	if p.batch != nil {
		p.selected = max(0, min(p.selected+by, len(p.batch.Trials)-1))
	}
}

func (p *pane) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	switch {
	case pointer.Gesture == ui.Wheel:
		p.move(pointer.Notches())
	case pointer.Gesture != ui.Click || pointer.Target.Kind != view.HitTrial:
	case pointer.Target.Index == p.selected:
		return p.goToTrial(env.W)
	default:
		p.move(pointer.Target.Index - p.selected)
	}
	return nil
}

func (p *pane) goToTrial(w *workspace.Workspace) intent.Intent {
	if p.batch == nil {
		return intent.Nothing
	}
	trial := p.batch.Trials[p.selected]
	if trial.Err != nil {
		return intent.Fail{Err: trial.Err}
	}
	params, chosen := w.Settings.Params, trial.Plan.Params
	params.Method, params.Epsilon, params.Alpha, params.Tie, params.Left = chosen.Method, chosen.Epsilon, chosen.Alpha, chosen.Tie, nil
	params.Depth = chosen.Depth
	if chosen.Problem.Traits().AtK {
		params.K = chosen.K
	}
	turn := "to " + trial.Name
	if w.Trials.Of == workspace.Sweep {
		turn = view.DialName(w.Trials.Dial) + " → " + trial.Name
	}
	return intent.All{intent.Solve(params, turn), intent.ShowPicture{}}
}

func (p *pane) Hints(env ui.Env) []ui.Hint {
	hints := []ui.Hint{ui.HintFor("choose", keys.Down, keys.Up), ui.HintFor("go to it", keys.Enter)}
	if env.W.Trials.Growth != nil {
		return []ui.Hint{
			ui.HintFor("dial", keys.SweepDial), ui.HintFor("problem", keys.NextProblem), ui.HintFor("ε", keys.EpsilonDown, keys.EpsilonUp),
			ui.HintFor("engine", keys.Engine), ui.HintFor("back", keys.Cancel),
		}
	}
	if env.View.Series == workspace.Sweep {
		text := "dial"
		if env.W.Doc.Grows() {
			text = "dial, or n"
		}
		hints = append(hints, ui.HintFor(text, keys.SweepDial))
	}
	return append(hints, ui.HintFor("export", keys.Export), ui.HintFor("problem", keys.NextProblem), ui.HintFor("back", keys.Cancel))
}

func (p *pane) Draw(env ui.Env) {
	switch trials := env.W.Trials; {
	case trials.Err != nil:
		reason := trials.Err.Error()
		if idle, ok := errors.AsType[*algo.SweepError](trials.Err); ok {
			reason = idle.Reason
		}
		view.Message(env.Room, "There is nothing to sweep: "+view.Sentence(reason)+" "+env.Keys.Show(keys.NextProblem)+" turns to another problem.")
	case trials.Growth != nil:
		drawGrowth(env.Room, trials.Growth)
	case p.batch == nil:
		view.Message(env.Room, view.Working)
	case trials.Of == workspace.Comparison:
		drawCompare(env.Room, p.table(env))
	default:
		drawSweep(env.Room, p.table(env))
	}
}

func (p *pane) table(env ui.Env) table {
	w, batch := env.W, p.batch
	t := table{
		Graph: batch.Graph, Problem: w.Params().Problem, Trials: batch.Trials, Optima: make([]int64, len(batch.Trials)),
		Running: batch.Next(), Selected: p.selected, Dial: w.Trials.Dial,
	}
	for i, trial := range batch.Trials {
		t.Optima[i] = workspace.Unknown
		optimum, known := w.Pool.Optimum(batch.Graph, trial.Plan.Params)
		if runs.SameQuestion(trial.Plan.Params, w.Params()) {
			optimum, known = w.Optimum()
		}
		if known {
			t.Optima[i] = optimum.Value
		}
	}
	return t
}
