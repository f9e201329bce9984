package tui

import (
	"encoding/csv"
	"errors"
	"strings"

	"cutline/model"
	"cutline/tui/internal/edit"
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

func (a *app) addVertex(text string) error {
	parts, err := words(text, 1, 1, "vertex NAME")
	if err != nil && text != "" {
		parts, err = []string{text}, nil
	}
	if err == nil {
		a.editGraph("added "+parts[0], func(g *model.Graph) (*model.Graph, error) { return edit.AddVertex(g, parts[0]) })
	}
	return err
}

func (a *app) setArc(text string) error {
	parts, err := words(text, 2, 3, "arc FROM TO, or arc FROM TO WEIGHT")
	if err == nil {
		parts = append(parts, "1")
		a.editGraph("set "+parts[0]+" "+parts[1], func(g *model.Graph) (*model.Graph, error) { return edit.SetArc(g, parts[0], parts[1], parts[2]) })
	}
	return err
}

func (a *app) remove(text string) error {
	parts, err := words(text, 1, 2, "remove NAME, or remove FROM TO")
	if err == nil {
		a.editGraph("removed "+strings.Join(parts, " "), func(g *model.Graph) (*model.Graph, error) {
			if len(parts) == 1 {
				return edit.RemoveVertex(g, parts[0])
			}
			return edit.RemoveArc(g, parts[0], parts[1])
		})
	}
	return err
}
