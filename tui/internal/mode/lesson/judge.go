package lesson

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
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
func (f Facts) Goal() (edit.Layout, int64, error) {
	if f.Optimum == nil {
		return edit.Layout{}, 0, errors.New("the optimum of this graph is not known in time: use a smaller one")
	}
	goal := edit.Layout{Order: f.Optimum.Order}
	if f.Plan.Params.Problem.Traits().AtK {
		goal.Split = f.Plan.Params.K
	}
	return goal, f.Optimum.Value, nil
}

// JudgeTry judges an ordering or a cut made by hand.
func (f Facts) JudgeTry(mine edit.Layout) (Verdict, error) {
	goal, best, err := f.Goal()
	if err != nil {
		return Verdict{}, err
	}
	if mine.Split != goal.Split && goal.Split > 0 {
		return Verdict{}, fmt.Errorf("%w: L must hold %d vertices, and yours holds %d", ErrNotYet, goal.Split, mine.Split)
	}
	cost, err := model.Score(f.Graph, f.Plan.Params.Problem, mine.Order, goal.Split)
	if cost == best {
		return Verdict{Right: true, Text: "Right: nothing beats " + f.cost(best) + "."}, err
	}
	return Verdict{Text: "Yours cost " + f.cost(cost) + "; the solver's, shown here, costs " + f.cost(best) + ".", Solution: &goal}, err
}
