// Command gen writes the AVX2 kernels of the package named by -pkg.
package main

import (
	"flag"

	. "github.com/mmcloughlin/avo/build"
)

func main() {
	flag.Parse()
	ConstraintExpr("amd64")
	map[string]func(){"simplex": simplex, "evolve": evolve, "peel": peel, "triples": triples}[flag.Lookup("pkg").Value.String()]()
	Generate()
}
