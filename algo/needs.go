package algo

import (
	"fmt"
	"math"
	"time"
)

// needs is a guess at what a run takes. Searches differ by orders of magnitude
// between graphs of one size and density, so the time is no more than that.
type needs struct {
	seconds float64
	bytes   float64 // of the largest table that the run cannot do without

	slowest, largest task
	limit            int // the size that slowest is past, if it cannot be done at all
}

// task names a piece of work, for a message.
type task struct {
	format string
	size   int
}

func (t task) String() string { return fmt.Sprintf(t.format, t.size) }

func (t task) needs(seconds, bytes float64) needs { return needs{seconds, bytes, t, t, 0} }

func (t task) past(limit int) needs { return needs{seconds: math.Inf(1), slowest: t, limit: limit} }

func (n needs) duration() time.Duration {
	return max(time.Duration(min(n.seconds*float64(time.Second), 1<<62)), time.Microsecond)
}

func (n needs) memory() int64 { return int64(min(n.bytes, 1<<62)) }

// then is one task after another.
func (n needs) then(next needs) needs {
	if next.seconds > n.seconds {
		n.slowest, n.limit = next.slowest, next.limit
	}
	if next.bytes > n.bytes {
		n.bytes, n.largest = next.bytes, next.largest
	}
	n.seconds += next.seconds
	return n
}

func (n needs) times(count float64) needs {
	n.seconds *= count
	return n
}
