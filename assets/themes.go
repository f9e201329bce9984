package assets

import (
	"embed"
	"fmt"
	"strings"
)

//go:embed themes/*.txt
var themeFiles embed.FS

// Theme gives the colour of each role in the theme dark, light or projector.
// A role that is left out takes the terminal's own colour.
func Theme(name string) (map[string]string, error) {
	text, err := themeFiles.ReadFile("themes/" + name + ".txt")
	if err != nil {
		return nil, fmt.Errorf("there is no theme %q: use dark, light or projector", name)
	}
	colors := map[string]string{}
	for line := range strings.Lines(string(text)) {
		if words := strings.Fields(line); len(words) == 2 && words[0] != "#" {
			colors[words[0]] = words[1]
		}
	}
	return colors, nil
}
