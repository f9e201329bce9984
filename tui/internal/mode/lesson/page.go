package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"cutline/algo"
	"cutline/assets"
	"cutline/config"
	"cutline/io/graphfile"
	"cutline/io/report"
	"cutline/model"
	"cutline/tui/internal/ui"
)

var settingKeys = []string{"problem", "method", "cut-engine", "epsilon", "alpha", "k", "depth", "tie", "seed"}

// pageBuilder carries the graph and the settings from page to page.
type pageBuilder struct {
	path     string
	views    []ui.View
	graph    *model.Graph
	source   string
	settings config.Settings
}

func (b *pageBuilder) build(block block) (Page, *lineError) {
	page := Page{Title: block.title}
	fields := map[string]*Field{
		"view": &page.View, "step": &page.Step, "light": &page.Light, "say": &page.Say, "ask": &page.Ask,
		"answer": &page.Answer, "try": &page.Try, "choices": &page.Choices, "hint": &page.Hint,
		"reason": &page.Reason, "then": &page.Then, "then-view": &page.ThenView,
	}
	var graph statement
	var left Field
	if i := slices.IndexFunc(block.statements, isGraph); i >= 0 {
		graph, b.settings = block.statements[i], config.Default()
	}
	for _, s := range block.statements {
		switch {
		case s == graph:
		case isGraph(s):
			return page, at(s.Line, "this page has two graphs: keep one of graph, arcs and edges")
		case s.key == "left":
			left = s.Field
		case fields[s.key] != nil:
			*fields[s.key] = s.Field
		case slices.Contains(settingKeys, s.key):
			if err := config.Set(&b.settings, s.key, s.Text); err != nil {
				return page, &lineError{s.Line, err}
			}
		default:
			return page, at(s.Line, fmt.Sprintf("%q is no key: use graph, arcs, edges, %s, left, view, step, light, say, ask, answer, choices, try, hint, reason, then or then-view",
				s.key, strings.Join(settingKeys, ", ")))
		}
	}
	if err := b.open(graph); err != nil {
		return page, &lineError{cmp.Or(graph.Line, block.title.Line), err}
	}
	page.Graph, page.Source, page.Params = b.graph, b.source, b.settings.Params
	page.Params.Method = cmp.Or(page.Params.Method, model.Approx)
	if left.Line > 0 {
		var err error
		if page.Params.Left, err = report.ParseLabels(page.Graph, left.Text); err != nil {
			return page, &lineError{left.Line, err}
		}
	}
	if page.Try.Line > 0 && page.Try.Text != "here" {
		var err error
		if page.Start, err = report.ParseLabels(page.Graph, page.Try.Text); err == nil {
			_, err = model.Score(page.Graph, page.Params.ProblemFor(page.Graph), page.Start, 0)
		}
		if err != nil {
			return page, &lineError{page.Try.Line, fmt.Errorf(`try is "here", or an ordering to start from: %w`, err)}
		}
	}
	if _, err := algo.Prepare(page.Graph, page.Params); err != nil {
		return page, &lineError{block.title.Line, err}
	}
	if fault := page.check(b.views); fault != nil {
		return page, fault
	}
	return page, page.rehearse()
}

func isGraph(s statement) bool { return s.key == "graph" || s.key == "arcs" || s.key == "edges" }

func (b *pageBuilder) open(s statement) (err error) {
	switch {
	case s.Line == 0 && b.graph == nil:
		return errors.New("the first page needs a graph: add graph, arcs or edges")
	case s.Line == 0:
	case s.key != "graph":
		list := strings.NewReader(strings.ReplaceAll(s.Text, ",", "\n"))
		b.source = ""
		b.graph, _, err = graphfile.Read(list, "lesson graph", graphfile.Options{Format: "edges", Directed: s.key == "arcs", Undirected: s.key == "edges"})
	case s.Text == "-" || s.Text == "":
		return errors.New("name an example or a file")
	default:
		if b.source = s.Text; !strings.HasPrefix(s.Text, "example:") && !filepath.IsAbs(s.Text) {
			b.source = filepath.Join(filepath.Dir(b.path), s.Text)
		}
		b.graph, _, err = assets.Open(b.source, nil, graphfile.Options{}, cmp.Or(b.settings.Params.Seed, 1))
	}
	return err
}
