package command

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"cutline/algo/plane"
	"cutline/io/export"
	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// seriesOf is the trials that an export is of, if any.
func seriesOf(kind export.Kind) workspace.Series {
	return map[export.Kind]workspace.Series{export.Comparison: workspace.Comparison, export.Sweep: workspace.Sweep}[kind]
}

func isFigure(kind export.Kind) bool {
	return kind == export.Step || kind == export.Drawing || kind == export.Run
}

func exportMenu(env ui.Env, _ string) intent.Intent {
	menu := intent.Menu{Title: "Export", Tabs: []intent.Tab{{Title: "All"}, {Title: "Figures without title and caption"}}}
	items, bare := &menu.Tabs[0].Items, &menu.Tabs[1].Items
	for _, kind := range export.Kinds() {
		if kind == export.Acyclic && !env.W.Params().Problem.Traits().RemovesArcs || kind == export.Sweep && env.W.Trials.Growth != nil {
			continue
		}
		if series := seriesOf(kind); series != workspace.NoSeries && series == env.View.Series || kind == export.Drawing && env.View.Name == "graph" {
			menu.Row = len(*items)
		}
		for _, extension := range kind.Extensions() {
			item := func(bare bool) intent.Item {
				return intent.Item{Name: kind.Title(), Detail: extension, Choose: intent.Later(func() intent.Intent { return askToExport(env, kind, extension, bare) })}
			}
			if *items = append(*items, item(false)); isFigure(kind) {
				*bare = append(*bare, item(true))
			}
		}
	}
	return menu
}

func askToExport(env ui.Env, kind export.Kind, extension string, bare bool) intent.Intent {
	hint := kind.Title() + ", as " + strings.Join(kind.Extensions(), " or ") + "."
	ask := askPath("Export to", hint, baseName(env.W.Doc)+"-"+string(kind)+extension, func(path string) intent.Intent {
		write := intent.Later(func() intent.Intent { return writeExport(env, kind, path, bare) })
		if series := seriesOf(kind); series != workspace.NoSeries {
			return guardFile(path, intent.All{showSeries(env, series), intent.Later(func() intent.Intent { return afterTrials(env.W, path, write) })})
		}
		return guardFile(path, write)
	})
	switch line := commandLine(env.W); {
	case kind != export.Command:
		return ask
	case line == "":
		return refuse("no command line can name this graph yet: save it first, with " + env.Keys.Show(keys.Save))
	default:
		return intent.All{intent.Say("cutline " + line), ask}
	}
}

// commandLine reproduces the run on screen, or is "" if none can.
func commandLine(w *workspace.Workspace) string {
	if w.Doc.IsEdited() || w.Doc.Source == "" {
		return ""
	}
	params := w.Settings.Params
	params.Problem, params.Method, params.Keep = w.Params().Problem, w.Params().Method, w.Params().Keep
	return report.Command(w.Graph(), w.Doc.Source, w.Doc.Read, params)
}

// afterTrials keeps the trials on screen running, in any view, and then writes.
func afterTrials(w *workspace.Workspace, path string, write intent.Intent) intent.Intent {
	batch := w.Trials.Batch
	if w.Trials.Growth != nil {
		return refuse("the sweep over n has no export: sweep another dial first")
	}
	if batch == nil {
		return intent.Fail{Err: cmp.Or(w.Trials.Err, errors.New("there are no runs to export: try a larger graph"))}
	}
	keep := func(kept bool) intent.Intent { return intent.Do(func(w *workspace.Workspace) { w.Trials.Kept = kept }) }
	return intent.All{keep(true), intent.Say(path + " will be written once these runs have ended."), intent.Poll(func() intent.Intent {
		switch {
		case w.Trials.Batch != batch || w.Trials.Stale:
			return refuse("the export was dropped, since its runs were replaced: export again")
		case batch.Finished() && !w.SeeksOptimum():
			return intent.All{keep(false), write}
		}
		return nil
	})}
}

func writeExport(env ui.Env, kind export.Kind, path string, bare bool) intent.Intent {
	subject, ready := subjectOf(env.W, kind)
	if !ready {
		return refuse("the run has not ended: wait, or stop it with " + env.Keys.Show(keys.Cancel))
	}
	subject.Bare = bare
	options := env.W.Cycles().Options()
	return intent.Background(env.W, func() intent.Intent {
		var err error
		if kind == export.Drawing { // quitting waits for the file, so nothing cancels this
			subject.Drawing, err = plane.Draw(context.Background(), subject.Graph, options)
		}
		if err == nil {
			err = export.Save(path, kind, subject)
		}
		if err != nil {
			return intent.Fail{Err: err}
		}
		return intent.Say("Wrote " + path + ".")
	})
}

// subjectOf is what is on screen, as an export sees it.
func subjectOf(w *workspace.Workspace, kind export.Kind) (subject export.Subject, ready bool) {
	top := w.Cursor.Top()
	result, answered := w.Run.Answer()
	subject = export.Subject{Graph: w.Graph(), Result: result, Steps: top.Run.Steps(), At: top.At, Command: commandLine(w)}
	if !answered {
		subject.Result.Params = w.Params()
	}
	if seriesOf(kind) != workspace.NoSeries {
		// Beside trials, the result serves to give their true ratios.
		subject.Trials = w.Trials.Batch.Trials
		if optimum, known := w.Optimum(); known {
			subject.Result = optimum
		}
		return subject, true
	}
	if s := w.Picture.Scene; w.Hand != nil && kind != export.Run && w.Picture.Origin.Layout == w.Hand.Now {
		step := s.Step
		if step.Cost = s.Value; s.Traits.RemovesArcs {
			step.Cost -= s.Graph.LoopWeight()
		}
		subject.Steps, subject.At, subject.Command = []model.Step{step}, 0, ""
		subject.Result = model.Result{Params: subject.Result.Params, Status: model.Done, Order: step.Order, Value: s.Value, LowerBound: max(0, view.ChainOf(w).Bound)}
		subject.Result.Params.Method, subject.Result.Params.K = model.Method(workspace.HandStep), s.Split
		return subject, true
	}
	if isFigure(kind) && top.Run.Graph != w.Graph() { // the user has stepped into a part
		subject.Graph, subject.Result = top.Run.Graph, model.Result{Params: top.Run.Plan.Params}
	}
	return subject, answered || (kind == export.Step || kind == export.Drawing) && len(subject.Steps) > 0 || kind == export.Command
}
