package edit

// History is a value with undo and redo.
type History[T any] struct {
	Now          T
	past, future []T
}

// Do makes next the current value, keeping at most depth values to undo.
func (h *History[T]) Do(next T, depth int) {
	if h.past = append(h.past, h.Now); len(h.past) > depth {
		h.past = append([]T(nil), h.past[len(h.past)-depth:]...)
	}
	h.Now, h.future = next, nil
}

// Undo goes back one value, and reports whether there was one.
func (h *History[T]) Undo() bool { return h.shift(&h.past, &h.future) }

// Redo takes back an Undo, and reports whether there was one.
func (h *History[T]) Redo() bool { return h.shift(&h.future, &h.past) }

func (h *History[T]) shift(from, to *[]T) bool {
	if len(*from) == 0 {
		return false
	}
	last := len(*from) - 1
	*to, h.Now, *from = append(*to, h.Now), (*from)[last], (*from)[:last]
	return true
}
