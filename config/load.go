package config

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/viper"

	"cutline/model"
)

const (
	variablePrefix = "CUTLINE_"
	pathVariable   = variablePrefix + "CONFIG"
	// noFile, given as the path, skips the file.
	noFile = "none"
)

// ErrBadFlag matches an error from Load about a flag's value of the wrong form.
var ErrBadFlag = errors.New("bad flag")

type flagError struct{ error }

func (flagError) Is(target error) bool { return target == ErrBadFlag }

// Dir is cutline's folder among the user's configuration. It may not exist yet.
func Dir() (string, error) {
	if base := os.Getenv("XDG_CONFIG_HOME"); filepath.IsAbs(base) {
		return filepath.Join(base, "cutline"), nil
	}
	base, err := os.UserConfigDir()
	if home, homeErr := os.UserHomeDir(); err != nil && homeErr == nil && runtime.GOOS != "windows" {
		base, err = filepath.Join(home, ".config"), nil // the standard says to ignore a relative path, which Go refuses
	}
	if err != nil {
		return "", fmt.Errorf("there is no folder for settings (%w): name a file with --config", err)
	}
	return filepath.Join(base, "cutline"), nil
}

// Path is the configuration file's place: given if that is not empty, else
// CUTLINE_CONFIG, else config.toml in Dir. It is empty if they say "none".
func Path(given string) (string, error) {
	switch named := namedPath(given); named {
	case noFile:
		return "", nil
	case "":
		dir, err := Dir()
		if err != nil {
			return "", err
		}
		return filepath.Join(dir, "config.toml"), nil
	default:
		return named, nil
	}
}

func namedPath(given string) string {
	if given != "" {
		return given
	}
	return os.Getenv(pathVariable)
}

// Load reads the file at Path(path), the environment and the flags, which map
// a setting's name to its text. Only a file in the usual place may be missing.
// A bad value is an error that names its place, even where another overrides it.
func Load(path string, flags map[string]string) (Settings, error) {
	l := loader{layers: viper.New(), settings: Default()}
	l.settings.origins = map[string]string{}
	for _, setting := range all() {
		l.layers.SetDefault(setting.Name, setting.show(l.settings))
	}
	if err := l.addFile(path); err != nil {
		return Default(), err
	}
	if err := l.addEnvironment(); err != nil {
		return Default(), err
	}
	if err := l.addFlags(flags); err != nil {
		return Default(), err
	}
	for _, setting := range all() {
		if err := Set(&l.settings, setting.Name, l.layers.GetString(setting.Name)); err != nil {
			return Default(), err
		}
	}
	return l.settings, nil
}

// loader checks each value as it is laid over the ones before. Viper decides
// which wins, but would read a bad one as zero.
type loader struct {
	layers   *viper.Viper
	settings Settings
}

func (l *loader) admit(name, value, place string) error {
	if err := Set(new(Default()), name, value); err != nil {
		return fmt.Errorf("%s: %w", place, err)
	}
	l.settings.origins[name] = place
	return nil
}

func (l *loader) addEnvironment() error {
	known := []string{pathVariable}
	for _, setting := range all() {
		variable := setting.variable()
		known = append(known, variable)
		if value := os.Getenv(variable); value != "" {
			if err := errors.Join(l.admit(setting.Name, value, variable), l.layers.BindEnv(setting.Name, variable)); err != nil {
				return err
			}
		}
	}
	for _, entry := range os.Environ() {
		if name, _, _ := strings.Cut(entry, "="); strings.HasPrefix(name, variablePrefix) && !slices.Contains(known, name) {
			l.settings.Warnings = append(l.settings.Warnings, model.Printable(name)+" is not a setting: `cutline config` lists them")
		}
	}
	return nil
}

func (l *loader) addFlags(flags map[string]string) error {
	for _, name := range sortedKeys(flags) {
		if err := l.admit(name, flags[name], "--"+name); errors.As(err, new(malformedError)) {
			return flagError{err}
		} else if err != nil {
			return err
		}
		l.layers.Set(name, flags[name])
	}
	return nil
}
