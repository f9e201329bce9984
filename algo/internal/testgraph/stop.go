package testgraph

import (
	"context"

	"cutline/algo/internal/job"
)

// JobStoppedAfter is a job on one thread that stops once it has been asked some times.
func JobStoppedAfter(polls int) *job.Job {
	return job.New(&stopAfter{context.Background(), polls}, 1, 1<<30, 1, nil)
}

type stopAfter struct {
	context.Context
	polls int
}

func (s *stopAfter) Err() error {
	s.polls--
	if s.polls < 0 {
		return context.Canceled
	}
	return nil
}
