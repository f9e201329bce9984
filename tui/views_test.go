package tui

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"cutline/config"
	"cutline/tui/internal/keys"
)

func (d driver) resized(width, height int) driver {
	d.Update(tea.WindowSizeMsg{Width: width, Height: height})
	return d.wait()
}

func TestAGraphOpensInTheViewThatSuitsItAndTheWindow(t *testing.T) {
	sandbox(t)
	for _, c := range []struct {
		source string
		height int
		want   keys.Action
	}{
		{"example:figure-2", 24, "ordering"}, {"example:go-parser", 24, "graph"}, {"example:go-parser", 40, "ordering"}, {"example:tournament:14", 40, "matrix"},
		{"example:tournament:17", 40, "answer"}, {"example:go-types", 40, "answer"},
	} {
		d := start(t, "").resized(100, c.height).command("open " + c.source)
		if d.panes.view().Name != c.want || d.keys("3 esc").panes.view().Name != c.want {
			t.Errorf("%s in %d rows opens in %s, not %s", c.source, c.height, d.panes.view().Name, c.want)
		}
	}
}

func TestTwentyLabelsFitAHundredColumns(t *testing.T) {
	sandbox(t)
	d := start(t, "example:grid:4x5").resized(100, 30).keys("end 1")
	d.shows(d.w.Graph().Spec().Labels...)
}

func TestTheWidestGapIsTheTallestBar(t *testing.T) {
	sandbox(t)
	d := start(t, "example:grid:4x5").resized(100, 30).keys("end 1")
	lines := strings.Split(d.screen(), "\n")
	numbers := slices.IndexFunc(lines, regexp.MustCompile(` \d\+\d `).MatchString)
	top := slices.IndexFunc(lines, func(line string) bool { return strings.ContainsAny(line, "▁▂▃▄▅▆▇█") })
	if column := slices.Index([]rune(lines[numbers]), '+'); []rune(lines[top])[column] == ' ' {
		t.Errorf("another bar is taller:\n%s", d.screen())
	}
}

func TestZoomingReachesNamesAndComesBack(t *testing.T) {
	sandbox(t)
	for _, key := range []string{"1", "2"} {
		d := start(t, "example:go-parser").keys("end " + key)
		whole := d.screen()
		d.keys("z").shows("z whole", "parse").command("find parseGoStmt").shows("parseGoStmt · place")
		if strings.Count(d.screen(), "parseGoStmt") < 2 {
			t.Errorf("view %s does not follow the selection:\n%s", key, d.screen())
		}
		if d.keys("esc i I I I I I"); d.screen() != whole {
			t.Errorf("zooming out of view %s ends in\n%s", key, d.screen())
		}
	}
}

func TestOneSelectionIsNamedInEveryPicture(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("end 2 down ]")
	for _, key := range []string{"2", "1", "6"} {
		d.keys(key).shows("a → b")
	}
}

func TestTheOptimumStandsBesideTheResult(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("end b").shows("This step costs 2", "An optimum costs 1")
	if stars := strings.Count(d.screen(), "★"); stars != 1+3+3 {
		t.Errorf("a half of 3 is marked by %d stars:\n%s", stars, d.screen())
	}
}

func TestAUsersKeyWinsOverANewDefault(t *testing.T) {
	sandbox(t)
	settings := config.Default()
	settings.Keys = map[string][]string{"next": {"6"}, "previous": {"7", "b", "i"}}
	d := startWith(t, Options{Settings: settings, Source: "example:figure-2"}).wait().keys("6 6 6 7 b").shows("step 2 of 5")
	if d.clickOn("Graph"); d.panes.view().Name != "graph" {
		t.Error("the view that lost its key cannot be reached")
	}
}

func TestSolversGiveWayOnlyFromAKeyToItsFrame(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2")
	d.Update(keyNamed("right"))
	before := d.w.Pool.Urgent.Load()
	d.View()
	after := d.w.Pool.Urgent.Load()
	if d.Update(newsMsg{}); !before || after || d.w.Pool.Urgent.Load() {
		t.Errorf("they give way before the frame: %t, after it: %t, and for news: %t", before, after, d.w.Pool.Urgent.Load())
	}
}
