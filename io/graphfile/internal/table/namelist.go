package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// names is a set of labels.
type names map[string]bool

// listStyle says how a file writes a list of names, after a colon or an arrow or in a cell.
type listStyle struct {
	known         names  // whatever is known to be one name stays whole
	separators    string // other than spaces
	spaced        bool   // spaces separate too
	slashed       bool   // and so does "/"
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
	if s.spaced && !s.spacesInNames && !strings.ContainsAny(list, listSeparators+`"'\[{(`) && !s.slashed && !holdsJoiner(list) {
		return strings.Fields(list)
	}
	if s.known[list] {
		return []string{list}
	}
	if strings.HasPrefix(list, `c("`) { // as R writes a vector
		list = list[1:]
	}
	list, _ = unbracket(list)
	for _, item := range s.items(list) {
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

// items splits at the separators, and at the joiners beside a known name.
func (s listStyle) items(list string) (items []string) {
	if s.slashed {
		s.separators += "/"
	}
	for i, item := range splitOutsideQuotes(list, s.separators) {
		if first, rest := text.Word(item); i > 0 && rest != "" && isJoiner(first) && !s.known[item] {
			item = rest // as in "a, b, and c"
		}
		if holdsJoiner(item) {
			if parts := s.known.unjoin(item); slices.ContainsFunc(parts, s.known.has) {
				items = append(items, parts...)
				continue
			}
		}
		items = append(items, item)
	}
	return items
}

// joiners stand between the names of a list, but may as well be part of a name.
var joiners = []string{" & ", " + ", " / ", " and ", " or "}

func isJoiner(word string) bool {
	return slices.ContainsFunc(joiners, func(joiner string) bool { return joiner[1:len(joiner)-1] == word })
}

func holdsJoiner(list string) bool {
	return strings.Contains(list, " ") && slices.ContainsFunc(joiners, func(joiner string) bool { return strings.Contains(list, joiner) })
}

func (n names) has(name string) bool { return n[name] }

// unjoin splits at the joiners, except those within one of the names.
func (n names) unjoin(list string) (parts []string) {
	const mostWords = 12 // in a name with a joiner
	if n[list] {
		return []string{list}
	}
	words := splitOutsideQuotes(list, " ")
	for len(words) > 0 {
		end := 1
		for end < len(words) && (!isJoiner(words[end]) || end == len(words)-1) {
			end++
		}
		for longer := end + 2; longer <= min(len(words), mostWords); longer++ {
			if (longer == len(words) || isJoiner(words[longer])) && n[strings.Join(words[:longer], " ")] {
				end = longer
			}
		}
		parts, words = append(parts, strings.Join(words[:end], " ")), words[min(end+1, len(words)):]
	}
	return parts
}

// areSlashed tells lists such as "a/b" from paths: no name with a list holds a slash, nothing else
// separates, each such list has a name that stands alone elsewhere, and one has only those.
func areSlashed(lists []nameList) bool {
	if !slices.ContainsFunc(lists, func(l nameList) bool { return strings.Contains(l.list, "/") }) ||
		slices.ContainsFunc(lists, func(l nameList) bool {
			return strings.Contains(l.name, "/") || strings.ContainsAny(l.list, listSeparators)
		}) {
		return false
	}
	alone, sure := names{}, false
	for _, l := range lists {
		alone[l.name], alone[l.list] = true, true
	}
	for _, l := range lists {
		if parts := splitOutsideQuotes(l.list, "/"); strings.Contains(l.list, "/") && !isNothing(l.list) {
			if len(parts) < 2 || parts[0] == l.name || !slices.ContainsFunc(parts, alone.has) {
				return false
			}
			sure = sure || all(parts, alone.has)
		}
	}
	return sure
}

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
	return list == "set()" || list == "character(0)" || len(list) <= len("(nothing)") &&
		slices.Contains([]string{"", "-", "--", "–", "—", "none", "n/a", "na", "null", "nil", "nothing", "∅"}, strings.ToLower(strings.Trim(list, "()[]{}<>")))
}

// nameList is a name and the text of its list.
type nameList struct {
	name, list string
	line       int
}

// styleOf lets spaces separate, unless the file has commas for that or its names hold spaces.
func styleOf(lists []nameList) listStyle {
	style := listStyle{known: make(names, len(lists)), separators: ",;", spaced: true, slashed: areSlashed(lists)}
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
	if style.slashed {
		t.b.Doubt(nil, "slashes were read as separating names; put a path in quotes to keep it whole")
	}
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
