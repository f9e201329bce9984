package algo

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"cutline/algo/internal/job"
	"cutline/algo/internal/portfolio"
	"cutline/algo/internal/prefix"
	"cutline/algo/internal/subset"
	"cutline/model"
)

const (
	// halvesSteps is the work that weighing the halves may take, in vertices and arcs.
	halvesSteps = 1 << 26
	// prefixPasses is how many times more ordering a prefix takes than weighing a half.
	prefixPasses               = 32
	mostHalves                 = 200_000
	fewestSampled, mostSampled = 20, 10_000
)

// Halves is the sets that a step could have taken as L, or as its prefix, from
// the cheapest up. Mirror images in an undirected graph count once.
type Halves struct {
	Total   float64 // how many there are; infinite past 10³⁰⁸
	Sampled bool    // only Chosen, Optimal and some drawn at random are listed
	// Chosen is the place in the list of the step's own set, and Optimal that of
	// the start of an optimal ordering, or -1 if none is known.
	Chosen, Optimal int

	vertices []int
	size     int
	members  []int32 // size indices into vertices for each set, as they were added
	list     []half
}

type half struct {
	cost  int64
	added int
}

// Len is the number of sets listed.
func (h *Halves) Len() int { return len(h.list) }

// Cost is the cut of set i: for pathwidth its separator or, if it is a prefix, its width.
func (h *Halves) Cost(i int) int64 { return h.list[i].cost }

// Left is the vertices of set i, ascending.
func (h *Halves) Left(i int) []int {
	left := make([]int, h.size)
	for place, index := range h.members[h.list[i].added*h.size:][:h.size] {
		left[place] = h.vertices[index]
	}
	return left
}

// ListHalves weighs the alternatives to a StepCut or StepPrefix of a run on g
// with params. optimum is an optimal ordering of g, or nil.
func ListHalves(ctx context.Context, g *model.Graph, params model.Params, step model.Step, optimum []int) (h *Halves, err error) {
	defer recoverInto(&err)
	in, cancel, err := enter(ctx, g, params, step)
	if err != nil {
		return nil, err
	}
	defer cancel()
	chosen := in.indices(slices.Concat(step.Members(model.RoleLeft), step.Members(model.RolePrefix)))
	if step.Kind != model.StepCut && step.Kind != model.StepPrefix || len(chosen) == 0 {
		return nil, errors.New("this step chose no cut and no prefix")
	}
	w := newWeigher(in, len(chosen), step.Kind == model.StepPrefix)
	marked := [][]int{w.canonical(chosen)}
	if optimum, err = in.optimalOrder(optimum); err != nil {
		return nil, err
	}
	if optimum != nil {
		marked = slices.CompactFunc(append(marked, w.canonical(sorted(optimum[:w.size]))), slices.Equal)
	}
	if err := w.addAll(marked); err != nil {
		return nil, err
	}
	slices.SortStableFunc(w.list, func(a, b half) int { return cmp.Compare(a.cost, b.cost) })
	placeOf := func(added int) int { return slices.IndexFunc(w.list, func(a half) bool { return a.added == added }) }
	w.Chosen, w.Optimal = placeOf(0), -1
	if optimum != nil {
		w.Optimal = placeOf(len(marked) - 1)
	}
	return &w.Halves, nil
}

// optimalOrder is an optimal ordering of the subproblem: known, if that is the
// whole graph, or else one that is quick to find, or nil.
func (in inside) optimalOrder(known []int) ([]int, error) {
	switch {
	case len(known) == in.part.N():
		return known, nil
	case in.traits().AtK || in.part.N() > MaxTableVertices:
		return nil, nil
	}
	order, _, err := portfolio.Optimum(in.job, in.part, in.Params.Problem)
	if job.AtLimit(err) {
		return nil, nil
	}
	return order, err
}

type weigher struct {
	Halves
	in               inside
	ordered, mirrors bool
	isLeft           []bool
}

func newWeigher(in inside, size int, ordered bool) *weigher {
	n := in.part.N()
	w := &weigher{Halves: Halves{vertices: in.vertices, size: size, Total: subset.Count(n, size)}, in: in, ordered: ordered, isLeft: make([]bool, n)}
	w.mirrors = 2*size == n && !in.part.Directed() && !in.traits().CountsVertices
	if w.mirrors {
		w.Total /= 2
	}
	return w
}

// canonical is the one of two mirror images that holds the first vertex.
func (w *weigher) canonical(left []int) []int {
	if w.mirrors && left[0] != 0 {
		return without(fileOrder(w.in.part.N()), left)
	}
	return left
}

// addAll adds the marked sets, then all others or a sample of them.
func (w *weigher) addAll(marked [][]int) error {
	for _, left := range marked {
		if err := w.add(left); err != nil {
			return err
		}
	}
	n := w.in.part.N()
	affordable := halvesSteps / (n + w.in.part.M())
	if w.ordered {
		affordable /= prefixPasses
	}
	sets := subset.Combinations(n, w.size)
	count := int(min(w.Total, mostHalves))
	w.Sampled = w.Total > float64(max(min(affordable, mostHalves), mostSampled/50))
	if w.Sampled {
		sets = subset.Samples(rand.New(rand.NewPCG(w.in.Params.Seed, 0)), n, w.size)
		count = min(max(affordable, fewestSampled), mostSampled)
	}
	for left := range sets {
		if len(w.list) >= count {
			break
		}
		left = w.canonical(left)
		if slices.ContainsFunc(marked, func(other []int) bool { return slices.Equal(left, other) }) {
			continue
		}
		if err := w.add(left); err != nil {
			return err
		}
	}
	return nil
}

func (w *weigher) add(left []int) (err error) {
	added := half{added: len(w.list)}
	clear(w.isLeft)
	for _, v := range left {
		w.members, w.isLeft[v] = append(w.members, int32(v)), true
	}
	if w.ordered {
		_, added.cost, err = prefix.Narrowest(w.in.job, w.in.part, left, len(left))
	} else {
		added.cost = gapAfter(w.in.part, w.in.traits(), left, func(v int) bool { return !w.isLeft[v] })
	}
	w.list = append(w.list, added)
	return cmp.Or(err, w.in.job.Err())
}
