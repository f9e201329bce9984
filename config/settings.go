// Package config gathers cutline's settings into one validated struct. A flag
// beats a CUTLINE_* variable, which beats the file, which beats the default.
package config

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"cutline/model"
)

// Settings is everything that a user can configure.
type Settings struct {
	Params  model.Params        // a zero field is unset, and the solver's default applies
	Theme   string              // auto, dark, light, projector or ascii
	Colors  map[string]string   // role to colour, over the theme's
	Keys    map[string][]string // action to keys, over the usual ones
	Mouse   bool
	Animate bool
	Dots    string // blocks, ascii, or braille, which "" means too

	File     string   // the file that was read, if any
	Warnings []string // what Load saw and could not use

	origins map[string]string
}

// Default returns the settings of a user who has configured nothing.
func Default() Settings { return Settings{Theme: auto, Mouse: true, Animate: true} }

// Origin says where Load found a setting: "default", or a place such as
// "--alpha", "CUTLINE_ALPHA" or a line of the file. The entries of the two
// tables are called "colors.ROLE" and "keys.ACTION".
func (s Settings) Origin(name string) string {
	if origin, found := s.origins[name]; found {
		return origin
	}
	return "default"
}

// Setting describes one value that a flag, a variable or the file can set.
type Setting struct {
	Name    string   // as in the flag and the file
	About   string   // one line
	Default string   // in words
	Choices []string // all its values, or some typical ones

	parse func(*Settings, string) error
	show  func(Settings) string
}

// List describes every setting.
func List() []Setting { return append(solverSettings(), screenSettings()...) }

// all is List for this package, which would otherwise build it for each value at every start.
var all = sync.OnceValue(List)

// Value writes the setting's value in s, in a form that Set reads back.
func (d Setting) Value(s Settings) string { return d.show(s) }

func (d Setting) variable() string {
	return variablePrefix + strings.ToUpper(strings.ReplaceAll(d.Name, "-", "_"))
}

// Set changes one setting, or leaves s as it was and says what is wrong.
// The value "auto" restores the default.
func Set(s *Settings, name, value string) error {
	setting, err := find(name)
	if err != nil {
		return err
	}
	if value = strings.TrimSpace(value); strings.EqualFold(value, auto) && name != "method" {
		value = setting.show(Default())
	}
	changed := *s
	if err := setting.parse(&changed, value); err != nil {
		return err
	}
	if err := changed.Params.Validate(); err != nil {
		return err
	}
	*s = changed
	return nil
}

func find(name string) (Setting, error) {
	settings := all()
	names := make([]string, len(settings))
	for i, setting := range settings {
		names[i] = setting.Name
	}
	if i := slices.Index(names, name); i >= 0 {
		return settings[i], nil
	}
	return Setting{}, fmt.Errorf("there is no setting %q: use %s", name, oneOf(names))
}

func oneOf(words []string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
