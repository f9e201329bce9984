package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/ballot"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// ballots is a table with one ballot in each row.
type ballots struct {
	layout
	columns    []int
	candidates []string // the columns' own, if they hold ranks; else they hold names, the best first
	voters     int      // the column that counts them, or -1
}

// offerBallots reads a column for each place or for each candidate, and the same turned on its side.
func offerBallots(t *table) offer {
	l := t.head
	if l.named || len(l.data) == 0 {
		return offer{}
	}
	if top := t.Sample[0].Cells; len(l.header.Cells) == 0 && (len(top) > 2 && isSerial(top, 1) && len(l.data) > 1 && !cells.AreEntries(l.data[1].Cells) ||
		slices.ContainsFunc(top, isFirstPlace) || len(l.data) > 2 && isFirstPlace(l.data[1].Cell(0))) {
		l.header, l.start, l.data = t.Sample[0], t.Sample[0].Line+1, t.Sample[1:]
	}
	best := offer{}
	for _, find := range []func(layout) (ballots, fit){findPlaces, findCandidates, findOrders, findTypedRankings} {
		if v, fit := find(l); v.columns != nil && (best.read == nil || fit > best.fit) {
			best = offer{fit: fit, evidence: "ballots", read: func(t *table) error {
				return v.read(t, func(add func(cells.Row)) error { return t.each(v.start, add) })
			}}
		}
	}
	if best.fit == likely || len(t.Sample) == cells.SampleLines || len(l.header.Cells) < 3 || len(l.data)*len(l.header.Cells) > cells.MaxCells/2 {
		return best
	}
	if l.hasNumberedArcs() {
		return best
	}
	turned := l.transposed()
	if top := l.header.Cells[1:]; l.header.Cells[0] == "" && all(top, cells.IsFigure) && (hasRepeats(top) || !slices.IsSortedFunc(top, func(a, b string) int { return placeIn(a) - placeIn(b) })) {
		turned.header.Cells[0] = "voters" // the numbers of voters or years would rise
	}
	for _, find := range []func(layout) (ballots, fit){findPlaces, findCandidates} {
		if v, fit := find(turned); fit == likely && len(turned.data) > 1 && !slices.ContainsFunc(v.candidates, cells.IsFigure) && !heading.IsGeneric(l.header.Cell(1)) {
			return offer{fit: likely, read: func(t *table) error {
				t.b.Note("each column was read as a ballot")
				return v.read(t, func(add func(cells.Row)) error {
					for _, r := range turned.data {
						add(r)
					}
					return t.each(l.start, func(cells.Row) {})
				})
			}}
		}
	}
	return best
}

func (l layout) transposed() layout {
	rows := make([]cells.Row, len(l.header.Cells))
	for column := range rows {
		rows[column] = cells.Row{Line: l.header.Line, Cells: append([]string{l.header.Cell(column)}, l.values(column)...)}
	}
	return layout{header: rows[0], start: l.start, data: rows[1:]}
}

// placeIn reads "2", "2nd", "Rank 2" or "second choice" as 2, and anything else as 0.
func placeIn(cell string) int {
	if n, ok := text.Natural(strings.TrimSuffix(cell, ".0")); ok {
		return n
	}
	place, ordinal := 0, false
	for _, word := range heading.Words(cell[max(0, len(cell)-len("[seventh preference]")):]) {
		letters := strings.Trim(word, "0123456789")
		if n, err := strconv.Atoi(strings.Replace(word, letters, "", 1)); err == nil {
			place = n
		}
		if at := slices.Index([]string{"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"}, word); at >= 0 {
			place, ordinal = at+1, true
		}
		ordinal = ordinal || slices.Contains([]string{"st", "nd", "rd", "th", "rank", "choice", "pref", "preference", "place", "pick", "position"}, letters)
	}
	return place * btoi(ordinal)
}

func isFirstPlace(name string) bool { return placeIn(name) == 1 && !cells.IsFigure(name) }

func newBallots(l layout) ballots {
	return ballots{layout: l, voters: slices.IndexFunc(l.header.Cells, func(name string) bool {
		words := heading.Words(name)
		counts := func(word string) bool {
			return slices.Contains([]string{"count", "votes", "voters", "n", "weight", "frequency", "freq", "ballots", "share", "percent"}, word)
		}
		return heading.Plain(name) == "number" || slices.ContainsFunc(words, counts) && all(words, func(word string) bool {
			return counts(word) || slices.Contains([]string{"number", "num", "no", "of", "total", "vote", "voter", "ballot"}, word)
		})
	})}
}

// findPlaces recognises the headings of a first, second and third choice above names.
func findPlaces(l layout) (ballots, fit) {
	v := newBallots(l)
	places := map[int]int{}
	for column, name := range slices.Backward(l.header.Cells) {
		if place := placeIn(name); place > 0 && (!cells.IsFigure(name) || !l.isNumeric(column)) {
			places[place] = column
		}
	}
	for column, found := places[1]; found; column, found = places[len(v.columns)+1] {
		v.columns = append(v.columns, column)
	}
	if len(v.columns) < 2 || len(v.columns) == 2 && !heading.Has(l.header.Cell(v.columns[0]), "rank choice preference") || l.shared(v.columns[0], v.columns[1]) == 0 && cells.IsFigure(l.header.Cell(v.columns[0])) {
		return ballots{}, unfit
	}
	return v, likely
}

// findCandidates recognises rows that each rank the columns from 1.
func findCandidates(l layout) (ballots, fit) {
	v := newBallots(l)
	for column, name := range l.header.Cells {
		if name == "" || column == v.voters || heading.Has(name, "id voter respondent judge ballot timestamp") && !strings.Contains(name, "[") {
			continue
		}
		if values := slices.DeleteFunc(l.values(column), cells.IsBlankEntry); all(values, func(cell string) bool { return placeIn(cell) > 0 && placeIn(cell) <= len(l.header.Cells) }) && len(values) > 0 {
			if open := strings.LastIndexByte(name, '['); open >= 0 && strings.HasSuffix(name, "]") {
				name = name[open+1 : len(name)-1] // a survey's question, then the row of its grid
			}
			v.columns, v.candidates = append(v.columns, column), append(v.candidates, name)
		}
	}
	if len(v.columns) < 2 || hasRepeats(v.candidates) {
		return ballots{}, unfit
	}
	strict, sound := 0, 0
	for _, r := range l.data {
		ranks := v.ranks(r)
		strict += btoi(len(ranks) > 1 && ranks[len(ranks)-1].Rank == len(ranks) && len(slices.CompactFunc(slices.Clone(ranks), func(a, b ballot.Place) bool { return a.Rank == b.Rank })) == len(ranks))
		sound += btoi(len(ranks) == 0 || ranks[0].Rank == 1 && ranks[len(ranks)-1].Rank <= len(v.columns))
	}
	switch isList := v.columns[0] == 0 && len(v.columns) <= 3 && (len(v.columns) == 2 || slices.Contains([]string{"u", "i", "x"}, strings.ToLower(v.candidates[0]))); {
	case 10*sound < 9*len(l.data) || isList:
		return v, unfit
	case 2*strict < len(l.data) || len(l.data) < 2:
		return v, conceivable
	}
	return v, likely
}

// ranks gives a row's candidates, by their index, with the best first.
func (v ballots) ranks(r cells.Row) (places []ballot.Place) {
	for i, column := range v.columns {
		if cell := r.Cell(column); !cells.IsBlankEntry(cell) {
			places = append(places, ballot.Place{Vertex: i, Rank: placeIn(cell)})
		}
	}
	slices.SortStableFunc(places, func(a, b ballot.Place) int { return cmp.Compare(a.Rank, b.Rank) })
	return places
}

// findOrders recognises rows without a header that each hold the same names, perhaps after a count or a voter.
func findOrders(l layout) (ballots, fit) {
	v := newBallots(l)
	if l.width() < 3 || l.shortened().isNumeric(l.width()-1) {
		for column := range l.width() {
			v.columns = append(v.columns, column)
		}
		return v, unfit
	}
	first := btoi(l.width() > 3 && l.shared(0, 1)+l.shared(0, 2) == 0)
	if len(l.header.Cells) == 0 && first == 1 && l.isNumeric(0) && !l.isIndexed() {
		v.voters = 0
	}
	candidates := names{}
	for column := first; column < l.width(); column++ {
		v.columns = append(v.columns, column)
		for name := range l.set(column) {
			candidates[name] = true
		}
	}
	if len(l.data) < 2 || len(v.columns) < 3 || l.isNumeric(v.columns[2]) || slices.ContainsFunc(l.data, func(r cells.Row) bool { return hasRepeats(r.Cells) }) {
		return v, unfit
	}
	repeats := hasRepeats(l.values(first))
	switch {
	case all(l.data, func(r cells.Row) bool { return r.Filled() == first+len(candidates) }) && (repeats || first == 1 || len(l.data) > 2):
		return v, likely
	case repeats && len(candidates) <= 2*len(v.columns) && l.shared(first, first+2) > 0 && l.shared(first, first+1) > 0:
		return v, conceivable
	}
	return v, unfit
}

// rankingIn reads a cell such as "A > B > C", or a list with the best first.
func rankingIn(cell string) (r ranking, ok bool) {
	if r, ok = parseRanking(cell); ok && r.signed {
		return r, true
	}
	r = ranking{}
	for _, name := range (listStyle{separators: ",;"[btoi(strings.Contains(cell, ";")):]}).split(cell) {
		r.tiers = append(r.tiers, []string{name})
	}
	return r, len(r.tiers) > 1
}

// findTypedRankings recognises one column of whole rankings.
func findTypedRankings(l layout) (ballots, fit) {
	v := newBallots(l)
	for column := range min(l.width(), mostColumns) {
		name := l.header.Cell(column)
		if !heading.Has(name, "ranking ballot preference vote order rank") && (len(l.header.Cells) > 0 || l.width() != 2 || l.shared(0, 1) > 0) {
			continue
		}
		filled := slices.DeleteFunc(l.values(column), func(cell string) bool { return cell == "" && name != "" })
		ranked := count(filled, func(cell string) bool {
			r, ok := rankingIn(cell)
			return ok && (r.signed || heading.Has(name, "ranking ballot rank") && !cells.IsFigure(cell))
		})
		if ranked > 0 && 2*ranked >= len(filled) && (name != "" || ranked == len(filled)) {
			if v.columns = []int{column}; len(l.header.Cells) == 0 && l.isNumeric(1-column) && !l.isIndexed() {
				v.voters = 1 - column
			}
			return v, likely
		}
	}
	return ballots{}, unfit
}

func (v ballots) read(t *table, each func(add func(cells.Row)) error) (err error) {
	t.b.Fact("%s, ballots", t.Kind())
	t.noteTitle(cmp.Or(v.header.Line, v.start))
	if t.b.WeightName != "" {
		if v.voters, err = v.column("--weight", t.b.WeightName); err != nil {
			return err
		}
	}
	if v.voters >= 0 {
		t.b.WeightsFrom(v.name(v.voters))
	}
	t.noteUnread(v.layout, append([]int{v.voters}, v.columns...)...)
	for _, name := range v.candidates {
		t.b.Vertex(name, v.header.Line)
	}
	votes := ballot.New(t.b)
	var void text.Tally
	err = each(func(r cells.Row) {
		voters := 1
		if v.voters >= 0 {
			var ok bool
			if voters, ok = text.Natural(r.Cell(v.voters)); !ok {
				t.b.Fail(r.Line, "expected a number of voters in %s, found %s; correct it", v.name(v.voters), text.Quote(r.Cell(v.voters)))
			}
		}
		votes.Cast(v.places(t, r, &void), voters, r.Line)
	})
	if votes.Finish(); void.Count > 0 {
		t.b.Note("%s was skipped, as it ranks nobody new (%s)", text.Quote(void.Example), void.Where())
	}
	return err
}

func (v ballots) places(t *table, r cells.Row, void *text.Tally) (places []ballot.Place) {
	if v.candidates != nil {
		if places = v.ranks(r); len(places) > 0 && places[0].Rank == 0 {
			column := v.columns[places[0].Vertex]
			t.b.Fail(r.Line, "expected a rank from 1 in %s, found %s; correct it, or leave it empty", v.name(column), text.Quote(r.Cell(column)))
		}
		return places
	}
	var tiers [][]string
	if typed, ok := rankingIn(r.Cell(v.columns[0])); ok && len(v.columns) == 1 {
		tiers = typed.tiers
	} else {
		for _, column := range v.columns {
			tiers = append(tiers, splitOutsideQuotes(r.Cell(column), "="))
		}
	}
	ranked := names{}
	for rank, tier := range tiers {
		for _, name := range tier {
			if ranked[name] || isNothing(name) || slices.Contains([]string{"skipped", "undervote", "overvote", "blank"}, strings.ToLower(name)) {
				void.Add(r.Line, name)
				continue
			}
			ranked[name] = true
			places = append(places, ballot.Place{Vertex: t.b.Vertex(name, r.Line), Rank: rank})
		}
	}
	return places
}
