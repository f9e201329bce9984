package algo

import (
	"cutline/algo/internal/job"
	"cutline/algo/internal/portfolio"
	"cutline/algo/internal/table"
	"cutline/model"
)

// algorithm is all that this package knows of one problem.
type algorithm struct {
	// The paper's approximation: its sizes and factors, a guess at its time,
	// the dials that it does not use, and the algorithm itself.
	plan   func(*recipe, *model.Graph)
	needs  func(estimator) needs
	unused func(recipe, unusedDials)
	solve  func(*run, []int, *recorder) (solution, error)

	// The exact solver of its parts.
	optimum    func(*job.Job, *model.Graph, model.Problem) ([]int, int64, error)
	exactBase  float64 // b in the time bⁿ of the best exact algorithm known
	exactPace  pace
	searchOnly bool // optimum never fills the plain table

	// The recursive method.
	cutter          cutter
	recursiveFactor bool // exact cuts and leaves prove a factor
	turnsLeaves     bool // a leaf is reversed where that shortens the edges that leave it
}

var algorithms = map[model.Problem]algorithm{
	model.FAS: {
		plan: (*recipe).planScheme, needs: estimator.scheme, unused: recipe.unusedByScheme, solve: (*run).approximationScheme,
		optimum: byTableOrSearch, exactBase: tableBase, exactPace: pace{22, 600, 1.5},
		cutter: byArcs, recursiveFactor: true,
	},
	model.Cutwidth: {
		plan: (*recipe).planCutwidth, needs: estimator.balancedCut, unused: recipe.unusedByOneCut, solve: (*run).balancedCut,
		optimum: byTableOrSearch, exactBase: tableBase, exactPace: pace{48, 70, 1},
		cutter: byArcs, recursiveFactor: true,
	},
	model.OLA: {
		plan: (*recipe).planArrangement, needs: estimator.arrangement, unused: recipe.unusedByArrangement, solve: (*run).arrange,
		optimum: byTableOrSearch, exactBase: tableBase, exactPace: pace{33, 10, 1.5},
		cutter: byArcs, turnsLeaves: true,
	},
	model.Pathwidth: {
		plan: (*recipe).planPathwidth, needs: estimator.prefixThenRest, unused: recipe.unusedByPathwidth, solve: (*run).prefixThenRest,
		optimum: bySearch, exactBase: pathwidthBase, exactPace: pace{60, 70, 1}, searchOnly: true,
		cutter: bySeparator,
	},
	model.Cut: {
		plan: (*recipe).planCut, needs: estimator.cutAlone, unused: recipe.unusedByOneCut, solve: (*run).cutAlone,
		exactBase: tableBase, // it has no parts to order
		cutter:    byArcs, recursiveFactor: true,
	},
}

// smallPart is the size up to which a part goes straight to the subset table,
// which is then quicker than any search can start.
const smallPart = 14

func byTableOrSearch(j *job.Job, g *model.Graph, problem model.Problem) (order []int, value int64, err error) {
	if g.N() <= smallPart {
		return table.Solve(j, g, problem)
	}
	return portfolio.Optimum(j, g, problem)
}

// bySearch is portfolio.Optimum without its shortcut to the plain table, which
// the paper's pathwidth algorithm does not use.
func bySearch(j *job.Job, g *model.Graph, problem model.Problem) (order []int, value int64, err error) {
	order = fileOrder(g.N())
	best := job.NewBest(order, costOf(g, model.Params{Problem: problem}, order), nil)
	err = portfolio.Exact(j, g, problem, 0, best)
	return best.Order(), best.Value(), err
}
