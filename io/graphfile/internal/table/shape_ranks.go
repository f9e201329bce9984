package table

import (
	"cmp"
	"slices"

	"cutline/io/graphfile/internal/ballot"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// offerRanks reads ballots with one row for each voter and candidate, which gives the rank.
func offerRanks(t *table) offer {
	l := t.head
	find := func(words string, taken ...int) int {
		for column, name := range l.header.Cells {
			if heading.Has(name, words) && !slices.Contains(taken, column) {
				return column
			}
		}
		return -1
	}
	voter := find("voter judge respondent ballot user participant race round")
	rank := find("rank position place preference", voter)
	candidate := find("candidate item option alternative choice name driver", voter, rank)
	if l.named || voter < 0 || rank < 0 || candidate < 0 || !l.isNumeric(rank) {
		return offer{}
	}
	return offer{fit: likely, read: func(t *table) error {
		t.b.Fact("%s, a ballot for each %s", t.Kind(), l.name(voter))
		t.noteHeader(l)
		t.noteUnread(l, voter, rank, candidate)
		type cast struct {
			places []ballot.Place
			line   int
		}
		var casts []cast
		index := map[string]int{}
		err := t.each(l.start, func(r cells.Row) {
			place := ballot.Place{Vertex: t.b.Vertex(r.Cell(candidate), r.Line), Rank: placeIn(r.Cell(rank))}
			if place.Rank == 0 || r.Cell(candidate) == "" {
				t.b.Fail(r.Line, "expected a name and its rank from 1, found %s; correct the row", text.QuoteAll([]string{r.Cell(candidate), r.Cell(rank)}))
			}
			at, known := index[r.Cell(voter)]
			if !known {
				at, casts = len(casts), append(casts, cast{line: r.Line})
				index[r.Cell(voter)] = at
			}
			casts[at].places = append(casts[at].places, place)
		})
		votes := ballot.New(t.b)
		for _, c := range casts {
			slices.SortStableFunc(c.places, func(a, b ballot.Place) int { return cmp.Compare(a.Rank, b.Rank) })
			votes.Cast(c.places, 1, c.line)
		}
		votes.Finish()
		return err
	}}
}
