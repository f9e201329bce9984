package lesson

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

const (
	maxText = 400
	// rehearsalTime is enough for any page that suits a class. A slower one is checked when it is shown.
	rehearsalTime = 200 * time.Millisecond
)

// check finds the faults that show without running the page.
func (p Page) check(views []ui.View) *lineError {
	name, dial, _ := strings.Cut(p.View.Text, " ")
	var names []string
	exists := false
	for _, view := range views {
		names = append(names, string(view.Name))
		exists = exists || string(view.Name) == name && (dial == "" || view.Series == workspace.Sweep && slices.Contains([]string{"epsilon", "alpha", "k"}, dial))
	}
	_, lightErr := p.cues()
	switch {
	case p.View.Line > 0 && !exists:
		return at(p.View.Line, "there is no such view: use "+strings.Join(names, ", ")+"; sweep may be followed by epsilon, alpha or k")
	case lightErr != nil:
		return &lineError{p.Light.Line, lightErr}
	case p.Say.Text == "" && p.Ask.Text == "":
		return at(p.Title.Line, "this page says nothing: add say or ask")
	case utf8.RuneCountInString(p.Say.Text+p.Ask.Text) > maxText || utf8.RuneCountInString(p.Reason.Text) > maxText:
		return at(p.Title.Line, fmt.Sprintf("this page would not fit 80×24: keep say with ask, and reason, to %d characters each", maxText))
	case p.Asks() && (p.Answer.Line > 0) == (p.Try.Line > 0):
		return at(p.Ask.Line, "a question needs either answer or try")
	case p.Asks() && p.Reason.Text == "":
		return at(p.Ask.Line, "a question needs a reason, to show with its answer")
	case !p.Asks() && p.Answer.Line+p.Try.Line+p.Reason.Line+p.Then.Line > 0:
		return at(cmp.Or(p.Answer.Line, p.Try.Line, p.Reason.Line, p.Then.Line), "this belongs to a question: add ask")
	case p.Answer.Line > 0 && numberFacts[p.Answer.Text] == nil:
		return at(p.Answer.Line, "the answer is the name of a number: one of "+factNames(numberFacts))
	}
	for _, field := range []Field{p.Step, p.Then} {
		if _, _, err := parseStep(field.Text); field.Line > 0 && err != nil {
			return &lineError{field.Line, err}
		}
	}
	for _, field := range []Field{p.Say, p.Ask, p.Reason} {
		for _, match := range placeholder.FindAllStringSubmatch(field.Text, -1) {
			if factOf(match[1]) == nil {
				return at(field.Line, match[0]+" is no fact: use one of "+factNames(numberFacts)+", "+factNames(textFacts))
			}
		}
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
	if answer.Line > 0 {
		answer.Text = "{" + answer.Text + "}"
	}
	for _, stage := range [][]Field{{p.Step, p.Say, p.Ask, answer}, {cmp.Or(p.Then, p.Step), p.Reason}} {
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
