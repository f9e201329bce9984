package algo_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"cutline/algo/internal/testgraph"
	"cutline/model"
)

// grammar is the order of steps that model.StepKind documents.
var grammar = func() *regexp.Regexp {
	const cut = `(groups (split )+(scale )*)?cut `
	return regexp.MustCompile(`^start (` + strings.Join([]string{
		cut + `(part part join )?`,
		`level ((table )?candidate )+choice `,
		`(window )?` + cut + `part part (reverse reverse )?join `,
		`prefix part join `,
		`part `,
		`(components )?(ordering |bound )*end `,
	}, "|") + `)$`)
}()

// audit checks the steps of a finished run or expansion against the definitions.
type audit struct {
	t      *testing.T
	g      *model.Graph
	params model.Params
	step   model.Step
}

func auditSteps(t *testing.T, g *model.Graph, params model.Params, run trace) {
	t.Helper()
	if params.Method == model.Recursive {
		auditTree(t, g, params, run)
		return
	}
	a, kinds := audit{t: t, g: g, params: params}, ""
	for _, step := range run.steps {
		before := a.step.LowerBound
		a.step, kinds = step, kinds+string(step.Kind)+" "
		a.expect(step.LowerBound >= before, "the bound never falls")
		a.layout()
		a.numbers()
	}
	a.expect(grammar.MatchString(kinds), "the kinds come in order: "+kinds)
	a.expect(a.step.Cost == a.cost(a.free()), "the last step costs what its order does")
	a.expect(a.step.LowerBound <= a.optimum(a.free()), "the bound is true")
	a.expect(!a.step.Guarantee.IsSet() || within(a.step.Cost, a.step.Guarantee, a.step.LowerBound), "the promise is kept")
}

func (a audit) expect(holds bool, claim string) {
	a.t.Helper()
	if !holds {
		a.t.Fatalf("untrue: %s\nstep %+v\n%s", claim, a.step, describe(a.g, a.params))
	}
}

// free is the step's subproblem.
func (a audit) free() []int { return a.step.Subproblem() }

func (a audit) cost(order []int) int64 {
	if len(order) == 0 {
		return 0
	}
	return testgraph.Cost(a.g.Induced(order), a.params.Problem, testgraph.Identity(len(order)), a.params.K)
}

func (a audit) optimum(vertices []int) int64 {
	if len(vertices) == 0 {
		return 0
	}
	return testgraph.Optimum(a.g.Induced(vertices), a.params.Problem, a.params.K)
}

// cut is the weight of the arcs into a group from the rest of the subproblem.
func (a audit) cut(role model.Role) (weight int64) {
	inside := a.step.Members(role)
	for _, v := range inside {
		for _, tail := range a.g.In(v) {
			if slices.Contains(a.free(), tail.Vertex) && !slices.Contains(inside, tail.Vertex) {
				weight += tail.Weight
			}
		}
	}
	return weight
}

func (a audit) layout() {
	step := a.step
	a.expect(slices.Equal(slices.Sorted(slices.Values(step.Order)), testgraph.Identity(a.g.N())), "Order is a permutation")
	end := 0
	for _, group := range step.Groups {
		a.expect(group.Start == end && group.End >= end && group.Role != "", "each group follows the one before")
		end = group.End
		settled := group.Ordered || a.params.Method != model.Approx
		a.expect(settled || slices.IsSorted(step.Order[group.Start:end]), "a group not yet ordered keeps the file's order")
	}
	a.expect(len(step.Groups) == 0 || end == a.g.N(), "the groups cover Order")
	nested := step.Split != nil || step.Scale != nil || step.Kind == model.StepCandidate || step.Kind == model.StepTable
	a.expect(step.Depth == map[bool]int{true: 1}[nested], "only splits, scales and candidates are nested")
}

func (a audit) numbers() {
	switch step := a.step; {
	case step.Kind == model.StepCut || step.Kind == model.StepSplit && step.Split.Found:
		a.expect(step.Cost == a.cut(model.RoleLeft), "Cost is the cut")
		a.expect(step.Split != nil || step.Cut.Tie < step.Cut.Ties && step.Cut.Given != step.Cut.Factor.IsSet(), "the cut is described")
	case step.Kind == model.StepScale && step.Scale.Found:
		lost := step.Cost - step.Scale.Rounded
		a.expect(step.Cost == a.cut(model.RoleLeft), "Cost is the cut")
		a.expect(step.Scale.Rounded/step.Scale.Unit < step.Scale.Units, "the triangle is light enough for its scale")
		a.expect(step.Scale.Rounded%step.Scale.Unit == 0 && 0 <= lost && lost <= 3*(step.Scale.Unit-1), "each edge lost under a unit")
	case step.Kind == model.StepPart:
		part := step.Members(step.Focus)
		a.expect(step.Cost == a.cost(part) && step.Cost == a.optimum(part), "the part is ordered exactly")
	case step.Kind == model.StepPrefix:
		gaps := append(model.Profile(a.g, model.Pathwidth, step.Order), 0)
		a.expect(step.Cost == slices.Max(gaps[:len(step.Members(model.RolePrefix))]), "Cost is the prefix's width")
	case step.Candidate != nil:
		a.candidate()
	default:
		a.expect(step.Cost == a.cost(a.free()), "Cost is the cost of Order")
		a.details()
	}
}

func (a audit) details() {
	switch step := a.step; step.Kind {
	case model.StepJoin:
		a.join()
	case model.StepReverse:
		a.expect(step.Reversal.Flipped == (step.Reversal.Reversed < step.Reversal.Kept), "the shorter way wins")
	case model.StepWindow:
		window := step.Window
		a.expect(len(window.Cuts) == a.g.N()+1 && window.Low+window.High == a.g.N(), "the window is centred")
		a.expect(window.Low <= window.Winner && window.Winner <= window.High, "the winner is inside")
		a.expect(window.Cuts[window.Winner] == slices.Min(window.Cuts[window.Low:window.High+1]), "the winner is cheapest")
	case model.StepComponents:
		a.expect(step.Components.Count > 1 && step.Components.Largest < a.g.N(), "there are several components")
	case model.StepOrdering, model.StepBound:
		a.expect(step.By != "", "the finder is named")
	}
}

func (a audit) join() {
	step, join, problem := a.step, a.step.Join, a.params.Problem
	a.expect(join.FromParts >= 0 && join.FromCut >= 0 && join.FromParts+join.FromCut == step.Cost, "the shares add up")
	parts := join.First + join.Second
	if problem == model.Cutwidth || problem == model.Pathwidth {
		parts = max(join.First, join.Second)
		a.expect(append(model.Profile(a.g, problem, step.Order), 0)[join.Gap] == step.Cost, "Gap is the widest")
		a.expect(join.FromParts <= parts, "a part adds at most its width")
	}
	if problem == model.Pathwidth {
		a.expect(join.FromCut <= join.First, "the prefix adds at most its width")
		return
	}
	a.expect(join.First == a.cost(step.Members(model.RoleLeft)) && join.Second == a.cost(step.Members(model.RoleRight)), "the parts cost their optima")
	a.expect(join.Cut == a.cut(model.RoleLeft), "Cut is the cut")
	a.expect(step.LowerBound == max(parts, join.CutBound), "the bound is the larger of its two sources")
}

func (a audit) candidate() {
	step, c, level := a.step, a.step.Candidate, a.step.Boost
	prefix, rest := step.Members(model.RolePrefix), step.Members(model.RoleRest)
	a.expect(len(prefix) == level.PrefixSize && c.Prefix == a.cost(prefix) && c.Prefix == a.optimum(prefix), "the prefix is ordered exactly")
	a.expect(c.Cut == a.cut(model.RolePrefix) && c.Cut >= level.CheapestCut, "Cut is the prefix's cut")
	a.expect(step.Cost == c.Prefix+c.Cut+c.Rest && step.Cost >= c.Best, "the total adds up")
	a.expect(c.Star == (c.Rank == 0), "P* comes first")
	switch {
	case c.Star:
		a.expect(c.Rest == a.optimum(rest) && c.Cut == level.CheapestCut && level.StarBound == c.Prefix+c.Rest, "the rest of P* is exact")
	case c.Skipped:
		a.expect(c.Rest <= a.optimum(rest), "a skipped rest has a true bound")
	}
	a.expect(c.Skipped || c.Rest == a.cost(rest), "Rest is the cost of the rest")
	if step.Kind == model.StepChoice {
		a.expect(level.Tried+level.Skipped == level.Prefixes && step.Cost == c.Best, "all prefixes were weighed")
		a.expect(step.LowerBound == max(level.StarBound, level.LeastOverAll), "the bound is the larger of its two sources")
	}
}
