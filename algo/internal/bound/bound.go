// Package bound proves lower bounds for cutwidth, linear arrangement, pathwidth
// and the (k, n−k)-cut, on graphs too large to search.
//
// Route packs flows that every ordering must cut, which is strong on meshes,
// circuits and other sparse graphs. Relax solves a semidefinite relaxation,
// which is strong on dense and random ones. Both search in floating point, and
// both end with a check whose rounding error is bounded and allowed for. Cross,
// Landmarks and Floors count paths in integers.
//
// Every ordering has a gap with half of any set of members before it. So a width
// is at least the cheapest cut that halves the members, and they are chosen to
// make that dear.
package bound

import (
	"cmp"
	"math"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// Method raises best's bound for about effort steps at most. k is the size of L
// for the cut, or 0 for half the vertices.
type Method func(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, effort int64) error

// Unlimited is an effort that lasts until the method has no more to give.
const Unlimited = math.MaxInt64

// task is one call's problem and limits.
type task struct {
	*meter.Meter
	g       *model.Graph
	problem model.Problem
	k       int
	best    *job.Best
	effort  int64
}

func newTask(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, effort int64) *task {
	return &task{meter.New(j), g, problem, model.Params{K: k}.LeftSize(g), best, effort}
}

func (t *task) going() bool { return t.Before(t.effort) && !t.best.Closed() }

func (t *task) end() error {
	t.Poll()
	return t.Err()
}

// raise rounds a bound up, as costs are whole numbers.
func (t *task) raise(bound float64, by string) { t.best.Raise(roundUp(bound), by) }

func roundUp(bound float64) int64 {
	if bound > 0 {
		return int64(math.Ceil(bound))
	}
	return 0
}

func everyone(n int) []bool { return slices.Repeat([]bool{true}, n) }

// members is a set of vertices to halve.
type members struct {
	has   []bool
	count int
}

// fewestMembers show no more than the degrees do.
const fewestMembers = 4

// fewer drops the fifth of the members with the least keys. The bound changes
// slowly with the size, so smaller steps would find little more.
func (t *task) fewer(m members, keys []float64) members {
	var list []int32
	for v, is := range m.has {
		if is {
			list = append(list, int32(v))
		}
	}
	meter.Sort(t.Meter, list, func(u, v int32) int { return cmp.Or(cmp.Compare(keys[v], keys[u]), cmp.Compare(u, v)) })
	kept := members{make([]bool, len(m.has)), m.count * 2 / 5 * 2} // an even count can be halved
	for _, v := range list[:kept.count] {
		kept.has[v] = true
	}
	return kept
}
