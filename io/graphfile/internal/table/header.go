package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// layout says where a list keeps what. A column that it lacks is -1.
type layout struct {
	header                 row // without cells if there is none
	start                  int // the line where the data begins
	data                   []row
	from, to, weight, kind int
}

func (l layout) name(column int) string {
	if name := l.header.cell(column); name != "" {
		return text.Quote(name)
	}
	return "column " + strconv.Itoa(column+1)
}

// numbers counts the sample's cells in a column that are numbers, and those that are other text.
func (l layout) numbers(column int) (numeric, other int) {
	for _, r := range l.data {
		if cell := r.cell(column); isFigure(cell) {
			numeric++
		} else if cell != "" {
			other++
		}
	}
	return numeric, other
}

func (l layout) isNumeric(column int) bool {
	numeric, other := l.numbers(column)
	return numeric > other
}

func (l layout) width() (width int) {
	for _, r := range l.data {
		width = max(width, len(r.cells))
	}
	return width
}

// findHeader leaves the columns to be chosen.
func (t *table) findHeader() layout {
	l := layout{start: 1, data: t.sample, from: 0, to: 1, weight: -1, kind: -1}
	if t.preamble.signed {
		return l
	}
	at := t.namedHeader()
	if at < 0 {
		at = t.contrastingHeader()
	}
	if at >= 0 {
		l.header, l.start, l.data = t.sample[at], t.sample[at].line+1, t.sample[at+1:]
	} else if len(t.preamble.names) == l.width() {
		l.header = row{t.preamble.end - 1, t.preamble.names}
	}
	return l
}

// namedHeader finds the row with the names that the user gave, or well-known ones.
func (t *table) namedHeader() int {
	_, isPosition := text.Natural(t.b.From)
	for at, r := range t.sample[:min(len(t.sample), maxTitleRows)] {
		if t.b.From != "" && !isPosition {
			if findName(r.cells, t.b.From) >= 0 && findName(r.cells, t.b.To) >= 0 {
				return at
			}
			continue
		}
		from, to := endColumns(r.cells)
		if from < 0 || t.separator == spaces && at+1 < len(t.sample) && len(r.cells) > 1+(layout{data: t.sample[at+1:]}).width() {
			continue
		}
		// Vertices may be called source and sink, but then they occur again.
		onlyWords := len(r.cells) > 2 && !slices.ContainsFunc(r.cells, isFigure) && r.cells[2][:min(1, len(r.cells[2]))] != "{"
		if (onlyWords || !t.recurs(r, []string{r.cells[from], r.cells[to]}, 0, from, to)) && t.areTitles(at, from, to) {
			return at
		}
	}
	return -1
}

// areTitles reports whether the sample's rows above one are no part of the graph.
func (t *table) areTitles(at, from, to int) bool {
	var cells []string
	for _, r := range t.sample[:at] {
		if r.filled() > 1 && (t.separator != spaces || len(r.cells) == len(t.sample[at].cells)) {
			cells = append(cells, r.cell(from), r.cell(to))
		}
	}
	return len(cells) == 0 || at+1 < len(t.sample) && !t.recurs(t.sample[at], cells, t.sample[at].line, from, to)
}

// recurs reports whether any of some names is an end of an arc after a line,
// in a row other than a copy of header.
func (t *table) recurs(header row, names []string, after, from, to int) bool {
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" })
	for r := range t.rows(after + 1) {
		if (slices.Contains(names, r.cell(from)) || slices.Contains(names, r.cell(to))) &&
			!slices.Equal(r.cells, header.cells) && (r.line > header.line || len(r.cells) == len(header.cells)) {
			return true
		}
	}
	return false
}

// contrastingHeader finds the last row of words above a column of numbers.
func (t *table) contrastingHeader() int {
	at := slices.IndexFunc(t.sample, func(r row) bool { return r.filled() > 1 && !t.isProse(r) && slices.ContainsFunc(r.cells, isFigure) }) - 1
	if at < 0 || at >= maxTitleRows || t.sample[at].filled() < 2 {
		return -1
	}
	header, below := t.sample[at], layout{data: t.sample[at+1:]}
	for column, name := range header.cells[:min(len(header.cells), len(t.sample[at+1].cells))] {
		numeric, other := below.numbers(column)
		if name == "" || numeric == 0 || other > 0 && (column < 2 || numeric < 3*other) {
			continue
		}
		// "a b" above "1 2" is an arc between two more vertices, if it could be one.
		if column < 2 && (!below.isNumeric(1-column) && len(header.cells) == 2 || at > 0 && t.sample[at-1].filled() == 2) {
			continue
		}
		if !t.recurs(header, slices.Clone(header.cells[:2]), header.line, 0, 1) && t.areTitles(at, 0, 1) {
			return at
		}
	}
	return -1
}

// isProse reports whether a row is a sentence above a list of numbers.
func (t *table) isProse(r row) bool {
	last := t.sample[len(t.sample)-1]
	return t.separator == spaces && len(r.cells) > 2 && !isFigure(r.cells[0]) && !isFigure(r.cells[1]) && !isFigure(r.cells[2]) &&
		!strings.HasPrefix(r.cells[2], "{") && isFigure(last.cells[0])
}

func findName(names []string, wanted string) int {
	if at := slices.Index(names, wanted); at >= 0 {
		return at
	}
	return slices.IndexFunc(names, func(name string) bool {
		return strings.EqualFold(strings.TrimSpace(name), wanted) || plain(name) != "" && plain(name) == plain(wanted)
	})
}

// column finds the column that a flag names or numbers.
func (l layout) column(flag, wanted string) (int, error) {
	width := max(l.width(), len(l.header.cells))
	if position, ok := text.Natural(wanted); ok && position >= 1 && position <= width {
		return position - 1, nil
	}
	if at := findName(l.header.cells, wanted); at >= 0 {
		return at, nil
	}
	choices := fmt.Sprintf("a number from 1 to %d", width)
	if len(l.header.cells) > 0 {
		choices = text.QuoteAll(l.header.cells) + " or " + choices
	}
	return -1, text.Errorf(max(1, l.header.line), "there is no column %s; give %s %s", text.Quote(wanted), flag, choices)
}

func (t *table) chooseEnds(l *layout) (err error) {
	if from, to, chosen := t.b.Ends(); chosen {
		if l.from, err = l.column("--columns", from); err != nil {
			return err
		}
		if l.to, err = l.column("--columns", to); err == nil && l.from == l.to {
			err = fmt.Errorf("--columns names %s twice; give two different columns", l.name(l.from))
		}
		return err
	}
	if from, to := endColumns(l.header.cells); from >= 0 {
		l.from, l.to = from, to
		return nil
	}
	if l.width() > 2 && !l.plausibleEnds(t.separator != spaces) {
		return text.Errorf(max(l.header.line, l.data[0].line-min(1, len(l.header.cells))),
			"cannot tell which columns of %s hold an arc's ends; name or number them, as in --columns 2,3",
			text.QuoteAll(slices.Concat(l.header.cells, l.data[0].cells)[:l.width()]))
	}
	return nil
}

// plausibleEnds reports whether the first two columns can be taken as the ends
// unasked: no other column shares more names with either of them.
func (l layout) plausibleEnds(delimited bool) bool {
	if len(l.header.cells) > 0 && (plain(l.header.cell(0)) == "" || isBookkeeping(stem(l.header.cell(0))) && len(words(l.header.cell(0))) == 1) {
		return false
	}
	if !delimited && len(l.header.cells) == 0 {
		return true
	}
	shared := func(a, b int) (count int) {
		names := map[string]bool{}
		for _, r := range l.data {
			names[r.cell(a)] = r.cell(a) != ""
		}
		for _, r := range l.data {
			if names[r.cell(b)] {
				count++
			}
		}
		return count
	}
	for column := 2; column < min(l.width(), maxTitleRows); column++ {
		if !l.isNumeric(column) && shared(0, 1) == 0 && shared(0, column)+shared(1, column) > 0 {
			return false
		}
	}
	return true
}

func (t *table) chooseWeight(l *layout) (err error) {
	switch asked := t.b.Choices.Weight; {
	case t.b.Unweighted:
		return nil
	case slices.ContainsFunc(l.data, func(r row) bool { return isAttributes(r.cell(2)) }) && len(l.header.cells) == 0:
		l.weight = 2
		return nil
	case asked != "" && (len(l.header.cells) > 0 || !strings.EqualFold(asked, "weight")):
		l.weight, err = l.column("--weight", asked)
	case len(l.header.cells) > 0:
		err = l.weightByName()
	case l.from+l.to == 1 && t.b.From == "":
		// With spaces, words there are more likely part of a label than a remark.
		if numeric, other := l.numbers(2); numeric > 0 || other == 0 || t.separator == spaces || l.hasDigits(2) {
			l.weight = 2
		}
	}
	if l.weight >= 0 && l.weight < max(l.width(), len(l.header.cells)) {
		t.b.WeightsFrom(l.name(l.weight))
	}
	return err
}

// hasDigits reports whether a column opens with something like "3 kg" or "$3".
func (l layout) hasDigits(column int) bool {
	cell := strings.TrimLeft(l.data[0].cell(column), "$€£ ")
	amount := strings.TrimRightFunc(cell, func(r rune) bool { return r < '0' || r > '9' })
	return isFigure(amount) && !strings.Contains(amount, "-")
}

func (l *layout) weightByName() error {
	var known, spare []int
	for column, name := range l.header.cells {
		switch {
		case column == l.from || column == l.to:
		case stem(name) == "weight":
			l.weight = column
			return nil
		case slices.Contains(words(name), "weight"), slices.Contains(weightNames, stem(name)) && (l.isNumeric(column) || len(l.data) > 0 && l.hasDigits(column)):
			known = append(known, column)
		case !isBookkeeping(name) && l.isNumeric(column):
			spare = append(spare, column)
		}
	}
	switch {
	case len(known) > 1:
		return text.Errorf(l.header.line, "both %s and %s could be the weight; choose with --weight NAME, or --weight none",
			l.name(known[0]), l.name(known[1]))
	case len(known) == 1:
		l.weight = known[0]
	case len(spare) == 1:
		l.weight = spare[0]
	}
	return nil
}

// kindColumn finds Gephi's column of "Directed" and "Undirected".
func (l layout) kindColumn() int {
	for column, name := range l.header.cells {
		if slices.Contains([]string{"type", "direction"}, stem(name)) &&
			slices.ContainsFunc(l.data, func(r row) bool { return kindOf(r.cell(column)) != build.Plain }) {
			return column
		}
	}
	return -1
}

func kindOf(cell string) build.Kind {
	switch {
	case strings.EqualFold(cell, "directed"):
		return build.Arc
	case strings.EqualFold(cell, "undirected"), strings.EqualFold(cell, "mutual"):
		return build.Edge
	}
	return build.Plain
}
