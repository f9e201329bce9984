package workspace

import "cutline/algo/plane"

// CycleChoice says whether a drawing leaves out what lies on no cycle.
type CycleChoice int

// The choices. The first holds until the user makes one.
const (
	CyclesIfFew CycleChoice = iota
	CyclesOnly
	WholeGraph
)

// Cycles is the choice in force: for a problem in which other arcs cost too, the whole graph.
func (w *Workspace) Cycles() CycleChoice {
	if w.Run == nil || !w.Params().Problem.Traits().RemovesArcs {
		return WholeGraph
	}
	return w.Doc.Cycles
}

// Options asks for such a drawing.
func (c CycleChoice) Options() plane.Options {
	return plane.Options{CyclesOnly: c == CyclesOnly, CyclesIfFew: c == CyclesIfFew}
}
