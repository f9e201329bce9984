package numbered

import (
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

const (
	// maxAlternatives keeps the table of pairs within the limit on arcs.
	maxAlternatives = 3000
	// maxComparisons bounds the work, which is quadratic in a ballot's length.
	maxComparisons = 2_000_000_000
)

// promise is a count in the header.
type promise struct{ count, line int }

type election struct {
	b                            *build.Builder
	alternatives, voters, orders promise
	names                        map[int]string
	matching                     bool // the lines are weighted arcs, not ballots

	prefer      []int64 // row u, column v: the voters who rank u above v
	rankedOn    []int   // the line that last ranked each alternative
	ranking     []int
	cast        int64
	ballots     int
	comparisons int
	partial     text.Tally
}

// ReadPrefLib reads ballots: u → v weighs the voters who rank u above v.
func ReadPrefLib(src string, b *build.Builder) error {
	e := election{b: b, names: map[int]string{}}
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
func (e *election) open(number int, ballot string) {
	n, first := max(e.alternatives.count, len(e.names)), 1
	if n == 0 && ballot != "" {
		n = strings.Count(ballot, ",") + 1
		e.b.Note("the lines have no header, and were read as ballots; for lists of successors, use --format adjlist")
	}
	if _, ok := e.names[0]; ok {
		first = 0
	}
	if n > maxAlternatives && !e.matching {
		e.b.Fail(max(1, e.alternatives.line), "the number of alternatives passes the limit of %d; use a part of the election", maxAlternatives)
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
	if int64(voters) > model.MaxTotalWeight-e.cast {
		e.b.Fail(number, "the number of voters overflows the limit of about 1e18; scale the counts down")
		return
	}
	e.cast += int64(voters)
	e.count(number, ranking, int64(voters))
}

// count adds a ballot such as "3,{1,4},2", where braces hold ties.
func (e *election) count(line int, ballot string, voters int64) {
	n := e.b.N()
	if e.prefer == nil {
		e.prefer, e.rankedOn = make([]int64, n*n), make([]int, n)
	}
	e.ranking = e.ranking[:0]
	above, tied := 0, false
	for item := range strings.SplitSeq(ballot, ",") {
		if item = strings.TrimSpace(item); !tied {
			above = len(e.ranking)
			item, tied = strings.CutPrefix(item, "{")
		}
		if inner, closes := strings.CutSuffix(item, "}"); closes && tied {
			item, tied = inner, false
		}
		if item = strings.TrimSpace(item); item != "" {
			e.rank(e.b.Numbered(item, line), above, voters, line)
		}
		if e.b.Err() != nil {
			return
		}
	}
	if tied {
		e.b.Fail(line, "a tie opens with { and never closes; add the }")
	}
	if len(e.ranking) < n {
		e.partial.Add(line, "")
	}
}

// rank puts v below the first few alternatives of the ballot.
func (e *election) rank(v, above int, voters int64, line int) {
	if e.b.Err() != nil {
		return
	}
	if e.rankedOn[v] == line {
		e.b.Fail(line, "the ballot ranks an alternative twice; remove one of them")
	}
	if e.comparisons += above; e.comparisons > maxComparisons {
		e.b.Fail(line, "the ballots pass the limit of %d comparisons; use a part of the election", maxComparisons)
	}
	for _, u := range e.ranking[:above] {
		e.prefer[u*len(e.rankedOn)+v] += voters
	}
	e.rankedOn[v], e.ranking = line, append(e.ranking, v)
}

func (e *election) finish() {
	if e.orders.line > 0 {
		e.b.Expect(e.orders.count, e.ballots, "lines of ballots", e.orders.line)
	}
	if e.voters.line > 0 && !e.matching {
		e.b.Expect(e.voters.count, int(e.cast), "voters", e.voters.line)
	}
	for at, voters := range e.prefer {
		if voters > 0 {
			e.b.Add(build.Link{From: at / e.b.N(), To: at % e.b.N(), Weight: build.Integer(voters), Line: max(1, e.voters.line)})
		}
	}
	if !e.matching {
		e.b.Fact("%d voters", e.cast)
	}
	if e.partial.Count > 0 {
		e.b.Note("a ballot that leaves alternatives out (%s) says nothing about those", e.partial.Where())
	}
}
