package bound

import (
	"math/rand/v2"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
	"cutline/model"
)

// Cross is the Method for the pathwidth of an undirected graph that is drawn like
// a sheet, such as a mesh. It lays disjoint paths across the sheet, and more
// from top to bottom. In a path decomposition each of them fills an interval of
// bags, and two that touch share a bag. The path whose interval ends first meets
// there all that it touches, so the width is at least their number less one.
func Cross(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, effort int64) error {
	const bytesPerVertex, bytesPerArc = 128, 80
	if err := j.Err(); err != nil || best.Closed() || problem != model.Pathwidth || g.Directed() {
		return err
	}
	memory := j.NewReservation()
	defer memory.Close()
	if err := memory.Grow(int64(bytesPerVertex*g.N() + bytesPerArc*g.M())); err != nil {
		return err
	}
	t := newTask(j, g, problem, k, best, effort)
	s := sheet{Meter: t.Meter, network: newNetwork(t.Meter, g, true), rng: rand.New(rand.NewPCG(j.Seed, 0))}
	// Tries go on for as long again as the last gain took, and a first few. Far behind, a few suffice.
	const fewTries, manyTries = 8, 256
	highest, lastGain := int64(0), 0
	for try := 0; t.going() && try < 2*lastGain+manyTries && (try < fewTries || 3*highest > 2*best.Bound()); try++ {
		if bound := s.try(); bound > highest && t.Err() == nil {
			highest, lastGain = bound, try
			best.Raise(bound, "crossing paths")
		}
	}
	return t.end()
}

type sheet struct {
	*meter.Meter
	*network
	rng *rand.Rand
}

const none = -1

// try picks four corners, each far from the others.
func (s *sheet) try() int64 {
	_, fromAny := s.walk(int32(s.rng.IntN(s.n)))
	a := s.furthest(fromAny, nil)
	towardA, fromA := s.walk(a)
	c := s.furthest(fromA, nil)
	towardC, fromC := s.walk(c)
	// The other two lie about as far from a as from c, or as much nearer to one as they are to the other.
	skew := int32(s.rng.IntN(int(fromA[c])+1)) * int32(s.rng.IntN(2))
	line := func(skew int32) func(int32) bool {
		return func(v int32) bool { return max(fromA[v]-fromC[v]-skew, fromC[v]-fromA[v]+skew) <= 1 }
	}
	_, fromLine := s.walk(s.furthest(fromA, line(skew)))
	b := s.furthest(fromLine, line(skew))
	_, fromB := s.walk(b)
	d := s.furthest(fromB, line(-skew))
	across := s.disjointPaths(follow(b, towardA), follow(d, towardC))
	down := s.disjointPaths(follow(d, towardA), follow(b, towardC))
	return s.fewestTouched(across, down) - 1
}

// walk is a breadth-first search. Distances are none where it does not reach.
func (s *sheet) walk(root int32) (parent, distance []int32) {
	parent, distance = slices.Repeat([]int32{none}, s.n), slices.Repeat([]int32{none}, s.n)
	distance[root] = 0
	for waiting := []int32{root}; len(waiting) > 0 && s.Spend(8+2*len(s.out.of(waiting[0]))); waiting = waiting[1:] {
		for _, h := range s.out.of(waiting[0]) {
			if distance[h.vertex] == none {
				parent[h.vertex], distance[h.vertex] = waiting[0], distance[waiting[0]]+1
				waiting = append(waiting, h.vertex)
			}
		}
	}
	return parent, distance
}

// furthest picks among the allowed vertices, or all if that is nil, with ties broken at random.
func (s *sheet) furthest(distance []int32, allowed func(int32) bool) int32 {
	pick, most := int32(slices.Index(distance, 0)), int64(0)
	for v := range int32(s.n) {
		if key := int64(distance[v])<<16 + s.rng.Int64N(1<<16); key > most && (allowed == nil || allowed(v)) {
			pick, most = v, key
		}
	}
	s.Spend(8 * s.n)
	return pick
}

func follow(v int32, parent []int32) (path []int32) {
	for ; v != none; v = parent[v] {
		path = append(path, v)
	}
	return path
}

// disjointPaths finds the most paths from starts to ends that share no vertex,
// by augmenting, and widens them over the other vertices. It gives each vertex's path, or none.
func (s *sheet) disjointPaths(starts, ends []int32) []int32 {
	const outside = -2 // before a path's first vertex
	isEnd, before := make([]bool, s.n), slices.Repeat([]int32{none}, s.n)
	for _, v := range ends {
		isEnd[v] = true
	}
	// The search enters a vertex, and leaves it if it is free or else the one before it.
	// entered[v] is the vertex left for v, which is v itself if it backs out of its path.
	entered, left := make([]int32, s.n), make([]int32, s.n) // left[v] is the vertex entered for that
	var waiting, lasts []int32
	enter := func(v, from int32) {
		if entered[v] != none {
			return
		}
		entered[v] = from
		next := v
		if before[v] != none {
			next = before[v]
		}
		if next != outside && left[next] == none {
			left[next], waiting = v, append(waiting, next)
		}
	}
	for s.Spend(s.n) {
		for v := range entered {
			entered[v], left[v] = none, none
		}
		waiting = waiting[:0]
		for _, v := range starts {
			enter(v, outside)
		}
		last := int32(none)
		for i := 0; i < len(waiting) && last == none && s.Spend(8+3*len(s.out.of(waiting[i]))); i++ {
			v := waiting[i]
			if isEnd[v] {
				last = v
			}
			enter(v, v)
			for _, h := range s.out.of(v) {
				enter(h.vertex, v)
			}
		}
		if last == none {
			break
		}
		lasts = append(lasts, last)
		for v := last; v != outside; v = entered[left[v]] {
			u := left[v]
			if before[u] = entered[u]; before[u] == u {
				before[u] = none
			}
		}
	}
	path, waiting := slices.Repeat([]int32{none}, s.n), waiting[:0]
	for i, v := range lasts {
		for ; v >= 0; v = before[v] {
			path[v], waiting = int32(i), append(waiting, v)
		}
	}
	for ; len(waiting) > 0 && s.Spend(8+2*len(s.out.of(waiting[0]))); waiting = waiting[1:] {
		for _, h := range s.out.of(waiting[0]) {
			if path[h.vertex] == none {
				path[h.vertex], waiting = path[waiting[0]], append(waiting, h.vertex)
			}
		}
	}
	return path
}

// fewestTouched is the largest d such that some of the paths each touch d of those that run the other way.
func (s *sheet) fewestTouched(across, down []int32) int64 {
	first := slices.Max(across) + 1 // the number of the first path down
	touched, known := make([][]int32, first+slices.Max(down)+1), map[[2]int32]bool{}
	touch := func(u, v int32) {
		if pair := [2]int32{across[u], first + down[v]}; across[u] != none && down[v] != none && !known[pair] {
			known[pair] = true
			touched[pair[0]], touched[pair[1]] = append(touched[pair[0]], pair[1]), append(touched[pair[1]], pair[0])
		}
	}
	for v := int32(0); int(v) < s.n && s.Spend(12*(1+len(s.out.of(v)))); v++ {
		touch(v, v)
		for _, h := range s.out.of(v) {
			touch(v, h.vertex)
		}
	}
	left, counts, bound := queue.New(len(touched)), make([]int64, len(touched)), int64(0)
	for path, others := range touched {
		counts[path] = int64(len(others))
		left.Set(int32(path), counts[path], 0)
	}
	for left.Len() > 0 && s.Err() == nil {
		least := left.Pop()
		bound = max(bound, least.Key)
		for _, other := range touched[least.Vertex] {
			if counts[other]--; left.Has(other) {
				left.Set(other, counts[other], 0)
			}
		}
		s.Spend(queue.Steps * len(touched[least.Vertex]))
	}
	return bound
}
