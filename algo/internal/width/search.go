package width

import (
	"errors"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/schedule"
	"cutline/algo/internal/table"
	"cutline/algo/internal/width/prefix"
	"cutline/model"
)

// runTasks runs tasks until best is closed. For cutwidth it fills the subset
// table instead, once they have taken about as long or cannot prove.
func runTasks(j *job.Job, g *model.Graph, problem model.Problem, best *job.Best, tasks []schedule.Task) error {
	// Where no proof is in reach, local search gets a second or so of passes over the graph.
	const leastPatience, patiencePerArc = 1 << 19, 1 << 12
	if problem == model.Cutwidth && table.Bytes(g, problem) <= j.Free() {
		fill := func(j *job.Job, best *job.Best) error { return table.Exact(j, g, problem, best) }
		tasks = append(tasks, schedule.Task{Run: fill, Share: 16, Proves: true, Parallel: true, TakesOver: 1 + 1<<g.N()/table.SubsetsPerStep})
	}
	j.Progress.Begin("searching over prefixes", 0)
	return schedule.Run(j, schedule.Plan{Tasks: tasks, Best: best, Patience: leastPatience + patiencePerArc*int64(g.N()+g.M())})
}

// searcher is what one strategy works with. Its best may improve whenever it spends steps.
type searcher struct {
	job     *job.Job
	g       *model.Graph
	problem model.Problem
	best    *job.Best
	memory  *job.Reservation
}

// strategy is one way to close the gap. It runs until the gap is closed, its
// job stops, or it has nothing left to try.
type strategy func(*searcher) error

func (run strategy) task(g *model.Graph, problem model.Problem, share int64, proves bool) schedule.Task {
	return schedule.Task{Share: share, Proves: proves, Run: func(j *job.Job, best *job.Best) error {
		memory := j.NewReservation()
		defer memory.Close()
		return run(&searcher{j, g, problem, best, memory})
	}}
}

func (s *searcher) newSearch(mirrored bool) prefix.Search {
	return prefix.New(s.g, prefix.Options{Problem: s.problem, Mirrored: mirrored, Memory: s.memory})
}

func (s *searcher) offer(order []int, by string) {
	s.best.Offer(order, widthOf(s.g, s.problem, order), by)
}

// decider looks for an ordering within a limit, and returns nil if it finds none.
type decider func(m *meter.Meter, limit int64) ([]int, error)

// ask runs a search, and gives it up if another strategy settles the limit.
// failed means that it ran to its end and found no ordering.
func (s *searcher) ask(limit int64, search decider) (order []int, failed bool, err error) {
	j, cancel := s.job.Until(func() bool { return limit >= s.best.Value() || limit < s.best.Bound() })
	defer cancel()
	m := meter.New(j)
	order, err = search(m, limit)
	givenUp := err != nil && errors.Is(err, j.Err())
	const setUp = 64 // steps, so that even searches that end at once use up a turn
	m.Spend(setUp)
	m.Poll()
	if givenUp {
		return nil, false, s.job.Err()
	}
	return order, order == nil && err == nil, err
}

// decide asks an exhaustive search for anything better than the best, until there is nothing.
func (s *searcher) decide(search decider, by string) error {
	for !s.best.Closed() {
		limit := s.best.Value() - 1
		order, failed, err := s.ask(limit, search)
		switch {
		case err != nil:
			return err
		case failed:
			s.best.Raise(limit+1, by)
		case order != nil:
			s.offer(order, by)
		}
	}
	return nil
}
