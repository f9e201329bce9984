package console

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cutline/config"
	"cutline/io/safefile"
)

// ShowSettings prints each setting in force, and where it comes from. Its
// arguments are those of Configure.
func (c *Console) ShowSettings(path string, flags map[string]string) error {
	if err := c.Configure(path, flags); err != nil {
		return err
	}
	s := c.Settings
	rows := [][]string{{"SETTING", "VALUE", "FROM"}}
	row := func(name, value string) { rows = append(rows, []string{name, value, s.Origin(name)}) }
	for _, setting := range config.List() {
		value, origin := setting.Value(s), s.Origin(setting.Name)
		if origin == "default" && setting.Default != value {
			origin += ": " + setting.Default
		}
		rows = append(rows, []string{setting.Name, value, origin})
	}
	for _, role := range slices.Sorted(maps.Keys(s.Colors)) {
		row("colors."+role, s.Colors[role])
	}
	for _, action := range slices.Sorted(maps.Keys(s.Keys)) {
		row("keys."+action, strings.Trim(fmt.Sprintf("%q", s.Keys[action]), "[]"))
	}
	file := cmp.Or(s.File, "none")
	if usual, _ := config.Path(path); s.File == "" && usual != "" {
		file = "none yet; `cutline config --write` creates " + usual
	}
	return c.printText(c.table(rows) + "\n" + c.table([][]string{{"File:", file}}))
}

// WriteSettings saves the settings in force as a commented file. If told to
// overwrite, it first copies the old file, even one too broken to load, to .bak.
func (c *Console) WriteSettings(path string, flags map[string]string, usualKeys map[string][]string, overwrite bool) error {
	path, err := config.Path(path)
	if err != nil {
		return err
	}
	if path == "" {
		return Usage(errors.New("there is no file to write: name one with --config FILE"))
	}
	old, err := os.Stat(path)
	exists := err == nil && old.Mode().IsRegular()
	if exists && !overwrite {
		return fmt.Errorf("%s exists already: edit it, or add --force to replace it", path)
	}
	if !exists || c.Configure(path, flags) != nil {
		if err := c.Configure("none", flags); err != nil {
			return err
		}
	}
	if exists {
		if err := c.backUp(path); err != nil {
			return err
		}
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return fmt.Errorf("cannot create the folder for the settings (%w): name another place with --config FILE", err)
	}
	return c.save(path, config.Template(c.Settings, usualKeys))
}

func (c *Console) backUp(path string) error {
	old, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("cannot keep a copy of the old settings (%w): move that file away first", err)
	}
	return c.save(path+".bak", string(old))
}

func (c *Console) save(path, text string) error {
	err := safefile.Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
	if err == nil {
		c.say("Wrote " + path)
	}
	return err
}
