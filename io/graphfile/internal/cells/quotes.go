package cells

import (
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// quoted consumes a cell in quotes. It declines one that only opens with a quotation.
func (s *scanner) quoted() (cell string, ok bool) {
	if s.Escapes {
		literal, err := strconv.QuotedPrefix(s.rest)
		if err != nil {
			s.err = text.Errorf(s.line, `expected a label in quotes; close it with ", and write \\ for a backslash`)
			return "", false
		}
		s.rest = s.rest[len(literal):]
		cell, _ = strconv.Unquote(literal)
		return strings.ToValidUTF8(cell, "\uFFFD"), true
	}
	end, unquote := s.closingQuote(false), undoubler
	if end == len(s.rest) || !s.closes(end) || s.Separator == Spaces {
		if escaped := s.closingQuote(true); escaped < len(s.rest) && s.closes(escaped) {
			end, unquote = escaped, unescaper
		}
	}
	cell = s.rest[1:end]
	breaks, next := strings.Count(cell, "\n"), s.skipBlanks(end+1)
	closed := end < len(s.rest) && s.closes(end)
	if end == len(s.rest) || breaks > 0 && (!closed || s.Separator == Spaces) {
		s.err = text.Errorf(s.line, `a quote opens here and never closes; add the closing ", or double a quote within a label`)
		return "", false
	}
	if !closed {
		return "", false
	}
	s.rest, s.line = s.rest[next:], s.line+breaks
	if strings.Contains(cell, `"`) {
		cell = unquote.Replace(cell)
	}
	return cell, true
}

var (
	undoubler = strings.NewReplacer(`""`, `"`)
	unescaper = strings.NewReplacer(`""`, `"`, `\"`, `"`)
)

// Unquote takes the quotes off a name, if it has them.
func Unquote(name string) string {
	if len(name) > 1 && name[0] == '"' && name[len(name)-1] == '"' {
		return unescaper.Replace(name[1 : len(name)-1])
	}
	return name
}

// HasQuoted reports whether a text has a name in quotes, however it spells the quotes within.
func HasQuoted(src, name string) bool {
	return slices.ContainsFunc([]string{`"`, `""`, `\"`}, func(quote string) bool {
		return strings.Contains(src, `"`+strings.ReplaceAll(name, `"`, quote)+`"`)
	})
}

// closingQuote skips doubled quotes. RFC 4180 knows no others, so those that R
// escapes with a backslash count only in a cell that makes no sense without them.
func (s *scanner) closingQuote(backslashes bool) int {
	for at := 1; at < len(s.rest); at++ {
		switch {
		case s.rest[at] != '"':
		case backslashes && s.rest[at-1] == '\\' && !s.closes(at) && (s.rest[at+1] != '"' || s.closes(at+1)):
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
	if s.Separator == Spaces {
		return s.endsLine(quote+1) || s.isBlank(s.rest[quote+1]) || s.rest[quote+1] == ';'
	}
	return s.endsLine(quote+1) || s.rest[s.skipBlanks(quote+1)] == s.Separator
}
