package tui

import (
	"slices"
	"strings"
	"testing"

	"cutline/io/export"
	"cutline/model"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// listed reads the arcs that a text figure lists under a heading that ends in some words.
func listed(figure, heading string) (arcs []string) {
	_, rest, _ := strings.Cut(figure, heading+":\n")
	rest, _, _ = strings.Cut(rest, "\n\n")
	for line := range strings.Lines(rest) {
		words := strings.Fields(line)
		arcs = append(arcs, words[0]+" "+words[2])
	}
	slices.Sort(arcs)
	return arcs
}

// What the screen says of each arc is held to what the exported figure lists.
func TestScreenAndFigureGiveEveryArcTheSameRole(t *testing.T) {
	sandbox(t)
	write(t, "two-cycles.txt", "a b\nb c\nc a\nc d\nd e\ne f\nf d\n")
	seen := map[model.StepKind]bool{}
	for _, c := range []struct{ source, commands string }{
		{"example:petersen", "problem cut,engine triangle"}, {"example:figure-3", "problem fas,epsilon 1/3"}, {"example:figure-3", "problem pathwidth"},
		{"example:grid:2x4", "problem ola"}, {"example:weighted-tournament:6", "problem pathwidth,problem cutwidth,engine triangle"},
		{"example:grid:4x6", "method recursive,depth 2"}, {"example:figure-3", "problem fas,epsilon 1/7"},
		{"two-cycles.txt", "method exact"}, {"example:tournament:9", "method heuristic"}, {"example:figure-2", "method exact"},
	} {
		d := start(t, c.source).resized(200, 60)
		for line := range strings.SplitSeq(c.commands, ",") {
			d.command(line)
		}
		for at, step := range d.keys("2 home").w.Run.Steps() {
			seen[step.Kind] = true
			var figure strings.Builder
			subject := export.Subject{Graph: d.w.Graph(), Result: model.Result{Params: d.w.Params()}, Steps: d.w.Run.Steps(), At: at}
			if err := export.Write(&figure, export.Step, ".txt", subject); err != nil {
				t.Fatal(err)
			}
			for role, heading := range map[string]string{"in the cut": "across the cut", "backward": "Each backward arc"} {
				if screen, listed := d.arcsCalled(role), listed(figure.String(), heading); !slices.Equal(screen, listed) {
					t.Fatalf("%s, %s, step %d: %s on screen are %v, and in the figure %v", c.source, c.commands, at+1, role, screen, listed)
				}
			}
			d.keys("right")
		}
	}
	if len(seen) < 17 {
		t.Errorf("only these kinds of step came up: %v", seen)
	}
}

// arcsCalled selects each arc in turn, and lists those that the screen gives a role.
func (d driver) arcsCalled(role string) (arcs []string) {
	g, s := d.w.Graph(), d.w.Picture.Scene
	for _, arc := range g.Arcs() {
		if !g.Directed() && s.Position[arc.From] < s.Position[arc.To] {
			arc.From, arc.To = arc.To, arc.From
		}
		d.w.Picture.Select(workspace.ArcAt(arc.From, arc.To))
		if words := view.Inspect(view.StageOf(d.w)); strings.HasSuffix(words[len(words)-1].Text, role) {
			arcs = append(arcs, g.Label(arc.From)+" "+g.Label(arc.To))
		}
	}
	slices.Sort(arcs)
	return arcs
}
