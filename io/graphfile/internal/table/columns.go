package table

import (
	"fmt"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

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
	if len(l.header.cells) > 2 && l.header.cells[0] == "" && l.isIndexed() {
		l.from, l.to = 1, 2
		return nil
	}
	if len(t.sample) > 0 && t.separator != spaces && plain(t.sample[0].cell(0)) == "id" && slices.Contains([]string{"label", "name"}, plain(t.sample[0].cell(1))) {
		return text.Errorf(t.sample[0].line, "this looks like a list of vertices, not of arcs; open the table of edges, or choose the ends with --columns")
	}
	if (l.width() > 2 || l.guessed) && !l.plausibleEnds(t.separator != spaces) {
		top := l.header
		if len(top.cells) == 0 {
			top = l.data[0]
		}
		return text.Errorf(top.line, "cannot tell which columns of %s hold an arc's ends; name or number them, as in --columns 2,3",
			text.QuoteAll(top.cells))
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
	halfNamed := func(name string) bool {
		return slices.Contains(slices.Concat(endNames[0][0], endNames[0][1], endNames[1][0], endNames[1][1]), stem(name))
	}
	if slices.ContainsFunc(l.header.cells, halfNamed) && shared(0, 1) == 0 {
		return false
	}
	for column := 2; column < min(l.width(), maxTitleRows); column++ {
		if !l.isNumeric(column) && shared(0, 1) == 0 && shared(0, column)+shared(1, column) > 0 {
			return false
		}
	}
	return true
}

func (t *table) chooseWeight(l *layout) (err error) {
	switch asked := t.b.WeightName; {
	case t.b.Unweighted:
		return nil
	case slices.ContainsFunc(l.data, func(r row) bool { return isAttributes(r.cell(2)) }) && len(l.header.cells) == 0:
		l.weight = 2
		return nil
	case asked != "" && (len(l.header.cells) > 0 || !strings.EqualFold(asked, "weight")):
		l.weight, err = l.column("--weight", asked)
	case len(l.header.cells) > 0:
		err = l.weightByName(t.b)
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

func (l *layout) weightByName(b *build.Builder) error {
	var known, spare []int
	for column, name := range l.header.cells {
		switch {
		case column == l.from || column == l.to:
		case stem(name) == "weight":
			l.weight = column
			return nil
		case slices.Contains(words(name), "weight"), slices.Contains(weightNames, stem(name)) && (l.isNumeric(column) || len(l.data) > 0 && l.hasDigits(column)):
			known = append(known, column)
		case !isBookkeeping(name) && l.isNumeric(column) && !l.areTimes(column):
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
		if l.weight = spare[0]; !l.guessed {
			b.Note("%s is the only other column of numbers, and was read as the weights; --weight none ignores it", l.name(l.weight))
		}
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
