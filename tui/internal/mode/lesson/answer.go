package lesson

import (
	"errors"
	"slices"
	"unicode"

	"cutline/assets"
	"cutline/tui/internal/canvas"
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
		return command.Guard(env, intent.Later(func() intent.Intent { return m.returnToPage(env) }))
	case !m.isOnPage(), is(keys.Export), trying && is(keys.Next, keys.Previous, keys.MoveLeft, keys.MoveRight, keys.Flip, keys.Undo, keys.Redo):
		return nil
	case is(keys.PrevPage, keys.Previous, keys.Up):
		return m.showPage(env, max(0, m.shown.index-1))
	case is(keys.Enter) && m.takesNumber(env):
		return m.askNumber(env, "")
	case is(keys.NextPage, keys.Next, keys.Enter, keys.Play, keys.Down):
		return m.goOn(env, is(keys.Enter))
	case is(keys.FreePlay, keys.Cancel):
		return intent.All{m.Yield(env)}
	}
	return intent.All{m.Yield(env), intent.Act(action)}
}

// Type starts an answer with a digit, if the page asks for a number.
func (m *Mode) Type(env ui.Env, typed []rune) intent.Intent {
	if len(typed) != 1 || !unicode.IsDigit(typed[0]) || !m.takesNumber(env) {
		return nil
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
			return m.reveal(m.shown.facts.JudgeGuess(m.page(), guess))
		},
	}
}

// goOn shows the answer to an open question, or else the next page.
func (m *Mode) goOn(env ui.Env, checking bool) intent.Intent {
	facts := m.shown.facts
	switch {
	case m.isAsking() && facts == nil:
		return intent.Nothing
	case m.isAsking() && m.page().Try.Line == 0:
		return m.reveal(facts.JudgeGuess(m.page(), ""))
	case m.isAsking() && env.W.Hand == nil:
		return intent.Nothing
	case m.isAsking():
		verdict, err := facts.JudgeTry(*env.W.Hand.Now)
		if errors.Is(err, ErrNotYet) && !checking { // a clicker must always get through
			verdict, err = facts.JudgeTry(m.tryStart())
		}
		return m.reveal(verdict, err)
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

func (m *Mode) beginTry() intent.Intent {
	if m.page().Try.Line == 0 {
		return nil
	}
	start := m.tryStart()
	if m.shown.fault != nil {
		return nil
	}
	return intent.All{intent.Hold(edit.NewHand(start)), intent.Select(workspace.VertexAt(start.Order[0]))}
}

// reveal shows the verdict on an answer, and the page's reason.
func (m *Mode) reveal(verdict Verdict, err error) intent.Intent {
	page := m.page()
	if errors.Is(err, ErrNotYet) {
		return intent.Fail{Err: err}
	}
	if m.failed(page.Ask, err) {
		return intent.Nothing
	}
	shown := intent.All{intent.Deselect}
	if verdict.Solution != nil {
		shown = append(shown, intent.Hold(edit.NewHand(*verdict.Solution)))
	}
	if page.Then.Line > 0 {
		shown = append(shown, m.goToStep(page.Then))
	}
	m.shown.verdict, m.shown.text = &verdict, []canvas.Span{canvas.Bold.Say(verdict.Text)}
	if verdict.Right {
		m.shown.text[0] = (canvas.Good | canvas.Bold).Say("✓ " + verdict.Text)
	}
	m.write(page.Reason, canvas.Plain)
	return shown
}
