package command

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutline/config"
	"cutline/io/graphfile"
	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// typed is something that can be typed at the prompt.
type typed struct {
	name, usage string
	choices     []string
	takesPath   bool
	anywhere    bool // it needs no open graph
	harmless    bool // it leaves the run alone, so a lesson stays on its page
	run         func(env ui.Env, argument string) intent.Intent
}

// isScreenSetting reports whether a setting is about the screen, and not the run.
func isScreenSetting(name string) bool {
	return slices.Contains([]string{"theme", "dots", "mouse", "animate"}, name)
}

func typedTable() []typed {
	var table []typed
	for _, setting := range config.List() {
		table = append(table, typed{
			name: setting.Name, usage: setting.About, choices: setting.Choices, anywhere: true, harmless: isScreenSetting(setting.Name),
			run: func(env ui.Env, value string) intent.Intent { return set(env, setting.Name, value) },
		})
	}
	key := func(action keys.Action) func(ui.Env, string) intent.Intent {
		return func(ui.Env, string) intent.Intent { return intent.Act(action) }
	}
	reading := func(name, usage string, choices []string, change func(*graphfile.Options, string)) typed {
		return typed{name: name, usage: usage, choices: choices, anywhere: true, run: func(env ui.Env, value string) intent.Intent {
			return reread(env, env.W.Files.Failed, func(read *graphfile.Options) { change(read, value) })
		}}
	}
	return append(table,
		typed{name: "open", usage: "open PATH, or example:NAME", takesPath: true, anywhere: true, run: openTyped},
		typed{name: "lesson", usage: "lesson NAME, NUMBER or PATH", takesPath: true, anywhere: true, run: openLesson},
		typed{name: "size", usage: "size 12, or size 4x5: another member of this family", run: setSize},
		typed{name: "find", usage: "find NAME: select the vertex whose label is or holds NAME", run: find},
		typed{name: "keep", usage: "keep FROM,TO: hold FROM before TO, or let that go", run: keepTyped},
		typed{name: "vertex", usage: "vertex NAME: add a vertex", run: addVertex},
		typed{name: "arc", usage: "arc FROM TO [WEIGHT]: add or reweigh an arc; quote names that hold spaces", run: setArc},
		typed{name: "remove", usage: "remove NAME for a vertex, or remove FROM TO for an arc", run: remove},
		typed{name: "save", usage: "save PATH: as .txt, .csv, .tsv, .dot, .graphml or .json", takesPath: true, run: saveTyped},
		typed{name: "hunt", usage: "hunt N: look for a graph of N vertices on which approx does worst", run: hunt},
		typed{name: "info", usage: "say how the file was read", run: info},
		typed{name: "export", usage: "choose what to export", harmless: true, run: exportMenu},
		typed{name: "help", usage: "list the keys", anywhere: true, harmless: true, run: key(keys.Help)},
		typed{name: "quit", usage: "leave cutline", anywhere: true, harmless: true, run: key(keys.Quit)},
		typed{name: "reload", usage: "read the open file again", run: func(env ui.Env, _ string) intent.Intent {
			return reread(env, nil, func(*graphfile.Options) {})
		}},
		reading("directed", "read the file again, as arcs", nil, func(o *graphfile.Options, _ string) { o.Directed, o.Undirected = true, false }),
		reading("undirected", "read the file again, as edges", nil, func(o *graphfile.Options, _ string) { o.Directed, o.Undirected = false, true }),
		reading("format", "format NAME: read the file again in that format", graphfile.Formats(), func(o *graphfile.Options, name string) { o.Format = name }),
		reading("weight", "weight NAME or none: read the file again with those weights", []string{"none"}, func(o *graphfile.Options, name string) { o.Weight = name }),
		reading("repeats", "repeats add or once: read the file again, counting repeated arcs so", []string{"add", "once"}, func(o *graphfile.Options, how string) { o.Repeats = how }),
		reading("columns", "columns FROM,TO[,WEIGHT]: read the file again by those", nil, func(o *graphfile.Options, names string) { o.Columns = strings.Split(names, ",") }),
	)
}

// parse also takes a flag, such as --weight=none, since error messages suggest those.
func parse(text string) (command typed, argument string) {
	text = strings.TrimLeft(text, "- ")
	end := strings.IndexAny(text+" ", " =")
	name, argument := strings.ToLower(text[:end]), strings.TrimSpace(strings.TrimPrefix(text[end:], "="))
	if full, short := map[string]string{"ε": "epsilon", "eps": "epsilon", "α": "alpha", "engine": "cut-engine", "edge": "arc", "q": "quit"}[name]; short {
		name = full
	}
	for _, known := range typedTable() {
		if known.name == name {
			return known, argument
		}
	}
	return typed{name: name}, argument
}

func askCommand(env ui.Env, start string) intent.Intent {
	return intent.Prompt{Label: "Command", Text: start, Complete: complete, Submit: func(text string) intent.Intent { return Run(env, text) }}
}

// Run is what a typed line means.
func Run(env ui.Env, text string) intent.Intent {
	switch command, argument := parse(text); {
	case command.name == "":
		return intent.Nothing
	case command.run == nil:
		return refuse(fmt.Sprintf("there is no command %q: clear the line to see them all", command.name))
	case !command.anywhere && env.W.Doc == nil:
		return refuse("open a graph first")
	case command.harmless:
		return command.run(env, argument)
	default:
		return intent.All{intent.TakeControl{}, intent.Later(func() intent.Intent { return command.run(env, argument) })}
	}
}

func complete(text string) (options []string, hint string) {
	command, argument := parse(text)
	if command.run == nil {
		for _, known := range typedTable() {
			if strings.HasPrefix(known.name, command.name) {
				options = append(options, known.name+" ")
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

func set(env ui.Env, name, value string) intent.Intent {
	w, changed := env.W, env.W.Settings
	if err := config.Set(&changed, name, value); err != nil {
		return intent.Fail{Err: err}
	}
	params, dial := changed.Params, model.Dial(name)
	switch params.Left = nil; {
	case isScreenSetting(name) || w.Doc == nil:
		return intent.Do(func(w *workspace.Workspace) { w.Settings = changed })
	case name == "seed":
		return setSeed(env, params.Seed)
	case slices.Contains([]string{"problem", "method", "timeout", "memory", "threads"}, name):
		if params.ProblemFor(w.Graph()) != w.Params().Problem {
			params = withoutDials(params)
		}
		return intent.Solve(params, name+" → "+value)
	case dial == model.DialEpsilon && w.Params().Problem.Traits().OneDial:
		params.Alpha = model.Fraction{}
	}
	return intent.All{setDial(w, params, dial), intent.Later(func() intent.Intent {
		if why, idle := w.Run.Plan.Idle[dial]; idle {
			return intent.Say(view.DialName(dial) + " is set, but has no effect here: " + view.Sentence(why))
		}
		return nil
	})}
}

func hunt(_ ui.Env, size string) intent.Intent {
	vertices, err := strconv.Atoi(size)
	if err != nil {
		return refuse(fmt.Sprintf("%q is no number of vertices: try hunt 7", size))
	}
	return intent.StartHunt(vertices)
}

func info(env ui.Env, _ string) intent.Intent {
	g := env.W.Graph()
	one, many := view.ArcWords(g)
	return intent.Say(g.Name() + ": " + view.Plural(g.N(), "vertex", "vertices") + ", " + view.Plural(g.M(), one, many) + ". " + understood(env.W.Doc))
}

func find(env ui.Env, name string) intent.Intent {
	g := env.W.Cursor.Top().Run.Graph
	v, err := edit.Vertex(g, name)
	for candidate := 0; err != nil && candidate < g.N(); candidate++ {
		if strings.Contains(strings.ToLower(g.Label(candidate)), strings.ToLower(name)) {
			v, err = candidate, nil
		}
	}
	switch {
	case err != nil:
		return refuse(fmt.Sprintf("no label holds %q: try fewer letters", name))
	case !env.W.Picture.Shows(g):
		return intent.Nothing
	}
	return intent.All{intent.ShowPicture{}, intent.Select(workspace.VertexAt(v))}
}
