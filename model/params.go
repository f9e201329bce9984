package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// Method names a way to solve a problem.
type Method string

// The methods.
const (
	Approx    Method = "approx"    // the paper's algorithm, unpolished
	Exact     Method = "exact"     // the optimum, however long it takes
	Heuristic Method = "heuristic" // near-linear time, no guarantee
	Auto      Method = "auto"      // the best answer in the time allowed
	Recursive Method = "recursive" // cut, then cut the parts; for graphs of any size
)

// Methods lists every method.
func Methods() []Method { return []Method{Approx, Exact, Heuristic, Auto, Recursive} }

// Engine names a way for Approx to find its cheapest cut.
type Engine string

// The cut engines.
const (
	Search   Engine = "search"   // branch and bound
	Triangle Engine = "triangle" // the paper's lightest triangle, by Boolean products
	Strassen Engine = "strassen" // the same, by Strassen's product
)

// Engines lists every cut engine.
func Engines() []Engine { return []Engine{Search, Triangle, Strassen} }

// Dial names a parameter that only some runs use.
type Dial string

// The dials.
const (
	DialEpsilon Dial = "epsilon"
	DialAlpha   Dial = "alpha"
	DialK       Dial = "k"
	DialEngine  Dial = "cut-engine"
	DialTie     Dial = "tie"
	DialDepth   Dial = "depth"
)

// Params says what to solve and how. Every zero value means the default.
type Params struct {
	Problem Problem  // FAS if the graph is directed, else Cutwidth
	Method  Method   // Auto
	Engine  Engine   // Search
	Epsilon Fraction // above 0
	Alpha   Fraction // between 0 and 1; for Recursive, the imbalance allowed
	K       int      // the size of L for Cut; ⌊n/2⌋
	Depth   int      // the levels of cuts of Recursive; the least whose leaves can be ordered exactly

	// Tie picks among equally cheap cuts, counting from 0 and wrapping round.
	Tie int
	// Left, if set, is the L that Approx or Recursive finishes from instead of its
	// own cut. Such a run promises no factor.
	Left []int
	// Keep, for FAS, admits only the orderings that obey these pairs. Value,
	// bound and guarantee then speak of those.
	Keep []Pair

	Timeout time.Duration // 10 s for Auto, else none
	Memory  int64         // bytes; half of the machine's or container's
	Threads int           // all cores
	Seed    uint64        // 1
}

// ProblemFor is p.Problem, or the default for g.
func (p Params) ProblemFor(g *Graph) Problem {
	if g.Directed() {
		return cmp.Or(p.Problem, FAS)
	}
	return cmp.Or(p.Problem, Cutwidth)
}

// LeftSize is p.K, or the default for g.
func (p Params) LeftSize(g *Graph) int { return cmp.Or(p.K, g.N()/2) }

// Validate reports the first parameter that is wrong for every graph.
func (p Params) Validate() error {
	switch {
	case p.Problem != "" && !slices.Contains(Problems(), p.Problem):
		return fmt.Errorf("there is no problem %q: use %s", p.Problem, oneOf(Problems()))
	case p.Method != "" && !slices.Contains(Methods(), p.Method):
		return fmt.Errorf("there is no method %q: use %s", p.Method, oneOf(Methods()))
	case p.Engine != "" && !slices.Contains(Engines(), p.Engine):
		return fmt.Errorf("there is no cut engine %q: use %s", p.Engine, oneOf(Engines()))
	case p.Epsilon.IsSet() && (p.Epsilon.Num <= 0 || p.Epsilon.Den < 0):
		return fmt.Errorf("epsilon is %s, but must be above 0: try 1 or 1/2", p.Epsilon)
	case p.Alpha.IsSet() && (p.Alpha.Num <= 0 || p.Alpha.Num >= p.Alpha.Den):
		return fmt.Errorf("alpha is %s, but must lie strictly between 0 and 1: try 0.2", p.Alpha)
	case max(p.Epsilon.Num, p.Epsilon.Den, p.Alpha.Den) > maxTerm:
		return errors.New("epsilon or alpha has too many digits: keep both terms within 10^9")
	case p.Depth < 0:
		return fmt.Errorf("depth is %d, but must be at least 1: try 2, or leave it out", p.Depth)
	case p.K < 0 || p.Tie < 0 || p.Timeout < 0 || p.Memory < 0 || p.Threads < 0:
		return errors.New("k, tie, timeout, memory and threads cannot be negative: leave one out for its default")
	}
	return nil
}

// Check returns these for a graph that does not suit the problem.
var (
	ErrUndirected = errors.New("feedback arc set needs a directed graph")
	ErrTooHeavy   = errors.New("the weights are too large for linear arrangement, whose sums would overflow: scale them down")
)

// Check reports the first reason why p makes no sense for g.
func (p Params) Check(g *Graph) error {
	if err := p.Validate(); err != nil {
		return err
	}
	switch problem := p.ProblemFor(g); {
	case problem == FAS && !g.Directed():
		return ErrUndirected
	case problem == Cut && p.K > 0 && g.N() == 1:
		return errors.New("k is out of range: one vertex cannot be cut, so leave k out")
	case problem == Cut && p.K >= g.N():
		return fmt.Errorf("k = %d is out of range: with %d vertices, use 1 to %d", p.K, g.N(), g.N()-1)
	case problem == OLA && g.TotalWeight() > MaxTotalWeight/int64(g.N()):
		return ErrTooHeavy
	}
	return cmp.Or(p.checkLeft(g), p.checkKeep(g))
}

func (p Params) checkLeft(g *Graph) error {
	if len(p.Left) == 0 {
		return nil
	}
	left := slices.Sorted(slices.Values(p.Left))
	if left[0] < 0 || left[len(left)-1] >= g.N() || len(left) >= g.N() || len(slices.Compact(left)) != len(p.Left) {
		return errors.New("the cut's left side must hold distinct vertices of the graph, and leave at least one for the right")
	}
	return nil
}

func oneOf[S ~string](names []S) string {
	words := make([]string, len(names))
	for i, name := range names {
		words[i] = string(name)
	}
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
