package command

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cutline/assets"
	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/runs"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

func onDials(env ui.Env, action keys.Action) intent.Intent {
	type turn struct {
		dial model.Dial
		by   int
	}
	if turned, is := map[keys.Action]turn{
		keys.Engine: {model.DialEngine, 1}, keys.Tie: {model.DialTie, 1},
		keys.EpsilonDown: {model.DialEpsilon, -1}, keys.EpsilonUp: {model.DialEpsilon, 1},
		keys.AlphaDown: {model.DialAlpha, -1}, keys.AlphaUp: {model.DialAlpha, 1},
		keys.KDown: {model.DialK, -1}, keys.KUp: {model.DialK, 1},
	}[action]; is {
		return turnDial(env, turned.dial, turned.by)
	}
	switch seed := cmp.Or(env.W.Settings.Params.Seed, 1); action {
	case keys.NextProblem:
		return turnProblem(env.W, 1)
	case keys.PrevProblem:
		return turnProblem(env.W, -1)
	case keys.DepthDown:
		return turnDepth(env, -1)
	case keys.DepthUp:
		return turnDepth(env, 1)
	case keys.Method:
		return turnMethod(env.W)
	case keys.SeedUp:
		return setSeed(env, seed+1)
	case keys.SeedDown:
		if seed == 1 {
			return intent.Say("Seeds start at 1.")
		}
		return setSeed(env, seed-1)
	case keys.Smaller:
		return resize(env, -1)
	case keys.Larger:
		return resize(env, 1)
	case keys.SweepDial:
		return nextSweepDial(env)
	}
	return nil
}

func turnDial(env ui.Env, dial model.Dial, by int) intent.Intent {
	w := env.W
	plan, params, n := w.Run.Plan, w.Settings.Params, w.Graph().N()
	// With ε and α one dial, the one turned last wins.
	oneDial := plan.Params.Problem.Traits().OneDial && plan.Params.Method == model.Approx && dial == model.DialEpsilon
	if why, idle := plan.Idle[dial]; idle && !oneDial && len(params.Left) == 0 {
		return intent.Say(view.DialName(dial) + " has no effect here: " + view.Sentence(why))
	}
	params.Tie, params.Left = 0, nil
	switch dial {
	case model.DialEpsilon:
		params.Epsilon = notch(epsilons(), cmp.Or(plan.Epsilon, params.Epsilon, model.NewFraction(1, 1)), by)
		if oneDial {
			params.Alpha = model.Fraction{}
		}
	case model.DialAlpha:
		params.Alpha = notch(alphas(), cmp.Or(plan.Alpha, params.Alpha, alphas()[0]), by)
		if by < 0 && params.Alpha == cmp.Or(plan.Alpha, alphas()[0]) {
			params.Alpha = model.Fraction{}
		}
	case model.DialDepth:
		params.Depth = max(1, plan.Depth+by)
	case model.DialK:
		params.K = max(min(plan.Params.K+by, n-1), min(1, n-1))
	case model.DialEngine:
		params.Engine = workspace.Cycle(model.Engines(), plan.Params.Engine, by)
	case model.DialTie:
		ties := w.Ties()
		if ties == 1 && len(plan.Params.Left) == 0 {
			return intent.Say("No other cut is known to be as cheap as this one.")
		}
		if params.Tie = plan.Params.Tie + 1; ties > 0 {
			params.Tie %= ties
		}
	}
	return intent.All{setDial(w, params, dial), intent.Later(func() intent.Intent {
		if view.DialValue(plan, dial) != view.DialValue(w.Run.Plan, dial) {
			return nil
		}
		return intent.All{
			intent.Do(func(w *workspace.Workspace) { w.Turn.What = "" }),
			intent.Say(view.DialName(dial) + " goes no further by key. " + env.Keys.Show(keys.Prompt) + " takes any value that it can have."),
		}
	})}
}

// turnDepth first turns to the recursive method, which alone has a depth.
func turnDepth(env ui.Env, by int) intent.Intent {
	if env.W.Params().Method != model.Recursive {
		return setDial(env.W, withMethod(env.W, model.Recursive), model.DialDepth)
	}
	return turnDial(env, model.DialDepth, by)
}

// withMethod is the user's parameters for another method. α means something else in the recursive one.
func withMethod(w *workspace.Workspace, method model.Method) model.Params {
	params := w.Settings.Params
	if (method == model.Recursive) != (w.Params().Method == model.Recursive) {
		params.Alpha = model.Fraction{}
	}
	params.Method, params.Left = method, nil
	return params
}

// explainEpsilon says, once the new run has ended, what is surprising about a turn of ε.
func explainEpsilon(w *workspace.Workspace, old *runs.Run) intent.Intent {
	run := w.Run
	return intent.Poll(func() intent.Intent {
		if w.Run == run && !run.Finished() {
			return nil
		}
		before, hadAnswer := old.Answer()
		after, hasAnswer := run.Answer()
		switch note := report.FactorNote(run.Graph, run.Plan.Params); {
		case w.Run != run || !hasAnswer || after.Status != model.Done:
		case hadAnswer && after.Value > before.Value && run.Plan.Epsilon.Float() < old.Plan.Epsilon.Float():
			return intent.Remark("The value rose from " + run.Graph.FormatCost(after.Params.Problem, before.Value) + ". " + view.WhyWorse)
		case note != "" && !old.Plan.Epsilon.IsSet():
			return intent.Remark("Mind that " + view.Sentence(note))
		}
		return intent.Nothing
	})
}

// setDial runs params, which differ in one dial. A setting that takes approx
// out of reach is refused, so that the dial never changes the method.
func setDial(w *workspace.Workspace, params model.Params, dial model.Dial) intent.Intent {
	old := w.Run.Plan
	if dial == model.DialDepth && old.Params.Method != model.Recursive {
		params.Method, params.Alpha = model.Recursive, model.Fraction{}
		return intent.Solve(params, string(old.Params.Method)+" → "+string(model.Recursive))
	}
	if old.Params.Method == model.Approx {
		params.Method = model.Approx
	}
	plan, detour, err := w.Prepare(params)
	if old.Params.Method == model.Approx && dial != model.DialK {
		err = cmp.Or(err, detour)
	}
	if err != nil {
		return intent.Fail{Err: err}
	}
	if w.Settings.Params.Method == "" && plan.Time <= workspace.Patience {
		params.Method = ""
	}
	solve := intent.Solve(params, view.DialName(dial)+" "+view.DialValue(old, dial)+" → "+view.DialValue(plan, dial))
	if before := w.Run; dial == model.DialEpsilon {
		return intent.All{solve, intent.Later(func() intent.Intent { return explainEpsilon(w, before) })}
	}
	return solve
}

// withoutDials unsets what means something else in another problem.
func withoutDials(params model.Params) model.Params {
	params.Tie, params.Left, params.Alpha, params.Epsilon = 0, nil, model.Fraction{}, model.Fraction{}
	return params
}

// turnProblem passes over the problems that do not fit the graph.
func turnProblem(w *workspace.Workspace, by int) intent.Intent {
	params := withoutDials(w.Settings.Params)
	params.Problem = w.Params().Problem
	for range model.Problems() {
		params.Problem = workspace.Cycle(model.Problems(), params.Problem, by)
		if params.Check(w.Graph()) == nil {
			break
		}
	}
	return intent.Solve(params, "")
}

func turnMethod(w *workspace.Workspace) intent.Intent {
	old := w.Params().Method
	params := withMethod(w, workspace.Cycle(model.Methods(), cmp.Or(w.Settings.Params.Method, old), 1))
	return intent.All{
		// It is kept even if it fails, so that the next press moves past it.
		intent.Do(func(w *workspace.Workspace) { w.Settings.Params.Method = params.Method }),
		intent.Solve(params, string(old)+" → "+string(params.Method)),
	}
}

func setSeed(env ui.Env, seed uint64) intent.Intent {
	params, doc := env.W.Settings.Params, env.W.Doc
	turn := fmt.Sprintf("seed %d → %d", cmp.Or(params.Seed, 1), cmp.Or(seed, 1))
	params.Seed = seed
	if example, isExample := workspace.ExampleOf(doc.Source); isExample && example.Random {
		return load(env, workspace.Request{Source: doc.Source, Read: doc.Read, Params: params, Turn: turn})
	}
	return intent.All{intent.Solve(params, turn), intent.Say("This graph is not random, so the seed steers only the solvers' own choices.")}
}

func resize(env ui.Env, by int) intent.Intent {
	source, resized := assets.Resize(env.W.Doc.Source, by)
	if !resized {
		return refuse("this graph has no such size: only families such as example:grid grow and shrink, within their limits")
	}
	return openSized(env, source)
}

func setSize(env ui.Env, size string) intent.Intent {
	family := workspace.FamilyOf(env.W.Doc.Source)
	if family == "" {
		return refuse("only families such as example:grid have a size")
	}
	return openSized(env, family+":"+size)
}

func openSized(env ui.Env, source string) intent.Intent {
	size := func(source string) string { return source[strings.LastIndex(source, ":")+1:] }
	doc := env.W.Doc
	return load(env, workspace.Request{Source: source, Read: doc.Read, Params: env.W.Settings.Params, Turn: "size " + size(doc.Source) + " → " + size(source)})
}

// showSeries turns to the view that has a series of trials.
func showSeries(env ui.Env, series workspace.Series) intent.Intent {
	return intent.Show(env.Views[slices.IndexFunc(env.Views, func(v ui.View) bool { return v.Series == series })].Name)
}

func nextSweepDial(env ui.Env) intent.Intent {
	if env.View.Series != workspace.Sweep {
		return showSeries(env, workspace.Sweep)
	}
	next, err := env.W.NextDial()
	if err == nil && next == env.W.Trials.Dial {
		return intent.Say("Only " + view.DialName(next) + " has an effect on this run.")
	}
	return intent.Do(func(w *workspace.Workspace) { w.Trials.WantDial(next) })
}
