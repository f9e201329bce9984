// Package ballot turns rankings into arcs: u → v weighs the voters who rank u above v.
package ballot

import (
	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

const (
	// MaxAlternatives keeps the table of pairs within the limit on arcs.
	MaxAlternatives = 3000
	// maxComparisons bounds the work, which is quadratic in a ballot's length.
	maxComparisons = 2_000_000_000
)

// Place is a vertex on a ballot. A lower rank is better, and equal ranks are a tie.
type Place struct{ Vertex, Rank int }

// Count adds up ballots on the vertices of a builder.
type Count struct {
	b           *build.Builder
	below       [][]int64 // row v, column u: the voters who rank u above v
	rankedOn    []int     // the ballot that last ranked each vertex
	lengths     map[int]*text.Tally
	ballots     int
	voters      int64
	comparisons int
	line        int
}

// New starts a count.
func New(b *build.Builder) *Count { return &Count{b: b, lengths: map[int]*text.Tally{}} }

// Voters is the number so far.
func (c *Count) Voters() int64 { return c.voters }

// Admit checks a number of alternatives against the limit.
func (c *Count) Admit(alternatives, line int) {
	if alternatives > MaxAlternatives {
		c.b.Fail(line, "the number of alternatives passes the limit of %d; use a part of the election", MaxAlternatives)
	}
}

// Cast adds a ballot, whose places are in order, for some voters.
func (c *Count) Cast(places []Place, voters, line int) {
	if int64(voters) > model.MaxTotalWeight-c.voters {
		c.b.Fail(line, "the number of voters overflows the limit of about 1e18; scale the counts down")
	}
	if c.Admit(c.b.N(), line); c.b.Err() != nil {
		return
	}
	c.ballots, c.voters, c.line = c.ballots+1, c.voters+int64(voters), line
	c.below, c.rankedOn = grown(c.below, c.b.N()), grown(c.rankedOn, c.b.N())
	above := 0
	for i, place := range places {
		if place.Rank != places[above].Rank {
			above = i
		}
		if c.rankedOn[place.Vertex] == c.ballots {
			c.b.Fail(line, "the ballot ranks an alternative twice; remove one of them")
			return
		}
		row := grown(c.below[place.Vertex], c.b.N())
		for _, better := range places[:above] {
			row[better.Vertex] += int64(voters)
		}
		c.below[place.Vertex], c.rankedOn[place.Vertex], c.comparisons = row, c.ballots, c.comparisons+above
	}
	if c.comparisons > maxComparisons {
		c.b.Fail(line, "the ballots pass the limit of %d comparisons; use a part of the election", maxComparisons)
	}
	if c.lengths[len(places)] == nil {
		c.lengths[len(places)] = &text.Tally{}
	}
	c.lengths[len(places)].Add(line, "")
}

func grown[T int | int64 | []int64](s []T, length int) []T {
	return append(s, make([]T, length-len(s))...)
}

// Finish adds the arcs.
func (c *Count) Finish() {
	for u := range c.below {
		for v, row := range c.below {
			if u < len(row) && row[u] > 0 {
				c.b.Add(build.Link{From: u, To: v, Weight: build.Integer(row[u]), Line: c.line})
			}
		}
	}
	c.b.Ranking = true
	c.b.Fact("%s", text.Count(int(c.voters), "voter", "voters"))
	partial := text.Tally{Line: c.line}
	for length, ballots := range c.lengths {
		if length < c.b.N() {
			partial.Count, partial.Line = partial.Count+ballots.Count, min(partial.Line, ballots.Line)
		}
	}
	if partial.Count > 0 {
		c.b.Note("a ballot that leaves alternatives out (%s) says nothing about those", partial.Where())
	}
}
