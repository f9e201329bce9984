package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"cutline/io/graphfile/internal/cells"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// check looks in a finished reading for what a wrong one leaves behind.
func (t *table) check() error {
	if t.Preamble.Signed || t.b.Verbatim {
		return nil
	}
	for _, failure := range []string{"#N/A", "#REF!", "#VALUE!", "#NAME?"} {
		if t.b.Has(failure) {
			t.b.Doubt(nil, "%s was read as a vertex (line %d); if it is a formula's error, correct the cell", text.Quote(failure), t.lineOf(failure))
		}
	}
	t.doubtCompounds()
	return t.heed(cmp.Or(t.checkLabels(), t.checkArcs()))
}

// heed refuses a reading of our own that left a sign, and gives a note where the user chose it.
func (t *table) heed(sign error) error {
	if sign == nil {
		return nil
	}
	if t.asked || t.b.From != "" {
		t.b.Unsound = true
		t.b.Doubt(nil, "%v", sign)
		return nil
	}
	return sign
}

func (t *table) checkArcs() error {
	const manyLines = 4
	if t.b.Links() > 0 || t.b.N() < manyLines || t.b.Format == "matrix" || len(t.head.header.Cells) > 1 {
		return nil
	}
	return text.Errorf(t.Sample[0].Line, "the file has %d names but no arc; put an arc's two ends on one line, as in \"a b\"", t.b.N())
}

func (t *table) checkLabels() error {
	const mostSuspects = 20 // each costs a search of the file
	labels, suspects := t.b.IDs(), 0
	symbols := count(labels, func(label string) bool { return utf8.RuneCountInString(label) == 1 && isPunctuation(label) })
	for v, label := range labels {
		if !isSuspect(label) {
			continue
		}
		fault := t.faultIn(label)
		if fault == "" || isPunctuation(label) && (symbols > 2 || t.head.named) {
			continue // the vertices are characters or operators
		}
		if !cells.HasQuoted(t.typed, label) && (t.typed != "" || !t.head.named) {
			return text.Errorf(t.firstLineOf(v), "the vertex %s %s; correct it, or put it in quotes if it is a name", text.Quote(label), fault)
		}
		if suspects++; suspects == mostSuspects {
			break
		}
	}
	return nil
}

// doubtCompounds looks beside arrows for a sign such as "/" that joins nothing but the
// names of other vertices. That is no fault, since app/db may well stand beside app and db.
func (t *table) doubtCompounds() {
	if t.Separator != cells.Arrows || t.b.Format != "edges" || t.b.Guess != "" {
		return
	}
	labels := t.b.IDs()
	for _, sign := range []string{"/", "+", "&", " "} {
		first := slices.IndexFunc(labels, func(label string) bool { return strings.Contains(label, sign) })
		if first >= 0 && all(labels[first:], func(label string) bool {
			parts := strings.Split(label, sign)
			return len(parts) == 1 || all(parts, t.b.Has) || strings.Contains("+&", sign) && all(parts, isPlainWord) && slices.ContainsFunc(parts, t.b.Has)
		}) && !cells.HasQuoted(t.typed, labels[first]) {
			t.b.Doubt(nil, "%s was read as one name (line %d); if it is several, put commas between them", text.Quote(labels[first]), t.firstLineOf(first))
			return
		}
	}
}

// layoutMarks set names apart, and seldom end one.
const layoutMarks = ",;:|[]{}()\"\t>"

// wideCommas separate names in Chinese and Japanese.
const wideCommas = "，、；"

// isSuspect spares most labels the closer look of faultIn.
func isSuspect(label string) bool {
	return strings.ContainsAny(label, layoutMarks+"*`") || isPunctuation(label) || strings.Contains(label, " v") ||
		strings.ContainsFunc(label, func(r rune) bool { return isDrawn(r) || r >= '、' && strings.ContainsRune(wideCommas, r) })
}

func isDrawn(r rune) bool { return r >= '─' && r <= '╿' }

func isPunctuation(label string) bool {
	return label != "" && !strings.ContainsFunc(label, func(r rune) bool {
		return !strings.ContainsRune("-=<>|:;,[]{}()\\`+→←⇒–—• ", r) && !isDrawn(r)
	})
}

// faultIn says what is wrong with a label, or gives "".
func (t *table) faultIn(label string) string {
	if isPunctuation(label) {
		return "is only punctuation"
	}
	if strings.ContainsFunc(label, isDrawn) && !t.head.named {
		return "holds a drawn line"
	}
	twin := strings.TrimSpace(strings.Trim(label, layoutMarks))
	if twin != label && t.b.Has(twin) && !isBalanced(label) {
		return "is " + text.Quote(twin) + " with a mark left on it"
	}
	for _, mark := range []string{"**", "`"} {
		if plain := strings.TrimSuffix(strings.TrimPrefix(label, mark), mark); len(plain)+2*len(mark) == len(label) && t.b.Has(plain) {
			return "is " + text.Quote(plain) + " in Markdown's marks"
		}
	}
	if strings.Contains(label, " > ") && !t.head.named && t.b.Format != "tree" && slices.ContainsFunc(strings.Split(label, " > "), t.b.Has) {
		return "holds a ranking"
	}
	if tag, list, found := strings.Cut(label, ": "); found && t.b.Format == "tree" && heading.Has(tag, "depend require import need") &&
		slices.ContainsFunc(splitOutsideQuotes(list, ","), t.b.Has) {
		return "holds a list"
	}
	if strings.Contains(label, " -> ") && t.b.Format == "adjlist" {
		return "holds an arrow"
	}
	if at := max(strings.LastIndex(label, ": "), strings.LastIndex(label, "] ")); at > 0 && t.Separator == cells.Arrows && t.b.Has(label[at+2:]) {
		return "is " + text.Quote(label[at+2:]) + " with a tag before it"
	}
	for _, versus := range []string{" vs ", " vs. ", " v "} {
		if first, second, found := strings.Cut(label, versus); found && !t.head.named && first != second && (t.b.Has(first) || t.b.Has(second)) {
			return "holds both sides of a game"
		}
	}
	parts := strings.FieldsFunc(label, func(r rune) bool { return strings.ContainsRune(cells.Delimiters+">"+wideCommas, r) })
	if len(parts) > 1 && !t.head.named && all(parts, func(part string) bool { return t.b.Has(strings.TrimSpace(part)) && !cells.IsFigure(part) }) {
		return "holds the names of several others"
	}
	return ""
}

// isBalanced recognises f(), a[] and (a), which are names beside f and a.
func isBalanced(label string) bool {
	return !strings.ContainsAny(label[len(label)-1:]+label[:1], ",;:|\"") && all([]string{"()", "[]", "{}", "<>"}, func(pair string) bool {
		return strings.Count(label, pair[:1]) == strings.Count(label, pair[1:])
	})
}

func (t *table) firstLineOf(v int) int {
	for l := range t.b.Pairs {
		if l.From == v || l.To == v {
			return l.Line
		}
	}
	return t.lineOf(t.b.IDs()[v])
}

func (t *table) lineOf(piece string) int {
	before, _, _ := strings.Cut(t.Src, piece)
	return min(1+strings.Count(before, "\n"), text.LastLine(t.Src))
}
