// Package branch solves feedback arc set by branch and cut.
//
// Each arc has a variable that is 1 if it points backward. A closed walk, along
// arcs or against them, must go backward somewhere: those rows are added to a
// linear program when violated. A node is dropped when its bound, proven in
// integers, reaches the best known cost. Otherwise one arc is fixed each way. A
// node with every arc fixed is scored directly, so the search is right and ends
// whatever floating point does.
//
// The search runs in rounds. Each takes the open nodes with the lowest bounds and
// dives below each for a fixed number of steps. A dive sees only what was known
// when the round began, so the threads that share them cannot change the result.
package branch

import (
	"cmp"
	"math/bits"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/fas/paths"
	"cutline/algo/internal/fas/simplex"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// by names this search on the screen.
const by = "branch and cut"

const (
	divesPerRound = 12        // enough to keep some threads busy; more would act on stale values
	loadsPerDive  = 8         // a dive lasts this many times what its start cost
	firstDive     = 1 << 19   // steps: a millisecond, so that the root's children soon spread out
	longestDive   = 1 << 25   // some frames, so that a better value soon reaches the other dives
	largestCore   = 3000      // a pivot then takes milliseconds, and a search would never end
	frameBytes    = 48 << 20  // for the programs that one dive holds
	openBytes     = 256 << 20 // of open nodes, past which the search goes depth first
	mostTriangles = 1 << 18   // past this, checking them all costs more than the search for cycles
)

// MostCycles is the size of a packing past which its program is too large to search.
const MostCycles = 2 * largestCore

// problem is what all workers read.
type problem struct {
	g            *digraph.Graph
	costs        *simplex.Costs
	triangles    []triangle
	temperatures order.Temperatures
	frames       int // programs that a dive may hold
}

// complete reports whether every two vertices are joined, so that triangles imply all cycles.
func (p *problem) complete() bool {
	return len(p.triangles) > 0 && 2*len(p.g.Arcs) == p.g.N*(p.g.N-1)
}

// node is the orderings that agree with some fixed arcs.
type node struct {
	basis     *simplex.Basis
	live      *simplex.LP // instead of basis, for the root
	bound     int64
	depth     int
	bytes     int64
	objective float64
	made      decision

	pivots, rounds int // spent on it so far
}

// Tree is a search in progress.
type Tree struct {
	problem
	job     *job.Job
	workers []*worker
	open    []node
	history history
	effort  int64 // of a dive
	limit   error // what keeps the programs from growing

	workerBytes, openLimit int64
	reserved, openReserved int64 // in all, and of that for open nodes
}

// New starts a search on g, which has positive weights and no opposite arcs,
// from the arcs of the cycles in a good packing. It returns an error of job.AtLimit
// if they are too many for its programs.
func New(j *job.Job, g *digraph.Graph, cycles [][]int32) (*Tree, error) {
	// Rounded down, so that the little that other threads hold does not shape the search.
	free := int64(uint64(1) << bits.Len64(uint64(j.Free())) / 2)
	t := &Tree{job: j, effort: firstDive, openLimit: min(openBytes, free/4)}
	core := t.fit(g, free)
	t.limit = job.ErrMemory
	if core == largestCore {
		t.limit = job.ErrTooLarge
	}
	if core < len(g.Arcs) && len(cycles) > 2*core {
		return nil, t.limit
	}
	weights := make([]int64, len(g.Arcs))
	for i, arc := range g.Arcs {
		weights[i] = arc.Weight
	}
	t.g, t.costs, t.temperatures = g, simplex.NewCosts(weights, core), order.TemperaturesOf(g)
	if err := t.addWorker(); err != nil {
		return nil, err
	}
	w := t.workers[0]
	t.triangles, t.history = listTriangles(w.meter, g, mostTriangles), make(history, len(g.Arcs))
	root := w.copyOf(w.lp)
	for _, cycle := range cycles {
		row := &simplex.Row{Floor: 1}
		for _, arc := range cycle {
			row.Terms = append(row.Terms, simplex.Term{Var: arc, Coef: 1})
		}
		root.Add(row)
	}
	t.open = []node{{live: root}}
	return t, nil
}

// fit chooses the largest core and the frames that the free memory allows.
func (t *Tree) fit(g *digraph.Graph, free int64) (core int) {
	const smallestCore, extraPrograms, mostFrames = 32, 3, 24 // deeper dives are rare; a probe and a copy need programs too
	for core = min(len(g.Arcs), largestCore); ; core = core * 3 / 4 {
		program := simplex.Bytes(len(g.Arcs), core)
		t.frames = int(max(1, min(min(frameBytes, free/8)/program, mostFrames)))
		t.workerBytes = int64(t.frames+extraPrograms)*program + 1000*int64(g.Size())
		if t.workerBytes <= free/2 || core <= smallestCore {
			return core
		}
	}
}

func (t *Tree) addWorker() error {
	if err := t.job.Reserve(t.workerBytes); err != nil {
		return err
	}
	t.reserved += t.workerBytes
	m := meter.Side(t.job)
	t.workers = append(t.workers, &worker{
		problem: &t.problem, meter: m, lp: simplex.New(m, t.costs), paths: paths.NewFinder(t.g, 10*leastViolation),
		mover: order.NewMover(m, t.g),
	})
	return nil
}

// Release gives back the search's memory.
func (t *Tree) Release() {
	j, reserved := t.job, t.reserved
	*t = Tree{}
	j.Release(reserved)
}

// Run searches until best is closed.
func (t *Tree) Run(best *job.Best) (err error) {
	for err == nil && !best.Closed() {
		err = t.round(best)
	}
	return err
}

func (t *Tree) round(best *job.Best) error {
	if len(t.open) > 1 {
		t.job.TakeAllThreads()
	}
	var steps int64
	dives, err := t.take(best.Value())
	if err != nil {
		return err
	}
	for len(t.workers) < min(t.job.Threads, len(dives)) && t.job.Free() > t.workerBytes+2*t.openLimit && t.addWorker() == nil {
	}
	job.Each(len(t.workers), len(dives), func(worker, i int) { t.workers[worker].run(&dives[i], t.effort) })
	t.effort = min(t.effort*5/4, longestDive)
	before := slices.Clone(t.history)
	for _, d := range dives {
		t.history.merge(d.history, before)
		t.open = append(t.open, d.open...)
		t.job.Progress.Count(model.Work{Nodes: d.nodes})
		if d.order != nil {
			best.Offer(d.order, d.value, by)
		}
		if steps += d.spent; d.tooBig {
			err = t.limit
		}
	}
	bound := best.Value()
	for _, n := range t.open {
		bound = min(bound, n.bound)
	}
	best.Raise(bound, by)
	return cmp.Or(t.job.Charge(steps), err)
}

// take removes the nodes for the next round: those with the lowest bounds, or the
// deepest if there are too many, as those add the fewest.
func (t *Tree) take(value int64) ([]dive, error) {
	t.open = slices.DeleteFunc(t.open, func(n node) bool { return n.bound >= value })
	var bytes int64
	for _, n := range t.open {
		bytes += n.bytes
	}
	if more := bytes - t.openReserved; more > 0 {
		if err := t.job.Reserve(more); err != nil {
			return nil, err
		}
		t.reserved, t.openReserved = t.reserved+more, bytes
	}
	slices.SortStableFunc(t.open, func(a, b node) int {
		if bytes > t.openLimit {
			return b.depth - a.depth
		}
		return cmp.Compare(a.objective, b.objective)
	})
	dives := make([]dive, min(len(t.open), divesPerRound))
	for i := range dives {
		dives[i] = dive{root: t.open[i], value: value, history: slices.Clone(t.history)}
	}
	t.open = slices.Delete(t.open, 0, len(dives))
	return dives, nil
}

// merge adds what other has learnt since it was a copy of before.
func (h history) merge(other, before history) {
	for v := range h {
		for value := range 2 {
			h[v][value].gain += other[v][value].gain - before[v][value].gain
			h[v][value].count += other[v][value].count - before[v][value].count
		}
	}
}
