package job

// Await gives the result of a pass over so many vertices and arcs that cannot
// ask the job on its way. If the job stops first it returns at once, and the pass
// ends unobserved: so pass must change nothing that it shares, and charge no steps.
func Await[T any](j *Job, size int, pass func() T) (result T, err error) {
	const quick = 1 << 16 // vertices and arcs, over which a pass takes well under a frame
	if err := j.Err(); err != nil {
		return result, err
	}
	if size < quick {
		return pass(), j.Err()
	}
	var passed T
	ended := make(chan *string, 1)
	go func() { ended <- attempt(func() { passed = pass() }) }()
	select {
	case <-j.ctx.Done():
		return result, j.Err()
	case failure := <-ended:
		if failure != nil {
			panic(*failure)
		}
		return passed, j.Err()
	}
}
