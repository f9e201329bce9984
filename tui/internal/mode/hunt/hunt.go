// Package hunt is the mode that looks for a graph on which the approximation does badly.
package hunt

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/command"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

const usualTime = 30 * time.Second

// Mode is a hunt, or none.
type Mode struct {
	hunt *runs.Hunt
	doc  *workspace.Document // the hunt ends if anything else replaces it
}

// Start hunts among graphs of some size, with the parameters on screen.
func (m *Mode) Start(env ui.Env, vertices int) intent.Intent {
	params, directed := env.W.Settings.Params, env.W.Graph().Directed()
	params.Problem, params.Method, params.Timeout = env.W.Params().Problem, model.Approx, cmp.Or(params.Timeout, usualTime)
	params.K, params.Tie, params.Left, params.Threads = 0, 0, nil, cmp.Or(params.Threads, env.W.Cores)
	return command.Guard(env, intent.Do(func(w *workspace.Workspace) {
		m.hunt, m.doc, w.Hunting = w.Pool.Hunt(params, vertices, directed), w.Doc, true
	}))
}

func (m *Mode) end() intent.Intent {
	m.hunt.Stop()
	*m = Mode{}
	return intent.Do(func(w *workspace.Workspace) { w.Hunting = false })
}

// Follow puts each worse case on screen as it is found.
func (m *Mode) Follow(env ui.Env) intent.Intent {
	switch {
	case m.hunt == nil:
		return nil
	case env.W.Doc != m.doc:
		return m.end()
	case !m.hunt.Finished():
		return m.show(env, m.hunt.Latest())
	}
	find, err := m.hunt.Result()
	if err != nil {
		return intent.All{m.end(), intent.Fail{Err: err}}
	}
	if find.Graph == nil {
		return m.end()
	}
	return intent.All{
		m.show(env, find), m.end(), intent.Do(func(w *workspace.Workspace) { w.Doc.Saved = nil }),
		intent.Say("The worst case found: " + score(find) + ". " + env.Keys.Show(keys.Save) + " saves it."),
	}
}

func (m *Mode) show(env ui.Env, find algo.Find) intent.Intent {
	if find.Graph == nil || find.Graph == env.W.Graph() {
		return nil
	}
	params, doc := env.W.Settings.Params, workspace.NewDocument(find.Graph, "")
	params.Problem, params.Method, params.K, params.Tie, params.Left = env.W.Params().Problem, model.Approx, 0, 0, nil
	m.doc = doc
	return intent.All{intent.Do(func(w *workspace.Workspace) { w.Replace(doc, params) }), intent.Show(env.Views[0].Name)}
}

func score(find algo.Find) string {
	return fmt.Sprintf("ratio %s of at most %s, after %s graphs", view.Ratio(find.Value, find.Optimum), view.Factor(find.Guarantee), view.Count(float64(find.Tried)))
}

// Act lets only the stop key, and views without runs of their own, through while the graph keeps changing.
func (m *Mode) Act(env ui.Env, action keys.Action) intent.Intent {
	switch {
	case m.hunt == nil || slices.ContainsFunc(env.Views, func(v ui.View) bool { return v.Name == action && v.Series == workspace.NoSeries }):
		return nil
	case action == keys.Cancel || action == keys.Hunt:
		m.hunt.Stop()
		return intent.Nothing
	}
	return intent.Say("The hunt is on: " + env.Keys.Show(keys.Cancel) + " stops it and keeps the worst case so far.")
}

// Yield refuses while the hunt is on.
func (m *Mode) Yield(ui.Env) intent.Intent {
	if m.hunt == nil {
		return nil
	}
	return intent.Fail{Err: errors.New("the hunt is on: press esc here, and again to stop it")}
}

// Guide gives the score so far.
func (m *Mode) Guide(ui.Env) ui.Guide {
	if m.hunt == nil {
		return ui.Guide{}
	}
	guide := ui.Guide{Hints: []ui.Hint{ui.HintFor("stop the hunt", keys.Cancel)}, Final: true}
	if find := m.hunt.Latest(); find.Graph != nil {
		guide.Status = &ui.Status{Text: []canvas.Span{(canvas.Accent | canvas.Bold).Say("Hunting: "), canvas.Plain.Say(score(find))}}
	}
	return guide
}
