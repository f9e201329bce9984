package cells

import (
	"strings"

	"cutline/io/graphfile/internal/text"
)

// Arrow joins two names.
type Arrow struct {
	text              string
	Forward, Backward bool // neither, for an edge
}

// knownArrows has the longer before those that they contain.
var knownArrows = []Arrow{
	{"<-->", true, true}, {"<->", true, true}, {"↔", true, true},
	{"-->", true, false}, {"==>", true, false}, {"->", true, false}, {"=>", true, false}, {"→", true, false}, {"⟶", true, false},
	{"<--", false, true}, {"<-", false, true}, {"←", false, true},
	{"---", false, false}, {"--", false, false},
}

// findArrow finds an arrow outside quotes, or gives -1. It prefers one with
// blanks around it, as labels may hold dashes.
func findArrow(line string) (int, Arrow) {
	tight, tightArrow, inQuotes := -1, Arrow{}, false
	for at := 0; at < len(line); at++ {
		if inQuotes = inQuotes != (line[at] == '"'); inQuotes || strings.IndexByte("<-=\xe2", line[at]) < 0 {
			continue
		}
		for _, a := range knownArrows {
			if !strings.HasPrefix(line[at:], a.text) {
				continue
			}
			if a.text == "->" || isSpaced(line, at-1) && isSpaced(line, at+len(a.text)) {
				return at, a
			}
			if tight < 0 && (a.Forward || a.Backward || !strings.ContainsAny(line, " "+Delimiters)) {
				tight, tightArrow = at, a
			}
			at += len(a.text) - 1
			break
		}
	}
	if at := strings.Index(line, " - "); tight < 0 && at > 0 && len(text.Words(line, 4)) == 3 && !strings.ContainsAny(line, Delimiters+`"`) {
		return at + 1, Arrow{text: "-"}
	}
	return tight, tightArrow
}

func isSpaced(line string, at int) bool {
	return at < 0 || at >= len(line) || line[at] == ' ' || line[at] == '\t'
}

// Statement is a line such as "a -> b -> c: 2".
type Statement struct {
	Names  []string
	Arrows []Arrow
}

// ParseStatement splits a line at its arrows.
func ParseStatement(line string) (s Statement) {
	if strings.ContainsAny(line, "#/") {
		for _, remark := range []string{" # ", " // ", "\t# ", "\t// "} {
			if at := strings.Index(line, remark); at >= 0 && strings.Count(line[:at], `"`)%2 == 0 {
				line = line[:at]
			}
		}
	}
	s.Names = make([]string, 0, 2)
	line = strings.TrimPrefix(strings.TrimPrefix(line, "- "), "* ") // a bullet
	for line = strings.TrimRight(line, "; \t"); ; {
		at, a := findArrow(line[:min(len(line), longestLook)])
		if at < 0 || len(s.Names) == MaxCells {
			s.Names = append(s.Names, strings.TrimSpace(line))
			return s
		}
		s.Names, s.Arrows = append(s.Names, strings.TrimSpace(line[:at])), append(s.Arrows, a)
		line = line[at+len(a.text):]
	}
}
