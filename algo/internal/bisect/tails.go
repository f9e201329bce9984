package bisect

import "cutline/algo/internal/bitset"

// Less work than rememberingNodes is not worth a memo.
const rememberingNodes = 4 * pollNodes

// sizes is the range of how many vertices of L the tail from depth can hold.
func (s *solver) sizes(depth int) (least, most int) {
	if s.k == everySize {
		return 0, s.instance.n - depth
	}
	return max(0, s.k-depth), min(s.k, s.instance.n-depth)
}

// solveLongerTail solves the next longer tail, unless the allowance runs out.
func (s *solver) solveLongerTail() error {
	f, depth := s.instance, s.solved-1
	if s.frontiers == nil && f.doubled == 0 && s.work.Load() >= rememberingNodes {
		s.frontiers = f.frontiers()
	}
	free := f.n - depth
	least, most := s.sizes(depth)
	mirrored := func(size int) bool { return f.symmetric && least <= free-size && free-size < size }
	row, witnesses := make([]int64, free+1), make([]sides, free+1)
	finished := s.share(most-least+1, func(worker *searcher, task int) {
		if size := most - task; !mirrored(size) {
			witnesses[size], row[size] = worker.solveTail(depth, size)
		}
	})
	if !finished {
		return s.job.Err()
	}
	for size := least; size <= most; size++ {
		if mirrored(size) {
			row[size] = row[free-size]
			for word, bits := range witnesses[free-size] {
				witnesses[size][word] = ^bits
			}
		}
	}
	s.tailCuts[depth], s.witnesses, s.solved = row, witnesses, depth
	s.inherit()
	return s.job.Err()
}

func (s *searcher) solveTail(depth, size int) (sides, int64) {
	left, cost := s.extend(depth, size)
	found := leaves{room: 1, most: cost - 1}
	s.task, s.taskBits = 0, 0
	if s.explore(depth, size, nil, &found); len(found.list) > 0 {
		return found.list[0].left, found.most
	}
	return left, cost
}

// extend adds the vertex at depth to a witness of the next shorter tail, on its cheaper side.
func (s *solver) extend(depth, size int) (left sides, cost int64) {
	f := s.instance
	cost = unreachable
	for side := range uint64(2) {
		rest := size - int(side)
		if rest < 0 || rest >= f.n-depth {
			continue
		}
		var witness sides
		if depth+1 < f.n {
			witness = s.witnesses[rest]
		}
		total := s.tailCuts[depth+1][rest]
		for other := depth + 1; other <= f.lastLink[depth]; other++ {
			switch {
			case bitset.Bit(&witness, other) == side:
			case side == 1:
				total += f.charge(other, depth)
			default:
				total += f.charge(depth, other)
			}
		}
		bitset.Put(&witness, depth, side)
		if total < cost {
			left, cost = witness, total
		}
	}
	return left, cost
}

// inherit bounds the unsolved tails: a cut is no cheaper than its part in a shorter tail.
func (s *solver) inherit() {
	for depth := s.solved - 1; depth >= 0; depth-- {
		least, most := s.sizes(depth)
		shorter := s.tailCuts[depth+1]
		for size := least; size <= most; size++ {
			s.tailCuts[depth][size] = min(shorter[max(size-1, 0)], shorter[min(size, len(shorter)-1)])
		}
	}
}

// report passes on the bound at the root.
func (s *solver) report() {
	if s.raise != nil {
		bias, _ := leastSum(s.instance.bias, 0, s.k, 0)
		s.prove((bias + s.tailCuts[0][s.k] + int64(s.instance.doubled)) >> s.instance.doubled)
	}
}
