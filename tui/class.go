package tui

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cutline/assets"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/lesson"
	"cutline/tui/internal/view"
)

// class is a lesson being played.
type class struct {
	lesson.Lesson
	at      int
	free    bool          // the user has left the page to play
	facts   *lesson.Facts // nil until the page's run is done
	verdict *lesson.Verdict
	text    []canvas.Span
	fault   error
	work    *hand // the try in progress, kept while the user plays freely
}

func (c *class) page() lesson.Page { return c.Pages[c.at] }

// isOnPage reports whether a lesson is driving the explorer. c may be nil.
func (c *class) isOnPage() bool { return c != nil && !c.free }

func (c *class) isAsking() bool {
	return c.isOnPage() && c.page().Asks() && c.verdict == nil && c.fault == nil
}

// hidesOptimum keeps the meter from giving away a question, on this page or a later one about the same graph.
func (c *class) hidesOptimum() bool {
	return c.isAsking() || c.isOnPage() && slices.ContainsFunc(c.Pages[c.at+1:], func(later lesson.Page) bool {
		return later.Graph == c.page().Graph && (later.Answer.Text == "optimum" || later.Try.Line > 0)
	})
}

func (a *app) startLesson(source assets.Lesson) error {
	parsed, err := lesson.Parse(source)
	if err == nil {
		a.guardEdits(func() {
			a.stopHunt()
			a.files.stopLoading()
			a.class, a.menu = &class{Lesson: parsed}, nil
			a.showPage(0)
		})
	}
	return err
}

func (a *app) showPage(index int) {
	c := a.class
	*c = class{Lesson: c.Lesson, at: index}
	page := c.page()
	params, limits := page.Params, a.settings.Params
	params.Threads, params.Memory = limits.Threads, limits.Memory
	a.doc = newDocument(page.Graph, page.Source)
	a.files.unwatch()
	a.afterEdit(params, "")
	a.cursor.following = false

	name, dial, _ := strings.Cut(page.View.Text, " ")
	a.showPane(pane(max(0, slices.Index(lesson.Views(), name))))
	a.board.wanted = model.Dial(dial)
	a.stage.deselect()
}

// leavePage hands the explorer to the user, with a copy of any try.
func (a *app) leavePage() {
	if c := a.class; c.isOnPage() {
		c.free, c.work = true, a.hand
		if a.hand != nil && a.hand.Now.Split == 0 {
			a.hand = newHand(edit.Layout{Order: a.hand.Now.Order, Split: a.graph().N() / 2})
		} else if a.hand != nil {
			a.hand = newHand(*a.hand.Now)
		}
	}
}

// returnToPage restores the page as it was left, with its answer or its try.
func (a *app) returnToPage() {
	left := *a.class
	a.showPage(left.at)
	if left.facts != nil {
		left.free = false
		*a.class, a.hand = left, left.work
		a.cursor.top().at = left.facts.At
	}
}

// followLesson sets the page once its run, and the search for the optimum, are done.
func (a *app) followLesson() {
	c, run := a.class, a.solving.run
	if !c.isOnPage() || c.facts != nil || c.fault != nil || !run.Finished() {
		return
	}
	if a.seeksOptimum() {
		return
	}
	optimum, known := a.optimum()
	result, err := run.Result()
	if c.failed(c.page().Title, err) {
		return
	}
	c.facts = &lesson.Facts{Graph: run.Graph, Plan: run.Plan, Steps: run.Steps(), Result: result}
	if known {
		c.facts.Optimum = &optimum
	}
	if a.goToStep(c.page().Step) {
		c.write(c.page().Say, canvas.Plain)
		c.write(c.page().Ask, canvas.Accent|canvas.Bold)
		a.beginTry()
	}
}

// failed records a fault of the lesson's text, and reports whether there is one.
func (c *class) failed(field lesson.Field, err error) bool {
	if err != nil && c.fault == nil {
		c.fault = lesson.Fault(c.Name, field.Line, err)
	}
	return c.fault != nil
}

func (c *class) write(field lesson.Field, ink canvas.Ink) {
	if text, err := c.facts.Fill(" "+field.Text, ink); !c.failed(field, err) {
		c.text = append(c.text, text...)
	}
}

func (a *app) goToStep(field lesson.Field) bool {
	c := a.class
	step, err := lesson.FindStep(field, c.facts.Steps)
	c.facts.At = step
	a.stepTo(step)
	return !c.failed(field, err)
}

func (a *app) beginTry() {
	c := a.class
	if c.page().Try.Line == 0 {
		return
	}
	if goal, _, err := c.facts.Goal(); !c.failed(c.page().Try, err) {
		start := edit.Layout{Order: c.page().Start, Split: goal.Split}
		if start.Order == nil {
			start.Order = c.facts.Steps[c.facts.At].Order
		}
		a.hand = newHand(start)
		a.followScene()
		if a.stage.isOf(a.graph()) {
			a.stage.choose(view.Selection{Kind: view.HitVertex, Index: a.hand.Now.Order[0]})
		}
	}
}

// answer judges the guess, or the layout if the page asks for a try.
func (a *app) answer(guess string) error {
	c := a.class
	page := c.page()
	var verdict lesson.Verdict
	var err error
	if page.Try.Line > 0 {
		verdict, err = c.facts.JudgeTry(*a.hand.Now)
	} else {
		verdict, err = c.facts.JudgeGuess(page, guess)
	}
	if errors.Is(err, lesson.ErrNotYet) {
		return err
	}
	if c.failed(page.Ask, err) {
		return nil
	}
	a.stage.deselect()
	if verdict.Solution != nil {
		a.hand = newHand(*verdict.Solution)
	}
	if page.Then.Line > 0 {
		a.goToStep(page.Then)
	}
	c.verdict, c.text = &verdict, []canvas.Span{canvas.Bold.Say(verdict.Text)}
	if verdict.Right {
		c.text[0] = (canvas.Good | canvas.Bold).Say("✓ " + verdict.Text)
	}
	c.write(page.Reason, canvas.Plain)
	return nil
}

// actInLesson turns pages and takes answers. Any other key leaves the page first.
func (a *app) actInLesson(action keys.Action) bool {
	c := a.class
	if c == nil {
		return false
	}
	trying := c.isAsking() && a.hand != nil
	switch {
	case c.free && (action == keys.FreePlay || action == keys.NextPage || action == keys.PrevPage):
		a.guardEdits(func() {
			a.stopHunt()
			a.returnToPage()
		})
	case c.free, action == keys.Export:
		return false
	case trying && slices.Contains([]keys.Action{keys.Next, keys.Previous, keys.MoveLeft, keys.MoveRight, keys.Flip, keys.Undo, keys.Redo}, action):
		a.actByHand(action)
	case action == keys.PrevPage || action == keys.Previous || action == keys.Up:
		a.showPage(max(0, c.at-1))
	case action == keys.Enter && c.isAsking() && c.facts != nil && !trying:
		a.askAnswer("")
	case action == keys.NextPage || action == keys.Next || action == keys.Enter || action == keys.Play || action == keys.Down:
		a.goOn(action == keys.Enter)
	default:
		a.leavePage()
		return action == keys.FreePlay || action == keys.Cancel
	}
	return true
}

// goOn shows the answer to an open question, or else the next page.
func (a *app) goOn(checking bool) {
	switch c := a.class; {
	case c.isAsking() && c.facts == nil:
	case c.isAsking():
		if err := a.answer(""); err != nil && checking {
			a.complain(err)
		} else if err != nil { // a clicker must always get through
			a.beginTry()
			a.complain(a.answer(""))
		}
	case c.at+1 < len(c.Pages):
		a.showPage(c.at + 1)
	default:
		a.showOpenMenu(lessonsTab)
		a.menu.Title = "That was the last page. What next?"
		a.menu.Move(1 + slices.IndexFunc(assets.Lessons(), func(l assets.Lesson) bool { return l.Name == c.Name }))
	}
}

func (a *app) askAnswer(typed string) {
	a.ask(&prompt{label: "Your answer", hint: "Type a number. Enter alone shows the answer, and esc goes back.", submit: a.answer, yieldsToPages: true}, typed)
}

// light points at what the page names.
func (c *class) light(s *view.Stage) (meter bool) {
	if !c.isOnPage() || s.Graph != c.page().Graph {
		return false
	}
	lit, _ := c.page().Lit()
	s.Lit, s.LitCut = lit.Role, lit.Cut
	switch {
	case s.Selection.Kind != "":
	case lit.Vertex >= 0:
		s.Selection = view.Selection{Kind: view.HitVertex, Index: lit.Vertex}
	case lit.Gap >= 0:
		s.Selection = view.Selection{Kind: view.HitGap, Index: lit.Gap}
	}
	return lit.Meter
}

func (c *class) position() string {
	return fmt.Sprintf("%s · page %d of %d", c.Title, c.at+1, len(c.Pages))
}
