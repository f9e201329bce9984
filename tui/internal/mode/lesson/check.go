package lesson

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"time"
	"unicode/utf8"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/ui"
)

const (
	maxText = 400
	// rehearsalTime is enough for any page that suits a class. A slower one is checked when it is shown.
	rehearsalTime = 200 * time.Millisecond
)

// check finds the faults that show without running the page.
func (p Page) check(views []ui.View) *lineError {
	for _, field := range []Field{p.View, p.ThenView} {
		if err := checkView(field.Text, views); field.Line > 0 && err != nil {
			return &lineError{field.Line, err}
		}
	}
	switch _, err := p.cues(); {
	case err != nil:
		return &lineError{p.Light.Line, err}
	case p.Say.Text == "" && p.Ask.Text == "":
		return at(p.Title.Line, "this page says nothing: add say or ask")
	case utf8.RuneCountInString(p.Say.Text+p.Ask.Text+p.Choices.Text+p.Hint.Text) > maxText || utf8.RuneCountInString(p.Reason.Text) > maxText:
		return at(p.Title.Line, fmt.Sprintf("this page would not fit 80×24: keep say, ask, choices and hint together, and reason, to %d characters each", maxText))
	}
	if fault := p.checkQuestion(); fault != nil {
		return fault
	}
	for _, field := range []Field{p.Step, p.Then} {
		if _, _, err := parseStep(field.Text); field.Line > 0 && err != nil {
			return &lineError{field.Line, err}
		}
	}
	for _, field := range []Field{p.Say, p.Ask, p.Choices, p.Hint, p.Reason} {
		for _, match := range placeholder().FindAllStringSubmatch(field.Text, -1) {
			if factOf(match[1]) == nil {
				return at(field.Line, match[0]+" is no fact: use one of "+factNames(numberFacts)+", "+factNames(textFacts))
			}
		}
	}
	return nil
}

func (p Page) checkQuestion() *lineError {
	const mostChoices = 9 // each has a digit
	choices := p.choices()
	chosen, _ := strconv.Atoi(p.Answer.Text)
	stray := cmp.Or(p.Answer.Line, p.Choices.Line, p.Try.Line, p.Hint.Line, p.Reason.Line, p.Then.Line, p.ThenView.Line)
	switch {
	case !p.Asks() && stray > 0:
		return at(stray, "this belongs to a question: add ask")
	case !p.Asks():
	case (p.Answer.Line > 0) == (p.Try.Line > 0):
		return at(p.Ask.Line, "a question needs either answer or try")
	case p.Reason.Text == "":
		return at(p.Ask.Line, "a question needs a reason, to show with its answer")
	case choices != nil && (len(choices) < 2 || len(choices) > mostChoices || slices.Contains(choices, "")):
		return at(p.Choices.Line, fmt.Sprintf("give 2 to %d choices, with | between them", mostChoices))
	case choices != nil && (chosen < 1 || chosen > len(choices)):
		return at(cmp.Or(p.Answer.Line, p.Try.Line), fmt.Sprintf("with choices, the answer is the number of the right one, from 1 to %d", len(choices)))
	case p.Answer.Line > 0 && numberFacts[p.Answer.Text] == nil && parseNumber(p.Answer.Text) == nil:
		return at(p.Answer.Line, "the answer is a number, or the name of one: "+factNames(numberFacts))
	}
	return nil
}

// rehearse runs the page, so that a missing step or fact shows before the class and not in it.
func (p Page) rehearse() *lineError {
	params, facts := p.Params, Facts{Graph: p.Graph}
	params.Timeout = rehearsalTime
	facts.Plan, _ = algo.Prepare(p.Graph, params)
	result, err := algo.Solve(context.Background(), p.Graph, params, model.Observer{Step: func(step model.Step) {
		facts.Steps = append(facts.Steps, step)
	}})
	if err != nil || result.Status != model.Done {
		return nil
	}
	// Only whether a fact exists matters here, so any result can stand for the optimum.
	facts.Result, facts.Optimum = result, &result
	answer := p.Answer
	if numberFacts[answer.Text] != nil {
		answer.Text = "{" + answer.Text + "}"
	}
	for _, stage := range [][]Field{{p.Step, p.Say, p.Ask, p.Choices, p.Hint, answer}, {cmp.Or(p.Then, p.Step), p.Reason}} {
		if facts.At, err = FindStep(stage[0], facts.Steps); err != nil {
			return &lineError{stage[0].Line, err}
		}
		for _, field := range stage[1:] {
			if _, err := facts.Fill(field.Text, canvas.Plain); err != nil {
				return &lineError{field.Line, err}
			}
		}
	}
	return nil
}
