package table

import (
	"cmp"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// findHeader leaves the columns to be chosen.
func (t *table) findHeader() layout {
	l := layout{start: 1, data: t.Sample, from: 0, to: 1, weight: -1, kind: -1}
	if t.Preamble.Signed || t.Separator == cells.Arrows {
		return l
	}
	at := t.namedHeader()
	if at < 0 && t.Header > 0 {
		at = slices.IndexFunc(t.Sample, func(r cells.Row) bool { return r.Line == t.Header })
	}
	if at < 0 && (t.opensWithIndex() || t.opensWithDefaultNames()) {
		at = 0
	}
	if at < 0 {
		if at = t.contrastingHeader(); at < 0 {
			at = t.wordyHeader()
		}
		if at < 0 && t.opensAboveScores() {
			at = 0
		}
		l.guessed = at >= 0
	}
	if at >= 0 {
		l.header, l.start, l.data = t.Sample[at], t.Sample[at].Line+1, t.Sample[at+1:]
	} else if t.opensWithTitle() {
		l.start, l.data = t.Sample[1].Line, t.Sample[1:]
	} else if len(t.Preamble.Names) == l.width() {
		l.header = cells.Row{Line: t.Preamble.End - 1, Cells: t.Preamble.Names}
	}
	if at >= 0 && t.lacksFirstHeading(l) {
		l.header.Cells = slices.Concat([]string{""}, l.header.Cells)
	}
	from, _ := heading.Ends(l.header.Cells)
	l.named = from >= 0
	return l
}

// opensWithTitle recognises a spreadsheet's first row of a few words, above an empty one.
func (t *table) opensWithTitle() bool {
	return len(t.Sample) > 1 && len(t.Sample[0].Cells) == 1 && t.Sample[0].Blanks > 0 &&
		strings.Contains(t.Sample[0].Cells[0], " ") && t.Sample[1].Line > t.Sample[0].Line+1
}

// opensAboveScores recognises a first row of words above a column such as "2-1".
func (t *table) opensAboveScores() bool {
	if len(t.Sample) < 2 || !t.Delimited() || slices.ContainsFunc(t.Sample[0].Cells, func(cell string) bool { return byScore(cell) != unreadable }) {
		return false
	}
	at := slices.IndexFunc(t.Sample[1].Cells, func(cell string) bool { return byScore(cell) != unreadable })
	return at > 1 && !isUnplayed(t.Sample[0].Cell(at)) && !t.recurs(t.Sample[0], slices.Clone(t.Sample[0].Cells[:2]), t.Sample[0].Line, 0, 1)
}

// namedHeader finds the row with the names that the user gave, or well-known ones.
func (t *table) namedHeader() int {
	_, isPosition := text.Natural(t.b.From)
	for at, r := range t.Sample[:min(len(t.Sample), cells.MaxTitleRows)] {
		if t.b.From != "" && !isPosition {
			if findName(r.Cells, t.b.From) >= 0 && findName(r.Cells, t.b.To) >= 0 {
				return at
			}
			continue
		}
		from, to := heading.Ends(r.Cells)
		isSentence := t.Separator == cells.Spaces && len(r.Cells) > 1+layout{data: t.Sample[at+1:]}.width()
		if from < 0 || isSentence && (at+1 < len(t.Sample) || !heading.IsCommonEnd(r.Cells[from])) || len(r.Cells) == 3 && cells.IsFigure(r.Cells[2]) {
			continue
		}
		// Vertices may be called source and sink, but then they occur again.
		onlyWords := len(r.Cells) > 2 && !slices.ContainsFunc(r.Cells, cells.IsFigure) && !isAttributes(r.Cells[2])
		if (onlyWords || !t.recurs(r, []string{r.Cells[from], r.Cells[to]}, 0, from, to)) && t.areTitles(at, from, to) {
			return at
		}
	}
	return -1
}

// areTitles reports whether the sample's rows above one are no part of the graph.
func (t *table) areTitles(at, from, to int) bool {
	var values []string
	for _, r := range t.Sample[:at] {
		if r.Filled() > 1 && (t.Separator != cells.Spaces || len(r.Cells) == len(t.Sample[at].Cells)) {
			values = append(values, r.Cell(from), r.Cell(to))
		}
	}
	return len(values) == 0 || at+1 < len(t.Sample) && !t.recurs(t.Sample[at], values, t.Sample[at].Line, from, to)
}

// recurs reports whether any of some names is an end of an arc after a line,
// in a row other than a copy of header.
func (t *table) recurs(header cells.Row, names []string, after, from, to int) bool {
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" })
	for r := range t.Rows(after + 1) {
		if (slices.Contains(names, r.Cell(from)) || slices.Contains(names, r.Cell(to))) &&
			!slices.Equal(r.Cells, header.Cells) && (r.Line > header.Line || len(r.Cells) == len(header.Cells)) {
			return true
		}
	}
	return false
}

// contrastingHeader finds the last row of words above a column of numbers.
func (t *table) contrastingHeader() int {
	at := slices.IndexFunc(t.Sample, func(r cells.Row) bool {
		return r.Filled() > 1 && !t.isProse(r) && slices.ContainsFunc(r.Cells, cells.IsFigure)
	}) - 1
	if at < 0 || at >= cells.MaxTitleRows || t.Sample[at].Filled() < 2 {
		return -1
	}
	header, below := t.Sample[at], layout{data: t.Sample[at+1:]}
	for column, name := range header.Cells[:min(len(header.Cells), len(t.Sample[at+1].Cells))] {
		numeric, other := below.numbers(column)
		if name == "" || numeric == 0 || other > 0 && (column < 2 || numeric < 3*other) {
			continue
		}
		// "a b" above "1 2" is an arc between two more vertices, if it could be one.
		if column < 2 && (!below.isNumeric(1-column) && len(header.Cells) == 2 || at > 0 && t.Sample[at-1].Filled() == 2) {
			continue
		}
		if t.recurs(header, slices.Clone(header.Cells[:2]), header.Line, 0, 1) || !t.areTitles(at, 0, 1) {
			return -1
		}
		return at
	}
	return -1
}

// isProse reports whether a row is a sentence above a list of numbers.
func (t *table) isProse(r cells.Row) bool {
	last := t.Sample[len(t.Sample)-1]
	return t.Separator == cells.Spaces && len(r.Cells) > 2 && !cells.IsFigure(r.Cells[0]) && !cells.IsFigure(r.Cells[1]) && !cells.IsFigure(r.Cells[2]) &&
		!strings.HasPrefix(r.Cells[2], "{") && cells.IsFigure(last.Cells[0])
}

// wordyHeader finds a first row of words above other words. None of them may
// name a vertex, and they must sound like headings or stand apart from all other rows.
func (t *table) wordyHeader() int {
	at := slices.IndexFunc(t.Sample, func(r cells.Row) bool { return r.Filled() > 1 })
	if at < 0 || at >= cells.MaxTitleRows || at > 0 && !t.Delimited() || at+1 == len(t.Sample) {
		return -1
	}
	header, below := t.Sample[at], t.Sample[at+1:]
	if slices.ContainsFunc(header.Cells, cells.IsFigure) || !t.Delimited() && len(header.Cells) != len(below[0].Cells) {
		return -1
	}
	uses, headings := map[string]int{}, count(header.Cells, isHeading)
	if len(below[0].Cells) > mostColumns && cells.AreEntries(below[0].Cells[1:]) {
		return -1 // a matrix
	}
	winner := slices.IndexFunc(header.Cells, heading.IsOutcome) // it may be given by its column's name
	for _, r := range below {
		for column, cell := range r.Cells {
			if column != winner && !slices.Equal(r.Cells, header.Cells) {
				uses[cell]++
			}
		}
	}
	if slices.ContainsFunc(header.Cells, func(name string) bool { return name != "" && uses[name] > 0 }) {
		return -1
	}
	sounds := (headings > 1 || headings == 1 && len(header.Cells) > 2 && t.Delimited()) &&
		stemOf(below[0].Cell(0)) != stemOf(header.Cell(0)) && stemOf(below[0].Cell(1)) != stemOf(header.Cell(1)) // as "task1" above "task3"
	// Where the vertices are called "user" and "page", it takes more to be a heading.
	if all(below, func(r cells.Row) bool { return heading.IsGeneric(r.Cell(0)) && heading.IsGeneric(r.Cell(1)) }) {
		sounds = sounds && slices.ContainsFunc(header.Cells, func(name string) bool {
			return heading.Has(name, "name id table node home winner") || heading.IsDependencies(name)
		})
	}
	apart := len(header.Cells) > 2 && len(below) > 3 && t.Delimited() && all(below, func(r cells.Row) bool {
		return count(r.Cells, func(cell string) bool { return uses[cell] > 1 }) > 1
	})
	if (sounds || apart) && !t.recurs(header, slices.Clone(header.Cells[:2]), t.Sample[len(t.Sample)-1].Line, 0, 1) {
		return at
	}
	return -1
}

func isHeading(name string) bool {
	return heading.IsGeneric(name) || heading.IsOutcome(name) || placeIn(name) > 0 || heading.Has(name, "date timestamp voter rank ranking ballot")
}

func stemOf(name string) string { return strings.TrimRight(heading.Plain(name), "0123456789") }

// noteHeader says what was taken for a title or, by guess, for the header.
func (t *table) noteHeader(l layout) {
	t.noteTitle(cmp.Or(l.header.Line, l.start))
	if l.guessed && !slices.ContainsFunc(l.header.Cells, isHeading) {
		t.b.Doubt(nil, "line %d was read as a header; if it is not, put one above it", l.header.Line)
	}
}

// noteUnread names the columns of a header that played no part.
func (t *table) noteUnread(l layout, used ...int) {
	var unread []string
	for column, name := range l.header.Cells {
		if name != "" && !slices.Contains(used, column) && slices.ContainsFunc(l.data, func(r cells.Row) bool { return r.Cell(column) != "" }) {
			unread = append(unread, name)
		}
	}
	if len(unread) == 1 {
		t.b.Note("the column %s was not read", text.QuoteAll(unread))
	} else if len(unread) > 1 {
		t.b.Note("the columns %s were not read", text.QuoteAll(unread))
	}
}
