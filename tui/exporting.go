package tui

import (
	"errors"
	"strings"

	"cutline/io/export"
	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/menu"
)

func (a *app) showExportMenu() {
	first := map[pane]export.Kind{comparePane: export.Comparison, sweepPane: export.Sweep}[a.pane]
	var items []menu.Item
	row := 0
	for _, kind := range export.Kinds() {
		if kind == export.Acyclic && a.problem() != model.FAS {
			continue
		}
		if kind == first {
			row = len(items)
		}
		for _, extension := range kind.Extensions() {
			items = append(items, menu.Item{Name: kind.Title(), Detail: extension, Choose: func() { a.askToExport(kind, extension) }})
		}
	}
	a.menu = &menu.Menu{Title: "Export", Tabs: []menu.Tab{{Items: items}}}
	a.menu.Move(row)
}

func (a *app) askToExport(kind export.Kind, extension string) {
	hint := kind.Title() + ", as " + strings.Join(kind.Extensions(), " or ") + "."
	if kind == export.Command {
		if a.commandLine() == "" {
			a.complain(errors.New("no command line can name this graph yet: save it first, with " + a.keymap.Show(keys.Save)))
			return
		}
		a.say("cutline " + a.commandLine())
	}
	a.askPath("Export to", hint, a.baseName()+"-"+string(kind)+extension, func(path string) {
		a.guardFile(path, func() { a.export(kind, path) })
	})
}

// commandLine reproduces the run on screen, or is "" if none can.
func (a *app) commandLine() string {
	if a.doc.isEdited() || a.doc.source == "" {
		return ""
	}
	params := a.settings.Params
	params.Problem, params.Method = a.problem(), a.solving.run.Plan.Params.Method
	return report.Command(a.graph(), a.doc.source, a.doc.read, params)
}

func (a *app) export(kind export.Kind, path string) {
	write := func() {
		subject, err := a.subject(kind)
		if a.complain(err) {
			return
		}
		inBackground(a, func() (struct{}, error) { return struct{}{}, export.Save(path, kind, subject) }, func(_ struct{}, err error) {
			if !a.complain(err) {
				a.say("Wrote " + path + ".")
			}
		})
	}
	needs, needsTrials := map[export.Kind]pane{export.Comparison: comparePane, export.Sweep: sweepPane}[kind]
	if !needsTrials {
		write()
		return
	}
	a.showPane(needs)
	if a.followTrials(); a.complain(a.board.err) {
		return
	}
	a.board.whenDone = write
	a.say(path + " will be written once these runs have ended.")
}

// subject is what is on screen, as an export sees it.
func (a *app) subject(kind export.Kind) (export.Subject, error) {
	top := a.cursor.top()
	result, answered := a.solving.run.Answer()
	subject := export.Subject{Graph: a.graph(), Result: result, Steps: top.run.Steps(), At: top.at, Command: a.commandLine()}
	if !answered {
		subject.Result.Params = a.solving.run.Plan.Params
	}
	if kind == export.Comparison || kind == export.Sweep {
		// Beside trials, the result serves to give their true ratios.
		subject.Trials = a.board.batch.Trials
		if optimum, known := a.optimum(); known {
			subject.Result = optimum
		}
		return subject, nil
	}
	if s := a.stage; a.hand != nil && kind != export.Run && s.id.layout == a.hand.Now {
		step := s.Step
		if step.Cost = s.Value; s.Problem == model.FAS {
			step.Cost -= s.Graph.LoopWeight()
		}
		subject.Steps, subject.At, subject.Command = []model.Step{step}, 0, ""
		subject.Result = model.Result{Params: subject.Result.Params, Status: model.Done, Order: step.Order, Value: s.Value, LowerBound: max(0, a.handChain().Bound)}
		subject.Result.Params.Method, subject.Result.Params.K = model.Method(handStep), s.Split
		return subject, nil
	}
	if !answered && (kind != export.Step || len(subject.Steps) == 0) && kind != export.Command {
		return subject, errors.New("the run has not ended: wait, or stop it with " + a.keymap.Show(keys.Cancel))
	}
	return subject, nil
}
