package model

// Problem names what an ordering should minimise.
type Problem string

// The problems.
const (
	FAS       Problem = "fas"       // the weight of the backward arcs
	Cutwidth  Problem = "cutwidth"  // the largest cut of a prefix
	OLA       Problem = "ola"       // the sum of the cuts of all prefixes
	Pathwidth Problem = "pathwidth" // the most vertices of a prefix with an in-neighbour after it
	Cut       Problem = "cut"       // the weight of the arcs into the first k vertices
)

// Problems lists every problem.
func Problems() []Problem { return []Problem{FAS, Cutwidth, OLA, Pathwidth, Cut} }

// Traits says what a problem is, so that code which draws or reports a run
// need not know the problems by name.
type Traits struct {
	Title string // its name in prose

	// The cost is the sum of what all gaps hold, unless one of these is set.
	Widest      bool // it is the largest of them
	AtK         bool // it is what the gap after k vertices holds
	RemovesArcs bool // it is the weight of the backward arcs and self-loops, each counted once

	// CountsVertices is set if a gap holds the vertices that wait for an
	// in-neighbour, whatever the weights, and not the arcs that cross it backward.
	CountsVertices bool
	GapWord        string    // names what a gap holds
	ShareWords     [2]string // name FromParts and FromCut of a JoinDetail

	MainDial Dial // the one that says most about its approximation
	OneDial  bool // ε and α are two scales of the same dial
}

// Traits describes p. An unknown problem has none.
func (p Problem) Traits() Traits {
	switch cut := [2]string{"part", "cut"}; p {
	case FAS:
		return Traits{Title: "Feedback arc set", RemovesArcs: true, GapWord: "cut", ShareWords: cut, MainDial: DialEpsilon}
	case Cutwidth:
		return Traits{Title: "Cutwidth", Widest: true, GapWord: "cut", ShareWords: cut, MainDial: DialEpsilon}
	case OLA:
		return Traits{Title: "Linear arrangement", GapWord: "cut", ShareWords: cut, MainDial: DialAlpha, OneDial: true}
	case Pathwidth:
		return Traits{Title: "Pathwidth", Widest: true, CountsVertices: true, GapWord: "waiting", ShareWords: [2]string{"rest", "prefix"}, MainDial: DialAlpha}
	case Cut:
		return Traits{Title: "Balanced cut", AtK: true, GapWord: "cut", MainDial: DialK}
	}
	return Traits{}
}

// Title is the problem's name in prose.
func (p Problem) Title() string { return p.Traits().Title }
