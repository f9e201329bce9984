package workspace

import (
	"cmp"
	"context"
	"errors"
	"os"
	"strings"

	"cutline/assets"
	"cutline/io/graphfile"
	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/runs"
)

// Document is an open graph and its edits.
type Document struct {
	edit.History[*model.Graph]
	Saved  *model.Graph // what Source holds; nil if nothing does
	Source string       // "" if no command line can name it
	Read   graphfile.Options
	Info   graphfile.Info
	Whole  *Document // if this is one of its components

	Written bool // Source was written by this explorer

	Cycles CycleChoice
}

// NewDocument has no edits yet.
func NewDocument(g *model.Graph, source string) *Document {
	return &Document{History: edit.History[*model.Graph]{Now: g}, Saved: g, Source: source}
}

// IsEdited reports whether the graph is in no file. d may be nil.
func (d *Document) IsEdited() bool { return d != nil && d.Now != d.Saved }

// IsFile reports whether Source is a path.
func (d *Document) IsFile() bool {
	return d.Source != "" && d.Source != "-" && FamilyOf(d.Source) == ""
}

// FamilyOf is "example:grid" for "example:grid:4x5", and "" for a file.
func FamilyOf(source string) string {
	if parts := strings.Split(source, ":"); len(parts) > 1 && parts[0] == "example" {
		return parts[0] + ":" + parts[1]
	}
	return ""
}

// ExampleOf finds the example or family that a source names.
func ExampleOf(source string) (assets.Example, bool) {
	name := FamilyOf(source)
	if name == "" {
		return assets.Example{}, false
	}
	for _, example := range assets.Examples() {
		if name == FamilyOf(example.Source) {
			return example, true
		}
	}
	return assets.Example{}, false
}

// Request is a graph to load, and how to run it.
type Request struct {
	Source string
	Read   graphfile.Options
	Params model.Params
	Turn   string // set if this is the open graph again: resized, reseeded or Reloaded
}

// Reloaded is the Turn of a request that a change on disk has made.
const Reloaded = "reloaded"

func (r Request) fetch(path string) (*Document, error) {
	g, info, err := assets.Open(path, os.Stdin, r.Read, cmp.Or(r.Params.Seed, 1))
	if err != nil {
		return nil, err
	}
	doc := NewDocument(g, r.Source)
	doc.Read, doc.Info = r.Read, info
	return doc, nil
}

// OpenFirst opens the command line's graph at once, holding it to every flag.
func (w *Workspace) OpenFirst(source string, read graphfile.Options) error {
	wanted := Request{Source: source, Read: read, Params: w.Settings.Params}
	doc, err := wanted.fetch(source)
	if err != nil {
		return err
	}
	if example, isExample := ExampleOf(source); isExample {
		wanted.Params.Problem = cmp.Or(wanted.Params.Problem, example.Problem)
	}
	if err := wanted.Params.Check(doc.Now); err != nil {
		return err
	}
	return w.Adopt(doc, wanted)
}

// Load reads a graph in the background, and tells of it as Loaded or NotLoaded.
func (w *Workspace) Load(wanted Request) {
	f := &w.Files
	f.StopLoading()
	path := f.locate(wanted.Source)
	task := runs.Start(w.Pool, func(ctx context.Context) (*Document, error) {
		return runs.Abandonable(ctx, func() (*Document, error) { return wanted.fetch(path) })
	})
	f.loading, f.Failed = task, nil
	runs.Await(w.Pool, task, func(doc *Document, err error) {
		if f.loading != task {
			return
		}
		f.loading = nil
		if err == nil {
			w.tell(Loaded{doc, wanted})
			return
		}
		if IsRegular(wanted.Source) {
			f.Failed = &wanted
		}
		w.tell(NotLoaded{wanted, err})
	})
}

// Adopt makes doc the open document. On an error the old one stays.
func (w *Workspace) Adopt(doc *Document, wanted Request) error {
	old, oldKept := w.Doc, w.Questions.kept
	w.Doc = doc
	if wanted.Turn == "" {
		w.Questions.kept = kept{wanted.Params.Keep, doc.Now}
	}
	if err := w.solveChanged(wanted.Params, wanted.Turn); err != nil {
		w.Doc, w.Questions.kept = old, oldKept
		return err
	}
	w.Files.watch(w.Pool, doc)
	if wanted.Turn != "" {
		return nil
	}
	w.Turn.Before = ""
	w.Picture.clear()
	if w.Params().Method == model.Approx {
		w.Cursor.play()
	}
	rememberFile(doc)
	w.tell(Opened{})
	return nil
}

// Replace shows a graph that the explorer has come by itself, as in a lesson or a hunt.
func (w *Workspace) Replace(doc *Document, params model.Params) {
	w.Doc, w.Questions.kept = doc, kept{}
	w.Files.unwatch()
	w.solveEdited(params, "")
}

// Edit applies a change to the open graph and runs it again.
func (w *Workspace) Edit(what string, change func(*model.Graph) (*model.Graph, error)) {
	doc, old := w.Doc, w.Graph()
	soon(w, func() (*model.Graph, error) { return change(old) }, func(g *model.Graph, err error) {
		if err == nil && (w.Doc != doc || doc.Now != old) {
			err = errors.New("the graph changed while that edit was being made: make it again")
		}
		if w.fail(err) {
			return
		}
		// Each version is a whole graph, so large ones keep fewer.
		const arcsToKeep = 2_000_000
		doc.Do(g, max(1, arcsToKeep/(1000+g.N()+g.M())))
		w.solveEdited(w.Settings.Params, what)
	})
}

func (w *Workspace) solveEdited(params model.Params, what string) {
	if err := w.solveChanged(params, what); err != nil {
		// The run must be of the graph on screen, and the heuristic fits any.
		w.fail(errors.Join(w.Solve(model.Params{Method: model.Heuristic}, what), err))
	}
}

// Revise moves through the document's history, as by its Undo, and reports whether that moved.
func (w *Workspace) Revise(what string, move func() bool) bool {
	moved := move()
	if moved {
		w.solveEdited(w.Settings.Params, what)
	}
	return moved
}

// Discard goes back to the saved graph, in a way that can be undone.
func (w *Workspace) Discard() {
	if w.Doc.Saved == nil {
		w.Doc.Saved = w.Doc.Now
		return
	}
	w.Doc.Do(w.Doc.Saved, 1)
	w.solveEdited(w.Settings.Params, "discarded")
}

// MarkSaved records that path now holds g, a version of doc.
func (w *Workspace) MarkSaved(doc *Document, g *model.Graph, path string) {
	doc.Saved, doc.Source, doc.Read, doc.Written = g, path, graphfile.Options{}, true
	w.Files.watch(w.Pool, w.Doc)
	rememberFile(doc)
}
