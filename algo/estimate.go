package algo

import (
	"math"
	"time"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/subset"
	"cutline/algo/internal/triangle"
	"cutline/model"
)

// needs is a rough guess at what a run takes. Searches vary by orders of
// magnitude between graphs of one size and density, so only bytes is firm.
type needs struct {
	seconds float64
	bytes   float64 // without which the run cannot be done
}

func (n needs) duration() time.Duration {
	return time.Duration(max(min(n.seconds*float64(time.Second), 1<<62), float64(time.Microsecond)))
}

func (n needs) memory() int64 { return int64(min(n.bytes, 1<<62)) }

// then is one task after another.
func (n needs) then(next needs) needs {
	return needs{n.seconds + next.seconds, max(n.bytes, next.bytes)}
}

func (n needs) times(count float64) needs { return needs{n.seconds * count, n.bytes} }

// estimator guesses from the size and density of a graph alone.
type estimator struct {
	recipe
	g *model.Graph
}

func estimate(g *model.Graph, r recipe) needs {
	e, n := estimator{r, g}, g.N()
	switch {
	case r.Params.Problem == model.Cut:
		return e.cut(n, r.Params.K)
	case r.givenCut():
		return e.part(len(r.Params.Left)).then(e.part(n - len(r.Params.Left)))
	case r.Params.Problem == model.Pathwidth:
		return e.part(n - r.prefixSize)
	case r.Params.Problem == model.OLA:
		return e.cut(n, n/2).times(5).then(e.part(n - r.smallest))
	case r.boosts():
		return e.level(len(r.Levels))
	}
	return e.halves(n)
}

func (e estimator) halves(n int) needs { return e.cut(n, n/2).then(e.part(n - n/2).times(2)) }

func (e estimator) level(level int) needs {
	rung := e.Levels[level-1]
	if level == 1 {
		return e.halves(rung.Vertices)
	}
	prefixes := subset.Count(min(rung.Vertices, subset.MaxVertices), rung.PrefixSize)
	return needs{prefixes * 1e-6, prefixes * rankedPrefixBytes}.then(e.part(rung.Vertices - rung.PrefixSize)).then(e.level(level - 1).times(math.Sqrt(prefixes)))
}

func (e estimator) degree(n int) float64 {
	return 2 * float64(e.g.M()) / float64(e.g.N()) * float64(n) / float64(e.g.N())
}

func (e estimator) cut(n, k int) needs {
	switch {
	case e.givenCut():
		return needs{}
	case e.Params.Engine == model.Search && n <= bisect.MaxVertices:
		return needs{seconds: 1e-7 * math.Pow(subset.Count(n, k), min(0.6, 0.18*math.Sqrt(e.degree(n))))}
	case e.Params.Engine != model.Search && n <= triangle.MaxVertices:
		size := triangle.Measure(n, k)
		if e.Params.Engine == model.Strassen {
			return needs{size.Triangles * 1e-7, float64(size.Bytes())}
		}
		return needs{size.Edges*2e-8 + size.Triangles*1e-10, float64(size.Bytes())}
	}
	return needs{seconds: math.Inf(1)}
}

func (e estimator) part(n int) needs {
	return needs{seconds: 1e-8 * math.Exp2(float64(n)*min(1, 0.3*math.Sqrt(e.degree(n))))}
}

// largestTable is the size of the largest table that boosting keeps.
func (r recipe) largestTable() int {
	size := 22
	if len(r.Levels) > 2 {
		size = 26
	}
	for size > 0 && (shelfRoom+1)*8<<size > r.Params.Memory {
		size--
	}
	return size
}
