package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// results is a table of games. The layout's from and to are the two sides.
type results struct {
	layout
	by     []int // the columns that decide a game
	decide func(cells.Row) outcome
	sure   bool
}

// offerResults reads two sides with their scores or a winner, as arcs from winner to loser.
func offerResults(t *table) offer {
	g := results{layout: t.head.shortened()}
	if len(g.data) == 0 || g.width() < 3 || !g.findSides(t) {
		return offer{}
	}
	g.data = slices.DeleteFunc(slices.Clone(g.data), g.isNoGame)
	if len(g.data) == 0 {
		return offer{}
	}
	for _, find := range []func() bool{g.findDraws, g.findWinner, g.findScores, g.findScore, g.findCode} {
		if !find() || t.b.WeightName != "" && slices.Contains(g.by, findName(g.header.Cells, t.b.WeightName)) {
			continue
		}
		o := offer{fit: possible, evidence: "games with their scores", read: g.read}
		if g.sure {
			o.fit = likely
		} else if heading.IsOutcome(g.header.Cell(g.by[0])) && !g.named {
			o.fit = conceivable
		} else if g.named || t.b.WeightName != "" || t.b.Unweighted && len(g.header.Cells) == 0 {
			o.fit = unfit
		}
		return o
	}
	return offer{}
}

// findSides takes the columns that are named as a pair, or else the two that share most labels.
func (g *results) findSides(t *table) bool {
	if t.b.From != "" {
		return t.chooseEnds(&g.layout) == nil
	}
	if from, to := heading.Ends(g.header.Cells); from >= 0 {
		g.from, g.to = from, to
		return true
	}
	best, scored := 0, count(g.header.Cells[:min(len(g.header.Cells), mostColumns)], heading.IsScore) > 1
	for _, pair := range g.pairs(func(column int) bool {
		name := g.header.Cell(column)
		return !g.isNumeric(column) || heading.IsContestant(name) && !heading.IsScore(name) && !heading.IsPartial(name)
	}) {
		a, b := g.header.Cell(pair[0]), g.header.Cell(pair[1])
		if count(g.data, func(r cells.Row) bool { return r.Cell(pair[0]) == r.Cell(pair[1]) && r.Cell(pair[0]) != "" }) > len(g.data)/10 || heading.IsOutcome(a) || heading.IsOutcome(b) ||
			byScore(g.data[0].Cell(pair[0])) != unreadable {
			continue
		}
		merit := g.shared(pair[0], pair[1]) + btoi(scored && g.haveScores(a, b))
		if heading.Side(a)+heading.Side(b) == 1 || heading.IsContestant(a) && heading.IsContestant(b) {
			merit = (1+min(merit, 1))*len(g.data) + 1 + btoi(heading.IsContestant(a))
		}
		if merit > best {
			g.from, g.to, best = pair[0], pair[1], merit
		}
	}
	return best > 0
}

// haveScores reports whether each of two headings recurs in that of a score.
func (g *results) haveScores(a, b string) bool {
	return all([]int{0, 1}, func(side int) bool {
		return slices.ContainsFunc(g.header.Cells[:min(len(g.header.Cells), mostColumns)], func(name string) bool {
			return name != a && name != b && ownerOf(name, [2]string{a, b}) == side && heading.IsScore(name)
		})
	})
}

// isNoGame recognises a repeated header, a heading between rounds, or totals.
func (g *results) isNoGame(r cells.Row) bool {
	return slices.Equal(r.Cells, g.header.Cells) || r.Filled() == 1 || r.Cell(g.to) == "" && (r.Cell(g.from) == "" || isTotal(r.Cell(g.from)))
}

func (g *results) others() (columns []int) {
	for column := range min(g.width(), mostColumns) {
		if column != g.from && column != g.to {
			columns = append(columns, column)
		}
	}
	return columns
}

// adopt takes a way to decide games if it reads most rows.
func (g *results) adopt(decide func(cells.Row) outcome, sure bool, by ...int) bool {
	read := count(g.data, func(r cells.Row) bool { return decide(r) > unplayed })
	if read == 0 || count(g.data, func(r cells.Row) bool { return decide(r) == unreadable }) > read/4*btoi(len(g.header.Cells) > 0) {
		return false
	}
	g.decide, g.sure, g.by = decide, sure, by
	return true
}

// findEchoes gives the lines that tell an earlier row's game from the other side. A return match
// may look the same, so it takes two signs: the heading "opponent", the same date, or no row left over.
func (g *results) findEchoes(t *table) map[int]bool {
	sides := []string{g.header.Cell(g.from), g.header.Cell(g.to)}
	logged := slices.ContainsFunc(sides, func(name string) bool { return heading.Has(name, "opponent opp") })
	when := slices.IndexFunc(g.header.Cells, func(name string) bool { return heading.Has(name, "date") })
	if when < 0 {
		when = slices.IndexFunc(g.header.Cells, func(name string) bool {
			return heading.Has(name, "week round") || namesGame(name) && heading.Has(name, "id")
		})
	}
	if !logged && (when < 0 || g.named || heading.Has(sides[0], "home away white black host")) {
		return nil
	}
	type game struct {
		when, first, second string
		outcome             outcome
	}
	open, echoes, rows := map[game]int{}, map[int]bool{}, 0
	for r := range t.Rows(g.start) {
		if g.isNoGame(r) {
			continue
		}
		rows++
		own := game{r.Cell(when), r.Cell(g.from), r.Cell(g.to), g.decide(r)}
		if other := (game{own.when, own.second, own.first, own.outcome.turned()}); open[other] > 0 {
			open[other]--
			echoes[r.Line] = true
		} else {
			open[own]++
		}
	}
	if btoi(logged)+btoi(when >= 0)+btoi(2*len(echoes) == rows) < 2 {
		return nil
	}
	return echoes
}

func (g *results) read(t *table) (err error) {
	by := g.name(g.by[0])
	if len(g.by) > 1 {
		by += " and " + g.name(g.by[1])
	}
	t.b.Fact("%s, %s against %s, winner to loser by %s", t.Kind(), g.name(g.from), g.name(g.to), by)
	t.noteHeader(g.layout)
	if g.weight = slices.IndexFunc(g.header.Cells, func(name string) bool { return slices.Contains([]string{"weight", "count"}, heading.Stem(name)) }); t.b.WeightName != "" {
		if g.weight, err = g.column("--weight", t.b.WeightName); err != nil {
			return err
		}
	}
	if g.weight >= 0 && !t.b.Unweighted {
		t.b.WeightsFrom(g.name(g.weight))
	}
	t.noteUnread(g.layout, append([]int{g.from, g.to, g.weight}, g.by...)...)
	// Columns of wins add up many games, some won by each side.
	totals := len(g.by) == 2 && slices.Contains(heading.Words(g.header.Cell(g.by[0])), "wins")
	played, skipped := games{b: t.b}, text.Tally{}
	echoes := g.findEchoes(t)
	if len(echoes) > 0 {
		t.b.Note("a game that is listed for both its sides counts once")
	}
	err = t.each(g.start, func(r cells.Row) {
		first, second := r.Cell(g.from), r.Cell(g.to)
		switch o := g.decide(r); {
		case g.isNoGame(r):
			skipped.Add(r.Line, strings.TrimSpace(strings.Join(r.Cells, " ")))
		case first == "" || second == "":
			t.b.Fail(r.Line, "expected both sides of a game, in %s and %s; fill them in, or remove the row", g.name(g.from), g.name(g.to))
		case o == unreadable:
			t.b.Fail(r.Line, "cannot tell from %s in %s who won; correct it, or leave it empty", text.Quote(r.Cell(g.by[0])), by)
		case echoes[r.Line]:
		case totals:
			for i, o := range []outcome{firstWon, secondWon} {
				if wins := r.Cell(g.by[i]); wins != "" && !build.IsZero(wins) {
					played.add(first, second, o, t.b.Weight(wins, r.Line), r.Line)
				}
			}
		default:
			played.add(first, second, o, t.b.Weight(cells.Unambiguous(r.Cell(g.weight)), r.Line), r.Line)
		}
	})
	if played.finish(); skipped.Count > 0 {
		t.b.Note("%s is no game, and was skipped (%s)", text.Quote(skipped.Example), skipped.Where())
	}
	return err
}
