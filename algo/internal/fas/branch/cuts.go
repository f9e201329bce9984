package branch

import (
	"cmp"
	"math"
	"slices"

	"cutline/algo/internal/fas/simplex"
)

// leastViolation is by how much a row must be violated to be worth adding.
const leastViolation = 1e-4

// mostShared is how many cuts of one round may hold a variable, on average.
const mostShared = 2

// cuts collects violated rows, each once.
type cuts struct {
	found []cut
	seen  map[uint64]struct{}
}

type cut struct {
	row   *simplex.Row
	depth float64 // the distance from the point to the row's half-space
	hash  uint64
}

// offer keeps a copy of row if x violates it.
func (c *cuts) offer(row simplex.Row, x []float64) {
	violation := -row.Slack(x)
	if violation < leastViolation {
		return
	}
	var hash uint64
	for _, term := range row.Terms {
		mixed := (uint64(term.Var+1)<<16 + uint64(term.Coef)) * 0x9e3779b97f4a7c15
		hash += (mixed ^ mixed>>29) * 0xbf58476d1ce4e5b9
	}
	if _, twice := c.seen[hash]; twice {
		return
	}
	if c.seen == nil {
		c.seen = make(map[uint64]struct{})
	}
	c.seen[hash] = struct{}{}
	kept := &simplex.Row{Terms: slices.Clone(row.Terms), Floor: row.Floor}
	c.found = append(c.found, cut{kept, violation / math.Sqrt(float64(len(row.Terms))), hash})
}

// addTo moves up to most of the deepest cuts into lp, and reports whether there
// were any. Cuts that share a variable tend to be repaired together, so each
// variable is in only a few.
func (c *cuts) addTo(lp *simplex.LP, most int) bool {
	slices.SortFunc(c.found, func(a, b cut) int {
		if a.depth != b.depth {
			return cmp.Compare(b.depth, a.depth)
		}
		return cmp.Compare(a.hash, b.hash)
	})
	uses, added := make([]int32, len(lp.X())), 0
	for _, cut := range c.found {
		shared := 0
		for _, term := range cut.row.Terms {
			shared += int(uses[term.Var])
		}
		if added == most || shared > mostShared*len(cut.row.Terms) {
			continue
		}
		for _, term := range cut.row.Terms {
			uses[term.Var]++
		}
		lp.Add(cut.row)
		added++
	}
	c.found = c.found[:0]
	clear(c.seen)
	return added > 0
}
