package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// splitWeight parts "b 2", "b: 2", "b, 2", "b (2)" and "b [weight=2]". Sure
// is false for the first, which may as well be a name such as "Step 2".
func splitWeight(last string) (name, weight string, sure bool) {
	if open := strings.LastIndexAny(last, "[("); open > 0 && strings.IndexByte("])", last[len(last)-1]) >= 0 {
		inner := strings.TrimPrefix(strings.ReplaceAll(last[open+1:len(last)-1], " ", ""), "weight=")
		if inner = strings.Trim(inner, `"`); cells.IsFigure(inner) && (last[open] == '[' || last[open-1] == ' ') {
			return strings.TrimSpace(last[:open]), inner, last[open] == '['
		}
	}
	at := strings.LastIndexAny(last, " \t")
	if at < 0 || !cells.IsFigure(last[at+1:]) {
		return last, "", true
	}
	name = strings.TrimRight(last[:at], " \t:,;=")
	return name, last[at+1:], strings.Trim(last[len(name):at+1], " ") != "" || strings.HasSuffix(name, `"`)
}

// arrowLines is what the lines with arrows have in common.
type arrowLines struct {
	tails          names // whatever stands before an arrow
	numbersInNames bool
	commasInNames  bool
	lists          bool // some arrow points to several names
	style          listStyle
}

// offerArrows reads lines such as "a -> b -> c: 2" and "a -> b, c".
func offerArrows(t *table) offer {
	if t.Separator != cells.Arrows {
		return offer{}
	}
	return offer{fit: likely, read: readArrows}
}

func (t *table) surveyArrows() arrowLines {
	a := arrowLines{tails: names{}}
	var heads []string
	spacesInNames, arrows := false, 0
	t.eachLine(func(_ int, line string) {
		s := parseArrows(line)
		for _, name := range s.Names[:max(1, len(s.Arrows))] {
			_, weight, _ := splitWeight(name)
			a.numbersInNames = a.numbersInNames || weight != "" && len(s.Arrows) > 0
			a.commasInNames = a.commasInNames || strings.Contains(name, ",")
			spacesInNames = spacesInNames || strings.Contains(name, " ") && len(s.Arrows) > 0
		}
		arrows += btoi(len(s.Arrows) > 0)
		if last := s.Names[len(s.Arrows)]; len(s.Arrows) > 0 && strings.ContainsAny(last, " ,;[{") {
			if name, _, _ := splitWeight(last); strings.ContainsAny(name, " ,;[{") || strings.Contains(last, ", ") {
				heads = append(heads, last)
			}
		}
	})
	if len(heads) > 0 { // only those are judged by the names
		t.eachLine(func(_ int, line string) {
			s := parseArrows(line)
			for _, name := range s.Names[:max(1, len(s.Arrows))] {
				a.tails[name] = true
			}
		})
	}
	a.style = listStyle{known: a.tails, separators: ",;"[btoi(a.commasInNames):]}
	// "1 -> 2, 3" ends in a weight, unless the lines differ in length and the vertices are numbers.
	a.lists = len(heads) > 0 && (len(heads) < arrows || slices.ContainsFunc(heads, func(head string) bool { return strings.Count(head, ",") > 1 })) &&
		all(heads, func(head string) bool {
			parts := splitOutsideQuotes(head, ",")
			return strings.Contains(head, ", ") && all(parts, cells.IsFigure)
		})
	for _, head := range heads {
		list, _ := a.cutWeight(head)
		list, _ = cutRemark(list, a.tails)
		_, bracketed := unbracket(list)
		parts, words := splitOutsideQuotes(list, a.style.separators), splitOutsideQuotes(strings.Trim(list, "[]{}"), " ")
		isKnown := func(name string) bool { return a.tails[name] }
		separated := len(parts) > 1 && (strings.Contains(list, ", ") || slices.ContainsFunc(parts, isKnown))
		spaced := len(parts) == 1 && len(words) > 1 && (bracketed || all(words, isKnown)) && !spacesInNames
		if !a.tails[list] && (separated || spaced || bracketed && slices.ContainsFunc(words, isKnown)) {
			a.lists, a.style.spaced = true, a.style.spaced || spaced
		}
	}
	return a
}

func parseArrows(line string) cells.Statement {
	if rest, numbered := cutNumber(line); numbered && strings.IndexAny(rest, "-<=→←↔⟶") != 0 {
		line = rest
	}
	return cells.ParseStatement(line)
}

func (a arrowLines) cutWeight(last string) (name, weight string) {
	name, weight, sure := splitWeight(last)
	if a.tails[last] || !sure && a.numbersInNames || a.lists && strings.HasSuffix(last, ", "+weight) {
		return last, ""
	}
	return name, weight
}

// cutRemark parts a name from what follows it in a column of its own, after a colon or in brackets.
func cutRemark(last string, known names) (name, remark string) {
	if !strings.ContainsAny(last, " \t") {
		return last, ""
	}
	if name, rest, found := strings.Cut(last, `" [`); found && last[0] == '"' {
		return name + `"`, "[" + rest
	}
	if known[last] || strings.ContainsAny(last[:min(1, len(last))], `"[{`) {
		return last, ""
	}
	for _, gap := range []string{"   ", "\t", " : ", " [", ": ", " ("} {
		if name, _, found := strings.Cut(last, gap); found && !strings.HasSuffix(name, ",") && (known[name] || gap != ": " && gap != " (") {
			return name, strings.TrimSpace(last[len(name):])
		}
	}
	return last, ""
}

func readArrows(t *table) error {
	t.b.Fact("%s", t.Kind())
	t.b.SetDirected(!t.Preamble.Undirected)
	t.b.Columns = nil
	a := t.surveyArrows()
	var lone, remarks text.Tally
	t.eachLine(func(number int, line string) {
		s := parseArrows(line)
		last := s.Names[len(s.Arrows)]
		if len(s.Arrows) == cells.MaxCells {
			t.b.Keep(cells.TooWide(number))
		}
		if len(s.Arrows) == 0 {
			if strings.ContainsAny(last, " "+cells.Delimiters) && !strings.HasPrefix(last, `"`) {
				lone.Add(number, last)
			}
			t.addStatement(s, build.Weight{}, number)
			return
		}
		last, weight := a.cutWeight(last)
		last, remark := cutRemark(last, a.tails)
		if strings.Contains(remark, "weight") {
			t.b.Fail(number, "cannot read the weight in %s; write it as [weight=2], or give the file as DOT", text.Quote(remark))
		} else if remark != "" {
			remarks.Add(number, remark)
		}
		heads := []string{last}
		if a.lists {
			if heads = a.style.split(last); isNothing(last) && !a.tails[last] {
				heads = nil
			}
		}
		if len(heads) == 0 {
			t.addStatement(cells.Statement{Names: s.Names[:len(s.Arrows)], Arrows: s.Arrows}, build.Weight{}, number)
		}
		for _, head := range heads {
			s.Names[len(s.Arrows)] = head
			t.addStatement(s, t.b.Weight(cells.Unambiguous(weight), number), number)
			s = cells.Statement{Names: s.Names[len(s.Arrows)-1:], Arrows: s.Arrows[len(s.Arrows)-1:]}
		}
	})
	if lone.Count > 0 {
		t.b.Doubt(nil, "%s has no arrow, and was read as one vertex (%s)", text.Quote(lone.Example), lone.Where())
	}
	if remarks.Count > 0 {
		t.b.Note("%s stands after an arc, and was skipped (%s)", text.Quote(remarks.Example), remarks.Where())
	}
	return nil
}

func (t *table) addStatement(s cells.Statement, weight build.Weight, line int) {
	previous := 0
	for i, name := range s.Names {
		if name == "" {
			t.b.Fail(line, "expected a vertex on each side of the arrow; complete the arc")
		}
		v := t.b.Vertex(cells.Unquote(name), line)
		if i > 0 {
			a := s.Arrows[i-1]
			if a.Forward {
				t.b.Add(build.Link{From: previous, To: v, Weight: weight, Line: line})
			}
			if a.Backward {
				t.b.Add(build.Link{From: v, To: previous, Weight: weight, Line: line})
			}
			if !a.Forward && !a.Backward {
				t.b.Add(build.Link{From: previous, To: v, Kind: build.Edge, Weight: weight, Line: line})
			}
		}
		previous = v
	}
}
