package algo

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"cutline/algo/internal/table"
	"cutline/model"
)

const (
	smallestGrown, largestGrown = 6, 44
	// A series ends with the first run that takes more work than grownWork, and
	// before the first that takes longer than grownTime.
	grownWork = 1 << 23
	grownTime = 3 * time.Second
)

// Growth is the work that one algorithm took on ever larger graphs.
type Growth struct {
	Name      string  // "plain table", "paper" or "search"
	PaperBase float64 // b in the time bⁿ that the paper gives it, or 0
	Sizes     []int   // ascending
	Work      []int64 // Work.Total for each size
}

// Base fits Work = c·bⁿ to the larger half of the sizes, by least squares on a
// log scale, and gives b. It is 0 with fewer than three sizes.
func (s Growth) Base() float64 {
	const fewest = 3
	if len(s.Sizes) < fewest {
		return 0
	}
	first := min(len(s.Sizes)/2, len(s.Sizes)-fewest)
	var count, x, y, xx, xy float64
	for i := first; i < len(s.Sizes); i++ {
		size, log := float64(s.Sizes[i]), math.Log(float64(max(1, s.Work[i])))
		count, x, y, xx, xy = count+1, x+size, y+log, xx+size*size, xy+size*log
	}
	return math.Exp((count*xy - x*y) / (count*xx - x*x))
}

// MeasureGrowth runs the plain subset table, the paper's algorithm and the exact
// search on the graphs of a family, each for as long as it stays quick. family
// gives a graph of about n vertices, or nil. The paper's algorithm uses the
// triangle engine where params ask for search. report, unless nil, hears of
// each run, and may keep what it is given.
func MeasureGrowth(ctx context.Context, family func(n int) *model.Graph, params model.Params, report func([]Growth)) (all []Growth, err error) {
	defer recoverInto(&err)
	params.K, params.Tie, params.Left, params.Keep, params.Timeout = 0, 0, nil, nil, grownTime
	// Parallel searches waste an amount of work that differs from run to run.
	params.Threads = 1
	paper, search := params, params
	paper.Method, search.Method = model.Approx, model.Exact
	if cmp.Or(paper.Engine, model.Search) == model.Search {
		paper.Engine = model.Triangle
	}
	all = []Growth{{Name: "plain table", PaperBase: tableBase}, {Name: "paper"}, {Name: "search"}}
	measures := []func(*model.Graph) (int64, error){
		func(g *model.Graph) (int64, error) { return tableWork(ctx, g, search) },
		func(g *model.Graph) (int64, error) { return solveWork(ctx, g, paper) },
		func(g *model.Graph) (int64, error) { return solveWork(ctx, g, search) },
	}
	ended, size := make([]bool, len(all)), 0
	for n := smallestGrown; n <= largestGrown && slices.Contains(ended, false); n += 2 {
		g := family(n)
		if g == nil || g.N() <= size {
			continue
		}
		size = g.N()
		if plan, _ := Prepare(g, paper); plan.Base > 0 {
			all[1].PaperBase = plan.Base
		}
		for i, measure := range measures {
			if ended[i] {
				continue
			}
			work, err := measure(g)
			ended[i] = err != nil || work > grownWork
			if err := ctx.Err(); err != nil {
				return all, err
			}
			if errors.Is(err, ErrOutOfReach) {
				continue
			} else if err != nil {
				return all, err
			}
			all[i].Sizes, all[i].Work = append(all[i].Sizes, size), append(all[i].Work, work)
			if report != nil {
				report(slices.Clone(all))
			}
		}
	}
	return all, nil
}

func solveWork(ctx context.Context, g *model.Graph, params model.Params) (int64, error) {
	result, err := Solve(ctx, g, params, model.Observer{})
	if err == nil && result.Status != model.Done {
		err = ErrOutOfReach
	}
	return result.Work.Total(), err
}

func tableWork(ctx context.Context, g *model.Graph, params model.Params) (int64, error) {
	r, err := prepare(g, params)
	if err != nil {
		return 0, err
	}
	problem := r.Params.Problem
	if r.traits().AtK {
		problem = model.Cutwidth // whose table weighs the cut of every set
	}
	j, cancel := newJob(ctx, r.Params, model.Observer{})
	defer cancel()
	if g.N() > MaxTableVertices {
		return 0, ErrOutOfReach
	}
	if _, err := table.Entries(j, g, problem); err != nil {
		return 0, ErrOutOfReach
	}
	return j.Progress.Read().Work.Total(), nil
}
