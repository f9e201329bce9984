package nested

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/heading"
	"cutline/io/graphfile/internal/text"
)

// enoughRecords tell which keys hold the names and the lists.
const enoughRecords = 2000

// record is an object that has a name and perhaps a list of others.
type record struct {
	key string // under which a map holds it, or ""
	value
}

// records is a list or map of records, with the keys that hold their parts.
type records struct {
	all      []record
	lists    map[string]int // for each key of a list, the records that fill it
	listKey  string
	nameKey  string // "" for the map's keys
	entryKey string // of the name in a list's entry, if those are objects
}

var (
	// listKeys go before others that sound alike. Go's "Deps" are indirect too, so "imports" beats them.
	listKeys = []string{"imports", "dependencies", "dependson", "requires", "require", "needs", "deps", "children"}
	nameKeys = []string{"id", "key", "importpath", "name", "path", "ref", "module", "package", "source", "target"}
)

func rank(preferred []string, key string) int {
	if at := slices.Index(preferred, heading.Plain(key)); at >= 0 {
		return at
	}
	return len(preferred)
}

func membersOf(v value) (list []record) {
	for item := range v.items() {
		list = append(list, record{value: item})
	}
	for key, item := range v.members() {
		list = append(list, record{key, item})
	}
	return list
}

// fields gives a record's members, with those of a wrapper around its name.
func (r record) fields() object {
	o := object{}.with(r.value)
	return o.with(o.get("package", "data"))
}

// survey finds the key of the lists among some records.
func (g *jsonGraph) survey(all []record) records {
	found, isList := records{all: all, lists: map[string]int{}}, map[string]bool{}
	for i, r := range all {
		if i == enoughRecords && len(found.lists) == 0 {
			break
		}
		for key, v := range r.members() {
			if _, judged := isList[key]; !judged {
				isList[key] = strings.EqualFold(key, g.b.To) ||
					g.b.To == "" && (heading.IsDependencies(key) || slices.Contains([]string{"targets", "edges", "to", "out"}, key)) && !heading.Has(key, "by error path")
			}
			if isList[key] && (v.isArray() || v.isObject() || v.isString() && r.key != "" && rank(listKeys, key) < len(listKeys)) {
				found.lists[key]++
			}
		}
	}
	if len(found.lists) > 0 {
		found.listKey = slices.MinFunc(slices.Sorted(maps.Keys(found.lists)), func(a, b string) int {
			return cmp.Or(rank(listKeys, a)-rank(listKeys, b), found.lists[b]-found.lists[a])
		})
	}
	return found
}

// findRecords looks in a value, and a few levels down, for the most records with lists.
func (g *jsonGraph) findRecords(v value, depth int) records {
	const deepest, mostKeys = 2, 100 // an object with more is data, and no wrapper
	members := membersOf(v)
	best := g.survey(members)
	if !v.isObject() || len(members) > mostKeys {
		return best
	}
	if root := g.survey([]record{{value: v}}); depth == 0 && root.listKey != "" && (object{}).with(v).get(append([]string{g.b.From}, nameKeys...)...).isString() {
		if !(object{}).with(v).get("packages").isObject() { // a lock file lists them flat as well
			return root
		}
	}
	for _, member := range members {
		if depth < deepest && best.lists[best.listKey] < 2 {
			if inner := g.findRecords(member.value, depth+1); inner.lists[inner.listKey] > best.lists[best.listKey] {
				best = inner
			}
		}
	}
	return best
}

func (rs *records) entries(r record) []record {
	list := object{}.with(r.value).get(rs.listKey)
	if nodes := (object{}).with(list).get("nodes"); nodes.isArray() {
		list = nodes // beside lists of other things
	}
	if !list.isString() {
		return membersOf(list)
	}
	var entries []record
	for name := range strings.SplitSeq(list.String(), ", ") {
		if name != "" {
			entries = append(entries, record{name, value{line: list.line}})
		}
	}
	return entries
}

// columns gives the values of each key that could be a name, among the first of some records.
func columns(all []record) map[string][]string {
	const mostKeys = 64
	columns := map[string][]string{}
	for _, r := range all[:min(len(all), enoughRecords)] {
		if r.key != "" || !r.isObject() {
			columns[""] = append(columns[""], cmp.Or(r.name(""), r.String()))
			continue
		}
		for _, m := range r.fields() {
			if (m.isString() || build.IsNumber(m.raw)) && m.key != "" && (len(columns) < mostKeys || columns[m.key] != nil) {
				columns[m.key] = append(columns[m.key], m.String())
			}
		}
	}
	maps.DeleteFunc(columns, func(key string, _ []string) bool { return heading.Has(key, "version license type kind") })
	return columns
}

// chooseNames takes the keys under which most entries of the lists name a record.
func (rs *records) chooseNames(asked string) bool {
	var entries []record
	for _, r := range rs.all[:min(len(rs.all), enoughRecords)] {
		entries = append(entries, rs.entries(r)...)
	}
	owners, named := columns(rs.all), columns(entries)
	if len(named) == 0 {
		named[""] = nil
	}
	byRank := func(a, b string) int { return cmp.Or(rank(nameKeys, a)-rank(nameKeys, b), cmp.Compare(a, b)) }
	most := -1
	for _, nameKey := range slices.SortedFunc(maps.Keys(owners), byRank) {
		names := map[string]bool{}
		for _, name := range owners[nameKey] {
			names[name] = true
		}
		for _, entryKey := range slices.SortedFunc(maps.Keys(named), byRank) {
			matched := map[string]bool{}
			for _, name := range named[entryKey] {
				if names[name] {
					matched[name] = true
				}
			}
			isName := func(key string) bool {
				return key == "" || len(matched) > 0 && len(rs.all) > 1 || rank(nameKeys, key) < len(nameKeys) || key == asked
			}
			if (asked == "" || strings.EqualFold(nameKey, asked)) && isName(nameKey) && isName(entryKey) && len(matched) > most {
				rs.nameKey, rs.entryKey, most = nameKey, entryKey, len(matched)
			}
		}
	}
	return most >= 0
}

func (r record) name(key string) string {
	const installed = "node_modules/" // a lock file's keys are where each package lies
	switch at := strings.LastIndex(r.key, installed); {
	case at >= 0:
		return r.key[at+len(installed):]
	case r.key != "":
		return r.key
	case r.isObject() && key == "": // among bare names
		return r.fields().get("name", "job", "task", "id").String()
	case r.isObject():
		return r.fields().get(key).String()
	}
	return r.String()
}

// mention is a record or an entry of a list, with the index of the mention whose list it is in, or -1.
type mention struct {
	build.Package
	parent, line int
	weight       value
}

func (rs *records) collect(mentions []mention, r record, key string, parent int) []mention {
	m := mention{Package: build.Package{Name: r.name(key)}, parent: parent, line: r.line}
	if r.isObject() {
		o := r.fields()
		m.Version, m.weight = o.get("version", "required").String(), o.get("weight")
	}
	mentions, parent = append(mentions, m), len(mentions)
	for _, entry := range rs.entries(r) {
		mentions = rs.collect(mentions, entry, rs.entryKey, parent)
	}
	return mentions
}

// readRecords reads records with a name and a list, nested or not. It reports false if there are none.
func (g *jsonGraph) readRecords(rs records) bool {
	if rs.listKey == "" || !rs.chooseNames(g.b.From) {
		return false
	}
	var mentions []mention
	var skipped text.Tally
	for _, r := range rs.all {
		if r.isObject() || !r.exists() && r.key != "" {
			mentions = rs.collect(mentions, r, rs.nameKey, -1)
		} else {
			skipped.Add(r.line, cmp.Or(r.key, r.raw))
		}
	}
	g.addMentions(mentions)
	if g.b.Distinct(); rs.nameKey == "" {
		g.b.Fact("each key to its %s", text.Quote(rs.listKey))
	} else {
		g.b.Fact("each %s to its %s", text.Quote(rs.nameKey), text.Quote(rs.listKey))
	}
	if delete(rs.lists, rs.listKey); len(rs.lists) > 0 {
		g.b.Note("the lists %s were not read; --columns NAME,LIST chooses", text.QuoteAll(slices.Sorted(maps.Keys(rs.lists))))
	}
	if skipped.Count > 0 {
		g.b.Note("%s is no record, and was skipped (%s)", text.Quote(skipped.Example), skipped.Where())
	}
	return true
}

func (g *jsonGraph) addMentions(mentions []mention) {
	versions, owners := build.Versions{}, map[string]bool{}
	for _, m := range mentions {
		versions.Add(m.Package)
	}
	var shared text.Tally
	vertices := make([]int, len(mentions))
	for i, m := range mentions {
		label := versions.Label(m.Package)
		if label == "" {
			g.b.Fail(m.line, "expected a name here, as the other records have; add it")
		}
		if vertices[i] = g.b.Vertex(label, m.line); m.parent >= 0 {
			l := build.Link{From: vertices[m.parent], To: vertices[i], Line: m.line}
			if m.weight.exists() {
				l.Weight = g.b.Weigh([]build.Attribute{{Name: "weight", Value: m.weight.String()}}, m.line)
			}
			g.b.Add(l)
		} else if owners[label] {
			shared.Add(m.line, label)
		} else {
			owners[label] = true
		}
	}
	if shared.Count > 0 {
		g.b.Note("several records are called %s (%s), and were read as one vertex", text.Quote(shared.Example), shared.Where())
	}
}
