package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"cutline/io/graphfile/internal/text"
)

// groups says which of "a, b -> c" and "a & b -> c" have several names beside the arrow,
// where "Smith, J" and "R & D" are one.
type groups struct {
	commas, joined bool
	whole          names // these hold a joiner, but are one name
}

func mayBeGroup(end string) bool {
	return strings.ContainsAny(end, ",;") || holdsJoiner(end)
}

func isBareList(end string) bool {
	_, bracketed := unbracket(end)
	return !bracketed && strings.ContainsAny(end, ",;")
}

// separated splits at commas and semicolons, unless they are part of a name such as f(x, y) or (0, 1).
func separated(end string) []string {
	list, _ := unbracket(end)
	if strings.ContainsAny(list, "([{<") || strings.HasPrefix(end, "(") {
		return []string{end}
	}
	if parts := splitOutsideQuotes(list, ",;"); len(parts) > 1 {
		return parts
	}
	return []string{end}
}

func (g groups) members(end string) []string {
	members := []string{end}
	if g.commas {
		members = separated(end)
	}
	if !g.joined || !holdsJoiner(end) {
		return members
	}
	var parts []string
	for _, member := range members {
		parts = append(parts, g.whole.unjoin(member)...)
	}
	return parts
}

// ends is whatever stands beside an arrow, or alone on a line.
type ends struct {
	list                  []nameList // each once
	tails, heads, between names
}

func (t *table) findEnds() ends {
	e := ends{tails: names{}, heads: names{}, between: names{}}
	t.eachLine(func(number int, line string) {
		s := parseArrows(line)
		last := len(s.Arrows)
		if name, _, sure := splitWeight(s.Names[last]); sure && last > 0 {
			s.Names[last] = name
		}
		for i, end := range s.Names {
			if !e.has(end) {
				e.list = append(e.list, nameList{name: end, line: number})
			}
			switch i {
			case last:
				e.heads[end] = true
			case 0:
				e.tails[end] = true
			default:
				e.between[end] = true
			}
		}
	})
	return e
}

func (e ends) has(name string) bool { return e.tails[name] || e.heads[name] || e.between[name] }

// recurs reports whether an end is used as a name is: at the end of one line's arrow and the start of another's.
func (e ends) recurs(end string) bool {
	return btoi(e.tails[end])+btoi(e.heads[end])+btoi(e.between[end]) > 1
}

// findGroups takes an end for a group if its parts also stand alone.
func (t *table) findGroups() groups {
	e := t.findEnds()
	g := groups{commas: t.haveListsOfTails(e), whole: names{}}
	var joined, doubted text.Tally
	for _, end := range e.list {
		if !holdsJoiner(end.name) {
			continue
		}
		if parts := (names{}).unjoin(end.name); e.recurs(end.name) || e.between[end.name] {
			g.whole[end.name] = true
		} else if some := slices.ContainsFunc(parts, e.has); len(parts) > 1 &&
			(all(parts, e.has) || some && all(parts, isPlainWord) || all(parts, isLetter) && strings.ToLower(end.name) == end.name) {
			joined.Add(end.line, end.name)
		} else if some { // as "Romeo and Juliet" beside "Romeo"
			doubted.Add(end.line, end.name)
		}
	}
	if g.joined = joined.Count > 0; g.joined {
		t.b.Doubt(nil, "%s was read as several names (%s); put a name in quotes to keep it whole", text.Quote(joined.Example), joined.Where())
	} else {
		t.doubtWhole(doubted)
	}
	return g
}

// haveListsOfTails judges the commas before arrows, and refuses those beside a name that also stands alone.
func (t *table) haveListsOfTails(e ends) bool {
	uniform := all(e.list, func(end nameList) bool { return len(separated(end.name)) == 2 })
	bare := slices.ContainsFunc(e.list, func(end nameList) bool { _, bracketed := unbracket(end.name); return !bracketed })
	var unexplained, doubted text.Tally
	named := uniform
	for _, end := range e.list {
		parts := separated(end.name)
		if len(parts) < 2 || !bare || !e.tails[end.name] && !e.between[end.name] {
			continue
		}
		some, recurs, qualified := slices.ContainsFunc(parts, e.has), e.recurs(end.name), isQualifier(parts[len(parts)-1])
		if !isBareList(end.name) || all(parts, e.has) || all(parts, isLetter) || !recurs && (some && !qualified || !uniform && all(parts, isPlainWord)) {
			return true
		}
		if named = named || recurs; some {
			unexplained.Add(end.line, end.name)
		} else if !qualified { // as "Paris, France"
			doubted.Add(end.line, end.name)
		}
	}
	if !named && unexplained.Count > 0 {
		t.b.Fail(unexplained.Line, "%s may be one name or several; put it in quotes, or give each name a line of its own", text.Quote(unexplained.Example))
	} else if !named {
		t.doubtWhole(doubted)
	}
	return false
}

func (t *table) doubtWhole(doubted text.Tally) {
	if doubted.Count > 0 {
		t.b.Doubt(nil, "%s was read as one name (%s); if it is several, give each a line of its own", text.Quote(doubted.Example), doubted.Where())
	}
}

func isLetter(name string) bool {
	r, size := utf8.DecodeRuneInString(name)
	return size == len(name) && unicode.IsLetter(r)
}

// isPlainWord recognises what is hardly a part of a person's or a place's name.
func isPlainWord(name string) bool {
	r, _ := utf8.DecodeRuneInString(name)
	return isLetter(strings.TrimRight(name, "0123456789")) || unicode.IsLower(r) && !strings.Contains(name, " ")
}

// isQualifier recognises what follows the comma in "Smith, J", "Reno, NV" and "Acme, Inc.".
func isQualifier(part string) bool {
	return len(part) <= 2 && strings.ToLower(part) != part || strings.HasSuffix(part, ".") || slices.Contains([]string{"Inc", "Ltd", "LLC", "The", "USA"}, part)
}
