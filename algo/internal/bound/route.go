package bound

import (
	"math"

	"cutline/algo/internal/job"
	"cutline/model"
)

// Route is the Method that packs flows.
func Route(j *job.Job, g *model.Graph, problem model.Problem, k int, best *job.Best, effort int64) error {
	const bytesPerVertex, bytesPerArc = 192, 112 // the arrays of a router for a directed graph
	if err := j.Err(); err != nil || best.Closed() {
		return err
	}
	memory := j.NewReservation()
	defer memory.Close()
	if err := memory.Grow(int64(bytesPerVertex*g.N() + bytesPerArc*g.M())); err != nil {
		return err
	}
	t := newTask(j, g, problem, k, best, effort)
	network := newNetwork(t.Meter, g, problem == model.Pathwidth)
	if t.Err() != nil {
		return t.Err()
	}
	r := newRouter(t.Meter, network, j.Seed)
	switch problem {
	case model.OLA:
		t.converge(r, newArrangementRouting(r, best.Value()), finalGain, math.Inf(1))
	case model.Cut:
		t.converge(r, newGapRouting(r, everyone(g.N()), t.k), finalGain, math.Inf(1))
	default:
		t.routeWidth(r)
	}
	return t.end()
}

type routing interface {
	usable() bool
	step()
	bound() float64
}

// Routing ends once doubling its age raises its bound by less than one of these parts.
const roughGain, finalGain = 1.0 / 16, 1.0 / 1024

// converge routes up to an age at most, and returns the highest bound met.
func (t *task) converge(r *router, x routing, leastGain, oldest float64) (bound float64) {
	const (
		checkEvery = 1.0 / 12 // of the age; a check costs about two flows
		firstAge   = 32       // before which a bound says little of the next
		gainsLeft  = 4        // doublings that might gain as much as the last
	)
	check, doubling, before := 1.0, float64(firstAge), 0.0
	for flows := 0; flows < mostFlows && x.usable() && t.going(); flows++ {
		x.step()
		last := r.age >= oldest || !t.going()
		if r.age < check && !last {
			continue
		}
		bound, check = max(bound, x.bound()), r.age*(1+checkEvery)+4
		t.raise(bound, "routing flows")
		if last {
			break
		}
		if r.age >= doubling {
			gain := bound - before
			if r.age > 4*firstAge && (gain < leastGain*bound || bound+gainsLeft*gain <= float64(t.best.Bound())) {
				break
			}
			doubling, before = 2*r.age, bound
		}
	}
	return bound
}

// routeWidth tries ever fewer members, keeping those that the terminals reach
// most cheaply, and then works on the best set. Each round takes longer.
func (t *task) routeWidth(r *router) {
	const (
		rounds, growth = 3, 4
		hopeless       = 3    // times the bound from all vertices, which no set was seen to reach
		falling        = 0.75 // of that bound: the sets seldom recover
	)
	all := members{everyone(r.n), r.n}
	first := newGapRouting(r, all.has, all.count/2)
	whole := t.converge(r, first, roughGain, math.Inf(1))
	age, chosen, highest := r.age, all, whole
	for round := 0; round < rounds && t.going() && hopeless*whole > float64(t.best.Bound()); round++ {
		for set := t.fewer(all, first.nearness); set.count >= fewestMembers && t.going(); {
			x := newGapRouting(r, set.has, set.count/2)
			bound := t.converge(r, x, 0, age)
			if bound > highest {
				chosen, highest = set, bound
			} else if bound < falling*whole {
				break
			}
			set = t.fewer(set, x.nearness)
		}
		age *= growth
		if t.going() {
			highest = max(highest, t.converge(r, newGapRouting(r, chosen.has, chosen.count/2), finalGain, growth*age))
		}
	}
}
