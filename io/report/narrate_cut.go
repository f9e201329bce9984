package report

import (
	"fmt"

	"cutline/model"
)

func (n narrator) groups() (title, sentence string) {
	a, b, c := len(n.members(model.RoleFirst)), len(n.members(model.RoleSecond)), len(n.members(model.RoleThird))
	return fmt.Sprintf("Groups of %d + %d + %d", a, b, c),
		fmt.Sprintf("Deal the vertices into groups of %d, %d and %d. A cut picks one subset of each, so it is a triangle in a graph whose nodes are subsets.", a, b, c)
}

func (n narrator) split() (title, sentence string) {
	sizes, nodes := n.step.Split.Sizes, n.step.Split.Nodes
	shares := fmt.Sprintf("%d + %d + %d", sizes[0], sizes[1], sizes[2])
	sentence = fmt.Sprintf("With %s vertices in L, the auxiliary graph has %d + %d + %d nodes. ", shares, nodes[0], nodes[1], nodes[2])
	if n.step.Split.Found {
		return "Split " + shares, sentence + fmt.Sprintf("Its lightest triangle is this cut, of weight %s.", n.cost(n.step.Cost))
	}
	if n.graph.Weighted() {
		return "Split " + shares, sentence + "None of its triangles, as rounded, beats the best so far."
	}
	return "Split " + shares, sentence + "None of its triangles beats the best so far."
}

func (n narrator) scale() (title, sentence string) {
	scale := n.step.Scale
	title = "Round to " + n.cost(scale.Unit)
	sentence = fmt.Sprintf("Round the triangles' weights down to multiples of %s. ", n.cost(scale.Unit))
	if !scale.Found {
		return title, sentence + "No triangle is light enough for this scale."
	}
	return title, sentence + fmt.Sprintf("The lightest triangle then weighs %s. Its cut really weighs %s, so rounding lost %s.",
		n.cost(scale.Rounded), n.cost(n.step.Cost), n.cost(n.step.Cost-scale.Rounded))
}

func (n narrator) window() (title, sentence string) {
	window := n.step.Window
	title = fmt.Sprintf("Cuts of sizes %d to %d", window.Low, window.High)
	if window.Winner < 0 || window.Winner >= len(window.Cuts) {
		return title, "There is no cut to choose."
	}
	return title, fmt.Sprintf("Find the cheapest cut of each size. α lets L hold %d to %d vertices, and among those, size %d wins with weight %s.",
		window.Low, window.High, window.Winner, n.cost(window.Cuts[window.Winner]))
}

func (n narrator) cut() (title, sentence string) {
	cut, weight := n.step.Cut, n.cost(n.step.Cost)
	sizes := fmt.Sprintf("%d + %d", len(n.members(model.RoleLeft)), len(n.members(model.RoleRight)))
	crossing := "the edges between L and R"
	if n.graph.Directed() {
		crossing = "the arcs from R back into L"
	}
	switch {
	case cut.Given:
		return "Your cut, " + sizes, fmt.Sprintf("In your cut, %s weigh %s. It need not be the cheapest, so no factor is promised.", crossing, weight)
	case cut.Factor.Float() > 1:
		return "Cut into " + sizes, fmt.Sprintf("Cut into %s: %s weigh %s. Weights were rounded, so that is at most %s times the cheapest cut.",
			sizes, crossing, weight, cut.Factor)
	}
	sentence = fmt.Sprintf("Cut into %s as cheaply as possible: %s weigh %s. No ordering pays less at that gap.", sizes, crossing, weight)
	if cut.MoreTies && cut.Ties > 1 {
		sentence += fmt.Sprintf(" Tie %d of %d or more.", cut.Tie+1, cut.Ties)
	} else if cut.Ties > 1 {
		sentence += fmt.Sprintf(" Tie %d of %d.", cut.Tie+1, cut.Ties)
	}
	return "Cut into " + sizes, sentence
}
