package build

import (
	"errors"
	"strings"

	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

// ErrEmpty is the error for a file without a vertex.
var ErrEmpty = errors.New(`the graph is empty: expected at least one vertex, or an arc such as "a b"`)

// Finish makes the graph. The builder is spent afterwards, but for Summary and Notes.
func (b *Builder) Finish(name string) (*model.Graph, error) {
	if b.err != nil {
		return nil, b.err
	}
	if b.N() == 0 {
		return nil, ErrEmpty
	}
	spec := model.GraphSpec{Name: name, Points: b.points(), Labels: b.labels()}
	b.settleSigns()
	spec.Directed = b.settleDirection()
	b.dropRepeats(spec.Directed)
	direction := "undirected"
	if spec.Directed {
		direction = "directed"
	}
	b.facts = append(b.facts, direction, b.settleWeights())
	if b.err != nil {
		return nil, b.err
	}
	if err := b.scale(&spec); err != nil {
		return nil, err
	}
	b.links, b.vertices = nil, vertices{}
	g, err := model.NewGraph(spec)
	if err == nil {
		b.noteRules(g, len(spec.Arcs))
		b.noteLookalikes(spec.Labels)
		b.noteRemarks(g)
	}
	return g, err
}

// Summary says what was understood.
func (b *Builder) Summary() string { return strings.Join(b.facts, ", ") }

// Notes lists what was merged, skipped, rounded or guessed.
func (b *Builder) Notes() []string { return b.notes }

// scale turns the weights into integers, with the fewest decimals that are
// exact, or else the most that leave room for an arrangement's cost, which
// can reach the total weight times the number of vertices.
func (b *Builder) scale(spec *model.GraphSpec) error {
	exact, room := 0, 2*maxPlace
	for _, l := range b.links {
		if w := l.weight.orOne(); w.head != 0 {
			room = min(room, halfDigits-int(w.place))
		}
		exact = max(exact, l.weight.decimals())
	}
	spec.Arcs = make([]model.Arc, len(b.links))
	spec.Decimals = min(exact, room)
	for spec.Decimals > 0 && b.fill(spec, model.MaxTotalWeight/uint64(len(spec.Labels))) != nil {
		spec.Decimals--
	}
	if spec.Decimals == 0 {
		if l := b.fill(spec, model.MaxTotalWeight); l != nil {
			return Advise(text.Errorf(int(l.line), "the sum of the weights overflows the limit of about 1e18; scale them down"), NoWeights)
		}
	}
	if spec.Decimals < exact {
		spec.Remainders = make([]int64, len(b.links))
		for i, l := range b.links {
			_, remainder := l.weight.orOne().scaled(spec.Decimals)
			spec.Remainders[i] = int64(remainder)
		}
		b.Note("the weights have too many digits, so the solvers see them rounded down to %s; "+
			"values are reported in the file's weights, and bounds stay true", text.Count(spec.Decimals, "decimal", "decimals"))
	}
	return nil
}

// fill sets the arcs of spec, or returns the link at which their sum passes limit.
func (b *Builder) fill(spec *model.GraphSpec, limit uint64) *link {
	var total, partial uint64
	for i, l := range b.links {
		units, remainder := l.weight.orOne().scaled(spec.Decimals)
		partial += remainder // those of repeats add up to whole units
		total += units + partial/powers[halfDigits-1]
		partial %= powers[halfDigits-1]
		if total > limit {
			return &b.links[i]
		}
		spec.Arcs[i] = model.Arc{From: int(l.from), To: int(l.to), Weight: int64(units)}
	}
	return nil
}

func (b *Builder) noteRules(g *model.Graph, listed int) {
	loops := len(g.Loops())
	b.noteRepeats(listed-g.M()-loops, g.Directed())
	if loops > 0 {
		b.Note("%s in every feedback arc set, and ignored by the other problems", text.Count(loops, "self-loop is", "self-loops are"))
	}
	b.noteEntries()
	if b.From != "" && !b.usedColumns {
		b.Note("--columns has no effect on this format")
	}
}
