package lesson

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

const (
	optimumView keys.Action = "optimum"
	sweepView   keys.Action = "sweep"
	tableView               = keys.Action(workspace.TableInside)
)

var sweptDials = []model.Dial{model.DialEpsilon, model.DialAlpha, model.DialK, model.DialTie, model.DialDepth, workspace.DialSize}

// pageView is a view as a page names it, such as "sweep alpha" or "table 5".
type pageView struct {
	name    keys.Action // "" for the first
	dial    model.Dial
	entries int // how much of a table is filled; 0 for all
}

func parseView(text string) pageView {
	name, rest, _ := strings.Cut(text, " ")
	if keys.Action(name) != tableView {
		return pageView{name: keys.Action(name), dial: model.Dial(rest)}
	}
	entries, err := strconv.Atoi(rest)
	if rest != "" && (err != nil || entries < 1) {
		return pageView{name: keys.Action(text)}
	}
	return pageView{name: tableView, entries: entries}
}

func checkView(text string, views []ui.View) error {
	wanted := parseView(text)
	var names []string
	for _, view := range views {
		if view.Name == wanted.name && (wanted.dial == "" || view.Series == workspace.Sweep && slices.Contains(sweptDials, wanted.dial)) {
			return nil
		}
		names = append(names, string(view.Name))
	}
	return fmt.Errorf("there is no such view: use %s; sweep may be followed by one of %s, and table by a number from 1",
		strings.Join(names, ", "), strings.Trim(fmt.Sprint(sweptDials), "[]"))
}

func (v pageView) show(env ui.Env) intent.Intent {
	return intent.All{intent.Do(func(w *workspace.Workspace) { w.Trials.WantDial(v.dial) }), intent.Show(cmp.Or(v.name, env.Views[0].Name))}
}

// isPicture reports whether an action turns to a view that draws the ordering at hand.
func isPicture(env ui.Env, action keys.Action) bool {
	return slices.ContainsFunc(env.Views, func(view ui.View) bool { return view.Name == action && view.Picture && view.HasTab() })
}
