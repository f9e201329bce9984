package width

import (
	"errors"
	"iter"

	"cutline/algo/internal/job"
	"cutline/algo/internal/width/prefix"
	"cutline/model"
)

// runner runs one strategy as a coroutine that its meter suspends when the steps
// of a turn are spent. It holds its own copy of the best ordering and bound.
type runner struct {
	strategy strategy
	job      *job.Job
	g        *model.Graph
	problem  model.Problem
	meter    *prefix.Meter
	purse    *prefix.Purse

	order            []int
	value, bound     int64
	orderBy, boundBy string
	question         int64 // the limit being searched, or noQuestion

	resume  func() (struct{}, bool) // nil until the first turn
	stop    func()
	yield   func(struct{}) bool
	retired bool // for lack of memory, or with nothing left to try
}

const noQuestion = -1

var (
	errAnswered = errors.New("another strategy has settled this limit")
	errStopped  = errors.New("the race is over")
)

func newRunners(j *job.Job, g *model.Graph, problem model.Problem, strategies []strategy) []*runner {
	var shares int64
	for _, s := range strategies {
		shares += s.share
	}
	runners := make([]*runner, len(strategies))
	for i, s := range strategies {
		purse := prefix.NewPurse(j, j.Free()/shares*s.share)
		runners[i] = &runner{strategy: s, job: j, g: g, problem: problem, purse: purse, question: noQuestion}
	}
	return runners
}

// turn goes on from best for about so many steps for each unit of the share.
func (r *runner) turn(best *job.Best, steps int64) {
	if r.retired || r.job.Err() != nil {
		return
	}
	r.order, r.value, r.bound = best.Order(), best.Value(), best.Bound()
	if r.resume == nil {
		r.meter = prefix.NewMeter(r.job, r.wait)
		r.resume, r.stop = iter.Pull(r.run)
	}
	r.meter.Grant(steps * r.strategy.share)
	_, running := r.resume()
	r.retired = !running
}

func (r *runner) run(yield func(struct{}) bool) {
	r.yield = yield
	// Every error retires the strategy; the race asks the job itself whether to stop.
	_ = r.strategy.run(r)
	r.meter.Report()
}

// wait ends the turn, and returns at the start of the next.
func (r *runner) wait() error {
	if !r.yield(struct{}{}) {
		return errStopped
	}
	if r.question != noQuestion && (r.question >= r.value || r.question < r.bound) {
		return errAnswered
	}
	return nil
}

func (r *runner) publish(best *job.Best) {
	if r.order != nil {
		best.Offer(r.order, r.value, r.orderBy)
		best.Raise(r.bound, r.boundBy)
	}
}

func (r *runner) close() {
	if r.stop != nil {
		r.stop()
	}
	r.purse.Close()
}

func (r *runner) newSearch(g *model.Graph, mirrored bool) prefix.Search {
	return prefix.New(g, prefix.Options{Problem: r.problem, Mirrored: mirrored, Purse: r.purse})
}

func (r *runner) open() bool { return r.bound < r.value }

func (r *runner) offer(order []int, by string) {
	if value := widthOf(r.g, r.problem, order); value < r.value {
		r.order, r.value, r.orderBy = order, value, by
	}
}

func (r *runner) raise(bound int64, by string) {
	if bound > r.bound {
		r.bound, r.boundBy = bound, by
	}
}

// ask runs a search for an ordering within a limit, and gives it up if the limit
// stops mattering. failed means that it ran to its end and found none.
func (r *runner) ask(limit int64, search func(*prefix.Meter, int64) ([]int, error)) (order []int, failed bool, err error) {
	r.question = limit
	order, err = search(r.meter, limit)
	r.question = noQuestion
	if errors.Is(err, errAnswered) {
		return nil, false, nil
	}
	return order, order == nil && err == nil, err
}

// decide asks an exhaustive search of the whole graph, and records the answer.
func (r *runner) decide(limit int64, search func(*prefix.Meter, int64) ([]int, error), by string) error {
	order, failed, err := r.ask(limit, search)
	if failed {
		r.raise(limit+1, by)
	} else if order != nil {
		r.offer(order, by)
	}
	return err
}
