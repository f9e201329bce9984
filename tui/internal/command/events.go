package command

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"cutline/algo"
	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/ui"
	"cutline/tui/internal/view"
	"cutline/tui/internal/workspace"
)

// React is what to do or say about an event of the workspace.
func React(env ui.Env, event workspace.Event) intent.Intent {
	switch event := event.(type) {
	case workspace.Failed:
		return intent.Fail{Err: event.Err}
	case workspace.Detoured:
		return intent.Say(detourText(env, event.Reason))
	case workspace.Stopped:
		return intent.Remark(map[model.Status]string{
			model.Interrupted: "Stopped; " + env.Keys.Show(keys.Rerun) + " runs it again.",
			model.Timeout:     "Out of time. For more, type " + env.Keys.Show(keys.Prompt) + "timeout 1m.",
			model.OutOfMemory: "The search can go no further within its memory limit.",
			model.TooLarge:    "This graph is too large to prove.",
		}[event.Status])
	case workspace.Loaded:
		return Guard(env, adopt(event.Doc, event.Request))
	case workspace.NotLoaded:
		if event.Request.Turn == workspace.Reloaded {
			return intent.Fail{Err: fmt.Errorf("%s %w", "Keeping the old graph.", event.Err)}
		}
		return intent.Fail{Err: event.Err}
	case workspace.Opened:
		if doc := env.W.Doc; doc.Source != "" && workspace.FamilyOf(doc.Source) == "" {
			return intent.All{intent.ShowOpening{}, intent.Preface(understood(doc))}
		}
		return intent.ShowOpening{}
	case workspace.ChangedOnDisk:
		return intent.Say("The file changed on disk, but your edits stay. To drop them, type " + env.Keys.Show(keys.Prompt) + "reload.")
	}
	return nil
}

func detourText(env ui.Env, cause error) string {
	reason := cause.Error()
	if slow, is := errors.AsType[workspace.SlowError](cause); is {
		reason = "approx might take " + view.Duration(slow.Time) + " here; " + env.Keys.Show(keys.Method) + " runs it all the same"
	}
	return "Showing auto, because " + reason + ". The key " + env.Keys.Show(keys.DepthUp) + " cuts it recursively, and " + env.Keys.Show(keys.Component) + " picks a component."
}

// understood says how a file was read.
func understood(doc *workspace.Document) string {
	var sentences []string
	for _, part := range append([]string{doc.Info.Summary}, doc.Info.Notes...) {
		if first, size := utf8.DecodeRuneInString(part); size > 0 {
			sentences = append(sentences, string(unicode.ToUpper(first))+view.Sentence(part[size:]))
		}
	}
	return strings.Join(sentences, " ")
}

// Advice is what to type against an error of the library, or "".
func Advice(keymap keys.Map, err error) string {
	prompt := keymap.Show(keys.Prompt)
	if reach, is := errors.AsType[*algo.ReachError](err); is && reach.Setting != "" {
		return "; try " + prompt + reach.Setting + " " + reach.Value + " or " + prompt + "method recursive"
	}
	for cause, line := range map[error]string{
		algo.ErrOutOfReach: "method recursive", model.ErrUndirected: "directed", model.ErrTooHeavy: "weight none",
		algo.ErrHuntSize: "hunt 7", algo.ErrHuntStopped: "hunt 7", algo.ErrNothingToHunt: "cut-engine triangle",
	} {
		if errors.Is(err, cause) {
			return "; try " + prompt + line
		}
	}
	return ""
}
