// Package table reads the formats that are rows of cells: edge lists, CSV and
// TSV, adjacency lists and matrices. None of them has a signature, so the
// package works out the separator, the header and the shape, and says what it chose.
package table

import (
	"iter"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// Signature opens the edge lists that cutline writes; the direction follows it.
// Such a list has no header, and its quoted labels use backslash escapes.
const Signature = "# cutline edge list:"

const maxTitleRows = 12

type table struct {
	dialect
	src      string
	b        *build.Builder
	preamble preamble
	sample   []row // the first rows
}

// Read reads an edge list or a matrix, whichever src is.
func Read(src string, b *build.Builder) error {
	if b.From == "" && (opensWithColons(src) || isNetworkX(src)) {
		return ReadAdjacency(src, b)
	}
	return open(src, b, 0).read()
}

// ReadCSV is Read with commas or semicolons between the cells.
func ReadCSV(src string, b *build.Builder) error {
	if findSeparator(src) == ';' {
		return open(src, b, ';').read()
	}
	return open(src, b, ',').read()
}

// ReadTSV is Read with tabs between the cells.
func ReadTSV(src string, b *build.Builder) error { return open(src, b, '\t').read() }

// ReadEdges reads each row as an arc, whatever the shape of the table.
func ReadEdges(src string, b *build.Builder) error { return open(src, b, 0).readList() }

// ReadMatrix reads an adjacency matrix.
func ReadMatrix(src string, b *build.Builder) error {
	if SniffSized(src) {
		return ReadSized(src, b)
	}
	t := open(src, b, 0)
	if len(t.sample) == 0 {
		return t.readList()
	}
	m, ok := t.findMatrix()
	if !ok {
		m = t.likeliestMatrix()
	}
	return t.readMatrix(m)
}

func open(src string, b *build.Builder, separator byte) *table {
	t := &table{src: src, b: b, preamble: readPreamble(src)}
	switch {
	case t.preamble.signed:
		t.dialect = dialect{separator: spaces, escapes: true}
	case separator == 0:
		separator = findSeparator(src)
		fallthrough
	default:
		t.dialect = dialect{separator: separator, markers: labelMarkers(src, separator)}
	}
	t.takeSample()
	if t.separator == spaces || t.separator == arrows {
		return t
	}
	if t.indent = t.emptyColumns(); t.indent > 0 {
		t.takeSample()
	}
	if at := t.namedHeader(); at >= 0 && strings.ContainsAny(src, "#%/") {
		t.body = t.sample[at].line // CSV has no comments
		t.takeSample()
	}
	return t
}

// emptyColumns counts those left of the table, unless the user numbers the columns.
func (t *table) emptyColumns() int {
	if len(t.sample) < 2 || t.b.From != "" {
		return 0
	}
	indent, ragged, worded := maxCells, false, false
	for i, r := range t.sample {
		blanks := slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" })
		ragged, worded = ragged || i > 0 && blanks != indent, worded || !areEntries(r.cells)
		indent = min(indent, blanks)
	}
	if ragged && !worded {
		return 0 // the empty cells of a matrix
	}
	return indent
}

func (t *table) takeSample() {
	t.sample = nil
	cells := 0
	for r := range t.rows(1) {
		if len(t.sample) == sampleLines || cells > maxCells && len(t.sample) > 2*maxTitleRows {
			break
		}
		r.cells = slices.Clone(r.cells)
		t.sample, cells = append(t.sample, r), cells+len(r.cells)
	}
}

func (t *table) scanner() *scanner {
	s := &scanner{dialect: t.dialect, rest: t.src}
	if first, rest, _ := strings.Cut(t.src, "\n"); strings.HasPrefix(strings.Trim(first, `"`), "sep=") && len(first) < len(`"sep=;;"`) {
		s.rest, s.line = rest, 1 // a hint for Excel
	}
	return s
}

// rows is for a look ahead. A fault just ends it, for the reading to report.
func (t *table) rows(from int) iter.Seq[row] { return t.scanner().rows(from) }

// each reads the rows from a line on, until there is a fault.
func (t *table) each(from int, read func(row)) error {
	s := t.scanner()
	for r := range s.rows(from) {
		if read(r); t.b.Err() != nil {
			return t.b.Err()
		}
	}
	if s.kept.Count > 0 {
		t.b.Note("%s was read as an arc (%s); a comment needs a space after its mark", text.Quote(s.kept.Example), s.kept.Where())
	}
	if s.skipped.Count > 0 && (t.preamble.names == nil || s.skipped.Count > 1 || s.skipped.Line >= t.preamble.end) {
		t.b.Note("%s was skipped as a comment (%s); put a label that starts like one in quotes",
			text.Quote(s.skipped.Example), s.skipped.Where())
	}
	return s.err
}

func (t *table) read() error {
	if t.separator == arrows || t.preamble.signed || t.preamble.konect || t.b.From != "" || len(t.sample) == 0 {
		return t.readList()
	}
	if m, ok := t.findMatrix(); ok {
		return t.readMatrix(m)
	}
	if err := t.doubtList(); err != nil {
		return err
	}
	return t.readList()
}

// noteTitle reports the rows above a line as skipped.
func (t *table) noteTitle(line int) {
	var title text.Tally
	for _, r := range t.sample {
		if r.line < line {
			title.Add(r.line, strings.TrimSpace(strings.Join(r.cells, " ")))
		}
	}
	if title.Count > 0 {
		t.b.Note("%s was skipped as a title (%s)", text.Quote(title.Example), title.Where())
	}
}
