package layout

import (
	"cmp"
	"math"
	"slices"
)

// evolveCuts breeds a population of cuts for about effort steps. Two cuts are
// combined by clustering only where they agree, and new cuts are refined by
// flows, as in KaHIP. The population grows with time, and so searches more widely.
func (s *search) evolveCuts(effort int64) {
	const mostCuts = 32 // more take too long to improve on each other
	b := breeder{search: s, level: finest(s.net), began: s.Spent(), sweeps: 32}
	for born := 0; s.going() && s.Spent()-b.began < effort; born++ {
		size := min(mostCuts, 3+int(math.Sqrt(float64(born))))
		child := b.refined(b.breed(size))
		if s.Err() != nil {
			return
		}
		s.offerSplit(child, "combining cuts")
		child.rise = nil
		b.population = s.admit(b.population, child, size)
	}
}

type breeder struct {
	*search
	level      level
	population []*split // the cheapest first

	began, flowing, annealing int64 // steps
	sweeps                    int   // of the next annealing
	annealingPays             bool
}

func (b *breeder) breed(size int) *split {
	if len(b.population) == 0 || b.best.Value() < b.population[0].cost/2 {
		return b.newSplit(b.level, b.k, prefixSides(b.incumbent(), b.k))
	}
	// Annealing is far the best on random graphs and useless on meshes, so its share follows its success.
	share := (b.Spent() - b.began) / 16
	if b.annealingPays {
		share *= 12
	}
	if b.annealing+int64(b.sweeps*b.net.bulk()/2) < share || b.cramped {
		return b.annealed()
	}
	d := b.newDivider(b.net, b.k, b.variedCare())
	switch choice := b.below(10); { // half of the children bring in a fresh cut, as the population soon agrees
	case len(b.population) < size || choice < 2:
		return d.multilevel(b.level, b.net.bulk()/forkGap)
	case choice < 5:
		return d.combine(b.level, b.pick(b.population), d.multilevel(b.level, 0))
	}
	return d.combine(b.level, b.pick(b.population), b.population[b.below(len(b.population))])
}

// variedCare draws the settings of one multilevel cut, as none suits all graphs.
func (s *search) variedCare() care {
	how := care{seeds: 3, slack: 0.04 * s.fraction() * s.fraction(), price: 3 * s.fraction()}
	// Annealing alone finds a network's best valley only now and then, so it gets half of the tries.
	if choice := s.below(4); choice > 0 {
		how.heat, how.onlyAnneal = s.fraction(), choice > 1
	}
	return how
}

func (b *breeder) annealed() *split {
	const mostSweeps = 1 << 14
	began := b.Spent()
	child := b.newSplit(b.level, b.k, slices.Clone(b.pick(b.population).side))
	child.anneal(&b.random, b.sweeps, b.heat(annealingHeat)).refine(0, 0)
	b.annealing += b.Spent() - began
	b.annealingPays = child.cost <= b.population[0].cost+b.population[0].cost/200
	b.sweeps = min(mostSweeps, b.sweeps*3/2)
	return child
}

// refined runs flows in bands of random width while they gain, and take under a third of the time.
func (b *breeder) refined(child *split) *split {
	for 3*b.flowing <= b.Spent()-b.began && b.Err() == nil {
		began, cost, part := b.Spent(), child.cost, b.fraction()
		part = 0.02 + float64(0.6*part*part)
		if b.g.Directed() && b.below(2) == 0 { // a cheap directed cut may share nothing with a dear one
			part = 1
		}
		child = b.reflow(child, part)
		b.flowing += b.Spent() - began
		if child.cost == cost {
			break
		}
	}
	return child
}

// pick is the cheaper of two random cuts.
func (s *search) pick(population []*split) *split {
	return population[min(s.below(len(population)), s.below(len(population)))]
}

// admit keeps the population in order of cost. A child takes the place of the
// most similar cut that is no cheaper, so that one valley does not fill it.
func (s *search) admit(population []*split, child *split, size int) []*split {
	victim, least := -1, math.MaxInt
	for i, p := range population {
		distance := s.distance(p, child)
		if p.cost >= child.cost && distance < least {
			victim, least = i, distance
		} else if p.cost < child.cost && 100*distance < len(p.side) { // a dearer copy
			return population
		}
	}
	if victim >= 0 && (len(population) >= size || least == 0) {
		population = slices.Delete(population, victim, victim+1)
	}
	if len(population) >= size {
		return population
	}
	at, _ := slices.BinarySearchFunc(population, child.cost, func(p *split, cost int64) int { return cmp.Compare(p.cost, cost) })
	return slices.Insert(population, at, child)
}

// distance counts the vertices on different sides, in the mirror image if that is nearer.
func (s *search) distance(p, q *split) (differ int) {
	for v, side := range p.side {
		differ += int(side ^ q.side[v])
	}
	s.Spend(len(p.side) / 2)
	return min(differ, len(p.side)-differ)
}

// combine improves the cheaper of two cuts with pieces of the other.
func (d *divider) combine(l level, p, q *split) *split {
	if d.Err() != nil {
		return p
	}
	if q.cost < p.cost {
		p, q = q, p
	}
	cells := make([]uint8, l.n())
	for v := range cells {
		cells[v] = p.side[v] + 2*q.side[v]
	}
	return d.recombine(l, cells)
}
