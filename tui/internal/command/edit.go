package command

import (
	"encoding/csv"
	"errors"
	"strings"

	"cutline/model"
	"cutline/tui/internal/edit"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// words splits at spaces, except within double quotes.
func words(text string, least, most int, usage string) ([]string, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.TrimLeadingSpace, reader.LazyQuotes = ' ', true, true
	parts, err := reader.Read()
	if err != nil || len(parts) < least || len(parts) > most {
		return nil, errors.New("write " + usage + ", with quotes round a name that holds a space")
	}
	return parts, nil
}

// askAboutVertex starts a command with the selected vertex filled in.
func askAboutVertex(env ui.Env, name string) intent.Intent {
	start := name + " "
	if v, selected := env.W.SelectedVertex(); selected {
		label := env.W.Graph().Label(v)
		if label == "" || strings.ContainsAny(label, ` "`) {
			label = `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
		}
		start += label + " "
	}
	return askCommand(env, start)
}

func editGraph(what string, change func(*model.Graph) (*model.Graph, error)) intent.Intent {
	return intent.Do(func(w *workspace.Workspace) { w.Edit(what, change) })
}

func addVertex(_ ui.Env, text string) intent.Intent {
	parts, err := words(text, 1, 1, "vertex NAME")
	if text == "" {
		return intent.Fail{Err: err}
	}
	if err == nil {
		text = parts[0]
	}
	return editGraph("added "+text, func(g *model.Graph) (*model.Graph, error) { return edit.AddVertex(g, text) })
}

func setArc(_ ui.Env, text string) intent.Intent {
	parts, err := words(text, 2, 3, "arc FROM TO, or arc FROM TO WEIGHT")
	if err != nil {
		return intent.Fail{Err: err}
	}
	parts = append(parts, "1")
	return editGraph("set "+parts[0]+" "+parts[1], func(g *model.Graph) (*model.Graph, error) { return edit.SetArc(g, parts[0], parts[1], parts[2]) })
}

func remove(_ ui.Env, text string) intent.Intent {
	parts, err := words(text, 1, 2, "remove NAME, or remove FROM TO")
	if err != nil {
		return intent.Fail{Err: err}
	}
	return editGraph("removed "+strings.Join(parts, " "), func(g *model.Graph) (*model.Graph, error) {
		if len(parts) == 1 {
			return edit.RemoveVertex(g, parts[0])
		}
		return edit.RemoveArc(g, parts[0], parts[1])
	})
}

func revise(env ui.Env, what string, move func() bool, otherwise intent.Say) intent.Intent {
	return intent.Later(func() intent.Intent {
		if env.W.Revise(what, move) {
			return nil
		}
		return otherwise
	})
}
