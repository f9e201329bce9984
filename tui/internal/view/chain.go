package view

import (
	"cmp"

	"cutline/model"
	"cutline/tui/internal/workspace"
)

// ChainOf is the meter's numbers, which belong to the picture on screen.
func ChainOf(w *workspace.Workspace) Chain {
	s, origin, walk := w.Picture.Scene, w.Picture.Origin, w.Walk()
	if s != nil && origin.Layout != nil {
		return handChain(w)
	}
	if held := origin.Frame; s != nil && held.Run != nil && held.Run != w.Cursor.Top().Run && len(walk.Trail) == 0 && s.End-s.Fixed == s.N() {
		old := workspace.Walk{Graph: s.Graph, Plan: held.Run.Plan, Steps: held.Run.Steps(), At: held.At, Optimum: workspace.Unknown}
		if s.Graph == walk.Graph && s.Problem == walk.Problem() && !s.Traits.AtK {
			old.Optimum = walk.Optimum
		}
		return walkChain(old)
	}
	chain := walkChain(walk)
	// A search reports only some of its improvements as steps.
	method := walk.Plan.Params.Method
	searches := method != model.Approx && method != model.Recursive
	if reading := w.Cursor.Top().Run.Progress.Read(); searches && walk.Working && w.Cursor.Following && reading.HasBounds {
		chain.Bound, chain.Found = reading.LowerBound, reading.Value
	}
	return chain
}

// handChain sets a layout by hand beside what the solvers know.
func handChain(w *workspace.Workspace) Chain {
	s := w.Picture.Scene
	chain := Chain{Bound: workspace.Unknown, Optimum: workspace.Unknown, Found: s.Value, FoundName: cmp.Or(w.Cues.HandName, "yours"), Format: s.Cost}
	_, broken := w.Questions.Broken(&w.Picture)
	if s.Problem != w.Params().Problem || s.Traits.AtK && s.Split != w.Params().K || broken || w.Cues.HideOptimum {
		return chain
	}
	if result, answered := w.Run.Answer(); answered {
		chain.Bound = result.LowerBound
	}
	if optimum, known := w.Optimum(); known {
		chain.Optimum = optimum.Value
	}
	return chain
}

// walkChain is what the steps up to the cursor have shown.
func walkChain(w workspace.Walk) Chain {
	step := w.Step()
	chain := Chain{Bound: step.LowerBound + w.Loops(), Optimum: w.Optimum, Found: workspace.Unknown, Format: w.Cost}
	if w.Optimum != workspace.Unknown {
		chain.Optimum += w.Loops()
	}
	switch {
	case step.Kind == model.StepJoin, step.Kind == model.StepChoice, step.Kind == model.StepCut && w.Problem().Traits().AtK:
		chain.Found, chain.Guarantee = step.Cost+w.Loops(), step.Guarantee
	case step.Kind == model.StepOrdering, step.Kind == model.StepBound, step.Kind == model.StepEnd,
		step.Kind == model.StepPart && w.InStar():
		chain.Found = step.Cost + w.Loops()
	case step.Candidate != nil:
		chain.Found = step.Candidate.Best + w.Loops()
	}
	if chain.Found == chain.Bound {
		chain.Optimum = chain.Found
	}
	return chain
}
