package fas

import (
	"errors"
	"strconv"

	"cutline/algo/internal/fas/branch"
	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/fas/pack"
	"cutline/algo/internal/fas/peel"
	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/model"
)

// suits tells which searches are worth their time on g, by the share of its
// pairs of vertices that an arc joins.
func suits(g *digraph.Graph) (dense, sparse bool) {
	density := 2 * float64(len(g.Arcs)) / (float64(g.N) * float64(g.N-1))
	dense = g.N <= peel.MaxVertices && density >= 1.0/3
	return dense, !dense || density < 0.55
}

// annealStage looks for cheaper orderings, less and less as it fails to find any.
type annealStage struct {
	*part
	annealer *order.Annealer
}

func (s *annealStage) Advance(best *job.Best) (int64, error) {
	const mostFailures, longestRun = 4, 2000 // once no proof is under way
	if s.annealer == nil {
		s.annealer = order.NewAnnealer(s.job, s.g)
	}
	failures, sweeps := s.annealer.Record()
	if len(s.turns) == 1 && (failures >= mostFailures || sweeps > longestRun) {
		return 0, job.ErrMemory
	}
	steps, err := s.annealer.Advance(best)
	return steps * int64(1+failures), err
}

func (s *annealStage) Release() { s.annealer = nil }

// denseStage peels vertices off the ends of the ordering.
type denseStage struct {
	*part
	search   *peel.Search
	fallBack bool // to branch and cut, which needs less memory
}

func (s *denseStage) Advance(best *job.Best) (steps int64, err error) {
	if s.search == nil {
		s.job.Progress.Begin("searching from both ends", 0)
		s.search, err = peel.New(s.job, s.g, best.Order())
	} else {
		steps, err = s.search.Advance(best)
	}
	if errors.Is(err, job.ErrMemory) && s.fallBack {
		s.turns = append(s.turns, turn{&sparseStage{part: s.part}, s.turns[0].clock})
	}
	return steps, err
}

func (s *denseStage) Release() {
	if s.search != nil {
		s.search.Release()
	}
}

// sparseStage packs cycles as well as can be, and then branches.
type sparseStage struct {
	*part
	ascent *pack.Ascent
	tree   *branch.Tree
}

func (s *sparseStage) Advance(best *job.Best) (steps int64, err error) {
	switch {
	case s.tree != nil:
		return s.tree.Advance(best)
	case s.ascent == nil:
		s.job.Progress.Begin("packing cycles", 0)
		s.ascent, err = pack.NewAscent(s.job, s.g)
	case !s.ascent.Settled():
		return s.ascent.Advance(best)
	default:
		cycles := s.ascent.Cycles()
		s.Release()
		s.job.Progress.Begin("branching on arcs", 0)
		s.tree, err = branch.New(s.job, s.g, cycles)
	}
	return 0, err
}

func (s *sparseStage) Release() {
	if s.ascent != nil {
		s.ascent.Release()
	}
	if s.tree != nil {
		s.tree.Release()
	}
	s.ascent, s.tree = nil, nil
}

// tableStage fills the subset table, once pruning has cost about as much.
type tableStage struct {
	job   *job.Job
	g     *digraph.Graph
	tried bool
}

// tableVertices is more than any machine has a table for.
const tableVertices = 40

func (s *tableStage) due(spent int64) bool {
	const alwaysCheap = 1 << 14 // subsets
	return !s.tried && s.g.N <= tableVertices && int64(1)<<s.g.N <= alwaysCheap+2*spent
}

func (s *tableStage) solve(best *job.Best) error {
	if s.tried = true; s.g.N > tableVertices {
		return job.ErrMemory
	}
	spec := model.GraphSpec{Directed: true, Labels: make([]string, s.g.N), Arcs: make([]model.Arc, len(s.g.Arcs))}
	for v := range spec.Labels {
		spec.Labels[v] = strconv.Itoa(v)
	}
	for i, arc := range s.g.Arcs {
		spec.Arcs[i] = model.Arc{From: int(arc.From), To: int(arc.To), Weight: arc.Weight}
	}
	g, err := model.NewGraph(spec)
	if err != nil {
		return err
	}
	return table.Exact(s.job, g, model.FAS, best)
}
