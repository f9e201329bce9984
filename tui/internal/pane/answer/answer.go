// Package answer is the view of what makes the cost: the costly arcs by their
// whole names, and the ordering down the page with them in its margin.
package answer

import (
	"context"
	"slices"

	"cutline/model"
	"cutline/tui/internal/command"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

type pane struct {
	sheet    *sheet // nil until the first is built
	building bool
	position
	followed workspace.Selection // the one that position has taken in
	sought   string

	survey   *workspace.Survey
	surveyed *runs.Run
}

// position is where the user is in the sheet, beside the selection.
type position struct {
	current  int   // the entry that the list keeps in view
	scrolled int   // the place that the ordering keeps in view, or -1 to follow the selection
	opened   []int // places that a click has unfolded, ascending
}

// New makes the pane.
func New() ui.Pane { return &pane{position: position{scrolled: -1}} }

// Follow keeps the sheet on the picture, and the list on the selection.
func (p *pane) Follow(env ui.Env) intent.Intent {
	w := env.W
	p.refresh(w)
	if p.sheet == nil {
		return nil
	}
	if p.sheet.answered && !w.Cues.HideOptimum {
		p.survey, p.surveyed = w.Questions.Survey(w, p.sheet.ranking), w.Run
	}
	if selection := w.Picture.Selection; selection != p.followed {
		p.followed, p.scrolled = selection, -1
		p.findInList(selection)
	}
	return nil
}

func (p *pane) findInList(selection workspace.Selection) {
	if i := p.sheet.find(selection); i >= 0 {
		p.current = i
	} else if selection.Kind == workspace.Vertex && p.sheet.holds(selection) {
		if ends := p.sheet.endingAt(p.sheet.Position[selection.Index]); len(ends) > 0 {
			p.current = int(ends[0])
		}
	}
}

// refresh builds the sheet for the picture: at once for a small graph, else in the background.
func (p *pane) refresh(w *workspace.Workspace) {
	picture := &w.Picture
	if p.sheet != nil && (picture.Scene == nil || picture.Scene.Graph != p.sheet.Graph) {
		p.sheet, p.position = nil, position{scrolled: -1}
	}
	if picture.Scene == nil || picture.Origin.Frame.Run == nil || p.building || p.sheet != nil && picture.Lags() {
		return
	}
	run := picture.Origin.Frame.Run
	result, answered := run.Answer()
	from := source{scene: picture.Scene}
	if answered && run == w.Run && picture.Origin.Layout == nil && picture.Origin.Frame.At == len(run.Steps())-1 {
		from.answered, from.bound = true, result.LowerBound
		if best, known := w.Optimum(); known && !w.Cues.HideOptimum {
			from.bound = best.Value
		}
	}
	if p.sheet != nil && p.sheet.source == from {
		return
	}
	past := history{keep: run.Plan.Params.Keep, result: result, before: w.Questions.Before}
	info := w.Doc.Info
	build := func(context.Context) (*sheet, error) {
		return newSheet(from, past, from.scene.Traits.RemovesArcs && verdict.IsRanking(from.scene.Graph, info)), nil
	}
	adopt := func(built *sheet, err error) {
		if p.building = err != nil; err == nil { // after a fault, building again would only repeat it
			p.sheet, p.opened = built, nil
			p.current = max(0, min(p.current, len(built.entries)-1))
			p.findInList(w.Picture.Selection)
		}
	}
	if p.building = true; workspace.IsSmall(from.scene.Graph) {
		adopt(build(context.Background()))
	} else {
		runs.Await(w.Pool, runs.Start(w.Pool, build), adopt)
	}
}

func (p *pane) Act(env ui.Env, action keys.Action) intent.Intent {
	if p.sheet == nil {
		return nil
	}
	f := p.frame(env)
	rooms := f.divide(env.Room)
	lead, other, page := p.moveInList, p.moveInOrdering, rooms.list.H
	if f.ranking {
		lead, other, page = other, lead, rooms.ordering.H
	}
	switch action {
	case keys.Down:
		return lead(f, 1)
	case keys.Up:
		return lead(f, -1)
	case keys.NextPage, keys.ScrollDown:
		return lead(f, max(1, page-1))
	case keys.PrevPage, keys.ScrollUp:
		return lead(f, -max(1, page-1))
	case keys.ScrollRight:
		return other(f, 1)
	case keys.ScrollLeft:
		return other(f, -1)
	case keys.Find:
		return p.askWhatToFind(env)
	case keys.Enter:
		if f.selection.Kind == workspace.Nothing {
			return intent.All{lead(f, 1), intent.ShowPicture{}}
		}
		return intent.ShowPicture{}
	case keys.Undo:
		if kept := env.W.Params().Keep; len(kept) > 0 {
			return command.ToggleKeep(env.W, kept[len(kept)-1])
		}
	}
	return nil
}

// moveInList selects an entry some way from the current one, or that one if it is not selected.
func (p *pane) moveInList(f frame, by int) intent.Intent {
	if len(f.entries) == 0 {
		if f.ranking {
			return intent.Nothing
		}
		return p.moveInOrdering(f, by)
	}
	if f.chosen < 0 && (by == 1 || by == -1) {
		by = 0
	}
	p.current, p.scrolled = max(0, min(p.current+by, len(f.entries)-1)), -1
	return intent.Select(f.selectionOf(f.entries[p.current]))
}

// moveInOrdering selects a vertex some places from the selected one, or the first in focus.
func (p *pane) moveInOrdering(f frame, by int) intent.Intent {
	place, _, _ := f.focus()
	if f.selection.Kind == workspace.Vertex || by != 1 && by != -1 {
		place += by
	}
	p.scrolled = -1
	return intent.Select(workspace.VertexAt(f.Step.Order[max(0, min(place, f.N()-1))]))
}

func (p *pane) Point(env ui.Env, pointer ui.Pointer) intent.Intent {
	if p.sheet == nil || pointer.Gesture == ui.Drag {
		return nil
	}
	f, target := p.frame(env), pointer.Target
	picked, isPicked := view.Picked(target)
	switch {
	case pointer.Gesture == ui.Wheel && (target.Kind == hitEntry || target.Kind == hitList):
		return p.moveInList(f, pointer.Notches())
	case pointer.Gesture == ui.Wheel:
		p.scroll(f.rows(f.divide(env.Room).ordering.H), pointer.Notches())
	case target.Kind == hitEntry && target.Index < len(f.entries):
		return intent.Toggle(f.selectionOf(f.entries[target.Index]))
	case target.Kind == view.HitPlace:
		p.unfold(target.Index)
	case isPicked:
		return intent.Toggle(picked)
	}
	return nil
}

func (p *pane) scroll(rows []row, notches int) {
	const rowsPerNotch = 3
	if len(rows) > 0 {
		p.scrolled = rows[max(0, min((len(rows)-1)/2+notches*rowsPerNotch, len(rows)-1))].first
	}
}

// unfold shows the first few vertices of the fold that starts at a place.
func (p *pane) unfold(first int) {
	const revealed = 8
	for place := first; place < min(first+revealed, p.sheet.N()); place++ {
		p.opened = append(p.opened, place)
	}
	slices.Sort(p.opened)
	p.scrolled = first
}

func (p *pane) Hints(env ui.Env) []ui.Hint {
	var hints []ui.Hint
	add := func(applies bool, text string, actions ...keys.Action) {
		if applies {
			hints = append(hints, ui.HintFor(text, actions...))
		}
	}
	lead, other, keep := "arc", "vertex", "keep"
	removes := env.W.Params().Problem.Traits().RemovesArcs
	if p.sheet != nil {
		if lead, _ = view.ArcWords(p.sheet.Graph); p.sheet.ranking {
			lead, other = "place", "result"
		}
		if i := p.sheet.find(env.W.Picture.Selection); i >= 0 && p.sheet.entries[i].kept {
			keep = "let go"
		}
	}
	add(!env.W.Run.Finished(), "stop", keys.Cancel)
	add(true, lead, keys.Down, keys.Up)
	add(other == "result", other, keys.ScrollLeft, keys.ScrollRight)
	add(removes, keep, keys.Keep)
	add(len(env.W.Params().Keep) > 0, "undo", keys.Undo)
	add(removes, "other answer", keys.NextAnswer)
	add(true, "show", keys.Enter)
	add(true, "find", keys.Find)
	add(other != "result", other, keys.ScrollLeft, keys.ScrollRight)
	add(env.W.Params().Method != model.Auto, "method", keys.Method)
	add(true, "problem", keys.NextProblem)
	add(true, "export", keys.Export)
	add(true, "open", keys.Open)
	return hints
}
