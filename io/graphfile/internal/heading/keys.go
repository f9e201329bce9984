package heading

import "slices"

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
	// SQLite's list of keys calls the referenced table "table", beside the columns "from" and "to".
	find := func(wanted string) int {
		return slices.IndexFunc(names, func(name string) bool { return Plain(name) == wanted })
	}
	if at := find("table"); to < 0 && at > 0 && find("from") > 0 && !IsBookkeeping(names[0]) {
		return 0, at
	}
	for column, name := range names {
		if to >= 0 && column != to && isTable(name) {
			return column, to
		}
	}
	return -1, -1
}
