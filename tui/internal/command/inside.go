package command

import (
	"errors"
	"fmt"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// largestExactPart is where the exact solvers stop searching most graphs.
const largestExactPart = 256

// StepInto opens what lies inside the step at the cursor.
func StepInto(env ui.Env) intent.Intent {
	top := env.W.Cursor.Top()
	step, _ := top.Step()
	switch inside := top.Inside(); inside {
	case workspace.NothingInside:
		return intent.Say("This step has nothing inside. Go to a cut, a part or a boosting candidate with " + env.Keys.Show(keys.Previous, keys.Next) + ".")
	case workspace.StepsInside:
		return intent.Do(func(w *workspace.Workspace) { w.Cursor.Enter(w.Pool.Expand(top.Run, step)) })
	case workspace.SearchInside:
		if size := len(step.Members(step.Focus)); size > largestExactPart {
			return refuse(fmt.Sprintf("this part has %d vertices, too many to solve exactly: cut deeper with %s", size, env.Keys.Show(keys.DepthUp)))
		}
		return SolvePart(step.Members(step.Focus), model.Params{Method: model.Exact})
	default:
		return intent.All{intent.StepTo(top.At), intent.Show(inside)}
	}
}

// ApproximatePart runs the paper's algorithm on the part that a step has ordered.
func ApproximatePart(frame workspace.Frame) intent.Intent {
	step, _ := frame.Step()
	part := step.Members(step.Focus)
	if step.Kind != model.StepPart || len(part) < 2 {
		return intent.Say("Go to a step that orders a part of two vertices or more, to run the paper's algorithm on it.")
	}
	params := frame.Run.Plan.Params
	if params.Method != model.Approx {
		params.Alpha = model.Fraction{}
	}
	run := SolvePart(part, model.Params{Method: model.Approx, Engine: params.Engine, Epsilon: params.Epsilon, Alpha: params.Alpha})
	return intent.All{run, intent.Back{}}
}

// SolvePart steps into a run on some vertices of the graph at the cursor.
func SolvePart(vertices []int, params model.Params) intent.Intent {
	return intent.Change(func(w *workspace.Workspace) error {
		err := w.EnterPart(vertices, params)
		if reach, is := errors.AsType[*algo.ReachError](err); is {
			return fmt.Errorf("this part is too large for the paper's algorithm, as %s: step into a smaller one", reach.Obstacle)
		}
		return err
	})
}
