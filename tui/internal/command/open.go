package command

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cutline/assets"
	"cutline/io/graphfile"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// Tab is a tab of the open dialog.
type Tab int

// The tabs.
const (
	ExamplesTab Tab = iota
	LessonsTab
	filesTab
)

// firstExample is the one that a single key starts.
const firstExample = "example:figure-2"

// OpenMenu is the open dialog, which is also the start screen.
func OpenMenu(env ui.Env, tab Tab) intent.Menu { return openMenuIn(env, tab, ".") }

func openMenuIn(env ui.Env, tab Tab, dir string) intent.Menu {
	return intent.Menu{
		Title: "Open", Tab: int(tab), Tabs: []intent.Tab{examples(env), lessons(), folder(env, dir), recent(env)},
		Typed: func(text string) []intent.Item { return typedItems(env, text) },
	}
}

func sourceItem(env ui.Env, name, detail, source string) intent.Item {
	return intent.Item{Name: name, Detail: detail, StaysOpen: true, Choose: intent.Later(func() intent.Intent { return Open(env, source, graphfile.Options{}) })}
}

func examples(env ui.Env) intent.Tab {
	tab := intent.Tab{Title: "Examples"}
	for _, example := range assets.Examples() {
		item := sourceItem(env, strings.TrimPrefix(example.Source, "example:"), example.About, example.Source)
		if example.Source == firstExample {
			tab.Items = slices.Insert(tab.Items, 0, item)
		} else {
			tab.Items = append(tab.Items, item)
		}
	}
	return tab
}

func lessons() intent.Tab {
	tab := intent.Tab{Title: "Lessons"}
	for i, lesson := range assets.Lessons() {
		tab.Items = append(tab.Items, intent.Item{Name: fmt.Sprintf("%2d  %s", i+1, lesson.Title), Detail: lesson.About, Choose: intent.StartLesson(lesson)})
	}
	return tab
}

func recent(env ui.Env) intent.Tab {
	tab := intent.Tab{Title: "Recent"}
	for _, path := range workspace.RecentFiles() {
		tab.Items = append(tab.Items, sourceItem(env, filepath.Base(path), filepath.Dir(path), path))
	}
	return tab
}

func folder(env ui.Env, dir string) intent.Tab {
	if absolute, err := filepath.Abs(dir); err == nil {
		dir = absolute
	}
	up := pathItem(env, ".."+string(filepath.Separator), filepath.Dir(dir))
	tab := intent.Tab{Title: "Files", Note: dir, Items: []intent.Item{up}, Up: up.Choose}
	entries, err := os.ReadDir(dir)
	if err != nil {
		tab.Note = err.Error()
	}
	var files []intent.Item
	for _, entry := range entries {
		switch name := entry.Name(); {
		case name[0] == '.':
		case entry.IsDir():
			tab.Items = append(tab.Items, pathItem(env, name+string(filepath.Separator), filepath.Join(dir, name)))
		default:
			files = append(files, pathItem(env, name, filepath.Join(dir, name)))
		}
	}
	tab.Items = append(tab.Items, files...)
	return tab
}

// pathItem enters a folder or opens a file.
func pathItem(env ui.Env, name, path string) intent.Item {
	return intent.Item{Name: name, StaysOpen: true, Choose: intent.Later(func() intent.Intent {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			return openMenuIn(env, filesTab, path)
		}
		return Open(env, path, graphfile.Options{})
	})}
}

// typedItems offers what the filter names outright: an example with a size, or a path.
func typedItems(env ui.Env, text string) []intent.Item {
	source := "example:" + strings.TrimPrefix(text, "example:")
	if _, isExample := workspace.ExampleOf(source); isExample && strings.Count(source, ":") > 1 {
		return []intent.Item{sourceItem(env, text, "this member of the family", source)}
	}
	var items []intent.Item
	if strings.ContainsAny(text, `/\`) {
		for _, path := range pathsStarting(text) {
			items = append(items, pathItem(env, path, expandHome(path)))
		}
	}
	return items
}

// Open opens another graph, with the problem that it suggests.
func Open(env ui.Env, source string, read graphfile.Options) intent.Intent {
	if source == "-" {
		return refuse("standard input can be read only at the start: save the graph, or pipe it in again")
	}
	params := env.W.Settings.Params
	params.K, params.Tie, params.Left = 0, 0, nil
	if example, isExample := workspace.ExampleOf(source); isExample && example.Problem != "" {
		params.Problem = example.Problem
	}
	return load(env, workspace.Request{Source: source, Read: read, Params: params})
}

func load(env ui.Env, wanted workspace.Request) intent.Intent {
	return Guard(env, intent.Do(func(w *workspace.Workspace) { w.Load(wanted) }))
}

func adopt(doc *workspace.Document, wanted workspace.Request) intent.Intent {
	return intent.All{intent.Say(""), intent.Change(func(w *workspace.Workspace) error { return w.Adopt(doc, wanted) })}
}

// reread opens a file that failed, or else the open one, with other options.
func reread(env ui.Env, failed *workspace.Request, change func(*graphfile.Options)) intent.Intent {
	var again workspace.Request
	switch doc := env.W.Doc; {
	case failed != nil:
		again = *failed
	case doc != nil && doc.Source != "":
		again = workspace.Request{Source: doc.Source, Read: doc.Read}
	default:
		return refuse("there is no file to read again: open one first")
	}
	change(&again.Read)
	return Open(env, again.Source, again.Read)
}

func openTyped(env ui.Env, source string) intent.Intent {
	if source == "" {
		return OpenMenu(env, filesTab)
	}
	return Open(env, expandHome(source), graphfile.Options{})
}

func openLesson(_ ui.Env, name string) intent.Intent {
	source, err := assets.OpenLesson(expandHome(name))
	if err != nil {
		return intent.Fail{Err: err}
	}
	return intent.StartLesson(source)
}
