package proof

import (
	"slices"
	"strconv"

	"cutline/model"
	"cutline/tui/internal/canvas"
	"cutline/tui/internal/workspace"
)

// codeLine is a line of pseudo-code, and the steps that light it.
type codeLine struct {
	text  string
	kinds []model.StepKind
	focus model.Role // if set, only steps on this group
}

func line(text string, kinds ...model.StepKind) codeLine { return codeLine{text: text, kinds: kinds} }

func (l codeLine) on(focus model.Role) codeLine {
	l.focus = focus
	return l
}

// boosts reports whether the steps at hand are those of a boosting level.
func boosts(w workspace.Walk) bool {
	if len(w.Steps) > 1 {
		return w.Steps[1].Kind == model.StepLevel
	}
	return w.Nested == 0 && len(w.Plan.Levels) > 1
}

func codeOf(w workspace.Walk) []codeLine {
	switch params := w.Plan.Params; {
	case params.Method == model.Recursive:
		return recursiveCode(w)
	case params.Method != model.Approx:
		return searchCode(params)
	case w.InStar():
		return []codeLine{line("order the rest of P* exactly", model.StepPart)}
	case boosts(w):
		return []codeLine{
			line("P* ← prefix of cheapest cut", model.StepLevel),
			line("for each prefix P, in order:"),
			line("  skip it if it cannot win"),
			line("  if P*: rest exactly"),
			line("  else: rest one level down"),
			line("return the best", model.StepChoice),
		}
	}
	return reasonings[w.Problem()].code(w)
}

func searchCode(params model.Params) []codeLine {
	last := "search until the two meet"
	if params.Method == model.Heuristic {
		last = "stop, whether or not they meet"
	}
	code := []codeLine{
		line("split into components", model.StepComponents),
		line("find a better ordering", model.StepOrdering),
		line("prove a higher bound", model.StepBound),
		line(last, model.StepEnd),
	}
	if params.Problem.Traits().AtK {
		return code[1:]
	}
	return code
}

// cutLines choose L as the last line says, after any lines before.
func cutLines(w workspace.Walk, choose string, before ...codeLine) []codeLine {
	params, code := w.Plan.Params, before
	if len(params.Left) > 0 {
		return []codeLine{line("L ← your cut", model.StepCut)}
	}
	if params.Engine != model.Search {
		code = append(code, line("make three groups", model.StepGroups), line("lightest triangle, by split", model.StepSplit))
		if slices.ContainsFunc(w.Steps, func(step model.Step) bool { return step.Scale != nil }) {
			code = append(code, line("  on rounded weights, by scale", model.StepScale))
		}
	}
	return append(code, line(choose, model.StepCut))
}

// partLines order both parts and join them, with any lines between.
func partLines(between ...codeLine) []codeLine {
	parts := []codeLine{line("order L exactly", model.StepPart).on(model.RoleLeft), line("order R exactly", model.StepPart).on(model.RoleRight)}
	return append(append(parts, between...), line("return L, then R", model.StepJoin))
}

func currentLine(code []codeLine, step model.Step) int {
	const skipLine, starLine, otherLine, subtreeLine = 2, 3, 4, 2
	switch {
	case step.Kind == model.StepPart && step.Recursion != nil && len(step.Recursion.Cuts) > 0:
		return subtreeLine
	case step.Kind != model.StepCandidate:
		return slices.IndexFunc(code, func(l codeLine) bool {
			return slices.Contains(l.kinds, step.Kind) && (l.focus == "" || l.focus == step.Focus)
		})
	case step.Candidate.Skipped:
		return skipLine
	case step.Candidate.Star:
		return starLine
	}
	return otherLine
}

// drawCode draws the pseudo-code with the current line lit, and returns its height.
func drawCode(a canvas.Area, w workspace.Walk) int {
	code := codeOf(w)
	current := currentLine(code, w.Step())
	for y, line := range code {
		if y == current {
			a.Line(0, y, (canvas.Accent | canvas.Bold).Say("▶"+strconv.Itoa(y+1)+" "+line.text))
		} else {
			a.Line(0, y, canvas.Dim.Say(" "+strconv.Itoa(y+1)+" "), canvas.Plain.Say(line.text))
		}
	}
	return len(code)
}
