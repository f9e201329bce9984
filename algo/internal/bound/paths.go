package bound

import (
	"math"
	"slices"

	"cutline/algo/internal/meter"
	"cutline/algo/internal/queue"
)

// paths finds the short paths between a terminal and the other vertices, in one
// direction, and lays a flow along them.
type paths struct {
	*meter.Meter
	*network
	away, toward adjacency // from the terminal

	distance []float64 // infinite unless reached
	settled  []int32   // nearest first
	frontier *queue.Queue
	passing  []float64 // the flow through each vertex
	shares   []float64
}

// load is a flow's use of one carrier.
type load struct {
	carrier int32
	amount  float64
}

func newPaths(m *meter.Meter, t *network, away, toward adjacency) *paths {
	return &paths{
		Meter: m, network: t, away: away, toward: toward, frontier: queue.New(t.n),
		distance: slices.Repeat([]float64{math.Inf(1)}, t.n), passing: make([]float64, t.n),
	}
}

// explore settles up to most vertices nearer than radius, by Dijkstra's method.
func (p *paths) explore(terminal int32, length []float32, radius float64, most int) {
	distance := p.distance
	for _, v := range p.settled {
		distance[v] = math.Inf(1)
	}
	p.settled = p.settled[:0]
	distance[terminal] = 0
	p.frontier.Set(terminal, 0, 0)
	for p.frontier.Len() > 0 && len(p.settled) < most {
		v := p.frontier.Pop().Vertex
		p.settled = append(p.settled, v)
		hops, here := p.away.of(v), distance[v]
		for _, h := range hops {
			if there := here + float64(length[h.carrier]); there < distance[h.vertex] && there < radius {
				distance[h.vertex] = there
				p.frontier.Set(h.vertex, int64(math.Float64bits(there)), 0) // positive floats sort as their bits do
			}
		}
		if !p.Spend(8*queue.Steps + 2*len(hops)) {
			break
		}
	}
	for p.frontier.Len() > 0 && p.Err() == nil {
		distance[p.frontier.Pop().Vertex] = math.Inf(1)
	}
}

// spread sends one unit between the terminal and each wanted vertex among the
// first count settled, and appends the loads. It fails only on a stop.
//
// A vertex divides its flow among all its nearer neighbours, by the eighth power of how
// directly each leads to the terminal. One such flow loads the carriers as
// evenly as hundreds of trees would.
func (p *paths) spread(loads []load, count int, wanted []bool, length []float32) (_ []load, ok bool) {
	distance, passing := p.distance, p.passing
	for _, v := range p.settled[:count] {
		passing[v] = 0
		if wanted[v] {
			passing[v] = 1
		}
	}
	for _, v := range slices.Backward(p.settled[1:count]) {
		flow, hops := passing[v], p.toward.of(v)
		if flow == 0 {
			continue
		}
		if len(hops) > len(p.shares) {
			p.shares = make([]float64, len(hops))
		}
		shares, here, total := p.shares[:len(hops)], distance[v], 0.0
		for i, h := range hops {
			shares[i] = 0
			if gained := here - distance[h.vertex]; gained > 0 {
				carrier := h.carrier
				if p.atVertex && !p.directed {
					carrier = v
				}
				share := gained / float64(length[carrier])
				share *= share
				share *= share
				share *= share
				if share > leastShare {
					shares[i] = share * p.capacity[carrier]
					total += shares[i]
				}
			}
		}
		if !p.Spend(12+5*len(hops)) || total == 0 {
			return loads, false
		}
		for i, h := range hops {
			if shares[i] > 0 {
				amount := float64(shares[i] * (flow / total))
				passing[h.vertex] += amount
				if !p.atVertex {
					loads = append(loads, load{h.carrier, amount})
				}
			}
		}
	}
	if p.atVertex {
		for _, v := range p.settled[:count] {
			loads = append(loads, load{v, passing[v]})
		}
	}
	return loads, p.Err() == nil
}

// leastShare is not worth a load of its own.
const leastShare = 1.0 / 32
