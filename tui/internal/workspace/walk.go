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
	Trail   []model.Step // the steps entered, outermost first
	Working bool         // more steps are coming
	Secret  bool         // hide the steps after At
	Optimum int64        // of the subproblem, as steps count it, or Unknown
}

// Walk reads the cursor.
func (w *Workspace) Walk() Walk {
	frames, top := w.Cursor.Frames, w.Cursor.Top()
	walk := Walk{
		Graph: top.Run.Graph, Plan: top.Run.Plan, Working: !top.Run.Finished(), Steps: top.Run.Steps(), At: top.At,
		Secret: w.Cues.HideLaterSteps, Optimum: Unknown,
	}
	for _, outer := range frames[:len(frames)-1] {
		entered, _ := outer.Step()
		walk.Trail = append(walk.Trail, entered)
	}
	if optimum, known := w.Optimum(); known && len(frames) == 1 && !w.Cues.HideOptimum {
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

// Loops is what self-loops add to the steps' numbers to give the result's.
func (w Walk) Loops() int64 {
	if !w.Problem().Traits().RemovesArcs || len(w.Trail) > 0 {
		return 0
	}
	return w.Graph.LoopWeight()
}
