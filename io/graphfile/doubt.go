package graphfile

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

// Doubt is a file that was refused, or read by a guess. It keeps the text, so
// that even a pipe can be shown and read in another way.
type Doubt struct {
	file    *file
	opts    Options
	err     error
	chosen  *model.Graph // the guess, or nil
	ways    []build.Way
	columns []string

	once     sync.Once
	readings []reading
}

// reading is a way that was tried and works.
type reading struct {
	opts   Options
	advice string
}

// Error says why the file was refused, or what was guessed.
func (d *Doubt) Error() string {
	if d.chosen != nil || len(d.tried()) == 0 {
		return d.err.Error()
	}
	var advice []string
	for _, r := range d.tried() {
		advice = append(advice, r.advice)
	}
	return d.err.Error() + "; use " + strings.Join(advice, ", or ")
}

// Unwrap gives the cause, without the advice on flags.
func (d *Doubt) Unwrap() error { return d.err }

// Lines gives the first n lines of the file, as they are.
func (d *Doubt) Lines(n int) (lines []string) {
	if sheet := d.file.sheet; sheet != nil {
		for _, r := range sheet.Sample {
			if r.Line <= n {
				lines = append(append(lines, make([]string, r.Line-1-len(lines))...), strings.Join(r.Cells, "\t"))
			}
		}
		return lines
	}
	for line := range strings.Lines(d.file.src) {
		if len(lines) >= n {
			break
		}
		lines = append(lines, strings.TrimSuffix(line, "\n"))
	}
	return lines
}

// Columns gives the headings of a table, with "" for a column that has none.
// Options.Columns takes their numbers, from 1.
func (d *Doubt) Columns() []string { return slices.Clone(d.columns) }

// Readings gives the options for the other readings that make a sound graph.
// After a guess, the first call reads the file once for each candidate.
func (d *Doubt) Readings() (readings []Options) {
	for _, r := range d.tried() {
		readings = append(readings, r.opts)
	}
	return readings
}

// Read reads the same text again.
func (d *Doubt) Read(opts Options) (*model.Graph, Info, error) { return d.file.read(opts) }

func (d *Doubt) tried() []reading {
	d.once.Do(func() {
		const mostTries = 6
		graphs, tried := []*model.Graph{d.chosen}, map[string]bool{}
		for _, way := range d.ways {
			opts, flags := d.opts.with(way)
			if tried[flags] || len(tried) == mostTries {
				continue
			}
			tried[flags] = true
			g, b, err := d.file.parse(opts)
			if err != nil || b.Unsound || g.M() == 0 || slices.ContainsFunc(graphs, func(h *model.Graph) bool { return h != nil && sameArcs(g, h) }) {
				continue
			}
			graphs, d.readings = append(graphs, g), append(d.readings, reading{opts, flags + " (" + firstArcs(g) + ")"})
		}
	})
	return d.readings
}

// with gives the options for a way, and the flags that it changes.
func (o Options) with(way build.Way) (Options, string) {
	var flags []string
	if way.Format != "" {
		o.Format, flags = way.Format, append(flags, "--format "+way.Format)
	}
	if way.Columns != nil {
		o.Columns, flags = way.Columns, append(flags, "--columns "+typed(strings.Join(way.Columns, ",")))
	}
	if way.Weight != "" {
		o.Weight, flags = way.Weight, append(flags, "--weight "+typed(way.Weight))
	}
	return o, strings.Join(flags, " ")
}

// typed quotes a flag's value for a shell, if it needs that.
func typed(value string) string {
	if strings.ContainsFunc(value, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_-.,", r)
	}) {
		return "'" + strings.ReplaceAll(model.Printable(value), "'", `'\''`) + "'"
	}
	return value
}

func sameArcs(g, h *model.Graph) bool {
	return g.N() == h.N() && g.Directed() == h.Directed() && slices.EqualFunc(g.Arcs(), h.Arcs(), func(a, b model.Arc) bool {
		return a.Weight == b.Weight && g.Label(a.From) == h.Label(b.From) && g.Label(a.To) == h.Label(b.To)
	})
}

// firstArcs shows enough of a graph to judge a reading by.
func firstArcs(g *model.Graph) string {
	const shown = 2
	sign, count := " → ", text.Count(g.M(), "arc", "arcs")
	if !g.Directed() {
		sign, count = " – ", text.Count(g.M(), "edge", "edges")
	}
	var arcs []string
	for i, arc := range g.Arcs()[:min(g.M(), shown)] {
		if arcs = append(arcs, text.Short(g.Label(arc.From))+sign+text.Short(g.Label(arc.To))); g.Weighted() {
			arcs[i] += " " + g.FileWeight(i)
		}
	}
	if g.M() > shown {
		arcs = append(arcs, "…")
	}
	return count + ": " + strings.Join(arcs, ", ")
}
