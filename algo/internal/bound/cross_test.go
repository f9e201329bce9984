package bound

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/testgraph"
)

// A path that is not connected would prove nothing, and small optima would seldom show it.
func TestDisjointPathsAreConnectedAndAsManyAsASeparatorAllows(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range 400 {
		g := testgraph.Random(rng, 6+rng.IntN(7), false, 0.15+0.2*rng.Float64(), 1)
		m, n := meter.New(testgraph.Job(1)), g.N()
		s := sheet{Meter: m, network: newNetwork(m, g, true)}
		var starts, ends []int32
		for range 1 + rng.IntN(5) {
			starts, ends = append(starts, int32(rng.IntN(n))), append(ends, int32(rng.IntN(n)))
		}
		// reach is the set reached from some vertices within another set.
		reach := func(from []int32, within func(int32) bool) (reached int) {
			for from = slices.Clone(from); len(from) > 0; from = from[1:] {
				if v := from[0]; reached>>v&1 == 0 && within(v) {
					reached |= 1 << v
					for _, h := range s.out.of(v) {
						from = append(from, h.vertex)
					}
				}
			}
			return reached
		}
		path, separator := s.disjointPaths(starts, ends), n
		for removed := range 1 << n {
			reached := reach(starts, func(v int32) bool { return removed>>v&1 == 0 })
			if !slices.ContainsFunc(ends, func(v int32) bool { return reached>>v&1 == 1 }) {
				separator = min(separator, bits.OnesCount(uint(removed)))
			}
		}
		if count := int(slices.Max(path)) + 1; count != separator {
			t.Fatalf("%d paths from %v to %v, but a separator of %d, in %v", count, starts, ends, separator, g.Arcs())
		}
		for v, own := range path {
			first := int32(slices.Index(path, own))
			if own != none && reach([]int32{first}, func(u int32) bool { return path[u] == own })>>v&1 == 0 {
				t.Fatalf("path %d of %v is not connected in %v", own, path, g.Arcs())
			}
		}
	}
}
