package lesson

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"cutline/assets"
	"cutline/tui/internal/ui"
)

const firstLine = "cutline lesson 1"

// statement is a "key: value" line with those that continue it.
type statement struct {
	key string
	Field
}

// block is a page's title and statements. The first block is the lesson's header.
type block struct {
	title      Field
	statements []statement
}

// lineError is a fault whose line is known.
type lineError struct {
	line int
	error
}

func at(line int, problem string) *lineError { return &lineError{line, errors.New(problem)} }

// Parse reads a lesson, opens its graphs and checks that each page can run.
func Parse(source assets.Lesson, views []ui.View) (Lesson, error) {
	lesson, fault := parse(source, views)
	if fault != nil {
		return Lesson{}, Fault(source.Name, fault.line, fault.error)
	}
	return lesson, nil
}

func parse(source assets.Lesson, views []ui.View) (Lesson, *lineError) {
	blocks, fault := split(source.Text)
	if fault != nil {
		return Lesson{}, fault
	}
	lesson := Lesson{Name: source.Name, Title: source.Name}
	for _, s := range blocks[0].statements {
		if s.key == "title" {
			lesson.Title = s.Text
		} else if s.key != "about" {
			return lesson, at(s.Line, `only title and about may stand before the first page: start one with "== Title"`)
		}
	}
	if len(blocks) == 1 {
		return lesson, at(1, `the lesson has no page: start one with "== Title"`)
	}
	builder := pageBuilder{path: source.Path, views: views}
	for _, block := range blocks[1:] {
		page, fault := builder.build(block)
		if fault != nil {
			return lesson, fault
		}
		lesson.Pages = append(lesson.Pages, page)
	}
	return lesson, nil
}

func split(text string) ([]block, *lineError) {
	var blocks []block
	for i, line := range strings.Split(text, "\n") {
		trimmed, number := strings.TrimSpace(line), i+1
		switch {
		case !utf8.ValidString(line):
			return nil, at(number, "this line is not UTF-8: save the lesson in that encoding")
		case trimmed == "" || line[0] == '#':
		case blocks == nil && strings.EqualFold(trimmed, firstLine):
			blocks = []block{{}}
		case blocks == nil:
			return nil, at(number, `a lesson starts with the line "`+firstLine+`"; a higher number needs a newer cutline`)
		case strings.HasPrefix(line, "=="):
			blocks = append(blocks, block{title: Field{strings.Trim(trimmed, "= "), number}})
		default:
			if fault := blocks[len(blocks)-1].add(line, number); fault != nil {
				return nil, fault
			}
		}
	}
	if blocks == nil {
		return nil, at(1, `the lesson is empty: start it with the line "`+firstLine+`"`)
	}
	return blocks, nil
}

func (b *block) add(line string, number int) *lineError {
	if (line[0] == ' ' || line[0] == '\t') && len(b.statements) > 0 {
		last := &b.statements[len(b.statements)-1]
		last.Text = strings.TrimSpace(last.Text + " " + strings.TrimSpace(line))
		return nil
	}
	key, value, found := strings.Cut(line, ":")
	if !found {
		return at(number, `expected "key: value"; indent a line to continue the one above`)
	}
	key = strings.ToLower(strings.TrimSpace(key))
	if slices.ContainsFunc(b.statements, func(s statement) bool { return s.key == key }) {
		return at(number, fmt.Sprintf(`%q stands twice on this page: keep one, or start a page with "== Title"`, key))
	}
	b.statements = append(b.statements, statement{key, Field{strings.TrimSpace(value), number}})
	return nil
}
