// Package pane is the table of views. Tabs, keys, help and a lesson's view: all follow from it.
package pane

import (
	"cutline/tui/internal/keys"
	"cutline/tui/internal/pane/answer"
	"cutline/tui/internal/pane/graph"
	"cutline/tui/internal/pane/inside"
	"cutline/tui/internal/pane/matrix"
	"cutline/tui/internal/pane/ordering"
	"cutline/tui/internal/pane/proof"
	"cutline/tui/internal/pane/trials"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// Views lists the views in the order of their tabs. One without a Key has no tab.
func Views() []ui.View {
	return []ui.View{
		{
			Name: "ordering", Key: "1", Title: "Ordering", New: ordering.New, Picture: true, Companion: graphAbove,
			About: "The vertices stand in order. Arcs above them point backward and cost; heavy ones cross the cut. Bars give the cut at each gap. A filled vertex has its final place in its part. Zoom in for names.",
		},
		{
			Name: "matrix", Key: "2", Title: "Matrix", New: matrix.New, Picture: true,
			About: "Rows and columns follow the ordering. An arc runs from its row to its column, so a good ordering has little below the diagonal.",
		},
		{
			Name: "why", Key: "3", Title: "Why", Brief: "why it works", New: proof.NewWhy, Explains: true, Companion: pictureBelow,
			About: "The algorithm, with its current line lit, and the reason for its promise in this run's own numbers.",
		},
		{
			Name: "compare", Key: "4", Title: "Compare", New: trials.New, Section: keys.ViewsSection, Series: workspace.Comparison,
			About: "Each method on this graph. Choose a row to go to that run.",
		},
		{
			Name: "sweep", Key: "5", Title: "Sweep", New: trials.New, Section: keys.ViewsSection, Series: workspace.Sweep,
			About: "One run for each value of a dial. Choose a point to go to that run. For a family the dials end with n: how the work grows with the graph.",
		},
		{
			Name: "graph", Key: "6", Title: "Graph", New: graph.New, Section: keys.ViewsSection, Picture: true,
			About: "The graph in the plane. It holds still while the steps colour it. Hold down to sweep the ordering over it, and zoom in for names.",
		},
		{
			Name: "answer", Key: "7", Title: "Answer", New: answer.New, Section: keys.ViewsSection, Outcome: true, Companion: wholeGraph,
			About: "The arcs that make the cost, and the ordering down the page with them in its margin. Enter shows the selection in a picture. A feedback arc shows the cycle that it closes, and can be kept.",
		},
		{
			Name: keys.Action(workspace.TableInside), Title: "Table", New: inside.NewTable,
			About: "A part's subset table. Each set's entry is the best of its vertices as the last one, and reads only smaller sets. The path is the run's ordering.",
		},
		{
			Name: keys.Action(workspace.HalvesInside), Title: "Halves", New: inside.NewHalves,
			About: "How many halves have each cut. The optimum starts with one of them, so the cheapest is a lower bound. Pick any half, and enter finishes from it.",
		},
		{
			Name: keys.Action(workspace.TriangleInside), Title: "Triangle", New: proof.NewTriangle,
			About: "The auxiliary graph: a column of subsets for each group, and an edge between any two columns' nodes. A triangle is a cut, and weighs the same.",
		},
		{
			Name: "optimum", Key: "b", Title: "Optimum", Brief: "the optimum beside it", New: ordering.NewOptimum, NoTab: true, Picture: true,
			About: "The ordering on screen over an optimal one. The proofs argue about the optimum's first half, whose vertices are starred in both.",
		},
	}
}

// Steps is the list of steps, which stands beside the views.
func Steps() ui.Pane { return proof.NewSteps() }

// KeyTable is every action, with those that turn to a view.
func KeyTable() keys.Table {
	var views []keys.View
	for _, view := range Views() {
		if view.Key != "" {
			views = append(views, keys.View{Name: view.Name, Key: view.Key, Brief: view.Brief})
		}
	}
	return keys.NewTable(views)
}
