package prefix

// tight applies Hall's theorem: leaving some added vertices out never uncovers
// more than their number exactly if each newly covered vertex can be matched to
// a coverer of its own among them.
func (b *boundaries[S]) tight(inner, outer *S) bool {
	added := minus(outer, inner)
	before, after := b.covered(inner), b.covered(&added)
	fresh, unmatched := minus(&after, &before), added
	for v := pop(&fresh); v >= 0; v = pop(&fresh) {
		if untried := added; !b.match(v, &untried, &unmatched) {
			return false
		}
	}
	return true
}

func (b *boundaries[S]) match(v int, untried, unmatched *S) bool {
	var open, taken S
	addCommon(&open, &b.coverers[v], unmatched)
	if u := pop(&open); u >= 0 {
		remove(unmatched, u)
		b.partner[u] = int16(v)
		return true
	}
	addCommon(&taken, &b.coverers[v], untried)
	*untried = minus(untried, &taken)
	for u := pop(&taken); u >= 0; u = pop(&taken) {
		if b.match(int(b.partner[u]), untried, unmatched) {
			b.partner[u] = int16(v)
			return true
		}
	}
	return false
}
