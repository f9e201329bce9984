package algo

import (
	"cmp"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/KimMachineGun/automemlimit/memlimit"

	"cutline/model"
)

const (
	autoTimeout = 10 * time.Second
	maxThreads  = 1024

	// omega is the exponent of matrix multiplication that the paper assumes.
	omega = 2.372
	// tableBase and pathwidthBase are b in the time bⁿ of the exact algorithms.
	tableBase     = 2
	pathwidthBase = 1.89
)

var (
	cutBase = math.Exp2(omega / 3)

	// These shares balance the two terms of each algorithm's running time.
	arrangementAlpha = model.NewFraction(4187, 10000)
	pathwidthAlpha   = model.NewFraction(2044, 10000)
)

// Prepare says what Solve would do, at once and without solving anything. It
// fails exactly when Solve would. Beside ErrOutOfReach, the plan is filled in too.
func Prepare(g *model.Graph, params model.Params) (model.Plan, error) {
	if len(params.Keep) > 0 {
		return prepareKeeping(g, params)
	}
	recipe, err := prepare(g, params)
	return recipe.Plan, err
}

// recipe is a plan with the sizes and factors that follow from it.
type recipe struct {
	model.Plan
	algorithm  algorithm
	cutFactor  model.Fraction // c: 1 unless the engine rounds weights
	prefixSize int            // pathwidth
	smallest   int            // linear arrangement: the window's lower end
	leafSize   int            // the recursive method: the largest leaf that is ordered exactly
}

func (r recipe) traits() model.Traits { return r.Params.Problem.Traits() }

func (r recipe) rounds() bool   { return r.cutFactor != one }
func (r recipe) boosts() bool   { return len(r.Levels) > 1 }
func (r recipe) givenCut() bool { return startsFromLeft(r.Params) }

func startsFromLeft(p model.Params) bool {
	return len(p.Left) > 0 && (p.Method == model.Approx || p.Method == model.Recursive)
}

func prepare(g *model.Graph, params model.Params) (recipe, error) {
	if g == nil || g.N() == 0 {
		return recipe{}, errNoGraph
	}
	if err := params.Check(g); err != nil {
		return recipe{}, err
	}
	params = withDefaults(g, params)
	if _, known := algorithms[params.Problem]; !known {
		return recipe{}, fmt.Errorf("there is no algorithm for the problem %q", params.Problem)
	}
	r := draft(g, params)
	r.Idle = r.unusedDials(g)
	if r.Params.Method != model.Approx {
		return r, nil
	}
	err := checkReach(g, &r)
	return r, err
}

func withDefaults(g *model.Graph, p model.Params) model.Params {
	p.Problem = p.ProblemFor(g)
	p.Method = cmp.Or(p.Method, model.Auto)
	p.Engine = cmp.Or(p.Engine, model.Search)
	p.Left = slices.Clone(p.Left)
	if p.Problem.Traits().AtK {
		p.K = p.LeftSize(g)
		if startsFromLeft(p) {
			p.K = len(p.Left)
		}
	}
	if p.Method == model.Auto {
		p.Timeout = cmp.Or(p.Timeout, autoTimeout)
	}
	p.Memory = cmp.Or(p.Memory, defaultMemory())
	p.Threads = min(cmp.Or(p.Threads, runtime.GOMAXPROCS(0)), maxThreads)
	p.Seed = cmp.Or(p.Seed, 1)
	return p
}

// defaultMemory is half of the machine's memory, or of the container's.
var defaultMemory = sync.OnceValue(func() int64 {
	const assumed = 4 << 30
	total, err := memlimit.FromSystem()
	if err != nil {
		total = assumed
	}
	if container, err := memlimit.FromCgroup(); err == nil && container > 0 {
		total = min(total, container)
	}
	return int64(total / 2)
})

// draft works out the recipe for parameters whose defaults are filled in.
func draft(g *model.Graph, p model.Params) recipe {
	r := recipe{Plan: model.Plan{Params: p}, algorithm: algorithms[p.Problem], cutFactor: one}
	switch {
	case p.Method == model.Exact:
		r.Guarantee, r.Base = one, r.algorithm.exactBase
	case p.Method == model.Recursive:
		r.planRecursion(g.N())
	case p.Method == model.Approx && !r.givenCut():
		r.algorithm.plan(&r, g)
	}
	return r
}

func roundsWeights(g *model.Graph, p model.Params) bool {
	return p.Engine != model.Search && g.Weighted()
}

func (r *recipe) planCut(g *model.Graph) {
	if roundsWeights(g, r.Params) {
		r.Epsilon = cmp.Or(r.Params.Epsilon, one)
		r.cutFactor = onePlus(r.Epsilon)
	}
	r.Guarantee, r.Base = r.cutFactor, cutBase
}

func (r *recipe) planCutwidth(g *model.Graph) {
	r.planCut(g)
	r.Guarantee = onePlus(r.cutFactor)
}

func (r *recipe) planArrangement(g *model.Graph) {
	n := g.N()
	// A crossing arc is at most n−1 long; after reversal, edges average n/2.
	length, per := n-1, 1
	if !g.Directed() {
		length, per = n, 2
	}
	r.Alpha = cmp.Or(r.Params.Alpha, arrangementAlpha)
	if epsilon := r.Params.Epsilon; epsilon.IsSet() && !r.Params.Alpha.IsSet() {
		slack := times(epsilon, per, 1)
		r.Epsilon, r.Alpha = epsilon, model.NewFraction(slack.Num, slack.Num+slack.Den)
	}
	margin := times(r.Alpha, 1, 2)
	if roundsWeights(g, r.Params) {
		r.cutFactor, margin = onePlus(margin), times(margin, 1, 2)
	}
	r.smallest = min(max(1, int(margin.Num*int64(n)/margin.Den)), n/2)
	sizes := n - 2*r.smallest + 1
	r.Guarantee = onePlus(times(r.cutFactor, length, per*sizes))
	r.Base = max(cutBase, math.Exp2(1-margin.Float()))
}

func (r *recipe) planPathwidth(g *model.Graph) {
	r.Alpha = cmp.Or(r.Params.Alpha, pathwidthAlpha)
	r.prefixSize = shareOf(r.Alpha, g.N())
	r.Guarantee = onePlus(one)
	alpha := r.Alpha.Float()
	r.Base = max(math.Exp2(entropy(min(alpha, 0.5))), math.Pow(pathwidthBase, 1-alpha))
}

// entropy is H(α): there are about 2^(H(α)·n) sets of αn vertices.
func entropy(alpha float64) float64 {
	return -(alpha*math.Log(alpha) + (1-alpha)*math.Log1p(-alpha)) / math.Ln2
}
