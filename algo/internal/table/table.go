// Package table solves ordering problems exactly, by dynamic programming over
// subsets: the best ordering of a set ends in some vertex, and what comes before
// it is a best ordering of the rest.
//
// Cells are the narrowest integers that hold any one cut and the cost of a known
// ordering. Whatever costs more than that ordering is stored as one ceiling.
//
// The first few vertices are low and the others high. The subsets that share
// their high vertices form a block of 1 KiB, so a step by a high vertex is one
// vector operation over a block, and the blocks with equally many high vertices,
// a layer, can be filled in parallel.
//
// A large graph keeps only its latest layers, and is filled from both ends to
// the middle. That finds a set which opens an optimal ordering, and two far
// smaller tables order it and its complement. Both ends share one table for
// undirected cuts and for feedback arc set, which halves the work.
package table

//go:generate go run -C gen . -out ../avx2_amd64.s -stubs ../avx2_amd64.go -pkg table

import (
	"fmt"
	"math"
	"slices"

	"cutline/algo/internal/job"
	"cutline/model"
)

// maxVertices is past any machine's memory, and keeps every size within an int64.
const maxVertices = 48

// recurrences lists the problems that the table can solve. Each has its own
// kernels, so the code below names them.
var recurrences = []model.Problem{model.FAS, model.Cutwidth, model.OLA, model.Pathwidth}

// Bytes is the memory that Solve needs, or MaxInt64 if no machine has it.
func Bytes(g *model.Graph, problem model.Problem) int64 {
	if g.N() > maxVertices {
		return math.MaxInt64
	}
	return newInstance(g, problem, math.MaxInt64).bytes()
}

// Solve gives an optimal ordering and its cost, without self-loops, for a problem
// with a recurrence. It returns job.ErrMemory before it allocates too much.
func Solve(j *job.Job, g *model.Graph, problem model.Problem) (order []int, value int64, err error) {
	return solveBelow(j, g, problem, math.MaxInt64)
}

// Exact closes best. It is faster than Solve when best is good already.
func Exact(j *job.Job, g *model.Graph, problem model.Problem, best *job.Best) error {
	if best.Closed() {
		return nil
	}
	order, value, err := solveBelow(j, g, problem, best.Value())
	if err != nil {
		return err
	}
	const by = "the subset table"
	best.Offer(order, value, by)
	best.Raise(value, by)
	return nil
}

// solveBelow gives no ordering, and limit as the value, if none costs less than limit.
func solveBelow(j *job.Job, g *model.Graph, problem model.Problem, limit int64) ([]int, int64, error) {
	if !slices.Contains(recurrences, problem) {
		return nil, 0, fmt.Errorf("the subset table has no recurrence for the problem %q", problem)
	}
	if g.N() > maxVertices {
		return nil, 0, job.ErrMemory
	}
	in := newInstance(g, problem, limit)
	if err := j.Reserve(in.bytes()); err != nil {
		return nil, 0, err
	}
	defer j.Release(in.bytes())
	order, units, err := in.engine().solve(j, in)
	if units >= in.ceiling {
		return nil, limit, err
	}
	return order, units * in.unit, err
}

// FAS holds the least feedback arc set of every induced subgraph. Bit v of a set
// is vertex v. It may be read concurrently.
type FAS struct {
	subsets
	job         *job.Job
	unit, bytes int64
}

// FillFAS fills the table of g. The caller must Release it.
func FillFAS(j *job.Job, g *model.Graph) (*FAS, error) {
	if g.N() > maxVertices {
		return nil, job.ErrMemory
	}
	in := newInstance(g, model.FAS, math.MaxInt64)
	bytes := in.wholeBytes(in.n)
	if err := j.Reserve(bytes); err != nil {
		return nil, err
	}
	filled, err := in.engine().fill(j, in)
	if err != nil {
		j.Release(bytes)
		return nil, err
	}
	return &FAS{filled, j, in.unit, bytes}, nil
}

// Optimum is the least feedback arc set of the subgraph on set.
func (t *FAS) Optimum(set uint64) int64 { return t.units(set) * t.unit }

// Order is an ordering of set that costs Optimum(set).
func (t *FAS) Order(set uint64) []int { return t.order(set) }

// Release gives the memory back. The table must not be read afterwards.
func (t *FAS) Release() {
	if t.subsets != nil {
		t.free()
		t.subsets = nil
		t.job.Release(t.bytes)
	}
}
