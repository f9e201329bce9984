package tui

import (
	"cmp"
	"path/filepath"
	"strconv"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/view"
)

// chip is one setting in the header. A click on it does what its key does.
type chip struct {
	text   string
	ink    canvas.Ink
	action keys.Action
	idle   bool
}

func (a *app) chips() []chip {
	plan := a.solving.run.Plan
	method := string(plan.Params.Method)
	if len(plan.Params.Left) > 0 {
		method += " from your cut"
	}
	chips := []chip{
		{text: plan.Params.Problem.Title(), ink: canvas.Accent | canvas.Bold, action: keys.NextProblem},
		{text: method, ink: canvas.Bold, action: keys.Method},
	}
	add := func(dial model.Dial, name string, action keys.Action) {
		next := chip{text: name + dialValue(plan, dial), action: action}
		if _, next.idle = plan.Idle[dial]; next.idle {
			next.text, next.ink = "("+next.text+")", canvas.Dim
		}
		chips = append(chips, next)
	}
	add(model.DialEpsilon, "ε ", keys.EpsilonDown)
	add(model.DialAlpha, "α ", keys.AlphaUp)
	if plan.Params.Problem == model.Cut {
		add(model.DialK, "k ", keys.KUp)
	}
	add(model.DialEngine, "", keys.Engine)
	if seed := cmp.Or(plan.Params.Seed, 1); seed != 1 {
		chips = append(chips, chip{text: "seed " + strconv.FormatUint(seed, 10), action: keys.SeedUp})
	}
	return chips
}

func (a *app) drawHeader(area canvas.Area) {
	nameRoom := min(area.Width(canvas.Bold.Say(a.graphName()+" · "+view.Plural(a.graph().N(), "vertex", "vertices"))), area.W/2)
	chips := a.chips()
	width := func() int {
		total := 0
		for _, c := range chips {
			total += area.Width(c.ink.Say(c.text), canvas.Dim.Say(" · "))
		}
		return total
	}
	for i := len(chips) - 1; i >= 0 && width() > area.W-nameRoom; i-- {
		if chips[i].idle {
			chips = append(chips[:i], chips[i+1:]...)
		}
	}
	x := max(0, area.W-width()+area.Width(canvas.Dim.Say(" · ")))
	a.drawGraphName(area.Sub(0, 0, x-2, 1))
	for i, c := range chips {
		if i > 0 {
			x = area.Line(x, 0, canvas.Border.Say(" · "))
		}
		end := area.Line(x, 0, c.ink.Say(c.text))
		area.Sub(x, 0, end-x, 1).Hot(hitAction+string(c.action), 0)
		x = end
	}
}

func (a *app) graphName() string {
	name := a.graph().Name()
	if a.doc.isFile() {
		name = filepath.Base(a.doc.source)
	}
	if a.doc.whole != nil {
		name = "part of " + filepath.Base(name)
	}
	if a.doc.isEdited() {
		name += " (unsaved)"
	}
	return name
}

func (a *app) drawGraphName(area canvas.Area) {
	g := a.graph()
	one, many := view.ArcWords(g)
	x := area.Text(0, 0, area.Shorten(a.graphName(), max(area.W, 1)), canvas.Bold)
	for _, count := range []string{view.Plural(g.N(), "vertex", "vertices"), view.Plural(g.M(), one, many)} {
		span := canvas.Dim.Say(" · " + count)
		if x+area.Width(span) > area.W {
			return
		}
		x = area.Line(x, 0, span)
	}
}
