// Package table solves ordering problems exactly with a table over all subsets.
package table

import (
	"math"
	"math/bits"

	"cutline/algo/internal/job"
	"cutline/model"
)

const maxVertices = 44

// Bytes is the memory that Solve needs, or MaxInt64 if no machine has it.
func Bytes(g *model.Graph, _ model.Problem) int64 {
	if g.N() > maxVertices {
		return math.MaxInt64
	}
	return 8 << g.N()
}

// Solve gives an optimal ordering and its cost, without self-loops.
func Solve(j *job.Job, g *model.Graph, problem model.Problem) (order []int, value int64, err error) {
	t, err := fill(j, g, problem)
	if err != nil {
		return nil, 0, err
	}
	defer t.Release()
	all := uint64(1)<<g.N() - 1
	return t.Order(all), t.Optimum(all), nil
}

// FAS holds the least feedback arc set of every induced subgraph.
type FAS struct {
	job     *job.Job
	g       *model.Graph
	problem model.Problem
	cells   []int64
}

// FillFAS fills the table of g.
func FillFAS(j *job.Job, g *model.Graph) (*FAS, error) { return fill(j, g, model.FAS) }

func fill(j *job.Job, g *model.Graph, problem model.Problem) (*FAS, error) {
	if err := j.Reserve(Bytes(g, problem)); err != nil {
		return nil, err
	}
	t := &FAS{j, g, problem, make([]int64, 1<<g.N())}
	for set := uint64(1); set < uint64(len(t.cells)); set++ {
		if set%1024 == 0 && j.Err() != nil {
			t.Release()
			return nil, j.Err()
		}
		_, cost := t.last(set)
		var cut, boundary int64
		for rest := set; rest != 0 && problem != model.FAS; rest &= rest - 1 {
			var reached int64
			for _, tail := range g.In(bits.TrailingZeros64(rest)) {
				outside := int64(^set >> tail.Vertex & 1)
				cut += tail.Weight * outside
				reached |= outside
			}
			boundary += reached
		}
		if problem == model.Cutwidth {
			cost = max(cost, cut)
		} else if problem == model.Pathwidth {
			cost = max(cost, boundary)
		} else {
			cost += cut
		}
		t.cells[set] = cost
	}
	j.Progress.Count(model.Work{Subsets: int64(len(t.cells))})
	return t, nil
}

func (t *FAS) last(set uint64) (vertex int, best int64) {
	best = math.MaxInt64
	for rest := set; rest != 0; rest &= rest - 1 {
		v := bits.TrailingZeros64(rest)
		cost := t.cells[set&^(1<<v)]
		if t.problem == model.FAS {
			for _, head := range t.g.Out(v) {
				cost += head.Weight * int64(set>>head.Vertex&1)
			}
		}
		if cost <= best {
			vertex, best = v, cost
		}
	}
	return vertex, best
}

// Optimum is the least feedback arc set of the subgraph on set.
func (t *FAS) Optimum(set uint64) int64 { return t.cells[set] }

// Order is an ordering of set that costs Optimum(set).
func (t *FAS) Order(set uint64) []int {
	order := make([]int, bits.OnesCount64(set))
	for i := len(order) - 1; i >= 0; i-- {
		order[i], _ = t.last(set)
		set &^= 1 << order[i]
	}
	return order
}

// Release gives the memory back. The table must not be used afterwards.
func (t *FAS) Release() {
	size := 8 * int64(len(t.cells))
	t.cells = nil
	t.job.Release(size)
}
