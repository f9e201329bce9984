package branch

import (
	"cmp"
	"math"
	"slices"

	"cutline/algo/internal/fas/simplex"
)

const (
	reliable    = 2  // gains on record that make a probe needless
	lookahead   = 6  // candidates tried after the best so far
	probePivots = 50 // with fewer, a degenerate program shows no gain at all
)

// record is what fixing a variable to one value has gained, per unit that it moved.
type record struct{ gain, count float64 }

// history has a record for each variable and value.
type history [][2]record

// decision is the fixing that made a node, until its gain is known.
type decision struct {
	variable, value  int
	moved, objective float64
}

func (h history) note(d decision, objective float64) {
	r := &h[d.variable][d.value]
	r.gain += max(objective-d.objective, 0) / d.moved
	r.count++
}

func (w *worker) learn(f *frame) {
	if f.made.moved > integral {
		w.history.note(f.made, min(f.lp.Objective(), w.cutoff()))
	}
	f.made = decision{}
}

// candidate is a variable to branch on, and the gains expected from each value.
type candidate struct {
	variable int
	gains    [2]float64
}

func (c candidate) score() float64 { return max(c.gains[0], 1e-6) * max(c.gains[1], 1e-6) }

// branch fixes a variable in f, and returns the node with its other value.
// There is none if f had no variable left, and is closed instead.
func (w *worker) branch(f *frame) (sibling frame, ok bool) {
	w.nodes++
	if math.IsInf(f.lp.Objective(), 1) { // the proof of infeasibility fell short
		f.lp.Load(w.meter, f.lp.Basis())
	}
	chosen, ok := w.choose(f.lp)
	if !ok {
		w.settle(f)
		return frame{}, false
	}
	sibling = frame{f.node, w.copyOf(f.lp)}
	first := 0
	if chosen.gains[1] < chosen.gains[0] {
		first = 1
	}
	f.descend(chosen.variable, first)
	sibling.descend(chosen.variable, 1-first)
	return sibling, true
}

func (f *frame) descend(variable, value int) {
	f.node = node{bound: f.bound, depth: f.depth + 1, made: decide(f.lp, variable, value)}
	f.lp.Fix(variable, value)
}

func decide(lp *simplex.LP, variable, value int) decision {
	return decision{variable, value, math.Abs(lp.X()[variable] - float64(value)), lp.Objective()}
}

// settle closes a node whose variables are all fixed, without trusting the program.
func (w *worker) settle(f *frame) {
	x := make([]float64, len(w.g.Arcs))
	for v := range x {
		value, _ := f.lp.Fixed(v)
		x[v] = float64(value)
	}
	if w.round(x); w.meter.Err() == nil {
		f.bound = w.value
	}
}

// choose picks the variable that raises both children most. Where the history
// knows too little, it tries a few pivots on each.
func (w *worker) choose(lp *simplex.LP) (best candidate, ok bool) {
	candidates := w.candidates(lp)
	if len(candidates) == 0 {
		return w.heaviestFree(lp)
	}
	best = candidates[0]
	highest, idle := -1.0, 0
	for _, c := range candidates {
		if records := w.history[c.variable]; min(records[0].count, records[1].count) < reliable {
			c.gains = [2]float64{w.probe(lp, c.variable, 0), w.probe(lp, c.variable, 1)}
		}
		if idle++; c.score() > highest {
			best, highest, idle = c, c.score(), 0
		}
		if idle >= lookahead {
			break
		}
	}
	return best, true
}

// candidates lists the fractional variables, the most promising first.
func (w *worker) candidates(lp *simplex.LP) []candidate {
	mean := [2]record{{1e-9, 1e-9}, {1e-9, 1e-9}} // of gains per unit of weight
	for v, records := range w.history {
		for value, r := range records {
			mean[value].gain += r.gain
			mean[value].count += r.count * float64(w.g.Arcs[v].Weight)
		}
	}
	var candidates []candidate
	for v, x := range lp.X() {
		if _, fixed := lp.Fixed(v); fixed || !fractional(x) {
			continue
		}
		c := candidate{variable: v}
		for value, r := range w.history[v] {
			if r.count == 0 {
				r = record{mean[value].gain * float64(w.g.Arcs[v].Weight), mean[value].count}
			}
			c.gains[value] = r.gain / r.count * math.Abs(x-float64(value))
		}
		candidates = append(candidates, c)
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.score(), a.score()) })
	w.meter.Spend(4*len(w.history) + 40*len(candidates))
	return candidates
}

func (w *worker) probe(lp *simplex.LP, variable, value int) (gain float64) {
	trial := w.copyOf(lp)
	trial.Fix(variable, value)
	trial.Solve(w.cutoff(), probePivots)
	objective := min(trial.Objective(), w.cutoff())
	w.history.note(decide(lp, variable, value), objective)
	w.spares = append(w.spares, trial)
	return objective - lp.Objective()
}

// heaviestFree is for a program that is integral yet proves too little, because
// weights are too large for floating point. What is fixed is counted exactly.
func (w *worker) heaviestFree(lp *simplex.LP) (best candidate, ok bool) {
	heaviest := 0.0
	for v, x := range lp.X() {
		weight := float64(w.g.Arcs[v].Weight) * (max(x, 0) + 1e-6)
		if _, fixed := lp.Fixed(v); !fixed && (!ok || weight > heaviest) {
			best, heaviest, ok = candidate{v, [2]float64{1 - x, x}}, weight, true
		}
	}
	return best, ok
}
