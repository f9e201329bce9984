package prefix

import "cutline/algo/internal/bitset"

// tight applies Hall's theorem: leaving some added vertices out never uncovers
// more than their number exactly if each newly covered vertex can be matched to
// a coverer of its own among them.
func (b *boundaries[S]) tight(inner, outer *S) bool {
	added := bitset.Minus(outer, inner)
	before, after := b.covered(inner), b.covered(&added)
	fresh, unmatched := bitset.Minus(&after, &before), added
	for v := bitset.Pop(&fresh); v >= 0; v = bitset.Pop(&fresh) {
		if untried := added; !b.match(v, &untried, &unmatched) {
			return false
		}
	}
	return true
}

func (b *boundaries[S]) match(v int, untried, unmatched *S) bool {
	var open, taken S
	bitset.AddCommon(&open, &b.coverers[v], unmatched)
	if u := bitset.Pop(&open); u >= 0 {
		bitset.Remove(unmatched, u)
		b.partner[u] = int16(v)
		return true
	}
	bitset.AddCommon(&taken, &b.coverers[v], untried)
	*untried = bitset.Minus(untried, &taken)
	for u := bitset.Pop(&taken); u >= 0; u = bitset.Pop(&taken) {
		if b.match(int(b.partner[u]), untried, unmatched) {
			b.partner[u] = int16(v)
			return true
		}
	}
	return false
}
