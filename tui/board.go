package tui

import (
	"cmp"
	"errors"
	"math"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/view"
)

// pane is one of the main views.
type pane int

const (
	orderingPane pane = iota
	matrixPane
	whyPane
	comparePane
	sweepPane
)

func (p pane) hasTrials() bool { return p == comparePane || p == sweepPane }

// board is the comparison or the sweep. Its trials run only while it is on
// screen, or while an export waits for them.
type board struct {
	batch    *runs.Batch
	of       pane
	stale    bool
	err      error      // why there is no sweep
	wanted   model.Dial // the dial that the user chose to sweep, if any
	dial     model.Dial
	ties     int // as known when the trials were planned
	selected int
	whenDone func() // such as an export that waits for the trials
}

func (b *board) move(by int) {
	if b.batch != nil {
		b.selected = max(0, min(b.selected+by, len(b.batch.Trials)-1))
	}
}

func (a *app) showPane(p pane) {
	a.pane, a.onSteps = p, false
	a.parkHand(p > matrixPane)
}

func (a *app) followTrials() {
	b := &a.board
	// A sweep that found no dial may have tied cuts by now.
	b.stale = b.stale || b.err != nil && b.ties != a.ties()
	replaced := b.stale || a.pane.hasTrials() && b.of != a.pane
	if replaced && b.whenDone != nil {
		b.whenDone = nil
		a.complain(errors.New("the export was dropped, since its runs were replaced: export again"))
	}
	wanted := a.pane.hasTrials() || b.whenDone != nil
	if replaced || !wanted {
		b.batch.Pause(a.solving.run)
	}
	if replaced && wanted {
		a.planTrials()
	}
	// Waiting for the run on screen keeps the trials' times fair.
	if !wanted || b.batch == nil || !a.solving.run.Finished() {
		return
	}
	b.batch.Advance(a.pool)
	if then := b.whenDone; then != nil && b.batch.Finished() && !a.seeksOptimum() {
		b.whenDone = nil
		then()
	}
}

// trialParams is the run on screen, without the limits that its method filled in.
func (a *app) trialParams() model.Params {
	params := a.solving.run.Plan.Params
	params.Timeout, params.Left = a.settings.Params.Timeout, nil
	return params
}

func (a *app) planTrials() {
	b := &a.board
	var trials []model.Trial
	b.ties = a.ties()
	if b.of, b.stale, b.batch, b.err = a.pane, false, nil, nil; a.pane == comparePane {
		trials = algo.Comparison(a.graph(), a.trialParams())
	} else {
		trials, b.dial, b.err = a.sweepFrom(cmp.Or(b.wanted, usualDial(a.problem())))
	}
	if b.err == nil && len(trials) > 0 {
		b.batch = runs.NewBatch(a.graph(), trials)
		b.selected = a.nearestTrial(trials)
	}
}

// nearestTrial is the one most like the run on screen.
func (a *app) nearestTrial(trials []model.Trial) int {
	current := a.solving.run.Plan
	if current.Params.Method == model.Auto && a.pane == comparePane {
		current.Params.Method = model.Exact
	}
	distance := func(plan model.Plan) float64 {
		if plan.Params.Method != current.Params.Method || len(plan.Params.Left) != len(current.Params.Left) {
			return math.Inf(1)
		}
		return math.Abs(plan.Epsilon.Float()-current.Epsilon.Float()) + math.Abs(plan.Alpha.Float()-current.Alpha.Float()) +
			math.Abs(float64(plan.Params.K-current.Params.K)) + math.Abs(float64(plan.Params.Tie-current.Params.Tie)) +
			math.Abs(plan.Guarantee.Float()-current.Guarantee.Float())
	}
	nearest := 0
	for i, trial := range trials {
		if distance(trial.Plan) < distance(trials[nearest].Plan) {
			nearest = i
		}
	}
	return nearest
}

func (a *app) goToTrial() {
	b := &a.board
	if b.batch == nil || a.complain(b.batch.Trials[b.selected].Err) {
		return
	}
	trial := b.batch.Trials[b.selected]
	params, chosen := a.settings.Params, trial.Plan.Params
	params.Method, params.Epsilon, params.Alpha, params.Tie, params.Left = chosen.Method, chosen.Epsilon, chosen.Alpha, chosen.Tie, nil
	change := "to " + trial.Name
	if a.pane == sweepPane {
		change = view.DialName(b.dial) + " → " + trial.Name
	}
	if chosen.Problem == model.Cut {
		params.K = chosen.K
	}
	if !a.complain(a.solve(params, change)) {
		a.showPane(openingPane(a.graph()))
	}
}

// boardView is the board as the views see it.
func (a *app) boardView() view.Board {
	batch := a.board.batch
	board := view.Board{
		Graph: batch.Graph, Problem: a.problem(), Trials: batch.Trials, Optima: make([]int64, len(batch.Trials)),
		Running: batch.Next(), Selected: a.board.selected, Dial: a.board.dial, ComponentKey: a.keymap.Show(keys.Component),
	}
	for i, trial := range batch.Trials {
		board.Optima[i] = view.Unknown
		optimum, known := a.pool.Optimum(batch.Graph, trial.Plan.Params)
		if runs.SameQuestion(trial.Plan.Params, a.solving.run.Plan.Params) {
			optimum, known = a.optimum()
		}
		if known {
			board.Optima[i] = optimum.Value
		}
	}
	return board
}
