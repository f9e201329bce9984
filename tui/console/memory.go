package console

import (
	"math"
	"os"
	"runtime/debug"

	"cutline/algo"
	"cutline/model"
)

// runtimeRoom is for the program itself, beside what its solvers reserve.
const runtimeRoom = 16 << 20

// limitMemory makes the collector work harder near the solvers' limit, so that
// garbage does not double it. A limit in GOMEMLIMIT wins.
func limitMemory(params model.Params) {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(min(memoryInForce(params), math.MaxInt64-runtimeRoom) + runtimeRoom)
	}
}

func memoryInForce(params model.Params) int64 {
	if params.Memory > 0 {
		return params.Memory
	}
	// A plan holds the default, which is the same for every graph.
	point, _ := model.NewGraph(model.GraphSpec{Labels: []string{""}})
	plan, _ := algo.Prepare(point, model.Params{})
	return plan.Params.Memory
}

// makeRoomFor lifts a limit that g alone would fill, under which the collector
// would run without pause and free nothing.
func makeRoomFor(g *model.Graph) {
	const bytesPerVertex, bytesPerArc = 256, 128
	needed := int64(g.N())*bytesPerVertex + int64(g.M())*bytesPerArc + runtimeRoom
	if os.Getenv("GOMEMLIMIT") == "" && needed > debug.SetMemoryLimit(-1) {
		debug.SetMemoryLimit(needed)
	}
}
