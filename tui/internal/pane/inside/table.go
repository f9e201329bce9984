package inside

import (
	"cmp"
	"context"
	"fmt"
	"math/bits"
	"slices"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/command"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

const (
	// entryByEntry is the largest part whose table is shown whole.
	entryByEntry = 5
	hitStop      = "table stop"
)

// table is a part's subset table, with the stops on a walk through it.
type table struct {
	*algo.Table
	frame   workspace.Frame
	name    string       // of the part
	g       *model.Graph // of the part
	problem model.Problem

	order []int    // the run's own
	path  []uint64 // its prefixes, by size
	stops []uint64 // every set of a small table, by size; else the path
	sizes []spread // only of a large table
}

func fillTable(ctx context.Context, frame workspace.Frame) (*table, error) {
	step, _ := frame.Step()
	params, members := frame.Run.Plan.Params, step.Members(step.Focus)
	vertices := slices.Sorted(slices.Values(members))
	t := &table{frame: frame, name: string(step.Focus), g: frame.Run.Graph.Induced(vertices), problem: params.Problem, path: []uint64{0}}
	if step.Recursion != nil {
		t.name = step.Recursion.Part
	} else if step.Focus == model.RoleRest {
		t.name = "the rest"
	}
	var err error
	if t.Table, err = algo.FillTable(ctx, t.g, params); err != nil {
		return nil, err
	}
	for size, v := range members {
		index, _ := slices.BinarySearch(vertices, v)
		t.order, t.path = append(t.order, index), append(t.path, t.path[size]|1<<index)
	}
	if len(vertices) > entryByEntry {
		t.stops, t.sizes = t.path, spreadsOf(t.Table, len(vertices))
		return t, nil
	}
	for set := range uint64(1) << len(vertices) {
		t.stops = append(t.stops, set)
	}
	slices.SortFunc(t.stops, func(a, b uint64) int {
		return cmp.Or(sizeOf(a)-sizeOf(b), cmp.Compare(bits.Reverse64(b), bits.Reverse64(a)))
	})
	return t, nil
}

func sizeOf(set uint64) int { return bits.OnesCount64(set) }

func (t *table) cost(cost int64) string { return view.FitNumber(t.g.FormatCost(t.problem, cost), 7) }

// winner is the term that gives an entry: the run's own where that does.
func (t *table) winner(set uint64) algo.Ending {
	endings, size := t.Endings(set), sizeOf(set)
	own := slices.IndexFunc(endings, func(e algo.Ending) bool { return set == t.path[size] && e.Last == t.order[size-1] })
	if own >= 0 && endings[own].Cost == t.Entry(set) {
		return endings[own]
	}
	return slices.MinFunc(endings, func(a, b algo.Ending) int { return cmp.Compare(a.Cost, b.Cost) })
}

// term writes one term of the recurrence, after the name of its last vertex.
func (t *table) term(before string, e algo.Ending) string {
	entry, adds, total := before+t.cost(e.Before), t.cost(e.Adds), t.cost(e.Cost)
	switch traits := t.problem.Traits(); {
	case traits.RemovesArcs:
		return fmt.Sprintf("%s + %s back = %s", entry, adds, total)
	case traits.Widest:
		return fmt.Sprintf("max(%s, %s %s) = %s", entry, traits.GapWord, adds, total)
	default:
		return fmt.Sprintf("%s + %s %s = %s", entry, traits.GapWord, adds, total)
	}
}

// rule is the recurrence in words.
func (t *table) rule() string {
	switch traits := t.problem.Traits(); {
	case traits.RemovesArcs:
		return "the best of the others, plus its arcs back into them"
	case traits.CountsVertices:
		return "the best of the others or, if more, the set's vertices still waiting"
	case traits.Widest:
		return "the best of the others or, if larger, the cut after the set"
	default:
		return "the best of the others, plus the cut after the set"
	}
}

type tablePane struct {
	subject[table]
	of  *table // that at belongs to
	cue int
	at  int // among the stops
}

// NewTable shows the subset table of the part at the cursor.
func NewTable() ui.Pane { return &tablePane{} }

// Follow opens a new table at its end, where the ordering is traced back, or at a lesson's entry.
func (p *tablePane) Follow(env ui.Env) intent.Intent {
	p.follow(env, workspace.TableInside, false, fillTable)
	if t, cue := p.shown(), env.W.Cues.Entry; t != nil && (t != p.of || cue != p.cue) {
		p.of, p.cue = t, cue
		p.moveTo(cmp.Or(cue, len(t.stops)) - 1)
	}
	return nil
}

func (p *tablePane) moveTo(stop int) {
	p.at = max(0, min(stop, len(p.of.stops)-1))
}

func (p *tablePane) Act(env ui.Env, action keys.Action) intent.Intent {
	if p.shown() == nil || p.shown() != p.of {
		return nil
	}
	switch action {
	case keys.Next, keys.Down, keys.Play, keys.Enter:
		p.moveTo((p.at + 1) % len(p.of.stops))
	case keys.Previous, keys.Up:
		p.moveTo(p.at - 1)
	case keys.First:
		p.moveTo(0)
	case keys.Last:
		p.moveTo(len(p.of.stops))
	case keys.Approximate:
		return p.atStep(p.of.frame, command.ApproximatePart(p.of.frame))
	default:
		return nil
	}
	return intent.Nothing
}

func (p *tablePane) Point(_ ui.Env, pointer ui.Pointer) intent.Intent {
	if i, picks := pointer.Picks(hitStop, p.at); picks && p.of != nil {
		p.moveTo(i)
	}
	return nil
}

func (p *tablePane) Draw(env ui.Env) {
	a := padded(env.Room)
	switch t := p.shown(); {
	case t == nil || t != p.of:
		p.drawAbsence(env, fmt.Sprintf("This run orders no part of up to %d vertices, so it has no table. %s goes back.", algo.MaxTableVertices, env.Keys.Show(keys.Out)))
	case t.sizes == nil:
		drawEntries(a, t, p.at)
	default:
		drawSizes(a, t, p.at)
	}
}

func (p *tablePane) Hints(ui.Env) []ui.Hint {
	unit := "entry"
	if p.of != nil && p.of.sizes != nil {
		unit = "size"
	}
	return []ui.Hint{
		ui.HintFor(unit, keys.Previous, keys.Next), ui.HintFor("back", keys.Out), ui.HintFor("approx instead", keys.Approximate),
		ui.HintFor("first, last", keys.First, keys.Last), ui.HintFor("problem", keys.NextProblem),
	}
}

func (p *tablePane) Guide(env ui.Env) ui.Guide {
	t := p.shown()
	if t == nil || t != p.of {
		return ui.Guide{}
	}
	n := t.g.N()
	text := "Try each vertex of the set as its last: it costs " + t.rule() + "."
	switch {
	case p.at == len(t.stops)-1:
		text = fmt.Sprintf("The last of %s entries is the optimum of %s, %s. The path is the run's ordering. %s fills the table afresh.",
			view.Count(float64(int(1)<<n)), t.name, t.cost(t.Entry(t.path[n])), env.Keys.Show(keys.Next))
	case p.at == 0:
		text = "An entry is the least that an ordering of " + t.name + " pays for starting with that set. The empty set costs nothing."
		if t.problem.Traits().RemovesArcs {
			text = "An entry is the least weight of backward arcs within that set. The empty set has none."
		}
	}
	return ui.Guide{Caption: &ui.Caption{Title: "Solve " + t.name + " exactly › its subset table", Text: []canvas.Span{canvas.Plain.Say(text)}}}
}
