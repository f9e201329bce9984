package bound

import (
	"cutline/algo/internal/job"
	"cutline/model"
)

// mostRelaxed vertices take a few seconds to factor, and the time grows with the cube.
const mostRelaxed = 4096

// Relax is the Method of the semidefinite relaxation. It does nothing for
// pathwidth, or past some thousands of vertices.
func Relax(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, effort int64) error {
	const bytesPerVertex, bytesPerArc = 256, 32
	if err := j.Err(); err != nil || best.Closed() || problem == model.Pathwidth || g.N() > mostRelaxed {
		return err
	}
	memory := j.NewReservation()
	defer memory.Close()
	if err := memory.Grow(int64(bytesPerVertex*g.N() + bytesPerArc*g.M() + 8*triangleCells(relaxedSize(g)))); err != nil {
		return err
	}
	t := newTask(j, g, problem, k, best, effort)
	r := relaxing{task: t, x: newRelaxation(t.Meter, g, j.Seed), set: members{everyone(g.N()), g.N()}, scale: 4}
	if g.Directed() {
		r.scale = 8
	}
	r.x.setMembers(r.set.has)
	if problem == model.Cutwidth {
		r.chooseMembers()
	}
	for sweeps := firstSweeps; sweeps <= lastSweeps && t.going() && r.round(sweeps); sweeps *= 4 {
	}
	return t.end()
}

// The first sweeps come within a percent or two on a dense graph, and the last on a sparse one.
const firstSweeps, lastSweeps = 64, 4096

type relaxing struct {
	*task
	x      *relaxation
	set    members
	scale  float64 // yᵀLy over the cut
	matrix triangle
}

// relax aims at sets with so many of the members.
func (r *relaxing) relax(inside, sweeps int) {
	excess, cut := r.excess(inside), float64(r.best.Value())
	if r.problem == model.OLA { // as if the cuts rose and fell in a parabola
		n := float64(r.set.count)
		cut *= 1.5 / n * (1 - float64(excess*excess)/(n*n))
	}
	r.x.relax(r.set.count, excess, r.scale*cut, sweeps)
}

func (r *relaxing) excess(inside int) int { return max(2*inside-r.set.count, r.set.count-2*inside) }

func (r *relaxing) floor(p parabola, inside int) int64 {
	return roundUp(p.at(r.excess(inside)) / r.scale)
}

// chooseMembers drops the vertices with the least weight to the others, and keeps the most promising set.
func (r *relaxing) chooseMembers() {
	const falling = 0.9 // of the best so far: the sets seldom recover
	chosen, highest := r.set, 0.0
	for r.set.count >= fewestMembers && r.going() {
		r.x.setMembers(r.set.has)
		r.relax(r.set.count/2, firstSweeps)
		estimate := r.x.estimate().at(r.set.count % 2)
		if estimate > highest {
			chosen, highest = r.set, estimate
		} else if estimate < falling*highest {
			break
		}
		weights := make([]float64, r.g.N())
		for v := range weights {
			for _, l := range r.x.links[v] {
				if r.x.member[l.vertex] {
					weights[v] += l.weight
				}
			}
		}
		r.set = r.fewer(r.set, weights)
	}
	r.set, r.x.penalty = chosen, 0
	r.x.setMembers(chosen.has)
}

// round reports whether more sweeps could raise the bound.
func (r *relaxing) round(sweeps int) (promising bool) {
	const by = "a semidefinite relaxation"
	if r.problem == model.OLA {
		return r.sumGaps(sweeps, by)
	}
	inside := r.k
	if r.problem == model.Cutwidth {
		inside = r.set.count / 2
	}
	r.relax(inside, sweeps)
	useful := func(p parabola) bool { return r.floor(p, inside) > r.best.Bound() }
	if p, ok := r.prove(useful); ok {
		r.best.Raise(r.floor(p, inside), by)
	}
	return useful(r.x.estimate())
}

// sumGaps bounds each gap by the highest of a few parabolas, each made for one size.
func (r *relaxing) sumGaps(sweeps int, by string) (promising bool) {
	n := r.g.N()
	floors := make([]int64, n)
	// The parabolas differ most near the ends. Together they come to about 0.7·n middle gaps.
	for i, share := range []float64{0.5, 0.25, 0.12, 0.05} {
		r.relax(int(share*float64(n)), sweeps)
		useful := func(p parabola) bool { return i > 0 || p.top/r.scale*0.7*float64(n) > float64(r.best.Bound()) }
		if !r.going() || !useful(r.x.estimate()) {
			return false
		}
		p, ok := r.prove(useful)
		if !ok {
			break
		}
		var sum int64
		for size := 1; size < n; size++ {
			floors[size] = max(floors[size], r.floor(p, size))
			sum += floors[size]
		}
		r.best.Raise(sum, by)
	}
	return true
}

func (r *relaxing) prove(useful func(parabola) bool) (parabola, bool) {
	if !useful(r.x.estimate()) {
		return parabola{}, false
	}
	if r.matrix == nil {
		r.matrix = make(triangle, triangleCells(len(r.x.vectors)))
	}
	return r.x.prove(r.matrix, useful)
}
