package export

import (
	"fmt"
	"slices"
	"strconv"

	"cutline/io/report"
	"cutline/io/scene"
	"cutline/model"
)

// sheet is a scene with the words round it.
type sheet struct {
	*scene.Scene
	arcs []scene.Arc

	title, context, caption string
	bare                    bool // the figure leaves them out
}

func newSheet(g *model.Graph, params model.Params, step model.Step) sheet {
	s := scene.New(g, params, step)
	return sheet{Scene: s, arcs: slices.Collect(s.Arcs())}
}

func (s Subject) sheet(at int) sheet {
	step := s.Steps[at]
	sh := newSheet(s.Graph, s.Result.Params, step)
	sh.title, sh.caption = report.Title(s.Graph, sh.Problem, step), report.Sentence(s.Graph, sh.Problem, step)
	sh.context = fmt.Sprintf("%s · step %d of %d", s.heading(), at+1, len(s.Steps))
	sh.bare = s.Bare
	return sh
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

func span(arc scene.Arc) int { return max(arc.Tail-arc.Head, arc.Head-arc.Tail) }

// groups leaves out the empty ones.
func (sh sheet) groups() []model.Group {
	return slices.DeleteFunc(slices.Clone(sh.Groups), func(group model.Group) bool { return group.Start == group.End })
}

func (sh sheet) label(place int) string { return model.Printable(sh.Label(place)) }

func (sh sheet) weight(arc scene.Arc) string { return brief(sh.Graph.FileWeight(arc.Index)) }

func (sh sheet) cost(cost int64) string { return brief(sh.Cost(cost)) }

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

func (sh sheet) styleNames() [arcStyles]string {
	all := [arcStyles]string{"forward arc", "backward arc", "arc back across the cut"}
	if !sh.Graph.Directed() {
		all = [arcStyles]string{"edge that costs nothing", "edge", "edge across the cut"}
	} else if sh.Traits.AtK || sh.End-sh.Fixed < sh.N() {
		all[free] = "arc that costs nothing here"
	}
	return all
}

// legend names each style of arc that the sheet holds, and no other.
func (sh sheet) legend() (names [arcStyles]string) {
	all := sh.styleNames()
	for _, arc := range sh.arcs {
		names[styleOf(arc.Role)] = all[styleOf(arc.Role)]
	}
	return names
}
