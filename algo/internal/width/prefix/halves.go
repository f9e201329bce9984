package prefix

import (
	"math"

	"cutline/model"
)

// halves lists the sets of ⌊n/2⌋ vertices whose cut is within a limit, by branch
// and bound over the vertices in a fixed order.
//
// Twice a cut is the ties that cross it, plus in-weight less out-weight summed
// over the left side. Each undecided vertex pays its ties to the far side's
// decided vertices; the bound sends left those for which that is cheapest. It
// adds the least that the undecided ones must pay among themselves, which is the
// same problem on a suffix of the order and is solved first, shortest first.
type halves struct {
	n        int
	vertexAt []int
	later    [][]model.Neighbor // each place's ties to later places
	balance  []int64            // in-weight less out-weight
	mirror   bool               // a half and its complement are interchangeable
	among    [][]int64          // [from][left]: a bound on the ties cut within a suffix
	solved   int                // among is final from this place on

	meter   *Meter
	limit   int64   // doubled
	lean    []int64 // what going left costs more than going right
	left    []int
	reached func(cost int64) (done bool, err error)
}

func newHalves(g *model.Graph) *halves {
	n, ties := g.N(), tiesOf(g)
	h := &halves{
		n: n, vertexAt: mostTiedFirst(ties), later: make([][]model.Neighbor, n), balance: make([]int64, n),
		mirror: !g.Directed() && n%2 == 0, among: make([][]int64, n+1), solved: n,
		lean: make([]int64, n),
	}
	h.among[n] = []int64{0}
	place := model.Positions(h.vertexAt)
	for at, v := range h.vertexAt {
		for _, tail := range g.In(v) {
			h.balance[at] += tail.Weight
			h.balance[place[tail.Vertex]] -= tail.Weight
		}
		for _, tie := range ties[v] {
			if place[tie.Vertex] > at {
				h.later[at] = append(h.later[at], model.Neighbor{Vertex: place[tie.Vertex], Weight: tie.Weight})
			}
		}
	}
	return h
}

// mostTiedFirst orders the vertices so that costs show early.
func mostTiedFirst(ties [][]model.Neighbor) []int {
	pull := make([]int64, len(ties))
	for v := range ties {
		for _, tie := range ties[v] {
			pull[v] += tie.Weight
		}
	}
	order := make([]int, len(ties))
	for at := range order {
		for v := range pull {
			if pull[v] > pull[order[at]] {
				order[at] = v
			}
		}
		pull[order[at]] = math.MinInt64
		for _, tie := range ties[order[at]] {
			pull[tie.Vertex] += tie.Weight
		}
	}
	return order
}

// each calls try with every half and its cut, until that is done.
func (h *halves) each(m *Meter, limit int64, try func(left []int, cut int64) (done bool, err error)) error {
	h.meter = m
	for h.solved > 0 {
		if err := h.boundSuffix(h.solved - 1); err != nil {
			return err
		}
		h.solved--
	}
	copy(h.lean, h.balance)
	h.limit, h.left = 2*limit, h.left[:0]
	h.reached = func(cost int64) (bool, error) { return try(h.left, cost/2) }
	_, err := h.branch(0, h.n/2, 0, 0, h.mirror)
	return err
}

// boundSuffix fills among[from]. A long suffix only inherits the next one's bounds.
func (h *halves) boundSuffix(from int) error {
	size := h.n - from
	bounds := make([]int64, size+1)
	for left := 1; left < size; left++ {
		bounds[left] = min(h.among[from+1][left-1], h.among[from+1][left])
	}
	h.among[from] = bounds
	if 100*size > SolvedPercent*h.n {
		return nil
	}
	for left := 1; 2*left <= size; left++ {
		clear(h.lean)
		h.limit, h.left = math.MaxInt64, h.left[:0]
		h.reached = func(cost int64) (bool, error) {
			h.limit = cost - 1
			return false, nil
		}
		if _, err := h.branch(from, left, 0, 0, 2*left == size); err != nil {
			return err
		}
		bounds[left], bounds[size-left] = h.limit+1, h.limit+1
	}
	return nil
}

var SolvedPercent = 66

// branch decides the places from at on, of which so many must go left. paid is
// the cost if they all went right, and pivot the lean that parted the sides last time.
func (h *halves) branch(at, left int, paid, pivot int64, onlyLeft bool) (done bool, err error) {
	if at == h.n {
		if paid > h.limit {
			return false, nil
		}
		return h.reached(paid)
	}
	const stepsPerNode = 8
	if err := h.meter.visit(stepsPerNode + h.n - at); err != nil {
		return false, err
	}
	least, pivot := leastLean(h.lean[at:], left, pivot)
	if paid+least+h.among[at][left] > h.limit {
		return false, nil
	}
	leftFirst := h.lean[at] <= pivot
	for _, goLeft := range [2]bool{leftFirst, !leftFirst} {
		switch {
		case goLeft && left > 0:
			h.left = append(h.left, h.vertexAt[at])
			ties := h.pull(at, -1)
			done, err = h.branch(at+1, left-1, paid+h.lean[at]+ties, pivot, false)
			h.pull(at, 1)
			h.left = h.left[:len(h.left)-1]
		case !goLeft && left < h.n-at && !onlyLeft:
			h.pull(at, 1)
			done, err = h.branch(at+1, left, paid, pivot, false)
			h.pull(at, -1)
		}
		if done || err != nil {
			break
		}
	}
	return done, err
}

// pull shifts the leans of a place's later neighbours, and sums those ties.
func (h *halves) pull(at int, sign int64) (ties int64) {
	for _, tie := range h.later[at] {
		h.lean[tie.Vertex] += sign * tie.Weight
		ties += tie.Weight
	}
	return ties
}

// leastLean sums the smallest few leans. It moves a guess at the largest of them
// from value to value, which takes a pass or two as the guess is nearly right.
func leastLean(leans []int64, few int, guess int64) (sum, largest int64) {
	for few > 0 {
		var below, equal int
		under, over := int64(math.MinInt64), int64(math.MaxInt64)
		sum = 0
		for _, lean := range leans {
			less, more := (lean-guess)>>63, (guess-lean)>>63
			sum += lean & less
			below -= int(less)
			equal += int(1 + less + more)
			under = max(under, lean&less|math.MinInt64&^less)
			over = min(over, lean&more|math.MaxInt64&^more)
		}
		switch {
		case below > few:
			guess = under
		case below+equal < few:
			guess = over
		default:
			return sum + int64(few-below)*guess, guess
		}
	}
	return 0, guess
}
