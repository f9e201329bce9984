// Package cells splits text into rows of cells. It finds the separator, and
// knows quotes, comments, drawn boxes and the ways to write a number, but not
// what the cells mean.
package cells

import (
	"iter"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// Sheet is a file, ready to be walked row by row.
type Sheet struct {
	dialect
	Src      string
	Preamble Preamble
	Sample   []Row // the first rows
	// Header is the line that the file's own layout marks as the header, or 0.
	Header int
	Boxed  bool // the table was laid out for the eye

	kind    string     // in place of the separator's name
	outside text.Tally // lines around a box
}

// Split finds the separator, unless it is given.
func Split(src string, separator byte) *Sheet {
	t := &Sheet{Src: src, Preamble: readPreamble(src)}
	if t.Preamble.Signed {
		t.dialect = dialect{Separator: Spaces, Escapes: true}
		t.takeSample()
		return t
	}
	if separator == 0 {
		if boxed, ok := unbox(src); ok {
			return boxed
		}
		if frame, ok := printedFrame(src); ok {
			return frame
		}
		if hasStanzas(src) {
			return fromStanzas(src)
		}
		separator = FindSeparator(src)
	}
	t.dialect = dialect{Separator: separator, markers: labelMarkers(src, separator)}
	t.takeSample()
	if separator == Spaces {
		if aligned, ok := t.realigned(); ok {
			return aligned
		}
	}
	if strings.ContainsAny(src, "#%/") {
		if t.body = t.findBody(); t.body > 0 {
			t.takeSample()
		}
	}
	return t
}

// Kind names the way in which the cells are set apart.
func (t *Sheet) Kind() string {
	if t.kind != "" {
		return t.kind
	}
	return map[byte]string{
		Spaces: "edge list", Arrows: "edge list", '\t': "TSV", ',': "CSV", ';': "CSV with semicolons", '|': "table with bars",
	}[t.Separator]
}

// Delimited reports whether cells may be empty or hold spaces.
func (t *Sheet) Delimited() bool { return t.Separator != Spaces && t.Separator != Arrows }

// Unindent leaves out the empty columns to the left of the table.
func (t *Sheet) Unindent() {
	if len(t.Sample) < 2 || !t.Delimited() {
		return
	}
	indent, ragged, worded := MaxCells, false, false
	for i, r := range t.Sample {
		blanks := slices.IndexFunc(r.Cells, func(cell string) bool { return cell != "" })
		ragged, worded = ragged || i > 0 && blanks != indent, worded || !AreEntries(r.Cells)
		indent = min(indent, blanks)
	}
	if indent > 0 && (!ragged || worded) { // or else they are the empty cells of a matrix
		t.Indent = indent
		t.takeSample()
	}
}

// WithFront is the same sheet with one column moved to the front.
func (t *Sheet) WithFront(column int) *Sheet {
	moved := *t
	moved.front = column
	moved.takeSample()
	return &moved
}

func (t *Sheet) takeSample() {
	t.Sample = nil
	cells := 0
	for r := range t.Rows(1) {
		if len(t.Sample) == SampleLines || cells > MaxCells && len(t.Sample) > 2*MaxTitleRows {
			break
		}
		r.Cells = slices.Clone(r.Cells)
		t.Sample, cells = append(t.Sample, r), cells+len(r.Cells)
	}
}

func (t *Sheet) scanner() *scanner {
	s := &scanner{dialect: t.dialect, rest: t.Src}
	if first, rest, _ := strings.Cut(t.Src, "\n"); strings.HasPrefix(strings.Trim(first, `"`), "sep=") && len(first) < len(`"sep=;;"`) {
		s.rest, s.line = rest, 1 // a hint for Excel
	}
	return s
}

// Rows is for a look ahead. A fault just ends it, for Each to report. A row's
// cells last until the next.
func (t *Sheet) Rows(from int) iter.Seq[Row] { return t.scanner().rows(from) }

// Each reads the rows from a line on, until there is a fault, and notes what it skipped.
func (t *Sheet) Each(b *build.Builder, from int, read func(Row)) error {
	s := t.scanner()
	for r := range s.rows(from) {
		if read(r); b.Err() != nil {
			return b.Err()
		}
	}
	if t.outside.Count > 0 {
		b.Note("%s is outside the table, and was skipped (%s)", text.Quote(t.outside.Example), t.outside.Where())
	}
	if s.kept.Count > 0 {
		b.Note("%s was read as a row (%s), since CSV has no comments", text.Quote(s.kept.Example), s.kept.Where())
	}
	if s.skipped.Count > 0 && (t.Preamble.Names == nil || s.skipped.Count > 1 || s.skipped.Line >= t.Preamble.End) {
		b.Note("%s was skipped as a comment (%s); put a label that starts like one in quotes",
			text.Quote(s.skipped.Example), s.skipped.Where())
	}
	return s.err
}
