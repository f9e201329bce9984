package config_test

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"cutline/config"
	"cutline/model"
)

// isolate hides the settings of whoever runs the tests.
func isolate(t *testing.T) {
	t.Helper()
	for _, entry := range os.Environ() {
		if name, _, _ := strings.Cut(entry, "="); strings.HasPrefix(name, "CUTLINE_") {
			t.Setenv(name, "")
			if err := os.Unsetenv(name); err != nil {
				t.Fatal(err)
			}
		}
	}
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
}

func fileWith(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "config.toml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func load(t *testing.T, path string, flags map[string]string) config.Settings {
	t.Helper()
	s, err := config.Load(path, flags)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestFlagsBeatVariablesWhichBeatTheFile(t *testing.T) {
	isolate(t)
	path := fileWith(t, "\uFEFFepsilon = 0.1\r\nalpha = \"1/3\"\r\nthreads = 2\r\n")
	t.Setenv("CUTLINE_ALPHA", "0.25")
	t.Setenv("CUTLINE_THREADS", "3")
	s := load(t, path, map[string]string{"threads": "4"})
	want := model.Params{Epsilon: model.NewFraction(1, 10), Alpha: model.NewFraction(1, 4), Threads: 4}
	if !reflect.DeepEqual(s.Params, want) {
		t.Errorf("got %+v, want %+v", s.Params, want)
	}
	for name, origin := range map[string]string{"epsilon": path + ", line 1", "alpha": "CUTLINE_ALPHA", "threads": "--threads", "seed": "default"} {
		if got := s.Origin(name); got != origin {
			t.Errorf("%s comes from %q, want %q", name, got, origin)
		}
	}
}

func TestFaultyFilesNameTheirLine(t *testing.T) {
	isolate(t)
	for text, want := range map[string]string{
		"\nepsilon = \"abc\"":        `line 2: "abc" is not a number`,
		"epsilon = 1/3":              "line 1: this is not valid TOML",
		"epsilon = 0":                "line 1: epsilon is 0",
		"\n\nepsilom = 1":            `line 3: there is no setting "epsilom"`,
		"version = 2\nnovelty = 1":   "line 1: this cutline reads version = 1, not 2",
		"version = [1]":              "line 1: this cutline reads version = 1",
		"theme = [\"dark\"]":         "line 1: theme takes one value",
		"mouse = 7":                  "line 1: \"7\" is not a switch",
		"keys = 1":                   "line 1: keys must be a table",
		"[solver]\nalpha = 0.5":      "line 2: there is no table [solver]",
		"[keys]\nquit = 3":           "line 2: quit needs its keys in quotes",
		"[colors]\n'Left' = true":    "line 2: left needs one colour",
		"seed = 1\nseed = 2":         "seed is already defined",
		strings.Repeat("#", 1<<20+1): "larger than 1 MiB",
	} {
		// The flag shows that a bad value is named even where it is overridden.
		_, err := config.Load(fileWith(t, text), map[string]string{"epsilon": "1"})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %q", text, err, want)
		}
	}
}

func TestOnlyTheUsualFileMayBeMissing(t *testing.T) {
	isolate(t)
	if s := load(t, "", nil); s.File != "" || !s.Mouse {
		t.Errorf("without a file: %+v", s)
	}
	t.Setenv("CUTLINE_CONFIG", filepath.Join(t.TempDir(), "absent.toml"))
	if _, err := config.Load("", nil); err == nil {
		t.Error("a missing CUTLINE_CONFIG was ignored")
	}
	load(t, "none", nil)
}

func TestUnknownVariableIsNamed(t *testing.T) {
	isolate(t)
	t.Setenv("CUTLINE_EPSILOM", "1")
	if s := load(t, "", nil); len(s.Warnings) != 1 || !strings.Contains(s.Warnings[0], "CUTLINE_EPSILOM") {
		t.Errorf("warnings: %q", s.Warnings)
	}
}

func TestBadValuesChangeNothing(t *testing.T) {
	isolate(t)
	for _, c := range []struct {
		name, value string
		malformed   bool
	}{
		{"problem", "tsp", true}, {"theme", "", true}, {"epsilon", "-1", false}, {"alpha", "1", false}, {"alpha", "x", true},
		{"k", "0", false}, {"k", "1.5", true}, {"k", "99999999999", false}, {"tie", "0", false}, {"timeout", "0", false},
		{"timeout", "soon", true}, {"timeout", "NaN", true}, {"memory", "1,5GiB", true}, {"memory", "0", false},
		{"memory", "15EiB", true}, {"threads", "100000", false}, {"seed", "-1", true},
	} {
		s := config.Default()
		if err := config.Set(&s, c.name, c.value); err == nil || !reflect.DeepEqual(s, config.Default()) {
			t.Errorf("%s = %q: got %+v, %v", c.name, c.value, s, err)
		}
		if _, err := config.Load("", map[string]string{c.name: c.value}); err == nil || errors.Is(err, config.ErrBadFlag) != c.malformed {
			t.Errorf("--%s %q: got %v", c.name, c.value, err)
		}
	}
}

func TestAutoRestoresTheDefaultButIsAMethod(t *testing.T) {
	s := config.Settings{Params: model.Params{Problem: model.OLA, K: 3, Alpha: model.NewFraction(1, 2)}}
	for _, setting := range config.List() {
		if err := config.Set(&s, setting.Name, "Auto"); err != nil {
			t.Fatal(err)
		}
	}
	want := config.Default()
	want.Params.Method = model.Auto
	if !reflect.DeepEqual(s, want) {
		t.Errorf("got %+v", s)
	}
}

func TestTemplateReadsBack(t *testing.T) {
	isolate(t)
	custom := config.Settings{
		Params: model.Params{
			Problem: model.Cut, Method: model.Auto, Engine: model.Strassen, Epsilon: model.NewFraction(1, 3), Alpha: model.NewFraction(1, 8),
			K: 3, Tie: 2, Timeout: 90 * time.Second, Memory: 1<<30 + 1, Threads: 2, Seed: 1<<64 - 1,
		},
		Theme: "light", Colors: map[string]string{"left": "#112233"}, Keys: map[string][]string{"quit": {"Q", `"`, `\`}, "help": {}},
	}
	for _, want := range []config.Settings{config.Default(), custom} {
		got := load(t, fileWith(t, config.Template(want, map[string][]string{"quit": {"q"}, "play": {" "}})), nil)
		got = config.Settings{Params: got.Params, Theme: got.Theme, Colors: got.Colors, Keys: got.Keys, Mouse: got.Mouse, Animate: got.Animate}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

func TestASettingGivenTwiceInDifferentCaseIsRefused(t *testing.T) {
	isolate(t)
	for _, text := range []string{"seed = 1\nSeed = 2\n", "[keys]\nquit = 'a'\nQUIT = 'b'\n", "[colors]\nleft = '1'\n[Colors]\nright = '2'\n"} {
		if _, err := config.Load(fileWith(t, text), nil); err == nil || !strings.Contains(err.Error(), "the same setting") {
			t.Errorf("%q: got %v", text, err)
		}
	}
	if s := load(t, fileWith(t, "seed = 2\nSeed = 2\n"), nil); s.Params.Seed != 2 {
		t.Errorf("equal values give the seed %d", s.Params.Seed)
	}
}

func TestARelativeXDGFolderIsIgnored(t *testing.T) {
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_CONFIG_HOME", "")
	want, _ := config.Dir()
	t.Setenv("XDG_CONFIG_HOME", "here")
	if got, err := config.Dir(); err != nil || got != want {
		t.Errorf("got %q and %v, want %q", got, err, want)
	}
}
