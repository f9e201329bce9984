package tui

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"cutline/assets"
	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/view"
)

func fractions(texts ...string) []model.Fraction {
	values := make([]model.Fraction, len(texts))
	for i, text := range texts {
		values[i], _ = model.ParseFraction(text)
	}
	return values
}

// The notches of the two dials. For feedback arc set, each ε of 1/k is one more level.
var (
	epsilons = fractions("0.01", "0.02", "0.05", "0.1", "1/9", "1/8", "1/7", "1/6", "1/5", "1/4", "1/3", "1/2", "1", "2", "4")
	alphas   = fractions("0.02", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3", "0.4", "0.5", "0.6", "0.7", "0.8", "0.9", "0.95")
)

// notch is the next value above or below current, or current at the end of the dial.
func notch(values []model.Fraction, current model.Fraction, by int) model.Fraction {
	next := current
	for _, value := range values {
		if by > 0 && value.Float() > current.Float() {
			return value
		}
		if by < 0 && value.Float() < current.Float() {
			next = value
		}
	}
	return next
}

// dialValue writes a dial's setting in a plan.
func dialValue(plan model.Plan, dial model.Dial) string {
	short := func(asked, inForce model.Fraction) string {
		if !asked.IsSet() && len(inForce.String()) > 6 {
			return strconv.FormatFloat(inForce.Float(), 'g', 2, 64)
		}
		return cmp.Or(inForce, asked).String()
	}
	switch dial {
	case model.DialEpsilon:
		return short(plan.Params.Epsilon, plan.Epsilon)
	case model.DialAlpha:
		return short(plan.Params.Alpha, plan.Alpha)
	case model.DialK:
		return strconv.Itoa(plan.Params.K)
	case model.DialTie:
		return strconv.Itoa(plan.Params.Tie + 1)
	}
	return string(plan.Params.Engine)
}

// sentence makes one of a clause.
func sentence(clause string) string { return strings.TrimSuffix(clause, ".") + "." }

func (a *app) turnDial(dial model.Dial, by int) {
	plan, params := a.solving.run.Plan, a.settings.Params
	// With ε and α one dial, the one turned last wins.
	sameDial := plan.Params.Problem == model.OLA && plan.Params.Method == model.Approx && dial == model.DialEpsilon
	if why, idle := plan.Idle[dial]; idle && !sameDial && len(params.Left) == 0 {
		a.say(view.DialName(dial) + " has no effect here: " + sentence(why))
		return
	}
	params.Tie, params.Left = 0, nil
	switch dial {
	case model.DialEpsilon:
		params.Epsilon = notch(epsilons, cmp.Or(plan.Epsilon, params.Epsilon, model.NewFraction(1, 1)), by)
		if sameDial {
			params.Alpha = model.Fraction{}
		}
	case model.DialAlpha:
		params.Alpha = notch(alphas, cmp.Or(plan.Alpha, params.Alpha, alphas[0]), by)
		if by < 0 && params.Alpha == plan.Alpha {
			params.Alpha = model.Fraction{}
		}
	case model.DialK:
		params.K = max(min(plan.Params.K+by, a.graph().N()-1), min(1, a.graph().N()-1))
	case model.DialEngine:
		params.Engine = cycle(model.Engines(), plan.Params.Engine, by)
	case model.DialTie:
		ties := a.ties()
		if ties == 1 && len(plan.Params.Left) == 0 {
			a.say("No other cut is known to be as cheap as this one.")
			return
		}
		if params.Tie = plan.Params.Tie + 1; ties > 0 {
			params.Tie %= ties
		}
	}
	if !a.complain(a.setDial(params, dial)) && dialValue(plan, dial) == dialValue(a.solving.run.Plan, dial) {
		a.solving.change = ""
		a.say(view.DialName(dial) + " goes no further by key. " + a.keymap.Show(keys.Prompt) + " takes any value.")
	}
}

// ties is how many cuts tie in this run, or 0 if that is not known yet.
func (a *app) ties() int {
	steps := a.solving.run.Steps()
	if i := slices.IndexFunc(steps, func(step model.Step) bool { return step.Cut != nil }); i >= 0 {
		return max(1, steps[i].Cut.Ties)
	}
	return 0
}

// setDial runs params, which differ in one dial. A setting that takes approx
// out of reach is refused, so that the dial never changes the method.
func (a *app) setDial(params model.Params, dial model.Dial) error {
	old := a.solving.run.Plan
	if old.Params.Method == model.Approx {
		params.Method = model.Approx
	}
	plan, detour, err := a.prepare(a.graph(), params)
	if old.Params.Method == model.Approx && dial != model.DialK {
		err = cmp.Or(err, detour)
	}
	if err != nil {
		return err
	}
	if a.settings.Params.Method == "" && plan.Time <= patience {
		params.Method = ""
	}
	return a.solve(params, view.DialName(dial)+" "+dialValue(old, dial)+" → "+dialValue(plan, dial))
}

// withoutDials unsets what means something else in another problem.
func withoutDials(params model.Params) model.Params {
	params.Tie, params.Left, params.Alpha, params.Epsilon = 0, nil, model.Fraction{}, model.Fraction{}
	return params
}

func (a *app) turnProblem(by int) {
	params := withoutDials(a.settings.Params)
	params.Problem = a.problem()
	for range model.Problems() {
		params.Problem = cycle(model.Problems(), params.Problem, by)
		if a.solve(params, "") == nil {
			return
		}
	}
}

func (a *app) turnMethod() {
	params, old := a.settings.Params, a.solving.run.Plan.Params.Method
	params.Method, params.Left = cycle(model.Methods(), cmp.Or(params.Method, old), 1), nil
	if err := a.solve(params, string(old)+" → "+string(params.Method)); a.complain(err) {
		a.settings.Params.Method = params.Method // so that the next press moves past it
	}
}

func (a *app) turnSeed(by int) {
	old := cmp.Or(a.settings.Params.Seed, 1)
	if old == 1 && by < 0 {
		a.say("Seeds start at 1.")
		return
	}
	a.setSeed(old + uint64(by))
}

func (a *app) setSeed(seed uint64) {
	params := a.settings.Params
	change := "seed " + strconv.FormatUint(cmp.Or(params.Seed, 1), 10) + " → " + strconv.FormatUint(cmp.Or(seed, 1), 10)
	params.Seed = seed
	if example, isExample := exampleOf(a.doc.source); isExample && example.Random {
		a.guardEdits(func() { a.load(request{source: a.doc.source, read: a.doc.read, params: params, change: change}) })
		return
	}
	if !a.complain(a.solve(params, change)) {
		a.say("This graph is not random, so the seed steers only the solvers' own choices.")
	}
}

func (a *app) resize(by int) {
	source, resized := assets.Resize(a.doc.source, by)
	if !resized {
		a.complain(errors.New("this graph has no such size: only families such as example:grid grow and shrink, within their limits"))
		return
	}
	a.openSized(source)
}

func (a *app) openSized(source string) {
	size := func(source string) string { return source[strings.LastIndex(source, ":")+1:] }
	change := "size " + size(a.doc.source) + " → " + size(source)
	a.guardEdits(func() { a.load(request{source: source, read: a.doc.read, params: a.settings.Params, change: change}) })
}

// exampleOf finds the example or family that a source names.
func exampleOf(source string) (assets.Example, bool) {
	for _, example := range assets.Examples() {
		if name := familyOf(source); name != "" && name == familyOf(example.Source) {
			return example, true
		}
	}
	return assets.Example{}, false
}

// familyOf is "example:grid" for "example:grid:4x5", and "" for a file.
func familyOf(source string) string {
	if parts := strings.Split(source, ":"); len(parts) > 1 && parts[0] == "example" {
		return parts[0] + ":" + parts[1]
	}
	return ""
}
