package algo

import (
	"cmp"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/portfolio"
	"cutline/model"
)

// recursion is the recursive cut of Leighton and Rao: cut, then cut each part,
// some levels deep, and order the leaves exactly. At depth 1 it is the paper's
// balanced cut.
//
// The parts of one level are disjoint, so their cheapest cuts together are a
// lower bound, and so are the leaves. For feedback arc set and cutwidth the
// value is at most the sum of those depth+1 bounds.
type recursion struct {
	*run                     // its job has a progress of its own, for the countless tasks of the parts
	progress *model.Progress // the user's
	order    []int           // every vertex; each part is a stretch of it
}

// part is a subproblem of the recursion.
type part struct {
	name     string       // the sides taken from the whole graph, such as "LR"
	start    int          // of vertices, in the whole order
	vertices []int        // ascending until the part is cut or ordered
	g        *model.Graph // on the vertices while they ascend; nil if there are none
	// pull is each vertex's weight to the vertices after the part, less that to
	// those before it. It is nil in a directed graph, whose parts cannot be turned.
	pull []int64
}

func (p part) level() int { return len(p.name) }

// proof is what is known of an ordered part.
type proof struct {
	bound  int64
	cuts   []model.Tally // by level, from the part's own
	leaves model.Tally
}

// cutRecursively runs the recursive method. If it is stopped, it returns the
// order as far as it has come, or the file's if that is cheaper.
func cutRecursively(j *job.Job, g *model.Graph, recipe recipe, observe func(model.Step)) (solution, error) {
	r := newRecursion(j, g, recipe, fileOrder(g.N()))
	loops := loopCost(g, r.Params.Problem)
	j.Progress.SetBounds(costOf(g, r.Params, r.order)+loops, loops)
	whole := r.partAt("", 0, g.N())
	return r.solveShown(whole, r.newTreeSteps(whole, observe))
}

func newRecursion(j *job.Job, g *model.Graph, recipe recipe, order []int) *recursion {
	outer := &run{recipe: recipe, job: j, g: g}
	return &recursion{run: outer.withProgress(new(model.Progress)), progress: j.Progress, order: order}
}

// partAt is the part for a stretch of the order, which it sorts.
func (r *recursion) partAt(name string, start, end int) part {
	p := part{name: name, start: start, vertices: r.order[start:end], g: r.g}
	slices.Sort(p.vertices)
	if len(p.vertices) < r.g.N() {
		p.g = r.g.Induced(p.vertices)
	}
	if r.traits().CountsVertices {
		p.g = withUnitWeights(p.g)
	} else if !r.g.Directed() {
		p.pull = make([]int64, len(p.vertices))
		position := model.Positions(r.order)
		for i, v := range p.vertices {
			for _, other := range r.g.Out(v) {
				if place := position[other.Vertex]; place < start || place >= end {
					p.pull[i] += other.Weight * int64(cmp.Compare(place, start))
				}
			}
		}
	}
	return p
}

func (r *recursion) solveShown(p part, steps *treeSteps) (solution, error) {
	r.progress.Begin("cutting, and ordering the leaves", int64(len(p.vertices)*(r.Depth+1-p.level())))
	proved, err := r.solve(r.job, p, steps)
	steps.forwardWork()
	found := solution{order: p.vertices, value: costOf(r.g, r.Params, p.vertices), bound: proved.bound, depth: len(proved.cuts)}
	if err != nil {
		given := sorted(p.vertices)
		if cost := costOf(r.g, r.Params, given); cost < found.value && !r.givenCut() {
			copy(p.vertices, given)
			found.value, steps.parts = cost, steps.parts[:1]
		}
		steps.stopped(found)
		return found, err
	}
	found.guarantee = r.earned(proved)
	return found, nil
}

// solve orders a part in place. After an error, the bound is still true.
func (r *recursion) solve(j *job.Job, p part, steps *treeSteps) (proof, error) {
	if err := j.Err(); err != nil {
		return proof{}, err
	}
	if r.isLeaf(p) {
		return r.orderLeaf(j, p)
	}
	c, err := r.cutPart(j, p)
	if err != nil {
		return proof{}, err
	}
	c = c.facing(p.pull)
	copy(p.vertices, pick(p.vertices, slices.Concat(c.left, c.right)))
	r.progress.Advance(int64(len(p.vertices)))
	steps.cut(p, c)
	proved := proof{bound: c.bound, cuts: []model.Tally{tallyOf(c.weight, c.bound, c.detail.Factor.IsSet())}}
	if r.traits().AtK {
		return proved, nil
	}

	sides, err := r.solveSides(j, p.sides(c), steps)
	proved = r.joinProofs(proved, sides[0], sides[1])
	if err == nil {
		steps.join(p, c, proved)
	}
	return proved, err
}

// solveSides solves L and R: in turn while they are on show, and else at once.
func (r *recursion) solveSides(j *job.Job, sides [2]part, steps *treeSteps) (proofs [2]proof, err error) {
	const worthAThread = 256
	var errs [2]error
	if steps == nil && j.Threads > 1 && len(sides[0].vertices) >= worthAThread {
		job.Parallel(len(sides), func(i int) {
			share := *j
			share.Threads = (j.Threads + i) / 2
			proofs[i], errs[i] = r.solve(&share, sides[i], nil)
		})
		return proofs, cmp.Or(errs[:]...)
	}
	for i, side := range sides {
		inside := steps.inside(side)
		if proofs[i], err = r.solve(j, side, inside); err != nil {
			return proofs, err
		}
		steps.ordered(side, proofs[i], inside != nil)
	}
	return proofs, nil
}

func (r *recursion) isLeaf(p part) bool {
	// Uneven parts reach the size of a leaf at different levels.
	early := r.Params.Depth == 0 && r.Alpha.IsSet() && len(p.vertices) <= r.leafSize
	return p.level() > 0 && (p.level() == r.Depth || len(p.vertices) <= 1 || early)
}

// orderLeaf orders a leaf exactly or, if the depth left it too large, by the heuristic.
func (r *recursion) orderLeaf(j *job.Job, p part) (proof, error) {
	defer r.progress.Advance(int64(len(p.vertices) * (r.Depth + 1 - p.level())))
	if len(p.vertices) <= 1 {
		return proof{leaves: tallyOf(0, 0, true)}, nil
	}
	found, err := r.leafOrder(j, p.g)
	if err != nil {
		return proof{}, err
	}
	if r.algorithm.turnsLeaves && facesBackward(found.order, p.pull) {
		slices.Reverse(found.order)
	}
	copy(p.vertices, pick(p.vertices, found.order))
	return proof{bound: found.bound, leaves: tallyOf(found.value, found.bound, found.value == found.bound)}, nil
}

func (r *recursion) leafOrder(j *job.Job, g *model.Graph) (solution, error) {
	if g.N() <= r.leafSize || largestComponent(g) <= r.leafSize {
		order, value, err := r.algorithm.optimum(j, g, r.Params.Problem)
		if !job.AtLimit(err) {
			return solution{order: slices.Clone(order), value: value, bound: value}, err
		}
	}
	order := fileOrder(g.N())
	best := job.NewBest(order, costOf(g, r.Params, order), nil)
	err := portfolio.Heuristic(j, g, r.Params.Problem, 0, best)
	return solution{order: slices.Clone(best.Order()), value: best.Value(), bound: best.Bound()}, err
}

// facesBackward reports whether the edges that leave a part are shorter if it is reversed.
func facesBackward(order []int, pull []int64) bool {
	var gain float64 // it only steers, and could overflow an integer
	for place, v := range order[:len(pull)] {
		gain += float64(float64(pull[v]) * float64(len(order)-1-2*place))
	}
	return gain > 0
}

// facing puts that side of an undirected cut first which the edges that leave
// the part pull forward. The cut weighs the same both ways round.
func (c cut) facing(pull []int64) cut {
	if pull == nil {
		return c
	}
	var left, right float64
	for _, v := range c.left {
		left += float64(pull[v])
	}
	for _, v := range c.right {
		right += float64(pull[v])
	}
	if left*float64(len(c.right)) > right*float64(len(c.left)) {
		c.left, c.right = c.right, c.left
	}
	return c
}

// sides makes the two parts of p, whose vertices are by now L and then R.
func (p part) sides(c cut) (sides [2]part) {
	isLeft := make([]bool, len(p.vertices))
	for _, v := range c.left {
		isLeft[v] = true
	}
	offset := 0
	for i, members := range [][]int{c.left, c.right} {
		side := part{name: p.name + "LR"[i:i+1], start: p.start + offset, vertices: p.vertices[offset:][:len(members)]}
		if len(members) > 0 {
			side.g = p.g.Induced(members)
		}
		if p.pull != nil {
			side.pull = make([]int64, len(members))
			for index, v := range members {
				side.pull[index] = p.pull[v]
				for _, other := range p.g.Out(v) {
					if isLeft[other.Vertex] != isLeft[v] {
						side.pull[index] += other.Weight * int64(1-2*i)
					}
				}
			}
		}
		sides[i], offset = side, offset+len(members)
	}
	return sides
}

func tallyOf(cost, bound int64, exact bool) model.Tally {
	tally := model.Tally{Count: 1, Cost: cost, Bound: bound}
	if exact {
		tally.Exact = 1
	}
	return tally
}

// joinProofs puts the proofs of L and R under that of their cut.
func (r *recursion) joinProofs(proved, left, right proof) proof {
	add := func(a, b model.Tally) model.Tally {
		return model.Tally{Count: a.Count + b.Count, Exact: a.Exact + b.Exact, Cost: r.together(a.Cost, b.Cost), Bound: r.together(a.Bound, b.Bound)}
	}
	proved.cuts = append(proved.cuts, make([]model.Tally, max(len(left.cuts), len(right.cuts)))...)
	for _, side := range []proof{left, right} {
		for level, tally := range side.cuts {
			proved.cuts[1+level] = add(proved.cuts[1+level], tally)
		}
	}
	proved.leaves = add(left.leaves, right.leaves)
	proved.bound = max(proved.bound, r.together(left.bound, right.bound))
	return proved
}

// earned is the factor that a proof shows, if the problem has one and every cut
// and leaf was exact: one for each level of cuts, and one for the leaves.
func (r *recursion) earned(proved proof) model.Fraction {
	inexact := func(tally model.Tally) bool { return tally.Exact < tally.Count }
	if !r.algorithm.recursiveFactor || inexact(proved.leaves) || slices.ContainsFunc(proved.cuts, inexact) {
		return model.Fraction{}
	}
	return model.NewFraction(int64(len(proved.cuts)+min(1, proved.leaves.Count)), 1)
}
