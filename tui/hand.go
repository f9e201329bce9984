package tui

import (
	"slices"
	"strconv"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/scene"
	"cutline/tui/internal/view"
)

const handStep model.StepKind = "by hand"

// hand is an ordering and a cut that the user is making.
type hand struct{ edit.History[*edit.Layout] }

// handShelf keeps the user's last layout when something else takes the screen.
type handShelf struct {
	hand   *hand
	graph  *model.Graph
	parked bool // only another view is in its way
}

// parkHand sets the layout aside for a view that cannot show it, or brings it back.
func (a *app) parkHand(away bool) {
	switch {
	case away && a.hand != nil:
		a.hand, a.shelf.parked = nil, true
	case !away && a.shelf.parked:
		a.hand, a.shelf.parked = a.shelf.hand, false
	}
}

func newHand(layout edit.Layout) *hand { return &hand{edit.History[*edit.Layout]{Now: &layout}} }

func (h *hand) step() model.Step {
	step := model.Step{Kind: handStep, Order: h.Now.Order}
	if h.Now.Split > 0 {
		step.Groups = scene.Sides(h.Now.Split, len(h.Now.Order))
	}
	return step
}

func (h *hand) change(layout edit.Layout) {
	const placesToKeep = 2_000_000
	h.Do(&layout, max(1, placesToKeep/(1000+len(layout.Order))))
}

// takeOver starts from the picture on screen.
func (a *app) takeOver() bool {
	s := &a.stage
	if !s.isOf(a.graph()) || s.N() < 2 {
		a.say("There is nothing to move yet.")
		return false
	}
	layout := edit.Layout{Order: s.Step.Order, Split: s.Split}
	if layout.Split == 0 {
		layout.Split = s.N() / 2
	}
	a.cursor.restart(a.solving.run)
	a.hand, a.onSteps, a.shelf.parked = newHand(layout), false, false
	if earlier := a.shelf.hand; earlier != nil && a.shelf.graph == a.graph() && earlier.Now.Split > 0 && !slices.Equal(earlier.Now.Order, layout.Order) {
		a.hand = earlier
		a.hand.change(layout)
		a.say(a.keymap.Show(keys.Undo) + " brings back the ordering that you made before.")
	}
	if a.pane != matrixPane {
		a.pane = orderingPane
	}
	if _, selected := a.selectedVertex(); !selected {
		s.choose(view.Selection{Kind: view.HitVertex, Index: layout.Order[min(s.first, s.N()-1)]})
	}
	return true
}

// actByHand handles the keys that mean something else while the user holds the ordering.
func (a *app) actByHand(action keys.Action) bool {
	moves := action == keys.MoveLeft || action == keys.MoveRight || action == keys.Flip
	if a.hand == nil && (!moves && action != keys.Hand || !a.takeOver() || action == keys.Hand) {
		return moves || action == keys.Hand
	}
	switch action {
	case keys.Next:
		a.stage.moveSelection(1, false)
	case keys.Previous:
		a.stage.moveSelection(-1, false)
	case keys.MoveLeft, keys.MoveRight, keys.Flip:
		a.moveVertex(action)
	case keys.Undo, keys.Redo:
		if action == keys.Undo && !a.hand.Undo() || action == keys.Redo && !a.hand.Redo() {
			a.say("No move is left to take back. For edits of the graph, first leave with " + a.keymap.Show(keys.Cancel) + ".")
		}
	case keys.Enter:
		a.finishFromHand()
	case keys.NextProblem, keys.PrevProblem:
		kept := a.hand
		a.handlers()[action]()
		a.hand = kept
	case keys.Hand, keys.Cancel:
		a.hand = nil
		a.stage.deselect()
	case keys.Play, keys.First, keys.Last:
		a.hand = nil
		return false
	default:
		return false
	}
	return true
}

func (a *app) moveVertex(action keys.Action) {
	v, selected := a.selectedVertex()
	layout := *a.hand.Now
	switch {
	case !selected:
		a.say("Select a vertex first, with " + a.keymap.Show(keys.Previous, keys.Next) + ".")
	case action == keys.MoveLeft:
		a.hand.change(layout.Move(v, -1))
	case action == keys.MoveRight:
		a.hand.change(layout.Move(v, 1))
	case layout.Split == 0:
		a.say("There is no cut here to cross.")
	default:
		if flipped, possible := layout.Flip(v); possible {
			a.hand.change(flipped)
		} else {
			a.say("Each side of the cut needs a vertex.")
		}
	}
}

// finishFromHand lets approx order the two sides of the user's cut.
func (a *app) finishFromHand() {
	layout, params := a.hand.Now, a.settings.Params
	params.Method, params.Left = model.Approx, slices.Sorted(slices.Values(layout.Order[:layout.Split]))
	if a.problem() == model.Cut {
		params.K = layout.Split
	}
	if _, detour, err := a.prepare(a.graph(), params); a.complain(err) || a.complain(detour) {
		return
	}
	a.complain(a.solve(params, "your cut"))
	a.stage.deselect()
}

// handText gives the live cost of the layout.
func (a *app) handText() []canvas.Span {
	s := a.stage
	text := []canvas.Span{canvas.Plain.Say("Your ordering costs "), (canvas.Accent | canvas.Bold).Say(s.Cost(s.Value))}
	if s.Split > 0 && s.Problem != model.Pathwidth {
		if s.Problem == model.Cut {
			text = nil
		} else {
			text = append(text, canvas.Plain.Say(". "))
		}
		text = append(text, canvas.Plain.Say("Your cut into "+strconv.Itoa(s.Split)+" + "+strconv.Itoa(s.N()-s.Split)+" weighs "),
			(canvas.Cut | canvas.Bold).Say(s.Cost(s.Profile[s.Split-1])))
	}
	return append(text, canvas.Plain.Say("."))
}

// handChain sets the layout beside what the solvers know.
func (a *app) handChain() view.Chain {
	s := a.stage
	chain := view.Chain{Bound: view.Unknown, Optimum: view.Unknown, Found: s.Value, FoundName: "yours", Format: s.Cost}
	if a.class.isOnPage() && a.class.verdict != nil && a.class.verdict.Solution != nil {
		chain.FoundName = "solver's"
	}
	if s.Problem != a.problem() || s.Problem == model.Cut && s.Split != a.solving.run.Plan.Params.K || a.class.hidesOptimum() {
		return chain
	}
	if result, answered := a.solving.run.Answer(); answered {
		chain.Bound = result.LowerBound
	}
	if optimum, known := a.optimum(); known {
		chain.Optimum = optimum.Value
	}
	return chain
}
