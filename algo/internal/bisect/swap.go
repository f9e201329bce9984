package bisect

import (
	"math/rand/v2"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
)

// swapper is a cut with, for each vertex, what moving it across would add.
type swapper struct {
	*instance
	left   sides
	cost   int64
	change []int64
	rested []int // the first round in which each vertex may move again
}

// swapSearch is a tabu search from the first k vertices of the sequence. It
// returns the best L that it met in some rounds of one swap each, and its cut.
func (f *instance) swapSearch(j *job.Job, k, rounds int) (sides, int64) {
	s := swapper{instance: f, change: make([]int64, f.n), rested: make([]int, f.n)}
	for v := range f.n {
		s.change[v] = f.bias[v]
		for u := range f.n {
			s.change[v] += f.charge(u, v)
		}
	}
	for v := range k {
		s.move(v)
	}
	best, least := s.left, s.cost
	rng := rand.NewPCG(j.Seed, 0)
	smaller := min(k, f.n-k)
	for round := 0; round < rounds && smaller > 0 && least > 0 && (round%256 != 0 || j.Err() == nil); round++ {
		for turn := range 2 {
			v := s.cheapestMove(uint64(round+turn)&1, round, int(rng.Uint64()%uint64(f.n)))
			s.move(v)
			s.rested[v] = round + 1 + int(rng.Uint64()%uint64(1+smaller/2))
		}
		if s.cost < least {
			best, least = s.left, s.cost
		}
	}
	return best, least >> f.doubled
}

// cheapestMove picks from one side, preferring rested vertices, and then the first from offset on.
func (s *swapper) cheapestMove(side uint64, round, offset int) int {
	pick, least := 0, int64(unreachable)
	for i := range s.n {
		v := i + offset
		if v >= s.n {
			v -= s.n
		}
		change := s.change[v]
		if s.rested[v] > round {
			change = unreachable - 1
		}
		if bitset.Bit(&s.left, v) != side {
			change = unreachable
		}
		if change < least {
			pick, least = v, change
		}
	}
	return pick
}

func (s *swapper) move(v int) {
	side := bitset.Bit(&s.left, v)
	s.cost += s.change[v]
	s.change[v] = -s.change[v]
	for u := range s.n {
		// The pair is about to be split if the two share a side, and else joined.
		apart := int64(bitset.Bit(&s.left, u) ^ side)
		s.change[u] += (2*apart - 1) * (s.charge(u, v) + s.charge(v, u))
	}
	bitset.Put(&s.left, v, side^1)
}
