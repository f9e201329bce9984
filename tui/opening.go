package tui

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cutline/algo"
	"cutline/assets"
	"cutline/io/graphfile"
	"cutline/tui/internal/menu"
	"cutline/tui/internal/view"
)

// The tabs of the open dialog.
const (
	examplesTab = iota
	lessonsTab
	filesTab
	recentTab
)

// firstExample is the one that a single key starts.
const firstExample = "example:figure-2"

func (a *app) showOpenMenu(tab int) {
	m := &menu.Menu{Title: "Open", Tab: tab}
	m.Tabs = []menu.Tab{a.examples(), a.lessons(), a.folder(m, "."), a.recent()}
	m.Typed = func(text string) []menu.Item { return a.typedItems(m, text) }
	a.menu = m
}

func (a *app) sourceItem(name, detail, source string) menu.Item {
	return menu.Item{Name: name, Detail: detail, StaysOpen: true, Choose: func() { a.open(source, graphfile.Options{}) }}
}

func (a *app) examples() menu.Tab {
	tab := menu.Tab{Title: "Examples"}
	for _, example := range assets.Examples() {
		item := a.sourceItem(strings.TrimPrefix(example.Source, "example:"), example.About, example.Source)
		if example.Source == firstExample {
			tab.Items = slices.Insert(tab.Items, 0, item)
		} else {
			tab.Items = append(tab.Items, item)
		}
	}
	return tab
}

func (a *app) lessons() menu.Tab {
	tab := menu.Tab{Title: "Lessons"}
	for i, lesson := range assets.Lessons() {
		tab.Items = append(tab.Items, menu.Item{
			Name: fmt.Sprintf("%d  %s", i+1, lesson.Title), Detail: lesson.About, Choose: func() { a.complain(a.startLesson(lesson)) },
		})
	}
	return tab
}

func (a *app) recent() menu.Tab {
	tab := menu.Tab{Title: "Recent"}
	for _, path := range recentFiles() {
		tab.Items = append(tab.Items, a.sourceItem(filepath.Base(path), filepath.Dir(path), path))
	}
	return tab
}

func (a *app) folder(m *menu.Menu, dir string) menu.Tab {
	if absolute, err := filepath.Abs(dir); err == nil {
		dir = absolute
	}
	up := a.pathItem(m, ".."+string(filepath.Separator), filepath.Dir(dir))
	tab := menu.Tab{Title: "Files", Note: dir, Items: []menu.Item{up}, Up: up.Choose}
	entries, err := os.ReadDir(dir)
	if err != nil {
		tab.Note = err.Error()
	}
	var files []menu.Item
	for _, entry := range entries {
		switch name := entry.Name(); {
		case name[0] == '.':
		case entry.IsDir():
			tab.Items = append(tab.Items, a.pathItem(m, name+string(filepath.Separator), filepath.Join(dir, name)))
		default:
			files = append(files, a.pathItem(m, name, filepath.Join(dir, name)))
		}
	}
	tab.Items = append(tab.Items, files...)
	return tab
}

// pathItem enters a folder or opens a file.
func (a *app) pathItem(m *menu.Menu, name, path string) menu.Item {
	return menu.Item{Name: name, StaysOpen: true, Choose: func() {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			m.Show(filesTab, a.folder(m, path))
		} else {
			a.open(path, graphfile.Options{})
		}
	}}
}

// typedItems offers what the filter names outright: an example with a size, or a path.
func (a *app) typedItems(m *menu.Menu, text string) []menu.Item {
	source := "example:" + strings.TrimPrefix(text, "example:")
	if _, isExample := exampleOf(source); isExample && strings.Count(source, ":") > 1 {
		return []menu.Item{a.sourceItem(text, "this member of the family", source)}
	}
	var items []menu.Item
	if strings.ContainsAny(text, `/\`) {
		for _, path := range pathsStarting(text) {
			items = append(items, a.pathItem(m, path, expandHome(path)))
		}
	}
	return items
}

// showComponents offers the components on which the paper's algorithms have work to do.
func (a *app) showComponents() {
	a.guardEdits(func() {
		whole := cmp.Or(a.doc.whole, a.doc)
		g := whole.Now
		soon(a, func() ([][]int, error) {
			components := slices.DeleteFunc(algo.Components(g), func(c []int) bool { return len(c) < 2 || len(c) == g.N() })
			slices.SortStableFunc(components, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
			return components, nil
		}, func(components [][]int, err error) {
			if len(components) == 0 && !a.complain(err) {
				a.say("This graph has no smaller component of two vertices or more.")
				return
			}
			a.menu = &menu.Menu{Title: "Components", Tabs: []menu.Tab{{Items: a.componentItems(whole, components)}}}
		})
	})
}

func (a *app) componentItems(whole *document, components [][]int) []menu.Item {
	const most, named = 500, 12
	g := whole.Now
	switchTo := func(doc *document) {
		params := a.settings.Params
		params.Problem, params.Method, params.K, params.Tie, params.Left = a.problem(), "", 0, 0, nil
		a.complain(a.adopt(doc, request{params: params}))
	}
	var items []menu.Item
	for _, component := range components[:min(len(components), most)] {
		var labels []string
		for _, v := range component[:min(len(component), named)] {
			labels = append(labels, g.Label(v))
		}
		items = append(items, menu.Item{Name: view.Plural(len(component), "vertex", "vertices"), Detail: strings.Join(labels, " "), Choose: func() {
			soon(a, func() (*document, error) { return newDocument(g.Induced(component), ""), nil }, func(part *document, err error) {
				if !a.complain(err) {
					part.whole = whole
					switchTo(part)
				}
			})
		}})
	}
	if a.doc != whole {
		items = slices.Insert(items, 0, menu.Item{Name: "whole graph", Detail: g.Name(), Choose: func() { switchTo(whole) }})
	}
	return items
}
