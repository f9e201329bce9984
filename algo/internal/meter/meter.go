// Package meter counts a solver's elementary steps, of one to three nanoseconds
// each. Work is budgeted by this count and never by the clock, so that results
// do not depend on the machine.
package meter

import (
	"slices"

	"cutline/algo/internal/job"
	"cutline/model"
)

// pollEvery is about a tenth of a millisecond: no key press waits for it, and
// polling is lost in the work between.
const pollEvery = 1 << 15

// Meter counts the steps of one goroutine. Now and then it charges them to the
// job, and learns whether to stop.
type Meter struct {
	job  *job.Job
	side bool

	spent, charged, nextPoll int64
	tried                    int64 // since the last poll
	err                      error // once set, it stays
}

// New starts a count for the goroutine that the solver was called on. In a
// scheduled task, any Spend may wait for the task's next turn.
func New(j *job.Job) *Meter { return &Meter{job: j, err: j.Err()} }

// Side starts a count that charges nothing and so never waits, for a worker of
// job.Parallel. The caller charges what its workers spent once they have joined.
func Side(j *job.Job) *Meter { return &Meter{job: j, side: true, err: j.Err()} }

// Spend counts steps, and reports whether the work may go on.
func (m *Meter) Spend(steps int) bool {
	m.spent += int64(steps)
	if m.spent >= m.nextPoll {
		m.Poll()
	}
	return m.err == nil
}

// Check is Spend for callers that pass the error on.
func (m *Meter) Check(steps int) error {
	m.Spend(steps)
	return m.err
}

// Tried counts moves, cycles or nodes of a search, for the work that the run reports.
func (m *Meter) Tried(count int) { m.tried += int64(count) }

// Poll passes on both counts now. Call it when the work ends.
func (m *Meter) Poll() {
	if m.tried > 0 {
		m.job.Progress.Count(model.Work{Nodes: m.tried})
		m.tried = 0
	}
	m.nextPoll = m.spent + pollEvery
	if m.err != nil {
		return
	}
	if m.side {
		m.job.GiveWay()
		m.err = m.job.Err()
		return
	}
	m.err = m.job.Charge(m.spent - m.charged)
	m.charged, m.nextPoll = m.spent, m.spent+min(pollEvery, m.job.StepsLeft())
}

// Job is the job that m charges.
func (m *Meter) Job() *job.Job { return m.job }

// Spent is the number of steps so far.
func (m *Meter) Spent() int64 { return m.spent }

// Before reports whether the work may go on and the count is still below limit.
func (m *Meter) Before(limit int64) bool { return m.err == nil && m.spent < limit }

// Err is why the work must stop, or nil.
func (m *Meter) Err() error { return m.err }

// Sort is slices.SortFunc, but a stop ends it within one pass and leaves list in any order.
func Sort[T any](m *Meter, list []T, compare func(a, b T) int) {
	slices.SortFunc(list, func(a, b T) int {
		if !m.Spend(4) {
			return 0
		}
		return compare(a, b)
	})
}
