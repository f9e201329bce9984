package build

import (
	"slices"
	"strconv"
	"strings"

	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

// vertices are either named by ids or numbered, never both.
type vertices struct {
	ids   []string
	index index

	numbered, first int

	declared  []int32       // in the order of their declarations
	undefined map[int32]int // the line that first referred to each
	captions  map[int]string
	exact     map[int]string
	places    map[int]model.Point
}

// N is the number of vertices so far.
func (b *Builder) N() int { return b.numbered + len(b.ids) }

// IDs lists the vertices so far, unless they are numbered. Do not change it.
func (b *Builder) IDs() []string { return b.ids }

// Has reports whether a vertex has this id.
func (b *Builder) Has(id string) bool {
	_, known := b.index.find(id)
	return known
}

// Vertex finds the vertex with an id, or adds it.
func (b *Builder) Vertex(id string, line int) int {
	if v, known := b.index.find(id); known {
		return int(v)
	}
	if b.claimVertices(len(b.ids)+1, line); b.err != nil {
		return 0
	}
	id = strings.Clone(id) // so that the graph does not keep the file in memory
	b.index.add(id, int32(len(b.ids)))
	b.ids = append(b.ids, id)
	return len(b.ids) - 1
}

func (b *Builder) claimVertices(n, line int) {
	if n > MaxVertices {
		b.Fail(line, "the number of vertices passes the limit of %d; use a part of the graph", MaxVertices)
	}
}

// Declare is Vertex for formats that define each vertex once.
func (b *Builder) Declare(id string, line int) int {
	known := b.Has(id)
	v := b.Vertex(id, line)
	if _, waiting := b.undefined[int32(v)]; known && !waiting {
		b.Fail(line, "a second vertex has the id %s; give each its own", text.Quote(id))
	}
	delete(b.undefined, int32(v))
	b.declared = append(b.declared, int32(v))
	return v
}

// Refer is Vertex for a vertex that must be declared, before or after.
func (b *Builder) Refer(id string, line int) int {
	before := len(b.ids)
	v := b.Vertex(id, line)
	if v == before {
		if b.undefined == nil {
			b.undefined = map[int32]int{}
		}
		b.undefined[int32(v)] = line
	}
	return v
}

// Number makes the vertices first, first+1, … of a header's count. It allocates nothing.
func (b *Builder) Number(count, first, line int) {
	if b.claimVertices(count, line); b.err == nil {
		b.numbered, b.first = count, first
	}
}

// Numbered finds a vertex made by Number.
func (b *Builder) Numbered(word string, line int) int {
	n, ok := text.Natural(word)
	if !ok || n < b.first || n-b.first >= b.numbered {
		b.Fail(line, "expected a vertex from %d to %d, found %s; correct it or the header's count",
			b.first, b.first+b.numbered-1, text.Quote(word))
		return 0
	}
	return n - b.first
}

// Caption offers a label for v. Captions are used where all ids are mere
// serial numbers, such as 12 or n12, or addresses.
func (b *Builder) Caption(v int, caption string) {
	if caption = strings.TrimSpace(caption); caption != "" {
		if b.captions == nil {
			b.captions = map[int]string{}
		}
		b.captions[v] = strings.Clone(caption)
	}
}

// Rename gives v a label that its format cannot hold as an id.
func (b *Builder) Rename(v int, label string) {
	if b.exact == nil {
		b.exact = map[int]string{}
	}
	b.exact[v] = strings.Clone(label)
}

// labels settles the order and the labels of the vertices.
func (b *Builder) labels() []string {
	for v := range b.numbered {
		b.ids = append(b.ids, strconv.Itoa(b.first+v))
	}
	labels := b.ids
	if len(b.exact) > 0 {
		labels = b.relabelled(b.exact)
	} else if b.captionsAreNames() && !slices.ContainsFunc(b.ids, isName) {
		if labels = b.relabelled(b.captions); b.numbered == 0 && !slices.Equal(labels, b.ids) {
			b.Fact("labels in place of ids")
		}
	}
	return b.inDeclaredOrder(labels)
}

// inDeclaredOrder moves back the vertices that an arc named before their declaration.
func (b *Builder) inDeclaredOrder(labels []string) []string {
	if b.undefined == nil || len(b.declared) == 0 {
		return labels
	}
	for v, id := range b.ids {
		if line, missing := b.undefined[int32(v)]; missing {
			b.Fail(line, "no vertex has the id %s; define it, or correct the arc", text.Quote(id))
			return nil
		}
	}
	place, ordered := make([]int32, len(labels)), make([]string, len(labels))
	for i, v := range b.declared {
		place[v], ordered[i] = int32(i), labels[v]
	}
	for i := range b.links {
		b.links[i].from, b.links[i].to = place[b.links[i].from], place[b.links[i].to]
	}
	return ordered
}

// captionsAreNames tells names from classes, which many vertices share.
func (b *Builder) captionsAreNames() bool {
	distinct := make(map[string]struct{}, len(b.captions))
	for _, caption := range b.captions {
		distinct[caption] = struct{}{}
	}
	return len(distinct) > 0 && 2*len(distinct) >= len(b.captions)
}

func isName(id string) bool {
	if prefix, digits, found := strings.Cut(id, "0x"); found && len(digits) > 6 && strings.Trim(digits, "0123456789abcdefABCDEF") == "" {
		id = prefix + "0" // an address in memory
	}
	stem := strings.TrimRight(id, "0123456789:")
	prefix := strings.ToLower(strings.TrimRight(stem, "0123456789:n_-"))
	return stem == id || prefix != "" && prefix != "v" && !strings.HasSuffix(prefix, "node")
}

// relabelled puts labels in place of ids, and adds the id to any that clash.
func (b *Builder) relabelled(wanted map[int]string) []string {
	labels, uses := slices.Clone(b.ids), make(map[string]int, len(b.ids))
	for v := range labels {
		if label, ok := wanted[v]; ok {
			labels[v] = label
		}
		uses[labels[v]]++
	}
	var clashes text.Tally
	for v, label := range labels {
		if uses[label] > 1 {
			for uses[labels[v]] > 0 {
				labels[v] += " (" + b.ids[v] + ")"
			}
			uses[labels[v]]++
			clashes.Add(0, labels[v])
		}
	}
	if clashes.Count > 0 {
		b.Note("%d vertices share their labels, so their ids were added, as in %s", clashes.Count, text.Quote(clashes.Example))
	}
	return labels
}
