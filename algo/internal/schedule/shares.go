package schedule

const (
	// valueWorth is how much more a cheaper ordering counts than a higher bound:
	// it is the answer itself, and it moves by far less.
	valueWorth = 4
	// notable is the part of the gap that recent gains must close to earn half the bonus.
	notable = 1.0 / 64
)

// shares adds to each runner's share a bonus for what it gained of late. The
// bonuses are together at most the shares, so a search that shows nothing until
// its end is slowed by half at worst.
func shares(runners []*runner, gap int64) []float64 {
	var total, gains float64
	for _, r := range runners {
		if r.TakesOver == 0 {
			total += r.share()
			gains += r.gain
		}
	}
	shares := make([]float64, len(runners))
	var single float64
	for i, r := range runners {
		shares[i] = r.share() + total*r.gain/(gains+notable*float64(gap+1))
		if !r.Parallel {
			single += shares[i]
		}
	}
	// A task on one thread that outlasts all beside it only keeps the others waiting.
	for i, r := range runners {
		if others := single - shares[i]; !r.Parallel && others > 0 {
			shares[i] = max(r.share(), min(shares[i], others))
		}
	}
	return shares
}

// share is r's share before its bonus.
func (r *runner) share() float64 {
	const smallGap, left = 50, 0.125 // a part of the value, and of the share
	if best := r.goal.best; r.OnlyFinds && r.goal.provable && best.Value()-best.Bound() <= best.Value()/smallGap {
		return left * float64(r.Share)
	}
	return float64(r.Share)
}

// forget fades r's gains after a round that was the given part of the run so far,
// so that about the last third of the run counts.
func (r *runner) forget(part float64) { r.gain /= 1 + 3*part }
