package table

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// maxCells limits one row. The largest matrix within the limit on bytes has a sixth as many.
const maxCells = 100_000

// spaces is the separator of a table whose cells are set apart by any blanks.
const spaces = ' '

// dialect is how a file splits into cells.
type dialect struct {
	separator byte
	escapes   bool   // quoted cells use backslash escapes
	markers   string // the characters of "#%/" that also open labels here
}

// row is a line with something in it. Empty cells at its end are left out.
type row struct {
	line  int
	cells []string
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
	rest     string
	line     int
	err      error
	doubtful text.Tally // comments that may be arcs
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
			if cells = s.split(cells[:0]); len(cells) > 0 && line >= from && s.err == nil && !yield(row{line, cells}) {
				return
			}
		}
	}
}

// isComment reports whether a line, without leading space, opens with a comment's marker.
func isComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%") || strings.HasPrefix(line, "//")
}

// isMarkedWord reports whether a comment could as well open with a label such as #go or //lib:a.
func isMarkedWord(line string) bool {
	if !isComment(line) {
		return false
	}
	word := line[1:]
	if line[0] == '/' {
		word = line[2:]
	}
	return word != "" && !strings.Contains(" \t\n#%/!-=*", word[:1])
}

func (d dialect) skips(line string) bool {
	return isComment(line) && (!isMarkedWord(line) || !strings.Contains(d.markers, line[:1]))
}

func (s *scanner) skipComment() bool {
	if !s.skips(strings.TrimLeft(s.rest, " \t")) {
		return false
	}
	var line string
	line, s.rest, _ = strings.Cut(s.rest, "\n")
	line = strings.TrimSpace(line)
	if isMarkedWord(line) && (strings.IndexByte(line, s.separator) >= 0 && s.separator != spaces ||
		s.separator == spaces && slices.Contains([]int{2, 3}, len(text.Words(line, 4)))) {
		s.doubtful.Add(s.line, line)
	}
	return true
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
			s.err = text.Errorf(s.line, "the row passes the limit of %d cells; put one arc on each line", maxCells)
			break
		}
		cells = append(cells, s.cell(len(cells)))
		if s.rest != "" && s.rest[0] == s.separator {
			s.rest = s.rest[1:]
		}
	}
	_, s.rest, _ = strings.Cut(s.rest, "\n")
	for s.separator != spaces && len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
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
		if cell, ok := s.quoted(); ok {
			return cell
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

// quoted consumes a cell in quotes. It declines one that only opens with a quotation.
func (s *scanner) quoted() (cell string, ok bool) {
	if s.escapes {
		literal, err := strconv.QuotedPrefix(s.rest)
		if err != nil {
			s.err = text.Errorf(s.line, `expected a label in quotes; close it with ", and write \\ for a backslash`)
			return "", false
		}
		s.rest = s.rest[len(literal):]
		cell, _ = strconv.Unquote(literal)
		return strings.ToValidUTF8(cell, "\uFFFD"), true
	}
	end := s.closingQuote()
	cell = s.rest[1:end]
	breaks, next := strings.Count(cell, "\n"), s.skipBlanks(end+1)
	closed := end < len(s.rest) && s.closes(end)
	if end == len(s.rest) || breaks > 0 && (!closed || s.separator == spaces) {
		s.err = text.Errorf(s.line, `a quote opens here and never closes; add the closing ", or double a quote within a label`)
		return "", false
	}
	if !closed {
		return "", false
	}
	s.rest, s.line = s.rest[next:], s.line+breaks
	if strings.Contains(cell, `"`) {
		cell = unquoter.Replace(cell)
	}
	return cell, true
}

var unquoter = strings.NewReplacer(`""`, `"`, `\"`, `"`)

// closingQuote skips doubled quotes, and those that R escapes with a backslash.
func (s *scanner) closingQuote() int {
	for at := 1; at < len(s.rest); at++ {
		switch {
		case s.rest[at] != '"':
		case s.rest[at-1] == '\\' && !s.closes(at) && (s.rest[at+1] != '"' || s.closes(at+1)):
		case at+1 < len(s.rest) && s.rest[at+1] == '"':
			at++
		default:
			return at
		}
	}
	return len(s.rest)
}

// closes reports whether a cell can end with the quote at an index.
func (s *scanner) closes(quote int) bool {
	if s.separator == spaces {
		return s.endsLine(quote+1) || s.isBlank(s.rest[quote+1]) || s.rest[quote+1] == ';'
	}
	return s.endsLine(quote+1) || s.rest[s.skipBlanks(quote+1)] == s.separator
}
