package table

import (
	"slices"
	"strings"
	"unicode/utf8"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// branch is one line of a tree.
type branch struct {
	text          string
	depth, line   int
	drawn, bullet bool
}

// offerTree reads an indented or drawn tree: each parent points to its children.
func offerTree(t *table) offer {
	branches := t.branches(cells.SampleLines)
	o := offer{evidence: "an indented tree", read: readTree}
	if len(branches) < 2 || len(t.head.header.Cells) > 1 && slices.ContainsFunc(t.head.data, func(r cells.Row) bool {
		return slices.ContainsFunc(r.Cells, func(cell string) bool { return strings.Contains(cell, "\n") }) // its lines are no rows
	}) {
		return offer{}
	}
	if all(branches, func(b branch) bool { return b.depth == 0 }) {
		return o
	}
	steps, arcs := 0, 0
	for i, b := range branches {
		if i > 0 && b.depth > branches[i-1].depth {
			steps++
		}
		if !b.drawn && (len(cells.ParseStatement(b.text).Arrows) > 0 || strings.Contains(b.text, "\t") || areFigures(b.text)) {
			arcs++
		}
	}
	versioned := areVersioned(branches)
	switch {
	case steps > 0 && slices.ContainsFunc(branches, func(b branch) bool { return b.drawn }) && t.Header == 0:
		o.fit = likely
	case steps == 0, arcs > 0 && !versioned, slices.ContainsFunc(branches, func(b branch) bool { return b.depth < branches[0].depth }):
	case versioned, all(branches, func(b branch) bool { return b.bullet || b.depth == 0 || isOneName(b.text) }), t.isOutlineInCells():
		o.fit = likely
	case t.Delimited() || t.head.shared(0, 1) > 0 && t.head.width() <= 3:
		o.fit = conceivable
	default:
		o.fit = possible
	}
	return o
}

func areFigures(line string) bool {
	words := strings.Fields(line[:min(len(line), 100)])
	return len(words) > 1 && all(words[1:], cells.IsFigure) && (len(words) > 2 || cells.IsFigure(words[0]))
}

func isOneName(line string) bool {
	name, _ := untagged(withoutRemarks(line))
	return !strings.ContainsAny(name, " "+cells.Delimiters)
}

// isOutlineInCells recognises a sheet that indents by columns.
func (t *table) isOutlineInCells() bool {
	return t.Delimited() && t.Separator != '|' && all(t.Sample, func(r cells.Row) bool { return r.Filled() == 1 }) &&
		slices.ContainsFunc(t.Sample, func(r cells.Row) bool { return len(r.Cells) > 1 })
}

// branches gives so many, or all for 0.
func (t *table) branches(most int) (branches []branch) {
	if t.isOutlineInCells() {
		for r := range t.Rows(1) {
			if branches = append(branches, branch{text: strings.TrimSpace(strings.Join(r.Cells, " ")), depth: len(r.Cells) - 1, line: r.Line}); len(branches) == most {
				break
			}
		}
		return branches
	}
	number := 0
	for line := range strings.Lines(t.typed) {
		number++
		if b := parseBranch(withoutLogLevel(strings.TrimRight(withoutColours(line), " \t\n"))); b.text != "" && !t.Skips(strings.TrimSpace(line)) {
			b.line = number
			if branches = append(branches, b); len(branches) == most {
				break
			}
		}
	}
	return branches
}

func withoutLogLevel(line string) string {
	if level, rest, _ := strings.Cut(line, " "); strings.EqualFold(level, "[info]") {
		return rest
	}
	return line
}

// withoutColours drops the codes that a tool prints when it is told to colour a pipe.
func withoutColours(line string) string {
	if !strings.Contains(line, "\x1b[") {
		return line
	}
	parts := strings.Split(line, "\x1b[")
	for i := 1; i < len(parts); i++ {
		parts[i] = strings.TrimPrefix(strings.TrimLeft(parts[i], "0123456789;"), "m")
	}
	return strings.Join(parts, "")
}

// parseBranch measures the blanks, lines and bullets before a name.
func parseBranch(line string) (b branch) {
	const tabStop = 8
	for line != "" {
		r, size := utf8.DecodeRuneInString(line)
		width := 1
		switch dots := len(line) - len(strings.TrimLeft(line, ".*")); {
		case r == ' ', r == '\u00a0':
		case r == '\t':
			width = tabStop - b.depth%tabStop
		case isDrawn(r):
			b.drawn = b.drawn || strings.ContainsRune("├└╰┣┗╠╚", r)
		case strings.ContainsRune("+\\`|", r) && strings.HasPrefix(line[1:], "-"):
			size = len(line) - len(strings.TrimLeft(line[1:], "-+>"))
			width, b.drawn = size, true
		case r == '|' && !strings.HasSuffix(line[1:], "|"):
		case strings.ContainsRune("-*+•◦▪●○", r) && strings.HasPrefix(line[size:], " "):
			b.bullet = true
		case b.bullet && len(line) > len("[x] ") && slices.Contains([]string{"[ ] ", "[x] ", "[X] "}, line[:len("[x] ")]):
			size, width = len("[x] "), 0
		case b.depth > 0 && (strings.HasPrefix(line, "-> ") || strings.HasPrefix(line, "→ ")):
			size, b.bullet = strings.IndexByte(line, ' '), true
		case b.depth == 0 && dots > 0 && strings.HasPrefix(line[dots:], " "):
			size, width, b.bullet = dots, dots, true
		default:
			b.text = line
			if rest, numbered := cutNumber(line); numbered && rest != "" && !b.drawn && !cells.IsFigure(rest) && strings.IndexAny(rest, "-<=→") != 0 {
				b.text, b.bullet = rest, true
			}
			return b
		}
		line, b.depth = line[size:], b.depth+width
	}
	return b
}

func readTree(t *table) error {
	t.b.Fact("indented tree")
	t.b.Distinct()
	branches, skipped := pruned(t.branches(0))
	versioned, versions := areVersioned(branches), build.Versions{}
	packages := make([]build.Package, len(branches))
	var tabular text.Tally
	for i, b := range branches {
		name, _ := untagged(withoutRemarks(b.text))
		if packages[i].Name = cells.Unquote(name); versioned {
			packages[i], _ = parsePackage(strings.TrimSuffix(name, "..."))
		}
		versions.Add(packages[i])
		if !b.drawn && !b.bullet && strings.Contains(packages[i].Name, "   ") {
			tabular.Add(b.line, packages[i].Name)
		}
	}
	type ancestor struct{ vertex, depth int }
	var path []ancestor
	for i, b := range branches {
		for len(path) > 0 && path[len(path)-1].depth >= b.depth {
			path = path[:len(path)-1]
		}
		v := t.b.Vertex(versions.Label(packages[i]), b.line)
		if len(path) > 0 {
			t.b.Add(build.Link{From: path[len(path)-1].vertex, To: v, Line: b.line})
		}
		path = append(path, ancestor{v, b.depth})
	}
	if skipped.Count > 0 {
		t.b.Note("%s is no part of the tree, and was skipped (%s)", text.Quote(skipped.Example), skipped.Where())
	}
	if tabular.Count > 0 {
		return t.heed(text.Errorf(tabular.Line, "%s is a row of columns, not a name in a tree; leave one name on each line", text.Quote(tabular.Example)))
	}
	return nil
}

// pruned leaves out the headings and messages that tools print around a tree.
func pruned(branches []branch) (kept []branch, skipped text.Tally) {
	drawn := slices.ContainsFunc(branches, func(b branch) bool { return b.drawn })
	terse := all(branches, func(b branch) bool { return b.depth == 0 || isOneName(b.text) })
	versioned, within := areVersioned(branches), -1
	isHeading := func(b branch) bool {
		return b.text == "(empty)" || b.text[0] == '[' && strings.HasSuffix(b.text, "]") && !strings.Contains(b.text, " ")
	}
	for i, b := range branches {
		if within >= 0 && b.depth <= within {
			within = -1
		}
		next := i + 1
		if next < len(branches) && isHeading(branches[next]) {
			next++
		}
		isParent := next < len(branches) && (branches[next].drawn || !drawn && branches[next].depth > b.depth)
		_, hasVersion := parsePackage(b.text)
		isMessage := (drawn && !b.drawn || terse && b.depth == 0) && !isParent && (versioned && !hasVersion || !versioned && !isOneName(b.text)) ||
			drawn && versioned && !b.drawn && b.depth > 0 && (!hasVersion || i > 0 && branches[i-1].line+1 == b.line) // a description below a package
		if _, needed := untagged(b.text); !needed && within < 0 && b.depth > 0 {
			within = b.depth
		}
		if within >= 0 || isMessage || drawn && isHeading(b) {
			skipped.Add(b.line, b.text)
			continue
		}
		if drawn && !b.drawn {
			b.depth = 0
		}
		kept = append(kept, b)
	}
	return kept, skipped
}

// untagged takes the relation off "Depends: libc". Needed is false for one such as "Conflicts: libc".
func untagged(line string) (name string, needed bool) {
	tag, rest := text.Word(line)
	switch {
	case rest == "" || !strings.HasSuffix(tag, ":"):
		return strings.TrimSuffix(line, ":"), true
	case heading.IsDependencies(tag):
		name, _, _ = strings.Cut(rest, " (")
		return name, true
	case heading.Has(tag, "conflict break replace provide enhance suggest recommend"):
		return rest, false
	}
	return line, true
}

// withoutRemarks drops a comment, and what says that a branch was printed before.
func withoutRemarks(line string) string {
	line, _, _ = strings.Cut(line, "  # ")
	line = strings.TrimSuffix(strings.TrimSuffix(strings.TrimSpace(line), " deduped"), " ...")
	if name, rest, found := strings.Cut(line, " <"); found && strings.Contains(rest, ">") { // a signature or an address
		return name
	}
	if at := strings.LastIndexAny(line, "(["); at > 0 && line[at-1] == ' ' && strings.ContainsAny(line[len(line)-1:], ")]") {
		if remark := line[at+1 : len(line)-1]; len(remark) < 2 && !cells.IsFigure(remark) && strings.ToLower(remark) == remark || remark == "..." ||
			heading.Has(remark, "cycle cyclic circular recursive already above omitted deduped duplicate repeated seen required optional") {
			return strings.TrimSpace(line[:at])
		}
	}
	return line
}
