package tui

import (
	"fmt"
	"strings"
	"testing"

	"cutline/assets"
	"cutline/tui/internal/pane"
)

// The key reference comes from the table of actions. It ends docs/explorer.md.
func TestTheKeyReferenceIsCurrent(t *testing.T) {
	const path, heading = "../docs/explorer.md", "| Keys | What they do | Actions |\n"
	table, defaults := heading+"|---|---|---|\n", DefaultKeys()
	for _, section := range pane.KeyTable() {
		table += "| **" + section.Title + "** | | |\n"
		for _, entry := range section.Entries {
			var pressed, names []string
			for _, action := range entry.Actions {
				pressed = append(pressed, "`"+strings.Join(defaults[string(action)], "` or `")+"`")
				names = append(names, "`"+string(action)+"`")
			}
			table += fmt.Sprintf("| %s | %s | %s |\n", strings.Join(pressed, ", "), entry.Help, strings.Join(names, ", "))
		}
	}
	page := strings.ReplaceAll(read(t, path), "\r\n", "\n")
	prose, _, _ := strings.Cut(page, heading)
	if *update {
		write(t, path, prose+table)
	} else if page != prose+table {
		t.Error("the keys in docs/explorer.md are out of date: run go test ./tui -update")
	}
}

func TestTheLessonInTheDocsPlays(t *testing.T) {
	page := strings.ReplaceAll(read(t, "../docs/teaching.md"), "\r\n", "\n")
	_, example, _ := strings.Cut(page, "```\ncutline lesson 1\n")
	example, _, _ = strings.Cut(example, "```")
	sandbox(t)
	d := startLesson(t, assets.Lesson{Text: "cutline lesson 1\n" + example}).shows("half is a b c, and its cut weighs 0")
	d.keys("pgdown 2 enter").shows("Right, 2.")
}
