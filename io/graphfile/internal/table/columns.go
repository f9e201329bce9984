package table

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

func findName(names []string, wanted string) int {
	if at := slices.Index(names, wanted); at >= 0 {
		return at
	}
	return slices.IndexFunc(names, func(name string) bool {
		return strings.EqualFold(strings.TrimSpace(name), wanted) || heading.Plain(name) != "" && heading.Plain(name) == heading.Plain(wanted)
	})
}

// column finds the column that a flag names or numbers.
func (l layout) column(flag, wanted string) (int, error) {
	width := max(l.width(), len(l.header.Cells))
	if position, ok := text.Natural(wanted); ok && position >= 1 && position <= width {
		return position - 1, nil
	}
	if at := findName(l.header.Cells, wanted); at >= 0 {
		return at, nil
	}
	choices := fmt.Sprintf("a number from 1 to %d", width)
	if len(l.header.Cells) > 0 {
		choices = text.QuoteAll(l.header.Cells) + " or " + choices
	}
	return -1, text.Errorf(max(1, l.header.Line), "there is no column %s for %s; choose from %s", text.Quote(wanted), flag, choices)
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
	if from, to := heading.Ends(l.header.Cells); from >= 0 {
		l.from, l.to = from, to
		return nil
	}
	if len(l.header.Cells) > 2 && l.header.Cells[0] == "" && l.hasRowNumbers() {
		l.from, l.to = 1, 2
		return nil
	}
	if len(t.Sample) > 0 && t.Separator != cells.Spaces && heading.Plain(t.Sample[0].Cell(0)) == "id" && slices.Contains([]string{"label", "name"}, heading.Plain(t.Sample[0].Cell(1))) {
		return text.Errorf(t.Sample[0].Line, "this looks like a list of vertices, not of arcs; open the table of edges")
	}
	if t.areStandings() {
		return t.heed(text.Errorf(t.Sample[0].Line, "this looks like names with their totals, not like arcs; open the table of games or edges"))
	}
	if (l.width() > 2 || l.guessed) && !l.plausibleEnds(t.Separator != cells.Spaces) {
		top := l.header
		if len(top.Cells) == 0 {
			top = l.data[0]
		}
		return build.Advise(text.Errorf(top.Line, "cannot tell which columns of %s hold an arc's ends; head them \"from\" and \"to\"",
			text.QuoteAll(top.Cells)), t.likelyEnds()...)
	}
	return nil
}

// areStandings recognises a name of its own on each row, beside numbers under a heading such as "Points".
func (t *table) areStandings() bool {
	if len(t.Sample) < 3 || !t.Delimited() {
		return false
	}
	name, below := t.Sample[0].Cell(1), layout{data: t.Sample[1:]}
	_, words := below.numbers(1)
	return (heading.IsScore(name) || heading.IsWeight(name)) && words == 0 && below.isNumeric(1) && !below.isNumeric(0) && !hasRepeats(below.values(0)) && !t.Preamble.Signed
}

// likelyEnds proposes the pairs of columns that share most labels.
func (t *table) likelyEnds() (ways []build.Way) {
	const most = 2
	l := t.head.shortened()
	if width := l.width(); !t.Delimited() && !all(l.data, func(r cells.Row) bool { return len(r.Cells) == width }) {
		return nil // words that do not line up are no columns
	}
	if len(l.data) == 0 || slices.ContainsFunc(l.data[0].Cells, func(cell string) bool { return cell == "<" }) ||
		len(l.header.Cells) == 0 && l.shared(0, 1) > 0 && l.shared(0, 2) > 0 && !l.isNumeric(2) {
		return nil // each row is a list of names
	}
	if l.hasRowsOfEntries() {
		return nil
	}
	worded := slices.ContainsFunc(l.pairs(func(column int) bool { return !l.isNumeric(column) }), func(p [2]int) bool { return l.shared(p[0], p[1]) > 0 })
	merits := map[[2]int]int{}
	for _, p := range l.pairs(func(column int) bool { return len(l.set(column)) > 1 && l.isNumeric(column) != worded }) {
		if same := count(l.data, func(r cells.Row) bool { return r.Cell(p[0]) == r.Cell(p[1]) }); 2*same < len(l.data) && p != [2]int{0, 1} && l.shared(p[0], p[1]) > 0 {
			merits[p] = l.shared(p[0], p[1]) + l.shared(p[1], p[0]) - 2*same
		}
	}
	best := slices.SortedFunc(maps.Keys(merits), func(a, b [2]int) int { return cmp.Or(merits[b]-merits[a], a[0]-b[0], a[1]-b[1]) })
	for _, p := range best[:min(len(best), most)] {
		ways = append(ways, build.Way{Columns: []string{t.flagFor(p[0]), t.flagFor(p[1])}})
	}
	return ways
}

// hasRowsOfEntries recognises a cross table that is not square: a label of its own on each row, then only entries.
func (l layout) hasRowsOfEntries() bool {
	serial := !slices.ContainsFunc(l.values(0), func(label string) bool { return stemOf(label) != stemOf(l.data[0].Cell(0)) })
	return l.width() > 3 && !l.isNumeric(0) && !hasRepeats(l.values(0)) && !serial &&
		all(l.data, func(r cells.Row) bool {
			return all(r.Cells[1:], func(cell string) bool { return cells.IsEntry(cell) || isResult(cell) })
		})
}

// flagFor is how --columns names a column.
func (t *table) flagFor(column int) string {
	if name := t.head.header.Cell(column); name != "" && !cells.IsFigure(name) && findName(t.head.header.Cells, name) == column && !strings.ContainsAny(name, `,"`) {
		return name
	}
	return strconv.Itoa(t.Indent + column + 1)
}

// plausibleEnds reports whether the first two columns can be taken as the ends
// unasked: no other column shares more names with either of them.
func (l layout) plausibleEnds(delimited bool) bool {
	if len(l.header.Cells) > 0 && (heading.Plain(l.header.Cell(0)) == "" || heading.IsBookkeeping(heading.Stem(l.header.Cell(0))) && len(heading.Words(l.header.Cell(0))) == 1) {
		return false
	}
	if !delimited && len(l.header.Cells) == 0 {
		return len(l.set(1)) > 1 || l.isNumeric(2) || l.shared(0, 2) == 0 // or else a verb stands between them
	}
	if slices.ContainsFunc(l.header.Cells, heading.IsHalfOfEnds) && l.shared(0, 1) == 0 {
		return false
	}
	if l.shared(0, 1) > 0 {
		return true
	}
	const wide = 5
	figures := !l.isNumeric(0) && l.isNumeric(1) && l.isNumeric(2) && !heading.IsBookkeeping(l.header.Cell(1))
	if figures && (l.isNumeric(3) || heading.IsScore(l.header.Cell(1))) || len(l.header.Cells) == 0 && len(l.data) > 2 && l.width() > wide {
		return false // names with figures about them
	}
	// Columns of yes and no share their words too, so those must be varied.
	l = l.shortened()
	return !slices.ContainsFunc(l.pairs(func(column int) bool { return column < 2 || !l.isNumeric(column) }), func(p [2]int) bool {
		return l.shared(p[0], p[1]) > 0 && (p[0] < 2 || len(l.set(p[0])) > 2)
	})
}

func (t *table) chooseWeight(l *layout) (err error) {
	switch asked := t.b.WeightName; {
	case t.b.Unweighted:
		return nil
	case slices.ContainsFunc(l.data, func(r cells.Row) bool { return isAttributes(r.Cell(2)) }) && len(l.header.Cells) == 0:
		l.weight = 2
		return nil
	case asked != "" && (len(l.header.Cells) > 0 || !strings.EqualFold(asked, "weight")):
		l.weight, err = l.column("--weight", asked)
	case len(l.header.Cells) > 0:
		err = l.weightByName(t.b)
	case l.from+l.to == 1 && t.b.From == "":
		// With spaces, words there are more likely part of a label than a remark.
		if numeric, other := l.numbers(2); numeric > 0 || other == 0 || t.Separator == cells.Spaces || l.hasDigits(2) {
			l.weight = 2
		}
	}
	if l.weight >= 0 && l.weight < max(l.width(), len(l.header.Cells)) {
		t.b.WeightsFrom(l.name(l.weight))
	}
	return err
}

// hasDigits reports whether a column opens with something like "3 kg" or "$3".
func (l layout) hasDigits(column int) bool {
	cell := strings.TrimLeft(l.data[0].Cell(column), "$€£ ")
	amount := strings.TrimRightFunc(cell, func(r rune) bool { return r < '0' || r > '9' })
	return cells.IsFigure(amount) && !strings.Contains(amount, "-")
}

func (l *layout) weightByName(b *build.Builder) error {
	var known, spare []int
	for column, name := range l.header.Cells {
		switch {
		case column == l.from || column == l.to:
		case heading.Stem(name) == "weight":
			l.weight = column
			return nil
		case slices.Contains(heading.Words(name), "weight"), heading.IsWeight(name) && (l.isNumeric(column) || len(l.data) > 0 && l.hasDigits(column)):
			known = append(known, column)
		case !heading.IsBookkeeping(name) && l.isNumeric(column) && !l.areTimes(column):
			spare = append(spare, column)
		}
	}
	switch {
	case len(known) > 1:
		return build.Advise(text.Errorf(l.header.Line, "both %s and %s could be the weight", l.name(known[0]), l.name(known[1])),
			build.Way{Weight: l.header.Cell(known[0])}, build.Way{Weight: l.header.Cell(known[1])}, build.NoWeights)
	case len(known) == 1:
		l.weight = known[0]
	case len(spare) == 1 && (len(l.header.Cells) == 3 || !heading.IsWinner(l.header.Cell(l.from))): // a game counts 1
		if l.weight = spare[0]; !l.guessed {
			b.Doubt([]build.Way{build.NoWeights}, "%s is the only other column of numbers, and was read as the weights; --weight none ignores it", l.name(l.weight))
		}
	}
	return nil
}

// kindColumn finds Gephi's column of "Directed" and "Undirected".
func (l layout) kindColumn() int {
	for column, name := range l.header.Cells {
		if slices.Contains([]string{"type", "direction"}, heading.Stem(name)) &&
			slices.ContainsFunc(l.data, func(r cells.Row) bool { return kindOf(r.Cell(column)) != build.Plain }) {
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
