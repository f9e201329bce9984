// Package uitest runs one mode against a real workspace, without the root.
package uitest

import (
	"context"
	"testing"
	"time"

	"cutline/config"
	"cutline/io/graphfile"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/workspace"
)

// Bench carries out the intents that concern the workspace, and records the others.
type Bench struct {
	Env   ui.Env
	Mode  ui.Mode
	Other []intent.Intent // since the last Do
}

// New opens a graph on its last step, with a view that has a picture and one that has not.
func New(t *testing.T, mode ui.Mode, source string) *Bench {
	t.Helper()
	views := []ui.View{{Name: "ordering", Picture: true}, {Name: "why"}}
	keymap, _ := keys.New(keys.NewTable(nil), nil)
	w := workspace.New(context.Background(), config.Default(), 2)
	t.Cleanup(w.Close)
	if err := w.OpenFirst(source, graphfile.Options{}); err != nil {
		t.Fatal(err)
	}
	w.Cursor.ToEnd()
	b := &Bench{Env: ui.Env{W: w, Keys: keymap, Views: views, View: views[0]}, Mode: mode}
	b.Do(nil)
	return b
}

// Press offers the mode some actions, and reports whether it took the last.
func (b *Bench) Press(actions ...keys.Action) (taken bool) {
	for _, action := range actions {
		meant := b.Mode.Act(b.Env, action)
		taken = meant != nil
		b.Do(meant)
	}
	return taken
}

// Do carries out an intent, and lets the runs that it starts end.
func (b *Bench) Do(wanted intent.Intent) {
	b.Other = nil
	b.carryOut(wanted)
	for w, calm := b.Env.W, 0; calm < 3; calm++ {
		w.Update(time.Now())
		b.carryOut(b.Mode.Follow(b.Env))
		if w.BusyRun() != nil || w.SeeksOptimum() || w.Hunting {
			calm = -1
			time.Sleep(time.Millisecond)
		}
	}
}

func (b *Bench) carryOut(wanted intent.Intent) {
	switch wanted := wanted.(type) {
	case nil:
	case intent.All:
		for _, next := range wanted {
			b.carryOut(next)
		}
	case intent.Later:
		b.carryOut(wanted())
	case intent.Change:
		if err := wanted(b.Env.W); err != nil {
			b.Other = append(b.Other, intent.Fail{Err: err})
		}
	default:
		b.Other = append(b.Other, wanted)
	}
}

// Said is the notices and errors since the last Do.
func (b *Bench) Said() (text string) {
	for _, other := range b.Other {
		switch other := other.(type) {
		case intent.Say:
			text += string(other)
		case intent.Fail:
			text += other.Err.Error()
		}
	}
	return text
}
