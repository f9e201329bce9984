package hand_test

import (
	"slices"
	"strings"
	"testing"

	"cutline/tui/internal/keys"
	"cutline/tui/internal/mode/hand"
	"cutline/tui/internal/ui/uitest"
)

func TestItTakesNoKeyUntilItHoldsTheOrdering(t *testing.T) {
	b := uitest.New(t, new(hand.Mode), "example:figure-2")
	if b.Press(keys.Next) || b.Press(keys.Enter) {
		t.Error("it takes the cursor's keys while off")
	}
	before := b.Env.W.Picture.Scene.Step.Order
	b.Press(keys.MoveRight)
	if after := b.Env.W.Picture.Scene.Step.Order; after[0] != before[1] || after[1] != before[0] || !b.Press(keys.Next) {
		t.Errorf("moving the first vertex turns %v into %v", before, after)
	}
}

func TestNoSideOfTheCutRunsEmpty(t *testing.T) {
	b := uitest.New(t, new(hand.Mode), "example:path:2")
	if b.Press(keys.Flip); !strings.Contains(b.Said(), "needs a vertex") || b.Env.W.Hand.Now.Split != 1 {
		t.Errorf("it says %q of %+v", b.Said(), b.Env.W.Hand.Now)
	}
}

func TestTheLayoutWaitsBehindAViewWithoutAPicture(t *testing.T) {
	b := uitest.New(t, new(hand.Mode), "example:figure-2")
	b.Press(keys.Flip)
	w, mine := b.Env.W, b.Env.W.Hand
	b.Env.View = b.Env.Views[1]
	if b.Do(nil); w.Hand != nil {
		t.Error("the layout stays where it cannot be seen")
	}
	b.Env.View = b.Env.Views[0]
	if b.Do(nil); w.Hand != mine {
		t.Fatal("the layout did not come back")
	}
	left := slices.Sorted(slices.Values(mine.Now.Order[:mine.Now.Split]))
	if b.Press(keys.Enter); w.Hand != nil || !slices.Equal(w.Params().Left, left) {
		t.Errorf("the run finishes from %v, not %v", w.Params().Left, left)
	}
}
