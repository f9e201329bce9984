package numbered

import (
	"strings"

	"cutline/io/graphfile/internal/ballot"
	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// promise is a count in the header.
type promise struct{ count, line int }

type election struct {
	b                            *build.Builder
	alternatives, voters, orders promise
	names                        map[int]string
	matching                     bool // the lines are weighted arcs, not ballots

	votes   *ballot.Count
	ballots int
}

// ReadPrefLib reads ballots: u → v weighs the voters who rank u above v.
func ReadPrefLib(src string, b *build.Builder) error {
	e := election{b: b, names: map[int]string{}, votes: ballot.New(b)}
	if n, ok := oldMatching(src); ok {
		return readOldMatching(src, n, b)
	}
	oldEnd, old := oldHeader(src)
	separator := ":"
	if old {
		separator = ","
	}
	for number, line := range text.Content(src, "") {
		switch {
		case b.Err() != nil:
			return nil
		case line[0] == '#':
			e.readMetadata(number, line)
		case number <= oldEnd:
			e.readOldHeader(number, line, number == oldEnd)
		default:
			if e.ballots++; e.ballots == 1 {
				e.open(number, line)
			}
			e.add(number, line, separator)
		}
	}
	if e.ballots == 0 {
		e.open(1, "")
	}
	e.finish()
	return nil
}

func (e *election) readMetadata(number int, line string) {
	key, value := metadata(line)
	count, _ := text.Natural(value)
	switch key {
	case "DATA TYPE":
		e.matching = strings.EqualFold(value, "wmd")
	case "NUMBER ALTERNATIVES":
		e.alternatives = promise{count, number}
	case "NUMBER VOTERS":
		e.voters = promise{count, number}
	case "NUMBER UNIQUE ORDERS", "NUMBER UNIQUE PREFERENCES", "NUMBER EDGES":
		e.orders = promise{count, number}
	default:
		if index, ok := text.Natural(strings.TrimPrefix(key, "ALTERNATIVE NAME ")); ok && index <= build.MaxVertices {
			e.names[index] = value
		}
	}
}

func (e *election) readOldHeader(number int, line string, last bool) {
	first, rest, named := strings.Cut(line, ",")
	index, _ := text.Natural(strings.TrimSpace(first))
	switch {
	case last:
		n := text.Naturals(strings.ReplaceAll(line, ",", " "), 3)
		e.voters, e.orders = promise{n[1], number}, promise{n[2], number}
	case named:
		e.names[index] = rest
	default:
		e.alternatives = promise{index, number}
	}
}

// open makes the vertices. Without metadata, the first ballot must rank them all.
func (e *election) open(number int, line string) {
	n, first := max(e.alternatives.count, len(e.names)), 1
	if n == 0 && line != "" {
		n = strings.Count(line, ",") + 1
		e.b.Doubt(build.Formats("adjlist"), "the lines have no header, and were read as ballots; for lists of successors, use --format adjlist")
	}
	if _, ok := e.names[0]; ok {
		first = 0
	}
	if !e.matching {
		e.votes.Admit(n, max(1, e.alternatives.line))
	}
	if e.b.Number(n, first, number); e.b.Err() != nil {
		return
	}
	for v := range n {
		e.b.Caption(v, e.names[first+v])
	}
}

func (e *election) add(number int, line, separator string) {
	if e.b.Err() != nil {
		return
	}
	if e.matching {
		addPair(e.b, text.Words(strings.ReplaceAll(line, ",", " "), 3), build.Arc, number)
		return
	}
	count, ranking, found := strings.Cut(line, separator)
	voters, ok := text.Natural(strings.TrimSpace(count))
	if !found || !ok {
		e.b.Fail(number, `expected a number of voters and their ballot, as "12%s 3,1,2", found %s; correct the line`, separator, text.Quote(line))
		return
	}
	e.count(number, ranking, voters)
}

// count adds a ballot such as "3,{1,4},2", where braces hold ties.
func (e *election) count(line int, ranking string, voters int) {
	var places []ballot.Place
	rank, tied := 0, false
	for item := range strings.SplitSeq(ranking, ",") {
		if item = strings.TrimSpace(item); !tied {
			rank++
			item, tied = strings.CutPrefix(item, "{")
		}
		if inner, closes := strings.CutSuffix(item, "}"); closes && tied {
			item, tied = inner, false
		}
		if item = strings.TrimSpace(item); item != "" {
			places = append(places, ballot.Place{Vertex: e.b.Numbered(item, line), Rank: rank})
		}
	}
	if tied {
		e.b.Fail(line, "a tie opens with { and never closes; add the }")
	}
	e.votes.Cast(places, voters, line)
}

func (e *election) finish() {
	if e.orders.line > 0 {
		e.b.Expect(e.orders.count, e.ballots, "lines of ballots", e.orders.line)
	}
	if e.matching {
		return
	}
	if e.voters.line > 0 {
		e.b.Expect(e.voters.count, int(e.votes.Voters()), "voters", e.voters.line)
	}
	e.votes.Finish()
}
