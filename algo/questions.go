package algo

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/tangle"
	"cutline/model"
)

// The functions in this file put questions to a result of Solve for feedback arc
// set, by any method. They respect its kept pairs, threads and memory. Only ctx
// limits their time: when it ends they give what they have, and no error.
//
// A best answer is a feedback arc set of least weight. If the result is not
// proven optimal, they first solve the graph exactly. On a Rounded graph they
// speak of the rounded weights.

// maxRanked is the most vertices for which Places answers.
const maxRanked = 5000

// Tangles lists the strong components, of arcs and kept pairs together, that hold
// more than one vertex. Every cycle but a self-loop lies in one of them.
func Tangles(g *model.Graph, result model.Result) (tangles [][]int, err error) {
	err = askTangles(context.Background(), g, result, func(_ *job.Job, _ []int, all []*tangle.Tangle) error {
		for _, t := range all {
			tangles = append(tangles, slices.Clone(t.Vertices))
		}
		return nil
	})
	return tangles, err
}

// Explain gives the cycle that each feedback arc closes, and a packing of cycles.
func Explain(ctx context.Context, g *model.Graph, result model.Result) (explanation model.Explanation, err error) {
	closed := map[model.Pair][]int{}
	if err := askTangles(ctx, g, result, func(j *job.Job, _ []int, tangles []*tangle.Tangle) error {
		m := meter.New(j)
		cycles, packing := tangle.Explain(m, tangles)
		for _, cycle := range cycles {
			closed[model.Pair{Before: cycle[0], After: cycle[1]}] = cycle
		}
		explanation.Packing, explanation.Complete = packing, m.Err() == nil
		return nil
	}); err != nil {
		return model.Explanation{}, err
	}
	for _, loop := range g.Loops() {
		closed[pairOf(loop)] = []int{loop.From}
		if loop.Weight > 0 {
			explanation.Packing = append(explanation.Packing, model.PackedCycle{Cycle: []int{loop.From}, Amount: loop.Weight})
		}
	}
	for _, arc := range model.FeedbackArcs(g, result.Order) {
		explanation.Cycles = append(explanation.Cycles, closed[pairOf(arc)])
	}
	return explanation, nil
}

// Cycle is one entry of Explanation.Cycles, for an arc of any valid ordering of
// g. It is nil if the arc is not backward, closes no cycle, or ctx has ended.
func Cycle(ctx context.Context, g *model.Graph, keep []model.Pair, order []int, from, to int) []int {
	position := model.Positions(order)
	switch {
	case from == to:
		return []int{from}
	case position[from] < position[to]:
		return nil
	}
	return tangle.Cycle(meter.New(job.New(ctx, 1, 0, 1, nil)), g, keep, position, from, to)
}

// Needs says of each of model.FeedbackArcs whether it is in every best answer.
// update, which may be nil, hears of each arc by its index as that is settled.
func Needs(ctx context.Context, g *model.Graph, result model.Result, update func(arc int, need model.Need)) ([]model.Need, error) {
	if err := checkAnswer(g, result); err != nil {
		return nil, err
	}
	arcs, index := model.FeedbackArcs(g, result.Order), map[model.Pair]int{}
	for i, arc := range arcs {
		index[pairOf(arc)] = i
	}
	needs := make([]model.Need, len(arcs))
	learn := func(arc model.Pair, need model.Need) {
		needs[index[arc]] = need
		if update != nil {
			update(index[arc], need)
		}
	}
	err := askTangles(ctx, g, result, func(j *job.Job, sorted []int, tangles []*tangle.Tangle) error {
		position := model.Positions(sorted)
		for _, arc := range arcs {
			if arc.From == arc.To {
				learn(pairOf(arc), model.Needed)
			} else if position[arc.From] < position[arc.To] {
				learn(pairOf(arc), model.Avoidable) // it lies on no cycle
			}
		}
		return tangle.Needs(j, tangles, result.Optimal(), learn)
	})
	return needs, err
}

// Alternatives yields an ordering for each best answer other than the result's,
// until yield returns false. Answers differ in their arcs of positive weight.
// complete is true only if it is proven that there are no more.
func Alternatives(ctx context.Context, g *model.Graph, result model.Result, yield func(order []int) bool) (complete bool, err error) {
	err = askTangles(ctx, g, result, func(j *job.Job, sorted []int, tangles []*tangle.Tangle) (err error) {
		first := true
		complete, err = tangle.Answers(j, sorted, tangles, result.Optimal(), func(order []int) bool {
			own := first && costOf(g, result.Params, order) == costOf(g, result.Params, result.Order)
			first = false
			return own || yield(order)
		})
		return err
	})
	return complete && !g.Rounded(), err
}

// Places gives each vertex's range of places over all best orderings, or nil if
// no best ordering was found or g has more than 5,000 vertices. update, which
// may be nil, receives the ranges whenever they grow or one is proven.
func Places(ctx context.Context, g *model.Graph, result model.Result, update func([]model.PlaceRange)) (ranges []model.PlaceRange, err error) {
	err = ask(ctx, g, result, func(j *job.Job) error {
		if g.N() > maxRanked {
			return nil
		}
		return tangle.Places(j, g, result.Params.Keep, result.Order, result.Optimal(), func(latest []model.PlaceRange) {
			ranges = latest
			if update != nil {
				update(slices.Clone(latest))
			}
		})
	})
	return ranges, err
}

func askTangles(ctx context.Context, g *model.Graph, result model.Result, question func(j *job.Job, sorted []int, tangles []*tangle.Tangle) error) error {
	return ask(ctx, g, result, func(j *job.Job) error {
		sorted, tangles, err := tangle.Split(j, g, result.Params.Keep, result.Order)
		if err != nil {
			return err
		}
		return question(j, sorted, tangles)
	})
}

func ask(ctx context.Context, g *model.Graph, result model.Result, question func(*job.Job) error) (err error) {
	defer recoverInto(&err)
	if err := checkAnswer(g, result); err != nil {
		return err
	}
	params := withDefaults(g, result.Params)
	_, err = statusOf(question(job.New(ctx, params.Threads, params.Memory, params.Seed, nil)))
	return err
}

// checkAnswer makes sure that result is a feedback arc set of g.
func checkAnswer(g *model.Graph, result model.Result) error {
	if g == nil {
		return errNoGraph
	}
	if problem := result.Params.ProblemFor(g); !problem.Traits().RemovesArcs {
		return fmt.Errorf("only a feedback arc set can be questioned, and this result is for %s", problem)
	}
	if err := result.Params.Check(g); err != nil {
		return err
	}
	value, err := model.Score(g, model.FAS, result.Order, 0)
	if err != nil {
		return err
	}
	position := model.Positions(result.Order)
	broken := func(pair model.Pair) bool { return position[pair.Before] > position[pair.After] }
	if value != result.Value || slices.ContainsFunc(result.Params.Keep, broken) {
		return errors.New("the result does not fit its graph or its kept pairs: pass what Solve returned for this graph")
	}
	return nil
}

func pairOf(arc model.Arc) model.Pair { return model.Pair{Before: arc.From, After: arc.To} }
