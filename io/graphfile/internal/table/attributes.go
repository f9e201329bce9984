package table

import (
	"strings"

	"cutline/io/graphfile/internal/build"
)

func isAttributes(cell string) bool {
	return strings.HasPrefix(cell, "{") && strings.HasSuffix(cell, "}")
}

// attributes reads the top level of a Python dictionary.
func attributes(dictionary string) (list []build.Attribute) {
	var quote byte
	depth, start, name := 0, 1, ""
	for at := 0; at < len(dictionary); at++ {
		switch c := dictionary[at]; {
		case quote != 0 && c == '\\':
			at++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case c == '{' || c == '[' || c == '(':
			depth++
		case depth == 1 && c == ':':
			name, start = pythonValue(dictionary[start:at]), at+1
		case depth == 1 && (c == ',' || c == '}'):
			list = append(list, build.Attribute{Name: name, Value: pythonValue(dictionary[start:at])})
			name, start = "", at+1
		case c == '}' || c == ']' || c == ')':
			depth--
		}
	}
	return list
}

// pythonValue unwraps 'text' and np.float64(1.5).
func pythonValue(repr string) string {
	if _, inner, ok := strings.Cut(repr, "("); ok && (strings.Contains(repr, "np.") || strings.Contains(repr, "Decimal(")) {
		repr = strings.TrimSuffix(strings.TrimSpace(inner), ")")
	}
	return strings.Trim(repr, ` '"`)
}
