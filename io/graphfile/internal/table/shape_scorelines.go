package table

import (
	"regexp"
	"strings"
	"sync"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/text"
)

// scoreLines are the ways to type a game, perhaps after its date. The last could as well be an arc.
var scoreLines = sync.OnceValue(func() (patterns []*regexp.Regexp) {
	const month = `(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?`
	const when = `(?:\[?\d+[-./]\d+[-./]\d*\]?|\d\d?[:.]\d\d|(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)\pL*,? )?(?:\d\d? ` + month + `|` + month + ` \d\d?)(?:,? \d{4})?)`
	parts := strings.NewReplacer(
		"FIRST", `(?P<first>[^,;|\t]*?\pL[^,;|\t]*?)`, "SECOND", `(?P<second>[^,;|\t]*?\pL[^,;|\t]*?)`,
		"FOR", `(?P<for>\d{1,3}|½|1/2)`, "AGAINST", `(?P<against>\d{1,3}|½|1/2)`, "DASH", ` ?[-–—:] ?`, " ", `\s+`)
	for _, layout := range []string{"FIRST (?:vs?\\.?|[-–@]) SECOND(?:[:,;]\\s*| )FORDASHAGAINST", "FIRST FORDASHAGAINST SECOND", "FIRST FOR (?:vs?\\.?|[-–@]|at) SECOND AGAINST", "FIRST FOR, SECOND AGAINST"} {
		patterns = append(patterns, regexp.MustCompile(`^(?:`+when+`[:,]?\s+)*`+parts.Replace(layout)+`(?:\s+\(.*\))?$`))
	}
	return patterns
})

func parseScoreLine(pattern *regexp.Regexp, line string) (first, second string, o outcome) {
	const longest = 200
	if len(line) > longest {
		return "", "", unreadable
	}
	match := pattern.FindStringSubmatch(line)
	if match == nil {
		return "", "", unreadable
	}
	part := func(name string) string { return match[pattern.SubexpIndex(name)] }
	return part("first"), part("second"), byScores(part("for"), part("against"))
}

// offerScoreLines reads games typed as "Alder 2-1 Birch" or "Alder v Birch 2:1".
func offerScoreLines(t *table) offer {
	lines := t.lines
	lines = lines[:min(len(lines), 4*cells.MaxTitleRows)]
	if 2*count(lines, mayHoldScores) <= len(lines) {
		return offer{}
	}
	for i, pattern := range scoreLines() {
		firsts, seconds, sides := names{}, []string{}, 0
		for _, line := range lines {
			if first, second, o := parseScoreLine(pattern, line); o != unreadable && first != second && !strings.Contains(line, ">") {
				firsts[first], seconds, sides = true, append(seconds, second), sides+2
			}
		}
		if sides <= len(lines) {
			continue
		}
		o := offer{fit: likely, evidence: "games with their scores", read: func(t *table) error { return readScoreLines(t, pattern) }}
		if i == len(scoreLines())-1 {
			if count(seconds, func(team string) bool { return firsts[team] }) <= 2*t.head.shared(0, 1) {
				o.fit = conceivable // the names recur no more than with their numbers
			}
		}
		return o
	}
	return offer{}
}

// mayHoldScores spares most files the cost of the patterns.
func mayHoldScores(line string) bool {
	return strings.ContainsAny(line, "0123456789½") && (strings.ContainsAny(line, "-–—:,@") || strings.Contains(line, " v") || strings.Contains(line, " at ")) && len(text.Words(line, 3)) == 3
}

func readScoreLines(t *table, pattern *regexp.Regexp) error {
	t.b.Fact("results, winner to loser")
	played, skipped := games{b: t.b}, text.Tally{}
	t.eachLine(func(number int, line string) {
		if first, second, o := parseScoreLine(pattern, line); o != unreadable {
			played.add(first, second, o, build.Weight{}, number)
		} else {
			skipped.Add(number, line)
		}
	})
	if played.finish(); skipped.Count > 0 {
		t.b.Doubt(nil, "%s is no game with a score, and was skipped (%s)", text.Quote(skipped.Example), skipped.Where())
	}
	return nil
}
