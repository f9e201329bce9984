package table

import (
	"maps"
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
	groups         groups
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
	spacesInNames, grouped, arrows := false, false, 0
	t.eachLine(func(_ int, line string) {
		s := parseArrows(line)
		grouped = grouped || len(s.Arrows) > 0 && (slices.ContainsFunc(s.Names[:len(s.Arrows)], mayBeGroup) || holdsJoiner(s.Names[len(s.Arrows)]))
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
	if grouped {
		a.groups = t.findGroups()
	}
	if a.groups.commas {
		a.commasInNames = false
	}
	for _, tail := range slices.Collect(maps.Keys(a.tails)) {
		if members := a.groups.members(tail); len(members) > 1 {
			delete(a.tails, tail)
			for _, name := range members {
				a.tails[name] = true
			}
		}
	}
	a.style = listStyle{known: a.tails, separators: ",;"[btoi(a.commasInNames):]}
	// "1 -> 2, 3" ends in a weight, unless the lines differ in length and the vertices are numbers.
	a.lists = len(heads) > 0 && (len(heads) < arrows || slices.ContainsFunc(heads, func(head string) bool { return strings.Count(head, ",") > 1 })) &&
		all(heads, func(head string) bool {
			parts := splitOutsideQuotes(head, ",")
			return strings.Contains(head, ", ") && all(parts, cells.IsFigure)
		})
	for _, head := range heads {
		a.style.weights = a.style.weights || a.areWeighted(head)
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

// areWeighted recognises "b (2), c (3)" and "b:2, c:3".
func (a arrowLines) areWeighted(last string) bool {
	items, known := splitOutsideQuotes(last, ",;"), false
	return len(items) > 1 && all(items, func(item string) bool {
		name, _, ok := weighted(item)
		known = known || a.tails[name]
		return ok && !a.tails[item]
	}) && known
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
	var lone, remarks, linked text.Tally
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
			t.arrowEnd(last, number)
			return
		}
		if a.style.weights && len(s.Arrows) == 1 && !isNothing(last) {
			for _, item := range a.style.split(last) {
				name, weight := a.style.cutWeight(item)
				t.addArrow(a.groups.members(s.Names[0]), s.Arrows[0], []string{name}, t.b.Weight(weight, number), number)
			}
			return
		}
		if len(s.Arrows) > 1 && slices.Contains([]string{"NULL", "null", "nil", "None"}, last) {
			linked.Add(number, last)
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
		if len(heads) == 1 && (a.groups.commas || a.groups.joined) {
			heads = a.groups.members(heads[0])
		}
		if areArcsInARow(s) {
			t.b.Fail(number, "%s may end one arc and open the next; put each arc on a line of its own, or the name in quotes", text.Quote(s.Names[1]))
		}
		w := t.b.Weight(cells.Unambiguous(weight), number)
		tails := a.groups.members(s.Names[0])
		for i, arrow := range s.Arrows {
			next := heads
			if i+1 < len(s.Arrows) {
				if next = a.groups.members(s.Names[i+1]); len(next) > 1 && isBareList(s.Names[i+1]) {
					t.b.Fail(number, "%s may end one arc and open the next, or be a list; put each arrow on a line of its own", text.Quote(s.Names[i+1]))
				}
			}
			t.refuseLabel(line, s.Names[i], s.Names[i+1], number)
			t.addArrow(tails, arrow, next, w, number)
			tails = next
		}
	})
	if linked.Count > 1 {
		return t.heed(text.Errorf(linked.Line, `a line that ends in %s may be a path, or a vertex with its successors; remove that end of a path, and write a list as "a -> b, c"`, text.Quote(linked.Example)))
	}
	if lone.Count > 0 {
		t.b.Doubt(nil, "%s has no arrow, and was read as one vertex (%s)", text.Quote(lone.Example), lone.Where())
	}
	if remarks.Count > 0 {
		t.b.Note("%s stands after an arc, and was skipped (%s)", text.Quote(remarks.Example), remarks.Where())
	}
	return nil
}

// areArcsInARow tells "a->b b->c" from a path through a name of two words.
func areArcsInARow(s cells.Statement) bool {
	const manyArcs = 5
	if len(s.Arrows) < 2 || strings.Contains(s.Names[len(s.Arrows)], " ") {
		return false
	}
	first := s.Names[0]
	if strings.HasPrefix(first, "[") { // R numbers the lines that it prints
		_, first, _ = strings.Cut(first, "] ")
	}
	if first = strings.TrimSpace(first); strings.Contains(first, " ") {
		return false
	}
	tails, heads := names{first: true}, []string{s.Names[len(s.Arrows)]}
	recurs := false
	for _, name := range s.Names[1:len(s.Arrows)] {
		words := text.Words(name, 3)
		if len(words) != 2 || strings.ContainsAny(name, `",;`) {
			return false
		}
		recurs = recurs || words[1] == first || words[0] == heads[0]
		heads, tails[words[1]] = append(heads, words[0]), true
	}
	return recurs || len(s.Arrows) >= manyArcs || slices.ContainsFunc(heads[1:], func(head string) bool { return tails[head] })
}

// refuseLabel recognises "a -[calls]-> b" and "a -->|calls| b", whose label would stick to a name.
func (t *table) refuseLabel(line, before, after string, number int) {
	within := (strings.Count(before, " -") > strings.Count(before, " - ") || strings.Contains(before, "-[")) && strings.Contains(line[:min(len(line), 1<<10)], before+"-") && !strings.HasSuffix(before, `"`)
	if within || strings.HasPrefix(after, "|") && strings.Contains(after[1:len(after)-min(len(after)-1, 1)], "|") {
		t.b.Fail(number, `an arrow has a label; remove it, or put "flowchart TD" on the first line if this is Mermaid`)
	}
}

func (t *table) arrowEnd(name string, line int) int {
	if name == "" {
		t.b.Fail(line, "expected a vertex on each side of the arrow; complete the arc")
	}
	return t.b.Vertex(cells.Unquote(name), line)
}

// addArrow joins each name before an arrow to each after it.
func (t *table) addArrow(before []string, a cells.Arrow, after []string, weight build.Weight, line int) {
	t.b.Claim(t.b.Links()+len(before)*len(after), line)
	for _, tail := range before {
		u := t.arrowEnd(tail, line)
		for _, head := range after {
			if t.b.Err() != nil {
				return
			}
			v := t.arrowEnd(head, line)
			if a.Forward {
				t.b.Add(build.Link{From: u, To: v, Weight: weight, Line: line})
			}
			if a.Backward {
				t.b.Add(build.Link{From: v, To: u, Weight: weight, Line: line})
			}
			if !a.Forward && !a.Backward {
				t.b.Add(build.Link{From: u, To: v, Kind: build.Edge, Weight: weight, Line: line})
			}
		}
	}
}
