package build

import (
	"slices"
	"strings"
	"unicode"

	"cutline/io/graphfile/internal/text"
	"cutline/model"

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

// noteRemarks warns of heads that are tails with a remark, as in "a -> b (lib.jar)", since no cycle can then close.
func (b *Builder) noteRemarks(g *model.Graph) {
	bare := func(v int) (string, bool) {
		name, _, found := strings.Cut(g.Label(v), " (")
		return name, found && strings.HasSuffix(g.Label(v), ")")
	}
	if !g.Directed() || b.Verbatim {
		return
	}
	tails := map[string]bool{}
	for _, a := range g.Arcs() {
		if _, remarked := bare(a.To); !remarked {
			return
		}
		tails[g.Label(a.From)] = true
	}
	for _, a := range g.Arcs() {
		if name, _ := bare(a.To); tails[name] {
			b.Doubt(nil, "%s and %s are different vertices, so no arc follows another; if they are one, remove the remarks in brackets",
				text.Quote(name), text.Quote(g.Label(a.To)))
			return
		}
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
