package tui

import (
	"context"
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"
	"go.uber.org/goleak"

	"cutline/config"
	"cutline/tui/internal/workspace"
)

var (
	update     = flag.Bool("update", false, "rewrite the golden screens and the key reference")
	randomKeys = flag.Int("keys", 250, "how many random keys each graph gets")
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// driver plays the user and Bubble Tea for one app.
type driver struct {
	*app
	t testing.TB
}

// sandbox gives a test an empty home and working folder.
func sandbox(t testing.TB) string {
	dir := t.TempDir()
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, filepath.Join(dir, ".home"))
	}
	t.Setenv("COLORFGBG", "")
	t.Chdir(dir)
	return dir
}

func startWith(t testing.TB, options Options) driver {
	t.Helper()
	options.Settings.Animate = false
	a, err := newApp(context.Background(), options.Settings, 2, termenv.TrueColor)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(a.w.Close)
	if err := a.begin(options); err != nil {
		t.Fatal(err)
	}
	// Playback must not move on by itself while a test looks.
	a.w.Cursor.NextAt = time.Now().Add(time.Hour)
	d := driver{a, t}
	d.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	return d
}

func start(t testing.TB, source string) driver {
	t.Helper()
	return startWith(t, Options{Settings: config.Default(), Source: source}).wait()
}

func (d driver) isBusy() bool {
	w := d.w
	if w.Pool.Awaits() || len(d.polls) > 0 || w.Hunting || w.Questions.IsSurveying() || w.BusyRun() != nil {
		return true
	}
	return w.Doc != nil && (w.SeeksOptimum() || d.panes.view().Series != workspace.NoSeries && w.Trials.Batch != nil && !w.Trials.Batch.Finished())
}

// wait lets all background work end.
func (d driver) wait() driver {
	d.t.Helper()
	for calm := 0; calm < 2; calm++ {
		d.until("the work to end", func() bool { return !d.isBusy() })
	}
	d.Update(newsMsg{})
	d.View()
	return d
}

func (d driver) until(what string, holds func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); ; time.Sleep(200 * time.Microsecond) {
		if d.Update(newsMsg{}); holds() {
			return
		}
		if time.Now().After(deadline) {
			d.t.Fatalf("gave up waiting for %s:\n%s", what, d.screen())
		}
	}
}

func keyNamed(name string) tea.KeyMsg {
	if name == "space" {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{' '}}
	}
	for code := tea.KeyF20; code <= tea.KeyBackspace; code++ {
		if code != tea.KeyRunes && code.String() == name {
			return tea.KeyMsg{Type: code}
		}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}

// keys presses the named keys, letting the work end after each.
func (d driver) keys(names string) driver {
	d.t.Helper()
	for name := range strings.FieldsSeq(names) {
		d.Update(keyNamed(name))
		d.wait()
	}
	return d
}

// submit replaces the prompt's text and enters it.
func (d driver) submit(text string) driver {
	d.t.Helper()
	d.keys("ctrl+u")
	d.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
	return d.keys("enter")
}

func (d driver) command(text string) driver {
	d.t.Helper()
	return d.keys(":").submit(text)
}

func (d driver) screen() string { return ansi.Strip(d.View()) }

// shows checks the screen for each text, however its lines are broken.
func (d driver) shows(texts ...string) driver {
	d.t.Helper()
	screen := d.screen()
	flowed := strings.Join(strings.Fields(strings.ReplaceAll(screen, "│", " ")), " ")
	for _, text := range texts {
		if !strings.Contains(flowed, text) {
			d.t.Fatalf("the screen lacks %q:\n%s", text, screen)
		}
	}
	return d
}

func (d driver) clickOn(text string) driver {
	d.t.Helper()
	for y, line := range strings.Split(d.screen(), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			d.Update(tea.MouseMsg{X: ansi.StringWidth(before), Y: y, Button: tea.MouseButtonLeft})
			return d.wait()
		}
	}
	d.t.Fatalf("there is no %q to click on:\n%s", text, d.screen())
	return d
}

// quits reports whether a key ends the program.
func (d driver) quits(name string) bool {
	d.commands = nil
	d.press(keyNamed(name))
	for _, command := range d.commands {
		if _, quit := command().(tea.QuitMsg); quit {
			return true
		}
	}
	return false
}

var (
	// measured matches what varies from run to run, or with a solver's tuning.
	measured   = regexp.MustCompile(` *(<?[\d.]+[kM]? +)?<?[\d.]+ m?s\b(( ·|,) work [\d.kM]+)? *`)
	goldenHome = func() string { dir, _ := filepath.Abs("testdata"); return dir }()
)

func (d driver) matchesGolden(name string) {
	d.t.Helper()
	screen := measured.ReplaceAllString(d.screen(), " TIME ") + "\n"
	path := filepath.Join(goldenHome, name+".golden")
	if *update {
		if err := os.WriteFile(path, []byte(screen), 0o644); err != nil {
			d.t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || strings.ReplaceAll(string(want), "\r\n", "\n") != screen {
		d.t.Errorf("%s differs (%v); if this is right, run go test ./tui -update:\n%s", name, err, screen)
	}
}

func write(t testing.TB, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

func read(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
