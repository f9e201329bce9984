package algo

import (
	"context"
	"fmt"

	"cutline/algo/internal/job"
	"cutline/algo/internal/subset"
	"cutline/algo/internal/table"
	"cutline/model"
)

// MaxTableVertices is the size of the largest graph that FillTable takes.
const MaxTableVertices = 22

// Table is the subset table of Held and Karp: for each set of vertices, the
// least that an ordering pays for placing them first. For feedback arc set that
// counts only the arcs within the set. Bit v of a set is vertex v.
type Table struct {
	g       *model.Graph
	traits  model.Traits
	entries []int64
}

// Ending is one term of the table's recurrence: a set ordered so that it ends in Last.
type Ending struct {
	Last   int
	Before int64 // the entry of the set without Last
	Adds   int64 // the arcs from Last back into the set, or what the gap after the set holds
	Cost   int64 // their sum or, for a width, the larger
}

// FillTable fills the table of g for any problem that orders it. Self-loops are
// left out. If the table is too large, the error matches ErrOutOfReach.
func FillTable(ctx context.Context, g *model.Graph, params model.Params) (filled *Table, err error) {
	defer recoverInto(&err)
	params = model.Params{Problem: params.Problem, Method: model.Exact, Memory: params.Memory, Threads: params.Threads}
	r, err := prepare(g, params)
	switch {
	case err != nil:
		return nil, err
	case r.traits().AtK:
		return nil, fmt.Errorf("%s orders nothing, so it has no table", r.Params.Problem)
	case g.N() > MaxTableVertices:
		return nil, fmt.Errorf("the table of %d vertices is %w: the limit is %d", g.N(), ErrOutOfReach, MaxTableVertices)
	}
	j, cancel := newJob(ctx, r.Params, model.Observer{})
	defer cancel()
	entries, err := table.Entries(j, g, r.Params.Problem)
	if job.AtLimit(err) {
		return nil, fmt.Errorf("the table of %d vertices is %w within the memory limit", g.N(), ErrOutOfReach)
	} else if err != nil {
		return nil, err
	}
	return &Table{g, r.traits(), entries}, nil
}

// Entry is the table's value for a set.
func (t *Table) Entry(set uint64) int64 { return t.entries[set] }

// Endings lists the terms whose least Cost is the entry of a set, by vertex.
func (t *Table) Endings(set uint64) (endings []Ending) {
	members := subset.Set(set)
	others := subset.First(t.g.N()) &^ members
	gap := gapAfter(t.g, t.traits, members.List(), others.Has)
	for last := range members.All() {
		ending := Ending{Last: last, Before: t.entries[members&^subset.Of(last)], Adds: gap}
		if t.traits.RemovesArcs {
			ending.Adds = members.Weigh(t.g.Out(last))
		}
		ending.Cost = together(t.traits, ending.Before, ending.Adds)
		endings = append(endings, ending)
	}
	return endings
}

// gapAfter is what the gap between some vertices and the later ones holds.
func gapAfter(g *model.Graph, traits model.Traits, earlier []int, isLater func(int) bool) (gap int64) {
	for _, v := range earlier {
		for _, tail := range g.In(v) {
			if !isLater(tail.Vertex) {
				continue
			}
			if traits.CountsVertices {
				gap++
				break
			}
			gap += tail.Weight
		}
	}
	return gap
}
