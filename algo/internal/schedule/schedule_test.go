package schedule

import (
	"context"
	"errors"
	"slices"
	"testing"

	"go.uber.org/goleak"

	"cutline/algo/internal/job"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func newJob(t *testing.T, threads int, memory int64) *job.Job {
	return job.New(t.Context(), threads, memory, 1, nil)
}

// lowering gains 1 for every so many steps, and signs its orderings.
func lowering(name int, steps int64) Task {
	return Task{Share: 4, Proves: true, Run: func(j *job.Job, best *job.Best) error {
		for !best.Closed() && j.Charge(steps) == nil {
			best.Offer(append(slices.Clone(best.Order()), name), max(best.Value()-1, best.Bound()), "lowering")
		}
		return j.Err()
	}}
}

// idling gains nothing, and counts its steps.
func idling(spent *int64) Task {
	return Task{Share: 4, Run: func(j *job.Job, _ *job.Best) error {
		for j.Charge(1000) == nil {
			*spent += 1000
		}
		return j.Err()
	}}
}

func TestThreadsChangeNothing(t *testing.T) {
	var orders [][]int
	for _, threads := range []int{1, 2, 7} {
		best, wide := job.NewBest(nil, 500, nil), lowering(4, 300_000)
		wide.Parallel = true
		tasks := []Task{lowering(1, 50_000), lowering(2, 51_000), lowering(3, 90_000), wide}
		if err := Run(newJob(t, threads, 0), Plan{Tasks: tasks, Best: best}); err != nil || !best.Closed() {
			t.Fatal(err, best.Value())
		}
		orders = append(orders, best.Order())
	}
	if len(slices.CompactFunc(orders, slices.Equal)) != 1 || !slices.Contains(orders[0], 4) {
		t.Fatalf("got %v", orders)
	}
}

func TestWhatPaysGetsMoreButStarvesNothing(t *testing.T) {
	const gap, price = 2000, 100_000
	var idle [3]int64
	tasks := []Task{lowering(1, price), idling(&idle[0]), idling(&idle[1]), idling(&idle[2])}
	if err := Run(newJob(t, 1, 0), Plan{Tasks: tasks, Best: job.NewBest(nil, gap, nil)}); err != nil {
		t.Fatal(err)
	}
	if idle[0] > gap*price/2 || idle[0] < gap*price/6 {
		t.Fatalf("%d steps for no gain, beside %d", idle[0], gap*price)
	}
}

func TestWithoutAProverItEndsUnlessTheJobPersists(t *testing.T) {
	const patience, enough = 1 << 16, 1 << 24
	short := Task{Share: 1, Proves: true, Run: func(j *job.Job, _ *job.Best) error { return j.Reserve(1) }}
	for _, c := range []struct {
		persist bool
		others  []Task
		want    error
	}{{false, nil, job.ErrTooLarge}, {false, []Task{short}, job.ErrMemory}, {true, []Task{short}, context.Canceled}} {
		var spent int64
		j, cancel := newJob(t, 1, 0).Until(func() bool { return spent > enough })
		j.Persist = c.persist
		err := Run(j, Plan{Tasks: append(c.others, idling(&spent)), Best: job.NewBest(nil, 1, nil), Patience: patience})
		if cancel(); !errors.Is(err, c.want) || spent < patience {
			t.Errorf("got %v after %d steps, want %v", err, spent, c.want)
		}
	}
}

func TestMemoryRunsOutForTheSameTaskOnAnyThreads(t *testing.T) {
	for _, threads := range []int{1, 3} {
		var got [3]int
		var tasks []Task
		for i := range got {
			tasks = append(tasks, Task{Share: 4, Proves: true, Run: func(j *job.Job, _ *job.Best) error {
				_ = j.Charge(1 << 20)
				for ; j.Reserve(10) == nil; got[i]++ {
				}
				return job.ErrMemory
			}})
		}
		j := newJob(t, threads, 1000)
		err := Run(j, Plan{Tasks: tasks, Best: job.NewBest(nil, 1, nil), FirstRound: 1 << 20})
		if !errors.Is(err, job.ErrMemory) || got != [3]int{100, 0, 0} {
			t.Errorf("%d threads: %v, %v", threads, got, err)
		}
	}
}

func TestATaskTakesOverWithTheOthersMemory(t *testing.T) {
	const due = 1 << 22
	var spent int64
	holding := Task{Share: 4, Proves: true, Run: func(j *job.Job, best *job.Best) error {
		defer j.Release(100)
		return errors.Join(j.Reserve(100), idling(&spent).Run(j, best))
	}}
	last := Task{Share: 4, Proves: true, TakesOver: due, Run: func(j *job.Job, best *job.Best) error {
		j.TakeAllThreads()
		if j.Threads == 3 && j.Reserve(100) == nil {
			best.Raise(1, "the last resort")
		}
		return nil
	}}
	err := Run(newJob(t, 3, 100), Plan{Tasks: []Task{holding, last}, Best: job.NewBest(nil, 1, nil)})
	if err != nil || spent < due*9/10 || spent > 2*due {
		t.Fatalf("got %v after %d steps", err, spent)
	}
}

func TestAFailureEndsAllTasks(t *testing.T) {
	var spent int64
	broken := errors.New("broken")
	failing := Task{Share: 1, Proves: true, Run: func(*job.Job, *job.Best) error { return broken }}
	if err := Run(newJob(t, 2, 0), Plan{Tasks: []Task{idling(&spent), failing}, Best: job.NewBest(nil, 1, nil)}); !errors.Is(err, broken) {
		t.Fatal(err)
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Fatal("no panic")
		}
	}()
	var spent int64
	faulty := Task{Share: 4, Proves: true, Run: func(j *job.Job, _ *job.Best) error { panic(j.Charge(1 << 22)) }}
	t.Error(Run(newJob(t, 2, 0), Plan{Tasks: []Task{idling(&spent), faulty}, Best: job.NewBest(nil, 1, nil)}))
}
