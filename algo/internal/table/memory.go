package table

import (
	"unsafe"

	"cutline/algo/internal/job"
)

// From mappedBytes on, cells come straight from the system. That takes no time
// at any size, so a stop never waits for gigabytes to be cleared, and a refusal
// is an error where the Go heap would end the program.
const mappedBytes = 4 << 20

type memory[T cell] struct {
	cells  []T
	mapped []byte
}

func allocate[T cell](count int) (memory[T], error) {
	bytes := count * int(unsafe.Sizeof(T(0)))
	if bytes < mappedBytes {
		return memory[T]{cells: make([]T, count)}, nil
	}
	mapped, err := mapPages(bytes)
	if err != nil {
		return memory[T]{}, job.ErrMemory
	}
	return memory[T]{unsafe.Slice((*T)(unsafe.Pointer(&mapped[0])), count), mapped}, nil
}

func (m *memory[T]) free() {
	if m.mapped != nil {
		unmapPages(m.mapped)
	}
	*m = memory[T]{}
}
