package hunt_test

import (
	"strings"
	"testing"

	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/mode/hunt"
	"cutline/tui/internal/ui/uitest"
)

func TestAHuntLeavesItsWorstCaseUnsaved(t *testing.T) {
	mode := new(hunt.Mode)
	b := uitest.New(t, mode, "example:figure-2")
	b.Do(mode.Start(b.Env, 6))
	result, _ := b.Env.W.Run.Answer()
	if optimum, _ := b.Env.W.Optimum(); result.Value != 2*optimum.Value || !b.Env.W.Doc.IsEdited() || !strings.Contains(b.Said(), "ratio 2.00") {
		t.Errorf("it ends on %d against %d, and says %q", result.Value, optimum.Value, b.Said())
	}
	if b.Press(keys.Method) {
		t.Error("it still takes keys")
	}
}

func TestAHuntHoldsTheDialsButNotTheViews(t *testing.T) {
	mode := new(hunt.Mode)
	b := uitest.New(t, mode, "example:figure-2")
	if err := mode.Start(b.Env, 12).(intent.Change)(b.Env.W); err != nil {
		t.Fatal(err)
	}
	if mode.Act(b.Env, keys.Method) == nil || mode.Yield(b.Env) == nil || mode.Act(b.Env, "why") != nil {
		t.Error("it lets the wrong keys through")
	}
	if b.Press(keys.Cancel); b.Env.W.Hunting {
		t.Error("it cannot be stopped")
	}
}

func TestAHuntOfNoSizeSaysSo(t *testing.T) {
	mode := new(hunt.Mode)
	b := uitest.New(t, mode, "example:figure-2")
	if b.Do(mode.Start(b.Env, 1)); !strings.Contains(b.Said(), "cannot use") || b.Env.W.Doc.IsEdited() {
		t.Errorf("it says %q", b.Said())
	}
}
