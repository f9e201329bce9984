package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
)

// names is a set of labels.
type names map[string]bool

// listStyle says how a file writes a list of names, after a colon or an arrow or in a cell.
type listStyle struct {
	known         names  // whatever is known to be one name stays whole
	separators    string // other than spaces
	spaced        bool   // spaces separate too
	spacesInNames bool
	weights       bool // a number may follow each name
}

// unbracket takes off one pair of brackets.
func unbracket(list string) (inner string, bracketed bool) {
	if last := len(list) - 1; last > 0 && slices.Contains([]string{"[]", "{}", "()"}, list[:1]+list[last:]) &&
		!strings.Contains(list[1:last], list[last:]) {
		return strings.TrimSpace(list[1:last]), true
	}
	return list, false
}

func (s listStyle) split(list string) (items []string) {
	if s.spaced && !s.spacesInNames && !strings.ContainsAny(list, listSeparators+`"'\[{(+&`) && !strings.Contains(list, " and ") {
		return strings.Fields(list)
	}
	if s.known[list] {
		return []string{list}
	}
	list, _ = unbracket(list)
	if before, after, found := strings.Cut(list, " and "); found && s.known[after] {
		return append(s.split(before), after)
	}
	for _, item := range splitOutsideQuotes(list, s.separators) {
		words := splitOutsideQuotes(item, " \t")
		if s.known[item] || !s.spaced && !all(words, func(word string) bool { return s.known[word] || isJoiner(word) }) {
			words = []string{item}
		}
		for _, word := range words {
			if s.known[word] || !isJoiner(word) || len(words) < 3 {
				items = append(items, unquote(word))
			}
		}
	}
	return items
}

func isJoiner(word string) bool { return word == "+" || word == "&" || word == "and" }

// splitOutsideQuotes gives the parts that are not empty. A backslash keeps a space within a name.
func splitOutsideQuotes(list, separators string) (parts []string) {
	start := 0
	for at := 0; at <= len(list); at++ {
		switch {
		case at == len(list) || strings.IndexByte(separators, list[at]) >= 0:
			if part := strings.TrimSpace(list[start:at]); part != "" {
				parts = append(parts, part)
			}
			start = at + 1
		case strings.HasPrefix(list[at:], `\ `):
			at++
		case (list[at] == '"' || list[at] == '\'') && (at == start || list[at-1] == ' '):
			at += 1 + strings.IndexByte(list[at+1:], list[at])
		}
	}
	return parts
}

func unquote(name string) string {
	if last := len(name) - 1; last > 1 && name[0] == '\'' && name[last] == '\'' {
		return name[1:last]
	}
	return strings.ReplaceAll(cells.Unquote(name), `\ `, " ")
}

// isNothing recognises the ways to write an empty list.
func isNothing(list string) bool {
	return len(list) <= len("(nothing)") &&
		slices.Contains([]string{"", "-", "--", "–", "—", "none", "n/a", "na", "null", "nil", "nothing", "∅"}, strings.ToLower(strings.Trim(list, "()[]{}<>")))
}

// nameList is a name and the text of its list.
type nameList struct {
	name, list string
	line       int
}

// styleOf lets spaces separate, unless the file has commas for that or its names hold spaces.
func styleOf(lists []nameList) listStyle {
	style := listStyle{known: make(names, len(lists)), separators: ",;", spaced: true}
	for _, l := range lists {
		style.known[l.name], style.spacesInNames = true, style.spacesInNames || strings.Contains(l.name, " ")
		if strings.Contains(l.name, " ") && !strings.Contains(l.list, `"`) || strings.ContainsAny(l.list, style.separators) && len(splitOutsideQuotes(l.list, style.separators)) > 1 {
			style.spaced = false
		}
	}
	style.weights = slices.ContainsFunc(lists[:min(len(lists), cells.SampleLines)], func(l nameList) bool {
		return slices.ContainsFunc(style.split(l.list), func(item string) bool {
			name, _, ok := weighted(item)
			return ok && style.known[name] && !style.known[item]
		})
	})
	return style
}

// weighted splits "b(2)", "b (2)", "b:2" and "b=2".
func weighted(item string) (name, weight string, ok bool) {
	at := strings.LastIndexAny(item, "(:=")
	if at <= 0 || !build.IsNumber(strings.Trim(item[at+1:], " )")) {
		return item, "", false
	}
	return strings.TrimSpace(item[:at]), strings.Trim(item[at+1:], " )"), true
}

func (s listStyle) cutWeight(item string) (name, weight string) {
	if !s.weights || s.known[item] {
		return item, ""
	}
	name, weight, _ = weighted(item)
	return name, weight
}

// addLists adds an arc from each name to each of its list.
func (t *table) addLists(lists []nameList, style listStyle) {
	t.b.SetDirected(!t.Preamble.Undirected)
	arcs := 0
	for _, l := range lists {
		arcs += 1 + strings.Count(l.list, " ")
	}
	t.b.Reserve(arcs)
	for _, l := range lists {
		v := t.b.Vertex(l.name, l.line)
		if !isNothing(l.list) || style.known[l.list] {
			for _, name := range style.split(l.list) {
				name, weight := style.cutWeight(name)
				t.b.Add(build.Link{From: v, To: t.b.Vertex(name, l.line), Weight: t.b.Weight(weight, l.line), Line: l.line})
			}
		}
	}
}
