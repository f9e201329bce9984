package tangle

import (
	"errors"
	"slices"
	"strconv"

	"cutline/algo/internal/job"
	"cutline/algo/internal/portfolio"
	"cutline/model"
)

// errTooHeavy means that the weights leave no room to break ties between orderings.
var errTooHeavy = errors.New("the weights are too large to compare the best answers")

// beyondReach reports whether err ends the work on one tangle only.
func beyondReach(err error) bool { return job.AtLimit(err) || errors.Is(err, errTooHeavy) }

// problem asks for a cheapest ordering that obeys kept. Orderings that do are its answers.
type problem struct {
	arcs []model.Arc
	kept []model.Pair
}

func (t *Tangle) problem() problem { return problem{t.arcs, t.kept} }

// cut lists the arcs that order cuts.
func (p problem) cut(order []int) (cut []model.Arc) {
	position := model.Positions(order)
	for _, arc := range p.arcs {
		if position[arc.From] > position[arc.To] {
			cut = append(cut, arc)
		}
	}
	return cut
}

func (p problem) cost(order []int) (cost int64) {
	for _, arc := range p.cut(order) {
		cost += arc.Weight
	}
	return cost
}

// best turns the tangle's own ordering into a best one. It stays if it is one.
func (t *Tangle) best(j *job.Job, proven bool) ([]int, error) {
	order := identity(len(t.Vertices))
	if proven {
		return order, nil
	}
	better, err := t.problem().improve(j, order, nil, true)
	if better != nil {
		order = better
	}
	return order, err
}

// prefer finds a best answer that grants more of the wishes than the best answer
// known, or nil if there is none. Its search stops early where that is easy.
func (p problem) prefer(j *job.Job, known []int, wishes []model.Pair) ([]int, error) {
	return p.improve(j, known, wishes, false)
}

// improve returns nil if nothing beats start, by cost and then by the wishes that
// it denies. A wish is an arc of weight 1 beside arcs scaled so far up that all
// wishes together cannot pay for a unit of cost, so one exact run settles both.
func (p problem) improve(j *job.Job, start []int, wishes []model.Pair, toTheEnd bool) ([]int, error) {
	g, value, err := p.weighted(start, wishes)
	if err != nil || value == 0 {
		return nil, err
	}
	best := job.NewBest(identity(g.N()), value, nil)
	if !toTheEnd {
		err = portfolio.Heuristic(j, g, model.FAS, 0, best)
	}
	if err == nil && best.Value() == value && !best.Closed() {
		best = job.NewBest(identity(g.N()), value, nil)
		err = portfolio.Exact(j, g, model.FAS, 0, best)
	}
	if best.Closed() || best.Value() < value && !toTheEnd {
		err = nil
	}
	if err != nil || best.Value() == value {
		return nil, err
	}
	order := make([]int, g.N())
	for i, place := range best.Order() {
		order[i] = start[place]
	}
	return order, nil
}

// weighted builds the graph of improve, with its vertices numbered as start
// orders them, and gives what start costs there.
func (p problem) weighted(start []int, wishes []model.Pair) (g *model.Graph, value int64, err error) {
	position := model.Positions(start)
	spec := model.GraphSpec{Labels: make([]string, len(start)), Directed: true}
	for v := range spec.Labels {
		spec.Labels[v] = strconv.Itoa(v)
	}
	var denied int64
	for _, wish := range wishes {
		spec.Arcs = append(spec.Arcs, model.Arc{From: position[wish.Before], To: position[wish.After], Weight: 1})
		if position[wish.Before] > position[wish.After] {
			denied++
		}
	}
	unit := CommonUnit(p.arcs)
	// No ordering that cuts an arc of the weight never can tie with start.
	scale, never := denied+1, p.cost(start)/unit+1
	room := model.MaxTotalWeight - int64(len(wishes))
	for _, arc := range slices.Concat(p.arcs, heavyArcs(p.kept, never*unit)) {
		weight := min(arc.Weight/unit, never)
		if weight > room/scale {
			return nil, 0, errTooHeavy
		}
		room -= weight * scale
		spec.Arcs = append(spec.Arcs, model.Arc{From: position[arc.From], To: position[arc.To], Weight: weight * scale})
	}
	g, err = model.NewGraph(spec)
	return g, (never-1)*scale + denied, err
}

func heavyArcs(pairs []model.Pair, weight int64) []model.Arc {
	arcs := make([]model.Arc, len(pairs))
	for i, pair := range pairs {
		arcs[i] = model.Arc{From: pair.Before, To: pair.After, Weight: weight}
	}
	return arcs
}

// uncut gives the wishes that some arcs be left in place.
func uncut(arcs []model.Arc) []model.Pair {
	wishes := make([]model.Pair, len(arcs))
	for i, arc := range arcs {
		wishes[i] = model.Pair{Before: arc.From, After: arc.To}
	}
	return wishes
}

// CommonUnit is the largest number that divides every weight, or 1 if all are 0.
func CommonUnit(arcs []model.Arc) (unit int64) {
	for _, arc := range arcs {
		for rest := arc.Weight; rest != 0; {
			unit, rest = rest, unit%rest
		}
	}
	return max(unit, 1)
}
