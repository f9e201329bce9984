// Generate derives the real examples from the source of the Go installation
// that runs it. Run it with `go generate ./assets`.
package main

import (
	"fmt"
	"io"
	"log"
	"path/filepath"
	"runtime"

	"cutline/io/graphfile"
	"cutline/io/safefile"
	"cutline/model"
)

type example struct {
	name, about string
	problem     model.Problem
	derive      func() (*model.Graph, error)
}

func examples() []example {
	recursion := func(path string) func() (*model.Graph, error) {
		return func() (*model.Graph, error) { return calls(path, largestRecursion) }
	}
	return []example{
		{"go-template", "Recursion in Go's template parser: read it top-down with the fewest calls back up", model.FAS, recursion("text/template/parse")},
		{"go-parser", "Recursion in Go's parser: the feedback arcs are the calls that nest the grammar", model.FAS, recursion("go/parser")},
		{"go-types", "Calls in Go's type checker: cut the feedback arcs, and no mutual recursion is left", model.FAS,
			func() (*model.Graph, error) { return calls("go/types", recursionsAnd("Checker")) }},
		{"go-imports", "Imports among the packages under Go's fmt: put each near those it is tied to", model.OLA,
			func() (*model.Graph, error) { return imports("fmt") }},
	}
}

func main() {
	log.SetFlags(0)
	for _, e := range examples() {
		g, err := e.derive()
		if err == nil {
			err = safefile.Write(filepath.Join("examples", e.name+".txt"), func(w io.Writer) error {
				fmt.Fprintf(w, "# about: %s\n# problem: %s\n# Derived from the source of %s by `go generate ./assets`.\n", e.about, e.problem, runtime.Version())
				return graphfile.Write(w, g, "edges")
			})
		}
		if err != nil {
			log.Fatalf("%s: %v", e.name, err)
		}
		log.Printf("%s: %d vertices, %d arcs", e.name, g.N(), g.M())
	}
}
