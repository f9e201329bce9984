package tui

import (
	"cmp"
	"context"
	"errors"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"cutline/assets"
	"cutline/io/graphfile"
	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/runs"
)

// document is an open graph and its edits.
type document struct {
	edit.History[*model.Graph]
	saved  *model.Graph // what source holds; nil if nothing does
	source string       // "" if no command line can name it
	read   graphfile.Options
	info   graphfile.Info
	whole  *document // if this is one of its components

	written bool // source was written by this explorer
}

func newDocument(g *model.Graph, source string) *document {
	return &document{History: edit.History[*model.Graph]{Now: g}, saved: g, source: source}
}

func (d *document) isEdited() bool { return d != nil && d.Now != d.saved }

func (d *document) isFile() bool {
	return d.source != "" && d.source != "-" && familyOf(d.source) == ""
}

func (a *app) graph() *model.Graph { return a.doc.Now }

// request is a graph to load, and how to run it.
type request struct {
	source string
	read   graphfile.Options
	params model.Params
	change string // set if this is the open graph again, resized, reseeded or reloaded
}

func (r request) fetch() (*document, error) {
	g, info, err := assets.Open(r.source, os.Stdin, r.read, cmp.Or(r.params.Seed, 1))
	if err != nil {
		return nil, err
	}
	doc := newDocument(g, r.source)
	doc.read, doc.info = r.read, info
	return doc, nil
}

// openFirst opens the command line's graph, holding it to every flag.
func (a *app) openFirst(source string, read graphfile.Options) error {
	wanted := request{source: source, read: read, params: a.settings.Params}
	doc, err := wanted.fetch()
	if err != nil {
		return err
	}
	if example, isExample := exampleOf(source); isExample {
		wanted.params.Problem = cmp.Or(wanted.params.Problem, example.Problem)
	}
	if err := wanted.params.Check(doc.Now); err != nil {
		return err
	}
	return a.adopt(doc, wanted)
}

// open opens another graph, with the problem that it suggests.
func (a *app) open(source string, read graphfile.Options) {
	if source == "-" {
		a.complain(errors.New("standard input can be read only at the start: save the graph, or pipe it in again"))
		return
	}
	params := a.settings.Params
	params.K, params.Tie, params.Left = 0, 0, nil
	if example, isExample := exampleOf(source); isExample && example.Problem != "" {
		params.Problem = example.Problem
	}
	a.guardEdits(func() { a.load(request{source: source, read: read, params: params}) })
}

// load reads a graph in the background. Until it succeeds, the old one stays.
func (a *app) load(wanted request) {
	a.files.stopLoading()
	task := runs.Start(a.pool, func(ctx context.Context) (*document, error) { return runs.Abandonable(ctx, wanted.fetch) })
	a.files.loading, a.files.failed = task, nil
	await(a, task, func(doc *document, err error) {
		if a.files.loading != task {
			return
		}
		a.files.loading = nil
		if err == nil {
			a.guardEdits(func() { a.complain(a.adopt(doc, wanted)) })
			return
		}
		if isRegular(wanted.source) {
			a.files.failed = &wanted
		}
		if a.complain(err); wanted.change == reloaded {
			a.notice.text = "Keeping the old graph. " + a.notice.text
		}
	})
}

// adopt makes doc the open document.
func (a *app) adopt(doc *document, wanted request) error {
	old := a.doc
	a.doc, a.notice = doc, notice{}
	if err := a.solveChanged(wanted.params, wanted.change); err != nil {
		a.doc = old
		return err
	}
	a.stopHunt()
	a.watch()
	if wanted.change != "" {
		return nil
	}
	a.menu, a.class, a.solving.before, a.stage.Scene, a.onSteps = nil, nil, "", nil, false
	a.stage.deselect()
	a.pane = openingPane(doc.Now)
	if a.solving.run.Plan.Params.Method == model.Approx {
		a.cursor.play()
	}
	if doc.source != "" && familyOf(doc.source) == "" {
		a.say(strings.TrimSpace(doc.understood() + " " + a.notice.text))
		rememberFile(doc)
	}
	return nil
}

// solveChanged runs params on a graph that has changed, dropping those that no longer fit it.
func (a *app) solveChanged(params model.Params, change string) error {
	if change != "" {
		params.Tie, params.Left = 0, nil
	}
	if params.K >= a.graph().N() {
		params.K = 0
	}
	if params.Check(a.graph()) != nil {
		params.Problem, params.Left = "", nil
	}
	return a.solve(params, change)
}

// understood says how the file was read.
func (d *document) understood() string {
	text := ""
	for _, part := range append([]string{d.info.Summary}, d.info.Notes...) {
		if part != "" {
			first, size := utf8.DecodeRuneInString(part)
			text += " " + string(unicode.ToUpper(first)) + sentence(part[size:])
		}
	}
	return strings.TrimSpace(text)
}

// openingPane is the matrix for a graph whose arcs would be a tangle.
func openingPane(g *model.Graph) pane {
	if pairs := g.N() * (g.N() - 1) / 2; g.M() > 24 && g.M() > 3*g.N() && 5*g.M() > pairs {
		return matrixPane
	}
	return orderingPane
}
