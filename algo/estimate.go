package algo

import (
	"math"
	"math/bits"

	"cutline/algo/internal/bisect"
	"cutline/algo/internal/optima"
	"cutline/algo/internal/subset"
	"cutline/algo/internal/triangle"
	"cutline/model"
)

// Seconds on one core, measured on random graphs.
const (
	secondsPerCell     = 2e-9  // of a subset table
	secondsPerPrefix   = 5e-7  // ranked by a boosting level
	secondsPerCall     = 2e-5  // of a level whose optima are all in its tables
	secondsPerEdge     = 3e-8  // of an auxiliary graph
	secondsPerPacked   = 5e-11 // for each triangle, by packed products
	secondsPerStrassen = 1e-7  // the same by Strassen's
)

// pace says how far a pruned search gets in a second on random graphs: to dense
// vertices at any density, and to sparse more at an average degree of 2. The
// logarithm of its time grows with the size to the power steepness.
type pace struct{ dense, sparse, steepness float64 }

var (
	cutPace    = pace{48, 90, 1}
	prefixPace = pace{60, 60, 1}
)

// seconds grows exponentially with n, from the time that any search takes to start.
func (p pace) seconds(n, degree float64) float64 {
	const start, thinning = 1e-5, 1.3
	inOneSecond := p.dense + p.sparse/math.Pow(max(degree-1, 0.1), thinning)
	return math.Pow(start, max(1-math.Pow(n/inOneSecond, p.steepness), -20)) // 10¹⁰⁰ at most, as infinity means a hard limit
}

// estimator guesses from a graph's size, its density and its largest component.
type estimator struct {
	recipe
	g       *model.Graph
	largest int
}

func largestComponent(g *model.Graph) (largest int) {
	if g.N() > 2*bisect.MaxVertices {
		return g.N() // out of reach whatever it is
	}
	for _, component := range Components(g) {
		largest = max(largest, len(component))
	}
	return largest
}

func (e estimator) whole() needs {
	if !e.givenCut() {
		return e.algorithm.needs(e)
	}
	if e.traits().AtK {
		return needs{}
	}
	given := len(e.Params.Left)
	return e.part(given).then(e.part(e.g.N() - given))
}

func (e estimator) cutAlone() needs       { return e.cut(e.g.N(), e.Params.K) }
func (e estimator) balancedCut() needs    { return e.halves(e.g.N()) }
func (e estimator) prefixThenRest() needs { return e.prefix().then(e.part(e.g.N() - e.prefixSize)) }

func (e estimator) arrangement() needs {
	const sizesWorthCounting = 6 // of a window; cuts get cheaper away from the middle
	n := e.g.N()
	return e.cut(n, n/2).times(sizesWorthCounting).then(e.part(n - e.smallest))
}

func (e estimator) scheme() needs {
	if e.boosts() {
		return e.boosting()
	}
	return e.balancedCut()
}

func (e estimator) halves(n int) needs { return e.cut(n, n/2).then(e.part(n - n/2).times(2)) }

// boosting supposes that the top level tries half of its prefixes, and that the
// levels under it, which have a total to beat, try far fewer. Without a table
// to bound them, more of those need an exact rest.
func (e estimator) boosting() (all needs) {
	const branchingLevels = 10
	if e.g.N() > subset.MaxVertices {
		return task{"boosting on %d vertices", e.g.N()}.past(subset.MaxVertices)
	}
	calls, stars := 1.0, 1.0
	for depth := range len(e.Levels) - 1 {
		rung := e.Levels[len(e.Levels)-1-depth]
		prefixes, rest := subset.Count(rung.Vertices, rung.PrefixSize), rung.Vertices-rung.PrefixSize
		ranking := task{"trying every prefix of %d vertices", rung.PrefixSize}.needs(
			secondsPerCall+prefixes*secondsPerPrefix*float64(rung.PrefixSize), prefixes*(prefixBytes+optima.SmallBytes))
		star := e.part(rest).times(stars)
		if rest <= optima.LargestTable(len(e.Levels), e.Params.Memory) {
			star = e.table(rest).times(math.Sqrt(calls))
		}
		all = all.then(ranking.times(calls)).then(star)
		if depth == 0 {
			calls, stars = max(1, prefixes/2), max(1, prefixes/2)
		} else if depth < branchingLevels {
			calls, stars = calls*math.Pow(prefixes, 0.2), stars*math.Sqrt(prefixes)
		}
	}
	return all.then(e.halves(e.Levels[0].Vertices).times(calls))
}

// degree is the average degree in a part of n vertices. A cheap cut leaves a
// part more than its share of the arcs.
func (e estimator) degree(n int) float64 {
	const kept = 0.4
	share := float64(n) / float64(e.g.N())
	return 2 * float64(e.g.M()) / float64(e.g.N()) * (kept + (1-kept)*share)
}

// outDegree is what slows an ordering's search: an arc is half an edge to it.
func (e estimator) outDegree(n int) float64 {
	if e.g.Directed() {
		return e.degree(n) / 2
	}
	return e.degree(n)
}

func (e estimator) cut(n, k int) needs {
	what := task{"cutting %d vertices", n}
	switch search := e.Params.Engine == model.Search; {
	case search && n > bisect.MaxVertices:
		return what.past(bisect.MaxVertices)
	case search && isPlainTournament(e.g):
		return what.needs(secondsPerCall*float64(n), 0) // the degrees decide the cut
	case search:
		choices := math.Log2(subset.Count(n, k)*math.Sqrt(float64(n))) * math.Sqrt(float64(e.largest)/float64(e.g.N()))
		return what.needs(cutPace.seconds(choices, e.degree(n)), 0)
	case n > triangle.MaxVertices:
		return what.past(triangle.MaxVertices)
	}
	size, perTriangle := triangle.Measure(n, k), secondsPerPacked
	if e.Params.Engine == model.Strassen {
		perTriangle = secondsPerStrassen
	}
	return what.needs(size.Edges*secondsPerEdge+size.Triangles*perTriangle*e.guessing(size), float64(size.Bytes()))
}

// isPlainTournament reports whether g has the degrees of an unweighted tournament.
func isPlainTournament(g *model.Graph) bool {
	for v := range g.N() {
		if len(g.In(v))+len(g.Out(v)) != g.N()-1 {
			return false
		}
	}
	return g.Directed() && !g.Weighted()
}

// guessing is how many times more products a fine rounding takes than unit weights.
func (e estimator) guessing(size triangle.Size) float64 {
	const usualWeights, edgeShare = 50, 0.1
	if !e.rounds() {
		return 1
	}
	weights := min(float64(triangle.Units(e.cutFactor)), edgeShare*float64(e.g.TotalWeight()), size.MostEdges)
	return max(1, weights*weights/(usualWeights*usualWeights))
}

func (e estimator) prefix() needs {
	n, what := e.g.N(), task{"finding the best prefix of %d vertices", e.prefixSize}
	return what.needs(prefixPace.seconds(float64(n)*entropy(min(0.5, e.Alpha.Float())), e.outDegree(n)), 0)
}

// part is the quicker of the search and the table.
func (e estimator) part(n int) needs {
	what := task{"ordering %d vertices exactly", n}
	if n > bisect.MaxVertices {
		return what.past(bisect.MaxVertices)
	}
	hardest := min(n, e.largest)
	search := what.needs(e.algorithm.exactPace.seconds(float64(hardest), e.outDegree(n)), 0)
	if table := e.table(hardest); table.seconds < search.seconds && !e.algorithm.searchOnly {
		return table
	}
	return search
}

func (e estimator) table(n int) needs {
	cells, share := math.Exp2(float64(n)), float64(n)/float64(e.g.N())
	largestEntry := float64(e.g.TotalWeight()) * share * share / 2
	bytesEach := 1 + bits.Len64(uint64(largestEntry)>>1)/8
	return task{"ordering %d vertices exactly", n}.needs(cells*secondsPerCell, cells*float64(bytesEach))
}
