package prefix

import (
	"errors"
	"math"
	"unsafe"

	"cutline/algo/internal/bitset"
	"cutline/algo/internal/job"
	"cutline/algo/internal/meter"
)

// pieces refutes a cutwidth limit by looking at connected sets alone. Most
// prefixes of a sparse graph are a few small pieces far apart, in every
// combination, while the pieces themselves are few: in a grid, the rectangles.
//
// Follow an ordering within the limit, taking free vertices as they appear. The
// cuts of a prefix's components add up, and each component arises in one of two ways:
//   - a vertex joins some earlier pieces that do not touch each other;
//   - a piece that has grown by its free vertices runs into another.
//
// So if these two rules, applied to any pieces whose cuts together are within the
// limit, never yield a whole component of the graph, there is no such ordering.
// The converse fails, since each piece was built with the whole limit to itself.
type pieces[S bitset.Set] struct {
	*cuts[S]
	meter  *meter.Meter
	memory *job.Reservation
	limit  int64

	images *images[S] // nil without symmetry

	seen, filed store[S]
	waiting     []node[S]
	done        []piece[S]           // the filed pieces
	byRim       [][costBands][]int32 // the filed pieces next to each vertex
	bytes       int64                // taken for the three lists
}

type piece[S bitset.Set] struct {
	set, rim S
	cost     int64
	metBy    int // the last piece that tried to merge with it
}

const costBands = 16 // pieces are filed by cost, so that a merge skips those that are too dear

var errWhole = errors.New("a whole component was reached")

func (s *search[S]) Refute(m *meter.Meter, limit int64) (refuted bool, err error) {
	c, ok := s.space.(*cuts[S])
	if !ok {
		return false, nil
	}
	if s.meter = m; s.untilSymmetry <= setsBeforeSymmetry {
		if err := s.findSymmetry(); err != nil {
			return false, err
		}
	}
	p := &pieces[S]{
		cuts: c, meter: m, memory: s.memory, limit: limit, images: s.images,
		seen: store[S]{memory: s.memory}, filed: store[S]{memory: s.memory}, byRim: make([][costBands][]int32, s.n),
	}
	p.seen.clear()
	p.filed.clear()
	err = p.saturate()
	bytes := p.bytes + p.seen.bytes + p.filed.bytes
	*p = pieces[S]{}
	s.memory.Shrink(bytes)
	if errors.Is(err, errWhole) {
		return false, nil
	}
	return err == nil, err
}

func (p *pieces[S]) saturate() error {
	for v := range p.vertices {
		if p.vertices[v].inWeight <= p.limit {
			if err := p.unite(node[S]{}, bitset.Of[S]([]int{v})); err != nil {
				return err
			}
		}
	}
	for len(p.waiting) > 0 {
		last := len(p.waiting) - 1
		next := p.waiting[last]
		p.waiting = p.waiting[:last]
		if err := p.combine(next); err != nil {
			return err
		}
	}
	return nil
}

func (p *pieces[S]) band(cost int64) int { return int(cost / (p.limit/costBands + 1)) }

// combine files a piece with all its images, and applies both rules to it and
// the filed ones. What the images would yield are images of that.
func (p *pieces[S]) combine(from node[S]) error {
	if p.filed.has(&from.set) {
		return nil
	}
	this := piece[S]{set: from.set, rim: p.rim(&from.set), cost: from.cost}
	if bitset.Count(&this.rim) == 0 {
		return errWhole
	}
	if err := p.fileImages(from); err != nil {
		return err
	}
	if err := p.mergeTouching(from); err != nil {
		return err
	}
	for rim := this.rim; bitset.Count(&rim) > 0; {
		v := bitset.Pop(&rim)
		if err := p.join(v, this, math.MaxInt64, 0, 0); err != nil {
			return err
		}
	}
	return nil
}

func (p *pieces[S]) fileImages(from node[S]) error {
	if p.images == nil {
		return p.file(from)
	}
	for element := range p.images.group.Order() {
		image := from
		image.set = p.images.moved(&from.set, element)
		if err := p.file(image); err != nil {
			return err
		}
	}
	return nil
}

func (p *pieces[S]) file(from node[S]) error {
	if !p.filed.has(&from.set) {
		this := piece[S]{set: from.set, rim: p.rim(&from.set), cost: from.cost}
		bytes := 2 * (int64(unsafe.Sizeof(this)+unsafe.Sizeof(from)) + 4*int64(bitset.Count(&this.rim)))
		if err := p.memory.Grow(bytes); err != nil {
			return err
		}
		p.bytes += bytes
		for rim := this.rim; bitset.Count(&rim) > 0; {
			filed := &p.byRim[bitset.Pop(&rim)][p.band(this.cost)]
			*filed = append(*filed, int32(len(p.done)))
		}
		p.done = append(p.done, this)
		if err := p.filed.add(&from.set); err != nil {
			return err
		}
	}
	return visited(p.meter, stepsPerChild+int(from.size)*len(from.set))
}

func (p *pieces[S]) mergeTouching(from node[S]) error {
	room, mark := p.limit-from.cost, len(p.done)
	for members := from.set; bitset.Count(&members) > 0; {
		for _, filed := range p.byRim[bitset.Pop(&members)][:p.band(room)+1] {
			for _, index := range filed {
				if other := &p.done[index]; other.metBy != mark && other.cost <= room && bitset.CountExcept(&other.set, &from.set) > 0 {
					other.metBy = mark
					if err := p.unite(from, other.set); err != nil {
						return err
					}
				}
			}
			if err := p.meter.Check(2 + 3*len(filed)); err != nil {
				return err
			}
		}
	}
	return nil
}

// join adds v to a group of pieces, and to the group with any more of those filed
// from a given place on. earlierRise is what v adds without the group's last piece:
// if that fits, the others can take v first and then run into that piece.
func (p *pieces[S]) join(v int, group piece[S], earlierRise int64, band, start int) error {
	room, rise := p.limit-group.cost, p.vertices[v].rise(&group.set)
	if earlierRise > room && rise <= room {
		var single S
		bitset.Add(&single, v)
		if err := p.unite(node[S]{set: group.set, cost: group.cost}, single); err != nil {
			return err
		}
	}
	for ; rise > 0 && band <= p.band(room); band, start = band+1, 0 {
		filed := p.byRim[v][band]
		for at := start; at < len(filed); at++ {
			other := &p.done[filed[at]]
			if other.cost > room || bitset.CountCommon(&other.set, &group.rim) > 0 || bitset.CountCommon(&other.set, &group.set) > 0 {
				continue
			}
			larger := group
			bitset.AddAll(&larger.set, &other.set)
			bitset.AddAll(&larger.rim, &other.rim)
			larger.cost += other.cost
			if err := p.join(v, larger, rise, band, at+1); err != nil {
				return err
			}
		}
		if err := p.meter.Check(2 + (len(filed)-start)*(2+2*len(group.set))); err != nil {
			return err
		}
	}
	return nil
}

// unite adds more to a set without free vertices, then all that become free, and
// keeps the result if it is new.
func (p *pieces[S]) unite(whole node[S], more S) error {
	var suspects S
	p.trail, more = p.trail[:0], bitset.Minus(&more, &whole.set)
	for v := bitset.Pop(&more); v >= 0; v = bitset.Pop(&more) {
		p.place(&whole, v, p.vertices[v].rise(&whole.set))
		bitset.AddAll(&suspects, &p.vertices[v].neighbors)
	}
	steps := 2*len(p.trail)*len(more) + p.close(&whole, bitset.Minus(&suspects, &whole.set))
	if !p.seen.has(&whole.set) {
		whole.size = int16(bitset.Count(&whole.set))
		p.waiting = append(p.waiting, whole)
		if err := p.seen.add(&whole.set); err != nil {
			return err
		}
	}
	return p.meter.Check(2 * (steps + stepsPerChild))
}
