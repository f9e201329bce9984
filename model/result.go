package model

import "time"

// Status says how a run ended.
type Status string

// The ways a run ends. A stopped run still has its best ordering and bound.
const (
	Done        Status = "done"
	Timeout     Status = "timeout"
	OutOfMemory Status = "memory"
	Interrupted Status = "interrupted"
	// TooLarge means that the graph is past the size limit of every search that could prove it.
	TooLarge Status = "too-large"
)

// Work counts what a run did, to set beside 2ⁿ.
type Work struct {
	Subsets         int64 // table entries filled and sets looked at, such as auxiliary nodes and edges
	Nodes           int64 // nodes of search trees, and local moves tried
	Multiplications int64 // products of matrix entries, or of packed words
}

// Total is the sum of all counts.
func (w Work) Total() int64 { return w.Subsets + w.Nodes + w.Multiplications }

// Result is a run's answer and its proof of quality:
// LowerBound ≤ optimum ≤ Value, and Value ≤ Guarantee × LowerBound if set.
// For feedback arc set, Value and LowerBound count the self-loops.
type Result struct {
	Params     Params // as run: problem, method, engine, k and limits are filled in
	Status     Status
	Order      []int // for Cut, the first Params.K vertices are L
	Value      int64
	LowerBound int64
	Guarantee  Fraction // not set if this run proves no factor
	Depth      int      // Recursive: the levels of cuts made
	Work       Work
	Elapsed    time.Duration
}

// Optimal reports whether the run proved its ordering optimal for the graph's
// integer weights. See Graph.Rounded for when those differ from the file's.
func (r Result) Optimal() bool { return r.Value == r.LowerBound }

// Plan is what can be said of a run before it starts.
type Plan struct {
	Params    Params   // as in Result; Epsilon, Alpha and Depth stay as given
	Epsilon   Fraction // the ε in force, if any
	Alpha     Fraction // the α in force, if any; for boosting, at the top level
	Guarantee Fraction // not set if the run will prove no factor or, like Recursive, must earn it
	Depth     int      // Recursive: the most levels of cuts
	Levels    []Rung   // feedback arc set by Approx: from level 1 up
	// Base is b in the paper's running time bⁿ, or 0 if the paper gives none.
	Base float64
	// Memory and Time are rough estimates, or 0 where none can be made.
	Memory int64
	Time   time.Duration
	// Idle says, for each dial that has no effect on this run, why not.
	Idle map[Dial]string
}

// Rung is one boosting level of a plan.
type Rung struct {
	Level      int
	Vertices   int // the size of the graphs that this level meets
	PrefixSize int // 0 at level 1, which cuts instead
	Guarantee  Fraction
	Base       float64 // as in Plan
}

// Trial is one run of a comparison or a sweep.
type Trial struct {
	Name   string // such as "heuristic", "level 2" or "0.25"
	Plan   Plan
	Result Result
	Err    error // why there is no result
}
