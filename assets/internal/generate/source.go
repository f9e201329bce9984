package main

import (
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"cutline/model"
)

// locate finds a standard package as built for one platform, whatever this machine is.
func locate(path string) (*build.Package, error) {
	context := build.Default
	context.GOOS, context.GOARCH, context.CgoEnabled = "linux", "amd64", false
	return context.Import(path, "", 0)
}

// imports joins each public package that root needs to those that it imports.
func imports(root string) (*model.Graph, error) {
	spec := model.GraphSpec{Labels: []string{root}}
	for v := 0; v < len(spec.Labels); v++ {
		found, err := locate(spec.Labels[v])
		if err != nil {
			return nil, err
		}
		for _, path := range found.Imports {
			if strings.Contains(path, "internal") || path == "unsafe" {
				continue
			}
			if !slices.Contains(spec.Labels, path) {
				spec.Labels = append(spec.Labels, path)
			}
			spec.Arcs = append(spec.Arcs, model.Arc{From: v, To: slices.Index(spec.Labels, path), Weight: 1})
		}
	}
	return model.NewGraph(spec)
}

// selection picks vertices of a call graph, whose labels are Type.method or function.
type selection func(*model.Graph) []int

func strongComponents(g *model.Graph) (components [][]int) {
	digraph := simple.NewDirectedGraph()
	for v := range g.N() {
		digraph.AddNode(simple.Node(v))
	}
	for _, arc := range g.Arcs() {
		digraph.SetEdge(simple.Edge{F: simple.Node(arc.From), T: simple.Node(arc.To)})
	}
	for _, nodes := range topo.TarjanSCC(digraph) {
		component := make([]int, len(nodes))
		for i, node := range nodes {
			component[i] = int(node.ID())
		}
		components = append(components, component)
	}
	return components
}

func largestRecursion(g *model.Graph) []int {
	return slices.Sorted(slices.Values(slices.MaxFunc(strongComponents(g), func(a, b []int) int { return len(a) - len(b) })))
}

// recursionsAnd picks every function of a mutual recursion, and every method of one type.
func recursionsAnd(receiver string) selection {
	return func(g *model.Graph) (picked []int) {
		for _, component := range strongComponents(g) {
			if len(component) > 1 || strings.HasPrefix(g.Label(component[0]), receiver+".") {
				picked = append(picked, component...)
			}
		}
		slices.Sort(picked)
		return picked
	}
}

// calls has an arc from each picked function of a package to each other that it names.
func calls(path string, pick selection) (*model.Graph, error) {
	functions, info, err := typeCheck(path)
	if err != nil {
		return nil, err
	}
	spec, vertex := model.GraphSpec{Directed: true}, map[types.Object]int{}
	for v, function := range functions {
		vertex[info.Defs[function.Name]] = v
		spec.Labels = append(spec.Labels, qualifiedName(function))
	}
	for v, function := range functions {
		named := map[int]bool{}
		for node := range ast.Preorder(function) {
			name, _ := node.(*ast.Ident)
			if callee, isOurs := vertex[info.Uses[name]]; isOurs && !named[callee] {
				named[callee] = true
				spec.Arcs = append(spec.Arcs, model.Arc{From: v, To: callee, Weight: 1})
			}
		}
	}
	g, err := model.NewGraph(spec)
	if err != nil {
		return nil, err
	}
	return model.NewGraph(withShortLabels(g.Induced(pick(g)).Spec()))
}

func typeCheck(path string) ([]*ast.FuncDecl, *types.Info, error) {
	found, err := locate(path)
	if err != nil {
		return nil, nil, err
	}
	var files []*ast.File
	var functions []*ast.FuncDecl
	positions := token.NewFileSet()
	for _, name := range found.GoFiles {
		file, err := parser.ParseFile(positions, filepath.Join(found.Dir, name), nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, nil, err
		}
		files = append(files, file)
		for _, declaration := range file.Decls {
			if function, ok := declaration.(*ast.FuncDecl); ok && function.Name.Name != "init" && function.Name.Name != "_" {
				functions = append(functions, function)
			}
		}
	}
	info := &types.Info{Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}}
	_, err = (&types.Config{Importer: importer.Default()}).Check(path, positions, files, info)
	return functions, info, err
}

func qualifiedName(function *ast.FuncDecl) string {
	if function.Recv == nil {
		return function.Name.Name
	}
	return strings.TrimPrefix(types.ExprString(function.Recv.List[0].Type), "*") + "." + function.Name.Name
}

// withShortLabels drops a method's type wherever its name alone is unique.
func withShortLabels(spec model.GraphSpec) model.GraphSpec {
	short := func(label string) string { return label[strings.LastIndex(label, ".")+1:] }
	uses := map[string]int{}
	for _, label := range spec.Labels {
		uses[short(label)]++
	}
	for v, label := range spec.Labels {
		if uses[short(label)] == 1 {
			spec.Labels[v] = short(label)
		}
	}
	return spec
}
