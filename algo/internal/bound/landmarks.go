package bound

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// landmarks routes one unit from every vertex to every other in near-linear
// time: to the nearest landmark, on to the landmark nearest the goal, and to the
// goal. Landmarks are joined where small balls around them meet, as nearly all
// do in a graph of small diameter. Any k vertices are entered by k(n−k) of
// these paths, so their cut weighs at least as much as the lightest carriers
// with that much traffic. All of it is counted in integers.
type landmarks struct {
	*meter.Meter
	*network
	sites   []int32
	traffic []int64 // by carrier
	counted int     // vertices that are to be joined: all, or the landmarks
	covered int64   // those that reach a landmark and are reached by one
	missed  int64   // pairs of them with no path

	tree  []branch // the latest breadth-first search
	seen  []int32  // by vertex: the last search that met it
	stamp int32
}

type branch struct {
	vertex, parent, carrier int32 // parent is a place in the tree, or −1
	flow                    int64
}

func newLandmarks(m *meter.Meter, t *network) *landmarks {
	return &landmarks{Meter: m, network: t, seen: make([]int32, t.n), tree: make([]branch, 0, t.n)}
}

// Floors bounds the cut of any k vertices, or for pathwidth their boundary, for
// each k from 0 to n, by paths through one landmark. It is nil after a stop.
func Floors(m *meter.Meter, g *model.Graph, problem model.Problem) []int64 {
	l := newLandmarks(m, newNetwork(m, g, problem == model.Pathwidth))
	if m.Err() != nil {
		return nil
	}
	l.sites = l.busiest(1)
	l.route(false, 0, 0)
	return l.floors(g)
}

// Landmarks is the Method for a large graph of small diameter, on which Route has
// time for few flows. It takes near-linear time whatever the effort.
func Landmarks(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, effort int64) error {
	// Two balls of 2√n share four vertices on average. With 8√n of them, a vertex
	// is in 16, and has slots for twice that.
	const slots = 32
	const bytesPerVertex, bytesPerArc = 96 + slots*slotBytes, 64
	if err := j.Err(); err != nil || best.Closed() {
		return err
	}
	memory := j.NewReservation()
	defer memory.Close()
	if err := memory.Grow(int64(bytesPerVertex*g.N() + bytesPerArc*g.M())); err != nil {
		return err
	}
	t := newTask(j, g, problem, k, best, effort)
	n, l := g.N(), newLandmarks(t.Meter, newNetwork(t.Meter, g, problem == model.Pathwidth))
	root := int(math.Sqrt(float64(n)))
	l.sites = l.busiest(min(8*root, n, math.MaxUint16))
	if t.Err() != nil || l.medianDepth() > bits.Len(uint(n)) {
		return t.end()
	}
	isWidth := t.problem == model.Cutwidth || t.problem == model.Pathwidth
	l.route(isWidth, 2*root, slots)
	var bound int64
	for k, floor := range l.floors(t.g) {
		if t.problem == model.OLA {
			bound += floor
		} else if isWidth || k == t.k {
			bound = max(bound, floor)
		}
	}
	t.best.Raise(bound, "routing through landmarks")
	return t.end()
}

// route lays the paths. A width needs those among the landmarks only, which are less crowded.
func (l *landmarks) route(onlySites bool, ball, slots int) {
	l.traffic, l.missed = make([]int64, len(l.capacity)), 0
	senders := slices.Repeat([]int64{1}, len(l.sites))
	receivers := senders
	l.counted, l.covered = len(l.sites), int64(len(l.sites))
	if !onlySites {
		l.counted = l.n
		senders, receivers = l.attach()
	}
	if len(l.sites) > 1 {
		l.connect(senders, receivers, ball, slots)
	}
}

// busiest lists the vertices with the most arcs on their poorer side.
func (l *landmarks) busiest(count int) []int32 {
	keys := make([]int64, l.n)
	for v := range int32(l.n) {
		keys[v] = -int64(min(len(l.in.of(v)), len(l.out.of(v))))<<32 | int64(v)
	}
	if count == 1 { // spares the sort
		return []int32{int32(slices.Min(keys))}
	}
	meter.Sort(l.Meter, keys, cmp.Compare)
	sites := make([]int32, count)
	for i := range sites {
		sites[i] = int32(keys[i])
	}
	return sites
}

// medianDepth is that of a search from the first landmark.
func (l *landmarks) medianDepth() (depth int) {
	l.search(l.sites[:1], true, l.n/2, nil)
	for at := l.tree[len(l.tree)-1].parent; at >= 0; at = l.tree[at].parent {
		depth++
	}
	return depth
}

// search fills the tree with up to about most vertices, from the roots or toward
// them. visit, unless nil, says whether to go on from a place in the tree.
func (l *landmarks) search(roots []int32, outward bool, most int, visit func(at int) bool) {
	l.stamp++
	l.tree = l.tree[:0]
	for _, root := range roots {
		l.tree, l.seen[root] = append(l.tree, branch{vertex: root, parent: -1}), l.stamp
	}
	ways := l.in
	if outward {
		ways = l.out
	}
	for at := 0; at < len(l.tree) && l.Err() == nil; at++ {
		if visit != nil && !visit(at) || len(l.tree) >= most {
			continue
		}
		v := l.tree[at].vertex
		for _, h := range ways.of(v) {
			if l.seen[h.vertex] != l.stamp && len(l.tree) < most {
				if l.atVertex && !outward {
					h.carrier = v
				}
				l.tree, l.seen[h.vertex] = append(l.tree, branch{h.vertex, int32(at), h.carrier, 0}), l.stamp
			}
		}
		l.Spend(12 + 4*len(ways.of(v)))
	}
}

// carry takes the flows in the tree to its roots.
func (l *landmarks) carry() {
	for at := len(l.tree) - 1; at >= 0 && l.tree[at].parent >= 0; at-- {
		if b := l.tree[at]; b.flow > 0 {
			l.traffic[b.carrier] += b.flow
			l.tree[b.parent].flow += b.flow
		}
	}
	l.Spend(4 * len(l.tree))
}

// attach joins the covered vertices to their nearest landmarks, and counts those of each.
func (l *landmarks) attach() (senders, receivers []int64) {
	l.search(l.sites, true, l.n, nil)
	covered := make([]bool, l.n)
	for _, b := range l.tree {
		covered[b.vertex] = true
	}
	l.search(l.sites, false, l.n, nil)
	l.covered = 0
	for v := range covered {
		if covered[v] = covered[v] && l.seen[v] == l.stamp; covered[v] {
			l.covered++
		}
	}
	count := func() []int64 {
		for at, b := range l.tree {
			if covered[b.vertex] {
				l.tree[at].flow = l.covered
			}
		}
		l.carry()
		counts := make([]int64, len(l.sites))
		for i := range counts {
			counts[i] = l.tree[i].flow / l.covered
		}
		return counts
	}
	senders = count()
	l.search(l.sites, true, l.n, nil)
	return senders, count()
}

const slotBytes = 2 + 8

// connect joins the landmarks. A vertex has slots for the balls that lead from it to one.
func (l *landmarks) connect(senders, receivers []int64, ball, slots int) {
	used, site, flow := make([]uint8, l.n), make([]uint16, l.n*slots), make([]int64, l.n*slots)
	eachBall := func(enter func(goal, at, slot int), done func()) {
		clear(used)
		for goal := 0; goal < len(l.sites) && l.Err() == nil; goal++ {
			l.search(l.sites[goal:goal+1], false, ball, func(at int) bool {
				v := int(l.tree[at].vertex)
				if int(used[v]) == slots {
					return false
				}
				enter(goal, at, v*slots+int(used[v]))
				used[v]++
				return true
			})
			done()
		}
	}
	eachBall(func(goal, _, slot int) { site[slot] = uint16(goal) }, func() {})

	// A search gives up after a few balls' worth, or with a goal in 256 left.
	const searchBalls, lastGoals = 3, 256
	metBy := make([]int, len(l.sites)) // one more than the last start that met each goal
	for start := 0; start < len(l.sites) && l.Err() == nil; start++ {
		left := l.covered
		l.search(l.sites[start:start+1], true, searchBalls*ball, func(at int) bool {
			if left <= l.covered/lastGoals {
				return false
			}
			first := int(l.tree[at].vertex) * slots
			for i, goal := range site[first:][:used[l.tree[at].vertex]] {
				if metBy[goal] != start+1 {
					metBy[goal], left = start+1, left-receivers[goal]
					flow[first+i] += senders[start] * receivers[goal]
					l.tree[at].flow += senders[start] * receivers[goal]
				}
			}
			return l.Spend(slots)
		})
		l.carry()
		l.missed += senders[start] * left
	}
	eachBall(func(_, at, slot int) { l.tree[at].flow = flow[slot] }, l.carry)
}

// demand is the fewest paths that use the cut of k vertices.
func (l *landmarks) demand(k int) int64 {
	inside := max(0, int64(min(k, l.counted-k))-(int64(l.counted)-l.covered))
	pairs := inside * (l.covered - inside)
	if !l.directed && !l.atVertex { // an edge is cut in both directions
		pairs *= 2
	}
	return max(0, pairs-l.missed)
}

// floors bounds the sets that hold k of the counted vertices, for each k, by a
// fractional knapsack: the busiest carriers for their weight come first.
func (l *landmarks) floors(g *model.Graph) []int64 {
	type carrier struct{ traffic, weight uint64 }
	used := make([]carrier, 0, len(l.traffic))
	lightest := int64(math.MaxInt64)
	for c, traffic := range l.traffic {
		if traffic > 0 && l.Spend(4) {
			weight := int64(1)
			if !l.atVertex {
				weight = g.Arcs()[c].Weight
			}
			used, lightest = append(used, carrier{uint64(traffic), uint64(weight)}), min(lightest, weight)
		}
	}
	meter.Sort(l.Meter, used, func(a, b carrier) int {
		aHigh, aLow := bits.Mul64(a.traffic, b.weight)
		bHigh, bLow := bits.Mul64(b.traffic, a.weight)
		return cmp.Or(cmp.Compare(bHigh, aHigh), cmp.Compare(bLow, aLow))
	})
	if l.Err() != nil {
		return nil
	}
	floors := make([]int64, l.counted+1)
	var taken carrier
	for k := 1; 2*k <= l.counted; k++ { // the demand never falls on the way to the middle
		demand := uint64(l.demand(k))
		for len(used) > 0 && taken.traffic+used[0].traffic < demand {
			taken, used = carrier{taken.traffic + used[0].traffic, taken.weight + used[0].weight}, used[1:]
		}
		if demand > 0 {
			high, low := bits.Mul64(demand-taken.traffic, used[0].weight)
			share, rest := bits.Div64(high, low, used[0].traffic)
			floors[k] = max(lightest, int64(taken.weight+share+min(rest, 1)))
			floors[l.counted-k] = floors[k]
		}
	}
	return floors
}
