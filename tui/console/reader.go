package console

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/charmbracelet/x/ansi"

	"cutline/algo"
	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/view"
)

// glance is how long a reader waits for what nobody asked: which arcs are needed, and which places tie.
const glance = time.Second

// reading is a result laid out for someone at a terminal.
type reading struct {
	page
	g        *model.Graph
	result   model.Result
	findings report.Findings
	arcs     []model.Arc // the feedback arcs
}

// forReader gives the verdict first, then about a screen of what matters most.
func (q *inquiry) forReader(ctx context.Context, findings report.Findings, width, height int) (string, error) {
	const rowsAround, fewestRows = 4, 20 // the command, the file's summary, the way to the rest and the prompt
	r := reading{page: page{width: width, height: max(height-rowsAround, fewestRows)}, g: q.g, result: q.result, findings: findings}
	if findings != (report.Findings{}) {
		r.height *= 2 // what was asked for is worth scrolling
	}
	traits := q.result.Params.Problem.Traits()
	ranking := traits.RemovesArcs && verdict.IsRanking(q.g, q.info)
	if traits.RemovesArcs {
		r.arcs = model.FeedbackArcs(q.g, q.result.Order)
	}
	r.say(verdict.Line(q.g, q.result, len(r.arcs), ranking) + "\n" + r.facts())

	ctx, cancel := q.within(ctx)
	defer cancel()
	ctx, cancel = context.WithTimeout(ctx, glance)
	defer cancel()
	var err error
	if ranking {
		err = r.places(ctx)
	}
	if err == nil && len(r.arcs) > 0 && (!ranking || findings.Explanation != nil) {
		err = r.arcsByTangle(ctx)
	}
	r.packing()
	r.alternatives(ranking)
	if k := q.result.Params.K; traits.AtK {
		r.list("Left", q.result.Order[:k])
		r.list("Right", q.result.Order[k:])
	} else if !ranking {
		r.list("Order", q.result.Order)
	}
	text, whole := r.text()
	if !whole {
		text += "\nFor all of it, add --json, or send the output to a file or to `| less`.\n"
	}
	return text, err
}

func (r *reading) facts() string {
	quality := report.Quality(r.g, r.result)
	facts := []string{"value " + quality.Value, "lower bound " + quality.LowerBound}
	if quality.Guarantee != "" && r.result.Guarantee.Float() > 1 {
		facts = append(facts, "guarantee "+r.result.Guarantee.String())
	}
	ending := map[model.Status]string{model.Timeout: ", timeout", model.OutOfMemory: ", memory limit", model.TooLarge: ", too large to prove", model.Interrupted: ", interrupted"}[r.result.Status]
	took := roughly(r.result.Elapsed)
	if r.result.Elapsed < time.Second {
		took = fmt.Sprintf("%d ms", max(1, r.result.Elapsed.Milliseconds()))
	}
	method := string(r.result.Params.Method)
	if r.result.Depth > 0 {
		method += fmt.Sprint(" to depth ", r.result.Depth)
	}
	line := strings.Join(append(facts, method+", "+took+ending), " · ")
	if note := report.FactorNote(r.g, r.result.Params); note != "" {
		line += "\n(" + note + ")"
	}
	return line
}

// settled reports whether to ask what the best answers share. For a run that is
// not proven, that would first have to do what it could not.
func (r *reading) settled() bool { return r.result.Optimal() }

func (r *reading) places(ctx context.Context) (err error) {
	var ranges []model.PlaceRange
	if r.settled() {
		ranges, err = algo.Places(ctx, r.g, r.result, nil)
	}
	digits := len(strconv.Itoa(r.g.N()))
	row := r.columns(r.g.N(), func(place int) []string {
		v, remark := r.result.Order[place], ""
		if ranges != nil {
			remark = verdict.Range(place, ranges[v])
		}
		return []string{fmt.Sprintf("%*d", digits, place+1), model.Printable(r.g.Label(v)), remark}
	})
	r.sections = append(r.sections, section{heading: verdict.Winner(r.g, ranges), count: r.g.N(), entry: row, one: "place", many: "places"})
	return err
}

// arcsByTangle lists the arcs of the tangle with the most first.
func (r *reading) arcsByTangle(ctx context.Context) error {
	tangles, err := algo.Tangles(r.g, r.result)
	var needs []model.Need
	if err == nil && r.settled() {
		needs, err = algo.Needs(ctx, r.g, r.result, nil)
	}
	if err != nil {
		return err
	}
	tangleOf, cutIn := r.tanglesOfArcs(tangles)
	listed := make([]int, len(r.arcs))
	for i := range listed {
		listed[i] = i
	}
	slices.SortStableFunc(listed, func(a, b int) int {
		return cmp.Or(cutIn[tangleOf[b]]-cutIn[tangleOf[a]], tangleOf[a]-tangleOf[b], cmp.Compare(r.arcs[b].Weight, r.arcs[a].Weight))
	})
	row := r.columns(len(listed), func(i int) []string {
		arc, cells := r.arcs[listed[i]], make([]string, 3)
		if cells[0] = verdict.Arc(r.g, arc.From, arc.To); r.g.Weighted() {
			cells[1] = r.g.FormatWeight(arc.Weight)
		}
		if needs != nil {
			cells[2] = verdict.Need(needs[listed[i]])
		}
		return cells
	})
	entry := func(i int) (text string) {
		if t := tangleOf[listed[i]]; i == 0 || t != tangleOf[listed[i-1]] {
			text = "Outside the tangles\n"
			if t < len(tangles) {
				text = fmt.Sprintf("Tangle of %s\n", view.Plural(len(tangles[t]), "vertex", "vertices"))
			}
		}
		return text + row(i) + r.cycleOf(listed[i])
	}
	r.sections = append(r.sections, section{count: len(listed), entry: entry, one: "arc", many: "arcs"})
	return nil
}

// tanglesOfArcs gives each arc's tangle, and counts the arcs in each. Self-loops
// and arcs on no cycle go under len(tangles), which counts none and so comes last.
func (r *reading) tanglesOfArcs(tangles [][]int) (tangleOf, cutIn []int) {
	home := slices.Repeat([]int{len(tangles)}, r.g.N())
	for t, vertices := range tangles {
		for _, v := range vertices {
			home[v] = t
		}
	}
	cutIn = make([]int, len(tangles)+1)
	for _, arc := range r.arcs {
		t := home[arc.From]
		if t != home[arc.To] {
			t = len(tangles)
		}
		tangleOf = append(tangleOf, t)
		cutIn[t]++
	}
	cutIn[len(tangles)] = 0
	return tangleOf, cutIn
}

func (r *reading) cycleOf(arc int) string {
	switch why := r.findings.Explanation; {
	case why == nil:
		return ""
	case why.Cycles[arc] != nil:
		return "\n    closes " + verdict.Cycle(r.g, why.Cycles[arc])
	case why.Complete:
		return "\n    closes no cycle with the uncut arcs"
	}
	return "\n    its cycle was not found in the time"
}

func (r *reading) packing() {
	why := r.findings.Explanation
	if why == nil || len(why.Packing) == 0 {
		return
	}
	heading := fmt.Sprintf("Why not less: every answer cuts %s, and no arc is charged beyond its weight. That proves %s",
		map[bool]string{true: "this cycle", false: "each of these cycles"}[len(why.Packing) == 1], r.g.FormatWeight(why.Packed()))
	if why.Packed() < r.result.LowerBound {
		heading += "; the rest of the bound is the solver's"
	}
	row := r.columns(len(why.Packing), func(i int) []string {
		return []string{r.g.FormatWeight(why.Packing[i].Amount), verdict.Cycle(r.g, why.Packing[i].Cycle)}
	})
	r.sections = append(r.sections, section{heading: heading + ".", count: len(why.Packing), entry: row, one: "cycle", many: "cycles"})
}

func (r *reading) alternatives(ranking bool) {
	const arcsNamed, longestRanking = 3, 12
	others := r.findings.Alternatives
	if others == nil {
		return
	}
	heading := view.Plural(len(others.Orders), "other best answer", "other best answers") + ", and there may be more."
	if others.Complete && len(others.Orders) == 0 {
		heading = "There is no other best answer."
	} else if others.Complete {
		heading = strings.Replace(heading, "may be more", "are no more", 1)
	}
	r.sections = append(r.sections, section{heading: heading, count: len(others.Orders), one: "answer", many: "answers", entry: func(i int) string {
		if ranking && r.g.N() <= longestRanking {
			return fmt.Sprintf("  %d  %s", i+1, model.Printable(report.Labels(r.g, others.Orders[i])))
		}
		if ranking {
			return fmt.Sprintf("  %d  %s", i+1, verdict.Moves(r.g, r.result.Order, others.Orders[i], arcsNamed))
		}
		return fmt.Sprintf("  %d  %s", i+1, verdict.Compare(r.g, r.result.Order, others.Orders[i]).Text(r.g, arcsNamed))
	}})
}

// list fills lines with vertices. Under a list of arcs, it takes few.
func (r *reading) list(name string, vertices []int) {
	var lines []string
	starts := []int{0} // of each line, among vertices
	for i, v := range vertices {
		label := model.Printable(report.Labels(r.g, []int{v}))
		if i < len(vertices)-1 {
			label += ","
		}
		if last := len(lines) - 1; last >= 0 && ansi.StringWidth(lines[last]+label)+1 < r.width {
			lines[last] += " " + label
			starts[last+1]++
		} else if len(lines) <= 2*r.height {
			lines, starts = append(lines, "  "+label), append(starts, i+1)
		} else {
			break
		}
	}
	r.sections = append(r.sections, section{
		heading: name, count: len(lines), entry: func(i int) string { return lines[i] }, one: "vertex", many: "vertices",
		left: func(shown int) int { return len(vertices) - starts[shown] }, minor: len(r.arcs) > 0,
	})
}
