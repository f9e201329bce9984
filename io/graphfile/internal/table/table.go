// Package table reads text that has no signature: edge lists, spreadsheets,
// trees, rules and the like. It goes in four steps:
//
//  1. Package cells splits the text into rows of cells, and header.go finds the header.
//  2. Each shape, one to a file, looks at a sample and offers a reading.
//  3. The reading is made, and check.go looks in it for signs of a wrong one.
//  4. choose takes the reading that stands, or asks the user.
//
// A new shape is a file with an offer, and a row in shapes.
package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// shape is one way in which a file can hold a graph.
type shape struct {
	format string // the --format that asks for it
	offer  func(t *table) offer
	// byLine shapes read the text as it was typed, and the others its cells.
	byLine bool
	// byColumns shapes heed --columns.
	byColumns bool
}

// shapes has the more particular before the more general.
var shapes = []shape{
	{format: "cycles", offer: offerCycles},
	{format: "adjlist", offer: offerKeys, byLine: true},
	{format: "ballots", offer: offerRankings, byLine: true},
	{format: "results", offer: offerScoreLines, byLine: true},
	{format: "adjlist", offer: offerRules, byLine: true},
	{format: "adjlist", offer: offerBrackets, byLine: true},
	{format: "tree", offer: offerTree},
	{format: "tree", offer: offerOutline},
	{format: "edges", offer: offerArrows, byLine: true, byColumns: true},
	{format: "matrix", offer: offerCrossTable},
	{format: "matrix", offer: offerMatrix},
	{format: "adjlist", offer: offerReferences},
	{format: "ballots", offer: offerRanks},
	{format: "results", offer: offerResults},
	{format: "results", offer: offerSides},
	{format: "ballots", offer: offerBallots},
	{format: "adjlist", offer: offerListsInCells, byColumns: true},
	{format: "tree", offer: offerLevels},
	{format: "sif", offer: offerInteractions},
	{format: "adjlist", offer: offerSuccessors},
	{format: "edges", offer: offerArcs, byColumns: true},
}

// fit says how well the sample bears a shape out.
type fit int

const (
	unfit       fit = iota // it is read only if the user names it
	conceivable            // it is proposed if the file is refused
	possible               // it is taken if no other such reading stands
	likely                 // it is taken
)

// offer is a shape's reading of a file. The zero offer is none.
type offer struct {
	fit fit
	// evidence completes "this may be", for when the user has to choose.
	evidence string
	read     func(t *table) error
	format   string
}

// table is a file on its way to a graph.
type table struct {
	*cells.Sheet
	b     *build.Builder
	typed string   // the text, or "" for cells that never were text
	lines []string // the first of those
	head  layout
	asked bool // the user named the shape
}

// Read reads src in whatever shape it has.
func Read(src string, b *build.Builder) error { return open(cells.Split(src, 0), src, b).choose() }

// ReadCSV is Read with commas or semicolons between the cells.
func ReadCSV(src string, b *build.Builder) error {
	separator := byte(',')
	if cells.FindSeparator(src) == ';' {
		separator = ';'
	}
	return open(cells.Split(src, separator), "", b).choose()
}

// ReadTSV is Read with tabs between the cells.
func ReadTSV(src string, b *build.Builder) error { return open(cells.Split(src, '\t'), "", b).choose() }

// As gives the reader of the shapes that have a format's name.
func As(format string) func(src string, b *build.Builder) error {
	return func(src string, b *build.Builder) error { return open(cells.Split(src, 0), src, b).readAs(format) }
}

// ReadSheet reads cells that were split elsewhere, in any shape unless the format is a shape's.
func ReadSheet(sheet *cells.Sheet, format string, b *build.Builder) error {
	sheet = new(*sheet) // it may be read again
	if slices.ContainsFunc(shapes, func(s shape) bool { return s.format == format }) {
		return open(sheet, "", b).readAs(format)
	}
	return open(sheet, "", b).choose()
}

func open(sheet *cells.Sheet, typed string, b *build.Builder) *table {
	if sheet.Header > 0 {
		typed = "" // its lines are rows, whatever else they resemble
	}
	if b.From == "" { // or else the user counts the empty columns too
		sheet.Unindent()
	}
	t := &table{Sheet: sheet, b: b, typed: typed}
	t.lines, t.head = t.firstLines(), t.findHeader()
	if sheet.Separator != cells.Arrows {
		b.Columns = make([]string, t.Indent+max(t.head.width(), len(t.head.header.Cells)))
		copy(b.Columns[t.Indent:], t.head.header.Cells)
	}
	return t
}

// offers asks the shapes that pass a test, up to the first likely one unless all are wanted. The best fit comes first.
func (t *table) offers(wanted func(shape) bool, all bool) (offers []offer) {
	for _, s := range shapes {
		isList := t.Preamble.Signed || t.Preamble.KONECT || len(t.Sample) == 0
		if !wanted(s) || s.byLine && t.typed == "" || s.format != "edges" && isList && (!t.asked || len(t.Sample) == 0) {
			continue
		}
		if o := s.offer(t); o.read != nil {
			o.format = s.format
			if offers = append(offers, o); o.fit == likely && !all {
				break
			}
		}
	}
	slices.SortStableFunc(offers, func(a, b offer) int { return cmp.Compare(b.fit, a.fit) })
	return offers
}

// try makes a reading on the side, and checks it.
func (t *table) try(o offer) (*build.Builder, error) {
	trial := *t
	trial.b = t.b.Fork()
	trial.b.Format = o.format
	err := o.read(&trial)
	if err = cmp.Or(trial.b.Err(), err); err == nil {
		err = trial.check()
	}
	return trial.b, err
}

func (t *table) readAs(format string) error {
	t.asked = true
	offers := t.offers(func(s shape) bool { return s.format == format }, false)
	if len(offers) == 0 {
		return fmt.Errorf("the file is not laid out as the format %s is", format)
	}
	b, err := t.try(offers[0])
	if err == nil {
		*t.b = *b
	}
	return err
}

// choose takes the first likely reading, and else the only possible one. A file
// that fails in its likely shape is damaged, and gets no other reading unasked.
func (t *table) choose() error {
	applies := func(s shape) bool { return s.byColumns || t.b.From == "" }
	others := func() (ways []build.Way) {
		for _, o := range t.offers(applies, true) {
			if o.fit >= conceivable {
				ways = append(ways, build.Way{Format: o.format})
			}
		}
		return ways
	}
	offers := t.offers(applies, false)
	var chosen *build.Builder
	var evidence []string
	var fault error
	for _, o := range offers {
		if o.fit < offers[0].fit {
			break
		}
		if b, err := t.try(o); err != nil {
			fault = err // the last is the most general
		} else {
			chosen, evidence = b, append(evidence, o.evidence)
		}
	}
	switch len(evidence) {
	case 0:
		return build.Advise(fault, others()...)
	case 1:
		if chosen.Guess != "" {
			chosen.Ways = append(chosen.Ways, others()...)
		}
		*t.b = *chosen
		return nil
	}
	return build.Advise(errors.New("this may be "+strings.Join(evidence, ", or ")), others()...)
}

// each reads the rows from a line on, until there is a fault.
func (t *table) each(from int, read func(cells.Row)) error { return t.Each(t.b, from, read) }

// firstLines is the sample of a shape that goes by lines: no blank ones, and no comments.
func (t *table) firstLines() (lines []string) {
	const mostBytes = 1 << 15
	size := 0
	for _, line := range text.Content(t.typed, "") {
		if !t.Skips(line) {
			if lines, size = append(lines, line), size+len(line); len(lines) == enoughRows || size > mostBytes {
				break
			}
		}
	}
	return lines
}

// eachLine reads the lines that t.lines is a sample of, until there is a fault.
func (t *table) eachLine(read func(number int, line string)) {
	for number, line := range text.Content(t.typed, "") {
		if t.b.Err() != nil {
			return
		}
		if !t.Skips(line) {
			read(number, line)
		}
	}
}

// noteTitle reports the rows above a line as skipped.
func (t *table) noteTitle(line int) {
	var title text.Tally
	for _, r := range t.Sample {
		if r.Line < line {
			title.Add(r.Line, strings.TrimSpace(strings.Join(r.Cells, " ")))
		}
	}
	if title.Count > 0 {
		t.b.Note("%s was skipped as a title (%s)", text.Quote(title.Example), title.Where())
	}
}

func all[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}

func count[T any](items []T, holds func(T) bool) (n int) {
	for _, item := range items {
		if holds(item) {
			n++
		}
	}
	return n
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}
