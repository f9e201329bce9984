// Package bitset works on sets of vertices held in arrays of words. Each size
// gets its own compiled code, and sets are values that compare with ==.
package bitset

import "math/bits"

// Set has a bit for each of 64 to 1,024 vertices.
type Set interface {
	~[1]uint64 | ~[2]uint64 | ~[4]uint64 | ~[8]uint64 | ~[16]uint64
}

// Has reports whether v is in s. Here and below, the remainder spares a bounds check.
func Has[S Set](s *S, v int) bool { return (*s)[uint(v)/64%uint(len(*s))]>>(uint(v)%64)&1 != 0 }

// Bit is Has as 1 or 0.
func Bit[S Set](s *S, v int) uint64 { return (*s)[uint(v)/64%uint(len(*s))] >> (uint(v) % 64) & 1 }

// Put sets the bit of v to 1 or 0, with no branch.
func Put[S Set](s *S, v int, bit uint64) {
	word := &(*s)[uint(v)/64%uint(len(*s))]
	*word = *word&^(1<<(uint(v)%64)) | bit<<(uint(v)%64)
}

// Add puts v into s.
func Add[S Set](s *S, v int) { (*s)[uint(v)/64%uint(len(*s))] |= 1 << (uint(v) % 64) }

// Remove takes v out of s.
func Remove[S Set](s *S, v int) { (*s)[uint(v)/64%uint(len(*s))] &^= 1 << (uint(v) % 64) }

// AddAll adds the members of more to s.
func AddAll[S Set](s, more *S) {
	for i := range len(*s) {
		(*s)[i] |= (*more)[i]
	}
}

// AddExcept adds to s the members of more that are not in except.
func AddExcept[S Set](s, more, except *S) {
	for i := range len(*s) {
		(*s)[i] |= (*more)[i] &^ (*except)[i]
	}
}

// AddCommon adds to s what is in both a and b.
func AddCommon[S Set](s, a, b *S) {
	for i := range len(*s) {
		(*s)[i] |= (*a)[i] & (*b)[i]
	}
}

// Minus is a without the members of b.
func Minus[S Set](a, b *S) (rest S) {
	for i := range len(rest) {
		rest[i] = (*a)[i] &^ (*b)[i]
	}
	return rest
}

// Meets reports whether a and b share a member.
func Meets[S Set](a, b *S) bool {
	var common uint64
	for i := range len(*a) {
		common |= (*a)[i] & (*b)[i]
	}
	return common != 0
}

// Count is the size of s.
func Count[S Set](s *S) (members int) {
	for i := range len(*s) {
		members += bits.OnesCount64((*s)[i])
	}
	return members
}

// CountCommon counts what is in both a and b.
func CountCommon[S Set](a, b *S) (members int) {
	for i := range len(*a) {
		members += bits.OnesCount64((*a)[i] & (*b)[i])
	}
	return members
}

// CountExcept counts what is in a but not in b.
func CountExcept[S Set](a, b *S) (members int) {
	for i := range len(*a) {
		members += bits.OnesCount64((*a)[i] &^ (*b)[i])
	}
	return members
}

// Pop removes the least member of s and returns it, or −1 if s is empty.
func Pop[S Set](s *S) int {
	for i := range len(*s) {
		if word := (*s)[i]; word != 0 {
			(*s)[i] = word & (word - 1)
			return Lowest(i, word)
		}
	}
	return -1
}

// Lowest is the least member of a non-zero word at an index of a set.
func Lowest(index int, word uint64) int { return index*64 + bits.TrailingZeros64(word) }

// Append adds the members of s to a list, ascending.
func Append[V uint8 | int, S Set](list []V, s *S) []V {
	for i := range len(*s) {
		for word := (*s)[i]; word != 0; word &= word - 1 {
			list = append(list, V(Lowest(i, word)))
		}
	}
	return list
}

// Of is the set of some vertices.
func Of[S Set](vertices []int) (s S) {
	for _, v := range vertices {
		Add(&s, v)
	}
	return s
}

// First is the set of the vertices below n.
func First[S Set](n int) (s S) {
	for v := range n {
		Add(&s, v)
	}
	return s
}

// Hash mixes s with salt.
func Hash[S Set](s *S, salt uint64) uint64 {
	for i := range len(*s) {
		high, low := bits.Mul64(salt^(*s)[i]^0xa0761d6478bd642f, 0x9e3779b97f4a7c15)
		salt = high ^ low
	}
	return salt * 0xe7037ed1a0b428db
}
