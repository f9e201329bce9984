// Package peel solves feedback arc set on dense graphs by peeling vertices off
// the ends of the ordering.
//
// Once some vertices have their places at the two ends, all that is left is to
// order the rest among themselves. So a state is that set, as in the subset
// table, and the search goes through the sets by size, the cheapest way to each.
// Every state picks the end at which it has the least to try. Few are kept:
//
//   - A state goes if its cost and a bound on its rest reach the best known cost.
//     The bound is that of the linear program on 3-cycles, neared by an ascent
//     that starts where the parent's ended.
//   - A state goes if moving one peeled vertex is strictly cheaper, however the
//     rest is ordered, or if there is a strictly cheaper way to its set. Neither
//     can befall the way to an optimal ordering.
//
// A state's expansion depends on nothing but the state and the best cost when
// its batch began, so the threads that share a batch cannot change the result.
package peel

import (
	"cmp"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/triples"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// by names this search on the screen.
const by = "a search from both ends"

// problem is a graph as a matrix.
type problem struct {
	n        int
	net      []int64 // at u·n + v, the weight from u to v less that from v to u
	scaled   []int64
	scale    digraph.Scale
	mostUnit int64 // that a state's ascent starts with
}

func newProblem(g *digraph.Graph) *problem {
	n := g.N
	p := &problem{n: n, net: make([]int64, n*n), scaled: make([]int64, n*n), scale: g.Scale()}
	for _, arc := range g.Arcs {
		there, back := int(arc.From)*n+int(arc.To), int(arc.To)*n+int(arc.From)
		p.net[there], p.scaled[there] = arc.Weight, p.scale.Weight(arc.Weight)
		p.net[back], p.scaled[back] = -p.net[there], -p.scaled[there]
	}
	p.mostUnit = p.scale.Weight(g.Total()) / int64(2*len(g.Arcs))
	return p
}

// workerBytes is about the most that one worker takes.
func (p *problem) workerBytes() int64 {
	return triples.Bytes(p.n) + int64(p.n*p.n*3*min(p.n, largestScreened))
}

type search struct {
	*problem
	job     *job.Job
	meter   *meter.Meter
	workers []*worker

	layer []state
	size  int // of its sets
	done  int // states expanded

	charged       int64 // of the workers' steps
	reserved      int64
	held, parents int64 // of that, for this layer and for the starts that it inherits
}

// Search goes on from the ascent on all of g until best is closed. g has up to
// MaxVertices vertices and some arcs, all of positive weight and none opposite.
func Search(j *job.Job, g *digraph.Graph, root *triples.Ascent, best *job.Best) error {
	m, all := meter.New(j), bitset.First[set](g.N)
	s := &search{
		problem: newProblem(g), job: j, meter: m,
		layer: []state{{rest: all, from: save(root, all), bound: best.Bound()}}, size: g.N,
	}
	defer s.release()
	err := s.addWorker()
	for err == nil && !best.Closed() {
		if s.done < len(s.layer) {
			err = s.expandBatch(best)
		} else {
			err = s.descend(best)
		}
		err = cmp.Or(s.charge(), err)
	}
	return err
}

func (s *search) release() {
	j, reserved := s.job, s.reserved
	*s = search{}
	j.Release(reserved)
}

func (s *search) reserve(bytes int64) error {
	err := s.job.Reserve(bytes)
	if err == nil {
		s.reserved += bytes
	}
	return err
}

func (s *search) addWorker() error {
	err := s.reserve(s.workerBytes())
	if err == nil {
		s.workers = append(s.workers, newWorker(meter.Side(s.job), s.problem))
	}
	return err
}

// charge passes on what the workers have spent.
func (s *search) charge() error {
	var spent int64
	for _, w := range s.workers {
		spent += w.meter.Spent()
	}
	s.meter.Spend(int(spent - s.charged))
	s.charged = spent
	s.meter.Poll()
	return s.meter.Err()
}

func (s *search) expandBatch(best *job.Best) error {
	// A batch takes some frames: long enough to share out, and short enough for a new value to prune.
	const fewestStates, mostStates, cubes = 32, 1024, 1 << 26
	most := max(fewestStates, min(cubes/(s.size*s.size*s.size), mostStates))
	batch, value := s.layer[s.done:min(s.done+most, len(s.layer))], best.Value()
	runs := families(batch)
	if len(runs) > 2 {
		s.job.TakeAllThreads()
	}
	workers := min(s.job.Threads, (len(runs)+1)/2)
	for len(s.workers) < workers && s.job.Free() > 8*s.workerBytes() && s.addWorker() == nil {
	}
	job.Each(min(workers, len(s.workers)), len(runs), func(worker, i int) {
		if w := s.workers[worker]; w.meter.Err() == nil {
			w.expandAll(runs[i], value)
		}
	})
	if err := s.job.Err(); err != nil {
		return err
	}
	s.done += len(batch)
	s.job.Progress.Count(model.Work{Subsets: int64(len(batch))})

	var bytes int64
	for i := range batch {
		bytes += batch[i].heldBytes()
	}
	s.held += bytes
	return s.reserve(bytes)
}

// descend replaces the layer by its children.
func (s *search) descend(best *job.Best) error {
	value, room := best.Value(), 0
	for i := 0; i < len(s.layer) && s.meter.Spend(1+len(s.layer[i].children)); i++ {
		for _, c := range s.layer[i].children {
			if s.layer[i].wanted(c, value) {
				room++
			}
		}
	}
	if err := s.reserve(stateBytes * int64(room)); err != nil {
		return err
	}
	s.layer, s.size, s.done = nextLayer(s.meter, s.layer, room, value), s.size-1, 0
	if err := s.meter.Err(); err != nil {
		return err
	}
	s.job.Release(s.parents)
	s.reserved -= s.parents
	s.parents, s.held = s.held, stateBytes*int64(room)

	for i := range s.layer {
		if value = min(value, s.layer[i].bound); s.size == 0 {
			best.Offer(s.layer[i].order(), s.layer[i].cost, by)
		}
	}
	best.Raise(value, by)
	return nil
}
