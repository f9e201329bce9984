//go:build unix

package main

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// Each recipe is one shell session, whose output must hold the lines that the page shows.
func TestRecipes(t *testing.T) {
	page, err := os.ReadFile("docs/recipes.md")
	mustSucceed(t, err)
	block := regexp.MustCompile("(?s)```(sh|text)\n(.*?)```")
	for _, recipe := range strings.Split(string(page), "\n## ")[1:] {
		title, _, _ := strings.Cut(recipe, "\n")
		t.Run(title, func(t *testing.T) {
			blocks := map[string]string{}
			for _, found := range block.FindAllStringSubmatch(recipe, -1) {
				blocks[found[1]] += found[2]
			}
			for _, tool := range []string{"bash", "jq", "parallel"} {
				if _, err := exec.LookPath(tool); err != nil && (tool == "bash" || strings.Contains(blocks["sh"], tool+" ")) {
					t.Skip("this machine lacks", tool)
				}
			}
			setting := cutlineCommand(t)
			shell := exec.CommandContext(t.Context(), "bash", "-e", "-o", "pipefail", "-c", blocks["sh"])
			shell.Dir, shell.Env = setting.Dir, append(setting.Env, "HOME="+setting.Dir)
			output, err := shell.CombinedOutput()
			if err != nil || blocks["text"] == "" {
				t.Fatalf("%v: %s", err, output)
			}
			for line := range strings.Lines(blocks["text"]) {
				if !slices.Contains(slices.Collect(strings.Lines(string(output))), line) {
					t.Errorf("the page shows %q, but the output is\n%s", line, output)
				}
			}
		})
	}
}
