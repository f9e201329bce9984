// Package chrome draws what stands round the panes: header, tabs, caption, status and hints.
package chrome

import (
	"cmp"
	"path/filepath"
	"strconv"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// chip is one setting in the header. A click on it does what its key does.
type chip struct {
	text   string
	ink    canvas.Ink
	action keys.Action
	idle   bool
}

func chipsOf(plan model.Plan) []chip {
	method := string(plan.Params.Method)
	if len(plan.Params.Left) > 0 {
		method += " from your cut"
	}
	chips := []chip{
		{text: plan.Params.Problem.Title(), ink: canvas.Accent | canvas.Bold, action: keys.NextProblem},
		{text: method, ink: canvas.Bold, action: keys.Method},
	}
	if pairs := len(plan.Params.Keep); pairs > 0 {
		chips = append(chips, chip{text: strconv.Itoa(pairs) + " kept", ink: canvas.Good, action: "answer"})
	}
	add := func(dial model.Dial, name string, action keys.Action) {
		next := chip{text: name + view.DialValue(plan, dial), action: action}
		if _, next.idle = plan.Idle[dial]; next.idle {
			next.text, next.ink = "("+next.text+")", canvas.Dim
		}
		chips = append(chips, next)
	}
	if plan.Params.Method == model.Recursive {
		add(model.DialDepth, "depth ", keys.DepthUp)
	} else {
		add(model.DialEpsilon, "ε ", keys.EpsilonDown)
	}
	add(model.DialAlpha, "α ", keys.AlphaUp)
	if plan.Params.Problem.Traits().AtK {
		add(model.DialK, "k ", keys.KUp)
	}
	if plan.Params.Method != model.Recursive {
		add(model.DialEngine, "", keys.Engine)
	}
	if seed := cmp.Or(plan.Params.Seed, 1); seed != 1 {
		chips = append(chips, chip{text: "seed " + strconv.FormatUint(seed, 10), action: keys.SeedUp})
	}
	return chips
}

// Header names the graph and the settings of its run.
func Header(area canvas.Area, w *workspace.Workspace) {
	nameRoom := min(area.Width(canvas.Bold.Say(graphName(w.Doc)+" · "+view.Plural(w.Graph().N(), "vertex", "vertices"))), area.W/2)
	chips := chipsOf(w.Run.Plan)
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
	drawGraphName(area.Sub(0, 0, x-2, 1), w.Doc)
	for i, c := range chips {
		if i > 0 {
			x = area.Line(x, 0, canvas.Border.Say(" · "))
		}
		end := area.Line(x, 0, c.ink.Say(c.text))
		markKey(area.Sub(x, 0, end-x, 1), c.action)
		x = end
	}
}

func graphName(doc *workspace.Document) string {
	name := doc.Now.Name()
	if doc.IsFile() {
		name = filepath.Base(doc.Source)
	}
	if doc.Whole != nil {
		name = "part of " + filepath.Base(name)
	}
	if doc.IsEdited() {
		name += " (unsaved)"
	}
	return name
}

func drawGraphName(area canvas.Area, doc *workspace.Document) {
	g := doc.Now
	one, many := view.ArcWords(g)
	x := area.Text(0, 0, area.Shorten(graphName(doc), max(area.W, 1)), canvas.Bold)
	for _, count := range []string{view.Plural(g.N(), "vertex", "vertices"), view.Plural(g.M(), one, many)} {
		span := canvas.Dim.Say(" · " + count)
		if x+area.Width(span) > area.W {
			return
		}
		x = area.Line(x, 0, span)
	}
}
