package tui

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// sources parses the code under some folders, without its tests.
func sources(t *testing.T, roots ...string) map[string]*ast.File {
	files := map[string]*ast.File{}
	for _, root := range roots {
		err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if err == nil && strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") {
				files[path], err = parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return files
}

func TestNoTypeOutgrowsItsJob(t *testing.T) {
	const mostMethods = 40
	methods := map[string]int{}
	for path, file := range sources(t, ".") {
		for _, declaration := range file.Decls {
			if function, is := declaration.(*ast.FuncDecl); is && function.Recv != nil {
				methods[filepath.Dir(path)+"."+strings.TrimPrefix(types.ExprString(function.Recv.List[0].Type), "*")]++
			}
		}
	}
	for name, count := range methods {
		if count > mostMethods {
			t.Errorf("%s has %d methods: give some of its jobs to another type", name, count)
		}
	}
}

func TestFewFilesNameAProblem(t *testing.T) {
	const mostFiles = 10
	var naming []string
	for path, file := range sources(t, ".", "../io") {
		for node := range ast.Preorder(file) {
			if name, is := node.(*ast.SelectorExpr); is && slices.Contains(strings.Fields("model.FAS model.Cutwidth model.OLA model.Pathwidth model.Cut"), types.ExprString(name)) {
				naming = append(naming, path)
				break
			}
		}
	}
	if len(naming) > mostFiles {
		t.Errorf("%v name a problem: ask its Traits instead", naming)
	}
}
