package config

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"syscall"

	"github.com/pelletier/go-toml/v2"
	"github.com/spf13/viper"
)

const (
	formatVersion = 1
	maxFileBytes  = 1 << 20
	colorsTable   = "colors"
	keysTable     = "keys"
	wayOut        = "fix it, or skip the file with --config " + noFile
)

// file is a configuration file's path and text.
type file struct {
	path string
	text []byte
}

func (l *loader) addFile(given string) error {
	f, err := readFile(given)
	if err != nil || f.path == "" {
		return err
	}
	parsed := viper.New()
	parsed.SetConfigType("toml")
	if err := parsed.ReadConfig(bytes.NewReader(f.text)); err != nil {
		return f.syntaxError(err)
	}
	if err := f.refuseTwins(); err != nil {
		return err
	}
	if version := parsed.Get("version"); version != nil && version != int64(formatVersion) {
		return fmt.Errorf("%s: this cutline reads version = %d, not %#v: upgrade it, or %s", f.place("version"), formatVersion, version, wayOut)
	}
	l.settings.File = f.path
	for _, key := range slices.Sorted(slices.Values(parsed.AllKeys())) {
		if err := l.addEntry(key, parsed, f.place(key)); err != nil {
			return err
		}
	}
	return l.layers.MergeConfigMap(parsed.AllSettings())
}

// refuseTwins finds a name that is given twice in different case, with two values. Viper would keep either.
func (f file) refuseTwins() error {
	var top map[string]any // as TOML decodes
	if err := toml.Unmarshal(f.text, &top); err != nil {
		return f.syntaxError(err)
	}
	tables := map[string]map[string]any{"": top}
	for name, value := range top {
		if table, is := value.(map[string]any); is {
			tables[name+"."] = table
		}
	}
	for _, prefix := range slices.Sorted(maps.Keys(tables)) {
		seen := map[string]string{}
		for _, name := range slices.Sorted(maps.Keys(tables[prefix])) {
			if twin, twice := seen[strings.ToLower(name)]; twice && !reflect.DeepEqual(tables[prefix][twin], tables[prefix][name]) {
				return fmt.Errorf("%s: %q and %q are the same setting: remove one", f.place(strings.ToLower(prefix+name)), twin, name)
			}
			seen[strings.ToLower(name)] = name
		}
	}
	return nil
}

// readFile returns the zero file where there is none to read.
func readFile(given string) (file, error) {
	path, _ := Path(given) // a user without a home has no file
	if path == "" {
		return file{}, nil
	}
	text, err := readLimited(path)
	absent := errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)
	switch {
	case absent && namedPath(given) == "":
		return file{}, nil
	case absent:
		return file{}, fmt.Errorf("%s: there is no such configuration file: check the path, or create it with `cutline config --write`", path)
	case err != nil:
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err
		}
		return file{}, fmt.Errorf("%s: cannot read the configuration (%w): %s", path, err, wayOut)
	}
	return file{path, bytes.TrimPrefix(text, []byte("\uFEFF"))}, nil
}

func readLimited(path string) ([]byte, error) {
	source, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = source.Close() }()
	text, err := io.ReadAll(io.LimitReader(source, maxFileBytes+1))
	if len(text) > maxFileBytes {
		return nil, errors.New("it is larger than 1 MiB")
	}
	return text, err
}

func (l *loader) addEntry(key string, parsed *viper.Viper, place string) error {
	table, name, nested := strings.Cut(key, ".")
	switch {
	case key == "version":
		return nil
	case !nested && (key == colorsTable || key == keysTable):
		return fmt.Errorf("%s: %s must be a table: start it with a line [%[2]s]", place, key)
	case !nested:
		if _, isList := parsed.Get(key).([]any); isList {
			return fmt.Errorf("%s: %s takes one value, not a list", place, key)
		}
		return l.admit(key, parsed.GetString(key), place)
	case table != colorsTable && table != keysTable:
		return fmt.Errorf("%s: there is no table [%s]: use [%s] or [%s], and put other settings above them", place, table, colorsTable, keysTable)
	}
	l.settings.origins[key] = place
	words, ok := wordsOf(parsed.Get(key))
	switch {
	case table == keysTable && ok:
		put(&l.settings.Keys, name, words)
	case table == keysTable:
		return fmt.Errorf(`%s: %s needs its keys in quotes, such as ["n", "right"]; other settings go above [keys]`, place, name)
	case ok && len(words) == 1:
		put(&l.settings.Colors, name, words[0])
	default:
		return fmt.Errorf(`%s: %s needs one colour in quotes, such as "#0072B2"; other settings go above [colors]`, place, name)
	}
	return nil
}

func put[V string | []string](table *map[string]V, name string, value V) {
	if *table == nil {
		*table = map[string]V{}
	}
	(*table)[name] = value
}

// wordsOf reads a string, or a list of strings, as TOML decodes them.
func wordsOf(value any) ([]string, bool) {
	items, isList := value.([]any)
	if !isList {
		items = []any{value}
	}
	words := make([]string, len(items))
	for i, item := range items {
		if words[i], _ = item.(string); words[i] == "" {
			return nil, false
		}
	}
	return words, true
}

func (f file) syntaxError(err error) error {
	place := f.path
	var located interface{ Position() (line, column int) }
	if errors.As(err, &located) {
		line, _ := located.Position()
		place = fmt.Sprintf("%s, line %d", f.path, line)
	}
	_, cause, _ := strings.Cut(err.Error(), "toml: ")
	return fmt.Errorf(`%s: this is not valid TOML (%s): write lines such as epsilon = "1/3", or skip the file with --config %s`, place, cause, noFile)
}

// place names the line that sets a key, or just the file if the key is tucked
// into an inline table. Viper keeps no positions.
func (f file) place(key string) string {
	bare := strings.NewReplacer(" ", "", "\t", "", "\r", "", `"`, "", "'", "")
	table := ""
	for i, line := range strings.Split(strings.ToLower(string(f.text)), "\n") {
		line = bare.Replace(line)
		if header, isHeader := strings.CutPrefix(line, "["); isHeader {
			table, _, _ = strings.Cut(header, "]")
			table += "."
		} else if name, _, _ := strings.Cut(line, "="); table+name == key {
			return fmt.Sprintf("%s, line %d", f.path, i+1)
		}
	}
	return f.path
}

func sortedKeys[V string | []string](table map[string]V) []string {
	return slices.Sorted(maps.Keys(table))
}
