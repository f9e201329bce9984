package tui

import (
	"cmp"
	"fmt"
	"strconv"
	"time"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/view"
)

const huntTime = 30 * time.Second

// startHunt looks for a graph on which the current approximation does badly.
func (a *app) startHunt(size string) error {
	vertices, err := strconv.Atoi(size)
	if err != nil {
		return fmt.Errorf("%q is no number of vertices: try hunt 7", size)
	}
	params, directed := a.settings.Params, a.graph().Directed()
	params.Problem, params.Method, params.Timeout = a.problem(), model.Approx, cmp.Or(params.Timeout, huntTime)
	params.K, params.Tie, params.Left, params.Threads = 0, 0, nil, cmp.Or(params.Threads, a.cores)
	a.guardEdits(func() {
		a.stopHunt()
		a.hunt = a.pool.Hunt(params, vertices, directed)
	})
	return nil
}

func (a *app) stopHunt() {
	if a.hunt != nil {
		a.hunt.Stop()
		a.hunt = nil
	}
}

// followHunt puts each worse case on screen as it is found.
func (a *app) followHunt() {
	hunt := a.hunt
	if hunt == nil {
		return
	}
	find, ended := hunt.Latest(), hunt.Finished()
	if ended {
		var err error
		a.hunt = nil
		if find, err = hunt.Result(); a.complain(err) {
			return
		}
	}
	if find.Graph != nil && find.Graph != a.graph() {
		params := a.settings.Params
		params.Problem, params.Method, params.K = a.problem(), model.Approx, 0
		a.doc, a.pane = newDocument(find.Graph, ""), orderingPane
		a.watch()
		a.afterEdit(params, "hunt")
		a.solving.change = ""
	}
	if ended && find.Graph != nil {
		a.doc.saved = nil
		a.say("The worst case found: " + huntScore(find) + ". " + a.keymap.Show(keys.Save) + " saves it.")
	}
}

func huntScore(find algo.Find) string {
	return fmt.Sprintf("ratio %s of at most %s, after %s graphs", view.Ratio(find.Value, find.Optimum), view.Factor(find.Guarantee), view.Count(float64(find.Tried)))
}

// actInHunt lets only the views and the stop key through while the graph keeps changing.
func (a *app) actInHunt(action keys.Action) bool {
	if a.hunt == nil || action == keys.Ordering || action == keys.Matrix || action == keys.Why {
		return false
	}
	if action == keys.Cancel || action == keys.Hunt {
		a.hunt.Stop()
	} else {
		a.say("The hunt is on: " + a.keymap.Show(keys.Cancel) + " stops it and keeps the worst case so far.")
	}
	return true
}
