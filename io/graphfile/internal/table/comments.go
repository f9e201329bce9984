package table

import (
	"strings"

	"cutline/io/graphfile/internal/text"
)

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
	line, rest, _ := strings.Cut(s.rest, "\n")
	if line = strings.TrimSpace(line); isMarkedWord(line) && s.couldBeArc(line) {
		if s.body > 0 && s.line > s.body {
			s.kept.Add(s.line, line)
			return false
		}
		s.skipped.Add(s.line, line)
	}
	s.rest = rest
	return true
}

func (d dialect) couldBeArc(line string) bool {
	if d.separator != spaces {
		return strings.IndexByte(line, d.separator) >= 0
	}
	words := text.Words(line, 3)
	return len(words) == 2 || len(words) == 3 && isFigure(words[2])
}

// labelMarkers finds the comment markers that open labels in this file, as in
// "#go #rust" or "//app //lib": those that some line uses after its first cell.
func labelMarkers(src string, separator byte) (markers string) {
	between := string(separator)
	switch separator {
	case spaces:
		between = " \t"
	case arrows:
		between = ">→"
	}
	for _, marker := range []string{"#", "%", "//"} {
		if !strings.Contains(src, marker) {
			continue
		}
		for _, line := range text.Lines(src) {
			at := strings.IndexAny(line, between)
			if at < 0 || isComment(line) && !isMarkedWord(line) {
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
