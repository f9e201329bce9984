package layout

// queueSteps is what one change to a queue costs, in elementary steps.
const queueSteps = 6

// queue is a heap of vertices by least key, then least tie. It is written out
// because container/heap's calls through an interface would dominate the search.
type queue struct {
	heap  []entry
	place []int32 // one more than the index in heap, or 0
}

type entry struct {
	key         int64
	tie, vertex int32
}

func (a entry) before(b entry) bool { return a.key < b.key || a.key == b.key && a.tie < b.tie }

func newQueue(n int) *queue { return &queue{make([]entry, 0, n), make([]int32, n)} }

func (q *queue) empty() bool { return len(q.heap) == 0 }

func (q *queue) has(v int32) bool { return q.place[v] != 0 }

func (q *queue) top() entry { return q.heap[0] }

// set adds v, or changes its key.
func (q *queue) set(v int32, key int64, tie int32) {
	if q.place[v] == 0 {
		q.heap = append(q.heap, entry{})
		q.place[v] = int32(len(q.heap))
	}
	q.settle(int(q.place[v]-1), entry{key, tie, v})
}

func (q *queue) pop() int32 {
	v, last := q.heap[0].vertex, q.heap[len(q.heap)-1]
	q.heap = q.heap[:len(q.heap)-1]
	if !q.empty() {
		q.settle(0, last)
	}
	q.place[v] = 0
	return v
}

func (q *queue) clear() {
	for _, e := range q.heap {
		q.place[e.vertex] = 0
	}
	q.heap = q.heap[:0]
}

// settle puts e into the hole at i, or as far above or below as it belongs.
func (q *queue) settle(i int, e entry) {
	heap, from := q.heap, i
	for i > 0 && e.before(heap[(i-1)/2]) {
		q.put(i, heap[(i-1)/2])
		i = (i - 1) / 2
	}
	for child := 2*i + 1; i >= from && child < len(heap); child = 2*i + 1 {
		if child+1 < len(heap) && heap[child+1].before(heap[child]) {
			child++
		}
		if !heap[child].before(e) {
			break
		}
		q.put(i, heap[child])
		i = child
	}
	q.put(i, e)
}

func (q *queue) put(i int, e entry) { q.heap[i], q.place[e.vertex] = e, int32(i+1) }
