package peel

import "math/bits"

// MaxVertices is the size of the largest graph that can be searched.
const MaxVertices = 256

type set [MaxVertices / 64]uint64

func (s *set) has(v uint8) bool { return s[v/64]>>(v%64)&1 == 1 }

func (s *set) size() (size int) {
	for _, word := range s {
		size += bits.OnesCount64(word)
	}
	return size
}

func (s set) toggled(v uint8) set {
	s[v/64] ^= 1 << (v % 64)
	return s
}

func (s *set) appendTo(vertices []uint8) []uint8 {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			vertices = append(vertices, uint8(64*i+bits.TrailingZeros64(word)))
		}
	}
	return vertices
}
