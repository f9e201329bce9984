package table

import (
	"math"
	"math/bits"

	"cutline/algo/internal/job"
	"cutline/model"
)

const (
	blockBytes = 1024 // the blocks that one depends on then stay in the first cache
	// Up to tinyVertices, a block just large enough beats a whole one of vectors.
	tinyVertices = 6
	// From meetingHigh high vertices on, meeting in the middle repays its extra tables.
	meetingHigh = 8
)

// instance is a problem in the table's terms. Costs are in units.
type instance struct {
	problem   model.Problem
	directed  bool
	n         int
	weights   []int64 // the matrix, by tail and then head
	heads     [maxVertices]uint64
	unit      int64 // the greatest common divisor of the weights
	ceiling   int64 // above the optimum, unless the caller's limit is not
	cellBytes int
}

func newInstance(g *model.Graph, problem model.Problem, limit int64) *instance {
	n := g.N()
	in := &instance{problem: problem, directed: g.Directed(), n: n, weights: make([]int64, n*n), unit: 1}
	if problem != model.Pathwidth {
		in.unit = commonUnit(g)
	}
	var heaviest int64
	for u := range n {
		for _, head := range g.Out(u) {
			weight := head.Weight
			if in.unit > 1 {
				weight /= in.unit
			}
			in.weights[u*n+head.Vertex], heaviest = weight, max(heaviest, weight)
			in.heads[u] |= 1 << head.Vertex
		}
	}
	if problem == model.Pathwidth {
		in.ceiling, in.cellBytes = min(int64(n), limit), 1
		return in
	}
	total := g.TotalWeight() / in.unit
	in.ceiling = min(in.greedyCost()+1, (limit-1)/in.unit+1)
	if problem == model.FAS {
		in.ceiling = min(in.ceiling, total/2+1)
	}
	widestCut := total
	if pairs := int64(n * n / 4); pairs > 0 && heaviest <= total/pairs {
		widestCut = heaviest * pairs
	}
	in.cellBytes = narrowest(max(in.ceiling, widestCut))
	return in
}

func commonUnit(g *model.Graph) int64 {
	var unit int64
	for _, arc := range g.Arcs() {
		for other := arc.Weight; other != 0; {
			unit, other = other, unit%other
		}
		if unit == 1 {
			break
		}
	}
	return max(unit, 1)
}

// narrowest is the size of a cell that holds value. Sums saturate in the two
// narrow sizes; the wide ones need room for the sum of two values.
func narrowest(value int64) int {
	switch {
	case value <= math.MaxUint8:
		return 1
	case value <= math.MaxUint16:
		return 2
	case value <= math.MaxInt32:
		return 4
	}
	return 8
}

func (in *instance) weight(tail, head int) int64 { return in.weights[tail*in.n+head] }

// greedyCost is the cost of always taking the vertex that leaves the least cut.
func (in *instance) greedyCost() (cost int64) {
	var gained, lost [maxVertices]int64 // arcs from the rest, and arcs into the prefix
	for u := range in.n {
		for v := range in.n {
			gained[v] += in.weight(u, v)
		}
	}
	var cut int64
	for rest := firstBits(in.n); rest != 0; {
		next := bits.TrailingZeros64(rest)
		for v := range members(rest) {
			if gained[v]-lost[v] < gained[next]-lost[next] {
				next = v
			}
		}
		cut += gained[next] - lost[next]
		switch in.problem {
		case model.FAS:
			cost += gained[next]
		case model.OLA:
			cost += cut
		default:
			cost = max(cost, cut)
		}
		rest &^= 1 << next
		for v := range members(rest) {
			gained[v] -= in.weight(next, v)
			lost[v] += in.weight(v, next)
		}
	}
	return cost
}

// split shares count vertices between the cells of a block and the blocks. If
// they are too few, isolated vertices pad the block.
func (in *instance) split(count int) (low, high int) {
	if count <= tinyVertices {
		return count, 0
	}
	low = bits.TrailingZeros(uint(blockBytes / in.cellBytes))
	return low, max(0, count-low)
}

// symmetric reports whether the table from the front also serves from the back.
func (in *instance) symmetric() bool {
	return in.problem == model.FAS || !in.directed && in.problem != model.Pathwidth
}

// layers is how many are held at once to meet in the middle.
func (in *instance) layers() int {
	if in.symmetric() {
		return 2
	}
	return 3
}

// wholeBytes is the size of the table of all subsets of count vertices.
func (in *instance) wholeBytes(count int) int64 {
	low, high := in.split(count)
	return int64(in.cellBytes) << (low + high)
}

// bytes is the most that solve holds at one time.
func (in *instance) bytes() int64 {
	low, high := in.split(in.n)
	if high < meetingHigh {
		return in.wholeBytes(in.n)
	}
	return max(int64(in.layers()*choose[high][high/2])*(blockBytes+1), in.wholeBytes(low+(high+1)/2))
}

// engine hides the type of the cells.
type engine interface {
	solve(j *job.Job, in *instance) (order []int, units int64, err error)
	fill(j *job.Job, in *instance) (subsets, error)
}

func (in *instance) engine() engine {
	switch in.cellBytes {
	case 1:
		return cells8
	case 2:
		return cells16
	case 4:
		return cells32
	}
	return cells64
}
