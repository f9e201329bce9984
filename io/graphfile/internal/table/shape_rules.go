package table

import (
	"iter"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// offerRules reads lines such as "app: auth db", up to a whole Makefile.
func offerRules(t *table) offer {
	tight := hasTightColons(t.lines, t.typed)
	r := rules{tight: tight}
	if !strings.Contains(t.typed, ":") && !strings.Contains(t.typed, " depends on ") {
		return offer{}
	}
	r.scan(t, cells.SampleLines)
	weights := all(r.lists, func(l nameList) bool { return strings.ContainsAny(l.name, " ,") && cells.IsFigure(l.list) })
	filled := slices.ContainsFunc(r.lists, func(l nameList) bool { return l.list != "" })
	if weights || !filled && (r.recipes.Count > 0 || r.strays.Count > 0) || r.strays.Count > 0 && (!r.make || r.strays.Count > len(r.lists)) {
		return offer{}
	}
	return offer{fit: likely, read: func(t *table) error {
		r := rules{tight: tight, lists: make([]nameList, 0, min(strings.Count(t.typed, ": "), build.MaxVertices))}
		if r.scan(t, 0); !r.make && r.strays.Count > 0 {
			return text.Errorf(r.strays.Line, `expected a name and its list, as in "a: b c", found %s; correct the line`, text.Quote(r.strays.Example))
		}
		if r.make || all(r.lists, func(l nameList) bool { return !strings.ContainsAny(l.list, ",[") && areFiles(l.name) }) {
			r.addAsMake(t)
			return nil
		}
		for i, l := range r.lists {
			r.lists[i].name = unquote(l.name)
		}
		dropTitles(r.lists)
		t.b.Fact("adjacency lists")
		t.addLists(r.lists, styleOf(r.lists))
		return nil
	}}
}

// dropTitles turns "Vertex 0: 1 2" into "0: 1 2", if a word opens every name and no list.
func dropTitles(lists []nameList) {
	if len(lists) == 0 {
		return
	}
	title, _ := text.Word(lists[0].name)
	bare := names{}
	for _, l := range lists {
		first, rest := text.Word(l.name)
		if first != title || rest == "" || strings.Contains(l.list, title+" ") {
			return
		}
		bare[rest] = true
	}
	if slices.ContainsFunc(lists, func(l nameList) bool {
		return slices.ContainsFunc(splitOutsideQuotes(strings.Trim(l.list, "[]{}"), " ,;"), bare.has)
	}) {
		for i, l := range lists {
			_, lists[i].name = text.Word(l.name)
		}
	}
}

// hasTightColons recognises "a:b,c", by a name that stands on both sides of a colon.
func hasTightColons(lines []string, typed string) bool {
	typed = typed[:min(len(typed), 1<<16)]
	recipes := strings.Contains(typed, "\n\t")
	heads := names{}
	var items []string
	for _, line := range lines {
		if recipes && strings.Contains(typed, "\n\t"+line) {
			continue
		}
		name, list, found := strings.Cut(line, ":")
		if !found || strings.ContainsAny(name, " "+cells.Delimiters) || strings.ContainsAny(list, ":>") {
			return false
		}
		heads[name], items = true, append(items, splitOutsideQuotes(list, " ,;")...)
	}
	return slices.ContainsFunc(items, func(item string) bool { return heads[item] && !cells.IsFigure(item) })
}

func areFiles(list string) bool {
	return all(splitOutsideQuotes(list, " "), func(name string) bool { return strings.ContainsAny(strings.TrimRight(name, "."), "./") })
}

type rules struct {
	lists           []nameList
	variables       map[string]string
	tight           bool // no space follows the colons
	make            bool // there is something that only Make has
	recipes, strays text.Tally
	expanded        int // bytes
}

// logicalLines joins each line that ends in a backslash with the next.
func logicalLines(src string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		var parts []string
		number := 0
		for line := range strings.Lines(src) {
			line, continues := strings.CutSuffix(strings.TrimRight(line, " \t\n"), `\`)
			if number, parts = number+1, append(parts, line); continues {
				continue
			}
			if !yield(number+1-len(parts), strings.Join(parts, " ")) {
				return
			}
			parts = parts[:0]
		}
		yield(number, strings.Join(parts, " "))
	}
}

// scan reads so many lines, or all for 0.
func (r *rules) scan(t *table, most int) {
	defining := false
	r.variables = map[string]string{}
	for number, raw := range logicalLines(t.typed) {
		line, _, _ := strings.Cut(strings.TrimSpace(raw), " # ")
		if r.tight {
			line = strings.Replace(line, ":", ": ", 1)
		} else if !strings.Contains(line, ":") {
			line = strings.Replace(line, " depends on ", ": ", 1)
		}
		first, _ := text.Word(line)
		name, list, isRule := cutRule(line)
		switch {
		case most > 0 && number > most:
			return
		case line == "" || line[0] == '#' && !isRule || t.Skips(line) && line[0] != '%':
		case defining || first == "define":
			defining = first != "endef"
		case raw[0] == '\t' && len(r.lists) > 0 && (!isRule || r.make || strings.Contains(name, " ")):
			r.recipes.Add(number, line)
			r.make = true
		case r.assign(line):
		case isRule && (line[0] != '%' || !strings.HasPrefix(line, "% ")):
			r.lists = append(r.lists, nameList{name, list, number})
			r.make = r.make || name == ".PHONY" || strings.Contains(list, "$@")
		case line[0] == '%':
		case slices.Contains([]string{"include", "-include", "ifeq", "ifneq", "ifdef", "ifndef", "else", "endif", "export", "vpath"}, first):
			r.recipes.Add(number, line)
		default:
			r.strays.Add(number, line)
		}
	}
}

// cutRule splits at a colon that ends a word, so that C:\x and a::b stay whole.
func cutRule(line string) (name, list string, ok bool) {
	at := strings.Index(line+" ", ": ")
	if tab := strings.Index(line, ":\t"); tab >= 0 && (at < 0 || tab < at) {
		at = tab
	}
	if at <= 0 {
		return "", "", false
	}
	name = strings.TrimSpace(strings.TrimSuffix(line[:at], ":"))
	isName := name != "" && !strings.ContainsAny(name, cells.Delimiters+"{[") && !holdsArrow(name) || name != unquote(name) && strings.Count(name, `"`) == 2
	return name, strings.TrimSpace(line[at+1:]), isName
}

func holdsArrow(name string) bool {
	return strings.ContainsFunc(name, func(r rune) bool { return r == '-' || r == '>' || r >= '←' }) && len(cells.ParseStatement(name).Arrows) > 0
}

func (r *rules) assign(line string) bool {
	left, value, found := strings.Cut(strings.TrimPrefix(line, "export "), "=")
	name := strings.TrimRight(left, " \t:+?!")
	if !found || strings.HasPrefix(value, "=") || name == "" || strings.ContainsAny(name, " :,") {
		return false
	}
	if strings.HasSuffix(left, "+") {
		value = r.variables[name] + " " + value
		if r.expanded += len(value); r.expanded > mostExpanded {
			value = ""
		}
	}
	r.variables[name], r.make = value, true
	return true
}

// mostExpanded stops variables that double each other.
const mostExpanded = 64 << 20

// expand replaces the plain variables. It reports false if the text needs more of Make.
func (r *rules) expand(s string, depth int) (string, bool) {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(s, "$")
		if out.WriteString(before); !found {
			return out.String(), true
		}
		end := strings.IndexAny(rest, ")}")
		if end < 1 || depth > text.MaxDepth {
			return "", false
		}
		name, pattern, substitutes := strings.Cut(rest[1:end], ":")
		value, known := r.variables[name]
		if r.expanded += len(value) + 1; !known || r.expanded > mostExpanded {
			return "", false
		}
		if value, known = r.expand(value, depth+1); !known {
			return "", false
		}
		if old, replacement, _ := strings.Cut(strings.ReplaceAll(pattern, "%.", "."), "="); substitutes {
			if strings.Contains(old+replacement, "%") || len(replacement) > len(old)+8 {
				return "", false
			}
			value = strings.ReplaceAll(value+" ", old+" ", replacement+" ")
		}
		out.WriteString(value)
		s = rest[end+1:]
	}
}

func (r *rules) addAsMake(t *table) {
	t.b.Fact("Make rules")
	t.b.Distinct()
	unread := r.strays
	for _, l := range r.lists {
		list, _, _ := strings.Cut(l.list, ";")
		list, _, _ = strings.Cut(list, "#")
		targets, plainTargets := r.expand(l.name, 0)
		list, plainList := r.expand(list, 0)
		switch {
		case l.name[0] == '.' && strings.ToUpper(l.name) == l.name, strings.Contains(l.list, "="):
			r.recipes.Add(l.line, l.name+": "+l.list)
			continue
		case !plainTargets || !plainList || strings.Contains(targets+list, "%"):
			unread.Add(l.line, l.name+": "+l.list)
			continue
		}
		needs := splitOutsideQuotes(list, " \t|")
		for _, target := range splitOutsideQuotes(targets, " \t") {
			v := t.b.Vertex(unquote(target), l.line)
			for _, name := range needs {
				if t.b.Connect(v, unquote(name), l.line); t.b.Err() != nil {
					return
				}
			}
		}
	}
	if r.recipes.Count > 0 {
		t.b.Note("recipes and settings were skipped (%s)", r.recipes.Where())
	}
	if unread.Count > 0 {
		t.b.Doubt(nil, "%s was skipped, since only Make can expand it (%s)", text.Quote(unread.Example), unread.Where())
	}
}
