package meter

import (
	"context"
	"errors"
	"testing"

	"cutline/algo/internal/job"
)

// tally is a budget that adds up what it is charged.
type tally struct {
	job.Budget
	charged int64
}

func (b *tally) Charge(steps int64) { b.charged += steps }

func (*tally) StepsLeft() int64 { return 1 << 40 }

func TestEveryStepIsChargedUnlessOnTheSide(t *testing.T) {
	for want, start := range map[int64]func(*job.Job) *Meter{700_000: New, 0: Side} {
		budget := new(tally)
		j := job.New(t.Context(), 1, 0, 1, nil).Within(budget)
		m := start(j)
		for range 100_000 {
			m.Spend(7)
			m.Tried(1)
		}
		m.Poll()
		if nodes := j.Progress.Read().Work.Nodes; budget.charged != want || m.Spent() != 700_000 || nodes != 100_000 {
			t.Errorf("charged %d of %d steps, and counted %d nodes", budget.charged, m.Spent(), nodes)
		}
	}
}

func TestAStopIsSeenWithinOnePoll(t *testing.T) {
	for _, start := range []func(*job.Job) *Meter{New, Side} {
		ctx, cancel := context.WithCancel(t.Context())
		m := start(job.New(ctx, 1, 0, 1, nil))
		m.Spend(1)
		cancel()
		if err := m.Check(pollEvery); !errors.Is(err, context.Canceled) || m.Spend(0) || m.Before(1<<40) {
			t.Errorf("went on, with %v", err)
		}
	}
}
