package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// The ways in which a table of results can say who won. Each reports whether it fits.

func isDraw(cell string) bool {
	return cell == "=" || cell == "½" || len(cell) == 1 && strings.Contains("DdXxTt", cell) ||
		heading.Has(cell, "draw drawn drew tie tied both neither equal same none unentschieden") || heading.Plain(cell) == "noresult"
}

func isYes(cell string) bool {
	return slices.Contains([]string{"true", "t", "yes", "y", "1", "x"}, strings.ToLower(cell))
}

// findDraws serves sides that are called winner and loser, beside a flag or scores that may make a game a draw.
func (g *results) findDraws() bool {
	if !heading.IsWinner(g.header.Cell(g.from)) {
		return false
	}
	for _, column := range g.others() {
		name := g.header.Cell(column)
		if isFlag := heading.Has(name, "draw drawn tie tied"); isFlag || heading.IsOutcome(name) && !g.isNumeric(column) {
			return g.adopt(func(r cells.Row) outcome {
				if cell := r.Cell(column); isFlag && isYes(cell) || isDraw(cell) && (!isFlag || len(cell) > 1 && !strings.EqualFold(cell, "none")) || byScore(cell) == drawn {
					return drawn
				}
				return firstWon
			}, true, column)
		}
	}
	if !g.findScores() || !g.sure {
		return false
	}
	byScores := g.decide
	g.decide = func(r cells.Row) outcome {
		if byScores(r) == drawn {
			return drawn
		}
		return firstWon
	}
	return true
}

// findWinner looks for a column that gives the winner by label, by side or as a win or loss of the first.
func (g *results) findWinner() bool {
	if heading.IsWinner(g.header.Cell(g.from)) {
		return false
	}
	for _, column := range g.others() {
		name := g.header.Cell(column)
		announced, turned := heading.IsOutcome(name), heading.Has(name, "loser")
		if !announced && (g.named || heading.Has(name, "toss venue ground host ht htr half serve server")) {
			continue
		}
		seen := map[outcome]bool{}
		decide := func(r cells.Row) outcome {
			o := g.winnerIn(r, column, announced)
			if seen[o] = true; turned {
				return o.turned()
			}
			return o
		}
		if g.adopt(decide, announced || len(g.header.Cells) == 0, column) && (announced || seen[secondWon] && (seen[firstWon] || len(g.data) < 3)) {
			return true
		}
	}
	return false
}

func (g *results) winnerIn(r cells.Row, column int, announced bool) outcome {
	cell := r.Cell(column)
	if first, score := text.Word(cell); score != "" && byScore(score) != unreadable && byScore(cell) == unreadable && cell != r.Cell(g.from) && cell != r.Cell(g.to) {
		cell = strings.TrimSuffix(first, ",") // as in "L 3-1", where the score may be from either side's view
	}
	word, _ := text.Word(strings.ToLower(cell))
	sides := [2]string{g.header.Cell(g.from), g.header.Cell(g.to)}
	switch side := heading.Side(cell); {
	case cell == "":
		return unplayed
	case cell == r.Cell(g.from), strings.EqualFold(cell, sides[0]):
		return firstWon
	case cell == r.Cell(g.to), strings.EqualFold(cell, sides[1]):
		return secondWon
	case announced && looseKey(cell) == looseKey(r.Cell(g.from)):
		return firstWon
	case announced && looseKey(cell) == looseKey(r.Cell(g.to)):
		return secondWon
	case isDraw(cell):
		return drawn
	case isUnplayed(cell):
		return unplayed
	case cells.IsFigure(cell) || byScore(cell) != unreadable:
	case word == "w" && heading.Has(sides[0], "white"):
		return firstWon
	case word == "w" && cell != "W":
		return ownWin(sides)
	case side < 0 && slices.Contains([]string{"w", "win", "won", "wins"}, word):
		return ownWin(sides)
	case side < 0 && slices.Contains([]string{"l", "loss", "lost", "lose", "loses"}, word) && !heading.Has(sides[0], "left"):
		return ownWin(sides).turned()
	case announced:
		return bySide(cell, sides)
	}
	return unreadable
}

// ownWin is what "W" means: the first side won, unless that is headed as the opponent.
func ownWin(sides [2]string) outcome {
	return firstWon + outcome(btoi(heading.Has(sides[0], "opponent opp") && !heading.Has(sides[1], "opponent opp")))
}

// bySide reads "away", "A" or "model_b wins" as one of two headings.
func bySide(cell string, sides [2]string) outcome {
	for i, name := range sides {
		if len(cell) == 1 && text.HasPrefixFold(name, cell) && !text.HasPrefixFold(sides[1-i], cell) {
			return firstWon + outcome(i)
		}
	}
	side := heading.Side(cell)
	switch own := ownerOf(cell, sides); {
	case own >= 0 && !heading.Has(cell, "loss lost"):
		side = own
	case side < 0 || heading.Has(cell, "loss lost"):
		return unreadable
	case heading.Side(sides[0]) == 1:
		side = 1 - side
	}
	return firstWon + outcome(side)
}

// ownerOf tells which of two headings a name repeats a word of, as "red_score" does "Red team". It gives -1 for neither.
func ownerOf(name string, sides [2]string) int {
	repeats := func(side int) bool {
		return slices.ContainsFunc(heading.Words(name), func(word string) bool {
			return slices.Contains(heading.Words(sides[side]), word) && !slices.Contains(heading.Words(sides[1-side]), word)
		})
	}
	if repeats(0) == repeats(1) {
		return -1
	}
	return btoi(repeats(1))
}

// findScores looks for two columns of numbers, one for each side.
func (g *results) findScores() bool {
	isScore := func(column int) bool { return heading.IsScore(g.header.Cell(column)) }
	isSmall := func(column int) bool {
		return all(g.values(column), func(cell string) bool { n, ok := text.Natural(cell); return ok && n < 200 })
	}
	numeric := slices.DeleteFunc(g.others(), func(column int) bool {
		return !slices.ContainsFunc(g.values(column), func(cell string) bool { _, ok := points(cell); return ok })
	})
	pair := slices.DeleteFunc(slices.Clone(numeric), func(column int) bool { return !isScore(column) })
	for _, isWorse := range []func(int) bool{
		func(column int) bool { return g.sideOf(column) < 0 },
		func(column int) bool { return !heading.Has(g.header.Cell(column), "final total full ft") },
	} {
		if better := slices.DeleteFunc(slices.Clone(pair), isWorse); len(better) > 1 {
			pair = better
		}
	}
	sure := len(pair) > 1 && (!g.named || heading.IsWinner(g.header.Cell(g.from)))
	if len(pair) < 2 {
		pair = slices.DeleteFunc(numeric, func(column int) bool {
			name := g.header.Cell(column)
			return !isSmall(column) || name != "" && (heading.IsBookkeeping(name) || heading.IsPartial(name) || heading.IsWeight(name) || heading.Stem(name) == "weight") || column < g.from
		})
	}
	if len(pair) < 2 {
		return false
	}
	a, b := pair[0], pair[1]
	if g.sideOf(a) == 1 || g.sideOf(b) == 0 && g.sideOf(a) < 0 {
		a, b = b, a
	}
	decide := func(r cells.Row) outcome { return byScores(r.Cell(a), r.Cell(b)) }
	wins := func(o outcome) bool {
		return slices.ContainsFunc(g.data, func(r cells.Row) bool { return decide(r) == o })
	}
	return (sure || wins(secondWon) && wins(firstWon) || heading.IsContestant(g.header.Cell(g.from))) && g.adopt(decide, sure, a, b)
}

// sideOf tells whose a column is: 0 for the side in from, 1 for that in to, or -1.
func (g *results) sideOf(column int) int {
	name := g.header.Cell(column)
	if heading.Has(name, "against ga conceded") {
		return 1
	}
	side := heading.Side(name)
	if side < 0 {
		return ownerOf(name, [2]string{g.header.Cell(g.from), g.header.Cell(g.to)})
	}
	if heading.Side(g.header.Cell(g.from)) == 1 || heading.Side(g.header.Cell(g.to)) == 0 {
		return 1 - side
	}
	return side
}

// findScore looks for a column of scores such as "2-1".
func (g *results) findScore() bool {
	columns := g.others()
	rank := func(column int) int {
		name := g.header.Cell(column)
		return btoi(heading.Has(name, "ht half halftime time")) - btoi(heading.IsOutcome(name) || heading.IsScore(name) || heading.Has(name, "ft"))
	}
	slices.SortStableFunc(columns, func(a, b int) int { return rank(a) - rank(b) })
	return !heading.IsWinner(g.header.Cell(g.from)) && slices.ContainsFunc(columns, func(column int) bool {
		sure := rank(column) < 0 && !g.named || len(g.header.Cells) == 0 && !strings.Contains(g.data[0].Cell(column), ":")
		return rank(column) < 1 && g.adopt(func(r cells.Row) outcome {
			if isUnplayed(r.Cell(column)) {
				return unplayed
			}
			return byScore(r.Cell(column))
		}, sure, column)
	})
}

// findCode looks for a number that stands for the outcome: the first side's
// points, its margin, or the winner as 1 or 2.
func (g *results) findCode() bool {
	for _, column := range g.others() {
		name, values := g.header.Cell(column), g.values(column)
		contest := heading.IsContestant(g.header.Cell(g.from))
		if g.named || !heading.IsOutcome(name) && (!contest || !heading.Has(name, "score margin diff difference")) || heading.Has(name, "wins") && heading.Side(name) < 0 {
			continue
		}
		only := func(codes ...string) bool {
			return all(values, func(cell string) bool {
				return isUnplayed(cell) || slices.Contains(codes, strings.TrimSuffix(strings.ToLower(cell), ".0"))
			})
		}
		var decide func(cell string) outcome
		sure := true
		switch {
		case slices.ContainsFunc(values, func(cell string) bool { n, ok := points(cell); return ok && n < 0 }):
			decide = func(cell string) outcome { return byScores(cell, "0") }
		case only("0", "1", "0.5", "0,5", "½", "1/2", "true", "false", "yes", "no", "y", "n", "t", "f"):
			// A winner 0 or 1 may as well be an index.
			sure = g.sideOf(column) >= 0 || !heading.Has(name, "winner choice chosen preferred selected")
			decide = func(cell string) outcome {
				if _, ok := points(cell); !ok {
					return secondWon - outcome(btoi(isYes(cell)))
				}
				return byScores(cell, "½")
			}
		case only("0", "1", "2", "x") && heading.IsOutcome(name):
			decide = func(cell string) outcome {
				return map[string]outcome{"0": drawn, "x": drawn, "1": firstWon, "2": secondWon}[strings.TrimSuffix(strings.ToLower(cell), ".0")]
			}
		default:
			continue
		}
		turned := g.sideOf(column) == 1
		return g.adopt(func(r cells.Row) outcome {
			switch cell := r.Cell(column); {
			case isUnplayed(cell):
				return unplayed
			case turned:
				return decide(cell).turned()
			default:
				return decide(cell)
			}
		}, sure, column)
	}
	return false
}
