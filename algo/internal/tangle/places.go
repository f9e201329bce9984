package tangle

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
	"cutline/model"
)

// Places finds each vertex's range of places over the best orderings, and shows
// the ranges whenever they change. order obeys keep, and is optimal if proven.
//
// The best orderings are the topological orders of the best answers, once
// opposite arcs have cancelled. Where those answers are few, listing them gives
// every range. Otherwise each vertex in turn is pulled as far as it will go.
func Places(j *job.Job, g *model.Graph, keep []model.Pair, order []int, proven bool, show func([]model.PlaceRange)) error {
	net, err := cancelled(g)
	if err != nil {
		return err
	}
	sorted, tangles, err := Split(j, net, keep, order)
	if err != nil {
		return err
	}
	s := spans{problem: problem{net.Arcs(), keep}, job: j, show: show}
	listed := 0
	complete, err := Answers(j, sorted, tangles, proven, func(order []int) bool {
		s.widen(order)
		listed++
		return listed <= g.N()/2 && slices.ContainsFunc(s.ranges, func(span model.PlaceRange) bool { return !span.Proven })
	})
	// A stop may have kept the last answer out of the ranges.
	if err = cmp.Or(err, j.Err()); err != nil || s.ranges == nil {
		return err
	}
	for _, v := range s.latest {
		if complete || s.ranges[v].Proven {
			s.ranges[v].Proven = true
			continue
		}
		if err := s.pull(v); beyondReach(err) {
			continue
		} else if err != nil {
			return err
		}
		s.ranges[v].Proven = true
		show(slices.Clone(s.ranges))
	}
	show(s.ranges)
	return nil
}

// cancelled keeps of two opposite arcs only what the heavier has over the
// lighter. That changes the cost of every ordering alike.
func cancelled(g *model.Graph) (*model.Graph, error) {
	spec := g.Spec()
	spec.Arcs, spec.Remainders = nil, nil
	for _, arc := range g.Arcs() {
		back := g.Out(arc.To)
		if i, found := slices.BinarySearchFunc(back, arc.From, func(head model.Neighbor, v int) int { return head.Vertex - v }); found {
			arc.Weight -= back[i].Weight
		}
		if arc.Weight > 0 {
			spec.Arcs = append(spec.Arcs, arc)
		}
	}
	return model.NewGraph(spec)
}

// spans holds the ranges seen so far.
type spans struct {
	problem
	job    *job.Job
	ranges []model.PlaceRange
	latest []int // a best ordering
	show   func([]model.PlaceRange)
}

// widen takes in every ordering that cuts what order does. In those, a vertex
// can stand anywhere between its ancestors and its descendants.
func (s *spans) widen(order []int) {
	n, position := len(order), model.Positions(order)
	var next [2][][]int // by place, counted from the front and from the back
	next[0], next[1] = make([][]int, n), make([][]int, n)
	for _, arc := range slices.Concat(s.arcs, heavyArcs(s.kept, 1)) {
		if from, to := position[arc.From], position[arc.To]; from < to {
			next[0][to] = append(next[0][to], from)
			next[1][n-1-from] = append(next[1][n-1-from], n-1-to)
		}
	}
	m := meter.New(s.job)
	ancestors, descendants := reachable(m, next[0]), reachable(m, next[1])
	if m.Err() != nil {
		return
	}
	ranges := make([]model.PlaceRange, n)
	for place, v := range order {
		ranges[v] = model.PlaceRange{First: ancestors[place], Last: n - 1 - descendants[n-1-place]}
		if s.ranges != nil {
			old := s.ranges[v]
			ranges[v] = model.PlaceRange{First: min(old.First, ranges[v].First), Last: max(old.Last, ranges[v].Last), Proven: old.Proven}
		}
		if ranges[v].First == 0 && ranges[v].Last == n-1 {
			ranges[v].Proven = true // it can be no wider
		}
	}
	s.ranges, s.latest = ranges, order
	s.show(slices.Clone(ranges))
}

// reachable counts what each vertex reaches in a graph whose arcs all lead to lower numbers.
func reachable(m *meter.Meter, heads [][]int) []int {
	sets, counts := make([]big.Int, len(heads)), make([]int, len(heads))
	for v := range heads {
		if !m.Spend(len(heads[v]) * (8 + v/bits.UintSize)) {
			break
		}
		for _, head := range heads[v] {
			sets[v].Or(&sets[v], &sets[head]).SetBit(&sets[v], head, 1)
		}
		for _, word := range sets[v].Bits() {
			counts[v] += bits.OnesCount(uint(word))
		}
	}
	return counts
}

// pull takes v to its first place and to its last, by wishing it ahead of all
// the others and then behind them.
func (s *spans) pull(v int) error {
	var ahead, behind []model.Pair
	for other := range s.ranges {
		if other != v {
			ahead, behind = append(ahead, model.Pair{Before: v, After: other}), append(behind, model.Pair{Before: other, After: v})
		}
	}
	for _, end := range []struct {
		reached bool
		wishes  []model.Pair
	}{{s.ranges[v].First == 0, ahead}, {s.ranges[v].Last == len(s.ranges)-1, behind}} {
		if end.reached {
			continue
		}
		order, err := s.improve(s.job, s.latest, end.wishes, true)
		if err != nil {
			return err
		}
		if order != nil {
			s.widen(order)
		}
	}
	return s.job.Err()
}
