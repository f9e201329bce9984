package layout

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
	"cutline/model"
)

// Routing proves that every gap is wide. Lay a path from each of some
// terminals to every vertex, and one back. Whatever the first k vertices are,
// a known number of the paths must enter them. Each of those uses an arc of the
// cut and a vertex of the boundary, so the cut weighs at least as much as the
// lightest set of arcs with that much traffic, and the boundary likewise.
//
// Any paths give a true bound, and that is counted in integers. Floating point
// only steers later paths round the busy places, which makes the bound higher.
type router struct {
	*meter.Meter
	ways     []roads   // outward and, if directed, homeward
	traffic  []int64   // by carrier: an arc or, for pathwidth, a vertex
	capacity []int64   // by carrier
	length   []float64 // by carrier
	atVertex bool

	terminals, unreached int64

	distance []float64
	from     []hop // toward the terminal
	riders   []int64
	settled  []int32
	frontier *queue.Queue
}

type hop struct{ vertex, carrier int32 }

type roads [][]hop

func (s *search) newRouter(g *model.Graph, atVertex bool) *router {
	n := g.N()
	r := &router{
		Meter: s.Meter, atVertex: atVertex, ways: []roads{layRoads(g.N(), g.Out)},
		distance: make([]float64, n), from: make([]hop, n), riders: make([]int64, n), frontier: queue.New(n),
	}
	if g.Directed() {
		r.ways = append(r.ways, layRoads(g.N(), g.In))
	}
	outward, homeward := r.ways[0], r.ways[len(r.ways)-1]
	r.capacity = make([]int64, 0, g.M())
	for i, arc := range g.Arcs() {
		if !s.Spend(4) {
			break
		}
		forth, back := hop{int32(arc.To), int32(i)}, hop{int32(arc.From), int32(i)}
		if atVertex {
			forth.carrier, back.carrier = forth.vertex, back.vertex
		} else {
			r.capacity = append(r.capacity, arc.Weight)
		}
		outward[arc.From], homeward[arc.To] = append(outward[arc.From], forth), append(homeward[arc.To], back)
	}
	if atVertex {
		r.capacity = slices.Repeat([]int64{1}, n)
	}
	r.traffic, r.length = make([]int64, len(r.capacity)), make([]float64, len(r.capacity))
	return r
}

// layRoads makes room for a hop for each arc.
func layRoads(n int, arcsOf func(int) []model.Neighbor) roads {
	ways, total := make(roads, n), 0
	for v := range n {
		total += len(arcsOf(v))
	}
	store := make([]hop, total)
	for v := range n {
		ways[v], store = store[:0:len(arcsOf(v))], store[len(arcsOf(v)):]
	}
	return ways
}

// route lays the paths of one terminal. Terminals must not repeat until every
// vertex has been one. After a stop, the traffic bounds nothing.
func (r *router) route(terminal int32) {
	r.steer()
	for _, way := range r.ways {
		r.explore(way, terminal)
		r.unreached += int64(len(way) - len(r.settled))
		for _, v := range slices.Backward(r.settled[1:]) {
			r.traffic[r.from[v].carrier] += r.riders[v]
			r.riders[r.from[v].vertex] += r.riders[v]
		}
		if r.atVertex {
			r.traffic[terminal] += r.riders[terminal] - 1
		}
	}
	r.terminals++
}

// steer lengthens carriers steeply with their traffic for their capacity.
func (r *router) steer() {
	all, weighed := 1.0, 1.0
	for c, traffic := range r.traffic {
		if r.capacity[c] > 0 {
			all += float64(traffic)
			weighed += float64(traffic) * float64(traffic) / float64(r.capacity[c])
		}
	}
	usual := weighed / all
	for c, traffic := range r.traffic {
		room := max(float64(r.capacity[c]), 1e-3)
		x := 0.5 + float64(traffic)/(2*room*usual)
		x *= x
		x *= x
		x *= x
		x *= x
		r.length[c] = x / room
	}
	r.Spend(3 * len(r.traffic))
}

// explore finds the shortest paths from terminal, by Dijkstra's method.
func (r *router) explore(way roads, terminal int32) {
	clear(r.riders) // 0 until reached
	r.settled, r.distance[terminal], r.riders[terminal] = r.settled[:0], 0, 1
	for r.frontier.Set(terminal, 0, 0); r.frontier.Len() > 0; {
		v := r.frontier.Pop().Vertex
		r.settled = append(r.settled, v)
		for _, next := range way[v] {
			u, distance := next.vertex, r.distance[v]+r.length[next.carrier]
			if r.riders[u] == 0 || distance < r.distance[u] {
				r.riders[u], r.distance[u], r.from[u] = 1, distance, hop{v, next.carrier}
				// Positive floats sort as their bits do.
				r.frontier.Set(u, int64(math.Float64bits(distance)), 0)
			}
		}
		if !r.Spend(4*queue.Steps + 4*len(way[v])) {
			r.frontier.Clear()
		}
	}
}

// demand is the fewest paths that join k vertices to the others. A terminal
// outside them has k such paths, and one inside n−k.
func (r *router) demand(k int64) int64 {
	n := int64(len(r.riders))
	few, many := min(k, n-k), max(k, n-k)
	rounds, extra := r.terminals/n, r.terminals%n
	amongFew := max(0, extra-many)
	return rounds*2*few*many + (extra-amongFew)*few + amongFew*many - r.unreached
}

// floors bounds the cut or the boundary of any k vertices, for each k from 0 to
// n, by a fractional knapsack: the busiest carriers for their weight come first.
func (r *router) floors() []int64 {
	type carrier struct{ traffic, weight uint64 }
	var used []carrier
	for c, traffic := range r.traffic {
		if traffic > 0 {
			used = append(used, carrier{uint64(traffic), uint64(r.capacity[c])})
		}
	}
	slices.SortFunc(used, func(a, b carrier) int {
		aHigh, aLow := bits.Mul64(a.traffic, b.weight)
		bHigh, bLow := bits.Mul64(b.traffic, a.weight)
		return cmp.Or(cmp.Compare(bHigh, aHigh), cmp.Compare(bLow, aLow))
	})
	r.Spend(32 * len(used))
	n := len(r.riders)
	floors := make([]int64, n+1)
	var taken carrier
	for k := 1; 2*k <= n; k++ { // the demand never falls on the way to the middle
		demand := uint64(max(0, r.demand(int64(k))))
		for len(used) > 0 && taken.traffic+used[0].traffic < demand {
			taken, used = carrier{taken.traffic + used[0].traffic, taken.weight + used[0].weight}, used[1:]
		}
		if demand > 0 {
			high, low := bits.Mul64(demand-taken.traffic, used[0].weight)
			share, rest := bits.Div64(high, low, used[0].traffic)
			floors[k] = int64(taken.weight + share + min(rest, 1))
			floors[n-k] = floors[k]
		}
	}
	return floors
}
