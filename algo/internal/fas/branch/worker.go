package branch

import (
	"slices"

	"cutline/algo/internal/fas/order"
	"cutline/algo/internal/fas/paths"
	"cutline/algo/internal/fas/simplex"
	"cutline/algo/internal/meter"
)

// integral is how close to 0 or 1 a variable must be to count as such.
const integral = 1e-5

// worker is one thread's tools. Nothing in them carries over between dives.
type worker struct {
	*problem
	*dive
	meter *meter.Meter

	lp     *simplex.LP
	spares []*simplex.LP
	paths  *paths.Finder
	mover  *order.Mover
	cuts   cuts

	terms []simplex.Term
}

// dive is a depth-first search below one node, for a limited number of steps.
type dive struct {
	root    node
	limit   int64
	value   int64 // only cheaper orderings are sought
	order   []int // set if one was found
	history history
	open    []node // what is left
	nodes   int64
	spent   int64
	tooBig  bool
	rounded int64 // on the meter, when an ordering was last made
}

// frame is a node and its program.
type frame struct {
	node
	lp *simplex.LP
}

// verdict is what became of a node.
type verdict int

const (
	closed verdict = iota
	split          // its program can do no more
	paused
)

func (w *worker) run(d *dive, effort int64) {
	w.dive = d
	start := w.meter.Spent()
	d.rounded = start
	at := frame{d.root, d.root.live}
	if at.lp == nil {
		at.lp = w.copyOf(w.lp)
		at.lp.Load(w.meter, at.basis)
	}
	d.limit = w.meter.Spent() + max(effort, loadsPerDive*(w.meter.Spent()-start))
	stack := []frame{at}
	for len(stack) > 0 && w.meter.Before(d.limit) && !d.tooBig {
		top := &stack[len(stack)-1]
		switch w.tighten(top) {
		case closed:
			w.spares = append(w.spares, top.lp)
			stack = stack[:len(stack)-1]
		case split:
			if sibling, ok := w.branch(top); ok {
				stack = slices.Insert(stack, len(stack)-1, sibling)
			}
		case paused:
		}
		if len(stack) > w.frames {
			w.handBack(stack[0])
			stack = slices.Delete(stack, 0, 1)
		}
	}
	for _, f := range stack {
		w.handBack(f)
	}
	w.meter.Poll()
	d.spent = w.meter.Spent() - start
}

// handBack hands a node back to the tree.
func (w *worker) handBack(f frame) {
	if f.live = nil; f.depth == 0 {
		f.live = f.lp
	} else {
		f.basis = f.lp.Basis()
		f.bytes, f.objective = f.basis.Bytes(), f.lp.Objective()
		w.spares = append(w.spares, f.lp)
	}
	w.open = append(w.open, f.node)
}

func (w *worker) copyOf(lp *simplex.LP) *simplex.LP {
	var spare *simplex.LP
	if last := len(w.spares) - 1; last >= 0 {
		spare, w.spares = w.spares[last], w.spares[:last]
	}
	return lp.CopyTo(spare)
}

// cutoff is an objective that should prove that there is no cheaper ordering.
func (w *worker) cutoff() float64 { return float64(w.value)*(1+1e-12) - 0.94 }

// tighten solves a node's program, adding violated rows as long as that pays.
func (w *worker) tighten(f *frame) verdict {
	const pivotsAtOnce = 100 // between proofs, each of which costs a few pivots
	for f.bound < w.value {
		outcome := f.lp.Solve(w.cutoff(), pivotsAtOnce)
		f.bound = max(f.bound, f.lp.Prove(w.value))
		f.pivots += pivotsAtOnce
		switch {
		case f.bound >= w.value || outcome == simplex.Cutoff:
			w.learn(f)
			if f.bound >= w.value {
				return closed
			}
			return split
		case outcome == simplex.TooLarge:
			w.tooBig = true
			return paused
		case f.pivots > 1000*pivotsAtOnce+100*len(w.g.Arcs): // rounding errors have it going in circles
			return split
		case outcome == simplex.Optimal && !w.separate(f):
			if f.depth < 3 || w.nodes%8 == 0 || w.spareSweeps() > 0 || !slices.ContainsFunc(f.lp.X(), fractional) {
				w.round(f.lp.X())
			}
			if f.bound < w.value {
				return split
			}
		case !w.meter.Before(w.limit):
			return paused
		}
	}
	return closed
}

func fractional(x float64) bool { return x > integral && x < 1-integral }

// separate adds violated rows to the program, and reports whether it did.
func (w *worker) separate(f *frame) bool {
	const (
		mostRounds = 5  // below the root, where branching gains more
		patience   = 10 // rounds that a slack row is kept, as a degenerate program soon wants it back
	)
	lp, x := f.lp, f.lp.X()
	w.learn(f)
	if f.rounds++; f.depth > 0 && f.rounds > mostRounds && slices.ContainsFunc(x, fractional) {
		return false
	}
	lp.Purge(patience)
	most := max(100, len(x)/3)
	w.separateTriangles(x)
	if len(w.cuts.found) < most/4 && !w.complete() {
		w.separateCycles(x, 4*most)
	}
	return w.cuts.addTo(lp, most)
}

// round turns x into an ordering, and keeps it if it is the cheapest so far.
func (w *worker) round(x []float64) {
	keep := func() {
		if w.mover.Cost() < w.value {
			w.value, w.order = w.mover.Cost(), w.mover.Order()
		}
	}
	sweeps := w.spareSweeps()
	if w.mover.Round(x, uint64(w.nodes)) {
		keep()
		if sweeps > 0 {
			w.mover.Cool(w.temperatures.Warm, w.temperatures.Cold, sweeps, keep)
		}
	}
	w.rounded = w.meter.Spent()
}

// spareSweeps is how long a rounded ordering may be annealed: for a small part of
// what the programs have taken since the last.
func (w *worker) spareSweeps() int {
	const part, stepsPerArc, fewest, most = 16, 10, 20, 100 // fewer sweeps find nothing, and more forget x
	if sweeps := (w.meter.Spent() - w.rounded) / int64(part*stepsPerArc*w.g.Size()); sweeps >= fewest {
		return int(min(sweeps, most))
	}
	return 0
}
