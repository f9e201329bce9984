// Package boolmat multiplies Boolean matrices, by words or by Strassen's product.
package boolmat

import (
	"iter"
	"math/bits"

	"cutline/algo/internal/job"
	"cutline/model"
)

const wordBits = 64

// Matrix is a Boolean matrix with its rows packed into words.
type Matrix struct {
	rows, columns int
	stride        int
	words         []uint64
}

// Product sets c to a·b, and counts its multiplications.
type Product func(j *job.Job, c, a, b *Matrix) error

// New returns a matrix of zeros.
func New(rows, columns int) *Matrix {
	stride := (columns + wordBits - 1) / wordBits
	return &Matrix{rows, columns, stride, make([]uint64, rows*stride)}
}

// Clear sets every entry to 0.
func (m *Matrix) Clear() { clear(m.words) }

// Set sets an entry to 1.
func (m *Matrix) Set(row, column int) {
	m.words[row*m.stride+column/wordBits] |= 1 << (column % wordBits)
}

// Has reports whether an entry is 1.
func (m *Matrix) Has(row, column int) bool {
	return m.words[row*m.stride+column/wordBits]>>(column%wordBits)&1 != 0
}

// Ones yields the columns in which a row has a 1, ascending.
func (m *Matrix) Ones(row int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range m.row(row) {
			for ; word != 0; word &= word - 1 {
				if !yield(i*wordBits + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

func (m *Matrix) row(i int) []uint64 { return m.words[i*m.stride : (i+1)*m.stride] }

// Packed is the schoolbook product, a word at a time: a row of c is the union
// of the rows of b that the same row of a selects.
func Packed(j *job.Job, c, a, b *Matrix) error {
	var words int64
	c.Clear()
	for i := 0; i < a.rows && j.Err() == nil; i++ {
		sum := c.row(i)
		for selected := range a.Ones(i) {
			for w, word := range b.row(selected) {
				sum[w] |= word
			}
			words += int64(b.stride)
		}
	}
	j.Progress.Count(model.Work{Multiplications: words})
	return j.Err()
}
