package table

import (
	"iter"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// maxCells limits one row. The largest matrix within the limit on bytes has a sixth as many.
const maxCells = 100_000

func tooWide(line int) error {
	return text.Errorf(line, "the row passes the limit of %d cells; put one arc on each line", maxCells)
}

// spaces is the separator of a table whose cells are set apart by any blanks.
const spaces = ' '

// dialect is how a file splits into cells.
type dialect struct {
	separator byte
	escapes   bool   // quoted cells use backslash escapes
	markers   string // the characters of "#%/" that also open labels here
	indent    int    // empty columns to the left of the table
	front     int    // a column to move to the front, or 0
	body      int    // the line after which every full row is data, or 0
}

// row is a line with something in it. Empty cells at its end are left out.
type row struct {
	line   int
	cells  []string
	blanks int // how many were left out
}

func (r row) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

func (r row) filled() (count int) {
	for _, cell := range r.cells {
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
	err     error
	skipped text.Tally // comments that may be arcs
	kept    text.Tally // arcs that may be comments
}

// rows yields the rows from a line on. A row's cells last until the next.
func (s *scanner) rows(from int) iter.Seq[row] {
	return func(yield func(row) bool) {
		var cells []string
		for s.rest != "" && s.err == nil {
			s.line++
			line := s.line
			if s.skipComment() {
				continue
			}
			cells = s.split(cells[:0])
			if r := s.trimmed(line, cells); len(r.cells) > 0 && line >= from && s.err == nil && !yield(r) {
				return
			}
		}
	}
}

func (s *scanner) trimmed(line int, cells []string) row {
	r := row{line: line, cells: cells}
	if s.separator == spaces {
		return r
	}
	if s.front > 0 {
		r.cells = slices.Concat([]string{r.cell(s.front)}, cells[:min(s.front, len(cells))], cells[min(s.front+1, len(cells)):])
	}
	for len(r.cells) > 0 && r.cells[len(r.cells)-1] == "" {
		r.cells, r.blanks = r.cells[:len(r.cells)-1], r.blanks+1
	}
	for column := 0; column < s.indent && len(r.cells) > 0; column++ {
		if r.cells[0] != "" {
			s.err = text.Errorf(line, "expected column %d to be empty, as in the rows above; choose the ends with --columns", column+1)
		}
		r.cells = r.cells[1:]
	}
	if s.separator == '|' && !slices.ContainsFunc(r.cells, func(cell string) bool { return strings.Trim(cell, "-:+") != "" }) {
		return row{} // the rule below a Markdown header
	}
	return r
}

func (s *scanner) isBlank(c byte) bool { return c == ' ' || c == '\t' && s.separator != '\t' }

func (s *scanner) endsCell(c byte) bool {
	return c == '\n' || c == s.separator || c == '\t' && s.separator == spaces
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
		if len(cells) == maxCells {
			s.err = tooWide(s.line)
			break
		}
		cells = append(cells, s.cell(len(cells)))
		if s.rest != "" && s.rest[0] == s.separator {
			if s.rest = s.rest[1:]; s.separator != spaces && s.endsLine(0) {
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
	case s.separator != spaces || before == 0:
		return false
	case s.rest[0] == ';':
		return s.endsLine(1)
	}
	return s.skips(s.rest) && before > 1 || strings.HasPrefix(s.rest, "# ") && !s.endsLine(1) || strings.HasPrefix(s.rest, "// ")
}

func (s *scanner) endsLine(at int) bool {
	at = s.skipBlanks(at)
	return at == len(s.rest) || s.rest[at] == '\n'
}

func (s *scanner) cell(column int) string {
	if s.rest[0] == '"' {
		if cell, ok := s.quoted(); ok && s.separator == spaces {
			return cell
		} else if ok {
			return strings.TrimSpace(cell)
		}
	}
	end := s.bracketed(column)
	for end < len(s.rest) && !s.endsCell(s.rest[end]) {
		end++
	}
	if s.separator == spaces && end > 1 && s.rest[end-1] == ';' && s.endsLine(end) {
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
	case s.rest[0] == '(' && s.separator == spaces:
		line, _, _ := strings.Cut(s.rest[:min(len(s.rest), longestTuple)], "\n")
		if end := strings.IndexByte(line, ')') + 1; strings.Contains(line[:end], ", ") {
			return end
		}
	}
	return 0
}
