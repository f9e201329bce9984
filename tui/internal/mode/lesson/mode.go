package lesson

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cutline/assets"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/command"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// Mode plays a lesson. The zero value has none open.
type Mode struct {
	lesson *Lesson
	free   bool // the user has left the page to play
	shown  shownPage
}

// shownPage is how far the user has got with a page.
type shownPage struct {
	index   int
	facts   *Facts // nil until the page's run is done
	verdict *Verdict
	text    []canvas.Span
	fault   error
	try     *edit.Hand // kept while the user plays freely
}

// Start opens a lesson on its first page.
func (m *Mode) Start(env ui.Env, source assets.Lesson) intent.Intent {
	parsed, err := Parse(source, env.Views)
	if err != nil {
		return intent.Fail{Err: err}
	}
	return command.Guard(env, intent.Later(func() intent.Intent {
		m.lesson = &parsed
		return intent.All{intent.Do(func(w *workspace.Workspace) { w.Files.StopLoading() }), m.showPage(env, 0), intent.Close{}}
	}))
}

// Close ends the lesson, if one is open.
func (m *Mode) Close() { *m = Mode{} }

// Page is the page at hand, with its facts once they are known. There must be a lesson.
func (m *Mode) Page() (Page, *Facts) { return m.page(), m.shown.facts }

func (m *Mode) page() Page { return m.lesson.Pages[m.shown.index] }

func (m *Mode) isOnPage() bool { return m.lesson != nil && !m.free }

func (m *Mode) isAsking() bool {
	return m.isOnPage() && m.page().Asks() && m.shown.verdict == nil && m.shown.fault == nil
}

func (m *Mode) showPage(env ui.Env, index int) intent.Intent {
	m.free, m.shown = false, shownPage{index: index}
	page := m.page()
	name, dial, _ := strings.Cut(page.View.Text, " ")
	return intent.All{intent.Do(func(w *workspace.Workspace) {
		params, limits := page.Params, w.Settings.Params
		params.Threads, params.Memory = limits.Threads, limits.Memory
		w.Replace(workspace.NewDocument(page.Graph, page.Source), params)
		w.Cursor.To(0)
		w.Trials.WantDial(model.Dial(dial))
	}), intent.Deselect, intent.Show(cmp.Or(keys.Action(name), env.Views[0].Name))}
}

// Yield hands the explorer to the user, with a copy of any try.
func (m *Mode) Yield(env ui.Env) intent.Intent {
	if !m.isOnPage() {
		return nil
	}
	m.free, m.shown.try = true, env.W.Hand
	if env.W.Hand == nil {
		return nil
	}
	layout := *env.W.Hand.Now
	layout.Split = cmp.Or(layout.Split, len(layout.Order)/2)
	return intent.Hold(edit.NewHand(layout))
}

// returnToPage restores the page as it was left, with its answer or its try.
func (m *Mode) returnToPage(env ui.Env) intent.Intent {
	left := m.shown
	show := m.showPage(env, left.index)
	if left.facts == nil {
		return show
	}
	m.shown = left
	return intent.All{show, intent.Poll(func() intent.Intent {
		switch {
		case !m.isOnPage() || m.shown.facts != left.facts:
			return intent.Nothing
		case env.W.Run.Finished():
			return intent.All{intent.StepTo(left.facts.At), intent.Hold(left.try)}
		}
		return nil
	})}
}

// Follow sets the page once its run, and the search for the optimum, are done.
func (m *Mode) Follow(env ui.Env) intent.Intent {
	var set intent.Intent
	if w := env.W; m.isOnPage() && m.shown.facts == nil && m.shown.fault == nil && w.Run.Finished() && !w.SeeksOptimum() {
		set = m.setPage(w)
	}
	cues := m.cues()
	if set == nil && cues == env.W.Cues {
		return nil
	}
	return intent.All{set, intent.Do(func(w *workspace.Workspace) { w.Cues = cues })}
}

func (m *Mode) cues() workspace.Cues {
	if !m.isOnPage() {
		return workspace.Cues{}
	}
	cues, _ := m.page().cues() // Parse has checked them
	cues.HideLaterSteps = true
	// The meter must not give away a question, on this page or a later one about the same graph.
	cues.HideOptimum = m.isAsking() || slices.ContainsFunc(m.lesson.Pages[m.shown.index+1:], func(later Page) bool {
		return later.Graph == m.page().Graph && (later.Answer.Text == "optimum" || later.Try.Line > 0)
	})
	if m.shown.verdict != nil && m.shown.verdict.Solution != nil {
		cues.HandName = "solver's"
	}
	return cues
}

func (m *Mode) setPage(w *workspace.Workspace) intent.Intent {
	page := m.page()
	result, err := w.Run.Result()
	if m.failed(page.Title, err) {
		return nil
	}
	m.shown.facts = &Facts{Graph: w.Run.Graph, Plan: w.Run.Plan, Steps: w.Run.Steps(), Result: result}
	if optimum, known := w.Optimum(); known {
		m.shown.facts.Optimum = &optimum
	}
	step := m.goToStep(page.Step)
	m.write(page.Say, canvas.Plain)
	m.write(page.Ask, canvas.Accent|canvas.Bold)
	return intent.All{step, m.beginTry()}
}

// failed records a fault of the lesson's text, and reports whether there is one.
func (m *Mode) failed(field Field, err error) bool {
	if err != nil && m.shown.fault == nil {
		m.shown.fault = Fault(m.lesson.Name, field.Line, err)
	}
	return m.shown.fault != nil
}

func (m *Mode) write(field Field, ink canvas.Ink) {
	if text, err := m.shown.facts.Fill(" "+field.Text, ink); !m.failed(field, err) {
		m.shown.text = append(m.shown.text, text...)
	}
}

func (m *Mode) goToStep(field Field) intent.Intent {
	step, err := FindStep(field, m.shown.facts.Steps)
	m.shown.facts.At = step
	m.failed(field, err)
	return intent.StepTo(step)
}

// Guide gives the page's words, or the way back to it.
func (m *Mode) Guide(env ui.Env) ui.Guide {
	switch {
	case m.lesson == nil:
		return ui.Guide{}
	case m.free:
		return ui.Guide{Hints: []ui.Hint{ui.HintFor("back to the lesson", keys.FreePlay)}}
	}
	pages, number := len(m.lesson.Pages), m.shown.index+1
	guide := ui.Guide{
		Hints: m.hints(env), Final: true, Section: keys.LessonsSection,
		About:   "The lesson drives the explorer. Turn the page to see an answer, or give your own first. Any dial leaves the page, and one key returns.",
		Caption: &ui.Caption{Title: m.page().Title.Text, Text: m.shown.text, Page: true},
		Status:  &ui.Status{Share: float64(number) / float64(pages), Text: []canvas.Span{canvas.Plain.Say(fmt.Sprintf("%s · page %d of %d", m.lesson.Title, number, pages))}},
	}
	if m.shown.fault != nil {
		guide.Caption.Text = []canvas.Span{canvas.Bad.Say(m.shown.fault.Error())}
	} else if m.shown.facts == nil {
		guide.Caption.Title = view.Working
	}
	if picture := env.W.Picture; m.isAsking() && picture.Origin.Layout != nil {
		guide.Status = &ui.Status{Text: view.HandText(picture.Scene)}
	}
	return guide
}

func (m *Mode) hints(env ui.Env) []ui.Hint {
	free, show, back := ui.HintFor("play freely", keys.FreePlay), ui.HintFor("show me", keys.NextPage), ui.HintFor("back", keys.PrevPage)
	switch {
	case m.isAsking() && env.W.Hand != nil:
		return []ui.Hint{ui.HintFor("select", keys.Previous, keys.Next), ui.HintFor("move", keys.MoveLeft, keys.MoveRight), ui.HintFor("check", keys.Enter), show, free}
	case m.isAsking():
		return []ui.Hint{ui.HintFor("answer", keys.Enter), show, back, free}
	}
	return []ui.Hint{ui.HintFor("next", keys.NextPage), back, free, ui.HintFor("export", keys.Export)}
}
