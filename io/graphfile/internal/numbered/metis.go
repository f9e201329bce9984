package numbered

import (
	"strings"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// metisHeader is "n m [fmt [ncon]]". The digits of fmt say whether there are
// vertex sizes, vertex weights and edge weights.
type metisHeader struct {
	vertices, edges int
	leading         int // numbers on each line before the neighbours
	weighted        bool
	mayBeDirected   bool // PACE 2022 lists successors below "n m 0"
}

func parseMETISHeader(line string) (h metisHeader, ok bool) {
	n := text.Naturals(line, 4)
	if len(n) < 2 {
		return h, false
	}
	h = metisHeader{vertices: n[0], edges: n[1], mayBeDirected: len(n) == 3}
	n = append(n, 0, 0)
	sizes, vertexWeights, edgeWeights := n[2]/100, n[2]/10%10, n[2]%10
	h.leading, h.weighted = sizes+vertexWeights*max(1, min(n[3], build.MaxVertices)), edgeWeights == 1
	return h, max(sizes, vertexWeights, edgeWeights) <= 1
}

// ResemblesMETIS looks at the header alone.
func ResemblesMETIS(src string) bool {
	_, ok := parseMETISHeader(text.FirstContent(src, "%#"))
	return ok
}

// IsMETIS reports whether all of src holds together as METIS, and if so,
// whether its lines would do for an edge list too.
func IsMETIS(src string) (metis, alsoList bool) {
	h, ok := parseMETISHeader(text.FirstContent(src, "%#"))
	if !ok || h.edges == 0 {
		return false, false
	}
	alsoList = true
	width, rows := 0, 0
	for _, line := range text.Content(src, "%#") {
		words := len(text.Words(line, 4))
		alsoList = alsoList && (words == 2 || words == 3) && (width == 0 || words == width)
		if width, rows = words, rows+1; rows > h.vertices+1 {
			return false, false
		}
	}
	trial := build.New(build.Choices{Unweighted: true})
	m := metisFile{b: trial}
	m.read(src)
	return trial.Err() == nil && (!m.directed || !alsoList), alsoList
}

// ReadMETIS reads METIS's adjacency lists, and PACE's directed ones.
func ReadMETIS(src string, b *build.Builder) error {
	m := metisFile{b: b}
	if m.read(src); m.leading > 0 {
		b.Note(vertexWeightsIgnored)
	}
	return nil
}

type metisFile struct {
	metisHeader
	b             *build.Builder
	header        int
	rows          int
	listed, loops int
	directed      bool
}

func (m *metisFile) read(src string) {
	for number, line := range text.Lines(src) {
		switch {
		case m.b.Err() != nil:
			return
		case strings.HasPrefix(line, "%"), strings.HasPrefix(line, "#"), line == "" && (m.header == 0 || m.rows == m.vertices):
		case m.header == 0:
			m.open(number, line)
			m.b.Reserve(min(2*min(m.edges, build.MaxArcs), len(src)/2)) // the header may promise more than the file can hold
		case m.rows == m.vertices:
			m.b.Keep(build.Advise(text.Errorf(number, "expected only %d lines of neighbours, as line %d says, and an empty line counts as one; "+
				"correct the file", m.vertices, m.header), build.Formats("counted", "edges")...))
		default:
			m.addRow(number, line)
		}
	}
	if m.header > 0 {
		m.check()
	}
}

func (m *metisFile) open(number int, line string) {
	var ok bool
	if m.metisHeader, ok = parseMETISHeader(line); !ok {
		m.b.Fail(number, `expected a header such as "5 7" or "5 7 1", found %s; correct it, or choose another --format`, text.Quote(line))
	}
	m.header = number
	m.b.Number(m.vertices, 1, number)
	m.b.Claim(m.edges, number)
}

func (m *metisFile) addRow(number int, line string) {
	for range m.leading {
		if _, line = text.Word(line); line == "" {
			break
		}
	}
	for line != "" && m.b.Err() == nil {
		var neighbor, weight string
		if neighbor, line = text.Word(line); m.weighted {
			if weight, line = text.Word(line); weight == "" {
				m.b.Fail(number, "expected a weight after the neighbour %s, as the header says; complete the line", text.Quote(neighbor))
			}
		}
		to := m.b.Numbered(neighbor, number)
		if m.listed++; to == m.rows {
			m.loops++
		}
		m.b.Add(build.Link{From: m.rows, To: to, Weight: m.b.Weight(weight, number), Line: number})
	}
	m.rows++
}

// check compares the lists with the header. Editors drop the empty lines of
// isolated vertices at the end, so those may be missing if every edge is there.
func (m *metisFile) check() {
	// Half of an undirected file also has m neighbours, but lacks many lines.
	if m.directed = m.mayBeDirected && m.listed == m.edges && m.edges > 0 && m.rows+1 >= m.vertices; m.directed {
		return
	}
	whole := m.listed == 2*m.edges || m.listed+m.loops == 2*m.edges
	if whole && m.b.Symmetric() {
		m.b.SetDirected(false)
		return
	}
	m.b.Expect(m.vertices, m.rows, "vertices", m.header)
	if !whole {
		m.b.Fail(m.header, "the header promises %d edges, each listed from both ends, but the lists hold %d neighbours; "+
			"get the whole file, or correct the count", m.edges, m.listed)
	}
	m.b.Fail(m.header, "expected each edge to be listed from both ends with one weight; correct the lists")
}
