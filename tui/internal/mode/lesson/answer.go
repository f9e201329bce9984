package lesson

import (
	"cmp"
	"errors"
	"slices"
	"unicode"

	"cutline/assets"
	"cutline/tui/internal/command"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// Act turns pages and takes answers. Any other key leaves the page first.
func (m *Mode) Act(env ui.Env, action keys.Action) intent.Intent {
	is := func(actions ...keys.Action) bool { return slices.Contains(actions, action) }
	trying := m.isAsking() && env.W.Hand != nil
	switch {
	case m.free && is(keys.FreePlay, keys.NextPage, keys.PrevPage):
		return command.Guard(env, intent.Later(func() intent.Intent { return m.showPage(env, m.shown.index) }))
	case !m.isOnPage(), is(keys.Export), trying && is(keys.Next, keys.Previous, keys.MoveLeft, keys.MoveRight, keys.Flip, keys.Undo, keys.Redo):
		return nil
	case trying && isPicture(env, action): // another view of the same try, with its secrets kept
		return nil
	case is(keys.PrevPage, keys.Previous, keys.Up):
		return m.showPage(env, max(0, m.shown.index-1))
	case is(keys.Enter) && m.takesNumber(env):
		return m.askNumber(env, "")
	case is(keys.NextPage, keys.Next, keys.Enter, keys.Play, keys.Down):
		return m.goOn(env, is(keys.Enter))
	case is(keys.Out) && m.isAsking(): // pressed to correct an answer, it must not give the question away
		return intent.Nothing
	case is(keys.FreePlay, keys.Cancel):
		return intent.All{m.Yield(env)}
	}
	return intent.All{m.Yield(env), intent.Act(action)}
}

// Type takes a digit as a choice, or as the start of a number, if the page asks for one.
func (m *Mode) Type(env ui.Env, typed []rune) intent.Intent {
	if len(typed) != 1 || !unicode.IsDigit(typed[0]) || !m.takesNumber(env) {
		return nil
	}
	if m.page().Choices.Line > 0 {
		return m.guess(env, string(typed))
	}
	return m.askNumber(env, string(typed))
}

func (m *Mode) takesNumber(env ui.Env) bool {
	return m.isAsking() && m.shown.facts != nil && env.W.Hand == nil
}

func (m *Mode) askNumber(env ui.Env, start string) intent.Intent {
	return intent.Prompt{
		Label: "Your answer", Hint: "Type a number. Enter alone shows the answer, and esc goes back.", Text: start, YieldsToPages: true,
		Submit: func(guess string) intent.Intent {
			if !m.takesNumber(env) {
				return nil
			}
			return m.guess(env, guess)
		},
	}
}

func (m *Mode) guess(env ui.Env, guess string) intent.Intent {
	verdict, err := m.shown.facts.JudgeGuess(m.page(), guess)
	return m.answer(env, verdict, err)
}

// goOn shows the answer to an open question, or else the next page.
func (m *Mode) goOn(env ui.Env, checking bool) intent.Intent {
	facts := m.shown.facts
	switch {
	case m.isAsking() && facts == nil:
		return intent.Nothing
	case m.isAsking() && m.page().Try.Line == 0:
		return m.guess(env, "")
	case m.isAsking() && env.W.Hand == nil:
		return intent.Nothing
	case m.isAsking():
		verdict, err := facts.JudgeTry(*env.W.Hand.Now)
		if errors.Is(err, ErrNotYet) && !checking { // a clicker must always get through
			verdict, err = facts.JudgeTry(m.tryStart())
		}
		if !checking {
			verdict.Miss = ""
		}
		return m.answer(env, verdict, err)
	case m.shown.index+1 < len(m.lesson.Pages):
		return m.showPage(env, m.shown.index+1)
	}
	menu := command.OpenMenu(env, command.LessonsTab)
	menu.Title = "That was the last page. What next?"
	menu.Row = 1 + slices.IndexFunc(assets.Lessons(), func(l assets.Lesson) bool { return l.Name == m.lesson.Name })
	return menu
}

func (m *Mode) tryStart() edit.Layout {
	facts := m.shown.facts
	goal, _, err := facts.Goal()
	m.failed(m.page().Try, err)
	if order := m.page().Start; order != nil {
		return edit.Layout{Order: order, Split: goal.Split}
	}
	return edit.Layout{Order: facts.Steps[facts.At].Order, Split: goal.Split}
}

// beginTry hands over the page's ordering, as the user last left it.
func (m *Mode) beginTry() intent.Intent {
	if m.page().Try.Line == 0 {
		return nil
	}
	start := m.tryStart()
	if m.shown.fault != nil {
		return nil
	}
	layout := *cmp.Or(m.attempt().layout, &start)
	return intent.All{intent.Hold(edit.NewHand(layout)), intent.Select(workspace.VertexAt(layout.Order[0]))}
}

// answer gives a first miss its hint, and settles the question on anything else.
func (m *Mode) answer(env ui.Env, verdict Verdict, err error) intent.Intent {
	attempt := m.attempt()
	switch {
	case errors.Is(err, ErrNotYet):
		return intent.Fail{Err: err}
	case m.failed(m.page().Ask, err):
		return intent.Nothing
	case verdict.Miss != "" && attempt.miss == "":
		attempt.miss = verdict.Miss
		m.writeQuestion()
		return intent.Nothing
	}
	attempt.verdict = &verdict
	shown := intent.All{intent.Deselect, m.showAnswer()}
	if m.page().ThenView.Line > 0 {
		shown = append(shown, m.view().show(env))
	}
	return shown
}

// showAnswer sets up a page whose question is settled.
func (m *Mode) showAnswer() intent.Intent {
	var shown intent.All
	if m.showsSolution() {
		shown = append(shown, intent.Hold(edit.NewHand(*m.attempt().verdict.Solution)))
	} else if layout := m.attempt().layout; layout != nil {
		shown = append(shown, intent.Hold(edit.NewHand(*layout)))
	}
	if then := m.page().Then; then.Line > 0 {
		shown = append(shown, m.goToStep(then))
	}
	m.writeAnswer()
	return shown
}
