package tui

import (
	"cmp"
	"errors"
	"strconv"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/view"
)

var sweepDials = []model.Dial{model.DialEpsilon, model.DialAlpha, model.DialK, model.DialTie}

func usualDial(problem model.Problem) model.Dial {
	switch problem {
	case model.OLA, model.Pathwidth:
		return model.DialAlpha
	case model.Cut:
		return model.DialK
	}
	return model.DialEpsilon
}

// sweepFrom plans the first sweep that has an effect, starting at a dial.
func (a *app) sweepFrom(dial model.Dial) ([]model.Trial, model.Dial, error) {
	params := a.trialParams()
	if params.Problem != model.Cut {
		params.Method = model.Approx
	}
	var firstErr error
	for range sweepDials {
		trials, err := algo.Sweep(a.graph(), params, dial)
		if dial == model.DialTie {
			trials, err = a.tiedTrials(params)
		}
		if err == nil {
			return trials, dial, nil
		}
		firstErr, dial = cmp.Or(firstErr, err), cycle(sweepDials, dial, 1)
	}
	return nil, dial, firstErr
}

// tiedTrials has a run for each of the first cuts that tie in the run on screen.
func (a *app) tiedTrials(params model.Params) ([]model.Trial, error) {
	const most = 20
	if _, idle := a.solving.run.Plan.Idle[model.DialTie]; idle || a.ties() < 2 {
		return nil, errors.New("this run lists no tied cuts")
	}
	trials := make([]model.Trial, min(a.ties(), most))
	for i := range trials {
		params.Tie, trials[i].Name = i, strconv.Itoa(i+1)
		trials[i].Plan, trials[i].Err = algo.Prepare(a.graph(), params)
	}
	return trials, nil
}

func (a *app) nextSweepDial() {
	b := &a.board
	if a.pane == sweepPane {
		_, next, err := a.sweepFrom(cycle(sweepDials, b.dial, 1))
		if err == nil && next == b.dial {
			a.say("Only " + view.DialName(b.dial) + " has an effect on this run.")
		}
		b.wanted, b.stale = next, true
	}
	a.showPane(sweepPane)
}

func (a *app) noSweepText() string {
	reason := a.board.err.Error()
	if unused, ok := errors.AsType[*algo.SweepError](a.board.err); ok {
		reason = unused.Reason
	}
	return "There is nothing to sweep: " + sentence(reason) + " " + a.keymap.Show(keys.NextProblem) + " turns to another problem."
}
