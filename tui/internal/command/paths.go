package command

import (
	"os"
	"path/filepath"
	"strings"

	"cutline/tui/internal/intent"
)

func askPath(label, hint, suggestion string, then func(path string) intent.Intent) intent.Intent {
	return intent.Prompt{
		Label: label, Text: suggestion,
		Complete: func(text string) ([]string, string) { return pathsStarting(text), hint },
		Submit: func(path string) intent.Intent {
			if path == "" {
				return refuse("type a file name, or press esc")
			}
			return then(expandHome(path))
		},
	}
}

func expandHome(path string) string {
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return home + string(filepath.Separator) + rest
		}
	}
	return path
}

// pathsStarting lists the files and folders whose path starts with text.
func pathsStarting(text string) []string {
	dir, start := filepath.Split(text)
	entries, _ := os.ReadDir(expandHome(dir) + ".")
	var paths []string
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, start) && (start != "" || name[0] != '.') {
			if entry.IsDir() {
				name += string(filepath.Separator)
			}
			paths = append(paths, dir+name)
		}
	}
	return paths
}
