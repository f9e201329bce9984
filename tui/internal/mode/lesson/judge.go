package lesson

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"cutline/model"
	"cutline/tui/internal/edit"
)

// Verdict is what a page says to an answer.
type Verdict struct {
	Right bool
	Text  string
	// Miss is what to say instead to a wrong answer, if it gets another try. It keeps the right one secret.
	Miss string
	// Solution is an optimal answer to a try, where the student's fell short.
	Solution *edit.Layout
}

// ErrNotYet marks an answer that cannot be judged as it is. The student may go on.
var ErrNotYet = errors.New("not yet")

var numberPattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\d{1,30}([./]\d{1,30})?$`) })

// parseNumber reads a whole number, a decimal or a fraction, and gives nil for anything else.
func parseNumber(text string) *big.Rat {
	if !numberPattern().MatchString(text) {
		return nil
	}
	// Each side is read alone, since a fraction's leading zero would mean octal.
	above, below, isFraction := strings.Cut(text, "/")
	number, _ := new(big.Rat).SetString(above)
	if !isFraction {
		return number
	}
	if divisor, _ := new(big.Rat).SetString(below); divisor.Sign() != 0 {
		return number.Quo(number, divisor)
	}
	return nil
}

// Answer is the number that a page asks for.
func (f Facts) Answer(page Page) (string, error) {
	if numberFacts[page.Answer.Text] == nil {
		return page.Answer.Text, nil
	}
	return f.get(page.Answer.Text)
}

// JudgeGuess judges a typed number. An empty guess just asks for the answer.
func (f Facts) JudgeGuess(page Page, guess string) (Verdict, error) {
	if guess = strings.TrimSpace(guess); page.Choices.Line > 0 {
		return f.judgeChoice(page, guess)
	}
	answer, err := f.Answer(page)
	if err != nil || guess == "" {
		return Verdict{Text: "It is " + answer + "."}, err
	}
	guessed := parseNumber(guess)
	if guessed == nil {
		return Verdict{}, fmt.Errorf("%w: type a number, such as 3, 1.5 or 4/3", ErrNotYet)
	}
	truth, _ := new(big.Rat).SetString(answer)
	if truth.Cmp(guessed) == 0 {
		return Verdict{Right: true, Text: "Right, " + answer + "."}, nil
	}
	verdict := Verdict{Text: "Not " + guess + " but " + answer + ".", Miss: "Not " + guess + "."}
	if page.Hint.Line == 0 {
		verdict.Miss = "Not " + guess + ": it is " + map[int]string{-1: "less.", 1: "more."}[truth.Cmp(guessed)]
	}
	return verdict, nil
}

func (f Facts) judgeChoice(page Page, guess string) (Verdict, error) {
	choices := page.choices()
	right, _ := strconv.Atoi(page.Answer.Text) // Parse has checked it
	answer, err := f.fillPlain(choices[right-1])
	switch chosen, _ := strconv.Atoi(guess); {
	case guess == "":
		return Verdict{Text: "The answer: " + answer + "."}, err
	case chosen < 1 || chosen > len(choices):
		return Verdict{}, fmt.Errorf("%w: choose from 1 to %d", ErrNotYet, len(choices))
	case chosen == right:
		return Verdict{Right: true, Text: "Right: " + answer + "."}, err
	}
	return Verdict{Text: "No: " + answer + ".", Miss: "Not choice " + guess + "."}, err
}

// Goal is an optimal answer to a try, and its cost.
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
	return Verdict{
		Text: "Yours cost " + f.cost(cost) + "; an optimum, shown here, costs " + f.cost(best) + ".", Solution: &goal,
		Miss: "Yours cost " + f.cost(cost) + "; an optimum costs " + f.cost(best) + ".",
	}, err
}
