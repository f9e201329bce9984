package cells

import (
	"iter"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// MaxCells limits one row. The largest matrix within the limit on bytes has a sixth as many.
const MaxCells = 100_000

// TooWide is the error for a row past MaxCells.
func TooWide(line int) error {
	return text.Errorf(line, "the row passes the limit of %d cells; put one arc on each line", MaxCells)
}

// Spaces is the separator of a table whose cells are set apart by any blanks.
const Spaces = ' '

// dialect is how a file splits into cells.
type dialect struct {
	Separator byte
	Escapes   bool   // quoted cells use backslash escapes
	markers   string // the characters of "#%/" that also open labels here
	Indent    int    // empty columns to the left of the table
	front     int    // a column to move to the front, or 0
	body      int    // the line from which every full row is data, or 0
}

// Row is a line with something in it. Empty cells at its end are left out.
type Row struct {
	Line   int
	Cells  []string
	Blanks int // how many were left out
}

// Cell is "" for a column that the row lacks.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Filled counts the cells that hold something.
func (r Row) Filled() (count int) {
	for _, cell := range r.Cells {
		if cell != "" {
			count++
		}
	}
	return count
}

// scanner splits text into rows. Unlike encoding/csv it takes runs of blanks
// as a separator, knows comments, and allocates nothing.
type scanner struct {
	dialect
	rest    string
	line    int
	begun   bool // a row was met
	err     error
	skipped text.Tally // comments that may be arcs
	kept    text.Tally // arcs that may be comments
}

// rows yields the rows from a line on. A row's cells last until the next.
func (s *scanner) rows(from int) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		var cells []string
		for s.rest != "" && s.err == nil {
			s.line++
			line := s.line
			if s.skipComment() {
				continue
			}
			cells = s.split(cells[:0])
			s.begun = s.begun || len(cells) > 0
			if r := s.trimmed(line, cells); len(r.Cells) > 0 && line >= from && s.err == nil && !yield(r) {
				return
			}
		}
	}
}

func (s *scanner) trimmed(line int, cells []string) Row {
	r := Row{Line: line, Cells: cells}
	if s.Separator == Spaces {
		return r
	}
	if s.front > 0 {
		r.Cells = slices.Concat([]string{r.Cell(s.front)}, cells[:min(s.front, len(cells))], cells[min(s.front+1, len(cells)):])
	}
	for len(r.Cells) > 0 && r.Cells[len(r.Cells)-1] == "" {
		r.Cells, r.Blanks = r.Cells[:len(r.Cells)-1], r.Blanks+1
	}
	for column := 0; column < s.Indent && len(r.Cells) > 0; column++ {
		if r.Cells[0] != "" {
			s.err = text.Errorf(line, "expected column %d to be empty, as in the rows above; move the row, or fill that column in all", column+1)
		}
		r.Cells = r.Cells[1:]
	}
	return r
}

func (s *scanner) isBlank(c byte) bool { return c == ' ' || c == '\t' && s.Separator != '\t' }

func (s *scanner) endsCell(c byte) bool {
	return c == '\n' || c == s.Separator || c == '\t' && s.Separator == Spaces
}

func (s *scanner) skipBlanks(at int) int {
	for at < len(s.rest) && s.isBlank(s.rest[at]) {
		at++
	}
	return at
}

// split consumes one row.
func (s *scanner) split(cells []string) []string {
	for {
		s.rest = s.rest[s.skipBlanks(0):]
		if s.rest == "" || s.rest[0] == '\n' || s.atRemark(len(cells)) {
			break
		}
		if len(cells) == MaxCells {
			s.err = TooWide(s.line)
			break
		}
		cells = append(cells, s.cell(len(cells)))
		if s.rest != "" && s.rest[0] == s.Separator {
			if s.rest = s.rest[1:]; s.Separator != Spaces && s.endsLine(0) {
				cells = append(cells, "")
			}
		}
	}
	_, s.rest, _ = strings.Cut(s.rest, "\n")
	return cells
}

// atRemark reports whether the rest of the line is a comment or a closing semicolon.
func (s *scanner) atRemark(before int) bool {
	switch {
	case s.Separator != Spaces || before == 0:
		return false
	case s.rest[0] == ';':
		return s.endsLine(1)
	}
	return s.Skips(s.rest) && before > 1 || strings.HasPrefix(s.rest, "# ") && !s.endsLine(1) || strings.HasPrefix(s.rest, "// ")
}

func (s *scanner) endsLine(at int) bool {
	at = s.skipBlanks(at)
	return at == len(s.rest) || s.rest[at] == '\n'
}

func (s *scanner) cell(column int) string {
	if s.rest[0] == '"' {
		if cell, ok := s.quoted(); ok && s.Separator == Spaces {
			return cell
		} else if ok {
			return strings.TrimSpace(cell)
		}
	}
	end := s.bracketed(column)
	for end < len(s.rest) && !s.endsCell(s.rest[end]) {
		end++
	}
	if s.Separator == Spaces && end > 1 && s.rest[end-1] == ';' && s.endsLine(end) {
		end--
	}
	cell := s.rest[:end]
	s.rest = s.rest[end:]
	return strings.TrimSpace(cell)
}

// bracketed measures what networkx writes without quotes: the attributes of an
// arc, {'weight': 5}, and vertices that are tuples, (0, 1).
func (s *scanner) bracketed(column int) int {
	const longestTuple = 100
	switch {
	case s.rest[0] == '{' && column == 2:
		line, _, _ := strings.Cut(s.rest, "\n")
		return strings.LastIndexByte(line, '}') + 1
	case s.rest[0] == '(' && s.Separator == Spaces:
		line, _, _ := strings.Cut(s.rest[:min(len(s.rest), longestTuple)], "\n")
		if end := strings.IndexByte(line, ')') + 1; strings.Contains(line[:end], ", ") {
			return end
		}
	}
	return 0
}
