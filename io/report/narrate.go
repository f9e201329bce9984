package report

import (
	"fmt"
	"strconv"
	"strings"

	"cutline/model"
)

// Title names a step in a few words, for a list of steps.
func Title(g *model.Graph, problem model.Problem, step model.Step) string {
	title, _ := narrator{g, problem, step}.tell()
	return title
}

// Sentence explains a step with its own numbers.
func Sentence(g *model.Graph, problem model.Problem, step model.Step) string {
	_, sentence := narrator{g, problem, step}.tell()
	return sentence
}

// narrator puts one step into words.
type narrator struct {
	graph   *model.Graph
	problem model.Problem
	step    model.Step
}

func (n narrator) tell() (title, sentence string) {
	step := n.step
	switch {
	case step.Recursion != nil:
		return n.recursive()
	case step.Kind == model.StepTable:
		return n.wholeTable()
	case step.Kind == model.StepStart:
		return n.start()
	case step.Kind == model.StepGroups:
		return n.groups()
	case step.Kind == model.StepPrefix:
		return n.prefix()
	case step.Kind == model.StepPart:
		return n.part()
	case step.Kind == model.StepLevel && step.Boost != nil:
		return n.level()
	case step.Kind == model.StepChoice && step.Boost != nil:
		return n.choice()
	case step.Candidate != nil:
		return n.candidate()
	case step.Split != nil:
		return n.split()
	case step.Scale != nil:
		return n.scale()
	case step.Kind == model.StepWindow && step.Window != nil:
		return n.window()
	case step.Kind == model.StepCut && step.Cut != nil:
		return n.cut()
	case step.Reversal != nil:
		return n.reversal()
	case step.Join != nil && proseOf[n.problem].join != nil:
		return n.join()
	}
	return n.search()
}

func (n narrator) start() (title, sentence string) {
	if fixed := n.members(model.RoleFixed); len(fixed) > 0 {
		return "Start on the rest", fmt.Sprintf("With %s set aside, the other %s are a problem of their own. In this order they cost %s.",
			n.names(fixed), countOf(n.graph.N()-len(fixed), "vertex", "vertices"), n.cost(n.step.Cost))
	}
	arcs := "edges"
	if n.graph.Directed() {
		arcs = "backward arcs"
	}
	goal := strings.NewReplacer("{arcs}", arcs, "{neighbour}", n.neighbour()).Replace(proseOf[n.problem].goal)
	return "Start", fmt.Sprintf("Order the vertices so that %s. The order as given costs %s.", goal, n.total(n.step.Cost))
}

// search tells the steps of the exact, heuristic and auto methods.
func (n narrator) search() (title, sentence string) {
	step := n.step
	value, bound := n.total(step.Cost), n.total(step.LowerBound)
	switch {
	case step.Components != nil:
		kind := "connected"
		if n.graph.Directed() {
			kind = "strong"
		}
		return "Split into " + countOf(step.Components.Count, "component", "components"),
			fmt.Sprintf("The graph has %d %s components, the largest of %s. Each can be ordered on its own.",
				step.Components.Count, kind, countOf(step.Components.Largest, "vertex", "vertices"))
	case step.Kind == model.StepOrdering:
		return "Order by " + step.By, fmt.Sprintf("A better ordering, by %s, costs %s. The lower bound stands at %s.", step.By, value, bound)
	case step.Kind == model.StepBound:
		return "Bound by " + step.By, fmt.Sprintf("By %s, no ordering costs less than %s. The best so far costs %s.", step.By, bound, value)
	case step.Kind == model.StepEnd && step.Cost == step.LowerBound && n.graph.Rounded() && !n.problem.Traits().CountsVertices:
		return "The bounds meet", fmt.Sprintf("The lower bound has met the cost, %s, so this ordering is optimal for the rounded weights.", value)
	case step.Kind == model.StepEnd && step.Cost == step.LowerBound:
		return "Proven optimal", fmt.Sprintf("The lower bound has met the cost, %s, so this ordering is optimal.", value)
	case step.Kind == model.StepEnd:
		return "Best found", fmt.Sprintf("The best ordering found costs %s, and no ordering beats %s.", value, bound)
	}
	return string(step.Kind), fmt.Sprintf("This ordering costs %s.", value)
}

func (n narrator) cost(cost int64) string { return n.graph.FormatCost(n.problem, cost) }

// loops is what self-loops add to a cost of the whole graph.
func (n narrator) loops() int64 {
	if !n.problem.Traits().RemovesArcs || len(n.members(model.RoleFixed)) > 0 {
		return 0
	}
	return n.graph.LoopWeight()
}

func (n narrator) total(cost int64) string { return n.cost(cost + n.loops()) }

func (n narrator) neighbour() string {
	if n.graph.Directed() {
		return "in-neighbour"
	}
	return "neighbour"
}

func (n narrator) members(role model.Role) []int { return n.step.Members(role) }

// names writes a short set in full, and a long one by its first member.
func (n narrator) names(vertices []int) string {
	const room = 22
	text := ""
	for i, v := range vertices {
		label := []rune(model.Printable(n.graph.Label(v)))
		if i > 0 && len([]rune(text))+len(label) > room {
			return fmt.Sprintf("{%s +%d}", text, len(vertices)-i)
		}
		if i > 0 {
			text += " "
		}
		text += string(label)
	}
	return "{" + text + "}"
}

func countOf[N int | int64](count N, one, many string) string {
	if count == 1 {
		return "1 " + one
	}
	return strconv.FormatInt(int64(count), 10) + " " + many
}
