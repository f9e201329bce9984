package command

import (
	"fmt"
	"slices"

	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/workspace"
)

// changesNamed is how many arcs or moves of each kind a notice names. The Answer view marks them all.
const changesNamed = 2

const onlyFeedbackArcs = "Only feedback arc set has arcs to keep and other answers to list."

// onAnswers handles the keys that ask what else would do.
func onAnswers(env ui.Env, action keys.Action) intent.Intent {
	w, selected := env.W, env.W.Picture.Selection
	switch {
	case action != keys.Keep && action != keys.NextAnswer && action != keys.PrevAnswer:
		return nil
	case !w.Params().Problem.Traits().RemovesArcs:
		return intent.Say(onlyFeedbackArcs)
	case action == keys.NextAnswer:
		return turnAnswer(env, 1)
	case action == keys.PrevAnswer:
		return turnAnswer(env, -1)
	case selected.Kind != workspace.Arc || !w.Picture.Shows(w.Graph()):
		return askCommand(env, "keep ")
	}
	return ToggleKeep(w, model.Pair{Before: selected.Index, After: selected.Head})
}

func keepTyped(env ui.Env, text string) intent.Intent {
	if !env.W.Params().Problem.Traits().RemovesArcs {
		return intent.Say(onlyFeedbackArcs)
	}
	pairs, err := report.ParsePairs(env.W.Graph(), []string{text})
	if err != nil {
		return intent.Fail{Err: err}
	}
	return ToggleKeep(env.W, pairs[0])
}

// ToggleKeep keeps a pair or lets it go, and says what that changed once the run has ended.
func ToggleKeep(w *workspace.Workspace, pair model.Pair) intent.Intent {
	g, pairs, did, turn := w.Graph(), slices.Clone(w.Params().Keep), "Kept ", "kept"
	if pair.Before == pair.After {
		return refuse("no ordering puts a vertex before itself, so a self-loop is always cut")
	}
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
			price := "the value goes from " + g.FormatWeight(before.Value) + " to " + g.FormatWeight(after.Value)
			if known && after.Optimal() {
				price = priceOf(g, after.Value-best.Value)
			} else if before.Value == after.Value {
				price = "the value stays " + g.FormatWeight(after.Value)
			}
			return intent.Say(did + ": " + price + "." + changesBeside(w, pair, before.Order, after.Order))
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

// changesBeside tells what else has changed with a pair.
func changesBeside(w *workspace.Workspace, pair model.Pair, before, after []int) (text string) {
	g := w.Graph()
	if verdict.IsRanking(g, w.Doc.Info) {
		return " The result " + verdict.Moves(g, before, after, changesNamed) + "."
	}
	change := verdict.Compare(g, before, after)
	if len(change.Cut) > 0 {
		text = " Now cut: " + verdict.Arcs(g, change.Cut, changesNamed) + "."
	}
	isPair := func(arc model.Arc) bool { return arc.From == pair.Before && arc.To == pair.After }
	if spared := slices.DeleteFunc(change.Spared, isPair); len(spared) > 0 {
		text += " Spared: " + verdict.Arcs(g, spared, changesNamed) + "."
	}
	return text
}

// whenAnswered waits for the result of the run that the intents before it have started.
func whenAnswered(w *workspace.Workspace, then func(model.Result) intent.Intent) intent.Intent {
	return intent.Later(func() intent.Intent {
		run := w.Run
		return intent.Poll(func() intent.Intent {
			finished := run.Finished()
			result, answered := run.Answer()
			switch {
			case run != w.Run || finished && !answered:
				return intent.Nothing
			case !answered:
				return nil
			}
			return then(result)
		})
	})
}

// turnAnswer shows the next or the previous best answer. Those start from a proven one by a method that seeks it.
func turnAnswer(env ui.Env, by int) intent.Intent {
	w, others := env.W, env.W.Questions.Others
	before, answered := w.Run.Answer()
	method, number := w.Params().Method, others.At+by
	switch {
	case others.Busy():
		return intent.Nothing
	case method != model.Auto && method != model.Exact:
		params := w.Settings.Params
		params.Method, params.Left = model.Auto, nil
		return intent.All{intent.TakeControl{}, intent.Solve(params, string(method)+" → auto"), whenAnswered(w, func(after model.Result) intent.Intent {
			if answered && after.Optimal() && len(verdict.Compare(w.Graph(), before.Order, after.Order).Spared) == 0 {
				return showAnswer(w, 1)
			}
			return intent.Say("Other answers start from a proven best one, so the method is now auto.")
		})}
	case !answered:
		return intent.Say("Other best answers are not known until this one is proven.")
	case !before.Optimal():
		return intent.Say("This answer is not proven best, so no others are known. For more time, type " + env.Keys.Show(keys.Prompt) + "timeout 1m.")
	case number < 0 && others.Count < 2:
		return intent.Say("This is the first answer: " + env.Keys.Show(keys.NextAnswer) + " looks for the next.")
	case number < 0:
		number = others.Count - 1
	}
	return intent.All{intent.TakeControl{}, showAnswer(w, number)}
}

func showAnswer(w *workspace.Workspace, number int) intent.Intent {
	before, _ := w.Run.Answer()
	outcome := intent.Nothing // if another run comes first
	return intent.All{
		intent.Do(func(w *workspace.Workspace) {
			w.Questions.ShowAnswer(w, number, func(found bool) { outcome = afterAnswer(w, before.Order, found) })
		}),
		intent.Poll(func() intent.Intent {
			if w.Questions.Others.Busy() {
				return nil
			}
			return outcome
		}),
	}
}

// afterAnswer says what differs from the answer before, and selects the first arc that does.
func afterAnswer(w *workspace.Workspace, before []int, found bool) intent.Intent {
	g, others := w.Graph(), w.Questions.Others
	after, _ := w.Run.Answer()
	opening := fmt.Sprintf("Answer %d ", others.At+1)
	if others.At == 0 {
		opening = "Back to answer 1, which "
	}
	switch {
	case !found && others.Count == 1:
		return intent.Say("There is no other best answer.")
	case !found:
		return intent.Say("No further best answer was found, though none is ruled out.")
	case verdict.IsRanking(g, w.Doc.Info):
		return intent.Say(opening + verdict.Moves(g, before, after.Order, changesNamed) + ".")
	}
	change := verdict.Compare(g, before, after.Order)
	notice := intent.Say(opening + change.Text(g, changesNamed) + ".")
	if len(change.Cut) == 0 {
		return notice
	}
	return intent.All{intent.Select(workspace.ArcAt(change.Cut[0].From, change.Cut[0].To)), notice}
}
