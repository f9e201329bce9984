package model

// StepKind says what happened in a step, and which of its details are set.
type StepKind string

// Every run opens with StepStart. The paper's algorithms then go:
//
//	cut                 [engine steps] Cut
//	FAS level 1, cutwidth   [engine steps] Cut, Part, Part, Join
//	FAS level 2 and up  Level, Candidate…, Choice, with perhaps a Table among the candidates
//	linear arrangement  Window, [engine steps] Cut, Part, Part, [Reverse, Reverse] Join
//	pathwidth           Prefix, Part, Join
//
// The engine steps are Groups, then each Split, then each Scale if it rounds.
// The recursive method goes Cut, then for L and for R a Part or, one Depth
// down, the same again, then Join. Each of those has Recursion.
// The other methods go [Components] then Ordering and Bound steps, then End.
// Later releases may add kinds.
const (
	StepStart      StepKind = "start"      // the order before any work
	StepGroups     StepKind = "groups"     // the triangle's three groups
	StepSplit      StepKind = "split"      // one way to share k among them: Split
	StepScale      StepKind = "scale"      // one scale of rounded weights: Scale
	StepWindow     StepKind = "window"     // the cheapest cut of each size: Window
	StepCut        StepKind = "cut"        // L and R chosen: Cut
	StepPrefix     StepKind = "prefix"     // the best prefix, ordered; Cost is its width
	StepPart       StepKind = "part"       // group Focus ordered exactly; Cost is its optimum
	StepReverse    StepKind = "reverse"    // group Focus kept or reversed: Reversal
	StepJoin       StepKind = "join"       // the parts put together: Join
	StepLevel      StepKind = "level"      // a boosting level opens: Boost
	StepCandidate  StepKind = "candidate"  // one prefix tried or skipped: Boost, Candidate
	StepTable      StepKind = "table"      // boosting filled the exact table of the whole graph: Boost
	StepChoice     StepKind = "choice"     // the level's winner: Boost, Candidate
	StepComponents StepKind = "components" // the graph split up: Components
	StepOrdering   StepKind = "ordering"   // a better ordering, found By something
	StepBound      StepKind = "bound"      // a higher lower bound, found By something
	StepEnd        StepKind = "end"        // the bounds met, or the method stopped
)

// Role is the part that a group of vertices plays.
type Role string

// The roles.
const (
	RoleLeft   Role = "L"
	RoleRight  Role = "R"
	RolePrefix Role = "P"
	RoleRest   Role = "rest"
	RoleFixed  Role = "fixed" // outside this subproblem: enclosing prefixes, or other parts on either side
	RoleFirst  Role = "V1"
	RoleSecond Role = "V2"
	RoleThird  Role = "V3"
)

// Group is the stretch Order[Start:End] of a step. It may be empty.
type Group struct {
	Role       Role
	Start, End int
	Ordered    bool // its inner order is settled
}

// Part is the stretch Order[Start:End] as a node of the recursive method's tree.
type Part struct {
	Start, End int
	Level      int  // the number of cuts that lead to it from the whole graph
	Ordered    bool // its inner order is settled
}

// Step is an immutable snapshot of a run. Steps come in the order of a walk
// through their tree: one of Depth d+1 belongs to the last of Depth d.
//
// Its numbers speak of the subproblem at hand, so they leave out self-loops
// and the vertices of a RoleFixed group.
type Step struct {
	Kind   StepKind
	Depth  int
	Order  []int   // every vertex of the graph, as arranged so far
	Groups []Group // none, or stretches that cover Order from left to right
	Focus  Role    // the group worked on, if just one
	// Parts is the recursive method's tree so far, as far down as it gets steps.
	// Each part comes before those inside it, and L before R.
	Parts []Part

	// Cost is the step's own figure: the cut, the part's optimum, the
	// candidate's total or, on all other steps that have one, the cost of Order.
	Cost       int64
	LowerBound int64    // the best proven so far
	Guarantee  Fraction // the factor promised for the subproblem, if any
	By         string   // what found it, such as "cycle packing"

	Cut        *CutDetail
	Split      *SplitDetail
	Scale      *ScaleDetail
	Window     *WindowDetail
	Reversal   *ReversalDetail
	Join       *JoinDetail
	Boost      *BoostDetail
	Candidate  *CandidateDetail
	Components *ComponentsDetail
	Recursion  *RecursionDetail
}

// Members is the vertices of the first group that has a role.
func (s Step) Members(role Role) []int {
	for _, group := range s.Groups {
		if group.Role == role {
			return s.Order[group.Start:group.End]
		}
	}
	return nil
}

// Subproblem is the stretch of Order that is not fixed.
func (s Step) Subproblem() []int {
	start, end := 0, len(s.Order)
	for i, group := range s.Groups {
		switch {
		case group.Role == RoleFixed && i == 0:
			start = group.End
		case group.Role == RoleFixed:
			end = group.Start
		}
	}
	return s.Order[start:end]
}

// CutDetail says how a cut was chosen.
type CutDetail struct {
	Factor    Fraction // the cut is within this factor of the cheapest: 1 if exact, not set if multilevel
	Tie, Ties int      // this is number Tie, from 0, of Ties equally cheap cuts found
	MoreTies  bool     // counting stopped at Ties
	Given     bool     // it is Params.Left, and Factor is not set
}

// SplitDetail is one auxiliary graph of the triangle engine. If Found, the
// step's Order and Groups show its lightest triangle as a cut of weight Cost.
type SplitDetail struct {
	Sizes [3]int   // how many vertices of each group go to L
	Nodes [3]int64 // the auxiliary graph's nodes for each group
	Found bool     // it holds a triangle lighter than all before it
}

// ScaleDetail is one round of the weighted cut. If Found, the step's Order and
// Groups show that round's cut, whose true weight is Cost.
type ScaleDetail struct {
	Unit    int64 // weights were rounded down to multiples of this
	Found   bool
	Rounded int64 // the cut's weight after rounding, at most Cost
	Units   int64 // the scale takes only a triangle that weighs fewer units than this
}

// WindowDetail holds the cheapest cut of each size, and the sizes that α allows.
type WindowDetail struct {
	Cuts      []int64 // by size of L, from 0 to n; -1 where not computed
	Low, High int     // the window, both ends included
	Winner    int
}

// ReversalDetail gives the crossing edges' length within a part, both ways round.
type ReversalDetail struct {
	Kept, Reversed int64
	Flipped        bool
}

// JoinDetail splits a joined ordering's cost, and its bound, into their sources.
type JoinDetail struct {
	First, Second int64 // the optima of L and R; for pathwidth, the costs of prefix and rest
	Cut           int64 // the weight of the cut; 0 for pathwidth
	CutBound      int64 // the lower bound that cuts alone give; 0 for pathwidth
	// FromParts + FromCut = Cost. For the two widths they split the widest gap,
	// which follows Order[Gap]; for pathwidth FromCut counts the prefix's vertices.
	FromParts, FromCut int64
	Gap                int
}

// BoostDetail sums up a boosting level so far.
type BoostDetail struct {
	Level          int
	PrefixSize     int
	Prefixes       int64 // in all; only a bounded number get a step
	Tried, Skipped int64
	CheapestCut    int64 // the cut of P*
	// On StepChoice, LowerBound is at least the larger of these two.
	StarBound    int64 // OPT(P*) + OPT(V−P*)
	LeastOverAll int64 // the least OPT(P) + cut(P) + bound of the rest
	WholeTable   bool  // the bounds of the rests are by now read from the exact table of the whole graph
}

// CandidateDetail is one prefix P of a boosting level. Unless it is Skipped,
// Cost = Prefix + Cut + Rest.
type CandidateDetail struct {
	Rank    int64 // from 0, in the order tried
	Prefix  int64 // OPT(P)
	Cut     int64 // cut(P)
	Rest    int64 // the value found for the rest; if Skipped, a lower bound on it
	Star    bool  // P is P*, so the rest is solved exactly
	Skipped bool  // it cannot beat Best, and Cost is its lower bound
	Best    int64 // the level's best total so far, this one included
}

// ComponentsDetail says how a graph fell apart.
type ComponentsDetail struct{ Count, Largest int }

// RecursionDetail says which part a step of the recursive method is about, and
// what is proven of it. A StepPart is a leaf or, if it has Cuts, a whole subtree.
type RecursionDetail struct {
	Part  string // the sides taken from the whole graph, such as "LR"
	Bound int64  // on StepCut, for its cut; else for the part's optimum
	// Once the part is ordered, these sum up what lies inside it.
	Cuts   []Tally // by level, from its own cut down
	Leaves Tally
}

// Tally sums up some disjoint cuts or leaves. Their costs, and their bounds, are
// added or, for a width, the largest is taken.
type Tally struct {
	Count, Exact int // Exact of them are proven cheapest
	Cost, Bound  int64
}
