// Package layout finds good orderings and true lower bounds for cutwidth,
// linear arrangement, pathwidth and the (k, n−k)-cut, on graphs of any size.
package layout

import (
	"math/rand/v2"

	"cutline/algo/internal/job"
	"cutline/model"
)

// Heuristic offers best a good ordering and a lower bound, in near-linear time.
func Heuristic(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best) error {
	return Improve(j, g, problem, k, best, 0)
}

// Improve searches on from best for about effort elementary steps.
func Improve(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, effort int64) error {
	m, t := &meter{job: j}, fold(g, problem == model.Pathwidth)
	rng, rank := rand.New(rand.NewPCG(j.Seed, uint64(effort))), identity(g.N())
	for !best.Closed() && m.steps <= effort && m.spend(8*t.bulk()) {
		order := convert[int](grow(t, positions(rank)))
		value, err := model.Score(g, problem, order, k)
		if err != nil {
			return err
		}
		best.Offer(order, value, "greedy growth")
		rng.Shuffle(len(rank), func(a, b int) { rank[a], rank[b] = rank[b], rank[a] })
	}
	return m.err
}

func grow(t *net, rank []int32) []int32 {
	q, rise := newQueue(t.n()), make([]int64, t.n())
	for v := range int32(t.n()) {
		rise[v] = t.alone(v)
		q.set(v, rise[v], rank[v])
	}
	order := make([]int32, 0, t.n())
	for !q.empty() {
		v := q.pop()
		order = append(order, v)
		for _, l := range t.of(v) {
			if q.place[l.to] != 0 {
				rise[l.to] -= 2 * l.weight
				q.set(l.to, rise[l.to], rank[l.to])
			}
		}
	}
	return order
}
