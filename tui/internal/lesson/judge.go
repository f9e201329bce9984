package lesson

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"cutline/model"
	"cutline/tui/internal/edit"
)

// Verdict is what a page says to an answer.
type Verdict struct {
	Right bool
	Text  string
	// Solution is the solver's own answer to a try, where the student's fell short.
	Solution *edit.Layout
}

// ErrNotYet marks an answer that cannot be judged as it is. The student may go on.
var ErrNotYet = errors.New("not yet")

var guessPattern = regexp.MustCompile(`^\d{1,30}([./]\d{1,30})?$`)

// JudgeGuess judges a typed number. An empty guess just asks for the answer.
func (f Facts) JudgeGuess(page Page, guess string) (Verdict, error) {
	answer, err := f.get(page.Answer.Text)
	if guess = strings.TrimSpace(guess); err != nil || guess == "" {
		return Verdict{Text: "It is " + answer + "."}, err
	}
	guessed, isNumber := new(big.Rat), guessPattern.MatchString(guess)
	if isNumber {
		_, isNumber = guessed.SetString(guess)
	}
	if !isNumber {
		return Verdict{}, fmt.Errorf("%w: type a number, such as 3, 1.5 or 4/3", ErrNotYet)
	}
	if truth, _ := new(big.Rat).SetString(answer); truth.Cmp(guessed) == 0 {
		return Verdict{Right: true, Text: "Right, " + answer + "."}, nil
	}
	return Verdict{Text: "Not " + guess + " but " + answer + "."}, nil
}

// Goal is the solver's answer to a try, and its cost.
func (f Facts) Goal(page Page) (edit.Layout, int64, error) {
	if page.Try.Text == TryOrder {
		if f.Optimum == nil {
			return edit.Layout{}, 0, errors.New("the optimum of this graph is not known in time: use a smaller one")
		}
		goal := edit.Layout{Order: f.Optimum.Order}
		if f.Plan.Params.Problem == model.Cut {
			goal.Split = f.Plan.Params.K
		}
		return goal, f.Optimum.Value, nil
	}
	i := slices.IndexFunc(f.Steps, func(step model.Step) bool { return step.Kind == model.StepCut })
	if i < 0 || f.Steps[i].Cut.Factor.Float() != 1 {
		return edit.Layout{}, 0, errors.New("this page's run finds no exact cut: change its problem, ε or engine")
	}
	return edit.Layout{Order: f.Steps[i].Order, Split: f.Steps[i].Groups[0].End}, f.Steps[i].Cost, nil
}

// JudgeTry judges an ordering or a cut made by hand.
func (f Facts) JudgeTry(page Page, mine edit.Layout) (Verdict, error) {
	goal, best, err := f.Goal(page)
	if err != nil {
		return Verdict{}, err
	}
	if mine.Split != goal.Split && goal.Split > 0 {
		return Verdict{}, fmt.Errorf("%w: L must hold %d vertices, and yours holds %d", ErrNotYet, goal.Split, mine.Split)
	}
	problem := f.Plan.Params.Problem
	if page.Try.Text == TryCut {
		problem = model.Cut
	}
	cost, err := model.Score(f.Graph, problem, mine.Order, goal.Split)
	if cost == best {
		return Verdict{Right: true, Text: "Right: nothing beats " + f.cost(best) + "."}, err
	}
	return Verdict{Text: "Yours cost " + f.cost(cost) + "; the solver's, shown here, costs " + f.cost(best) + ".", Solution: &goal}, err
}
