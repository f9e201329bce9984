package fas

import (
	"strconv"

	"cutline/algo/internal/fas/digraph"
	"cutline/algo/internal/fas/kernel"
	"cutline/algo/internal/job"
	"cutline/algo/internal/table"
	"cutline/model"
)

// A part of tinyVertices has its table filled in less time than any search takes to prepare.
const tinyVertices = 14

// part is one strong component of the kernel.
type part struct {
	g     *digraph.Graph
	best  *job.Best
	units kernel.Shrinking // from the weights of g and best to the graph's

	orderBy, boundBy string // what last improved best, until that is reported
}

func newPart(g *digraph.Graph, start []int) *part {
	g, units := kernel.Shrink(g)
	p := &part{g: g, units: units}
	p.best = job.NewBest(start, g.Cost(start), func(change job.Change) {
		if change.NewOrder {
			p.orderBy = change.By
		} else {
			p.boundBy = change.By
		}
	})
	return p
}

// begin solves a tiny part at once.
func (p *part) begin(j *job.Job) error {
	if p.g.N <= tinyVertices {
		if err := p.fillTable(j, p.best); !job.AtLimit(err) {
			return err
		}
	}
	return j.Err()
}

func (p *part) fillTable(j *job.Job, best *job.Best) error {
	return table.Exact(j, p.asModel(), model.FAS, best)
}

func (p *part) asModel() *model.Graph {
	spec := model.GraphSpec{Directed: true, Labels: make([]string, p.g.N), Arcs: make([]model.Arc, len(p.g.Arcs))}
	for v := range spec.Labels {
		spec.Labels[v] = strconv.Itoa(v)
	}
	for i, arc := range p.g.Arcs {
		spec.Arcs[i] = model.Arc{From: int(arc.From), To: int(arc.To), Weight: arc.Weight}
	}
	g, err := model.NewGraph(spec)
	if err != nil {
		panic(err) // a part weighs no more than the graph that it came from
	}
	return g
}
