package assets

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile"
	"cutline/model"
)

const (
	maxVertices = 1_000_000
	maxArcs     = 5_000_000
)

// family is a kind of graph that comes in many sizes.
type family struct {
	name, alias string
	about       string
	problem     model.Problem
	directed    bool
	random      bool
	dimensions  []dimension

	// extent gives a member's vertices and, at most, its arcs. Floats cannot overflow.
	extent func(size []int) (vertices, arcs float64)
	// admits, if set, names a further condition that a size fails.
	admits func(size []int) error
	arcs   func(size []int, rng *rand.Rand) []model.Arc
	// label, if set, replaces the plain letters or numbers.
	label func(size []int, v int) string
	// point, if set, says where a vertex is drawn.
	point func(size []int, v int) model.Point
}

// dimension is one number of a family's size.
type dimension struct {
	symbol       string
	least, usual int
}

func findFamily(name string) (family, bool) {
	all := families()
	if i := slices.IndexFunc(all, func(f family) bool { return f.name == name || f.alias == name && name != "" }); i >= 0 {
		return all[i], true
	}
	return family{}, false
}

func (f family) usual() []int {
	size := make([]int, len(f.dimensions))
	for i, d := range f.dimensions {
		size[i] = d.usual
	}
	return size
}

func (f family) source(size []int) string {
	return f.spell(func(i int) string { return strconv.Itoa(size[i]) })
}

func (f family) usage() string {
	return f.spell(func(i int) string { return f.dimensions[i].symbol })
}

func (f family) spell(word func(dimension int) string) string {
	words := make([]string, len(f.dimensions))
	for i := range words {
		words[i] = word(i)
	}
	return strings.TrimSuffix(examplePrefix+f.name+":"+strings.Join(words, "x"), ":")
}

// parse reads a size such as 4x5, where one number stands for 4x4.
func (f family) parse(text string) ([]int, error) {
	if text == "" {
		return f.usual(), nil
	}
	wrongForm := fmt.Errorf("the size is not understood: write %s, such as %s", f.usage(), f.source(f.usual()))
	if len(f.dimensions) == 0 {
		wrongForm = fmt.Errorf("this example has one size only: write %s", f.usage())
	}
	var size []int
	for word := range strings.SplitSeq(strings.NewReplacer("×", "x", ":", "x", ",", "x").Replace(text), "x") {
		// A number out of range comes back as the largest, which check refuses.
		number, err := strconv.ParseInt(word, 10, 32)
		if errors.Is(err, strconv.ErrSyntax) {
			return nil, wrongForm
		}
		size = append(size, int(number))
	}
	if len(size) == 1 && len(f.dimensions) == 2 {
		size = append(size, size[0])
	}
	if len(size) != len(f.dimensions) {
		return nil, wrongForm
	}
	return size, f.check(size)
}

func (f family) check(size []int) error {
	for i, d := range f.dimensions {
		if size[i] < d.least {
			return fmt.Errorf("%s must be at least %d: try %s", d.symbol, d.least, f.source(f.usual()))
		}
	}
	if vertices, arcs := f.extent(size); vertices > maxVertices || arcs > maxArcs {
		return fmt.Errorf("that passes the limit for examples, %d vertices and %d arcs: choose a smaller size, such as %s",
			maxVertices, maxArcs, f.source(f.usual()))
	}
	if f.admits != nil {
		return f.admits(size)
	}
	return nil
}

func (f family) open(text string, opts graphfile.Options, seed uint64) (*model.Graph, graphfile.Info, error) {
	size, err := f.parse(text)
	if err != nil {
		return nil, graphfile.Info{}, err
	}
	vertices, _ := f.extent(size)
	spec := model.GraphSpec{
		Name:     strings.TrimPrefix(f.source(size), examplePrefix),
		Labels:   f.labels(size, int(vertices)),
		Arcs:     f.arcs(size, rand.New(rand.NewPCG(seed, uint64(vertices)))),
		Directed: (f.directed || opts.Directed) && !opts.Undirected,
	}
	if f.point != nil {
		spec.Points = make([]model.Point, len(spec.Labels))
		for v := range spec.Points {
			spec.Points[v] = f.point(size, v)
		}
	}
	if f.directed && !spec.Directed {
		spec.Arcs = withoutOpposites(spec.Arcs)
	}
	if opts.Weight != "" {
		for i := range spec.Arcs {
			spec.Arcs[i].Weight = 1
		}
	}
	g, err := model.NewGraph(spec)
	if err != nil {
		return nil, graphfile.Info{}, err
	}
	info := graphfile.Info{Format: exampleFormat, Summary: summary(g)}
	if f.random {
		info.Summary += fmt.Sprintf(", seed %d", seed)
	}
	return g, info, nil
}

func (f family) labels(size []int, vertices int) []string {
	labels := make([]string, vertices)
	for v := range labels {
		if f.label != nil {
			labels[v] = f.label(size, v)
		} else {
			labels[v] = plainLabel(v, vertices)
		}
	}
	return labels
}

const letters = 26

// plainLabel is a letter while the alphabet lasts for all, and else a number.
func plainLabel(v, vertices int) string {
	if vertices <= letters {
		return string(rune('a' + v))
	}
	return strconv.Itoa(v + 1)
}

// withoutOpposites keeps one arc for each pair of vertices.
func withoutOpposites(arcs []model.Arc) []model.Arc {
	for i, arc := range arcs {
		arcs[i].From, arcs[i].To = min(arc.From, arc.To), max(arc.From, arc.To)
	}
	slices.SortStableFunc(arcs, byEnds)
	return slices.CompactFunc(arcs, func(a, b model.Arc) bool { return byEnds(a, b) == 0 })
}

func byEnds(a, b model.Arc) int { return cmp.Or(a.From-b.From, a.To-b.To) }

// Resize gives the member of source's family that is so many steps larger, or
// smaller if steps is negative, stopping at the family's limit. It reports
// false if source has no size or is at that limit already.
func Resize(source string, steps int) (string, bool) {
	name, text, isExample := splitSource(source)
	f, found := findFamily(name)
	if !isExample || !found || len(f.dimensions) == 0 {
		return source, false
	}
	size, err := f.parse(text)
	if err != nil {
		return source, false
	}
	resized, direction := false, cmp.Compare(steps, 0)
	for ; steps != 0; steps -= direction {
		next, found := f.neighbor(size, direction)
		if !found {
			break
		}
		size, source, resized = next, f.source(next), true
	}
	return source, resized
}

// neighbor grows the smallest dimension or shrinks the largest, so that a grid
// stays near a square, and passes over the sizes that the family lacks.
func (f family) neighbor(size []int, direction int) ([]int, bool) {
	const widestGap = 200 // no two Paley tournaments within the limits lie further apart
	next, at := slices.Clone(size), slices.Index(size, slices.Min(size))
	if direction < 0 {
		at = slices.Index(size, slices.Max(size))
	}
	for range widestGap {
		if next[at] += direction; f.check(next) == nil {
			return next, true
		}
	}
	return nil, false
}
