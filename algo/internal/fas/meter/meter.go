// Package meter counts a solver's elementary steps. Phases are budgeted by this
// count and never by the clock, so that results do not depend on the machine.
package meter

import (
	"cutline/algo/internal/job"
	"cutline/model"
)

// pollEvery is well under a millisecond of steps, each of a few nanoseconds.
const pollEvery = 1 << 15

// Meter counts the steps of one goroutine, and asks the job now and then
// whether to stop.
type Meter struct {
	job         *job.Job
	spent, poll int64
	err         error
}

// New starts a count at zero.
func New(j *job.Job) *Meter { return &Meter{job: j, err: j.Err()} }

// Spend counts steps, and reports whether the work may go on.
func (m *Meter) Spend(steps int) bool {
	m.spent += int64(steps)
	if m.spent >= m.poll {
		m.poll, m.err = m.spent+pollEvery, m.job.Err()
	}
	return m.err == nil
}

// Tried adds moves, cycles or nodes of a search to the work that the run reports.
func (m *Meter) Tried(count int) { m.job.Progress.Count(model.Work{Nodes: int64(count)}) }

// Spent is the number of steps so far.
func (m *Meter) Spent() int64 { return m.spent }

// Before reports whether the work may go on and the count is still below limit.
func (m *Meter) Before(limit int64) bool { return m.err == nil && m.spent < limit }

// Err is why the work must stop, or nil.
func (m *Meter) Err() error { return m.err }
