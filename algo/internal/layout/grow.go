package layout

import (
	"cutline/algo/internal/queue"
	"cutline/model"
)

// Growth builds an ordering from one end, a vertex at a time. Both the cut and
// the pathwidth boundary are submodular: what a vertex adds to a set only
// falls as the set grows. So a vertex that adds nothing can be taken at once,
// and no later gap gets wider for it.

// greed says how growth picks its next vertex.
type greed int

const (
	freeOnly     greed = iota // one that adds nothing, else the guide's next: never wider than the guide
	oldestNear                // the cheapest beside the set; of those, the first reached
	newestNear                // the same, but the last reached
	cheapestLeft              // the cheapest anywhere
)

// growth knows what each vertex would add to the set grown so far.
type growth struct {
	rise []int64
	// add puts v into the set, calls changed for each rise that it lowers,
	// and returns the steps taken.
	add func(v int32, changed func(u int32)) int
}

// cutGrowth grows a prefix or, from the far end, a suffix.
func cutGrowth(t *net, fromFarEnd bool) growth {
	rise := make([]int64, t.n())
	for v := range int32(t.n()) {
		if rise[v] = t.alone(v); fromFarEnd {
			rise[v] -= 2 * t.bias[v]
		}
	}
	return growth{rise, func(v int32, changed func(int32)) int {
		for _, l := range t.of(v) {
			rise[l.to] -= 2 * l.weight
			changed(l.to)
		}
		return len(t.of(v))
	}}
}

// boundaryGrowth grows a suffix. Its boundary is what it reaches, less itself.
func boundaryGrowth(g *model.Graph) growth {
	rise, reached := make([]int64, g.N()), make([]bool, g.N())
	for v := range rise {
		rise[v] = int64(len(g.Out(v)))
	}
	reach := func(u int, changed func(int32)) int {
		if reached[u] {
			return 1
		}
		reached[u] = true
		rise[u]--
		changed(int32(u))
		for _, tail := range g.In(u) {
			rise[tail.Vertex]--
			changed(int32(tail.Vertex))
		}
		return len(g.In(u))
	}
	return growth{rise, func(v int32, changed func(int32)) int {
		steps := reach(int(v), changed)
		for _, head := range g.Out(int(v)) {
			steps += reach(head.Vertex, changed)
		}
		return steps
	}}
}

// grow returns the vertices in the order taken, or the guide if stopped.
func (s *search) grow(set growth, how greed, guide []int32) []int32 {
	n := len(guide)
	candidates, taken, tie := queue.New(n), make([]bool, n), positions(guide)
	var clock int32
	changed := func(u int32) {
		if taken[u] || how == freeOnly && set.rise[u] > 0 {
			return
		}
		if clock++; how == newestNear {
			tie[u] = -clock
		} else if how == oldestNear && !candidates.Has(u) {
			tie[u] = clock
		}
		candidates.Set(u, set.rise[u], tie[u])
	}
	for _, v := range guide {
		if !s.Spend(2) {
			return guide
		}
		if how == cheapestLeft || set.rise[v] <= 0 {
			changed(v)
		}
	}
	order := make([]int32, 0, n)
	for next := 0; len(order) < n; {
		for taken[guide[next]] {
			next++
		}
		v := guide[next]
		if candidates.Len() > 0 {
			v = candidates.Pop().Vertex
		}
		taken[v], order = true, append(order, v)
		if !s.Spend(queue.Steps * (2 + set.add(v, changed))) {
			return guide
		}
	}
	return order
}
