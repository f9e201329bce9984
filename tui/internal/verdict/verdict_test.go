package verdict

import (
	"strings"
	"testing"

	"cutline/assets"
	"cutline/io/graphfile"
	"cutline/model"
)

func TestRankingsAreToldFromDependencies(t *testing.T) {
	for source, want := range map[string]bool{
		"example:tournament:8": true, "example:paley:7": true, "example:figure-2": false, "example:figure-3": false,
		"example:go-parser": false, "example:dense-digraph:30": false, "example:petersen": false,
	} {
		g, info, err := assets.Open(source, nil, graphfile.Options{}, 1)
		if err != nil || IsRanking(g, info) != want {
			t.Errorf("%s: want %t: %v", source, want, err)
		}
	}
}

func TestOnlyAProvenWinnerIsNamed(t *testing.T) {
	g, _, err := graphfile.Read(strings.NewReader("a b\nb c\n"), "test", graphfile.Options{})
	if err != nil {
		t.Fatal(err)
	}
	last := model.PlaceRange{First: 2, Last: 2}
	for want, ranges := range map[string][]model.PlaceRange{
		"a is first in every":    {{Proven: true}, {First: 1, Last: 1}, last},
		"not yet known":          {{}, {First: 1, Last: 1}, last},
		"tied: a and b each":     {{Last: 1}, {Last: 1}, last},
		"tied is not yet known.": nil,
	} {
		if got := Winner(g, ranges); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
