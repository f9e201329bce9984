package heading

import (
	"slices"
	"strings"
)

// foreignKeys finds the columns of a table and of the table that it references.
func foreignKeys(names []string) (from, to int) {
	isTable := func(name string) bool {
		return (Has(name, "table tbl tab relation tablename conrelid fktable pktable confrelid") || Plain(name) == "references") &&
			!Has(name, "schema schem catalog cat owner column col type")
	}
	to = slices.IndexFunc(names, func(name string) bool {
		return isTable(name) && Has(name, "referenced reference ref pk pktable primary confrelid")
	})
	if to < 0 {
		to = slices.IndexFunc(names, func(name string) bool { return isTable(name) && Has(name, "foreign") })
	}
	if to < 0 {
		to = slices.IndexFunc(names, func(name string) bool { return isTable(name) && Has(name, strings.Join(endNames[0][1], " ")) })
	}
	// SQLite's list of keys calls the referenced table "table", beside the columns "from" and "to".
	find := func(wanted string) int {
		return slices.IndexFunc(names, func(name string) bool { return Plain(name) == wanted })
	}
	if at := find("table"); to < 0 && at > 0 && find("from") > 0 && !IsBookkeeping(names[0]) {
		return 0, at
	}
	var tables []int
	for column, name := range names {
		if column != to && isTable(name) {
			tables = append(tables, column)
		}
	}
	switch {
	case to >= 0 && len(tables) > 0:
		return tables[0], to
	case len(tables) == 2 && Has(names[tables[0]]+" "+names[tables[1]], "parent"):
		return tables[0], tables[1]
	}
	return -1, -1
}

// mayNameTable spares most headers the closer look.
func mayNameTable(stem string) bool {
	return strings.Contains(stem, "tab") || strings.Contains(stem, "tbl") || strings.Contains(stem, "rel")
}
