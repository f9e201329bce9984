package algo

import (
	"slices"

	"cutline/model"
)

// arrange approximates linear arrangement: it takes the cheapest cut over a
// window of sizes, orders both parts exactly and, if the graph is undirected,
// turns each part round where that shortens the crossing edges
// (Propositions 3 and 4, or with rounded weights 8 and 9).
//
// Every ordering pays a cut of each size in the window, so the cheapest of them
// is at most the optimum divided by their number, and its arcs are shorter than n.
func (r *run) arrange(vertices []int, rec *recorder) (solution, error) {
	size, windowBound, err := r.scanWindow(vertices, rec)
	if err != nil {
		return solution{}, err
	}
	c, err := r.chooseCut(vertices, size, rec)
	if err != nil {
		return solution{}, err
	}
	c.bound = windowBound
	left, right, err := r.orderParts(c, rec)
	if err != nil {
		return solution{}, err
	}
	if !r.g.Directed() {
		r.turnParts(&left, &right, rec)
	}
	return r.join(left, right, c, rec), nil
}

// scanWindow finds the size in the window with the cheapest cut, the most
// balanced among equals, and the lower bound that the window's cuts add up to.
func (r *run) scanWindow(vertices []int, rec *recorder) (winner int, bound int64, err error) {
	if r.givenCut() {
		return len(r.Params.Left), 0, nil
	}
	n := len(vertices)
	window := model.WindowDetail{Cuts: make([]int64, n+1), Low: r.smallest, High: n - r.smallest, Winner: n / 2}
	// Sizes outside the window are only for the picture, so their work is not counted.
	aside := r.withProgress(new(model.Progress))
	for _, sizes := range sizesFromMiddle(n, r.g.Directed()) {
		engine, inside := r, window.Low <= sizes[0] && sizes[0] <= window.High
		if !inside {
			if !rec.watched() {
				break
			}
			engine = aside
		}
		c, err := engine.cheapestCut(vertices, sizes[0], 1, nil)
		if err != nil {
			return 0, 0, err
		}
		for _, size := range sizes {
			window.Cuts[size] = c.weight
		}
		if inside {
			bound += c.bound * int64(len(sizes))
			rec.best.Raise(bound, "")
			if c.weight < window.Cuts[window.Winner] {
				window.Winner = sizes[0]
			}
		}
	}
	rec.showOrder(model.Step{Kind: model.StepWindow, LowerBound: bound, Window: &window}, group{vertices: vertices})
	return window.Winner, bound, nil
}

// sizesFromMiddle lists the sizes 0 to n, the most balanced first. Sizes that
// share a cheapest cut, as mirror images do without directions, come together.
func sizesFromMiddle(n int, directed bool) (sizes [][]int) {
	for size := n / 2; size >= 0; size-- {
		switch mirror := n - size; {
		case size == mirror:
			sizes = append(sizes, []int{size})
		case directed:
			sizes = append(sizes, []int{size}, []int{mirror})
		default:
			sizes = append(sizes, []int{size, mirror})
		}
	}
	return sizes
}

// turnParts reverses each part if that shortens the edges that cross the cut.
// As in the paper, they are measured from the last place of L.
func (r *run) turnParts(left, right *solution, rec *recorder) {
	position, boundary := model.Positions(slices.Concat(left.order, right.order)), len(left.order)
	length := func(part []int, distance func(place int) int) (sum int64) {
		for place, v := range part {
			for _, other := range r.g.Out(v) {
				if (position[v] < boundary) != (position[other.Vertex] < boundary) {
					sum += other.Weight * int64(distance(place))
				}
			}
		}
		return sum
	}
	turn := func(part *solution, role model.Role, distance func(place int) int) {
		reversed := slices.Clone(part.order)
		slices.Reverse(reversed)
		detail := model.ReversalDetail{Kept: length(part.order, distance), Reversed: length(reversed, distance)}
		detail.Flipped = detail.Reversed < detail.Kept
		if detail.Flipped {
			part.order = reversed
		}
		rec.showOrder(model.Step{Kind: model.StepReverse, Focus: role, Reversal: &detail}, orderedParts(*left, *right)...)
	}
	turn(left, model.RoleLeft, func(place int) int { return boundary - 1 - place })
	turn(right, model.RoleRight, func(place int) int { return place + 1 })
}
