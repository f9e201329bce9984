package build

import (
	"slices"
	"strings"
	"unicode"

	"cutline/io/graphfile/internal/text"

	"golang.org/x/text/unicode/norm"
)

// noteLookalikes warns of labels that look the same on screen. They stay
// different vertices, since labels are kept as typed.
func (b *Builder) noteLookalikes(labels []string) {
	if one, other, found := twins(labels, looks); found {
		b.Note("%+.60q and %+.60q look alike but are different vertices; if they are one, make them equal", one, other)
	}
	if one, other, found := twins(labels, loosely); found && !b.Verbatim {
		b.Note("%s and %s differ only in case or by a point, and are different vertices; if they are one, make them equal", text.Quote(one), text.Quote(other))
	}
}

// loosely drops what typing or a spreadsheet changes in a name: its case, a last point, or the ".0" of a whole number.
func loosely(label string) string {
	if whole, found := strings.CutSuffix(label, ".0"); found && IsNumber(label) {
		return whole
	}
	return strings.ToLower(strings.TrimSuffix(label, "."))
}

// twins finds two labels with one key.
func twins(labels []string, key func(string) string) (one, other string, found bool) {
	if !slices.ContainsFunc(labels, func(label string) bool { return key(label) != label }) {
		return "", "", false
	}
	firstWith := make(map[string]string, len(labels))
	for _, label := range labels {
		k := key(label)
		if first, seen := firstWith[k]; seen {
			return first, label, true
		}
		firstWith[k] = label
	}
	return "", "", false
}

// looks drops what pasting leaves in a label unseen: the kind of a space,
// characters of no or full width, and whether an accent is a character of its own.
func looks(label string) string {
	return norm.NFKC.String(strings.Map(func(r rune) rune {
		switch {
		case r <= unicode.MaxASCII:
			return r
		case unicode.IsSpace(r):
			return ' '
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, label))
}
