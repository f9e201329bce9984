package prefix

import "math/bits"

// set is a set of vertices. Each size gets its own compiled search.
type set interface {
	[1]uint64 | [2]uint64 | [4]uint64 | [8]uint64 | [16]uint64
}

func has[S set](s *S, v int) bool { return (*s)[uint(v)/64%uint(len(*s))]>>(uint(v)%64)&1 != 0 }

func add[S set](s *S, v int) { (*s)[uint(v)/64%uint(len(*s))] |= 1 << (uint(v) % 64) }

func remove[S set](s *S, v int) { (*s)[uint(v)/64%uint(len(*s))] &^= 1 << (uint(v) % 64) }

// addAll adds the members of more to s.
func addAll[S set](s, more *S) {
	for i := range len(*s) {
		(*s)[i] |= (*more)[i]
	}
}

// addExcept adds to s the members of more that are not in except.
func addExcept[S set](s, more, except *S) {
	for i := range len(*s) {
		(*s)[i] |= (*more)[i] &^ (*except)[i]
	}
}

// addCommon adds to s what is in both a and b.
func addCommon[S set](s, a, b *S) {
	for i := range len(*s) {
		(*s)[i] |= (*a)[i] & (*b)[i]
	}
}

func minus[S set](a, b *S) (rest S) {
	for i := range len(rest) {
		rest[i] = (*a)[i] &^ (*b)[i]
	}
	return rest
}

func count[S set](s *S) (members int) {
	for i := range len(*s) {
		members += bits.OnesCount64((*s)[i])
	}
	return members
}

func countCommon[S set](a, b *S) (members int) {
	for i := range len(*a) {
		members += bits.OnesCount64((*a)[i] & (*b)[i])
	}
	return members
}

func countExcept[S set](a, b *S) (members int) {
	for i := range len(*a) {
		members += bits.OnesCount64((*a)[i] &^ (*b)[i])
	}
	return members
}

// pop removes the least member of s and returns it, or −1 if s is empty.
func pop[S set](s *S) int {
	for i := range len(*s) {
		if word := (*s)[i]; word != 0 {
			(*s)[i] = word & (word - 1)
			return i*64 + bits.TrailingZeros64(word)
		}
	}
	return -1
}

func setOf[S set](vertices []int) (s S) {
	for _, v := range vertices {
		add(&s, v)
	}
	return s
}

func everything[S set](n int) (s S) {
	for v := range n {
		add(&s, v)
	}
	return s
}

func hash[S set](s *S, salt uint64) uint64 {
	for i := range len(*s) {
		high, low := bits.Mul64(salt^(*s)[i]^0xa0761d6478bd642f, 0x9e3779b97f4a7c15)
		salt = high ^ low
	}
	return salt * 0xe7037ed1a0b428db
}

// lowest is the least member of a non-zero word at an index of a set.
func lowest(index int, word uint64) int { return index*64 + bits.TrailingZeros64(word) }

// atMost is all ones if a ≤ b and else 0, with no branch to mispredict.
func atMost(a, b int64) uint64 { return ^uint64((b - a) >> 63) }
