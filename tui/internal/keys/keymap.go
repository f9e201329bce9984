package keys

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// Map binds keys to actions.
type Map struct {
	Table    Table
	bindings map[Action]key.Binding
}

// Defaults gives the keys of every action, by its name in the settings.
func (t Table) Defaults() map[string][]string {
	defaults := map[string][]string{}
	for _, section := range t {
		for _, entry := range section.Entries {
			for i, action := range entry.Actions {
				defaults[string(action)] = strings.Fields(entry.keys[i])
			}
		}
	}
	return defaults
}

// BindingError is a fault in the keys of some actions.
type BindingError struct {
	Actions []string
	error
}

// New applies the user's keys to the defaults. It names any unknown action,
// unknown key, or key with two meanings.
func New(table Table, overrides map[string][]string) (Map, error) {
	chosen := table.Defaults()
	giveWay(chosen, overrides)
	for _, action := range slices.Sorted(maps.Keys(overrides)) {
		if _, known := chosen[action]; !known {
			return Map{}, BindingError{[]string{action}, fmt.Errorf("keys.%s is no action: use one of %s", action, strings.Join(slices.Sorted(maps.Keys(chosen)), ", "))}
		}
		chosen[action] = overrides[action]
	}
	keymap, owners := Map{table, map[Action]key.Binding{}}, map[string]string{}
	for _, action := range slices.Sorted(maps.Keys(chosen)) {
		var pressed []string
		for _, name := range chosen[action] {
			if err := checkKey(name); err != nil {
				return Map{}, BindingError{[]string{action}, fmt.Errorf("keys.%s: %w", action, err)}
			}
			press := name
			if strings.TrimPrefix(name, "alt+") == "space" {
				press = strings.Replace(name, "space", " ", 1)
			}
			if owner, taken := owners[press]; taken && owner != action {
				return Map{}, BindingError{[]string{owner, action}, fmt.Errorf("the key %q is bound to both keys.%s and keys.%s: give one of them another key", name, owner, action)}
			}
			owners[press], pressed = action, append(pressed, press)
		}
		if len(pressed) > 0 {
			keymap.bindings[Action(action)] = key.NewBinding(key.WithKeys(pressed...), key.WithHelp(display(chosen[action][0]), action))
		}
	}
	return keymap, nil
}

// firstActions are those that settings of version 1 could know of.
const firstActions = `play next previous first last enter out slower faster cancel rerun next-problem previous-problem method
	cut-engine epsilon-down epsilon-up alpha-down alpha-up k-down k-up seed-down seed-up smaller larger tie prompt ordering matrix
	why compare sweep pane down up scroll-left scroll-right find labels sweep-dial hand move-left move-right flip add-vertex set-arc
	remove undo redo save open export component hunt lessons next-page previous-page free-play theme mouse help quit`

// giveWay takes the user's own keys from the defaults of later actions, so
// that a new action never breaks settings that worked.
func giveWay(defaults, own map[string][]string) {
	first, taken := strings.Fields(firstActions), slices.Concat(slices.Collect(maps.Values(own))...)
	for action, keys := range defaults {
		if !slices.Contains(first, action) {
			defaults[action] = slices.DeleteFunc(keys, func(key string) bool { return slices.Contains(taken, key) })
		}
	}
}

// namedKeys holds every name that Bubble Tea gives a key.
var namedKeys = sync.OnceValue(func() []string {
	names := []string{"space"}
	for code := tea.KeyF20; code <= tea.KeyBackspace; code++ {
		if name := code.String(); name != "" && code != tea.KeyRunes {
			names = append(names, name)
		}
	}
	return names
})

func checkKey(name string) error {
	if name == "ctrl+c" || name == "ctrl+z" {
		return fmt.Errorf("%s always does what it does in a shell: choose another key", name)
	}
	if bare := strings.TrimPrefix(name, "alt+"); utf8.RuneCountInString(bare) != 1 && !slices.Contains(namedKeys(), bare) {
		return fmt.Errorf("%q is no key: write one character, or a name such as space, enter, left, pgdown, f5 or ctrl+n", name)
	}
	return nil
}

func display(name string) string {
	if arrow, isArrow := map[string]string{"left": "←", "right": "→", "up": "↑", "down": "↓", "pgup": "PgUp", "pgdown": "PgDn"}[name]; isArrow {
		return arrow
	}
	return name
}

// Action is what a key press means, or "".
func (m Map) Action(press tea.KeyMsg) Action {
	for action, binding := range m.bindings {
		if key.Matches(press, binding) {
			return action
		}
	}
	return ""
}

// Show writes the first key of each action, as in "e/E".
func (m Map) Show(actions ...Action) string {
	var names []string
	for _, action := range actions {
		if binding, bound := m.bindings[action]; bound {
			names = append(names, binding.Help().Key)
		}
	}
	return strings.Join(names, "/")
}
