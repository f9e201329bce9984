package assets

import (
	"embed"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

//go:embed lessons/*.txt
var lessonFiles embed.FS

// maxLessonBytes is far above any lesson, and stops a wrong file early.
const maxLessonBytes = 1 << 20

// Lesson is the text of a lesson, in the format of docs/teaching.md.
type Lesson struct {
	Name         string
	Title, About string
	Text         string
	Path         string // of its file; "" if it is built in
}

// Lessons lists the built-in lessons in the order of a course.
func Lessons() []Lesson {
	// The folder is embedded, so reading it cannot fail.
	files, _ := lessonFiles.ReadDir("lessons")
	lessons := make([]Lesson, len(files))
	for i, file := range files {
		text, _ := lessonFiles.ReadFile("lessons/" + file.Name())
		_, name, _ := strings.Cut(strings.TrimSuffix(file.Name(), ".txt"), "-")
		lessons[i] = newLesson(name, string(text))
	}
	return lessons
}

// OpenLesson finds a built-in lesson by its name or number, or reads a file.
func OpenLesson(nameOrPath string) (Lesson, error) {
	var names []string
	for i, lesson := range Lessons() {
		if nameOrPath == lesson.Name || nameOrPath == strconv.Itoa(i+1) {
			return lesson, nil
		}
		names = append(names, lesson.Name)
	}
	file, err := os.Open(nameOrPath)
	if err != nil {
		return Lesson{}, fmt.Errorf("%w: name a lesson file, or one of %s", err, strings.Join(names, ", "))
	}
	defer func() { _ = file.Close() }()
	decoded := transform.NewReader(file, unicode.BOMOverride(transform.Nop))
	text, err := io.ReadAll(io.LimitReader(decoded, maxLessonBytes+1))
	if err != nil {
		return Lesson{}, fmt.Errorf("%w: name a text file", err)
	}
	if len(text) > maxLessonBytes {
		return Lesson{}, fmt.Errorf("%s is past the limit of 1 MiB for a lesson: is it the right file?", nameOrPath)
	}
	lesson := newLesson(nameOrPath, string(text))
	lesson.Path = nameOrPath
	return lesson, nil
}

func newLesson(name, text string) Lesson {
	lesson := Lesson{Name: name, Text: strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)}
	for line := range strings.Lines(lesson.Text) {
		switch key, value, _ := strings.Cut(line, ":"); key {
		case "title":
			lesson.Title = strings.TrimSpace(value)
		case "about":
			lesson.About = strings.TrimSpace(value)
		}
	}
	return lesson
}
