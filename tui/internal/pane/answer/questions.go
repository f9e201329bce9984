package answer

import (
	"fmt"
	"slices"

	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/workspace"
)

// arcsNamed is how many changed arcs of each kind a notice names. The list marks them all.
const arcsNamed = 2

// question handles the keys that ask what else would do.
func (p *pane) question(f frame, action keys.Action) intent.Intent {
	w := f.env.W
	kept := w.Params().Keep
	switch {
	case action == keys.Undo && len(kept) > 0:
		return p.toggleKeep(w, kept[len(kept)-1])
	case action != keys.Keep && action != keys.NextAnswer && action != keys.PrevAnswer:
		return nil
	case !f.Traits.RemovesArcs:
		return intent.Say("Only feedback arc set has arcs to keep and other answers to list.")
	case f.Graph != w.Graph():
		return intent.Say("This is a part of the graph: " + f.env.Keys.Show(keys.Out) + " goes back to the whole.")
	case action == keys.NextAnswer:
		return p.turnAnswer(f, 1)
	case action == keys.PrevAnswer:
		return p.turnAnswer(f, -1)
	case f.selection.Kind != workspace.Arc && f.ranking:
		return intent.Say("Pick the result to uphold first, with " + f.env.Keys.Show(keys.ScrollRight) + ".")
	case f.selection.Kind != workspace.Arc:
		return intent.Say("Pick the arc to keep first, with " + f.env.Keys.Show(keys.Down) + ".")
	case f.selection.Index == f.selection.Head:
		return intent.Say("Every ordering cuts a self-loop, so it cannot be kept.")
	}
	return p.toggleKeep(w, model.Pair{Before: f.selection.Index, After: f.selection.Head})
}

// toggleKeep keeps a pair or lets it go, and says what that changed once the run has ended.
func (p *pane) toggleKeep(w *workspace.Workspace, pair model.Pair) intent.Intent {
	g, pairs, did, turn := w.Graph(), slices.Clone(w.Params().Keep), "Kept ", "kept"
	if i := slices.Index(pairs, pair); i >= 0 {
		pairs, did, turn = slices.Delete(pairs, i, i+1), "Let go of ", "let go"
	} else {
		pairs = append(pairs, pair)
	}
	did += verdict.Arc(g, pair.Before, pair.After)
	before, hadAnswer := w.Run.Answer()
	best, known := w.Optimum()
	return intent.All{
		intent.TakeControl{},
		intent.Change(func(w *workspace.Workspace) error { return w.Questions.Keep(w, pairs, turn) }),
		whenAnswered(w, func(after model.Result) intent.Intent {
			if !hadAnswer {
				return intent.Say(did + ".")
			}
			price := fmt.Sprintf("the value goes from %s to %s", g.FormatWeight(before.Value), g.FormatWeight(after.Value))
			if known && after.Optimal() {
				price = priceOf(g, after.Value-best.Value)
			} else if before.Value == after.Value {
				price = "the value stays " + g.FormatWeight(after.Value)
			}
			change := p.noteChange(w, before.Order, after.Order)
			if p.showsRanking() {
				return intent.Say(fmt.Sprintf("%s: %s. The result %s.", did, price, verdict.Moves(g, before.Order, after.Order, arcsNamed)))
			}
			text := did + ": " + price + "."
			if len(change.Cut) > 0 {
				text += " Now cut: " + verdict.Arcs(g, change.Cut, arcsNamed) + "."
			}
			isPair := func(arc model.Arc) bool { return arc.From == pair.Before && arc.To == pair.After }
			if spared := slices.DeleteFunc(change.Spared, isPair); len(spared) > 0 {
				text += " Spared: " + verdict.Arcs(g, spared, arcsNamed) + "."
			}
			return intent.Say(text)
		}),
	}
}

func priceOf(g *model.Graph, rise int64) string {
	switch {
	case rise > 0:
		return "that costs " + g.FormatWeight(rise) + " more"
	case rise < 0:
		return "that saves " + g.FormatWeight(-rise)
	}
	return "that costs nothing"
}

// whenAnswered waits for the result of the run that the intents before it have started.
func whenAnswered(w *workspace.Workspace, then func(model.Result) intent.Intent) intent.Intent {
	return intent.Later(func() intent.Intent {
		run := w.Run
		return intent.Poll(func() intent.Intent {
			result, answered := run.Answer()
			switch {
			case run != w.Run || run.Finished() && !answered:
				return intent.Nothing
			case !answered:
				return nil
			}
			return then(result)
		})
	})
}

// noteChange has the list mark the arcs that are newly cut.
func (p *pane) noteChange(w *workspace.Workspace, before, after []int) verdict.Change {
	change := verdict.Compare(w.Graph(), before, after)
	p.fresh, p.freshIn = map[workspace.Selection]bool{}, w.Run
	for _, arc := range change.Cut {
		p.fresh[workspace.ArcAt(arc.From, arc.To)] = true
	}
	return change
}

func (p *pane) showsRanking() bool { return p.sheet != nil && p.sheet.ranking }

// turnAnswer shows the next or the previous best answer. Those start from a proven one by a method that seeks it.
func (p *pane) turnAnswer(f frame, by int) intent.Intent {
	w := f.env.W
	before, answered := w.Run.Answer()
	method, number := w.Params().Method, w.Questions.Others.At+by
	switch {
	case w.Questions.Others.Busy():
		return intent.Nothing
	case method != model.Auto && method != model.Exact:
		params := w.Settings.Params
		params.Method, params.Left = model.Auto, nil
		return intent.All{intent.TakeControl{}, intent.Solve(params, string(method)+" → auto"), whenAnswered(w, func(after model.Result) intent.Intent {
			if answered && after.Optimal() && len(verdict.Compare(w.Graph(), before.Order, after.Order).Spared) == 0 {
				return p.showAnswer(w, 1)
			}
			return intent.Say("Other answers start from a proven best one, so the method is now auto.")
		})}
	case !answered:
		return intent.Say("Other best answers are not known until this one is proven.")
	case !before.Optimal():
		return intent.Say("This answer is not proven best, so no others are known. For more time, type " + f.env.Keys.Show(keys.Prompt) + "timeout 1m.")
	case number < 0 && w.Questions.Others.Count < 2:
		return intent.Say("This is the first answer: " + f.env.Keys.Show(keys.NextAnswer) + " looks for the next.")
	case number < 0:
		number = w.Questions.Others.Count - 1
	}
	return intent.All{intent.TakeControl{}, p.showAnswer(w, number)}
}

func (p *pane) showAnswer(w *workspace.Workspace, number int) intent.Intent {
	before, _ := w.Run.Answer()
	var outcome intent.Intent
	return intent.All{
		intent.Do(func(w *workspace.Workspace) {
			w.Questions.ShowAnswer(w, number, func(found bool) { outcome = p.afterAnswer(w, before, found) })
		}),
		intent.Poll(func() intent.Intent {
			if outcome == nil && !w.Questions.Others.Busy() {
				return intent.Nothing
			}
			return outcome
		}),
	}
}

func (p *pane) afterAnswer(w *workspace.Workspace, before model.Result, found bool) intent.Intent {
	after, _ := w.Run.Answer()
	switch {
	case !found && w.Questions.Others.Count == 1:
		return intent.Say("There is no other best answer.")
	case !found:
		return intent.Say("No further best answer was found, though none is ruled out.")
	}
	opening := fmt.Sprintf("Answer %d ", w.Questions.Others.At+1)
	if w.Questions.Others.At == 0 {
		opening = "Back to answer 1, which "
	}
	change := p.noteChange(w, before.Order, after.Order)
	if p.showsRanking() {
		return intent.Say(opening + verdict.Moves(w.Graph(), before.Order, after.Order, arcsNamed) + ".")
	}
	notice := intent.Say(opening + change.Text(w.Graph(), arcsNamed) + ".")
	if len(change.Cut) == 0 {
		return notice
	}
	return intent.All{intent.Select(workspace.ArcAt(change.Cut[0].From, change.Cut[0].To)), notice}
}
