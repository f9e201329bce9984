package runs

import (
	"context"
	"sync/atomic"

	"cutline/algo"
	"cutline/model"
)

// Hunt is a search for a worst case.
type Hunt struct {
	*Task[algo.Find]
	latest atomic.Pointer[algo.Find]
}

// Hunt starts a search among graphs of some size.
func (p *Pool) Hunt(params model.Params, vertices int, directed bool) *Hunt {
	hunt := new(Hunt)
	hunt.Task = Start(p, func(ctx context.Context) (algo.Find, error) {
		return algo.Hunt(ctx, params, vertices, directed, func(find algo.Find) { hunt.latest.Store(&find) })
	})
	return hunt
}

// Latest is the worst case so far. Its Graph is nil until there is one.
func (h *Hunt) Latest() algo.Find {
	if find := h.latest.Load(); find != nil {
		return *find
	}
	return algo.Find{}
}
