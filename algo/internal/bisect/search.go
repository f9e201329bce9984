package bisect

import (
	"math"

	"cutline/algo/internal/bitset"
	"cutline/model"
)

const (
	unreachable = math.MaxInt64
	pollNodes   = 1024 // a fraction of a millisecond
)

// searcher is one thread's depth-first search, over a tail of the sequence.
type searcher struct {
	*solver
	memo memo

	start  int   // the first place of the tail
	mirror bool  // whether that vertex stays in L
	limit  int64 // only cheaper leaves are wanted
	found  *leaves
	// A task is one subtree: its bits, highest first, choose the child in the top taskBits levels.
	task, taskBits int

	// gains has a row for each depth: what each free vertex costs in L, less what it costs in R.
	gains   []int64
	left    sides
	nodes   int64 // since the last poll
	stopped bool
}

// explore searches the tail from start for sets of size vertices.
func (s *searcher) explore(start, size int, bias []int64, found *leaves) {
	n := s.instance.n
	if s.gains == nil {
		s.gains = make([]int64, (n+1)*n)
	}
	s.start, s.found = start, found
	s.mirror = s.instance.symmetric && (bias == nil || s.instance.doubled == 0) && 2*size == n-start
	s.limit = found.limit(s.task)
	clear(s.gains[start*n:][:n])
	copy(s.gains[start*n:][:n], bias)
	s.visit(start, size, 0, 0)
}

// visit places the vertices from depth on, size of them in L. base is the cost if
// all went to R, and price a guess at the gain that divides L from R. It returns
// a lower bound on the leaves below.
func (s *searcher) visit(depth, size int, base, price int64) int64 {
	if s.nodes++; s.nodes >= pollNodes {
		s.poll()
	}
	f, n := s.instance, s.instance.n
	if depth == n {
		s.limit = s.found.add(s.task, s.left, base)
		return base
	}
	gains := s.gains[depth*n:][:n]
	linear, price := leastSum(gains[depth:f.reach[depth]], n-f.reach[depth], size, price)
	linear += base
	bound := linear + s.tailCuts[depth][size]
	if bound >= s.limit || s.stopped {
		return bound
	}
	key := s.key(depth, size)
	if key != 0 {
		if rest, known := s.memo.get(key); known && base+rest >= s.limit {
			return base + rest
		}
	}

	gain, least := gains[depth], int64(unreachable)
	side := uint64(0)
	if gain <= price || n <= lexicalVertices {
		side = 1
	}
	for turn := 0; turn < 2; turn, side = turn+1, side^1 {
		rest, level := size-int(side), depth-s.start
		if rest < 0 || rest >= n-depth || level == 0 && s.mirror && side == 0 ||
			level < s.taskBits && s.task>>(s.taskBits-1-level)&1 != turn {
			continue
		}
		// On its dearer side a vertex displaces one that gains at best the price.
		penalty, next := max(0, price-gain), base
		if side == 1 {
			penalty, next = max(0, gain-price), base+gain+f.incoming[depth]
		}
		below := linear + penalty + s.tailCuts[depth+1][rest]
		if below < s.limit {
			s.place(depth, side)
			below = s.visit(depth+1, rest, next, price)
		}
		least = min(least, below)
	}
	least = max(least, bound)
	if key != 0 {
		s.memo.put(key, least-base)
	}
	return least
}

func (s *searcher) place(depth int, side uint64) {
	n, end := s.instance.n, s.instance.reach[depth+1]
	bitset.Put(&s.left, depth, side)
	row := depth * n
	before := s.gains[row+depth+1 : row+end]
	after, steps := s.gains[row+n+depth+1:][:len(before)], s.instance.steps[side][row+depth+1:][:len(before)]
	for i, gain := range before {
		after[i] = gain + steps[i]
	}
}

// leastSum adds the count least among values and some zeros. It also gives a
// price that none of those is above and none of the others below, found by
// walking from the given one.
func leastSum(values []int64, zeros, count int, price int64) (sum, threshold int64) {
	for {
		var below, above int64
		sum = 0
		for _, value := range values {
			excess := value - price
			below -= excess >> 63
			above -= -excess >> 63
			sum += excess & (excess >> 63)
		}
		if price > 0 {
			below, sum = below+int64(zeros), sum-int64(zeros)*price
		} else if price < 0 {
			above += int64(zeros)
		}
		switch {
		case int(below) > count:
			price = nextValue(values, zeros, price, -1)
		case int(above) > len(values)+zeros-count:
			price = nextValue(values, zeros, price, 1)
		default:
			return sum + int64(count)*price, price // exact, though its terms may wrap round
		}
	}
}

// nextValue is the nearest value strictly past price, in the direction of sign.
func nextValue(values []int64, zeros int, price, sign int64) int64 {
	// As unsigned numbers, distances in the wrong direction are the largest.
	nearest := uint64(math.MaxUint64)
	if zeros > 0 {
		nearest = uint64(-price*sign - 1)
	}
	for _, value := range values {
		nearest = min(nearest, uint64((value-price)*sign-1))
	}
	return price + sign*int64(nearest+1)
}

func (s *searcher) poll() {
	s.settle()
	s.stopped = s.job.Err() != nil || s.allowance.Load() <= 0
	s.limit = s.found.limit(s.task)
	s.memo.grow(s.job)
}

// settle books the nodes since the last poll.
func (s *searcher) settle() {
	s.job.Progress.Count(model.Work{Nodes: s.nodes})
	s.allowance.Add(-s.nodes)
	s.work.Add(s.nodes)
	if s.alone {
		s.charge()
	}
	s.nodes = 0
}
