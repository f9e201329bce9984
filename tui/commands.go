package tui

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cutline/assets"
	"cutline/config"
	"cutline/io/graphfile"
	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/view"
)

// command is something that can be typed at the prompt.
type command struct {
	name, usage string
	choices     []string
	takesPath   bool
	anywhere    bool // it needs no open graph
	run         func(argument string) error
}

func (a *app) commandTable() []command {
	var table []command
	for _, setting := range config.List() {
		table = append(table, command{
			name: setting.Name, usage: setting.About, choices: setting.Choices, anywhere: true,
			run: func(value string) error { return a.set(setting.Name, value) },
		})
	}
	reading := func(name, usage string, choices []string, change func(*graphfile.Options, string)) command {
		return command{name: name, usage: usage, choices: choices, anywhere: true, run: func(value string) error {
			return a.reread(func(read *graphfile.Options) { change(read, value) })
		}}
	}
	return append(table,
		command{name: "open", usage: "open PATH, or example:NAME", takesPath: true, anywhere: true, run: a.openTyped},
		command{name: "lesson", usage: "lesson NAME, NUMBER or PATH", takesPath: true, anywhere: true, run: a.openLesson},
		command{name: "size", usage: "size 12, or size 4x5: another member of this family", run: a.setSize},
		command{name: "find", usage: "find NAME: select the vertex whose label is or holds NAME", run: a.find},
		command{name: "vertex", usage: "vertex NAME: add a vertex", run: a.addVertex},
		command{name: "arc", usage: "arc FROM TO [WEIGHT]: add or reweigh an arc; quote names that hold spaces", run: a.setArc},
		command{name: "remove", usage: "remove NAME for a vertex, or remove FROM TO for an arc", run: a.remove},
		command{name: "save", usage: "save PATH: as .txt, .csv, .tsv, .dot, .graphml or .json", takesPath: true, run: a.saveTyped},
		command{name: "hunt", usage: "hunt N: look for a graph of N vertices on which approx does worst", run: a.startHunt},
		command{name: "info", usage: "say how the file was read", run: a.showInfo},
		command{name: "export", usage: "choose what to export", run: func(string) error { a.showExportMenu(); return nil }},
		command{name: "help", usage: "list the keys", anywhere: true, run: func(string) error { a.help = &help{}; return nil }},
		command{name: "quit", usage: "leave cutline", anywhere: true, run: func(string) error { a.quit(); return nil }},
		command{name: "reload", usage: "read the open file again", run: func(string) error {
			a.files.failed = nil
			return a.reread(func(*graphfile.Options) {})
		}},
		reading("directed", "read the file again, as arcs", nil, func(o *graphfile.Options, _ string) { o.Directed, o.Undirected = true, false }),
		reading("undirected", "read the file again, as edges", nil, func(o *graphfile.Options, _ string) { o.Directed, o.Undirected = false, true }),
		reading("format", "format NAME: read the file again in that format", graphfile.Formats(), func(o *graphfile.Options, name string) { o.Format = name }),
		reading("weight", "weight NAME or none: read the file again with those weights", []string{"none"}, func(o *graphfile.Options, name string) { o.Weight = name }),
		reading("columns", "columns FROM,TO[,WEIGHT]: read the file again by those", nil, func(o *graphfile.Options, names string) { o.Columns = strings.Split(names, ",") }),
	)
}

// splitCommand also takes a flag, such as --weight=none, since error messages suggest those.
func splitCommand(text string) (name, argument string) {
	text = strings.TrimLeft(text, "- ")
	end := strings.IndexAny(text+" ", " =")
	name, argument = strings.ToLower(text[:end]), strings.TrimSpace(strings.TrimPrefix(text[end:], "="))
	if full, short := map[string]string{"ε": "epsilon", "eps": "epsilon", "α": "alpha", "engine": "cut-engine", "edge": "arc", "q": "quit"}[name]; short {
		name = full
	}
	return name, argument
}

func (a *app) findCommand(name string) (command, bool) {
	table := a.commandTable()
	if i := slices.IndexFunc(table, func(c command) bool { return c.name == name }); i >= 0 {
		return table[i], true
	}
	return command{}, false
}

func (a *app) askCommand(start string) {
	a.ask(&prompt{label: "Command", complete: a.completeCommand, submit: a.runCommand}, start)
}

// askAboutVertex starts a command with the selected vertex filled in.
func (a *app) askAboutVertex(name string) {
	start := name + " "
	if v, selected := a.selectedVertex(); selected {
		label := a.graph().Label(v)
		if label == "" || strings.ContainsAny(label, ` "`) {
			label = `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
		}
		start += label + " "
	}
	a.askCommand(start)
}

func (a *app) runCommand(text string) error {
	name, argument := splitCommand(text)
	command, known := a.findCommand(name)
	switch {
	case name == "":
		return nil
	case !known:
		return fmt.Errorf("there is no command %q: clear the line to see them all", name)
	case !command.anywhere && a.doc == nil:
		return errors.New("open a graph first")
	case a.hunt != nil && name != "quit":
		return errors.New("the hunt is on: press esc here, and again to stop it")
	}
	if !slices.Contains([]string{"theme", "mouse", "animate", "help", "export", "quit"}, name) {
		a.leavePage()
	}
	return command.run(argument)
}

func (a *app) completeCommand(text string) (options []string, hint string) {
	name, argument := splitCommand(text)
	command, known := a.findCommand(name)
	if !known {
		for _, command := range a.commandTable() {
			if strings.HasPrefix(command.name, name) {
				options = append(options, command.name+" ")
			}
		}
		return options, strings.Join(options, "")
	}
	choices := command.choices
	if command.takesPath {
		choices = pathsStarting(argument)
	}
	for _, choice := range choices {
		if strings.HasPrefix(choice, argument) && argument != "" {
			options = append(options, strings.TrimSuffix(text, argument)+choice)
		}
	}
	return options, command.usage
}

func (a *app) set(name, value string) error {
	changed := a.settings
	if err := config.Set(&changed, name, value); err != nil {
		return err
	}
	params := changed.Params
	switch dial := model.Dial(name); {
	case name == "theme" || name == "mouse" || name == "animate" || a.doc == nil:
		a.settings = changed
		a.applyMouse()
	case name == "seed":
		a.setSeed(params.Seed)
	case name == "problem" || name == "method" || name == "timeout" || name == "memory" || name == "threads":
		if params.Left = nil; params.ProblemFor(a.graph()) != a.problem() {
			params = withoutDials(params)
		}
		return a.solve(params, name+" → "+value)
	default:
		if params.Left = nil; dial == model.DialEpsilon && a.problem() == model.OLA {
			params.Alpha = model.Fraction{}
		}
		if err := a.setDial(params, dial); err != nil {
			return err
		}
		if why, idle := a.solving.run.Plan.Idle[dial]; idle {
			a.say(view.DialName(dial) + " is set, but has no effect here: " + sentence(why))
		}
	}
	return nil
}

// reread opens the file that just failed, or else the open one, with other options.
func (a *app) reread(change func(*graphfile.Options)) error {
	var again request
	switch {
	case a.files.failed != nil:
		again = *a.files.failed
	case a.doc != nil && a.doc.source != "":
		again = request{source: a.doc.source, read: a.doc.read}
	default:
		return errors.New("there is no file to read again: open one first")
	}
	change(&again.read)
	a.open(again.source, again.read)
	return nil
}

func (a *app) openTyped(source string) error {
	if source == "" {
		a.showOpenMenu(filesTab)
	} else {
		a.open(expandHome(source), graphfile.Options{})
	}
	return nil
}

func (a *app) openLesson(name string) error {
	source, err := assets.OpenLesson(expandHome(name))
	if err != nil {
		return err
	}
	return a.startLesson(source)
}

func (a *app) saveTyped(path string) error {
	if path == "" {
		a.askToSave(func() {})
	} else {
		a.save(expandHome(path), func() {})
	}
	return nil
}

func (a *app) setSize(size string) error {
	if familyOf(a.doc.source) == "" {
		return errors.New("only families such as example:grid have a size")
	}
	a.openSized(familyOf(a.doc.source) + ":" + size)
	return nil
}

func (a *app) showInfo(string) error {
	g := a.graph()
	one, many := view.ArcWords(g)
	a.say(g.Name() + ": " + view.Plural(g.N(), "vertex", "vertices") + ", " + view.Plural(g.M(), one, many) + ". " + a.doc.understood())
	return nil
}

func (a *app) find(name string) error {
	g := a.graph()
	v, err := edit.Vertex(g, name)
	for candidate := 0; err != nil && candidate < g.N(); candidate++ {
		if strings.Contains(strings.ToLower(g.Label(candidate)), strings.ToLower(name)) {
			v, err = candidate, nil
		}
	}
	if err != nil {
		return fmt.Errorf("no label holds %q: try fewer letters", name)
	}
	if a.stage.isOf(g) {
		a.showPane(min(a.pane, matrixPane))
		a.stage.choose(view.Selection{Kind: view.HitVertex, Index: v})
	}
	return nil
}
