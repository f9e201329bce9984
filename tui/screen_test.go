package tui

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"cutline/config"
	"cutline/tui/internal/keys"
)

func TestGoldenScreens(t *testing.T) {
	sandbox(t)
	for _, screen := range []struct {
		name, source, keys string
		width, height      int
	}{
		{"start", "", "", 80, 24},
		{"help", "example:figure-2", "?", 140, 40},
		{"fas-join", "example:figure-2", "end", 80, 24},
		{"fas-join-wide", "example:figure-2", "end", 140, 40},
		{"fas-boosting-why", "example:figure-2", "e 3", 80, 24},
		{"fas-steps-tab", "example:figure-2", "e tab", 80, 24},
		{"cutwidth-join", "example:figure-3", "end 1", 80, 24},
		{"ola-window", "example:grid:2x4", "p home right", 80, 24},
		{"pathwidth-prefix", "example:tree:7", "right", 80, 24},
		{"cut-matrix", "example:figure-3", "P P end 2", 80, 24},
		{"by-hand", "example:figure-2", "end h > >", 80, 24},
		{"ascii", "example:figure-2", "T T T T end", 80, 24},
	} {
		d := start(t, screen.source)
		d.Update(tea.WindowSizeMsg{Width: screen.width, Height: screen.height})
		d.keys(screen.keys).matchesGolden(screen.name)
	}
}

const awkwardGraph = "東京\t👩‍🔬 lab\t2.5\n👩‍🔬 lab\t\x1b[2Jwipe\t1000000\n\x1b[2Jwipe\t東京\t3\n" +
	"a label that goes on and on and on, far past the width of any sensible terminal window\t東京\t1\ne\u0301\te\u0301\t1\n\u0301\t\u200b\t4\n"

func TestNoFrameExceedsItsWindow(t *testing.T) {
	sandbox(t)
	write(t, "awkward.tsv", awkwardGraph)
	write(t, "one.txt", "lonely\n")
	write(t, "two.txt", "a b\n")
	var names []string
	for action, bound := range DefaultKeys() {
		// The open dialog could wander out of the sandbox, and a hunt only takes time.
		if !slices.Contains([]keys.Action{keys.Quit, keys.Open, keys.Lessons, keys.Hunt}, keys.Action(action)) {
			names = append(names, bound[0])
		}
	}
	slices.Sort(names)
	sources := []string{"awkward.tsv", "one.txt", "two.txt", "example:figure-2", "example:weighted-tournament:9", "example:grid:3x3", "example:tree:300"}
	for seed, source := range sources {
		rng := rand.New(rand.NewPCG(uint64(seed), 7))
		settings := config.Default()
		settings.Params.Timeout = 20 * time.Millisecond
		d := startWith(t, Options{Settings: settings, Source: source})
		d.w.Settings.Animate = seed%2 == 0
		var pressed []string
		for range *randomKeys {
			name := names[rng.IntN(len(names))]
			if (d.prompt != nil || d.dialog != nil || d.help != nil) && rng.IntN(3) == 0 {
				name = "esc"
			}
			pressed = append(pressed, name)
			if d.Update(keyNamed(name)); rng.IntN(6) == 0 {
				d.Update(tea.WindowSizeMsg{Width: 1 + rng.IntN(250), Height: 1 + rng.IntN(70)})
			}
			if rng.IntN(4) == 0 {
				button := []tea.MouseButton{tea.MouseButtonLeft, tea.MouseButtonWheelDown, tea.MouseButtonWheelUp}[rng.IntN(3)]
				d.Update(tea.MouseMsg{X: rng.IntN(d.terminal.width), Y: rng.IntN(max(1, d.terminal.height-1)), Button: button})
			}
			if rng.IntN(2) == 0 {
				d.until("the run", func() bool { return d.w.Run.Finished() && !d.w.Pool.Awaits() })
			}
			if fault := frameFault(d); fault != "" {
				t.Fatalf("%s after %v: %s\n%s", source, pressed[max(0, len(pressed)-12):], fault, d.screen())
			}
		}
	}
}

var styling = regexp.MustCompile("\x1b\\[[0-9;]*m")

func frameFault(d driver) string {
	lines := strings.Split(styling.ReplaceAllString(d.View(), ""), "\n")
	if len(lines) != d.terminal.height {
		return fmt.Sprintf("%d lines in %d rows", len(lines), d.terminal.height)
	}
	for _, line := range lines {
		if ansi.StringWidth(line) > d.terminal.width || strings.ContainsFunc(line, unicode.IsControl) {
			return fmt.Sprintf("the line %q is too wide for %d cells, or steers the terminal", line, d.terminal.width)
		}
	}
	if strings.Contains(d.notice.text, "fault of its own") {
		return d.notice.text
	}
	return ""
}

func TestTheASCIIThemeDrawsOnlyASCII(t *testing.T) {
	sandbox(t)
	for _, source := range []string{"example:figure-2", "example:tournament:15", "example:path:60"} {
		d := start(t, source).command("theme ascii")
		for _, name := range strings.Fields("end e 2 3 4 5 1 tab tab down ? esc o esc x esc p 3 1 p p down down h esc c 3") {
			screen := d.keys(name).screen()
			if at := strings.IndexFunc(screen, func(r rune) bool { return r > unicode.MaxASCII }); at >= 0 {
				t.Fatalf("%s after %s draws %q:\n%s", source, name, []rune(screen[at:])[0], screen)
			}
		}
	}
}

func TestWithoutColourOnlyBoldAndReverseRemain(t *testing.T) {
	sandbox(t)
	d := start(t, "example:figure-2").keys("end")
	d.terminal.profile, d.terminal.palette = termenv.Ascii, nil
	codes := styling.FindAllString(d.keys("1").View(), -1)
	slices.Sort(codes)
	if got := strings.ReplaceAll(strings.Join(slices.Compact(codes), " "), "\x1b", ""); got != "[0m [1;7m [1m [7m" {
		t.Errorf("the frame holds the styles %s", got)
	}
}

func TestBadSettingsAreNamed(t *testing.T) {
	for want, settings := range map[string]config.Settings{
		`"q" is bound to both keys.play and keys.quit`: {Keys: map[string][]string{"play": {"q"}}},
		"keys.fly is no action":                        {Keys: map[string][]string{"fly": {"F"}}},
		`"spcae" is no key`:                            {Keys: map[string][]string{"play": {"spcae"}}},
		"ctrl+c always":                                {Keys: map[string][]string{"play": {"ctrl+c"}}},
		"colors.lfet is no colour role":                {Colors: map[string]string{"lfet": "#fff"}},
		`colors.left is "blueish"`:                     {Colors: map[string]string{"left": "blueish"}},
	} {
		if err := CheckSettings(settings); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("wanted an error with %q, got %v", want, err)
		}
	}
}

func TestOwnKeysDriveTheHintsToo(t *testing.T) {
	sandbox(t)
	settings := config.Default()
	settings.Keys = map[string][]string{"next": {"j"}}
	startWith(t, Options{Settings: settings, Source: "example:figure-2"}).wait().keys("right j").shows("←/j step", "step 2 of 5")
}

func TestTheTerminalsAnswerIsNotTakenForKeys(t *testing.T) {
	for answer, wantLight := range map[string]bool{"\x1b]11;rgb:ffff/ffff/eeee\a": true, "\x1b]11;rgb:1b1b/1d1d/2323\x1b\\": false} {
		for cut := len("\x1b]1"); cut <= len(answer); cut++ {
			k := &keyboard{answered: func() {}}
			typed := string(k.sift([]byte("a" + answer[:cut])))
			typed += string(k.sift(append(k.held, answer[cut:]+"q"...)))
			if light, known := k.isLight(); typed != "aq" || !known || light != wantLight {
				t.Errorf("%q cut at %d leaves %q; light %t, known %t", answer, cut, typed, light, known)
			}
		}
	}
}
