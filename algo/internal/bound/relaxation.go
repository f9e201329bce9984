package bound

import (
	"math"
	"math/rand/v2"

	"cutline/algo/internal/meter"
	"cutline/model"
)

// relaxation is the semidefinite relaxation of a cut. Write a set S as signs y,
// +1 on S and −1 elsewhere. With L the Laplacian and a the indicator of some
// members, yᵀLy is four times the cut, and aᵀy is the excess of members in S over
// those outside. If L + α·aaᵀ − diag(u) is positive semidefinite, then every S has
//
//	4·cut ≥ Σu − α·excess².
//
// Twice a directed cut is the cut with directions ignored, plus the in-weight
// less the out-weight of S. Those are links, of either sign, to one more vertex
// that stands for S.
//
// A constant u gives the bound by the second eigenvalue. A better u comes from
// putting a unit vector in place of each sign and moving one vector at a time to
// its best place, as in the mixing method of Wang, Chang and Kolter. That only
// steers: the proof is a Cholesky factor.
type relaxation struct {
	*meter.Meter
	links             [][]link  // both directions of an arc together
	degree, magnitude []float64 // the sum of a vertex's weights, and of their absolute values
	member            []bool
	vectors           []vector
	sum               vector  // of the members' vectors
	penalty           float64 // α
	shift             float64 // the part of each degree that is taken off u, to leave room for what has not converged
}

// rank is the vectors' dimension. Optima need more on large graphs, but gain under 1% by it.
const rank = 12

type vector [rank]float64

type link struct {
	vertex int32
	weight float64
}

func (v *vector) addScaled(factor float64, other *vector) {
	for i := 0; i < rank; i += 4 {
		v[i] += float64(factor * other[i])
		v[i+1] += float64(factor * other[i+1])
		v[i+2] += float64(factor * other[i+2])
		v[i+3] += float64(factor * other[i+3])
	}
}

func (v *vector) dot(other *vector) (sum float64) {
	for i := range v {
		sum += float64(v[i] * other[i])
	}
	return sum
}

// normalize scales v to length 1, unless it has none.
func (v *vector) normalize() bool {
	length := math.Sqrt(v.dot(v))
	if length == 0 {
		return false
	}
	for i := range v {
		v[i] /= length
	}
	return true
}

func newRelaxation(m *meter.Meter, g *model.Graph, seed uint64) *relaxation {
	n, rng := relaxedSize(g), rand.New(rand.NewPCG(seed, 0))
	x := &relaxation{
		Meter: m, links: make([][]link, n), degree: make([]float64, n), magnitude: make([]float64, n),
		member: make([]bool, n), vectors: make([]vector, n), shift: firstShift,
	}
	for v := range n {
		size := g.N()
		if v < g.N() {
			size = len(g.Out(v))
			if g.Directed() {
				size += len(g.In(v)) + 1
			}
		}
		x.links[v] = make([]link, 0, size)
		for i := range rank {
			x.vectors[v][i] = rng.Float64() - 0.5
		}
		x.vectors[v].normalize()
	}
	surplus := make([]int64, g.N()) // of out-weight
	for _, arc := range g.Arcs() {
		if !m.Spend(12) {
			break
		}
		x.join(arc.From, arc.To, arc.Weight)
		surplus[arc.From] += arc.Weight
		surplus[arc.To] -= arc.Weight
	}
	if g.Directed() {
		for v, weight := range surplus {
			x.join(v, g.N(), weight)
		}
	}
	return x
}

func relaxedSize(g *model.Graph) int {
	if g.Directed() {
		return g.N() + 1
	}
	return g.N()
}

func (x *relaxation) join(u, v int, weight int64) {
	for _, end := range [][2]int{{u, v}, {v, u}} {
		x.links[end[0]] = append(x.links[end[0]], link{int32(end[1]), float64(weight)})
		x.degree[end[0]] += float64(weight)
		x.magnitude[end[0]] += math.Abs(float64(weight))
	}
}

// setMembers keeps the vectors as a start.
func (x *relaxation) setMembers(member []bool) {
	copy(x.member, member)
	x.sum = vector{}
	for v, is := range member {
		if is {
			x.sum.addScaled(1, &x.vectors[v])
		}
	}
}

// pull is the direction that the other vectors favour for v's. The sum must leave v's out.
func (x *relaxation) pull(v int) (pull vector) {
	for _, l := range x.links[v] {
		pull.addScaled(l.weight, &x.vectors[l.vertex])
	}
	if x.member[v] {
		pull.addScaled(-x.penalty, &x.sum)
	}
	x.Spend(rank * (len(x.links[v])/2 + 5))
	return pull
}

// sweep moves each vector once.
func (x *relaxation) sweep() {
	const overshoot = 0.7 // converges several times faster, as in successive over-relaxation
	for v := 0; v < len(x.vectors) && x.Err() == nil; v++ {
		own := &x.vectors[v]
		if x.member[v] {
			x.sum.addScaled(-1, own)
		}
		if pull := x.pull(v); pull.normalize() {
			for i := range pull {
				pull[i] += float64(overshoot * (pull[i] - own[i]))
			}
			pull.normalize()
			*own = pull
		}
		if x.member[v] {
			x.sum.addScaled(1, own)
		}
	}
}

// relax sweeps, and adjusts α until the vectors have about the given excess.
// value is about yᵀLy for a cheap set of that excess.
func (x *relaxation) relax(members, excess int, value float64, sweeps int) {
	// Below critical, all vectors would rather agree.
	critical := value / float64(max(1, members*members-excess*excess))
	// An excess this small costs a hundredth of a percent, and a stiffer penalty slows the sweeps.
	wanted := max(float64(excess), float64(members)/100)
	if x.penalty == 0 {
		x.penalty = 4 * critical
	}
	for i := 0; i < sweeps && x.Err() == nil; i++ {
		x.sweep()
		if i < sweeps*3/4 {
			// α follows gently, and rests at the end so that the vectors can settle.
			step := min(max(math.Sqrt(x.sum.dot(&x.sum))/wanted, 0.5), 2)
			x.penalty = min(max(x.penalty*math.Sqrt(math.Sqrt(step)), critical/64), critical*32)
		}
	}
}

// diagonal is the u at which the vectors are stationary.
func (x *relaxation) diagonal() []float64 {
	u := make([]float64, len(x.vectors))
	for v := range u {
		pull := x.pull(v)
		u[v] = x.degree[v] - pull.dot(&x.vectors[v])
	}
	return u
}

// parabola bounds four times the cut by top − penalty·excess².
type parabola struct{ top, penalty float64 }

func (p parabola) at(excess int) float64 {
	return p.top - float64(p.penalty*float64(excess*excess))*(1+margin)
}

// estimate is about what prove would give, and no less than the relaxation ever can.
func (x *relaxation) estimate() parabola {
	p := parabola{penalty: x.penalty}
	for _, u := range x.diagonal() {
		p.top += u
	}
	return p
}

// The shift starts where most graphs pass. Below the least there is nothing to
// gain, and past the last little is left.
const leastShift, firstShift, lastShift = 1e-6, 1e-3, 0.25

// prove tries ever larger shifts, for as long as what they would prove is useful.
func (x *relaxation) prove(matrix triangle, useful func(parabola) bool) (_ parabola, ok bool) {
	u, n := x.diagonal(), len(x.vectors)
	var degrees, sum, size float64
	for v, degree := range x.magnitude {
		degrees, sum = degrees+degree, sum+u[v]
		size += 3*degree + math.Abs(u[v]) + float64(float64(n)*x.penalty)
	}
	// size is above the sum of all terms' magnitudes. So rounding is above the
	// error of forming the matrix plus that of factoring it, which is at most
	// (n+1)·2^−53 times the trace (Demmel; Rump), and that of summing u.
	rounding := size * float64(n+4) / (1 << 50)
	for ; x.shift <= lastShift && x.Err() == nil; x.shift *= 3 {
		mean := degrees / float64(n)
		p := parabola{sum - float64(x.shift*degrees) - float64(float64(2*n+1)*rounding), x.penalty}
		if !useful(p) {
			break
		}
		for v := 0; v < n && x.Spend(v+2*len(x.links[v])); v++ {
			row := matrix.row(v)
			for other := range row {
				row[other] = 0
				if x.member[v] && x.member[other] {
					row[other] = x.penalty
				}
			}
			for _, l := range x.links[v] {
				if int(l.vertex) < v {
					row[l.vertex] -= l.weight
				}
			}
			row[v] += x.degree[v] - u[v] + float64(x.shift*(x.magnitude[v]+mean)/2) + rounding
		}
		if matrix.factor(x.Meter, n, func() bool { return useful(p) }) {
			x.shift = max(x.shift/3, leastShift)
			return p, true
		}
	}
	x.shift = firstShift
	return parabola{}, false
}
