package tui

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"cutline/io/graphfile"
	"cutline/model"
	"cutline/tui/internal/menu"
)

const unsavedTitle = "Unsaved edits"

// editGraph applies a change to the open graph and runs it again.
func (a *app) editGraph(what string, change func(*model.Graph) (*model.Graph, error)) {
	doc, old := a.doc, a.graph()
	soon(a, func() (*model.Graph, error) { return change(old) }, func(g *model.Graph, err error) {
		if err == nil && (a.doc != doc || doc.Now != old) {
			err = errors.New("the graph changed while that edit was being made: make it again")
		}
		if a.complain(err) {
			return
		}
		// Each version is a whole graph, so large ones keep fewer.
		const arcsToKeep = 2_000_000
		doc.Do(g, max(1, arcsToKeep/(1000+g.N()+g.M())))
		a.afterEdit(a.settings.Params, what)
	})
}

func (a *app) afterEdit(params model.Params, what string) {
	if err := a.solveChanged(params, what); err != nil {
		// The run must be of the graph on screen, and the heuristic fits any.
		a.complain(errors.Join(a.solve(model.Params{Method: model.Heuristic}, what), err))
	}
}

func (a *app) undo() {
	if !a.doc.Undo() {
		a.say("There is no edit to undo.")
		return
	}
	a.afterEdit(a.settings.Params, "undone")
}

func (a *app) redo() {
	if !a.doc.Redo() {
		a.say("There is no edit to redo.")
		return
	}
	a.afterEdit(a.settings.Params, "redone")
}

// guardEdits runs then, but first asks about any unsaved edits.
func (a *app) guardEdits(then func()) {
	if !a.doc.isEdited() {
		then()
		return
	}
	a.confirm(unsavedTitle, "This graph has edits that are not in any file.",
		menu.Item{Name: "Save", Detail: "choose a file, then go on", Choose: func() { a.askToSave(then) }},
		menu.Item{Name: "Discard", Detail: "lose the edits and go on", Choose: func() {
			a.discardEdits()
			then()
		}},
		keepItem("go back to the graph"))
}

// discardEdits goes back to the saved graph, in a way that can be undone.
func (a *app) discardEdits() {
	if a.doc.saved == nil {
		a.doc.saved = a.doc.Now
		return
	}
	a.doc.Do(a.doc.saved, 1)
	a.afterEdit(a.settings.Params, "discarded")
}

func keepItem(detail string) menu.Item {
	return menu.Item{Name: "Cancel", Detail: detail, Choose: func() {}}
}

func (a *app) confirm(title, question string, items ...menu.Item) {
	a.menu = &menu.Menu{Title: title, Tabs: []menu.Tab{{Note: question, Items: items}}}
}

// guardFile runs then, but first asks if that would overwrite a file.
func (a *app) guardFile(path string, then func()) {
	if !isRegular(path) {
		then()
		return
	}
	a.confirm("Overwrite?", path+" exists already.",
		keepItem("leave it as it is"), menu.Item{Name: "Overwrite", Detail: "replace all that it holds", Choose: then})
}

// baseName is a name for a file about the open graph, without an extension.
func (a *app) baseName() string {
	name := strings.TrimPrefix(filepath.Base(a.graph().Name()), "example:")
	if a.doc.isFile() || a.doc.whole != nil {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	name = strings.Trim(strings.Map(func(r rune) rune {
		if r <= ' ' || strings.ContainsRune(`:/\*?"<>|,()`, r) {
			return '-'
		}
		return r
	}, name), "-.")
	if name == "" {
		return "graph"
	}
	return name
}

func (a *app) askToSave(then func()) {
	// The original may hold more than the graph, such as comments and other columns.
	path := a.baseName() + "-edited.txt"
	if a.doc.written {
		path = a.doc.source
	}
	a.askPath("Save as", "The extension picks the format: .txt, .csv, .tsv, .dot, .graphml or .json.", path, func(path string) { a.save(path, then) })
}

func (a *app) save(path string, then func()) {
	doc, g := a.doc, a.graph()
	write := func() {
		inBackground(a, func() (struct{}, error) { return struct{}{}, graphfile.Save(path, g) }, func(_ struct{}, err error) {
			if a.complain(err) {
				return
			}
			doc.saved, doc.source, doc.read, doc.written = g, path, graphfile.Options{}, true
			a.watch()
			rememberFile(doc)
			a.say("Saved " + path + ".")
			then()
		})
	}
	// Only a file that cutline itself wrote last holds nothing that saving could lose.
	if doc.written && a.files.isAsSeen(path) {
		write()
	} else {
		a.guardFile(path, write)
	}
}

// rescueEdits saves edits that the user had no chance to be asked about, as
// when the terminal closes. It returns the file's path, or "" if there were none.
func (a *app) rescueEdits() (string, error) {
	if !a.doc.isEdited() {
		return "", nil
	}
	name := fmt.Sprintf("unsaved-%s-%d.txt", time.Now().Format("20060102-150405"), os.Getpid())
	path, err := ownFile(name, true)
	if err != nil || graphfile.Save(path, a.graph()) != nil {
		path = filepath.Join(os.TempDir(), "cutline-"+name)
		if err := graphfile.Save(path, a.graph()); err != nil {
			return "", fmt.Errorf("the unsaved graph could not be rescued: %w", err)
		}
	}
	rememberFile(newDocument(a.graph(), path))
	return path, nil
}
