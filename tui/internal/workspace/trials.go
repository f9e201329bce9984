package workspace

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/runs"
)

// Series is a kind of runs to set side by side.
type Series int

// The series.
const (
	NoSeries Series = iota
	Comparison
	Sweep
)

// Trials is a comparison or a sweep. They run only while a view wants them, or while Kept.
type Trials struct {
	Batch  *runs.Batch // nil until planned
	Growth *Growth     // in place of Batch, in a sweep over n
	Of     Series
	Dial   model.Dial // of a sweep
	Err    error      // why there is no sweep
	Stale  bool       // they belong to an earlier run
	Kept   bool       // an export waits for them

	wanted     Series
	wantedDial model.Dial // the one that the user chose to sweep, if any
	ties       int        // as known when the trials were planned
}

// WantTrials says which series is on screen.
func (w *Workspace) WantTrials(series Series) {
	if w.Trials.wanted = series; w.Doc != nil {
		w.Trials.update(w)
	}
}

// WantDial has the next sweep turn this dial, or the usual one for "".
func (t *Trials) WantDial(dial model.Dial) { t.wantedDial, t.Stale = dial, true }

func (t *Trials) expire() {
	t.Batch.Pause(nil)
	t.Growth.stop()
	t.Stale, t.Kept = true, false
}

func (t *Trials) update(w *Workspace) {
	// A sweep that found no better dial may have tied cuts by now.
	fellBack := t.Err != nil || t.wantedDial == "" && (t.Dial == model.DialDepth || t.Dial == DialSize)
	t.Stale = t.Stale || t.Of == Sweep && fellBack && t.ties != w.Ties()
	replaced := t.Stale || t.wanted != NoSeries && t.wanted != t.Of
	t.Kept = t.Kept && !replaced
	running := t.wanted != NoSeries || t.Kept
	if replaced || !running {
		t.Batch.Pause(w.Run)
		t.Stale = t.Growth.stop() || t.Stale
	}
	if replaced && running {
		t.plan(w)
	}
	// Waiting for the run on screen keeps the trials' times fair.
	if running && t.Batch != nil && w.Run.Finished() {
		t.Batch.Advance(w.Pool)
	}
}

func (t *Trials) plan(w *Workspace) {
	var trials []model.Trial
	t.Of, t.Stale, t.Batch, t.Err, t.ties = t.wanted, false, nil, nil, w.Ties()
	t.Growth = nil
	if t.Of == Comparison {
		trials = algo.Comparison(w.Graph(), trialParams(w))
	} else {
		trials, t.Dial, t.Err = sweepFrom(w, cmp.Or(t.wantedDial, usualDial(w.Params())))
		if t.Err == nil && t.Dial == DialSize {
			t.Growth = startGrowth(w)
		}
	}
	if t.Err == nil && len(trials) > 0 {
		t.Batch = runs.NewBatch(w.Graph(), trials)
	}
}

// trialParams is the run on screen, without the limits that its method filled in.
func trialParams(w *Workspace) model.Params {
	params := w.Params()
	params.Timeout, params.Left = w.Settings.Params.Timeout, nil
	return params
}

var sweepDials = []model.Dial{model.DialEpsilon, model.DialAlpha, model.DialK, model.DialTie, model.DialDepth, DialSize}

func usualDial(params model.Params) model.Dial {
	if traits := params.Problem.Traits(); params.Method != model.Recursive || traits.AtK {
		return traits.MainDial
	}
	return model.DialDepth
}

// Cycle is the choice some places after current, wrapping round.
func Cycle[T comparable](choices []T, current T, by int) T {
	return choices[(slices.Index(choices, current)+by+len(choices))%len(choices)]
}

// NextDial is the dial after the swept one that has an effect on the run.
func (w *Workspace) NextDial() (model.Dial, error) {
	_, next, err := sweepFrom(w, Cycle(sweepDials, w.Trials.Dial, 1))
	return next, err
}

// sweepFrom plans the first sweep that has an effect, starting at a dial.
func sweepFrom(w *Workspace, dial model.Dial) ([]model.Trial, model.Dial, error) {
	var firstErr error
	for range sweepDials {
		trials, err := sweepOf(w, dial)
		if err == nil {
			return trials, dial, nil
		}
		firstErr, dial = cmp.Or(firstErr, err), Cycle(sweepDials, dial, 1)
	}
	return nil, dial, firstErr
}

// sweepOf plans the runs for one dial. The sweep over n has none.
func sweepOf(w *Workspace, dial model.Dial) ([]model.Trial, error) {
	params := trialParams(w)
	switch recursive := params.Method == model.Recursive; {
	case dial == DialSize:
		_, err := smallestMember(w.Doc)
		return nil, err
	case dial == model.DialTie:
		return tiedTrials(w, params)
	case dial == model.DialDepth && !recursive:
		params.Method, params.Alpha = model.Recursive, model.Fraction{}
	case !recursive && !params.Problem.Traits().AtK:
		params.Method = model.Approx
	}
	trials, err := algo.Sweep(w.Graph(), params, dial)
	if err == nil && len(trials) > 0 && !slices.ContainsFunc(trials, func(trial model.Trial) bool { return trial.Err == nil }) {
		return nil, trials[len(trials)-1].Err
	}
	return trials, err
}

// tiedTrials has a run for each of the first cuts that tie in the run on screen.
func tiedTrials(w *Workspace, params model.Params) ([]model.Trial, error) {
	const most = 20
	if _, idle := w.Run.Plan.Idle[model.DialTie]; idle || w.Ties() < 2 {
		return nil, errors.New("this run lists no tied cuts")
	}
	trials := make([]model.Trial, min(w.Ties(), most))
	for i := range trials {
		params.Tie, trials[i].Name = i, strconv.Itoa(i+1)
		trials[i].Plan, trials[i].Err = algo.Prepare(w.Graph(), params)
	}
	return trials, nil
}
