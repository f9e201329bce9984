package command

import (
	"cmp"
	"slices"
	"strings"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// componentMenu offers the components on which the paper's algorithms have work to do.
func componentMenu(env ui.Env) intent.Intent {
	w := env.W
	whole := cmp.Or(w.Doc.Whole, w.Doc)
	g, isPart := whole.Now, w.Doc != whole
	return intent.Soon(w, g, func() intent.Intent {
		const most = 500
		components := slices.DeleteFunc(algo.Components(g), func(c []int) bool { return len(c) < 2 || len(c) == g.N() })
		if len(components) == 0 {
			return intent.Say("This graph has no smaller component of two vertices or more.")
		}
		slices.SortStableFunc(components, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
		var items []intent.Item
		if isPart {
			items = append(items, intent.Item{Name: "whole graph", Detail: g.Name(), Choose: switchTo(w, whole)})
		}
		for _, component := range components[:min(len(components), most)] {
			items = append(items, componentItem(w, whole, g, component))
		}
		return intent.Menu{Title: "Components", Tabs: []intent.Tab{{Items: items}}}
	})
}

func componentItem(w *workspace.Workspace, whole *workspace.Document, g *model.Graph, component []int) intent.Item {
	const named = 12
	var labels []string
	for _, v := range component[:min(len(component), named)] {
		labels = append(labels, g.Label(v))
	}
	return intent.Item{Name: view.Plural(len(component), "vertex", "vertices"), Detail: strings.Join(labels, " "), Choose: intent.Soon(w, g, func() intent.Intent {
		part := workspace.NewDocument(g.Induced(component), "")
		part.Whole = whole
		return switchTo(w, part)
	})}
}

func switchTo(w *workspace.Workspace, doc *workspace.Document) intent.Intent {
	return intent.Later(func() intent.Intent {
		params := w.Settings.Params
		params.Problem, params.Method, params.K, params.Tie, params.Left = w.Params().Problem, "", 0, 0, nil
		return adopt(doc, workspace.Request{Params: params})
	})
}
