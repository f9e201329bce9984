package export

import (
	"fmt"
	"slices"
	"strconv"

	"cutline/io/export/internal/draw"
	"cutline/io/report"
	"cutline/model"
)

// The roles' colours are Okabe and Ito's, which the colour-blind can tell apart.
const (
	blue      draw.Color = "0072B2"
	orange    draw.Color = "E69F00"
	green     draw.Color = "009E73"
	vermilion draw.Color = "D55E00"
	purple    draw.Color = "CC79A7"
	grey      draw.Color = "9A9A9A"
	slate     draw.Color = "555555"
	ink       draw.Color = "1A1A1A"
)

type shape int

const (
	soft shape = iota // a vertex without a role
	round
	square
	diamond
)

// look gives a role's colour and shape, and its name over its group.
func look(role model.Role) (draw.Color, shape, string) {
	switch role {
	case model.RoleLeft, model.RoleFirst:
		return blue, round, string(role)
	case model.RoleRight, model.RoleSecond, model.RoleRest:
		return orange, square, string(role)
	case model.RoleThird:
		return green, diamond, string(role)
	case model.RolePrefix:
		return green, diamond, "prefix"
	case model.RoleFixed:
		return grey, soft, string(role)
	}
	return slate, soft, string(role)
}

// arcClass is what an arc adds to the cost. The classes are in drawing order.
type arcClass int

const (
	free arcClass = iota
	costly
	crossing
	arcClasses
)

func (c arcClass) color() draw.Color { return [...]draw.Color{grey, purple, vermilion}[c] }

// placedArc joins two places of the ordering.
type placedArc struct {
	from, to int
	class    arcClass
	index    int // in the graph's Spec
}

func (a placedArc) span() int { return max(a.from-a.to, a.to-a.from) }

// scene is a step with all that its pictures share worked out.
type scene struct {
	graph   *model.Graph
	problem model.Problem
	step    model.Step
	groups  []model.Group // none is empty
	roles   []model.Role  // by place
	arcs    []placedArc
	profile []int64
	decides int // the gap that alone sets the cost, or -1

	title, context, caption string
}

func (s Subject) scene(at int) scene {
	step, params := s.Steps[at], s.Result.Params
	sc := newScene(s.Graph, params, step)
	sc.title, sc.caption = report.Title(s.Graph, sc.problem, step), report.Sentence(s.Graph, sc.problem, step)
	sc.context = fmt.Sprintf("%s · step %d of %d", s.heading(), at+1, len(s.Steps))
	return sc
}

func (s Subject) heading() string {
	heading := s.Result.Params.ProblemFor(s.Graph).Title()
	if name := s.Graph.Name(); name != "" {
		heading = model.Printable(name) + " · " + heading
	}
	if method := s.Result.Params.Method; method != "" {
		heading += " · " + string(method)
	}
	return heading
}

func newScene(g *model.Graph, params model.Params, step model.Step) scene {
	sc := scene{graph: g, problem: params.ProblemFor(g), step: step, roles: make([]model.Role, g.N()), decides: -1}
	sc.profile = model.Profile(g, sc.problem, step.Order)
	groups := step.Groups
	if k := params.LeftSize(g); sc.problem == model.Cut && step.Kind != model.StepGroups {
		sc.decides = k - 1
		if len(groups) == 0 {
			groups = sides(k, g.N())
		}
	} else if (sc.problem == model.Cutwidth || sc.problem == model.Pathwidth) && g.N() > 1 {
		sc.decides = slices.Index(sc.profile, slices.Max(sc.profile))
		if step.Join != nil && step.Join.Gap >= 0 && step.Join.Gap < len(sc.profile) {
			sc.decides = step.Join.Gap
		}
	}
	sc.group(groups)
	return sc
}

func sides(k, n int) []model.Group {
	return []model.Group{{Role: model.RoleLeft, End: k}, {Role: model.RoleRight, Start: k, End: n}}
}

// group gives the vertices their roles, and so the arcs their classes.
func (sc *scene) group(groups []model.Group) {
	sc.groups, sc.arcs = nil, nil
	for _, group := range groups {
		if group.End > group.Start {
			sc.groups = append(sc.groups, group)
		}
		for place := group.Start; place < group.End; place++ {
			sc.roles[place] = group.Role
		}
	}
	arcs := sc.graph.Arcs()
	if sc.problem == model.FAS {
		arcs = slices.Concat(arcs, sc.graph.Loops())
	}
	position := model.Positions(sc.step.Order)
	for i, arc := range arcs {
		from, to := position[arc.From], position[arc.To]
		if !sc.graph.Directed() {
			from, to = max(from, to), min(from, to)
		}
		sc.arcs = append(sc.arcs, placedArc{from, to, sc.classify(from, to), i})
	}
}

func (sc scene) classify(from, to int) arcClass {
	tail, head := sc.roles[from], sc.roles[to]
	switch {
	case from < to || head == model.RoleFixed:
		return free
	case tail != head && sc.step.Kind != model.StepGroups:
		return crossing
	case sc.problem == model.Cut:
		return free
	}
	return costly
}

func (sc scene) label(place int) string { return model.Printable(sc.graph.Label(sc.step.Order[place])) }

func (sc scene) weight(arc placedArc) string { return brief(sc.graph.FileWeight(arc.index)) }

func (sc scene) cost(cost int64) string { return brief(sc.graph.FormatCost(sc.problem, cost)) }

// brief rounds a number that is too long for a figure, and says so.
func brief(decimal string) string {
	const longest = 7
	if len(decimal) <= longest {
		return decimal
	}
	number, _ := strconv.ParseFloat(decimal, 64) // model wrote it
	if number >= 100 && number < 1e6 {
		return "≈" + strconv.FormatFloat(number, 'f', 0, 64)
	}
	return "≈" + strconv.FormatFloat(number, 'g', 3, 64)
}

// profileName says what the number under a gap counts.
func (sc scene) profileName() string {
	if sc.problem == model.Pathwidth {
		return "waiting"
	}
	return "cut"
}

// legend names each class of arc that the scene holds, and no other.
func (sc scene) legend() (names [arcClasses]string) {
	all := [arcClasses]string{"forward arc", "backward arc", "arc back across the cut"}
	if !sc.graph.Directed() {
		all = [arcClasses]string{"edge that costs nothing", "edge", "edge across the cut"}
	} else if sc.problem == model.Cut || len(sc.roles) > 0 && sc.roles[0] == model.RoleFixed {
		all[free] = "arc that costs nothing here"
	}
	for _, arc := range sc.arcs {
		names[arc.class] = all[arc.class]
	}
	return names
}
