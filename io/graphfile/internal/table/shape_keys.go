package table

import (
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// keyColumn is "users.id" or "users(id)".
type keyColumn struct{ table, name string }

// offerKeys reads foreign keys from column to column, as in "orders.user_id -> users.id".
// The tables are the vertices, since between the columns no arc would follow another.
func offerKeys(t *table) offer {
	lines, start := t.lines, 0
	if from, _ := heading.Ends(t.head.header.Cells); from == 0 && len(lines) > 1 {
		lines, start = lines[1:], t.head.start
	}
	ids := 0
	var example keyColumn
	for _, line := range lines {
		from, to, ok := parseKey(line)
		if !ok {
			return offer{}
		}
		if heading.Has(to.name, "id uuid pk") && from.name != "id" { // on both sides it may be a domain
			ids, example = ids+1, to
		}
	}
	if 2*ids <= len(lines) {
		return offer{}
	}
	return offer{fit: likely, read: func(t *table) error {
		t.b.Fact("foreign keys")
		t.b.Doubt(build.Formats("edges"), "the vertices are tables such as %s, without columns such as %s", text.Quote(example.table), text.Quote(example.name))
		t.eachLine(func(number int, line string) {
			if from, to, ok := parseKey(line); ok {
				t.b.Connect(t.b.Vertex(from.table, number), to.table, number)
			} else if number >= start {
				t.b.Fail(number, `expected a foreign key such as "orders.user_id -> users.id", as on the other lines; correct it`)
			}
		})
		return nil
	}}
}

func parseKey(line string) (from, to keyColumn, ok bool) {
	if !strings.ContainsAny(line, ".(") {
		return from, to, false
	}
	words := strings.FieldsFunc(strings.ReplaceAll(line, "->", " > "), func(r rune) bool { return strings.ContainsRune(" \t,;", r) })
	if len(words) == 4 && strings.EqualFold(words[0], "Ref:") {
		words = words[1:]
	}
	switch {
	case len(words) == 3 && slices.Contains([]string{"<", "<-", "←"}, words[1]):
		words = []string{words[2], words[0]}
	case len(words) == 3 && slices.Contains([]string{">", "-", "→", "=>", "references"}, strings.ToLower(words[1])):
		words = []string{words[0], words[2]}
	case len(words) != 2:
		return from, to, false
	}
	from, to = parseKeyColumn(words[0]), parseKeyColumn(words[1])
	return from, to, from.table != "" && to.table != ""
}

func parseKeyColumn(word string) keyColumn {
	if table, name, found := strings.Cut(word, "("); found && strings.HasSuffix(name, ")") {
		return keyColumn{table, strings.TrimSuffix(name, ")")}
	}
	if dot := strings.LastIndexByte(word, '.'); dot > 0 && !strings.ContainsAny(word, `"/@:`) {
		return keyColumn{word[:dot], word[dot+1:]}
	}
	return keyColumn{}
}
