package table

import (
	"strings"

	"cutline/io/graphfile/internal/text"
)

// offerBrackets reads lines such as "app [auth db]".
func offerBrackets(t *table) offer {
	if !all(t.lines, func(line string) bool { _, ok := cutBrackets(line); return ok }) {
		return offer{}
	}
	return offer{fit: likely, read: func(t *table) error {
		var lists []nameList
		t.eachLine(func(number int, line string) {
			l, ok := cutBrackets(line)
			if !ok {
				t.b.Fail(number, `expected a name and its list, as in "a [b c]", found %s; correct the line`, text.Quote(line))
			}
			l.line = number
			lists = append(lists, l)
		})
		t.b.Fact("adjacency lists")
		t.addLists(lists, styleOf(lists))
		return nil
	}}
}

func cutBrackets(line string) (l nameList, ok bool) {
	name, list := text.Word(line)
	list = strings.TrimRight(strings.TrimLeft(list, "= "), ",;")
	_, bracketed := unbracket(list)
	if strings.HasPrefix(list, "(") && strings.IndexAny(list[1:], "0123456789~<>=*") == 0 {
		return l, false // a version or a remark
	}
	isName := !strings.ContainsAny(name, "[{(,") && !strings.HasSuffix(name, ":")
	return nameList{name: unquote(name), list: list}, isName && (bracketed || list == "" && len(line) > len(name))
}
