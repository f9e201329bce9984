package workspace

import "cutline/model"

// Unknown stands for a cost that is not known yet.
const Unknown = -1

// Walk is the cursor and its steps at one moment.
type Walk struct {
	Graph   *model.Graph
	Plan    model.Plan
	Steps   []model.Step
	At      int
	Trail   []Entered // outermost first
	Nested  int       // how many of the last of those are steps of the same run
	Working bool      // more steps are coming
	Secret  bool      // hide the steps after At
	Asking  bool      // hide the figures of those before it too
	Optimum int64     // of the subproblem, as steps count it, or Unknown
}

// Entered is a step that the cursor is inside, and the graph that it is about.
type Entered struct {
	model.Step
	Graph *model.Graph
}

// Walk reads the cursor.
func (w *Workspace) Walk() Walk {
	frames, top := w.Cursor.Frames, w.Cursor.Top()
	walk := Walk{
		Graph: top.Run.Graph, Plan: top.Run.Plan, Working: !top.Run.Finished(), Steps: top.Run.Steps(), At: top.At,
		Secret: w.Cues.HideLaterSteps, Asking: w.Cues.HideCosts, Optimum: Unknown,
	}
	for _, outer := range frames[:len(frames)-1] {
		entered, _ := outer.Step()
		walk.Trail = append(walk.Trail, Entered{entered, outer.Run.Graph})
		if outer.Run.Graph == walk.Graph {
			walk.Nested++
		}
	}
	if w.Cues.HideOptimum || !walk.IsWhole(walk.Step()) {
		return walk
	}
	if len(frames) > 1 {
		// A part that was ordered exactly gave its optimum.
		if part := walk.Trail[len(walk.Trail)-1]; part.Kind == model.StepPart && walk.Nested == 0 && (part.Recursion == nil || part.Recursion.Bound == part.Cost) {
			walk.Optimum = part.Cost
		}
	} else if optimum, known := w.Optimum(); known {
		walk.Optimum = optimum.Value - walk.Loops()
	}
	return walk
}

// Problem is the run's problem.
func (w Walk) Problem() model.Problem { return w.Plan.Params.Problem }

// Cost writes a cost of that problem.
func (w Walk) Cost(cost int64) string { return w.Graph.FormatCost(w.Problem(), cost) }

// Step is the step at the cursor, or the zero step if there is none yet.
func (w Walk) Step() model.Step {
	if w.At >= len(w.Steps) {
		return model.Step{}
	}
	return w.Steps[w.At]
}

// Past is the steps up to the cursor.
func (w Walk) Past() []model.Step { return w.Steps[:min(w.At+1, len(w.Steps))] }

// IsWhole reports whether a step is about all of the graph.
func (w Walk) IsWhole(step model.Step) bool { return len(step.Subproblem()) == len(step.Order) }

// InStar reports whether the steps are those of the exact rest of P*.
func (w Walk) InStar() bool {
	return w.Nested > 0 && w.Trail[len(w.Trail)-1].Candidate != nil && w.Trail[len(w.Trail)-1].Candidate.Star
}

// Loops is LoopsAt for the step at the cursor.
func (w Walk) Loops() int64 { return w.LoopsAt(w.Step()) }

// LoopsAt is what self-loops add to a step's numbers to give the result's.
func (w Walk) LoopsAt(step model.Step) int64 {
	if !w.Problem().Traits().RemovesArcs || !w.IsWhole(step) {
		return 0
	}
	return w.Graph.LoopWeight()
}
