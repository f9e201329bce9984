package table

import (
	"slices"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// offerSides reads games with a row for each side, which gives the game, the side and its score.
func offerSides(t *table) offer {
	l := t.head
	game := slices.IndexFunc(l.header.Cells, namesGame)
	side := slices.IndexFunc(l.header.Cells, func(name string) bool {
		return heading.IsContestant(name) && heading.Side(name) < 0 && !heading.IsScore(name)
	})
	if l.named || game < 0 || side < 0 {
		return offer{}
	}
	by := -1
	for column, name := range l.header.Cells {
		if column != game && column != side && (heading.IsOutcome(name) || by < 0 && heading.IsScore(name) && l.isNumeric(column)) {
			by = column
		}
	}
	if by < 0 || !hasRepeats(l.values(game)) {
		return offer{}
	}
	return offer{fit: likely, read: func(t *table) error {
		t.b.Fact("%s, the two rows of each %s, winner to loser by %s", t.Kind(), l.name(game), l.name(by))
		t.noteHeader(l)
		t.noteUnread(l, game, side, by)
		var firsts []cells.Row
		played, index, rows := games{b: t.b}, map[string]int{}, map[string]int{}
		err := t.each(l.start, func(r cells.Row) {
			id := r.Cell(game)
			r = cells.Row{Line: r.Line, Cells: []string{id, r.Cell(side), r.Cell(by)}}
			if rows[id]++; rows[id] == 1 {
				index[id], firsts = len(firsts), append(firsts, r)
				return
			}
			first := firsts[index[id]]
			o := byScores(asScore(first.Cells[2]), asScore(r.Cells[2]))
			if o == unreadable || first.Cells[1] == "" || r.Cells[1] == "" {
				t.b.Fail(r.Line, "cannot tell who won %s; give both sides a name and a score", text.Quote(id))
			}
			played.add(first.Cells[1], r.Cells[1], o, build.Weight{}, r.Line)
		})
		for _, r := range firsts {
			if n := rows[r.Cells[0]]; n != 2 && err == nil {
				return text.Errorf(r.Line, "the game %s has %s; give it one for each of its two sides", text.Quote(r.Cells[0]), text.Count(n, "row", "rows"))
			}
		}
		played.finish()
		return err
	}}
}

// namesGame recognises the column that tells games apart.
func namesGame(name string) bool {
	return slices.Contains([]string{"game", "match", "fixture", "bout"}, heading.Stem(name))
}

// asScore gives a win more than a loss.
func asScore(cell string) string {
	switch word := heading.Plain(cell); {
	case slices.Contains([]string{"w", "win", "won", "true", "yes"}, word):
		return "1"
	case slices.Contains([]string{"l", "loss", "lost", "lose", "false", "no"}, word), isDraw(cell) && cell != "½":
		return "0"
	}
	return cell
}
