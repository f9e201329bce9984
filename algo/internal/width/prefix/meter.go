package prefix

import (
	"cutline/algo/internal/job"
	"cutline/model"
)

// Meter budgets one goroutine's work in steps, never by the clock, so that
// results repeat. A step is about one look at one word of a set.
type Meter struct {
	job     *job.Job
	wait    func() error
	left    int64
	nextAsk int64
	nodes   int64
}

const stepsBetweenAsks = 1 << 15

// NewMeter starts with no steps. Whenever they run out it calls wait, which
// returns after a Grant, or with an error that stops the search.
func NewMeter(j *job.Job, wait func() error) *Meter { return &Meter{job: j, wait: wait} }

// Grant allows more steps.
func (m *Meter) Grant(steps int64) {
	m.left += steps
	m.nextAsk = max(0, m.left-stepsBetweenAsks)
}

// Spend counts work that is done, and returns an error if the search must stop.
func (m *Meter) Spend(steps int) error {
	if m.left -= int64(steps); m.left > m.nextAsk {
		return nil
	}
	return m.ask()
}

// visit is Spend for one node of a search.
func (m *Meter) visit(steps int) error {
	m.nodes++
	return m.Spend(steps)
}

func (m *Meter) ask() error {
	m.Report()
	for m.left <= 0 {
		if err := m.wait(); err != nil {
			return err
		}
	}
	m.Grant(0)
	return m.job.Err()
}

// Report adds the nodes not yet reported to the job's progress.
func (m *Meter) Report() {
	m.job.Progress.Count(model.Work{Nodes: m.nodes})
	m.nodes = 0
}

// Purse is one search's share of a job's memory. Searches that run side by
// side have one each, so that which runs out does not depend on timing.
type Purse struct {
	job         *job.Job
	share, held int64
}

// A purse's first bytes are not reserved, so that a tiny graph is solved under any limit.
const unreserved = 128 << 10

// NewPurse reserves nothing until it is needed.
func NewPurse(j *job.Job, share int64) *Purse { return &Purse{job: j, share: share} }

func (p *Purse) reserved() int64 { return max(0, p.held-unreserved) }

// Left is the part of the share that is not reserved.
func (p *Purse) Left() int64 { return p.share - p.reserved() }

// Take claims memory, or returns job.ErrMemory.
func (p *Purse) Take(bytes int64) error {
	more := max(0, p.held+bytes-unreserved) - p.reserved()
	if more > p.Left() {
		return job.ErrMemory
	}
	if err := p.job.Reserve(more); err != nil {
		return err
	}
	p.held += bytes
	return nil
}

func (p *Purse) give(bytes int64) {
	before := p.reserved()
	p.held -= bytes
	p.job.Release(before - p.reserved())
}

// Close gives everything back, once the searches that used it are dropped.
func (p *Purse) Close() { p.give(p.held) }
