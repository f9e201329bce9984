package workspace

import (
	"slices"

	"cutline/algo"
	"cutline/model"
)

// Inside is what a step opens into. Where that is a picture, it is the name of its view.
type Inside string

// The insides.
const (
	NothingInside  Inside = ""
	StepsInside    Inside = "steps"  // of a boosting candidate, or a recursive subtree
	SearchInside   Inside = "search" // the exact solver's, on a part that has no table
	TableInside    Inside = "table"
	HalvesInside   Inside = "halves"
	TriangleInside Inside = "triangle"
)

// Inside is what the frame's step opens into.
func (f Frame) Inside() Inside {
	step, _ := f.Step()
	part, keeps := len(step.Members(step.Focus)), len(f.Run.Plan.Params.Keep) > 0
	switch {
	case step.Candidate != nil, step.Kind == model.StepPart && step.Recursion != nil && len(step.Recursion.Cuts) > 0:
		return StepsInside
	case len(step.Order) < 2, step.Kind == model.StepPart && part == 0:
	case step.Kind == model.StepPart && (part > algo.MaxTableVertices || keeps):
		return SearchInside
	case step.Kind == model.StepPart:
		return TableInside
	case len(step.Subproblem()) < 2:
	case step.Kind == model.StepCut, step.Kind == model.StepPrefix:
		return HalvesInside
	case step.Kind == model.StepGroups, step.Split != nil, step.Scale != nil:
		return TriangleInside
	}
	return NothingInside
}

// Nearest is the frame's own step if it opens into inside, else the last such
// step before it, else the first after it.
func (f Frame) Nearest(inside Inside) (Frame, bool) {
	count := len(f.Run.Steps())
	for i := range count {
		near := Frame{f.Run, i}
		if i <= f.At {
			near.At = f.At - i
		}
		if near.Inside() == inside {
			return near, true
		}
	}
	return f, false
}

// EnterPart adds a frame for a run on some vertices of the top frame's graph.
// params give its method and dials, and any Left in that graph's numbering.
func (w *Workspace) EnterPart(vertices []int, params model.Params) error {
	outer := w.Cursor.Top().Run
	vertices = slices.Sorted(slices.Values(vertices))
	index := func(v int) (int, bool) { return slices.BinarySearch(vertices, v) }
	given := outer.Plan.Params
	params.Problem, params.Seed, params.Memory, params.Threads, params.Timeout = given.Problem, given.Seed, given.Memory, given.Threads, given.Timeout
	params.Left = slices.Clone(params.Left)
	for i, v := range params.Left {
		params.Left[i], _ = index(v)
	}
	for _, pair := range given.Keep {
		before, hasBefore := index(pair.Before)
		if after, hasAfter := index(pair.After); hasBefore && hasAfter {
			params.Keep = append(params.Keep, model.Pair{Before: before, After: after})
		}
	}
	part := outer.Graph.Induced(vertices)
	plan, err := algo.Prepare(part, params)
	if err == nil {
		w.Cursor.Enter(w.Pool.Solve(part, plan))
	}
	return err
}
