package inside

import (
	"context"
	"fmt"
	"math"
	"sort"

	"cutline/algo"
	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/command"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

const hitHalf = "half"

// halves is the alternatives to a cut, or to a prefix.
type halves struct {
	*algo.Halves
	frame  workspace.Frame
	step   model.Step
	g      *model.Graph
	params model.Params
	size   int

	one, many, measure string // such as "half", "halves" and "cut"
}

func listHalves(ctx context.Context, frame workspace.Frame, optimum []int) (h *halves, err error) {
	h = &halves{frame: frame, g: frame.Run.Graph, params: frame.Run.Plan.Params, one: "half", many: "halves", measure: "cut"}
	h.step, _ = frame.Step()
	if h.Halves, err = algo.ListHalves(ctx, h.g, h.params, h.step, optimum); err != nil {
		return nil, err
	}
	h.size = len(h.Left(0))
	switch n := len(h.step.Subproblem()); {
	case h.step.Kind == model.StepPrefix:
		h.one, h.many, h.measure = "prefix", "prefixes", "width"
	case h.size != n/2 && h.size != n-n/2:
		h.one, h.many = "side", "sides"
	}
	if h.step.Kind == model.StepCut && h.params.Problem.Traits().CountsVertices {
		h.measure = "separator"
	}
	return h, nil
}

func (h *halves) cost(i int) string {
	return view.FitNumber(h.g.FormatCost(h.params.Problem, h.Cost(i)), 9)
}

// firstFrom is the place of the first set that costs at least so much.
func (h *halves) firstFrom(cost int64) int {
	return sort.Search(h.Len(), func(i int) bool { return h.Cost(i) >= cost })
}

// knowsCheapest reports whether the first set listed is proven cheapest.
func (h *halves) knowsCheapest() bool {
	exact := h.step.Cut != nil && h.step.Cut.Factor.Float() == 1 || h.step.Kind == model.StepPrefix && len(h.params.Left) == 0
	return !h.Sampled || exact || h.params.Problem.Traits().AtK && h.Optimal >= 0
}

type halvesPane struct {
	subject[halves]
	of     *halves // that picked belongs to
	picked int
}

// NewHalves shows the halves behind the cut at the cursor.
func NewHalves() ui.Pane { return &halvesPane{} }

func (p *halvesPane) Follow(env ui.Env) intent.Intent {
	var order []int
	if optimum, known := env.W.Optimum(); known && !env.W.Cues.HideOptimum && env.W.Cursor.Top().Run.Graph == env.W.Graph() {
		order = optimum.Order
	}
	p.follow(env, workspace.HalvesInside, order != nil, func(ctx context.Context, frame workspace.Frame) (*halves, error) {
		return listHalves(ctx, frame, order)
	})
	if h := p.shown(); h != nil && h != p.of {
		if p.of == nil || p.of.frame != h.frame || p.picked == p.of.Chosen || p.picked >= h.Len() {
			p.picked = h.Chosen
		}
		p.of = h
	}
	return nil
}

func (p *halvesPane) pick(i int) { p.picked = max(0, min(i, p.of.Len()-1)) }

func (p *halvesPane) Act(env ui.Env, action keys.Action) intent.Intent {
	if p.shown() == nil || p.shown() != p.of {
		return nil
	}
	switch bins := binsFor(p.of, env.Room); action {
	case keys.Next:
		p.pick(bins.first(bins.holding(p.picked) + 1))
	case keys.Previous:
		p.pick(bins.first(bins.holding(max(0, bins.first(bins.holding(p.picked))-1))))
	case keys.Down:
		p.pick(p.picked + 1)
	case keys.Up:
		p.pick(p.picked - 1)
	case keys.First:
		p.pick(0)
	case keys.Last:
		p.pick(math.MaxInt)
	case keys.Tie:
		if p.of.Optimal < 0 || env.W.Cues.HideOptimum {
			return intent.Say("The optimum is not known here.")
		}
		p.pick(p.of.Optimal)
	case keys.Enter:
		return p.atStep(p.of.frame, p.finish(env))
	default:
		return nil
	}
	return intent.Nothing
}

// finish runs the algorithm on from the picked set: in place of the run, or for a subproblem as a step into it.
func (p *halvesPane) finish(env ui.Env) intent.Intent {
	h, w := p.of, env.W
	left, vertices := h.Left(p.picked), h.step.Subproblem()
	if h.frame.Run == w.Run && len(vertices) == h.g.N() {
		params := w.Settings.Params
		params.Method, params.Left = h.params.Method, left
		if _, detour, err := w.Prepare(params); err == nil && detour != nil {
			return intent.Fail{Err: detour}
		}
		return intent.All{intent.TakeControl{}, intent.Solve(params, "your "+h.one), intent.Back{}}
	}
	params := model.Params{Method: h.params.Method, Left: left}
	if h.step.Recursion != nil {
		params.Alpha, params.Depth = h.params.Alpha, h.frame.Run.Plan.Depth-len(h.step.Recursion.Part)
	}
	return intent.All{command.SolvePart(vertices, params), intent.Do(func(w *workspace.Workspace) { w.Cursor.ToEnd() }), intent.Back{}}
}

func (p *halvesPane) Point(_ ui.Env, pointer ui.Pointer) intent.Intent {
	if i, picks := pointer.Picks(hitHalf, p.picked); picks && p.of != nil {
		p.pick(i)
	}
	return nil
}

func (p *halvesPane) Draw(env ui.Env) {
	if h := p.shown(); h != nil && h == p.of {
		drawHistogram(env.Room, h, p.picked, h.Optimal >= 0 && !env.W.Cues.HideOptimum)
	} else {
		p.drawAbsence(env, "This run makes no cut. "+env.Keys.Show(keys.Out)+" goes back.")
	}
}

func (p *halvesPane) Hints(env ui.Env) []ui.Hint {
	hints := []ui.Hint{ui.HintFor("bar", keys.Previous, keys.Next), ui.HintFor("pick", keys.Down, keys.Up), ui.HintFor("finish", keys.Enter), ui.HintFor("back", keys.Out)}
	if p.of != nil && p.of.Optimal >= 0 && !env.W.Cues.HideOptimum {
		hints = append(hints, ui.HintFor("the optimum's", keys.Tie))
	}
	return hints
}

func (p *halvesPane) Guide(env ui.Env) ui.Guide {
	h := p.shown()
	if h == nil {
		return ui.Guide{}
	}
	text := fmt.Sprintf("The optimum starts with one of these %s, so it pays at least the smallest %s", h.many, h.measure)
	if h.knowsCheapest() {
		text += ", " + h.cost(0) + "."
	} else {
		text += ", which is not known here."
	}
	title := report.Title(h.g, h.params.Problem, h.step) + " › all " + h.many
	return ui.Guide{Caption: &ui.Caption{Title: title, Text: []canvas.Span{canvas.Plain.Say(text)}}}
}
