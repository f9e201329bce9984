package report

import (
	"errors"
	"strings"
	"testing"

	"cutline/model"
)

func TestPairsAreReadOrTheNearestLabelIsNamed(t *testing.T) {
	g, err := model.NewGraph(model.GraphSpec{Labels: []string{"player", "Smith, A", "net/http", "play", "a->b"}, Directed: true})
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]model.Pair{
		"player, play": {After: 3}, `"Smith, A",player`: {Before: 1}, "Smith, A,player": {Before: 1}, "play -> a->b": {Before: 3, After: 4},
	} {
		if got, err := ParsePairs(g, []string{text}); err != nil || got[0] != want {
			t.Errorf("%s: got %v, %v", text, got, err)
		}
	}
	for typed, want := range map[string]string{"palyer": "player", "PLAY": "play", "http": "net/http", "Smith A": "Smith, A"} {
		if _, err := ParsePairs(g, []string{"play," + typed}); err == nil || !strings.HasSuffix(err.Error(), `nearest is "`+want+`"`) {
			t.Errorf("%s: got %v, want %s", typed, err, want)
		}
	}
	for _, text := range []string{"", "player", "player,", "player,play,net/http"} {
		if _, err := ParsePairs(g, []string{text}); !errors.Is(err, ErrNoPair) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}
