package lesson

import (
	"cmp"
	"fmt"

	"cutline/assets"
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
	lesson   *Lesson
	attempts []attempt // by page
	free     bool      // the user has left the page to play
	shown    shownPage
}

// shownPage is the page at hand, as it is set up afresh on each visit.
type shownPage struct {
	index int
	facts *Facts // nil until the page's run is done
	text  [][]canvas.Span
	fault error
}

// attempt is how far the user has got with a question. It lasts as long as the lesson.
type attempt struct {
	layout  *edit.Layout // of a try
	miss    string       // what a first, wrong answer was told
	verdict *Verdict     // nil while the question is open
}

// Start opens a lesson on its first page.
func (m *Mode) Start(env ui.Env, source assets.Lesson) intent.Intent {
	parsed, err := Parse(source, env.Views)
	if err != nil {
		return intent.Fail{Err: err}
	}
	return command.Guard(env, intent.Later(func() intent.Intent {
		m.lesson, m.attempts = &parsed, make([]attempt, len(parsed.Pages))
		return intent.All{intent.Do(func(w *workspace.Workspace) { w.Files.StopLoading() }), m.showPage(env, 0), intent.Close{}}
	}))
}

// Close ends the lesson, if one is open.
func (m *Mode) Close() { *m = Mode{} }

// Page is the page at hand, with its facts once they are known. There must be a lesson.
func (m *Mode) Page() (Page, *Facts) { return m.page(), m.shown.facts }

func (m *Mode) page() Page { return m.lesson.Pages[m.shown.index] }

func (m *Mode) attempt() *attempt { return &m.attempts[m.shown.index] }

func (m *Mode) isOnPage() bool { return m.lesson != nil && !m.free }

func (m *Mode) isAsking() bool {
	return m.isOnPage() && m.page().Asks() && m.attempt().verdict == nil && m.shown.fault == nil
}

// isTurning reports whether the page still waits for its run.
func (m *Mode) isTurning() bool { return m.isOnPage() && m.shown.facts == nil && m.shown.fault == nil }

// view is the page's, or the one that comes with its answer.
func (m *Mode) view() pageView {
	if page := m.page(); m.attempt().verdict != nil && page.ThenView.Line > 0 {
		return parseView(page.ThenView.Text)
	}
	return parseView(m.page().View.Text)
}

func (m *Mode) showPage(env ui.Env, index int) intent.Intent {
	m.free, m.shown = false, shownPage{index: index}
	page := m.page()
	return intent.All{intent.Do(func(w *workspace.Workspace) {
		params, limits := page.Params, w.Settings.Params
		params.Threads, params.Memory = limits.Threads, limits.Memory
		w.Replace(workspace.NewDocument(page.Graph, page.Source), params)
		w.Cursor.To(0)
		w.Cues = m.cues()
	}), intent.Deselect, m.view().show(env)}
}

// Yield hands the explorer to the user, with a copy of any try.
func (m *Mode) Yield(env ui.Env) intent.Intent {
	if !m.isOnPage() {
		return nil
	}
	m.free = true
	if env.W.Hand == nil {
		return nil
	}
	layout := *env.W.Hand.Now
	if own := m.attempt().layout; own != nil && m.showsSolution() { // from here on it is called the user's
		layout = *own
	}
	layout.Split = cmp.Or(layout.Split, len(layout.Order)/2)
	return intent.Hold(edit.NewHand(layout))
}

// Follow sets the page once its run is done, and any search for the optimum that it needs.
func (m *Mode) Follow(env ui.Env) intent.Intent {
	var set intent.Intent
	if w := env.W; m.isTurning() && w.Run.Finished() && (!w.SeeksOptimum() || !m.page().needsOptimum()) {
		set = m.setPage(w)
	}
	if m.isAsking() && m.shown.facts != nil && env.W.Hand != nil {
		m.attempt().layout = env.W.Hand.Now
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
	cues.HideLaterSteps, cues.Entry, cues.Turning = true, m.view().entries, m.isTurning()
	cues.HideCosts = m.isAsking() || m.view().name == sweepView // a sweep is about many runs
	cues.HideOptimum = m.view().name != optimumView && m.keepsOptimumSecret()
	if m.showsSolution() {
		cues.HandName = "shown"
	}
	return cues
}

// keepsOptimumSecret reports whether the optimum could give away an open question, here or on a later page.
func (m *Mode) keepsOptimumSecret() bool {
	page := m.page()
	for i := m.shown.index + 1; i < len(m.attempts); i++ {
		later := m.lesson.Pages[i]
		same := later.Graph == page.Graph && later.Params.ProblemFor(later.Graph) == page.Params.ProblemFor(page.Graph)
		if same && m.attempts[i].verdict == nil && (later.Answer.Text == "optimum" || later.Try.Line > 0) {
			return true
		}
	}
	return m.isAsking()
}

// showsSolution reports whether an optimum stands in for the user's try. The optimum's own view has room for both.
func (m *Mode) showsSolution() bool {
	verdict := m.attempt().verdict
	return verdict != nil && verdict.Solution != nil && m.view().name != optimumView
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
	step := intent.All{m.goToStep(page.Step)}
	// Only a real selection brings its cycle along.
	if lit := m.cues().Selection; lit.Kind == workspace.Arc {
		step = append(step, intent.Select(lit))
	}
	if m.attempt().verdict != nil {
		return intent.All{step, m.showAnswer()}
	}
	m.writeQuestion()
	return intent.All{step, m.beginTry()}
}

// failed records a fault of the lesson's text, and reports whether there is one.
func (m *Mode) failed(field Field, err error) bool {
	if err != nil && m.shown.fault == nil {
		m.shown.fault = Fault(m.lesson.Name, field.Line, err)
	}
	return m.shown.fault != nil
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
		About:   "The lesson drives the explorer. Turn the page to see an answer, or give your own first: a wrong one gets a hint and a second try. Any dial leaves the page, and one key returns.",
		Caption: &ui.Caption{Title: m.page().Title.Text, Page: true},
		Status:  &ui.Status{Share: float64(number) / float64(pages), Text: []canvas.Span{canvas.Plain.Say(fmt.Sprintf("%s · page %d of %d", m.lesson.Title, number, pages))}},
	}
	if m.shown.fault != nil {
		guide.Caption.Text = []canvas.Span{canvas.Bad.Say(m.shown.fault.Error())}
	} else if m.shown.facts == nil {
		guide.Caption.Title = view.Working
	} else {
		guide.Caption.Text, guide.Caption.More = m.shown.text[0], m.shown.text[1:]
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
