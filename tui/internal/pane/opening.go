package pane

import (
	"cutline/model"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/verdict"
	"cutline/tui/internal/workspace"
)

// twoPictures is the fewest rows that hold the graph above its ordering.
const twoPictures = 25

const (
	// toy is the size up to which a graph's steps are best seen in a row.
	toy = 16
	// crowd is the size past which no picture has room for the names of the arcs to cut.
	crowd = 150
)

// Opening names the view that best shows the open graph and its answer in so many rows.
func Opening(w *workspace.Workspace, rows int) keys.Action {
	g, info := w.Graph(), w.Doc.Info
	if w.Params().Problem.Traits().RemovesArcs && (info.Ranking || g.N() > crowd || g.N() > toy && verdict.IsRanking(g, info)) {
		return "answer"
	}
	return Picture(w, rows)
}

// Picture is as Opening, among the views that draw the graph.
func Picture(w *workspace.Workspace, rows int) keys.Action {
	switch g := w.Graph(); {
	case isDense(g):
		return "matrix"
	case g.N() > toy && rows < twoPictures:
		return "graph"
	}
	return "ordering"
}

// isDense reports whether a graph's arcs would be a tangle in any drawing.
func isDense(g *model.Graph) bool {
	return g.M() > 24 && g.M() > 3*g.N() && 5*g.M() > g.N()*(g.N()-1)/2
}

// graphAbove gives a tall screen's spare room to the graph that is being ordered.
func graphAbove(g *model.Graph, rows int) ui.Companion {
	if rows < twoPictures || isDense(g) {
		return ui.Companion{}
	}
	ordering := max(14, rows*9/20)
	if g.N() > crowd { // it has no rows of names
		ordering = max(13, rows*3/10)
	}
	return ui.Companion{Name: "graph", Rows: rows - 1 - ordering, Above: true}
}

// pictureBelow gives it to the picture that the proof speaks of.
func pictureBelow(g *model.Graph, rows int) ui.Companion {
	switch rows = min(rows-16, rows/2); {
	case rows < 12:
		return ui.Companion{}
	case isDense(g):
		return ui.Companion{Name: "matrix", Rows: rows}
	}
	return ui.Companion{Name: "ordering", Rows: rows}
}

// wholeGraph gives it to the picture that shows what a graph is like.
func wholeGraph(g *model.Graph, _ int) ui.Companion {
	if isDense(g) {
		return ui.Companion{Name: "matrix"}
	}
	return ui.Companion{Name: "graph"}
}
