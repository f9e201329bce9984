package tui

import (
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestARefusedFileOpensInTheChosenReading(t *testing.T) {
	sandbox(t)
	write(t, "games.csv", "Ash,Box,0,1\nBox,Cob,2,1\n")
	d := start(t, "games.csv").shows("How should games.csv be read?", "Ash,Box,0,1", "Box → Ash")
	d.matchesGolden("preview")
	d.keys("down").shows("Ash → Box 0").keys("up enter").shows("games.csv · 3 vertices", "winner to loser")
	write(t, "games.csv", "Ash,Box,0,1\nBox,Cob,2,1\nCob,Elm,0,1\n")
	d.until("a reload in the same reading", func() bool { return d.w.Graph().N() == 4 })
	if d.dialog != nil || !d.w.Doc.Info.Ranking {
		t.Errorf("the reload forgot the choice:\n%s", d.screen())
	}
}

func TestColumnsArePickedByKeyOrMouse(t *testing.T) {
	sandbox(t)
	write(t, "trips.csv", "year,here,there,km\n2020,a,b,5\n2021,b,c,x\n")
	d := start(t, "example:figure-2").command("open trips.csv").shows("From column here to there")
	d.keys("down left").shows("[year]", "2020 → b").keys("right right").shows("[there]", "[here]", "b → a").keys("down")
	d.keys("down left").shows("No graph", `found "x"`).keys("enter").shows("cannot be read")
	d.clickOn("none").keys("enter").shows("trips.csv · 3 vertices")
	if got := d.w.Doc.Read.Columns; !slices.Equal(got, []string{"3", "2"}) {
		t.Errorf("the columns are %q", got)
	}
}

func TestAGuessCanBeKeptOrChanged(t *testing.T) {
	sandbox(t)
	write(t, "roads.csv", "from,to,lanes\na,b,2\nb,a,3\n")
	for keys, weighted := range map[string]bool{"enter": true, "esc": true, "down enter": false} {
		if d := start(t, "roads.csv").shows("As guessed", "Without weights").keys(keys); d.dialog != nil || d.w.Graph().Weighted() != weighted {
			t.Errorf("after %s:\n%s", keys, d.screen())
		}
	}
}

func TestThePreviewFitsAnyWindow(t *testing.T) {
	sandbox(t)
	write(t, "wide.csv", "year,"+strings.Repeat("a very long heading 東京,", 30)+"\n"+strings.Repeat("2020,"+strings.Repeat("\x1b[2Jx,", 30)+"\n", 300))
	d := start(t, "wide.csv")
	for _, size := range []tea.WindowSizeMsg{{Width: 40, Height: 12}, {Width: 200, Height: 60}} {
		d.Update(size)
		if view := d.keys("left down left down left").shows("The file").View(); strings.Contains(view, "\x1b[2J") || strings.Count(view, "\n") >= size.Height {
			t.Errorf("at %v:\n%s", size, d.screen())
		}
	}
}
