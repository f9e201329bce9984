package nested

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"go.yaml.in/yaml/v3"

	"cutline/io/graphfile/internal/build"
	"cutline/io/graphfile/internal/text"
	"cutline/model"
)

// maxYAML limits the text, before and after aliases are expanded. The library
// builds a tree that takes some fifty times the room.
const maxYAML = 32 << 20

var errLargeYAML = fmt.Errorf("the YAML passes the limit of %d MB; give the graph as JSON or an edge list", maxYAML>>20)

// SniffYAML recognises keys or list items nested below a key.
func SniffYAML(src string) bool {
	const enough = 200
	lines, sound, nested, keyed := 0, 0, false, false
	for raw := range strings.Lines(src) {
		line := strings.TrimSpace(raw)
		if line == "" || line[0] == '#' || line == "---" || strings.HasPrefix(line, "%YAML") {
			continue
		}
		item, isItem := strings.CutPrefix(line, "- ")
		key, _, isKey := strings.Cut(item+" ", ": ")
		isKey = isKey && !strings.ContainsAny(key, ">\t[(") && !strings.Contains(key, " -- ")
		if lines++; raw[0] == '\t' || lines == 1 && (!isKey || raw[0] == ' ') {
			return false
		}
		if isKey || isItem {
			sound++
			nested, keyed = nested || isItem || raw[0] == ' ' && (keyed || strings.HasPrefix(raw, "  ") && lines == 2), keyed || strings.HasSuffix(line, ":")
		}
		if lines == enough {
			break
		}
	}
	return nested && 2*sound > lines
}

// ReadYAML reads the same structures as ReadJSON.
func ReadYAML(src string, b *build.Builder) error {
	if len(src) > maxYAML {
		return errLargeYAML
	}
	w := yamlAsJSON{line: 1}
	for decoder := yaml.NewDecoder(strings.NewReader(src)); ; {
		var document yaml.Node
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return fmt.Errorf("%s; correct the YAML", model.Printable(strings.TrimPrefix(err.Error(), "yaml: ")))
		}
		if root := document.Content[0]; root.ShortTag() != "!!null" {
			w.write(root, 0)
			w.WriteByte(' ')
		}
		if w.err != nil {
			return w.err
		}
	}
	if w.Len() == 0 {
		return build.ErrEmpty
	}
	return ReadJSON(w.String(), b)
}

// yamlAsJSON writes each value on the line where the YAML has it.
type yamlAsJSON struct {
	strings.Builder
	line int
	err  error
}

func (w *yamlAsJSON) write(n *yaml.Node, depth int) {
	if depth > text.MaxDepth {
		w.err = text.TooDeep(n.Line)
	} else if w.Len() > 2*maxYAML {
		w.err = errLargeYAML
	}
	if w.err != nil {
		return
	}
	for ; w.line < n.Line; w.line++ {
		w.WriteByte('\n')
	}
	switch n.Kind {
	case yaml.AliasNode:
		w.write(n.Alias, depth+1)
	case yaml.SequenceNode:
		w.WriteByte('[')
		for i, item := range n.Content {
			if i > 0 {
				w.WriteByte(',')
			}
			w.write(item, depth+1)
		}
		w.WriteByte(']')
	case yaml.MappingNode:
		w.WriteByte('{')
		w.writeMembers(n, map[string]bool{}, false, depth)
		w.WriteByte('}')
	default:
		w.writeScalar(n)
	}
}

// writeMembers follows "<<", whose keys give way to those that were written before.
func (w *yamlAsJSON) writeMembers(n *yaml.Node, written map[string]bool, merged bool, depth int) {
	var merges []*yaml.Node
	for i := 0; i+1 < len(n.Content) && n.Kind == yaml.MappingNode; i += 2 {
		switch key, value := n.Content[i], n.Content[i+1]; {
		case key.ShortTag() == "!!merge" && value.Kind == yaml.SequenceNode:
			merges = append(merges, value.Content...)
		case key.ShortTag() == "!!merge":
			merges = append(merges, value)
		case key.Kind != yaml.ScalarNode:
			w.err = text.Errorf(key.Line, "expected a name as the key; correct it")
		case !merged || !written[key.Value]:
			if len(written) > 0 {
				w.WriteByte(',')
			}
			written[key.Value] = true
			w.write(&yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: key.Value, Line: key.Line}, depth)
			w.WriteByte(':')
			w.write(value, depth+1)
		}
	}
	for _, merge := range merges {
		if merge.Kind == yaml.AliasNode {
			merge = merge.Alias
		}
		w.WriteString(strings.Repeat(" ", len(merge.Content)+1)) // so that the limit also counts keys that give way
		if depth > text.MaxDepth || w.Len() > 2*maxYAML {
			w.err = text.TooDeep(merge.Line)
		} else if w.err == nil {
			w.writeMembers(merge, written, true, depth+1)
		}
	}
}

func (w *yamlAsJSON) writeScalar(n *yaml.Node) {
	switch tag := n.ShortTag(); {
	case tag == "!!null":
		w.WriteString("null")
	case (tag == "!!int" || tag == "!!float" || tag == "!!bool") && json.Valid([]byte(n.Value)):
		w.WriteString(n.Value)
	default:
		quoted, _ := json.Marshal(n.Value) // a string always encodes
		w.Write(quoted)
	}
}
