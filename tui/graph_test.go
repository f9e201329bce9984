package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestAVertexIsPickedInTheGraphAndSentAcrossTheCut(t *testing.T) {
	sandbox(t)
	d := start(t, "example:grid:4x5").keys("6 end h").shows("Your cut into 10 + 10 weighs 5")
	d.clickOn("[c3]").shows("[c3]").clickOn("[c3]").shows("(c3)", "Your cut into 11 + 9 weighs 7")
	d.keys("f").shows("[c3]", "Your cut into 10 + 10 weighs 5")
}

func TestTheGraphAndItsFigureCanLeaveOutWhatLiesOnNoCycle(t *testing.T) {
	sandbox(t)
	write(t, "deps.dot", "digraph { top -> app -> db -> log -> app; log -> leaf }")
	d := start(t, "deps.dot").keys("6 home").shows("top", "leaf").keys("y").shows("only cycles: 3 of 5 vertices", "app", "db", "log")
	if screen := d.screen(); strings.Contains(screen, "leaf") {
		t.Errorf("the leaf is still there:\n%s", screen)
	}
	d.keys("x tab down down down enter enter").shows("Wrote deps-drawing.svg")
	if svg := read(t, "deps-drawing.svg"); strings.Contains(svg, ">leaf<") || !strings.Contains(svg, ">app<") || strings.Contains(svg, "step 1 of") {
		t.Errorf("the figure is not the bare cycle:\n%s", svg)
	}
	d.command("remove log app").shows("Nothing lies on a cycle").keys("p").shows("leaf").keys("y").shows("only for feedback arc set")
}

func TestTheGraphAboveTheOrderingTakesItsOwnKeysAndShowsWhatIsKept(t *testing.T) {
	sandbox(t)
	write(t, "deps.dot", "digraph { top -> app -> db -> log -> app; log -> leaf }")
	d := start(t, "deps.dot")
	d.Update(tea.WindowSizeMsg{Width: 140, Height: 40})
	d.keys("1 y").shows("only cycles: 3 of 5 vertices").keys("7 down ! 1").shows("1 kept")
}

func TestTheAnswerShowsAnOrderingByHand(t *testing.T) {
	sandbox(t)
	start(t, "example:figure-2").keys("end h right > > 7").shows("The ordering by hand costs 3").keys("esc").shows("2 arcs to cut")
}
