package cells

import (
	"strings"

	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// IsComment reports whether a line, without leading space, opens with a comment's marker.
func IsComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%") || strings.HasPrefix(line, "//")
}

// isMarkedWord reports whether a comment could as well open with a label such as #go or //lib:a.
func isMarkedWord(line string) bool {
	if !IsComment(line) {
		return false
	}
	word := line[1:]
	if line[0] == '/' {
		word = line[2:]
	}
	return word != "" && !strings.Contains(" \t\n#%/!-=*", word[:1])
}

// Skips reports whether a line, without leading space, is a comment in this file.
func (d dialect) Skips(line string) bool {
	return IsComment(line) && (!isMarkedWord(line) || !strings.Contains(d.markers, line[:1]))
}

// skipComment passes over a comment. RFC 4180 has none, so within the body of
// a CSV file whatever could be a row is one.
func (s *scanner) skipComment() bool {
	if !s.Skips(strings.TrimLeft(s.rest, " \t")) {
		return false
	}
	line, rest, _ := strings.Cut(s.rest, "\n")
	line = strings.TrimSpace(line)
	switch inBody := s.body > 0 && s.line >= s.body; {
	case inBody && s.couldBeArc(line):
		if line[1] != s.Separator { // which heads a column of numbers
			s.kept.Add(s.line, line)
		}
		return false
	case inBody, (isMarkedWord(line) || s.begun && s.Separator != Spaces) && s.couldBeArc(line):
		s.skipped.Add(s.line, line)
	}
	s.rest = rest
	return true
}

// findBody gives the line from which a delimited file has no comments, or 0.
// That is the first row, or an earlier line that starts an arc at a known vertex.
func (t *Sheet) findBody() int {
	if len(t.Sample) == 0 || t.Separator == Spaces || t.Separator == Arrows {
		return 0
	}
	known, headed := map[string]bool{}, false
	for i, r := range t.Sample {
		known[r.Cell(0)], known[r.Cell(1)] = true, true
		if i < MaxTitleRows && !headed {
			from, _ := heading.Ends(r.Cells)
			headed = from >= 0
		}
	}
	for number, line := range text.Lines(t.Src) {
		if number >= t.Sample[0].Line {
			break
		}
		if first, rest, ok := strings.Cut(line, string(t.Separator)); ok && IsComment(line) {
			second, _, _ := strings.Cut(rest, string(t.Separator))
			if first = strings.TrimSpace(first); known[first] || first == "#" && second != "" && !strings.HasPrefix(rest, " ") && strings.Count(line, string(t.Separator)) > 1 || t.Separator != '\t' && second != "" && known[second] {
				return number
			}
		}
	}
	if !headed { // it may be an edge list, whose tools do know comments
		for _, line := range text.Lines(t.Src) {
			first, _, ok := strings.Cut(line, string(t.Separator))
			if ok && IsComment(line) && (known[first] || t.Separator != '\t' && !strings.HasPrefix(line, "# ") && !strings.HasPrefix(line, "// ")) {
				return t.Sample[0].Line
			}
		}
		return 0
	}
	return t.Sample[0].Line
}

func (d dialect) couldBeArc(line string) bool {
	if d.Separator != Spaces {
		return strings.IndexByte(line, d.Separator) >= 0
	}
	words := text.Words(line, 3)
	return len(words) == 2 || len(words) == 3 && IsFigure(words[2])
}

// labelMarkers finds the comment markers that open labels in this file, as in
// "#go #rust" or "//app //lib": those that some line uses after its first cell.
func labelMarkers(src string, separator byte) (markers string) {
	between := string(separator)
	switch separator {
	case Spaces:
		between = " \t"
	case Arrows:
		between = ">→"
	}
	for _, marker := range []string{"#", "%", "//"} {
		if !strings.Contains(src, marker) {
			continue
		}
		for _, line := range text.Lines(src) {
			at := strings.IndexAny(line, between)
			if at < 0 || IsComment(line) && !isMarkedWord(line) {
				continue
			}
			if second := strings.TrimLeft(line[at:], between+" "); strings.HasPrefix(second, marker) && isMarkedWord(second) {
				markers += marker[:1]
				break
			}
		}
	}
	return markers
}
