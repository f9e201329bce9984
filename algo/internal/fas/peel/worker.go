package peel

import "cutline/algo/internal/meter"

// worker is one thread's tools. Nothing in them carries over between states.
type worker struct {
	*ascent
	screen screen
}

func newWorker(m *meter.Meter, p *problem) *worker {
	return &worker{newAscent(m, p), screen{problem: p, kernels: vector, meter: m}}
}

// expandAll expands some children of one state.
func (w *worker) expandAll(siblings []state, value int64) {
	patience := int64(firstPatience)
	if w.screen.run(siblings, value) {
		patience = screenPatience
	}
	for i := range siblings {
		if siblings[i].bound < value {
			w.expand(&siblings[i], value, patience)
		} else {
			siblings[i].from = nil
		}
	}
}

// families splits states into runs of siblings that fit a screen.
func families(states []state) (runs [][]state) {
	for len(states) > 0 {
		count := 1
		for count < min(len(states), laneCount) && states[count].from == states[0].from {
			count++
		}
		runs, states = append(runs, states[:count]), states[count:]
	}
	return runs
}
