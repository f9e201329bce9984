package algo

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"time"

	"cutline/algo/internal/job"
	"cutline/algo/internal/sketch"
	"cutline/model"
)

const (
	huntedWeights = 64                     // the heaviest arc, where an engine rounds
	climbPatience = 3000                   // changes without progress before a fresh start
	climbHeat     = 0.01                   // the loss of fitness that a climb often accepts
	huntPulse     = 200 * time.Millisecond // between reports of the count
	huntGrace     = 2 * time.Second        // for shrinking, once the time is up
	cancelGrace   = 100 * time.Millisecond // the same, once the hunt is cancelled
)

// Find is a graph on which an approximation does badly.
type Find struct {
	Graph          *model.Graph
	Value, Optimum int64          // what Approx finds on it, and the best there is
	Guarantee      model.Fraction // what Approx promises on it
	Tried          int64          // graphs looked at so far
}

// Hunt searches the graphs of a given size for one on which Approx, run with
// params, is furthest from the optimum. The graphs are weighted if the cut
// engine would round them.
//
// It searches until params.Timeout, until ctx ends or until a graph uses up the
// whole guarantee, then takes away every vertex, arc and weight that the ratio
// does not need. found may be nil; it hears of the worst graph so far whenever
// that changes, and a few times a second.
func Hunt(ctx context.Context, params model.Params, vertices int, directed bool, found func(Find)) (worst Find, err error) {
	defer recoverInto(&err)
	if err := checkHunt(params, vertices); err != nil {
		return Find{}, err
	}
	limit := params.Timeout
	params.Method, params.Left, params.Keep, params.Timeout, params.Threads = model.Approx, nil, nil, 0, 1
	h := &hunter{params: params, vertices: vertices, directed: directed, found: found, rng: rand.New(rand.NewPCG(cmp.Or(params.Seed, 1), 0))}

	search, stopSearch := newJob(ctx, model.Params{Timeout: limit}, model.Observer{})
	defer stopSearch()
	lenient, stop := withGrace(ctx, limit)
	defer stop()
	if h.worst, err = h.judge(lenient, h.fresh()); err != nil {
		return Find{}, err
	}
	h.report()
	for search.Err() == nil && !h.worst.tight() {
		h.climb(lenient, search)
	}
	h.shrink(lenient)
	return h.find(), nil
}

func checkHunt(params model.Params, vertices int) error {
	switch {
	case vertices < 2 || vertices > MaxHuntVertices:
		return fmt.Errorf("%w %d vertices", ErrHuntSize, vertices)
	case params.Problem.Traits().AtK && cmp.Or(params.Engine, model.Search) == model.Search:
		return ErrNothingToHunt
	}
	return params.Validate()
}

// withGrace outlives ctx and the time limit a little, so that a stopped hunt can still shrink its find.
func withGrace(ctx context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	if limit == 0 || limit > math.MaxInt64-huntGrace {
		limit = math.MaxInt64 - huntGrace
	}
	lenient, cancel := context.WithTimeout(context.WithoutCancel(ctx), limit+huntGrace)
	detach := context.AfterFunc(ctx, func() { time.AfterFunc(cancelGrace, cancel) })
	return lenient, func() { detach(); cancel() }
}

type hunter struct {
	params   model.Params
	vertices int
	directed bool
	rng      *rand.Rand
	found    func(Find)

	worst    specimen
	tried    int64
	reported time.Time
}

// specimen is a graph with how the approximation did on it.
type specimen struct {
	Find
	sketch sketch.Sketch
	bound  int64
}

// ratio is value over optimum. Both are small, so equal ratios compare equal.
// A graph that costs nothing ranks last, as it shows nothing.
func (s specimen) ratio() float64 { return float64(s.Value) / float64(max(1, s.Optimum)) }

func (s specimen) tight() bool { return s.ratio() >= s.Guarantee.Float() }

// fitness also rewards a weak lower bound, which leads a climb across the wide
// plain where the approximation is optimal.
func (s specimen) fitness() float64 {
	const hint = 0.2
	return s.ratio() + hint*float64(max(1, s.Value))/float64(max(1, s.bound))
}

func (h *hunter) fresh() sketch.Sketch {
	heaviest := int64(1)
	if cmp.Or(h.params.Engine, model.Search) != model.Search && !h.params.Problem.Traits().CountsVertices {
		heaviest = huntedWeights
	}
	return sketch.Random(h.rng, h.vertices, h.directed, heaviest)
}

// climb changes a fresh graph bit by bit, until it has not got worse for a while.
func (h *hunter) climb(ctx context.Context, search *job.Job) {
	var height, peak float64
	here := h.fresh()
	for fruitless := 0; fruitless < climbPatience && search.Err() == nil && !h.worst.tight(); fruitless++ {
		next, err := h.judge(ctx, here.Mutated(h.rng))
		if err == nil && next.fitness() >= height-climbHeat*h.rng.ExpFloat64() {
			here, height = next.sketch, next.fitness()
		}
		if height > peak {
			peak, fruitless = height, 0
		}
		if err == nil && next.ratio() > h.worst.ratio() {
			h.worst = next
			h.report()
		} else if time.Since(h.reported) >= huntPulse {
			h.report()
		}
	}
}

// shrink takes a smaller graph for as long as one is no better for the approximation.
func (h *hunter) shrink(ctx context.Context) {
	for shrunk := true; shrunk; {
		shrunk = false
		for smaller := range h.worst.sketch.Smaller() {
			next, err := h.judge(ctx, smaller)
			shrunk = err == nil && next.ratio() >= h.worst.ratio()
			if shrunk {
				h.worst = next
				h.report()
			}
			if shrunk || ctx.Err() != nil {
				break
			}
		}
	}
}

// judge runs the approximation and, unless that proved itself optimal, an exact solver.
func (h *hunter) judge(ctx context.Context, s sketch.Sketch) (specimen, error) {
	g, err := s.Graph("worst case")
	if err != nil {
		return specimen{}, err
	}
	h.tried++
	approx, err := finish(ctx, g, h.params)
	exact := approx
	if err == nil && !approx.Optimal() {
		params := h.params
		params.Method = model.Exact
		exact, err = finish(ctx, g, params)
	}
	return specimen{Find{Graph: g, Value: approx.Value, Optimum: exact.Value, Guarantee: approx.Guarantee}, s, approx.LowerBound}, err
}

// finish is Solve for a run that is of no use unless it is done.
func finish(ctx context.Context, g *model.Graph, params model.Params) (model.Result, error) {
	result, err := Solve(ctx, g, params, model.Observer{})
	if err == nil && result.Status != model.Done {
		err = fmt.Errorf("%w (%s) before it had judged one graph", ErrHuntStopped, result.Status)
	}
	return result, err
}

func (h *hunter) find() Find {
	find := h.worst.Find
	find.Tried = h.tried
	return find
}

func (h *hunter) report() {
	h.reported = time.Now()
	if h.found != nil {
		h.found(h.find())
	}
}
