package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/cells"
)

// areVersioned recognises a tree of packages, in which all after a name is about its version.
func areVersioned(branches []branch) bool {
	children := slices.DeleteFunc(slices.Clone(branches[:min(len(branches), cells.SampleLines)]), func(b branch) bool { return b.depth == 0 })
	if slices.ContainsFunc(children, func(b branch) bool { return b.drawn }) {
		children = slices.DeleteFunc(children, func(b branch) bool { return !b.drawn })
	}
	versioned := count(children, func(b branch) bool { _, ok := parsePackage(b.text); return ok })
	return versioned > 0 && 3*versioned >= len(children)
}

// parsePackage reads "a@1.0", "a==1.0", "a v1.0", "a >=1", "a [required: …]" and
// "group:a:1.0 -> 1.1". A range of versions is no version.
func parsePackage(line string) (p build.Package, versioned bool) {
	words := strings.Fields(strings.TrimPrefix(line, "(")) // brackets around a branch that was left out
	missing := false
	for len(words) > 1 && strings.ToUpper(words[0]) == words[0] && strings.Contains(line, "@") && !strings.Contains(words[0], "@") {
		words, missing = words[1:], true // as in "UNMET DEPENDENCY a@^1"
	}
	if len(words) == 0 {
		return build.Package{Name: line}, false
	}
	name, rest := words[0], append(words[1:], "", "")
	if open, shut := strings.IndexByte(name, '['), strings.IndexByte(name, ']'); open > 0 && shut > open {
		name = name[:open] + name[shut+1:] // optional features
	}
	if strings.HasPrefix(rest[0], ":") {
		return build.Package{Name: name + " " + rest[0]}, false // a project of the same build
	}
	if at := 1 + strings.IndexAny(name[1:], "@=<>~"); at > 0 && strings.ContainsAny(name[at:], "0123456789*") {
		version := strings.TrimLeft(name[at:], "@=")
		if !isVersion(version) && !missing {
			return build.Package{Name: name[:at]}, strings.IndexAny(version, "^~<>*0123456789") == 0 || strings.Contains(version, ":")
		}
		return build.Package{Name: name[:at], Version: version}, true
	}
	if parts := strings.Split(name, ":"); len(parts) > 2 && !slices.Contains(parts, "") || len(parts) == 2 && rest[0] == "->" {
		return parseCoordinates(parts, rest)
	}
	switch next := strings.Trim(rest[0], "(),"); {
	case isVersion(next) && (next[0] == 'v' || next != rest[0] || strings.Count(next, ".") > 1):
		return build.Package{Name: name, Version: strings.TrimPrefix(next, "v")}, true
	case strings.IndexAny(next, "^~<>=!*") == 0 && strings.ContainsAny(next+rest[1], "0123456789"), next == "[required:":
		return build.Package{Name: name}, true
	}
	return build.Package{Name: name}, false
}

func parseCoordinates(parts, rest []string) (p build.Package, versioned bool) {
	at := slices.IndexFunc(parts[2:], func(part string) bool { return strings.IndexAny(part, "0123456789{[(") == 0 })
	if at >= 0 {
		p.Version, parts = parts[2+at], parts[:2+at]
	}
	if chosen := slices.Index(rest, "->"); chosen >= 0 && isVersion(rest[chosen+1]) {
		p.Version = rest[chosen+1]
	}
	p.Name = strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "jar" }), ":")
	return p, p.Version != ""
}

func isVersion(word string) bool {
	return strings.IndexAny(strings.TrimPrefix(word, "v"), "0123456789") == 0 && strings.Contains(word, ".") && !strings.ContainsAny(word, "*<>|,") && !strings.HasSuffix(word, ".x")
}
