package command

import (
	"cmp"
	"path/filepath"
	"strings"

	"cutline/io/graphfile"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// UnsavedTitle heads the question about unsaved edits.
const UnsavedTitle = "Unsaved edits"

// Guard is then, but first asks about any unsaved edits.
func Guard(env ui.Env, then intent.Intent) intent.Intent {
	if !env.W.Doc.IsEdited() {
		return then
	}
	return confirm(UnsavedTitle, "This graph has edits that are not in any file.",
		intent.Item{Name: "Save", Detail: "choose a file, then go on", Choose: askToSave(env, then)},
		intent.Item{Name: "Discard", Detail: "lose the edits and go on", Choose: intent.All{intent.Do((*workspace.Workspace).Discard), then}},
		intent.Item{Name: "Cancel", Detail: "go back to the graph"})
}

func confirm(title, question string, items ...intent.Item) intent.Intent {
	return intent.Menu{Title: title, Tabs: []intent.Tab{{Note: question, Items: items}}}
}

// guardFile is then, but first asks if that would overwrite a file.
func guardFile(path string, then intent.Intent) intent.Intent {
	if !workspace.IsRegular(path) {
		return then
	}
	return confirm("Overwrite?", path+" exists already.",
		intent.Item{Name: "Cancel", Detail: "leave it as it is"}, intent.Item{Name: "Overwrite", Detail: "replace all that it holds", Choose: then})
}

// baseName is a name for a file about a document, without an extension.
func baseName(doc *workspace.Document) string {
	name := strings.TrimPrefix(filepath.Base(doc.Now.Name()), "example:")
	if doc.IsFile() || doc.Whole != nil {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return cmp.Or(strings.Trim(strings.Map(func(r rune) rune {
		if r <= ' ' || strings.ContainsRune(`:/\*?"<>|,()`, r) {
			return '-'
		}
		return r
	}, name), "-."), "graph")
}

func askToSave(env ui.Env, then intent.Intent) intent.Intent {
	// The original may hold more than the graph, such as comments and other columns.
	doc := env.W.Doc
	path := baseName(doc) + "-edited.txt"
	if doc.Written {
		path = doc.Source
	}
	return askPath("Save as", "The extension picks the format: .txt, .csv, .tsv, .dot, .graphml or .json.", path,
		func(path string) intent.Intent { return save(env.W, path, then) })
}

func saveTyped(env ui.Env, path string) intent.Intent {
	if path == "" {
		return askToSave(env, nil)
	}
	return save(env.W, expandHome(path), nil)
}

func save(w *workspace.Workspace, path string, then intent.Intent) intent.Intent {
	doc, g := w.Doc, w.Graph()
	write := intent.Background(w, func() intent.Intent {
		if err := graphfile.Save(path, g); err != nil {
			return intent.Fail{Err: err}
		}
		return intent.All{intent.Do(func(w *workspace.Workspace) { w.MarkSaved(doc, g, path) }), intent.Say("Saved " + path + "."), then}
	})
	// Only a file that cutline itself wrote last holds nothing that saving could lose.
	if doc.Written && w.Files.IsAsSeen(path) {
		return write
	}
	return guardFile(path, write)
}
