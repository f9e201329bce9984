package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// quickRaceExit spares each process the second that the race detector waits at exit.
const quickRaceExit = "GORACE=atexit_sleep_ms=0"

// TestMain puts the real command on the PATH of every test, as "cutline".
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"cutline": main})
}

func TestScripts(t *testing.T) {
	compat, err := filepath.Abs("testdata/compat")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, "XDG_CONFIG_HOME="+filepath.Join(env.WorkDir, "xdg"), "COMPAT="+compat, quickRaceExit)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
		Condition: func(name string) (bool, error) {
			if name != "root" {
				return false, fmt.Errorf("unknown condition %q", name)
			}
			return os.Geteuid() == 0, nil
		},
	})
}

// exits STATUS COMMAND... is exec for a command that must end with that status.
func exits(script *testscript.TestScript, _ bool, args []string) {
	err := script.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); !ok || strconv.Itoa(exit.ExitCode()) != args[0] {
		script.Fatalf("got %v, want exit status %s", err, args[0])
	}
}

// cutlineCommand runs the command in an empty folder, without the tester's settings.
func cutlineCommand(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	command := exec.CommandContext(t.Context(), "cutline", args...)
	command.Dir = t.TempDir()
	for _, entry := range os.Environ() {
		if !strings.HasPrefix(entry, "CUTLINE_") {
			command.Env = append(command.Env, entry)
		}
	}
	command.Env = append(command.Env, "XDG_CONFIG_HOME="+command.Dir, quickRaceExit)
	return command
}

func TestHelpHasExamplesThatRun(t *testing.T) {
	for _, name := range []string{"solve", "score", "export", "lesson", "hunt", "examples", "config", "completion"} {
		help, err := cutlineCommand(t, name, "--help").Output()
		_, examples, found := strings.Cut(string(help), "Examples:\n")
		if err != nil || !found {
			t.Fatalf("%s has no examples: %v", name, err)
		}
		examples, _, _ = strings.Cut(examples, "\n\n")
		for example := range strings.Lines(examples) {
			// The others need a shell, a terminal or several seconds.
			if !strings.ContainsAny(example, "|<") && !strings.Contains(example, "projector") && !strings.Contains(example, "--timeout") {
				if said, err := cutlineCommand(t, strings.Fields(example)[1:]...).CombinedOutput(); err != nil {
					t.Errorf("%s%v: %s", example, err, said)
				}
			}
		}
	}
}

// The program was written against the first release, and must never need a change.
func TestAProgramInAnotherModuleStillWorks(t *testing.T) {
	root, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	program, workspace := filepath.Join(root, "testdata", "compat", "program"), filepath.Join(t.TempDir(), "go.work")
	text := fmt.Sprintf("go %s\nuse %q\nuse %q\n", goVersion(t), root, program)
	if err := os.WriteFile(workspace, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "go", "run", ".")
	command.Dir, command.Env = program, append(os.Environ(), "GOWORK="+workspace, "GOFLAGS=")
	var complaints strings.Builder
	command.Stderr = &complaints
	got, err := command.Output()
	want, missing := os.ReadFile(filepath.Join(program, "output.txt"))
	if err := errors.Join(err, missing); err != nil || string(got) != strings.ReplaceAll(string(want), "\r", "") {
		t.Errorf("got %v\n%s%s", err, got, complaints.String())
	}
}

func goVersion(t *testing.T) string {
	t.Helper()
	module, err := os.ReadFile("go.mod")
	_, rest, found := strings.Cut(string(module), "\ngo ")
	if !found {
		t.Fatalf("go.mod names no version of Go: %v", err)
	}
	return strings.Fields(rest)[0]
}
