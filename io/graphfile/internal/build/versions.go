package build

// Package is a name in a tree of dependencies, with its exact version if that is given.
type Package struct{ Name, Version string }

// Versions names packages. Two versions of one package are two vertices, and
// only then does the version show in the label.
type Versions map[string]versions

type versions struct {
	first            string
	several, unknown bool
}

// Add records a mention. All must be added before the first Label.
func (v Versions) Add(p Package) {
	known, seen := v[p.Name]
	if !seen {
		known.first = p.Version
	}
	known.several = known.several || p.Version != known.first
	known.unknown = known.unknown || p.Version == ""
	v[p.Name] = known
}

// Label leaves the version out too where some mention could mean any of them.
func (v Versions) Label(p Package) string {
	if known := v[p.Name]; known.several && !known.unknown {
		return p.Name + "@" + p.Version
	}
	return p.Name
}
