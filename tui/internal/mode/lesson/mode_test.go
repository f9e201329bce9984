package lesson_test

import (
	"slices"
	"strings"
	"testing"

	"cutline/assets"
	"cutline/model"
	"cutline/tui/internal/intent"
	"cutline/tui/internal/keys"
	"cutline/tui/internal/mode/lesson"
	"cutline/tui/internal/ui/uitest"
	"cutline/tui/internal/workspace"
)

const twoPages = `cutline lesson 1
== Look
graph: example:figure-2
step: cut
light: vertex c
say: The cut weighs {cut}.
== Guess
ask: What is the optimum?
answer: optimum
reason: One arc breaks both cycles.
`

func begin(t *testing.T) (*lesson.Mode, *uitest.Bench) {
	mode := new(lesson.Mode)
	b := uitest.New(t, mode, "example:petersen")
	b.Do(mode.Start(b.Env, assets.Lesson{Name: "two", Text: twoPages}))
	return mode, b
}

func words(b *uitest.Bench) (text string) {
	for _, span := range b.Mode.Guide(b.Env).Caption.Text {
		text += span.Text
	}
	return text
}

func TestAPageSetsTheWorkspaceAndHidesALaterAnswer(t *testing.T) {
	_, b := begin(t)
	w := b.Env.W
	if w.Picture.Scene.Step.Kind != model.StepCut || w.Cues.Selection != workspace.VertexAt(2) || !w.Cues.HideOptimum || !strings.Contains(words(b), "weighs 1.") {
		t.Errorf("the page shows %s with %+v, and says %q", w.Picture.Scene.Step.Kind, w.Cues, words(b))
	}
}

func TestOnlyAQuestionTakesADigit(t *testing.T) {
	mode, b := begin(t)
	if mode.Type(b.Env, []rune("1")) != nil {
		t.Error("a page without a question takes a digit")
	}
	b.Press(keys.NextPage)
	b.Do(mode.Type(b.Env, []rune("1")).(intent.Prompt).Submit("1"))
	if !strings.Contains(words(b), "Right, 1.") || b.Env.W.Cues.HideOptimum {
		t.Errorf("the right answer gives %q", words(b))
	}
}

func TestADialLeavesThePageAndIsPassedOn(t *testing.T) {
	_, b := begin(t)
	if b.Press(keys.Method); !slices.Contains(b.Other, intent.Intent(intent.Act(keys.Method))) || b.Env.W.Cues != (workspace.Cues{}) || b.Press(keys.Method) {
		t.Errorf("a dial gives %v", b.Other)
	}
}
