package table

import (
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

type arrow struct {
	text              string
	forward, backward bool // neither, for an edge
}

// knownArrows has the longer before those that they contain.
var knownArrows = []arrow{
	{"<-->", true, true}, {"<->", true, true}, {"↔", true, true},
	{"-->", true, false}, {"->", true, false}, {"=>", true, false}, {"→", true, false}, {"⟶", true, false},
	{"<--", false, true}, {"<-", false, true}, {"←", false, true},
	{"---", false, false}, {"--", false, false},
}

// findArrow finds an arrow outside quotes, or gives -1. It prefers one with
// blanks around it, as labels may hold dashes.
func findArrow(line string) (int, arrow) {
	tight, tightArrow, inQuotes := -1, arrow{}, false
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
			if tight < 0 && (a.forward || a.backward || !strings.ContainsAny(line, " "+delimiters)) {
				tight, tightArrow = at, a
			}
			at += len(a.text) - 1
			break
		}
	}
	if at := strings.Index(line, " - "); tight < 0 && at > 0 && len(text.Words(line, 4)) == 3 && !strings.ContainsAny(line, delimiters+`"`) {
		return at + 1, arrow{text: "-"}
	}
	return tight, tightArrow
}

func isSpaced(line string, at int) bool {
	return at < 0 || at >= len(line) || line[at] == ' ' || line[at] == '\t'
}

// statement is a line such as "a -> b -> c: 2".
type statement struct {
	names  []string
	arrows []arrow
}

func parseStatement(line string) (s statement) {
	for _, remark := range []string{" # ", " // ", "\t# ", "\t// "} {
		if at := strings.Index(line, remark); at >= 0 && strings.Count(line[:at], `"`)%2 == 0 {
			line = line[:at]
		}
	}
	line = strings.TrimPrefix(strings.TrimPrefix(line, "- "), "* ") // a bullet
	for line = strings.TrimRight(line, "; \t"); ; {
		at, a := findArrow(line[:min(len(line), longestLook)])
		if at < 0 || len(s.names) == maxCells {
			s.names = append(s.names, strings.TrimSpace(line))
			return s
		}
		s.names, s.arrows = append(s.names, strings.TrimSpace(line[:at])), append(s.arrows, a)
		line = line[at+len(a.text):]
	}
}

// splitWeight parts "b 2", "b: 2", "b, 2", "b (2)" and "b [weight=2]". Sure
// is false for the first, which may as well be a name such as "Step 2".
func splitWeight(last string) (name, weight string, sure bool) {
	if open := strings.LastIndexAny(last, "[("); open > 0 && strings.IndexByte("])", last[len(last)-1]) >= 0 {
		inner := strings.TrimPrefix(strings.ReplaceAll(last[open+1:len(last)-1], " ", ""), "weight=")
		if inner = strings.Trim(inner, `"`); isFigure(inner) && (last[open] == '[' || last[open-1] == ' ') {
			return strings.TrimSpace(last[:open]), inner, last[open] == '['
		}
	}
	at := strings.LastIndexAny(last, " \t")
	if at < 0 || !isFigure(last[at+1:]) {
		return last, "", true
	}
	name = strings.TrimRight(last[:at], " \t:,;=")
	return name, last[at+1:], strings.Trim(last[len(name):at+1], " ") != "" || strings.HasSuffix(name, `"`)
}

func (t *table) statements(read func(line int, s statement)) {
	for number, line := range text.Content(t.src, "") {
		if !t.skips(line) && t.b.Err() == nil {
			read(number, parseStatement(line))
		}
	}
}

func (t *table) readArrows() error {
	numbersInNames, commasInNames := false, false
	t.statements(func(_ int, s statement) {
		for _, name := range s.names[:max(1, len(s.arrows))] {
			_, weight, _ := splitWeight(name)
			numbersInNames = numbersInNames || weight != "" && len(s.arrows) > 0
			commasInNames = commasInNames || strings.Contains(name, ",")
		}
	})
	var lone text.Tally
	t.statements(func(line int, s statement) {
		if len(s.arrows) == maxCells {
			t.b.Keep(tooWide(line))
		}
		last := &s.names[len(s.arrows)]
		name, weight, sure := splitWeight(*last)
		if len(s.arrows) > 0 && (sure || !numbersInNames) {
			*last = name
		} else {
			weight = ""
		}
		if !strings.HasPrefix(*last, `"`) && len(s.arrows) > 0 && (strings.Contains(*last, ", ") && !commasInNames || strings.Contains(*last, " [")) {
			t.b.Fail(line, "expected one vertex after the arrow, found %s; put one arc on each line, or the label in quotes", text.Quote(*last))
		}
		if len(s.arrows) == 0 && strings.ContainsAny(*last, " "+delimiters) && !strings.HasPrefix(*last, `"`) {
			lone.Add(line, *last)
		}
		t.addStatement(s, t.b.Weight(unambiguous(weight), line), line)
	})
	if lone.Count > 0 {
		t.b.Note("%s has no arrow, and was read as one vertex (%s)", text.Quote(lone.Example), lone.Where())
	}
	return nil
}

func (t *table) addStatement(s statement, weight build.Weight, line int) {
	previous := 0
	for i, name := range s.names {
		if name == "" {
			t.b.Fail(line, "expected a vertex on each side of the arrow; complete the arc")
		}
		if len(name) > 1 && name[0] == '"' && name[len(name)-1] == '"' {
			name = unquoter.Replace(name[1 : len(name)-1])
		}
		v := t.b.Vertex(name, line)
		if i > 0 {
			a := s.arrows[i-1]
			if a.forward {
				t.b.Add(build.Link{From: previous, To: v, Weight: weight, Line: line})
			}
			if a.backward {
				t.b.Add(build.Link{From: v, To: previous, Weight: weight, Line: line})
			}
			if !a.forward && !a.backward {
				t.b.Add(build.Link{From: previous, To: v, Kind: build.Edge, Weight: weight, Line: line})
			}
		}
		previous = v
	}
}
