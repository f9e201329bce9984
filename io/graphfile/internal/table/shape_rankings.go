package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"cutline/io/graphfile/internal/ballot"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// ranking is a line such as "3: A > B = C".
type ranking struct {
	tiers    [][]string
	voters   int
	voter    string // what stands before a colon
	numbered bool   // as in "1) a > b"
	signed   bool   // by ">", and not by commas
}

// offerRankings reads ballots typed as "A > B > C", or as "3: A, B, C".
func offerRankings(t *table) offer {
	lines := t.lines
	mark := findVoterMark(lines)
	parse := func(line string) (ranking, bool) { return parseRanking(mark(line)) }
	var rankings []ranking
	for i, line := range lines {
		if r, ok := parse(line); ok {
			rankings = append(rankings, r)
		} else if i >= cells.MaxTitleRows || len(rankings) > 0 && !rankings[0].numbered && !t.asked {
			return offer{}
		}
	}
	if len(rankings) == 0 || len(lines) > len(rankings)+1 && !rankings[0].numbered && !t.asked {
		return offer{}
	}
	o := offer{evidence: "ballots", read: func(t *table) error {
		if !t.asked && !rankSameNames(rankings) && (arePaths(rankings) || all(lines, func(line string) bool { return strings.Contains(line, " >> ") && !strings.Contains(line, " > ") })) {
			return text.Errorf(t.lineOf(lines[0]), `this may be ballots, or paths; for paths write "->" between the names`)
		}
		return cmp.Or(readRankings(t, parse), t.heed(t.checkEnds(rankings)))
	}}
	signed := count(rankings, func(r ranking) bool { return r.signed })
	switch complete := rankSameNames(rankings); {
	case signed == 0 && complete && rankings[0].voter != "", signed > 0 && complete:
		o.fit = likely
	case signed == 0, 2*signed < len(rankings):
	case rankings[0].numbered:
		o.fit = possible
	default:
		o.fit = likely
	}
	return o
}

// findVoterMark gives a way to mark the voters where only blanks or a dash set them apart from the names.
// All lines must bear it out.
func findVoterMark(lines []string) func(string) string {
	areComplete := func(mark func(string) string) bool {
		rankings := make([]ranking, len(lines))
		for i, line := range lines {
			var ok bool
			if rankings[i], ok = parseRanking(mark(line)); !ok {
				return false
			}
		}
		return rankSameNames(rankings)
	}
	asTyped := func(line string) string { return line }
	switch {
	case len(lines) == 0 || !all(lines, func(line string) bool { return strings.Contains(line, ">") }):
		return asTyped
	case all(lines, func(line string) bool { return withColon(line) != line }):
		return withColon
	}
	for _, mark := range []func(string) string{
		asTyped,
		func(line string) string { return strings.Replace(line, ":", ": ", 1) },
		func(line string) string { return strings.Replace(line, " - ", ": ", 1) },
		func(line string) string { // "A > B 3" or "A > B x3"
			at := strings.LastIndexByte(line, ' ') + 1
			return line[:at] + "*" + strings.TrimPrefix(line[at:], "x")
		},
	} {
		if areComplete(mark) {
			return mark
		}
	}
	return asTyped
}

// withColon marks the count in "5 A > B".
func withColon(line string) string {
	count, rest := text.Word(line)
	if _, ok := text.Natural(count); !ok || rest == "" || strings.ContainsAny(rest[:1], ">=:*") || strings.HasPrefix(rest, "x ") || strings.HasPrefix(rest, "×") || strings.HasPrefix(rest, "vote") {
		return line
	}
	return count + ": " + rest
}

// rankSameNames reports whether several lines order the same three or more names.
func rankSameNames(rankings []ranking) bool {
	sorted := func(r ranking) []string { return slices.Sorted(slices.Values(slices.Concat(r.tiers...))) }
	first := sorted(rankings[0])
	differ := slices.ContainsFunc(rankings, func(r ranking) bool {
		return !slices.Equal(slices.Concat(r.tiers...), slices.Concat(rankings[0].tiers...))
	})
	return differ && len(first) > 2 && all(rankings, func(r ranking) bool {
		return slices.Equal(sorted(r), first) && !slices.Contains(first, r.voter) && (r.signed || !all(first, cells.IsFigure))
	})
}

// arePaths recognises lines such as "Food > Fruit > Pear" that branch, and in which a name always follows the same other.
func arePaths(rankings []ranking) bool {
	parents, children, long, branch := map[string]string{}, map[string]string{}, false, false
	for _, r := range rankings {
		path, parent := slices.Concat(r.tiers...), ""
		if r.voter != "" || r.voters != 1 || len(path) > len(r.tiers) {
			return false
		}
		for _, name := range path {
			if known, seen := parents[name]; seen && known != parent {
				return false
			}
			branch = branch || parent != "" && children[parent] != "" && children[parent] != name
			parents[name], children[parent], parent = parent, name, name
		}
		long = long || len(path) > 2
	}
	return long && branch
}

// checkEnds looks for a voter, a count or a remark that stuck to the first or last name of most ballots.
func (t *table) checkEnds(rankings []ranking) error {
	var stuck []string
	for _, r := range rankings {
		ranked := slices.Concat(r.tiers...)
		isLeftOut := func(name string) bool { return t.b.Has(name) && !slices.Contains(ranked, name) }
		for _, end := range []string{ranked[0], ranked[len(ranked)-1]} {
			gap := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
			for at, c := range end[:min(len(end), 200)] {
				if gap(c) && (end == ranked[0] && isLeftOut(end[at+1:]) || end != ranked[0] && isLeftOut(end[:at])) &&
					!slices.ContainsFunc(rankings, func(other ranking) bool { return len(other.tiers) > 2 && slices.Contains(other.tiers[1], end) }) {
					stuck = append(stuck, end)
					break
				}
			}
		}
	}
	if len(stuck) < max(2, len(rankings)) {
		return nil
	}
	return text.Errorf(t.lineOf(stuck[0]),
		`%s holds more than a name; write a ballot as "A > B", after "3:" for its voters or "Ann:" for its voter`, text.Quote(stuck[0]))
}

// cutNumber takes the "1)" or "1." off an item of a numbered list.
func cutNumber(line string) (rest string, numbered bool) {
	if line == "" || line[0] > '9' {
		return line, false
	}
	first, rest := text.Word(line)
	if _, ok := text.Natural(strings.TrimRight(first, ").")); ok && strings.ContainsAny(first, ").") && !strings.HasPrefix(rest, ">") {
		return rest, true
	}
	return line, false
}

var rankSigns = strings.NewReplacer("≻", ">", ">>", ">", "∼", "=", " ~ ", "=")

func parseRanking(line string) (r ranking, ok bool) {
	if !strings.ContainsAny(line, ">:=") && !strings.Contains(line, "≻") || strings.ContainsAny(line, "<\t") || strings.Contains(line, "->") || strings.Contains(line, "=>") || strings.Contains(line, "~>") || strings.Contains(line, ">=") {
		return r, false
	}
	line, _, _ = strings.Cut(line, " # ")
	line, r.numbered = cutNumber(strings.TrimRight(line, "; "))
	line = r.cutVoters(rankSigns.Replace(line))
	separator := ","
	if r.signed = strings.Contains(line, ">"); r.signed || r.voter == "" {
		separator = ">"
	}
	for tier := range strings.SplitSeq(line, separator) {
		tier, braced := unbracket(strings.TrimSpace(tier))
		tied := splitOutsideQuotes(tier, "=,"[:1+btoi(braced)])
		for i, name := range tied {
			if tied[i] = unquote(name); name == tied[i] && strings.ContainsAny(name, `,;|"`) {
				return r, false
			}
		}
		if r.tiers = append(r.tiers, tied); len(tied) == 0 {
			return r, false
		}
	}
	return r, true
}

// cutVoters takes off "3:", "3 x", "3 *", "3 voters:" or "Ann:" in front, and "* 3", ": 3" or "(3 votes)" behind.
func (r *ranking) cutVoters(line string) string {
	r.voters = 1
	if at := strings.LastIndexAny(line, "*:×("); at > 0 && strings.Contains(line[:at], ">") {
		number, unit := text.Word(strings.Trim(line[at:], "*:×()% "))
		if n, ok := text.Natural(number); ok && (unit == "" || heading.Has(unit, "vote voter ballot time")) {
			r.voters = n
			return line[:at]
		}
	}
	rest := strings.TrimLeft(line, "0123456789")
	if n, ok := text.Natural(line[:len(line)-len(rest)]); ok {
		for _, mark := range []string{":", "x ", "×", "*", ",", "%:", "%", "voters:", "voter:", "votes:"} {
			if after, found := strings.CutPrefix(strings.TrimSpace(rest), mark); found && (mark != "," || strings.Contains(after, ">")) {
				r.voters, r.voter = n, line[:len(line)-len(rest)]
				return after
			}
		}
	}
	if voter, after, found := strings.Cut(line, ": "); found && !strings.Contains(voter, ">") {
		r.voter = voter
		return after
	}
	return line
}

func readRankings(t *table, parse func(string) (ranking, bool)) error {
	t.b.Fact("ballots")
	votes, title := ballot.New(t.b), text.Tally{}
	t.eachLine(func(number int, line string) {
		r, ok := parse(line)
		if !ok && votes.Voters() == 0 && !strings.Contains(line, ">") {
			title.Add(number, line)
			return
		}
		if !ok {
			t.b.Fail(number, `expected a ballot such as "A > B = C", found %s; correct the line`, text.Quote(line))
		}
		var places []ballot.Place
		for rank, tier := range r.tiers {
			for _, name := range tier {
				places = append(places, ballot.Place{Vertex: t.b.Vertex(name, number), Rank: rank})
			}
		}
		votes.Cast(places, r.voters, number)
	})
	if title.Count > 0 {
		t.b.Note("%s was skipped as a title (%s)", text.Quote(title.Example), title.Where())
	}
	votes.Finish()
	return nil
}
