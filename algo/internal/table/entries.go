package table

import (
	"math"

	"cutline/algo/internal/job"
	"cutline/model"
)

// Entries fills the table of every subset with no ceiling, and gives it by set.
// Bit v of a set is vertex v.
func Entries(j *job.Job, g *model.Graph, problem model.Problem) ([]int64, error) {
	if g.N() > maxVertices {
		return nil, job.ErrTooLarge
	}
	in := newInstance(g, problem, math.MaxInt64)
	if !problem.Traits().CountsVertices {
		// No entry exceeds the whole weight in every gap, which for a sum is known to fit.
		in.ceiling = min(g.TotalWeight()/in.unit, model.MaxTotalWeight/int64(in.n))*int64(in.n) + g.TotalWeight()/in.unit + 1
		in.cellBytes = narrowest(in.ceiling)
	}
	bytes := in.wholeBytes(in.n) + 8<<in.n
	if err := j.Reserve(bytes); err != nil {
		return nil, err
	}
	defer j.Release(bytes)
	filled, err := in.engine().fill(j, in)
	if err != nil {
		return nil, err
	}
	defer filled.free()
	entries := make([]int64, 1<<in.n)
	for set := range entries {
		entries[set] = filled.units(uint64(set)) * in.unit
	}
	return entries, nil
}
