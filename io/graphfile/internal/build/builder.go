// Package build makes a graph from what a reader finds in a file. It is the
// one place that applies the rules on direction, loops, repeats, weights and
// limits, and that says what they did.
package build

import (
	"fmt"
	"slices"

	"cutline/io/graphfile/internal/text"
)

// Limits on a graph, counted before repeats are merged.
const (
	MaxVertices = 1_000_000
	MaxArcs     = 10_000_000
)

// Choices are the user's overrides.
type Choices struct {
	Directed, Undirected bool
	Unweighted           bool
	Once                 bool   // a repeated arc counts once
	WeightName           string // a column or attribute, or ""
	From, To             string // columns, or both ""
}

// Kind says how a link runs.
type Kind uint8

const (
	// Plain is an arc, or an edge if the file as a whole is undirected.
	Plain Kind = iota
	// Arc has a direction of its own.
	Arc
	// Edge has none. Listed from one end to the other, it can be given one.
	Edge
	// Mutual is an edge stored without an order of its ends.
	Mutual
	// cell is an entry of a matrix: an arc, unless the matrix is symmetric.
	cell
)

// Link is an arc or edge as the file lists it.
type Link struct {
	From, To int
	Kind     Kind
	Weight   Weight
	Line     int
}

// link is a Link in less room.
type link struct {
	weight         Weight
	from, to, line int32
	kind           Kind
}

// Builder collects a graph. Its methods do not return errors: the first fault
// sticks, Err reports it, and whatever is added afterwards is dropped.
type Builder struct {
	Choices
	// Format names the file's format; a reader that tells formats apart sets it.
	Format string
	// Ranking is set where an arc means "beats".
	Ranking bool
	// Verbatim is set where a program wrote the labels, so that none is a slip.
	Verbatim bool
	// Guess is the first note from Doubt, and Ways are the other readings that were proposed.
	Guess string
	Ways  []Way
	// Unsound is set where the user's choice of reading shows signs of being wrong.
	Unsound bool
	// Unjoined is set where a table's ends were taken by their place, and share no label.
	Unjoined bool
	// Columns are the headings of a table, with "" for a column that has none.
	Columns []string

	vertices
	weighing
	entries
	links       []link
	undirected  bool // the file says so
	distinct    bool
	dropped     int        // repeats
	reweighed   text.Tally // repeats with another weight
	usedColumns bool
	facts       []string
	notes       []string
	err         error
}

// New starts an empty graph.
func New(choices Choices) *Builder {
	return &Builder{Choices: choices, vertices: vertices{index: newIndex()}}
}

// Fork starts a trial reading, from a builder that has no vertex yet. To adopt
// the trial, copy it over the builder.
func (b *Builder) Fork() *Builder {
	trial := *b
	trial.index, trial.facts, trial.notes, trial.Ways = newIndex(), slices.Clip(b.facts), slices.Clip(b.notes), slices.Clip(b.Ways)
	return &trial
}

// Err is the first fault met so far.
func (b *Builder) Err() error { return b.err }

// Fail records a fault at a line.
func (b *Builder) Fail(line int, format string, args ...any) {
	b.Keep(text.Errorf(line, format, args...))
}

// Keep records a fault, unless there is one already or err is nil.
func (b *Builder) Keep(err error) {
	if b.err == nil {
		b.err = err
	}
}

// Note records something merged, skipped or guessed.
func (b *Builder) Note(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(b.notes, note) {
		b.notes = append(b.notes, note)
	}
}

// NoteMoreGraphs says that another graph starts at a line.
func (b *Builder) NoteMoreGraphs(line int) {
	b.Note("the file holds several graphs; only the first was read, and the next starts at line %d", line)
}

// Fact adds to the summary of what was understood.
func (b *Builder) Fact(format string, args ...any) {
	b.facts = append(b.facts, fmt.Sprintf(format, args...))
}

// SetDirected records the file's word on its Plain links, at any time.
func (b *Builder) SetDirected(directed bool) { b.undirected = !directed }

// Ends gives the columns chosen for the ends of an arc, if any.
func (b *Builder) Ends() (from, to string, chosen bool) {
	b.usedColumns = true
	return b.From, b.To, b.From != ""
}

// Links is the number of links so far.
func (b *Builder) Links() int { return len(b.links) }

// Pairs yields the links so far, without their weights.
func (b *Builder) Pairs(yield func(Link) bool) {
	for _, l := range b.links {
		if !yield(Link{From: int(l.from), To: int(l.to), Line: int(l.line)}) {
			return
		}
	}
}

// Reserve makes room for about so many more links.
func (b *Builder) Reserve(links int) { b.links = slices.Grow(b.links, min(links, MaxArcs)) }

// Connect adds a plain link without a weight.
func (b *Builder) Connect(from int, to string, line int) {
	b.Add(Link{From: from, To: b.Vertex(to, line), Line: line})
}

// Add adds a link between two vertices of this builder.
func (b *Builder) Add(l Link) {
	if b.Claim(len(b.links)+1, l.Line); b.err != nil {
		return
	}
	if len(b.links) == cap(b.links) {
		b.links = slices.Grow(b.links, min(len(b.links), MaxArcs-len(b.links)))
	}
	b.links = append(b.links, link{l.Weight, int32(l.From), int32(l.To), int32(l.Line), l.Kind})
}

// Reweigh changes the weight of the link that was added when Links was index.
func (b *Builder) Reweigh(index int, w Weight) {
	if b.err == nil {
		b.links[index].weight = w
	}
}

// Claim checks a number of arcs against the limit.
func (b *Builder) Claim(arcs, line int) {
	if arcs > MaxArcs {
		b.Fail(line, "the number of arcs passes the limit of %d; use a part of the graph", MaxArcs)
	}
}

// Expect compares the things found with the count that the line header gave.
// Too few is a fault, and too many earns a note.
func (b *Builder) Expect(promised, found int, things string, header int) {
	if found < promised {
		b.Fail(header, "the header promises %d %s, but the file ends after %d; "+
			"get the whole file, or correct the count", promised, things, found)
	} else if found > promised {
		b.Note("line %d promises %d %s, but the file has %d; all were read", header, promised, things, found)
	}
}
