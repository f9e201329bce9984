package table

import (
	"maps"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// listsInCells is a table with a column of names and, beside it, what each one points to.
type listsInCells struct {
	layout
	key         int   // the column that the lists refer to
	columns     []int // of the lists
	style       listStyle
	mayBeHeaded bool // the first row is read as data, but could be a header
}

// offerListsInCells reads rows such as `app,"auth, db"`, and a plan's column of predecessors.
func offerListsInCells(t *table) offer {
	if !t.Delimited() || len(t.head.data) == 0 || t.head.kindColumn() >= 0 {
		return offer{}
	}
	from, to := heading.Ends(t.head.header.Cells)
	if t.b.From != "" {
		chosen := t.head
		if t.chooseEnds(&chosen) != nil {
			return offer{}
		}
		from, to = chosen.from, chosen.to
	}
	for column := range min(t.head.width(), mostColumns) {
		announced := heading.IsDependencies(t.head.header.Cell(column)) || to < 0 && heading.Has(t.head.header.Cell(column), "parent manager boss supervisor") || to < 0 && heading.Plain(t.head.header.Cell(column)) == "reportsto"
		if to >= 0 && column != to || !announced && !slices.ContainsFunc(t.head.data, func(r cells.Row) bool { return strings.ContainsAny(r.Cell(column), listSeparators+" [{(/") }) {
			continue
		}
		c := listsInCells{layout: t.head, key: from, columns: t.head.siblings(column)}
		if t.b.From == "" && (announced || from < 0) {
			c.key = c.findKey(from)
		}
		if c.key < 0 || !announced && c.isNumeric(column) {
			continue
		}
		c.style = c.findStyle(announced)
		isPair := c.key == from || c.key == 0 && column == 1
		if c.mayBeHeaded = c.opensApart(); c.mayBeHeaded && slices.ContainsFunc(c.data[0].Cells, isHeading) {
			c.header, c.start, c.data, c.mayBeHeaded = c.data[0], c.data[0].Line+1, c.data[1:], false
		}
		if c.holdsLists(announced) || announced && (!isPair || len(c.columns) > 1) && (c.key < column || c.key > 1) &&
			2*c.cover(c.key) > count(c.values(column), func(list string) bool { return !isNothing(list) }) && !hasRepeats(c.values(c.key)) {
			return offer{fit: likely, read: c.read}
		}
	}
	return offer{}
}

// opensApart recognises a first row of single words that name nothing below, where the lists name nothing but rows.
func (c listsInCells) opensApart() bool {
	if len(c.header.Cells) > 0 || len(c.data) < 3 {
		return false
	}
	first, named := c.data[0], names{}
	for _, r := range c.data[1:] {
		for _, name := range c.style.split(r.Cell(c.columns[0])) {
			named[name] = true
		}
	}
	list := first.Cell(c.columns[0])
	return !isNothing(list) && !strings.ContainsAny(list, listSeparators+"[{(") && !c.style.known[list] && !named[list] && !named[first.Cell(c.key)] &&
		all(slices.Collect(maps.Keys(named)), func(name string) bool { return c.style.known[name] || isNothing(name) })
}

// siblings gives a column with those that continue it, as "dep 2" does "dep 1".
func (l layout) siblings(column int) []int {
	columns := []int{column}
	for next := column + 1; heading.IsDependencies(l.header.Cell(next)) && stemOf(l.header.Cell(next)) == stemOf(l.header.Cell(column)); next++ {
		columns = append(columns, next)
	}
	return columns
}

const listSeparators = ",;|\n"

// findKey picks the column that has most of the names in the lists.
func (c listsInCells) findKey(usual int) int {
	if usual < 0 && c.columns[0] > 0 {
		usual = max(0, slices.IndexFunc(c.header.Cells[:min(len(c.header.Cells), c.columns[0])], func(name string) bool { return !heading.IsBookkeeping(name) }))
	}
	best, most := usual, c.cover(usual)
	for column := range min(c.width(), mostColumns) {
		if !slices.Contains(c.columns, column) && !hasRepeats(c.values(column)) {
			if covered := c.cover(column); covered > most {
				best, most = column, covered
			}
		}
	}
	return best
}

func (c listsInCells) cover(key int) (covered int) {
	style := listStyle{known: c.set(key), separators: listSeparators}
	style.slashed = !strings.Contains(strings.Join(c.values(key), ""), "/")
	for _, list := range c.values(c.columns[0]) {
		covered += count(style.split(list), func(name string) bool { return style.known[withoutTerms(name, style.known)] })
	}
	return covered
}

// findStyle leaves out the separators that names themselves hold, as in "Smith, A".
func (c listsInCells) findStyle(announced bool) listStyle {
	keys := strings.Join(c.values(c.key), "")
	style := listStyle{known: c.set(c.key)}
	style.separators = strings.Map(func(r rune) rune {
		if strings.ContainsRune(keys, r) {
			return -1
		}
		return r
	}, listSeparators)
	lists := make([]nameList, len(c.data))
	for i, r := range c.data {
		lists[i] = nameList{name: r.Cell(c.key), list: r.Cell(c.columns[0])}
	}
	style.slashed = !hasRepeats(c.values(c.key)) && areSlashed(lists)
	style.spaced = announced && !strings.Contains(keys, " ") && !strings.ContainsAny(strings.Join(c.values(c.columns[0]), ""), listSeparators) &&
		slices.ContainsFunc(c.values(c.columns[0]), func(list string) bool {
			words := strings.Fields(list)
			return len(words) > 1 && slices.ContainsFunc(words, func(word string) bool { return style.known[word] })
		})
	return style
}

func (c listsInCells) holdsLists(announced bool) bool {
	alone := c.set(c.columns[0])
	return slices.ContainsFunc(c.data, func(r cells.Row) bool {
		list := r.Cell(c.columns[0])
		items := c.style.split(list)
		known := count(items, func(name string) bool { return c.style.known[name] })
		_, bracketed := unbracket(list)
		if announced {
			return len(items) > 1 || c.style.known.areRunTogether(list) || withoutTerms(list, c.style.known) != list || !c.style.known[list] && (bracketed || list != "" && isNothing(list)) || c.overflows(r)
		}
		return len(items) > 1 && known > 0 && all(items, func(name string) bool { return c.style.known[name] || alone[name] }) || bracketed && known > 0 && !c.style.known[list] && (list[0] != '(' || !cells.IsFigure(list[1:len(list)-1]))
	})
}

// areRunTogether recognises "a+b" and "1-3", where those are no names but their parts are.
func (n names) areRunTogether(item string) bool {
	if n[item] || !strings.ContainsAny(item, "+&-–") {
		return false
	}
	parts := strings.FieldsFunc(item, func(r rune) bool { return strings.ContainsRune("+&-–", r) })
	return len(parts) > 1 && all(parts, func(part string) bool {
		part = strings.TrimSpace(part)
		return n[part] && (cells.IsFigure(part) || !strings.ContainsAny(item, "-–"))
	})
}

// overflows recognises a last column whose list was typed without quotes.
func (c listsInCells) overflows(r cells.Row) bool {
	last := c.columns[len(c.columns)-1]
	return last == len(c.header.Cells)-1 && slices.ContainsFunc(r.Cells[min(last+1, len(r.Cells)):], func(cell string) bool { return c.style.known[cell] })
}

// withoutTerms drops a bullet, a "#" or a remark around a known name, a required version, as in "libc (>= 2)", or the kind of link in a plan, as in "3FS+2 days".
func withoutTerms(name string, known names) string {
	for _, twin := range []string{name, strings.TrimSuffix(name, ".0"), name + ".0"} { // a column with gaps is often saved as decimals
		if known[twin] {
			return twin
		}
	}
	if bare, _, _ := strings.Cut(strings.TrimLeft(name, "#-•* "), " ("); bare != name && known[bare] && (name[0] != '-' || !cells.IsFigure(name)) {
		return bare
	}
	if at := strings.IndexAny(name, "<>=~"); at > 1 && strings.ContainsAny(name[at:], "0123456789") {
		return strings.TrimRight(name[:at], " (")
	}
	if at := strings.IndexAny(name, "FS"); at > 0 && known[strings.TrimSpace(name[:at])] &&
		slices.Contains([]string{"FS", "SS", "FF", "SF"}, name[at:min(at+2, len(name))]) {
		return strings.TrimSpace(name[:at])
	}
	return name
}

func (c listsInCells) read(t *table) error {
	t.b.Fact("%s, %s to each of %s", t.Kind(), c.name(c.key), c.name(c.columns[0]))
	if t.noteHeader(c.layout); c.mayBeHeaded && t.b.From == "" {
		t.doubtHeader(c.data[0], c.key, c.columns[0])
	}
	caption := slices.IndexFunc(c.header.Cells, func(name string) bool {
		return heading.Has(name, "name title task activity") && !heading.Has(name, "id")
	})
	if named := slices.IndexFunc(c.header.Cells, func(name string) bool { return heading.Plain(name) == "name" }); named >= 0 {
		caption = named
	}
	if caption == c.key || !c.isNumeric(c.key) {
		caption = -1
	}
	weight := -1
	if t.b.WeightName != "" || slices.ContainsFunc(c.header.Cells, func(name string) bool { return heading.Stem(name) == "weight" }) {
		c.from, c.to = c.key, c.columns[0]
		if err := t.chooseWeight(&c.layout); err != nil {
			return err
		}
		weight = c.weight
	}
	c.style.known = names{}
	for r := range t.Rows(c.start) {
		if name := r.Cell(c.key); name != "" && !c.isTotals(r) && !slices.Equal(r.Cells, c.header.Cells) {
			c.style.known[name] = true
			t.b.Caption(t.b.Vertex(name, r.Line), r.Cell(caption))
		}
	}
	t.noteUnread(c.layout, append([]int{c.key, caption, weight}, c.columns...)...)
	return t.each(c.start, func(r cells.Row) { c.add(t, r, t.b.Weight(cells.Unambiguous(r.Cell(weight)), r.Line)) })
}

func (c listsInCells) isTotals(r cells.Row) bool { return isTotal(r.Cell(c.key)) && c.isNumeric(c.key) }

func (c listsInCells) add(t *table, r cells.Row, weight build.Weight) {
	if c.isTotals(r) || slices.Equal(r.Cells, c.header.Cells) {
		t.b.Note("a row of totals, or the header again, was skipped")
		return
	}
	columns := c.columns
	if last := columns[len(columns)-1]; last == len(c.header.Cells)-1 {
		for column := last + 1; column < len(r.Cells); column++ {
			columns = append(slices.Clip(columns), column)
		}
	}
	for _, column := range columns {
		list := r.Cell(column)
		if !c.style.known[list] && (isNothing(list) || list == "nan" || list == "NaN") {
			continue
		}
		if r.Cell(c.key) == "" {
			t.b.Fail(r.Line, "expected a name in %s beside %s; fill it in, or remove the row", c.name(c.key), text.Quote(list))
		}
		from := t.b.Vertex(r.Cell(c.key), r.Line)
		for _, name := range c.style.split(list) {
			if c.style.known.areRunTogether(name) {
				t.b.Fail(r.Line, "%s names no row, but holds the names of several; list each, with commas between", text.Quote(name))
			}
			t.b.Add(build.Link{From: from, To: t.b.Vertex(withoutTerms(name, c.style.known), r.Line), Weight: weight, Line: r.Line})
		}
	}
}
