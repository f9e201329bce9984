package build

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cutline/io/graphfile/internal/text"
)

// Attribute is a named value of an arc.
type Attribute struct{ Name, Value string }

// weighing tracks which column or attribute holds the weights.
type weighing struct {
	source   string   // for the summary
	name     string   // the attribute in use
	fault    error    // in that attribute; it lapses if a better one turns up
	others   []string // attributes that hold numbers
	answered bool     // the weight that the user named was found
}

// Weight reads the weight of an arc; "" is none given.
func (b *Builder) Weight(word string, line int) Weight {
	if word == "" || b.Unweighted {
		return Weight{}
	}
	w, err := checked(word, line)
	b.Keep(err)
	return w
}

// WeightsFrom records where the weights are, as a phrase such as "column 3".
// That is the user's choice, if they made one.
func (b *Builder) WeightsFrom(source string) { b.source, b.answered = source, true }

// Weigh finds the weight among an arc's attributes: the one that the user
// named, or else "weight", or "value" in a file without "weight".
func (b *Builder) Weigh(attributes []Attribute, line int) Weight {
	if b.Unweighted {
		return Weight{}
	}
	for _, a := range attributes {
		if b.outranks(a) {
			if !strings.EqualFold(a.Name, b.name) {
				b.fault = nil
				for i := range b.links {
					b.links[i].weight = Weight{}
				}
			}
			b.name = a.Name
			b.WeightsFrom(text.Quote(a.Name))
		}
		if a.Name != b.name && IsNumber(a.Value) {
			b.CouldWeigh(a.Name)
		}
	}
	value, exact := "", false
	for _, a := range attributes {
		if v := strings.TrimSpace(a.Value); v != "" && b.name != "" && strings.EqualFold(a.Name, b.name) && (!exact || a.Name == b.name) {
			value, exact = v, a.Name == b.name
		}
	}
	if value == "" {
		return Weight{}
	}
	w, err := checked(value, line)
	if b.fault == nil {
		b.fault = err
	}
	return w
}

// CouldWeigh records an attribute that holds numbers, to offer it to the user.
func (b *Builder) CouldWeigh(name string) {
	const most = 16
	if len(b.others) < most && !slices.Contains(b.others, name) {
		b.others = append(b.others, name)
	}
}

func (b *Builder) outranks(a Attribute) bool {
	if wanted := cmp.Or(b.WeightName, "weight"); strings.EqualFold(a.Name, wanted) {
		return !strings.EqualFold(b.name, wanted) || a.Name == wanted && b.name != wanted
	}
	return b.WeightName == "" && b.name == "" && strings.EqualFold(a.Name, "value") && IsNumber(a.Value)
}

// settleWeights checks the choice of weights, and describes it.
func (b *Builder) settleWeights() string {
	b.Keep(b.fault)
	var bare text.Tally
	for _, l := range b.links {
		if !l.weight.given {
			bare.Add(int(l.line), "")
		}
	}
	weighted := bare.Count < len(b.links)
	others := slices.DeleteFunc(b.others, isBookkeeping)
	switch asked := b.WeightName; {
	case b.Unweighted:
		return "weights ignored"
	case asked != "" && !b.answered && (!weighted || !strings.EqualFold(asked, "weight")):
		wayOut := "leave out --weight"
		if len(others) > 0 {
			wayOut = "choose from " + text.QuoteAll(others)
		}
		b.Keep(fmt.Errorf("no arc has a weight called %s; %s", text.Quote(asked), wayOut))
	case !weighted && len(others) > 0:
		b.Note("the numbers in %s were not read as weights; --weight NAME does that", text.QuoteAll(others))
	case weighted && bare.Count > 0:
		b.Note("an arc without a weight (%s) weighs 1", bare.Where())
	}
	if !weighted || b.source == "" && !slices.ContainsFunc(b.links, func(l link) bool { return l.weight.orOne() != one }) {
		return "unweighted"
	}
	if b.source == "" {
		return "weighted"
	}
	return "weights from " + b.source
}

func isBookkeeping(name string) bool {
	return slices.Contains([]string{"id", "key", "index", "suid", "edge id"}, strings.ToLower(name))
}
