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
			total += float64(r.Share)
			gains += r.gain
		}
	}
	shares := make([]float64, len(runners))
	var single float64
	for i, r := range runners {
		shares[i] = float64(r.Share) + total*r.gain/(gains+notable*float64(gap+1))
		if !r.Parallel {
			single += shares[i]
		}
	}
	// A task on one thread that outlasts all beside it only keeps the others waiting.
	for i, r := range runners {
		if others := single - shares[i]; !r.Parallel && others > 0 {
			shares[i] = max(float64(r.Share), min(shares[i], others))
		}
	}
	return shares
}

// forget fades r's gains after a round that was the given part of the run so far,
// so that about the last third of the run counts.
func (r *runner) forget(part float64) { r.gain /= 1 + 3*part }
