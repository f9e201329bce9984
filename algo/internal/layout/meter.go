package layout

import (
	"cutline/algo/internal/job"
	"cutline/model"
)

// pollEvery is about a fifth of a millisecond of elementary steps.
const pollEvery = 1 << 15

// meter counts elementary steps, and asks the job now and then whether to go on.
type meter struct {
	job      *job.Job
	steps    int64
	nextPoll int64
	moves    int64 // tried since the last poll
	err      error // once set, it stays
}

// spend counts steps and reports whether the work may go on.
func (m *meter) spend(steps int) bool {
	if m.steps += int64(steps); m.steps >= m.nextPoll {
		m.poll()
	}
	return m.err == nil
}

func (m *meter) poll() {
	m.job.Progress.Count(model.Work{Nodes: m.moves})
	m.moves, m.nextPoll = 0, m.steps+pollEvery
	if m.err == nil {
		m.err = m.job.Err()
	}
}
