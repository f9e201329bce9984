// Package mermaid reads Mermaid's flowcharts.
package mermaid

import (
	"html"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
)

// chart finds the first flowchart in a page of Markdown, or else the one that src is.
// It gives the text after the opening words, and the line where that begins.
func chart(src string) (body string, line int, ok bool) {
	line = 1
	for rest := src; ; {
		before, after, found := strings.Cut(rest, "mermaid")
		if !found {
			return opened(src, 1)
		}
		line, rest = line+strings.Count(before, "\n"), after
		before = strings.TrimRight(before, " {")
		if fence := before[max(0, len(before)-3):]; fence == "```" || fence == "~~~" || fence == ":::" {
			block := fenced(after, fence)
			if body, at, ok := opened(strings.TrimPrefix(block, "}"), line); ok {
				return body, at, true
			}
			line, rest = line+strings.Count(block, "\n"), after[len(block):]
		}
	}
}

// fenced gives the text before the fence that closes it. Within a line, ":::" and "~~~" are Mermaid's own.
func fenced(src, fence string) string {
	end := 0
	for line := range strings.Lines(src) {
		if strings.HasPrefix(strings.TrimSpace(line), fence) {
			break
		}
		end += len(line)
	}
	return src[:end]
}

// opened skips front matter, directives and a flowchart's opening words.
func opened(body string, line int) (_ string, _ int, ok bool) {
	for matter, directive := false, false; body != ""; line++ {
		first, rest, _ := strings.Cut(body, "\n")
		switch first = strings.TrimSpace(first); {
		case directive || strings.HasPrefix(first, "%%{"):
			directive = !strings.Contains(first, "}%%")
		case first == "---":
			matter = !matter
		case !matter && first != "" && !strings.HasPrefix(first, "%%"):
			opening, _, _ := strings.Cut(first, ";")
			opening, _, _ = strings.Cut(opening, "%%")
			words := append(text.Words(opening, 3), "", "")
			directed := slices.Contains([]string{"TD", "TB", "BT", "LR", "RL"}, words[1])
			ok = strings.HasPrefix(words[0], "flowchart") && (directed || words[1] == "") || words[0] == "graph" && (directed || words[1] == "" && strings.Contains(rest, "-->"))
			keywords := words[0]
			if directed {
				keywords = words[1]
			}
			return body[strings.Index(body, keywords)+len(keywords):], line, ok
		}
		body = rest
	}
	return "", line, false
}

// Sniff recognises the opening of a flowchart.
func Sniff(src string) bool {
	_, _, ok := chart(src)
	return ok
}

type parser struct {
	b         *build.Builder
	rest      string
	line      int
	labels    map[int]string
	groups    []string
	linkIDs   map[string]bool
	stated    int
	invisible text.Tally
}

// Read reads a flowchart.
func Read(src string, b *build.Builder) error {
	body, line, ok := chart(src)
	if !ok {
		return text.Errorf(min(line, text.LastLine(src)), `expected an opening such as "flowchart TD"; of Mermaid's diagrams, only flowcharts are read`)
	}
	p := parser{b: b, rest: body, line: line, labels: map[int]string{}, linkIDs: map[string]bool{}}
	for p.skip(" \t\n;"); p.rest != "" && b.Err() == nil; p.skip(" \t\n;") {
		p.statement()
	}
	letters := !slices.ContainsFunc(b.IDs(), func(id string) bool { return len(strings.TrimRight(id, "0123456789")) > 1 })
	for v, label := range p.labels {
		if b.Caption(v, label); letters && label != "" {
			b.Rename(v, label)
		}
	}
	if at := slices.IndexFunc(p.groups, b.Has); at >= 0 {
		b.Note("the subgraph %s has links of its own, and is a vertex beside its members", text.Quote(p.groups[at]))
	}
	if p.invisible.Count > 0 {
		b.Note("an invisible link (%s) only changes the drawing, and was skipped", p.invisible.Where())
	}
	return nil
}

func (p *parser) take(n int) string {
	piece := p.rest[:n]
	p.rest, p.line = p.rest[n:], p.line+strings.Count(piece, "\n")
	return piece
}

func (p *parser) skip(chars string) string {
	return p.take(len(p.rest) - len(strings.TrimLeft(p.rest, chars)))
}

func (p *parser) accept(prefix string) bool {
	found := strings.HasPrefix(p.rest, prefix)
	if found {
		p.take(len(prefix))
	}
	return found
}

// opens reports whether s starts with one of some ASCII characters.
func opens(s, chars string) bool { return s != "" && strings.IndexByte(chars, s[0]) >= 0 }

// until takes the text before any of some characters, or all.
func (p *parser) until(chars string) string {
	if at := strings.IndexAny(p.rest, chars); at >= 0 {
		return p.take(at)
	}
	return p.take(len(p.rest))
}

// quoted takes the text in quotes at hand, if there is any, with its quotes.
func (p *parser) quoted() string {
	if !opens(p.rest, `"`) {
		return ""
	}
	return p.take(2 + strings.IndexByte(p.rest[1:], '"'))
}

func (p *parser) expected(what string) {
	line := p.line
	p.b.Fail(line, "expected %s, found %s; correct the statement", what, text.Quote(p.until("\n")))
	p.rest = ""
}

func (p *parser) statement() {
	word, after := p.rest[:p.idLength()], strings.TrimLeft(p.rest[p.idLength():], " \t")
	isKeyword := slices.Contains([]string{"subgraph", "end", "direction", "style", "classDef", "class", "click", "linkStyle", "accTitle", "accDescr"}, word)
	switch {
	case word == "accDescr" && strings.HasPrefix(after, "{"):
		p.until("}")
		p.accept("}")
	case word == "subgraph":
		p.take(len(word))
		p.groups = append(p.groups, strings.TrimSpace(p.until("[\n;")))
		p.until("\n;")
	case strings.HasPrefix(p.rest, "%%"), isKeyword && strings.HasPrefix(word, "acc"):
		p.until("\n")
	case isKeyword && !opens(after, "-=[(&"):
		for p.until("\n;\""); p.quoted() != ""; {
			p.until("\n;\"")
		}
	default:
		p.chain()
	}
}

func (p *parser) chain() {
	for tails := p.nodes(); p.b.Err() == nil; {
		if p.skip(" \t"); p.rest == "" || opens(p.rest, ";") || strings.HasPrefix(p.rest, "%%") {
			return
		}
		if next := strings.TrimLeft(p.rest, " \t\n"); p.rest[0] == '\n' && !strings.HasPrefix(next, "--") && !strings.HasPrefix(next, "==") && !strings.HasPrefix(next, "-.") {
			return
		}
		p.skip(" \t\n")
		line := p.line
		l := p.link()
		p.skip(" \t\n")
		heads := p.nodes()
		p.stated += len(tails) * len(heads)
		if p.b.Claim(p.stated, line); p.b.Err() == nil {
			p.connect(tails, heads, l, line)
		}
		tails = heads
	}
}

func (p *parser) connect(tails, heads []int, l link, line int) {
	if l.invisible {
		p.invisible.Add(line, "")
		return
	}
	weight := p.b.Weigh([]build.Attribute{{Name: "label", Value: l.label}}, line)
	for _, from := range tails {
		for _, to := range heads {
			if l.forward {
				p.b.Add(build.Link{From: from, To: to, Weight: weight, Line: line})
			}
			if l.backward {
				p.b.Add(build.Link{From: to, To: from, Weight: weight, Line: line})
			}
			if !l.forward && !l.backward {
				p.b.Add(build.Link{From: from, To: to, Kind: build.Edge, Weight: weight, Line: line})
			}
		}
	}
}

// idLength measures the name at hand, in which a single dash may stand.
func (p *parser) idLength() int {
	for at, r := range p.rest {
		next := p.rest[min(at+1, len(p.rest)):]
		switch {
		case r >= utf8.RuneSelf && !unicode.IsSpace(r), unicode.IsLetter(r), unicode.IsDigit(r), strings.ContainsRune("_./#+*$!?'", r):
		case at > 0 && r == '-' && next != "" && !strings.Contains("-.>", next[:1]):
		case at > 0 && r == ':' && !strings.HasPrefix(next, "::") && next != "" && next[0] != ' ':
		default:
			return at
		}
	}
	return len(p.rest)
}

// nodes reads `a[Label]:::style & b`.
func (p *parser) nodes() (vertices []int) {
	for more := true; more && p.b.Err() == nil; more = p.accept("&") {
		if p.skip(" \t"); p.idLength() == 0 {
			p.expected("a node")
			return nil
		}
		id := p.take(p.idLength())
		label, labelled := p.shape()
		if p.linkIDs[id] {
			continue // the settings of a link
		}
		v := p.b.Vertex(id, p.line)
		if vertices = append(vertices, v); labelled {
			p.labels[v] = label
		}
		if p.accept(":::") {
			p.take(p.idLength())
		}
		p.skip(" \t")
	}
	return vertices
}

// shape reads the brackets after a node's id, and gives the label in them.
func (p *parser) shape() (label string, labelled bool) {
	if opens(strings.TrimLeft(p.rest, " "), "[({") {
		p.skip(" ")
	}
	settings := p.accept("@")
	if p.rest == "" || !strings.Contains("[({>", p.rest[:1]) {
		return "", false
	}
	opener, closer := p.rest[0], map[byte]byte{'[': ']', '(': ')', '{': '}', '>': ']'}[p.rest[0]]
	depth, quoted := 1, false
	for at := 1; at < len(p.rest); at++ {
		switch c := p.rest[at]; {
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == opener && c != '>':
			depth++
		case c == closer:
			if depth--; depth > 0 {
				continue
			}
			if label = p.take(at + 1)[1:at]; !settings {
				return plainLabel(label), true
			}
			if _, label, labelled = strings.Cut(label, "label:"); !opens(strings.TrimSpace(label), `"`) {
				label, _, _ = strings.Cut(label, ",")
			}
			return plainLabel(label), labelled
		}
	}
	p.expected("a label that closes with " + string(closer))
	return "", false
}

var labelMarkup = strings.NewReplacer("<br>", " ", "<br/>", " ", "<br />", " ", "<b>", "", "</b>", "", "<i>", "", "</i>", "", "`", "", "#quot;", `"`, "\n", " ")

func plainLabel(label string) string {
	if parts := strings.SplitN(label, `"`, 3); len(parts) == 3 {
		label = parts[1]
	} else {
		for len(label) > 1 && strings.Contains(`[({/\`, label[:1]) && strings.Contains(`])}/\`, label[len(label)-1:]) {
			label = label[1 : len(label)-1]
		}
	}
	return strings.TrimSpace(withoutIcons(html.UnescapeString(labelMarkup.Replace(label))))
}

// withoutIcons drops words such as "fa:fa-car". A label that is only an icon keeps the icon's name.
func withoutIcons(label string) string {
	if !strings.Contains(label, ":fa-") {
		return label
	}
	var words, icons []string
	for word := range strings.FieldsSeq(label) {
		if pack, icon, found := strings.Cut(word, ":fa-"); found && strings.HasPrefix(pack, "fa") && len(pack) <= len("fab") {
			icons = append(icons, icon)
		} else {
			words = append(words, word)
		}
	}
	if words == nil {
		words = icons
	}
	return strings.Join(words, " ")
}

type link struct {
	forward, backward, invisible bool
	label                        string
}

// link reads "-->", "<==>", "---", "-. label .->", "-->|label|" and their like.
func (p *parser) link() (l link) {
	if length := p.idLength(); strings.HasPrefix(p.rest[length:], "@") {
		p.linkIDs[p.take(length)] = true
		p.take(1)
	}
	l.backward = p.accept("<") || p.accept("o") || p.accept("x")
	stroke := p.skip("-=.~")
	if len(stroke) < 2 {
		p.rest = stroke + p.rest
		p.expected(`a link such as "-->"`)
		return l
	}
	if closer := map[string]string{"--": "--", "==": "==", "-.": ".-"}[stroke]; closer != "" && !opens(p.rest, ">ox") {
		p.skip(" \t")
		quoted := p.quoted()
		end := strings.Index(p.rest, closer)
		if end < 0 || strings.Contains(p.rest[:end], "\n") {
			p.expected(`a label and the end of the link, as in "-- label -->"`)
			return l
		}
		l.label = plainLabel(quoted + p.take(end))
		p.skip("-=.")
	}
	l.invisible, l.forward = stroke[0] == '~', p.accept(">") || p.accept("o") || p.accept("x")
	if p.skip(" \t"); p.accept("|") {
		if l.label = plainLabel(p.quoted() + p.until("|")); !p.accept("|") {
			p.expected(`the "|" that closes the label`)
		}
	}
	return l
}
