package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// outcome is how a game between a first and a second side ended.
type outcome int

const (
	unreadable outcome = iota
	unplayed
	drawn
	firstWon
	secondWon
)

func (o outcome) turned() outcome {
	switch o {
	case firstWon:
		return secondWon
	case secondWon:
		return firstWon
	}
	return o
}

func isUnplayed(cell string) bool {
	return cells.IsBlankEntry(cell) || slices.Contains([]string{"*", "?", "nan", "null", "tbd", "postponed", "cancelled", "p-p", "-:-", "v", "vs"}, strings.ToLower(cell))
}

// points reads a score, with the halves of chess.
func points(cell string) (float64, bool) {
	if whole, half := strings.CutSuffix(strings.ReplaceAll(cell, "1/2", "½"), "½"); half {
		n, ok := text.Natural(cmp.Or(strings.TrimSpace(whole), "0"))
		return float64(n) + 0.5, ok
	}
	if !cells.IsFigure(cell) {
		return 0, false
	}
	n, err := strconv.ParseFloat(strings.Replace(cells.Unambiguous(cell), "−", "-", 1), 64)
	return n, err == nil && n == n
}

// byScores compares the scores of the two sides.
func byScores(first, second string) outcome {
	a, okFirst := points(first)
	b, okSecond := points(second)
	switch {
	case isUnplayed(first) && isUnplayed(second):
		return unplayed
	case !okFirst || !okSecond:
		return unreadable
	}
	return []outcome{secondWon, drawn, firstWon}[1+cmp.Compare(a, b)]
}

// byScore reads "2-1", "2:1" or "½–½", perhaps before a remark, and sets such as "6-4 3-6 7-6(5)".
func byScore(cell string) outcome {
	if forfeit := slices.Index([]string{"+ - -", "- - +", "+:-", "-:+", "+/-", "-/+"}, cell); forfeit >= 0 {
		return firstWon + outcome(forfeit%2)
	}
	if !strings.ContainsAny(cell, " (") {
		return byPoints(cell)
	}
	sets := strings.Fields(strings.ReplaceAll(withoutBrackets(cell), ", ", " "))
	if last := len(sets) - 1; last > 0 && slices.Contains([]string{"aet", "et", "ot", "so", "nv"}, heading.Plain(sets[last])) {
		sets = sets[:last] // after extra time
	}
	if o := byPoints(strings.Join(sets, " ")); o != unreadable || len(sets) < 2 {
		return o
	}
	var won [secondWon + 1]int
	for _, set := range sets {
		won[byPoints(set)]++
	}
	if won[firstWon]+won[secondWon] < len(sets) {
		return unreadable
	}
	return []outcome{secondWon, drawn, firstWon}[1+cmp.Compare(won[firstWon], won[secondWon])]
}

// withoutBrackets drops each remark in brackets, such as the score at half time or of a tie-break.
func withoutBrackets(cell string) string {
	parts := strings.Split(cell, "(")
	for i := 1; i < len(parts); i++ {
		_, parts[i], _ = strings.Cut(parts[i], ")")
	}
	return strings.Join(parts, "")
}

func byPoints(cell string) outcome {
	const longest = len("1/2") // which rules out dates
	scores := strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune("-–—:", r) })
	if len(scores) != 2 || isUnplayed(scores[0]) {
		return unreadable
	}
	for i, score := range scores {
		if scores[i] = strings.TrimSpace(score); len(scores[i]) > longest || len(scores[i]) > 1 && scores[i][0] == '0' && scores[i] != "0.5" {
			return unreadable
		}
	}
	return byScores(scores[0], scores[1])
}

// games adds an arc from each winner to the loser.
type games struct {
	b               *build.Builder
	draws, unplayed text.Tally
}

func (g *games) add(first, second string, o outcome, weight build.Weight, line int) {
	l := build.Link{From: g.b.Vertex(withoutRank(first), line), To: g.b.Vertex(withoutRank(second), line), Weight: weight, Line: line}
	switch o {
	case drawn:
		g.draws.Add(line, "")
	case unplayed:
		g.unplayed.Add(line, "")
	case secondWon:
		l.From, l.To = l.To, l.From
		fallthrough
	default:
		g.b.Add(l)
	}
}

// withoutRank drops the place of the day from "(3) Alder".
func withoutRank(side string) string {
	if strings.HasPrefix(side, "(") {
		rank, name, _ := strings.Cut(side[1:], ")")
		if _, ok := text.Natural(rank); ok && strings.TrimSpace(name) != "" {
			return strings.TrimSpace(name)
		}
	}
	return side
}

func (g *games) finish() {
	g.b.Ranking = true
	if g.draws.Count > 0 {
		g.b.Note("a draw (%s) counts for neither side", g.draws.Where())
	}
	if g.unplayed.Count > 0 {
		g.b.Note("a game without a result (%s) counts for neither side", g.unplayed.Where())
	}
}
