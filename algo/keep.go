package algo

import (
	"cmp"
	"context"
	"math/big"
	"slices"
	"time"

	"cutline/algo/internal/tangle"
	"cutline/model"
)

// keeping restates a run with kept pairs as a plain run on a heavy graph, where
// each pair is an arc that no good ordering cuts. Both graphs have the same
// optimum, so every bound and guarantee carries over.
//
// The heavy graph numbers its vertices in an order that obeys the pairs. Every
// solver starts from that order and takes only cheaper ones, so a stopped run
// obeys them too.
type keeping struct {
	g      *model.Graph
	given  model.Params
	heavy  *model.Graph // without self-loops
	params model.Params // for heavy
	start  []int        // the vertex of g behind each of heavy
	unit   int64        // of heavy's weights: 1 unless they would overflow
	// forbidden is above the weight of all true arcs together, so that a cost
	// counts broken pairs in its multiples. It is 0 where no step can break one.
	forbidden int64
}

func newKeeping(g *model.Graph, params model.Params) (*keeping, error) {
	if g == nil || g.N() == 0 {
		return nil, errNoGraph
	}
	if err := params.Check(g); err != nil {
		return nil, err
	}
	k := &keeping{g: g, given: params, params: params, start: obeying(fileOrder(g.N()), params.Keep)}
	position := model.Positions(k.start)
	k.params.Keep, k.params.Left = nil, nil
	if len(params.Left) > 0 {
		k.params.Left = pick(position, params.Left)
	}
	spec := g.Spec()
	spec.Arcs, spec.Remainders, spec.Points = spec.Arcs[:g.M()], nil, nil
	for place, v := range k.start {
		spec.Labels[place] = g.Label(v)
	}
	for _, pair := range distinctPairs(params.Keep) {
		spec.Arcs = append(spec.Arcs, model.Arc{From: pair.Before, To: pair.After})
	}
	for i, arc := range spec.Arcs {
		spec.Arcs[i].From, spec.Arcs[i].To = position[arc.From], position[arc.To]
	}
	err := k.weigh(spec)
	return k, err
}

// weigh builds the heavy graph from a spec whose last arcs are the kept pairs.
func (k *keeping) weigh(spec model.GraphSpec) (err error) {
	arcs, pairs := spec.Arcs[:k.g.M()], spec.Arcs[k.g.M():]
	// A pair must outweigh what is at stake around it. For a method that works
	// by components, that is the cost of its component at the start.
	stake := func(model.Arc) int64 { return k.g.TotalWeight() }
	if byComponents(k.given.Method) {
		if stake, err = stakesByComponent(spec); err != nil {
			return err
		}
	}
	total := big.NewInt(k.g.TotalWeight())
	for _, pair := range pairs {
		total.Add(total, big.NewInt(stake(pair)))
	}
	room := big.NewInt(model.MaxTotalWeight - int64(len(pairs)))
	fits := func() bool { return total.Cmp(new(big.Int).Mul(room, big.NewInt(k.unit))) <= 0 }
	if k.unit = 1; !fits() {
		k.unit = tangle.CommonUnit(arcs) // which loses nothing
	}
	for !fits() {
		k.unit *= 2
	}
	for i, pair := range pairs {
		pairs[i].Weight = stake(pair)/k.unit + 1
	}
	for i := range arcs {
		arcs[i].Weight /= k.unit
	}
	if !byComponents(k.given.Method) {
		k.forbidden = pairs[0].Weight
	}
	k.heavy, err = model.NewGraph(spec)
	return err
}

// byComponents reports whether a method solves each strong component on its own.
func byComponents(method model.Method) bool {
	return slices.Contains([]model.Method{model.Auto, model.Exact, model.Heuristic}, cmp.Or(method, model.Auto))
}

func stakesByComponent(spec model.GraphSpec) (func(model.Arc) int64, error) {
	joined, err := model.NewGraph(spec)
	if err != nil {
		return nil, err
	}
	components := Components(joined)
	component, cost := make([]int, joined.N()), make([]int64, len(components))
	for c, vertices := range components {
		for _, v := range vertices {
			component[v] = c
		}
	}
	for _, arc := range joined.Arcs() {
		if arc.From > arc.To && component[arc.From] == component[arc.To] {
			cost[component[arc.From]] += arc.Weight
		}
	}
	return func(pair model.Arc) int64 { return cost[component[pair.From]] }, nil
}

func solveKeeping(ctx context.Context, g *model.Graph, params model.Params, observer model.Observer) (model.Result, error) {
	began := time.Now()
	k, err := newKeeping(g, params)
	if err != nil {
		return model.Result{}, err
	}
	loops, atStart := g.LoopWeight(), k.cost(k.start)
	progress := cmp.Or(observer.Progress, new(model.Progress))
	progress.Translate(func(value, bound int64) (int64, int64) {
		if k.unit > 1 {
			value = atStart
		}
		return value + loops, bound*k.unit + loops
	})
	result, err := Solve(ctx, k.heavy, k.params, model.Observer{Step: k.showing(observer.Step), Progress: progress, GiveWay: observer.GiveWay})
	progress.Translate(nil)
	if err != nil {
		return model.Result{}, k.explain(err)
	}
	// A cut that is not the cheapest may break a pair. Mending that costs less than the pair weighs.
	found := pick(k.start, result.Order)
	result.Params, result.Order = k.restore(result.Params), obeying(found, k.given.Keep)
	value, bound := k.cost(result.Order), result.LowerBound*k.unit
	if result.Guarantee.IsSet() && !within(value, result.Guarantee, bound) {
		result.Guarantee = model.Fraction{} // lost with the digits that did not fit
	}
	if observer.Step != nil && !slices.Equal(found, result.Order) {
		observer.Step(model.Step{Kind: model.StepEnd, Order: slices.Clone(result.Order), Cost: value, LowerBound: bound, Guarantee: result.Guarantee})
	}
	result.Value, result.LowerBound, result.Elapsed = value+loops, bound+loops, time.Since(began)
	progress.SetBounds(result.Value, result.LowerBound)
	return result, nil
}

func (k *keeping) cost(order []int) int64 {
	return costOf(k.g, model.Params{Problem: model.FAS}, order)
}

// restore gives parameters for the heavy graph their meaning in g again.
func (k *keeping) restore(params model.Params) model.Params {
	params.Keep, params.Left = slices.Clone(k.given.Keep), slices.Clone(k.given.Left)
	return params
}

func within(value int64, factor model.Fraction, bound int64) bool {
	return big.NewRat(value, 1).Cmp(new(big.Rat).Mul(big.NewRat(factor.Num, factor.Den), big.NewRat(bound, 1))) <= 0
}

func distinctPairs(pairs []model.Pair) []model.Pair {
	return slices.Compact(slices.SortedFunc(slices.Values(pairs), func(a, b model.Pair) int {
		return cmp.Or(a.Before-b.Before, a.After-b.After)
	}))
}

// obeying pulls forward whatever must come before each vertex of order. The
// pairs form no cycle, and an order that obeys them stays as it is.
func obeying(order []int, pairs []model.Pair) []int {
	waitsFor := map[int][]int{}
	for _, pair := range distinctPairs(pairs) {
		waitsFor[pair.After] = append(waitsFor[pair.After], pair.Before)
	}
	obeyed, placed := make([]int, 0, len(order)), make([]bool, len(order))
	var stack []int
	for _, next := range order {
		for stack = append(stack, next); len(stack) > 0; {
			v := stack[len(stack)-1]
			if earlier := waitsFor[v]; len(earlier) > 0 {
				stack, waitsFor[v] = append(stack, earlier[0]), earlier[1:]
				continue
			}
			stack = stack[:len(stack)-1]
			if !placed[v] {
				obeyed, placed[v] = append(obeyed, v), true
			}
		}
	}
	return obeyed
}
