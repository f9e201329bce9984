package bound

import (
	"cmp"
	"math"
	"math/rand/v2"

	"cutline/algo/internal/meter"
)

// router packs flows into a network's capacity. A carrier's length grows
// exponentially with its traffic, flows follow short paths, and each is added
// until its length has risen to what it is worth. All traffic fades meanwhile,
// so that better flows replace the early ones.
type router struct {
	*meter.Meter
	*network
	rng  *rand.Rand
	ways []*paths // from the terminal and, if directed, to it

	traffic []float64 // by carrier, as are the next three
	inverse []float64 // of the capacity
	offset  []float32 // what long crowding or idleness has added to the exponent
	length  []float32

	shortest, usual float64 // lengths: the least, and what a full carrier adds at first
	steepness       float64 // doublings of length from an empty carrier to a full one
	age             float64 // in flows to the whole graph
	fading          float64 // due, but not yet applied
	// gain is the part of their worth by which recent flows were too short, and lastGain that of the last.
	gain, lastGain float64

	loads, crowded []load
	merged         []float64 // by carrier; zero between uses
}

func newRouter(m *meter.Meter, t *network, seed uint64) *router {
	carriers := len(t.capacity)
	r := &router{
		Meter: m, network: t, rng: rand.New(rand.NewPCG(seed, 0)), ways: []*paths{newPaths(m, t, t.out, t.in)},
		traffic: make([]float64, carriers), inverse: make([]float64, carriers),
		offset: make([]float32, carriers), length: make([]float32, carriers),
	}
	if t.directed {
		r.ways, r.merged = append(r.ways, newPaths(m, t, t.in, t.out)), make([]float64, carriers)
	}
	r.loads = make([]load, 0, len(r.ways)*carriers)
	for c, capacity := range t.capacity {
		r.inverse[c] = 1 / capacity
	}
	return r
}

// restart empties the network.
func (r *router) restart(shortest, usual float64) {
	clear(r.traffic)
	clear(r.offset)
	r.shortest, r.usual = shortest, usual
	r.age, r.fading, r.gain, r.lastGain = 0, 0, 1, 1
	r.rescale(1)
}

// exp2 is 2^x to three digits, from operations that round alike on every machine.
func exp2(x float64) float64 {
	const bias = 1023
	x += bias
	whole := int64(x)
	part := x - float64(whole)
	return math.Float64frombits(uint64(whole)<<52) * (1 + float64(part*(0.6565+float64(0.3435*part))))
}

// Exponents stay within a range in which no length is lost beside a distance.
const leastExponent, mostExponent = -20, 10

// rise is what traffic adds to a carrier's least length.
func (r *router) rise(c int32, traffic float64) float64 {
	exponent := float64(r.steepness*(float64(traffic*r.inverse[c])-1)) + float64(r.offset[c])
	if exponent < leastExponent {
		exponent = leastExponent
	} else if exponent > mostExponent {
		exponent = mostExponent
	}
	return float64(r.usual * exp2(exponent))
}

// These were tuned together on meshes, circuits and networks. Halving or doubling
// one moves a bound by a few percent.
const (
	// Lengths start gentle, so that the first flows can be large, and steepen
	// with the root of the age, as the error of an average falls.
	firstSteepness, steepening = 4, 0.3
	// Traffic fades as a power of the age, the youngest age counting for more.
	fadingPower, youngest = 2, 20
	// While flows gain more than this the network is still filling, and fading would only undo them.
	settledGain = 0.05
	gainMemory  = 16 // flows
	// Offsets let carriers of any length be exactly full. They move about as fast
	// as traffic fades, and not so low that an idle carrier is flooded.
	offsetRate, leastOffset = 1.5, -4
	// A pass over the carriers waits until it changes exponents by this much.
	worthRescaling = 0.03
)

func (r *router) dueSteepness() float64 { return firstSteepness + float64(steepening*math.Sqrt(r.age)) }

// grow ages the router, and fades the traffic if enough is due. It returns the part kept.
func (r *router) grow(flows float64) (kept float64) {
	r.age += flows
	r.gain += (r.lastGain - r.gain) * flows / gainMemory
	r.lastGain = 0
	filling := r.gain / settledGain
	r.fading += flows * fadingPower / (1 + float64(filling*filling)) / (r.age + youngest)
	if r.fading*r.steepness < worthRescaling && r.dueSteepness() < (1+worthRescaling)*r.steepness {
		return 1
	}
	kept = 1 / (1 + r.fading)
	r.rescale(kept)
	return kept
}

func (r *router) rescale(kept float64) {
	const block = 1024
	r.steepness = r.dueSteepness()
	rate := offsetRate * r.fading * r.steepness
	r.fading = 0
	for c := range int32(len(r.traffic)) {
		if r.capacity[c] == 0 {
			r.length[c] = float32(math.Inf(1))
			continue
		}
		change := float32(rate * (float64(r.traffic[c]*r.inverse[c]) - 1))
		r.offset[c] = max(leastOffset, r.offset[c]+change)
		r.traffic[c] *= kept
		r.length[c] = float32(r.shortest + r.rise(c, r.traffic[c]))
		if c%block == 0 && !r.Spend(5*min(block, len(r.traffic))) {
			return
		}
	}
}

// lay spreads a flow along each way, to the wanted among so many nearest
// vertices, and leaves its loads in r.loads. A gap is crossed by the flow from
// the terminal or by the flow to it, so a carrier needs room for the larger only.
func (r *router) lay(counts [2]int, wanted []bool) (ok bool) {
	r.loads = r.loads[:0]
	for i, way := range r.ways {
		if r.loads, ok = way.spread(r.loads, counts[i], wanted, r.length); !ok {
			return false
		}
	}
	if !r.directed {
		return true
	}
	for _, l := range r.loads {
		r.merged[l.carrier] = max(r.merged[l.carrier], l.amount)
	}
	distinct := r.loads[:0]
	for _, l := range r.loads {
		if amount := r.merged[l.carrier]; amount > 0 {
			distinct, r.merged[l.carrier] = append(distinct, load{l.carrier, amount}), 0
		}
	}
	r.loads = distinct
	return r.Spend(8 * len(distinct))
}

// add adds as many units of r.loads as keep a unit's length within its worth,
// which may fall with the units added. It returns how many.
func (r *router) add(worth func(units float64) float64) float64 {
	// No carrier may go much past full at once.
	var cost, tightest float64
	for _, l := range r.loads {
		cost += float64(l.amount * float64(r.length[l.carrier]))
		room := 1/r.steepness + max(0, 1-float64(r.traffic[l.carrier]*r.inverse[l.carrier]))
		if use := l.amount * r.inverse[l.carrier]; use > tightest*room {
			tightest = use / room
		}
	}
	if !r.Spend(4*len(r.loads)) || tightest == 0 || cost >= worth(0) {
		return 0
	}
	r.lastGain = 1 - cost/worth(0)
	// Most lengths barely change, and are taken to grow in a straight line.
	most, slope := 1/tightest, 0.0
	r.crowded = r.crowded[:0]
	for _, l := range r.loads {
		doublings, rise := r.steepness*l.amount*r.inverse[l.carrier], float64(r.length[l.carrier])-r.shortest
		if doublings*most > 0.5 { // below that the line is within 5%
			r.crowded, cost = append(r.crowded, l), cost-float64(l.amount*rise)
		} else {
			slope += float64(math.Ln2 * doublings * l.amount * rise)
		}
	}
	excess := func(units float64) float64 {
		total := cost + float64(slope*units)
		for _, l := range r.crowded {
			total += float64(l.amount * r.rise(l.carrier, r.traffic[l.carrier]+float64(units*l.amount)))
		}
		r.Spend(16 + 4*len(r.crowded))
		return total - worth(units)
	}
	units := lastBelowZero(excess, most)
	for _, l := range r.loads {
		r.traffic[l.carrier] += float64(units * l.amount)
		r.length[l.carrier] = float32(r.shortest + r.rise(l.carrier, r.traffic[l.carrier]))
	}
	r.Spend(8 * len(r.loads))
	return units
}

// lastBelowZero finds to a tenth where a rising function passes zero, up to most.
func lastBelowZero(f func(float64) float64, most float64) float64 {
	const shrinks, halvings = 6, 4
	low, high := most, most
	for i := 0; f(low) > 0; i++ {
		if i == shrinks {
			return 0
		}
		low, high = low/4, low
	}
	for i := 0; i < halvings && low < high; i++ {
		if middle := math.Sqrt(low * high); f(middle) > 0 {
			high = middle
		} else {
			low = middle
		}
	}
	return low
}

// terminals lists vertices in a random order that favours those with room for a large flow.
func (r *router) terminals(wanted []bool) []int32 {
	var list []int32
	keys := make([]float64, r.n)
	for v := int32(0); int(v) < r.n && r.Spend(16+2*len(r.out.of(v))); v++ {
		if room := r.room(v); room > 0 && wanted[v] {
			list, keys[v] = append(list, v), room*(1+r.rng.Float64())
		}
	}
	meter.Sort(r.Meter, list, func(u, v int32) int { return cmp.Or(cmp.Compare(keys[v], keys[u]), cmp.Compare(u, v)) })
	return list
}

// margin is far above the relative error of traffic and demand. Both are sums
// and products of positive numbers, with fewer than 2^30 roundings of 2^−53 in any chain.
const margin = 1.0 / (1 << 20)

// mostFlows keeps the chains that short.
const mostFlows = 1 << 27

// prove bounds the weighted sum of the carriers' lengths, given that each lies
// from least to most and that the traffic times the lengths is at least demand.
// For any scale λ the sum is at least λ·demand + Σ (capacity − λ·traffic)·length.
func (r *router) prove(demand, least, most float64) float64 {
	at := func(scale float64) (bound, slope float64) {
		var spare, over float64
		slope = demand
		for c, traffic := range r.traffic {
			if left := r.capacity[c]*(1-margin) - scale*traffic*(1+margin); left >= 0 {
				spare, slope = spare+left, slope-least*traffic
			} else {
				over, slope = over-left, slope-most*traffic
			}
		}
		r.Spend(2 * len(r.traffic))
		return (scale*demand+least*spare)*(1-margin) - most*over*(1+margin), slope
	}
	// The bound is concave in λ, which is near 1 once the network has filled.
	const halvings = 14 // find λ to a twentieth of a percent
	low, high, best := 0.25, 256.0, 0.0
	for i := 0; i < halvings && r.Err() == nil; i++ {
		scale := math.Sqrt(low * high)
		bound, slope := at(scale)
		best = max(best, bound)
		if slope > 0 {
			low = scale
		} else {
			high = scale
		}
	}
	if r.Err() != nil { // the traffic may be half faded
		return 0
	}
	return best
}
