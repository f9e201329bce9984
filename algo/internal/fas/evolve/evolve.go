// Package evolve finds cheap orderings of a dense graph by a memetic search: a
// population of orderings, each as good as insertion moves can make it, breeds
// by letting some vertices of one parent take the order that they have in the other.
//
// A population soon collapses onto its best member. So a child that is close to a
// member competes with that one alone, and what counts as close shrinks to nothing
// over a run. Each run is longer than the last, and has a larger population.
package evolve

import (
	"math"
	"math/rand/v2"
	"slices"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
)

const (
	// MaxVertices is the size past which a matrix is too slow to read, at 64 MiB.
	MaxVertices = 4096

	by = "recombining orderings"

	growth      = 3       // of the children from run to run, so that the last whole run had much of the time
	mostMoves   = 4       // random ones in a child, which bring back what the population has lost
	firstReach  = 0.5     // the distance that counts as close at first, beside that of two descents
	longestRun  = 1 << 24 // children; minutes to hours
	mostMembers = 256     // in a run that long
)

// member is an ordering that no insertion move improves.
type member struct {
	order []uint16
	score int64
}

type search struct {
	*descent
	best   *job.Best
	random *rand.Rand

	population []member
	lowest     int64 // score that was offered
	marked     []bool
}

// Search works until best is closed or j stops. g has up to MaxVertices vertices,
// and no opposite or parallel arcs. Searches side by side should
// differ in stream, and in the children of their first run.
func Search(j *job.Job, g *digraph.Graph, best *job.Best, stream uint64, children int) error {
	memory := j.NewReservation()
	defer memory.Close()
	if err := memory.Grow(4 * int64(g.N) * int64(g.N+mostMembers)); err != nil {
		return err
	}
	m := meter.New(j)
	x := newMatrix(m, g)
	defer m.Poll()
	s := &search{descent: newDescent(m, x), best: best, random: rand.New(rand.NewPCG(j.Seed, stream)), marked: make([]bool, x.n), lowest: math.MaxInt64}
	for ; s.going(); children = min(growth*children, longestRun) {
		s.run(children)
	}
	return m.Err()
}

func (s *search) going() bool { return s.meter.Err() == nil && !s.best.Closed() }

func (s *search) run(children int) {
	// Fitted on matrices of 150 to 750 rows: 27 members for 2,000 children, 63 for 60,000.
	size := int(4 * math.Sqrt(math.Sqrt(float64(children))))
	s.population = s.population[:0]
	var spread float64
	for len(s.population) < size && s.going() {
		s.settle(s.random.Perm(s.n))
		if len(s.population) > 0 {
			spread += float64(s.distance(s.population[len(s.population)-1])) / float64(size-1)
		}
		s.population = append(s.population, member{slices.Clone(s.order), s.score})
	}
	for born := 0; born < children && s.going(); born++ {
		// Any earlier, the best so far would draw the population to itself.
		if born == children*3/4 {
			s.settle(s.best.Order())
		} else {
			s.breed()
		}
		s.admit(int(firstReach * spread * float64(children-born) / float64(children)))
	}
}

func (s *search) settle(order []int) {
	for i, v := range order {
		s.order[i] = uint16(v)
	}
	s.load()
	s.improve()
}

func (s *search) breed() {
	first := s.random.IntN(len(s.population))
	second := (first + 1 + s.random.IntN(len(s.population)-1)) % len(s.population)
	var coins uint64
	for v := range s.marked {
		if v%64 == 0 {
			coins = s.random.Uint64()
		}
		s.marked[v] = coins>>(v%64)&1 == 1
	}
	donor := s.population[second].order
	for i, v := range s.population[first].order {
		if s.marked[v] {
			for !s.marked[donor[0]] {
				donor = donor[1:]
			}
			v, donor = donor[0], donor[1:]
		}
		s.order[i] = v
	}
	s.load()
	for range s.random.IntN(mostMoves + 1) {
		s.move(uint16(s.random.IntN(s.n)), s.random.IntN(s.n))
	}
	s.meter.Spend(8 * s.n)
	s.improve()
}

// improve descends, and offers the ordering if it is this search's best.
func (s *search) improve() {
	s.descend(s.random.IntN(s.stride / lanes))
	if s.score > s.lowest || s.score == s.lowest && s.shift == 0 {
		return
	}
	s.lowest = s.score
	order := make([]int, s.n)
	for i, v := range s.order {
		order[i] = int(v)
	}
	s.best.Offer(order, s.g.Cost(order), by)
	s.meter.Spend(2 * s.g.Size())
}

// distance adds up how far each vertex is from its place in other.
func (s *search) distance(other member) (sum int) {
	for i, v := range other.order {
		apart := i - int(s.seats[v].place)
		sum += max(apart, -apart)
	}
	return sum
}

// admit lets the ordering replace the worst member within reach of it, unless
// one of those is as good. With none so close, it replaces the worst of all.
func (s *search) admit(reach int) {
	worst, rival := 0, -1
	for i, other := range s.population {
		if other.score > s.population[worst].score {
			worst = i
		}
	}
	if s.score >= s.population[worst].score {
		return
	}
	for i, other := range s.population {
		s.meter.Spend(s.n / 2)
		switch {
		case s.distance(other) > reach:
		case other.score <= s.score:
			return
		case rival < 0 || other.score > s.population[rival].score:
			rival = i
		}
	}
	if rival < 0 {
		rival = worst
	}
	copy(s.population[rival].order, s.order)
	s.population[rival].score = s.score
}
