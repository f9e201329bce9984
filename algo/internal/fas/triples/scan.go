package triples

// A key holds a pair's x in its high bits and its second vertex in the low ones,
// so the extreme of a row of keys also tells where it is.
const (
	vertexBits = 11
	vertexMask = 1<<vertexBits - 1
	one        = 1 << 16

	// MaxVertices is the size of the largest set. A scan of that many takes a
	// quarter of a second, and a good bound takes thirty scans.
	MaxVertices = 1 << vertexBits
	// Margins is how many times smaller than 1 a violation must be for a scan to
	// ignore it. Such small ones come and go with the noise of the ascent.
	Margins = 20
)

// scan lists, for each pair a < b, the triple a < b < c that the centre violates
// most. Taking them all would list n³/24 at the start. Each goes to a random
// place, as ascent in a regular order converges far more slowly.
func (s *Ascent) scan() {
	n := s.Size
	s.makeKeys()
	for a := range n {
		for b := a + 1; b < n-1; b++ {
			ab := a*n + b
			bc, ac := s.keys[b*n+b+1:(b+1)*n], s.keys[ab+1:(a+1)*n]
			var low, high int32
			if len(bc) >= vectorLength {
				low, high = longExtremes(bc, ac, ^vertexMask)
			} else {
				low, high = extremes(bc, ac, ^vertexMask)
			}
			x := s.keys[ab] >> vertexBits
			worst, violation := high, x+high>>vertexBits-one
			if below := -x - low>>vertexBits; below > violation {
				worst, violation = low, below
			}
			if violation > s.known[ab] {
				s.List(a, b, int(worst&vertexMask), 0)
				last := len(s.Listed) - 1
				other := s.random.Uint64() >> 32 * uint64(last+1) >> 32
				s.Listed[last], s.Listed[other] = s.Listed[other], s.Listed[last]
			}
		}
		if rest := n - a; !s.meter.Spend(rest * (6 + rest/24)) {
			return
		}
	}
}

// makeKeys also drops the triples whose multiplier is 0, and notes each pair's
// worst violation among the others. A triple that is worse cannot be listed yet.
func (s *Ascent) makeKeys() {
	n, scale := s.Size, one/float64(s.Unit)
	for a := range n {
		for i, centre := range s.Row(s.Centre, a) {
			b := a + 1 + i
			s.keys[a*n+b], s.known[a*n+b] = int32(float64(centre)*scale)<<vertexBits|int32(b), one/Margins
		}
	}
	kept := s.Listed[:0]
	for _, t := range s.Listed {
		if t.Y != 0 {
			sum := s.keys[t.ab]>>vertexBits + s.keys[t.bc]>>vertexBits - s.keys[t.ac]>>vertexBits
			s.known[t.ab] = max(s.known[t.ab], -sum, sum-one)
			kept = append(kept, t)
		}
	}
	s.Listed = kept
	s.meter.Spend(n*n/2 + s.tripleSteps()*len(kept))
}
