package layout

import (
	"cutline/algo/internal/job"
	"cutline/model"
)

// Bisect offers best one multilevel cut with k vertices in L. It proves nothing,
// and takes a fraction of Heuristic's time, for callers with thousands of graphs to cut.
func Bisect(j *job.Job, g *model.Graph, k int, best *job.Best) error {
	return run(j, g, model.Cut, k, best, 0, func(s *search) { s.tryCuts(s.incumbent(), care{seeds: 2}) })
}
