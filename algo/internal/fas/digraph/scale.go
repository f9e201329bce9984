package digraph

import "math/bits"

// Scale turns a graph's weights into fixed point, so that they add up to about
// 2^50: fine enough for fractions, and far from overflow. It is the power of two
// that they are multiplied by. Scaling down rounds down, which keeps bounds true.
type Scale int

// Scale is the scale for g.
func (g *Graph) Scale() Scale { return Scale(50 - bits.Len64(uint64(g.Total()))) }

// Weight scales a weight.
func (s Scale) Weight(weight int64) int64 { return weight << max(s, 0) >> max(-s, 0) }

// Proves is the lower bound that a scaled one proves, as costs are integers.
func (s Scale) Proves(scaled int64) int64 {
	if scaled = max(scaled, 0); s < 0 {
		return scaled << -s
	}
	return (scaled-1)>>s + 1
}

// Needs is the least scaled bound that proves a positive cost.
func (s Scale) Needs(cost int64) int64 { return s.Weight(cost-1) + 1 }
